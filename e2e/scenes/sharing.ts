// In a busy frame, things with different textures share a draw. Each must still show its own, and in its turn.
import { scene } from '../harness/scene.js';
import {
  block,
  compile,
  constants,
  corners,
  filter,
  generate,
  noise,
  noiseTexture,
  range,
  square,
  windowSpace,
} from '../harness/tools.js';

/** Makes textures of noise, and returns what binds the next one. */
function cycle(count: number, define = (at: number) => noiseTexture(4, at + 1)) {
  const names = generate(glGenTextures, count);
  names.forEach((name, at) => {
    glBindTexture(GL_TEXTURE_2D, name);
    define(at);
  });
  return (index: number) => glBindTexture(GL_TEXTURE_2D, names[index % count]);
}

/** Calls `draw` for cells of 8 pixels that overlap. The first few hundred are regrouped, and the rest join as they come. */
function overlapping(draw) {
  windowSpace();
  for (const index of range(400)) {
    glLoadIdentity();
    glTranslatef((index % 20) * 3, Math.floor(index / 20) * 3, 0);
    draw(index);
  }
}

const tile = () => square(0, 0, 8);

for (const count of [2, 16, 37]) {
  scene(`${count} textures take turns`, () => {
    const bind = cycle(count);
    overlapping((index: number) => {
      bind(index);
      tile();
    });
  });
}

scene('textures of other sizes, formats, filters and wraps take turns', () => {
  const formats = constants('RGBA RGBA RGB LUMINANCE RGBA');
  const wraps = constants('REPEAT CLAMP_TO_EDGE MIRRORED_REPEAT');
  const bind = cycle(12, (at: number) => {
    noiseTexture(1 << (at % 3), at + 1, formats[at % 5]);
    filter(at & 2 ? GL_LINEAR : GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[(at >> 1) % 3]);
  });
  overlapping((index: number) => {
    bind(index);
    square(0, 0, 8, -0.5, 1.5);
  });
});

scene('textures that take turns are changed and deleted on the way', () => {
  const bind = cycle(5);
  overlapping((index: number) => {
    bind(index);
    if (index % 97 === 6) filter(index & 1 ? GL_LINEAR : GL_NEAREST);
    if (index === 300) glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, noise(16, 99));
    if (index === 341) noiseTexture(2, 98);
    if (index === 372) glDeleteTextures(1, Uint32Array.of(2));
    tile();
  });
});

scene('a texture that the shader filters is given an image of another size, and nothing else changes', () => {
  windowSpace();
  const kinds = [
    { format: GL_RGBA, border: 0, wrap: GL_CLAMP_TO_BORDER },
    { format: GL_RGBA, border: 1, wrap: GL_REPEAT },
    { format: GL_DEPTH_COMPONENT, border: 0, wrap: GL_REPEAT },
  ];
  glEnable(GL_TEXTURE_2D);
  filter(GL_NEAREST);
  kinds.forEach(({ format, border, wrap }, row) => {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    [2, 8, 4, 2].forEach((size, column) => {
      const side = size + 2 * border;
      const texels = noise(side * side * 4, column + 1);
      glTexImage2D(GL_TEXTURE_2D, 0, format, side, side, border, format, GL_UNSIGNED_BYTE, texels);
      square(column * 16, row * 16, 16);
    });
  });
});

scene('textures take turns on a later unit, under lighting and a texture matrix', () => {
  glActiveTexture(GL_TEXTURE2);
  const bind = cycle(6);
  glMatrixMode(GL_TEXTURE);
  glScalef(0.5, 1, 1);
  constants('LIGHTING LIGHT0').forEach((name) => glEnable(name));
  overlapping((index: number) => {
    bind(index);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, [1, (index % 4) / 3, 1, 1]);
    block(GL_QUADS, corners(0, 0, 8), (at: number) => glMultiTexCoord2fv(GL_TEXTURE2, corners(0, 0, 1)[at]));
  });
});

scene('textures take turns on point sprites', () => {
  const bind = cycle(6);
  glEnable(GL_POINT_SPRITE);
  glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
  glPointSize(8);
  overlapping((index: number) => {
    bind(index);
    block(GL_POINTS, [[4, 4]]);
  });
});

scene('textures take turns on copies of a large list', () => {
  const bind = cycle(6);
  const list = compile(() => range(130).forEach(tile));
  overlapping((index: number) => {
    bind(index);
    glCallList(list);
  });
});

scene('blending that is toggled leaves the right alpha in an alpha buffer', () => {
  const bind = cycle(3);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  overlapping((index: number) => {
    bind(index);
    (index & 1 ? glEnable : glDisable)(GL_BLEND);
    tile();
  });
});
