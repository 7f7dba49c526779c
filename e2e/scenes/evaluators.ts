import { scene, SLANTED_EDGES } from '../harness/scene.js';
import {
  ask,
  BLUE,
  compile,
  constant,
  constants,
  each,
  GREEN,
  noise,
  noiseTexture,
  product,
  range,
  RED,
  WHITE,
  words,
} from '../harness/tools.js';

const points = (count: number, seed = 1) => [...noise(count, seed)].map((value) => value / 160 - 0.8);

/** A 3 × 4 patch that bulges towards the viewer. */
const PATCH = product(range(3), range(4)).flatMap(([u, v]) => [
  u * 0.8 - 0.8 + (v % 2) * 0.15,
  v * 0.55 - 0.82,
  u === 1 && v % 3 ? 0.9 : 0,
]);

function patch() {
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 3, 0, 1, 3, 4, PATCH);
  glEnable(GL_MAP2_VERTEX_3);
}

/** The window position, colour and texture coordinates of the points that are drawn. */
function evaluated(draw) {
  const buffer = new Float32Array(256);
  glFeedbackBuffer(buffer.length, GL_3D_COLOR_TEXTURE, buffer);
  glRenderMode(GL_FEEDBACK);
  glBegin(GL_POINTS);
  draw();
  glEnd();
  return buffer.slice(0, glRenderMode(GL_RENDER));
}

const outcomes = (draws) => Object.fromEntries(Object.entries(draws).map(([name, draw]) => [name, evaluated(draw)]));

scene('every way to evaluate a curve', () => {
  noiseTexture();
  glMap1f(GL_MAP1_VERTEX_3, 2, 6, 5, 4, points(20));
  glMap1d(GL_MAP1_COLOR_4, 6, 2, 4, 2, [...RED, ...BLUE]);
  glMap1f(GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 1, [9]);
  glMap1f(GL_MAP1_TEXTURE_COORD_3, 0, 8, 3, 3, points(9, 2));
  constants('MAP1_VERTEX_3 MAP1_COLOR_4 MAP1_TEXTURE_COORD_1 MAP1_TEXTURE_COORD_3').forEach((map) => glEnable(map));
  glMapGrid1d(8, 2, 6);
  const results = outcomes({
    f: () => glEvalCoord1f(2.5),
    d: () => glEvalCoord1d(3.5),
    fv: () => glEvalCoord1fv([4.5]),
    dv: () => glEvalCoord1dv([6]),
    point: () => glEvalPoint1(3),
  });
  glMap1f(GL_MAP1_VERTEX_4, 0, 1, 4, 2, [0, 0, 0, 1, 1, 2, 0, 3]);
  glEnable(GL_MAP1_VERTEX_4);
  return { ...results, rational: evaluated(() => glEvalCoord1f(0.5)) };
});

scene('every way to evaluate a surface', () => {
  noiseTexture();
  patch();
  glMap2d(GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 2, 1, 0, 4, 2, points(8));
  glEnable(GL_MAP2_TEXTURE_COORD_2);
  glMapGrid2d(4, 0, 1, 5, 1, 0);
  return outcomes({
    f: () => glEvalCoord2f(0.2, 0.3),
    d: () => glEvalCoord2d(0.4, 0.9),
    fv: () => glEvalCoord2fv([1, 0]),
    dv: () => glEvalCoord2dv([0.7, 0.6]),
    point: () => glEvalPoint2(1, 2),
    otherDimension: () => glEvalCoord1f(0.5),
  });
});

const MESH = { width: 96, height: 96, edges: SLANTED_EDGES };

scene('meshes of a curve', { width: 96, height: 96 }, () => {
  glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 4, [-0.9, -0.8, 0, -0.4, 2, 0, 0.4, -2, 0, 0.9, 0.8, 0]);
  glEnable(GL_MAP1_VERTEX_3);
  glMapGrid1f(12, 0, 1);
  glEvalMesh1(GL_LINE, 0, 9);
  glPointSize(5);
  glEvalMesh1(GL_POINT, 6, 12);
  glEvalMesh1(GL_POINT, 3, 2);
});

for (const mode of words('POINT LINE FILL')) {
  scene(`a mesh of a surface in ${mode} mode`, MESH, () => {
    patch();
    glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 8, 2, [...RED, ...GREEN, ...BLUE, ...WHITE]);
    glEnable(GL_MAP2_COLOR_4);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_BACK);
    // A fine mesh looks the same however its quads are split.
    const [across, up] = mode === 'FILL' ? [20, 24] : [5, 6];
    glMapGrid2f(across, 0, 1, up, 0, 1);
    glCallList(compile(() => glEvalMesh2(constant(mode), 0, across, 1, up)));
    glScalef(-0.5, 0.5, 1);
    glEvalMesh2(constant(mode), 0, across, 0, up);
  });
}

scene('automatic normals, for plain and rational surfaces, override a map of normals', { ...MESH, height: 32 }, () => {
  constants('LIGHTING LIGHT0 MAP2_NORMAL').forEach((name) => glEnable(name));
  glLightfv(GL_LIGHT0, GL_POSITION, [1, 1, 1, 0]);
  glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 2, 0, 1, 3, 1, [1, 0, 0, 0, 0, 0.3]);
  glMapGrid2f(24, 0, 1, 24, 0, 1);
  patch();
  const rational = range(12).flatMap((at) =>
    [...PATCH.slice(at * 3, at * 3 + 3), 1].map((value) => value * (1 + (at % 3))),
  );
  const changes = [
    () => {},
    () => glEnable(GL_AUTO_NORMAL),
    () => {
      glMap2f(GL_MAP2_VERTEX_4, 0, 1, 16, 3, 0, 1, 4, 4, rational);
      glEnable(GL_MAP2_VERTEX_4);
    },
  ];
  changes.forEach((change, index) => {
    change();
    glViewport(index * 32, 0, 32, 32);
    glEvalMesh2(GL_FILL, 0, 24, 0, 24);
  });
});

scene('maps, initially and in every form', () => {
  const describe = (get: string) => (map: number) => constants('ORDER DOMAIN COEFF').map((name) => ask(get, map, name));
  const kinds = words(
    'VERTEX_3 VERTEX_4 INDEX COLOR_4 NORMAL TEXTURE_COORD_1 TEXTURE_COORD_2 TEXTURE_COORD_3 TEXTURE_COORD_4',
  );
  const initial = each(
    product(['MAP1_', 'MAP2_'], kinds)
      .map((parts) => parts.join(''))
      .join(' '),
    describe('glGetMapfv'),
  );
  glMap2f(
    GL_MAP2_TEXTURE_COORD_2,
    1,
    2.75,
    2,
    3,
    -3,
    4,
    7,
    2,
    range(14).map((value) => value + 0.75),
  );
  return {
    ...initial,
    doubles: describe('glGetMapdv')(GL_MAP2_TEXTURE_COORD_2),
    whole: describe('glGetMapiv')(GL_MAP2_TEXTURE_COORD_2),
  };
});
