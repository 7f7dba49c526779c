import { expect, test } from 'vitest';
import { expectSameValues, feedback, logOf, ours } from '../testing/mesa.js';
import { product } from '../../../e2e/harness/tools.js';
import { lightFromThreeSides } from '../testing/lights.js';

const SHAPES = {
  sphere: (quad) => gluSphere(quad, 0.8, 5, 4),
  'sphere of two stacks': (quad) => gluSphere(quad, 0.8, 3, 2),
  'sphere of one stack': (quad) => gluSphere(quad, 0.8, 3, 1),
  cylinder: (quad) => gluCylinder(quad, 0.5, 0.5, 0.7, 5, 3),
  cone: (quad) => gluCylinder(quad, 0.6, 0, 0.7, 4, 2),
  disk: (quad) => gluDisk(quad, 0, 0.8, 5, 3),
  ring: (quad) => gluDisk(quad, 0.3, 0.8, 5, 2),
  circle: (quad) => gluDisk(quad, 0.8, 0.8, 5, 2),
  sector: (quad) => gluPartialDisk(quad, 0, 0.8, 3, 1, 30, 100),
  'backward arc': (quad) => gluPartialDisk(quad, 0.2, 0.8, 4, 2, 10, -200),
  'arc past a whole turn': (quad) => gluPartialDisk(quad, 0.2, 0.8, 4, 1, 10, -500),
};

// Left out: C's GLU reads memory that it never set for the flat normals of points and silhouettes.
test.each(['FILL', 'LINE', 'SILHOUETTE', 'POINT'])('every shape in GLU_%s has the vertices of C', (style) => {
  const normalModes = [GLU_SMOOTH, GLU_NONE, ...(['FILL', 'LINE'].includes(style) ? [GLU_FLAT] : [])];
  const settings = product(normalModes, [GLU_OUTSIDE, GLU_INSIDE], [false, true]);
  expectSameValues(() => {
    lightFromThreeSides();
    glRotatef(25, 1, 2, 0);
    const quad = gluNewQuadric();
    gluQuadricDrawStyle(quad, globalThis[`GLU_${style}`]);
    const drawn = settings.map(([normals, orientation, texture]) => {
      gluQuadricNormals(quad, normals);
      gluQuadricOrientation(quad, orientation);
      gluQuadricTexture(quad, texture);

      glNormal3f(0, 0.6, 0.8);
      glTexCoord2f(5, 6);

      return [
        [normals, orientation, texture].join(),
        feedback(() => Object.values(SHAPES).forEach((draw) => draw(quad))),
      ];
    });
    return Object.fromEntries(drawn);
  });
});

test('points with flat normals take the smooth ones', () => {
  const [flat, smooth] = [GLU_FLAT, GLU_SMOOTH].map((normals) =>
    ours(() => {
      lightFromThreeSides();
      const quad = gluNewQuadric();
      gluQuadricDrawStyle(quad, GLU_POINT);
      gluQuadricNormals(quad, normals);
      return feedback(() => [SHAPES.sphere(quad), SHAPES.cone(quad)]);
    }),
  );
  expect(flat.values).toEqual(smooth.values);
});

test('draws no more slices than C', () => {
  expectSameValues(() => {
    const quad = gluNewQuadric();
    return feedback(() => [gluSphere(quad, 0.5, 1e9, 2), gluSphere(quad, 0.5, 2, 1e9), gluDisk(quad, 0, 0.5, 500, 1)]);
  });
});

test('reports the errors of C, and draws nothing', () => {
  expectSameValues(() => {
    const quad = gluNewQuadric();
    const errors = [];
    gluQuadricCallback(quad, GLU_ERROR, (code) => errors.push(code));
    const drawn = feedback(() => {
      for (const set of [gluQuadricDrawStyle, gluQuadricNormals, gluQuadricOrientation]) set(quad, GL_FILL);
      gluQuadricCallback(quad, GLU_TESS_BEGIN, null);
      for (const sizes of [
        [-1, 4, 4],
        [1, 1, 4],
        [1, 4, 0],
      ])
        gluSphere(quad, ...sizes);
      for (const sizes of [
        [-1, 1, 1],
        [1, -1, 1],
        [1, 1, -1],
        [1, 1, 0],
      ])
        gluCylinder(quad, ...sizes, 4, 4);
      for (const sizes of [
        [0, 0],
        [-1, 1],
        [2, 1],
      ])
        gluDisk(quad, ...sizes, 4, 4);
    });
    gluDeleteQuadric(quad);
    return { errors, drawn };
  });
});

test('logs a fault that no callback hears', () => {
  expect(logOf(() => gluCylinder(gluNewQuadric(), 1, 1, 1, 8, 1e9))).toEqual([
    'gluCylinder: draws at most 10000 stacks or loops, got 1000000000 (GLU error 100902)',
  ]);
});
