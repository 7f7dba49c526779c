// Matrices, the viewport and clipping.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constant,
  corners,
  floats,
  grid,
  integers,
  perspective,
  rainbow,
  range,
  readFloats,
  windowSpace,
  words,
} from '../harness/tools.js';

const MATRIX = [2, 0.5, 0, 0.1, -1, 3, 0.25, 0, 0.75, 0, 1.5, -0.2, 4, 5, 6, 1];

for (const mode of words('MODELVIEW PROJECTION TEXTURE')) {
  scene(`every matrix command on the ${mode} stack`, () => {
    const calls = {
      glLoadIdentity: [],
      glFrustum: [-1, 2, -3, 4, 0.5, 9],
      glOrtho: [-1, 2, 4, -3, 0.5, 9],
    };
    for (const type of 'fd') {
      for (const name of words('Load Mult LoadTranspose MultTranspose'))
        calls[`gl${name}Matrix${type}`] = [MATRIX.toReversed()];
      calls[`glRotate${type}`] = [-400, 1, -2, 3];
      calls[`glScale${type}`] = [2, -3, 0.5];
      calls[`glTranslate${type}`] = [7, -8, 0.5];
    }
    glMatrixMode(constant(mode));
    const results = {};
    for (const [name, values] of Object.entries(calls)) {
      glLoadMatrixf(MATRIX);
      globalThis[name](...values);
      results[name] = floats(constant(`${mode}_MATRIX`));
    }
    return { ...results, transposed: floats(constant(`TRANSPOSE_${mode}_MATRIX`)) };
  });

  scene(`the ${mode} stack overflows and underflows without harm`, () => {
    glMatrixMode(constant(mode));
    const [limit] = integers(constant(`MAX_${mode}_STACK_DEPTH`));
    const state = () => [
      glGetError(),
      floats(constant(`${mode}_MATRIX`))[12],
      integers(constant(`${mode}_STACK_DEPTH`))[0],
    ];
    for (let depth = 1; depth < limit; depth++) {
      glPushMatrix();
      glTranslatef(1, 0, 0);
    }
    glPushMatrix();
    const [error, shift, depth] = state();
    for (let depth = 1; depth < limit; depth++) glPopMatrix();
    const emptied = state();
    glPopMatrix();
    return { full: [error, limit - shift, limit - depth], emptied, under: state() };
  });
}

scene('rotation about no axis, and about each single one', () =>
  [
    [0, 0, 0],
    [5, 0, 0],
    [0, -5, 0],
    [0, 0, 1e-3],
  ].map((axis) => {
    glLoadIdentity();
    glRotatef(30, ...axis);
    return floats(GL_MODELVIEW_MATRIX);
  }),
);

scene('viewports, partly off the buffer', () => {
  [
    [0, 0, 32, 32],
    [40, 8, 16, 40],
    [-16, 40, 48, 48],
    [10, 10, 0, 0],
  ].forEach((viewport, index) => {
    glViewport(...viewport);
    rainbow(index);
    glRectf(-2, -0.5, 2, 0.5);
  });
  return integers(GL_VIEWPORT);
});

scene('the depth range is clamped and may be reversed', () => {
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_ALWAYS);
  return grid(
    [
      [0, 1],
      [0.25, 0.5],
      [1, 0],
      [0.75, 0.25],
      [-3, 7],
      [0.4, 0.4],
    ],
    16,
    (limits) => {
      glDepthRange(...limits);
      block(GL_QUADS, corners(0, 0, 8, 8, 0.5));
      glRasterPos3f(2.5, 2.5, 0.5);
      const [x, y, z] = floats(GL_CURRENT_RASTER_POSITION);
      return [...floats(GL_DEPTH_RANGE), z, ...readFloats(GL_DEPTH_COMPONENT, x | 0, y | 0)];
    },
  );
});

scene('a reversed depth range turns the depth test round', () => {
  glEnable(GL_DEPTH_TEST);
  glDepthRange(1, 0);
  windowSpace();
  [0, 0.5, -0.5].forEach((z, index) => {
    rainbow(index);
    block(GL_QUADS, corners(index * 12, index * 12, 36, 36, z));
  });
});

scene('triangles are clipped at the near and far planes, and behind the eye', () => {
  perspective();
  block(
    GL_TRIANGLES,
    [
      [-3, -0.8, 4],
      [3, -0.8, 4],
      [0, -0.8, -40],
    ],
    rainbow,
  );
  block(
    GL_TRIANGLES,
    [
      [-1, 0.5, -2],
      [1, 0.5, -2],
      [0, 1, -1, 0],
    ],
    rainbow,
  );
});

scene('a projective modelview matrix, as for shadows', () => {
  perspective();
  glTranslatef(0, -1, -3);
  glMultMatrixf([1, 0, 0, 0, 0, 0, 0, -0.25, 0, 0, 1, 0, 0, 0, 0, 1]);
  block(GL_TRIANGLES, [
    [-1, 1, 0],
    [1, 1, 0],
    [0, 2, 0.6],
  ]);
});

scene('5,000 matrices in one frame', { width: 100, height: 50 }, () => {
  grid(range(5000), 1, (index) => {
    glColor3ub(index & 255, (index >> 8) * 12, 200);
    glRecti(0, 0, 1, 1);
  });
});

scene('six clip planes', () => {
  for (const plane of range(6)) {
    glLoadIdentity();
    glRotatef(plane * 60 + 10, 0, 0, 1);
    glTranslatef(0.7, 0, 0);
    glClipPlane(GL_CLIP_PLANE0 + plane, [-1, 0, 0, 0]);
    glEnable(GL_CLIP_PLANE0 + plane);
  }
  glLoadIdentity();
  block(GL_QUADS, corners(-1, -1, 2), rainbow);
  return range(6).map((plane) => ask(glGetClipPlane, GL_CLIP_PLANE0 + plane));
});

scene('a clip plane cuts lines, keeps or drops whole points, and can change between blocks', () => {
  windowSpace();
  glEnable(GL_CLIP_PLANE3);
  glClipPlane(GL_CLIP_PLANE3, [1, 0, 0, -20]);
  glPointSize(8);
  block(GL_POINTS, [
    [19, 8],
    [21, 20],
  ]);
  block(GL_LINES, [
    [0, 30.5],
    [64, 30.5],
  ]);
  glRecti(0, 34, 64, 40);
  glClipPlane(GL_CLIP_PLANE3, [-2, 0, 0, 60]);
  glRecti(0, 44, 64, 50);
  glDisable(GL_CLIP_PLANE3);
  glRecti(0, 54, 64, 60);
});

scene('a wall that reaches the plane of the eye keeps its colours', () => {
  glMatrixMode(GL_PROJECTION);
  glFrustum(-1, 1, -1, 1, 1, 100);
  glBegin(GL_QUADS);
  glColor3f(1, 0, 0);
  glVertex3f(-1, -1, -4);
  glVertex3f(1, -1, -4);
  glColor3f(0, 0, 1);
  glVertex3f(1, -1, 0);
  glVertex3f(-1, -1, 0);
  glEnd();
});
