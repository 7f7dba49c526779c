// Texture objects: their names, their parameters, and binding them between draws.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  compile,
  constants,
  corners,
  each,
  filter,
  generate,
  grid,
  integers,
  noise,
  noiseTexture,
  range,
  square,
  trace,
  windowSpace,
} from '../harness/tools.js';

scene('a texture is drawn as it stood', () => {
  const white = new Uint8Array(16).fill(255);
  glEnable(GL_TEXTURE_2D);
  glBindTexture(GL_TEXTURE_2D, 3);
  const changes = [
    () => noiseTexture(4, 1),
    () => glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, white),
    () => noiseTexture(2, 2),
    () => {
      glBindTexture(GL_TEXTURE_2D, 0);
      noiseTexture(8, 3);
    },
    () => glBindTexture(GL_TEXTURE_2D, 3),
    () => glDeleteTextures(1, [3]),
    () => glBindTexture(GL_TEXTURE_2D, 3),
  ];
  grid(changes, 16, (change) => {
    change();
    square(0, 0, 16);
  });
});

scene('the life of a texture object', () => {
  const names = generate(glGenTextures, 2);
  const state = () => [
    [0, ...names].map((name) => glIsTexture(name)),
    constants('TEXTURE_BINDING_1D TEXTURE_BINDING_2D').flatMap(integers),
  ];
  const results = trace(
    {
      generated: () => {},
      bound: () => {
        glBindTexture(GL_TEXTURE_1D, names[0]);
        glBindTexture(GL_TEXTURE_2D, names[1]);
      },
      deleted: () => glDeleteTextures(3, [0, names[0], 99]),
    },
    state,
  );
  const priorities = [0.25, 7, -1].map((priority) => {
    glPrioritizeTextures(2, [0, names[1]], [0.5, priority]);
    return ask('glGetTexParameterfv', GL_TEXTURE_2D, GL_TEXTURE_PRIORITY)[0];
  });
  // When all are resident, the array is left alone.
  const residences = Uint8Array.of(9);
  return { names, ...results, priorities, resident: [glAreTexturesResident(1, [names[1]], residences), ...residences] };
});

const PARAMETERS = `TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R TEXTURE_BORDER_COLOR
  TEXTURE_PRIORITY TEXTURE_RESIDENT TEXTURE_MIN_LOD TEXTURE_MAX_LOD TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL TEXTURE_LOD_BIAS
  DEPTH_TEXTURE_MODE TEXTURE_COMPARE_MODE TEXTURE_COMPARE_FUNC GENERATE_MIPMAP`;

scene('texture parameters, initially and in every form', () => {
  const all = () => each(PARAMETERS, (name) => ask('glGetTexParameterfv', GL_TEXTURE_3D, name));
  const initial = all();
  glTexParameteriv(GL_TEXTURE_3D, GL_TEXTURE_BORDER_COLOR, [2 ** 31 - 1, 2 ** 30, 0, 2 ** 29]);
  glTexParameterfv(GL_TEXTURE_3D, GL_TEXTURE_WRAP_R, [GL_CLAMP]);
  glTexParameterf(GL_TEXTURE_3D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_LOD, -3);
  return {
    initial,
    changed: all(),
    whole: each('TEXTURE_WRAP_R TEXTURE_MIN_LOD', (name) => ask('glGetTexParameteriv', GL_TEXTURE_3D, name)),
  };
});

/** Makes textures of noise, and returns what binds the next one. */
function cycle(count: number, define = (at: number) => noiseTexture(4, at + 1)) {
  const names = generate(glGenTextures, count);
  names.forEach((name, at) => {
    glBindTexture(GL_TEXTURE_2D, name);
    define(at);
  });
  return (index: number) => glBindTexture(GL_TEXTURE_2D, names[index % count]);
}

/** Calls `draw` for cells of 8 pixels that overlap. */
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

scene('a texture made again under a pushed name has its parameters pushed', () => {
  glBindTexture(GL_TEXTURE_2D, 1);
  glPushAttrib(GL_TEXTURE_BIT);
  glDeleteTextures(1, Uint32Array.of(1));
  glBindTexture(GL_TEXTURE_2D, 1);
  glPopAttrib();
  glPushAttrib(GL_TEXTURE_BIT);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
  glPopAttrib();
  const wrap = new Int32Array(1);
  glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
  return wrap;
});
