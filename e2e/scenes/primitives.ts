// The ten primitives, between glBegin and glEnd.
import { scene, SLANTED_EDGES } from '../harness/scene.js';
import {
  block,
  constant,
  constants,
  corners,
  floats,
  grid,
  noiseTexture,
  outlineFor,
  perspective,
  product,
  rainbow,
  range,
  windowSpace,
} from '../harness/tools.js';

const MODES = 'POINTS LINES LINE_STRIP LINE_LOOP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON';

for (const shading of ['SMOOTH', 'FLAT']) {
  scene(`ten primitives, ${shading}`, { width: 128, height: 96, edges: SLANTED_EDGES }, () => {
    glShadeModel(constant(shading));
    grid(constants(MODES), 32, (mode) => {
      const vertices = outlineFor(mode);
      block(mode, vertices, (index) =>
        shading === 'FLAT' ? rainbow(index) : glColor3f(vertices[index][0] / 64, vertices[index][1] / 64, 0.5),
      );
    });
  });
}

scene('spare vertices are dropped', { width: 192, height: 192, edges: SLANTED_EDGES }, () => {
  const modes = constants('LINES LINE_LOOP TRIANGLES TRIANGLE_STRIP QUADS QUAD_STRIP POLYGON');
  grid(product(modes, [0, 1, 2, 3, 5]), 32, ([mode, count]) => block(mode, outlineFor(mode).slice(0, count)));
});

scene('shared edges are drawn once', () => {
  windowSpace();
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
  glColor3ub(60, 60, 60);
  const rim = [...corners(4, 4, 56), [4, 4]];
  block(GL_TRIANGLE_FAN, [[32.5, 20.5], ...rim]);
  block(GL_POLYGON, corners(16, 16, 32));
});

scene('strips keep their winding', { width: 128, height: 96 }, () => {
  glEnable(GL_CULL_FACE);
  const modes = constants('TRIANGLE_STRIP QUAD_STRIP TRIANGLE_FAN POLYGON');
  grid(product(constants('BACK FRONT FRONT_AND_BACK'), modes), 32, ([face, mode]) => {
    glCullFace(face);
    block(mode, outlineFor(mode));
  });
});

scene('culling follows the front face and spares points and lines', () => {
  glEnable(GL_CULL_FACE);
  grid(product(constants('CW CCW'), constants('FRONT BACK FRONT_AND_BACK'), [1, -1]), 16, ([front, face, mirror]) => {
    glFrontFace(front);
    glCullFace(face);
    glTranslatef(8, 0, 0);
    glScalef(mirror, 1, 1);
    glRecti(-6, 6, 6, 14);
    block(GL_POINTS, [[0.5, 3.5]]);
    block(GL_LINES, [
      [-6, 1.5],
      [6, 1.5],
    ]);
  });
});

scene('one block of 200,000 vertices', { width: 250, height: 200 }, () => {
  windowSpace();
  glBegin(GL_QUADS);
  for (const [y, x] of product(range(200), range(250))) {
    glColor3ub(x, y, ((x ^ y) & 1) * 255);
    for (const corner of corners(x, y, 1)) glVertex3fv(corner);
  }
  glEnd();
});

scene('one strip of 70,000 vertices', () => {
  windowSpace();
  glBegin(GL_TRIANGLE_STRIP);
  for (const index of range(70_002)) {
    glColor3f(index / 70_000, 1, 0);
    glVertex2f(((index >> 1) * 64) / 35_000, (index & 1) * 8);
  }
  glEnd();
});

scene('colours are clamped before they are interpolated', () => {
  windowSpace();
  block(GL_QUADS, corners(0, 0, 64), (index) => glColor3fv(index % 3 ? [3, -2, 0.5] : [-1, 2, 0.5]));
  return floats(GL_CURRENT_COLOR);
});

scene('colours are interpolated in perspective', () => {
  perspective();
  block(
    GL_TRIANGLES,
    [
      [-1, -1, -1.2],
      [1, -1, -1.2],
      [0, 9, -10],
    ],
    rainbow,
  );
});

scene('attributes that start to vary part of the way through a block', () => {
  noiseTexture();
  glColor3f(1, 0.5, 1);
  glTexCoord2f(0.3, 0.6);
  windowSpace();
  const quads = range(4).flatMap((column) => corners(column * 16, 0, 16, 64));
  block(GL_QUADS, quads, (index) => {
    if (index === 4) glColor3f(0.5, 1, 1);
    if (index === 8) glTexCoord2f(0.9, 0.1);
    if (index === 12) glTexCoord4f(0.2, 0.2, 0, 2);
  });
});

scene('primitives of different kinds keep their order', () => {
  windowSpace();
  for (const step of range(12)) {
    const at = step * 4;
    rainbow(step);
    glRecti(at, at, at + 16, at + 16);
    rainbow(step + 20);
    block(GL_LINES, [
      [0, at + 5.5],
      [64, at + 5.5],
    ]);
    glPointSize(6);
    block(GL_POINTS, [[at + 4, at + 2]]);
  }
});
