import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectSamePicture, expectSameValues, heapOf, logOf, ours } from '../testing/mesa.js';
import { compile, floats, integers, noise, product, range } from '../../../e2e/harness/tools.js';
import { lightFromThreeSides } from '../testing/lights.js';

const BEZIER = [0, 0, 0, 0, 1, 1, 1, 1];
const LINEAR = [0, 0, 1, 1];
const CIRCLE_KNOTS = [0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1];
/** Homogeneous points of the unit circle, anticlockwise. */
const CIRCLE = range(9).map((i) => [
  Math.cos((i * Math.PI) / 4),
  Math.sin((i * Math.PI) / 4),
  i % 2 ? Math.SQRT1_2 : 1,
]);

/** Each surface is its knots in s and t, and its control points. */
const SURFACES = {
  hill: [
    BEZIER,
    BEZIER,
    range(4).map((i) => range(4).map((j) => [i / 2.4 - 0.6, j / 2.4 - 0.6, i % 3 && j % 3 ? 0.6 : -0.2])),
  ],
  waves: [
    [0, 0, 0, 0.2, 0.7, 1, 1, 1],
    [-0.9, -0.6, -0.3, 0, 0.4, 1, 1.2, 1.5, 2],
    range(5).map((i) => range(5).map((j) => [i / 3 - 0.65, j / 2 - 1, 0.2 * Math.sin(2 * i + j)])),
  ],
  torus: [
    CIRCLE_KNOTS,
    CIRCLE_KNOTS,
    CIRCLE.map(([x, y, w]) =>
      CIRCLE.map(([r, z, w2]) => [x * (0.6 * w2 + 0.25 * r), y * (0.6 * w2 + 0.25 * r), 0.25 * z * w, w * w2]),
    ),
  ],
  saddle: [LINEAR, LINEAR, range(2).map((i) => range(2).map((j) => [i - 0.5, j - 0.5, i === j ? 0.3 : -0.3]))],
};
const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0, 0],
];
const METHODS = ['PATH_LENGTH', 'PARAMETRIC_ERROR', 'DOMAIN_DISTANCE', 'OBJECT_PATH_LENGTH', 'OBJECT_PARAMETRIC_ERROR'];

/** A renderer with properties by name. A string is the name of a constant. */
function rendererWith(properties = {}) {
  const nurb = gluNewNurbsRenderer();
  for (const [name, value] of Object.entries(properties)) {
    gluNurbsProperty(nurb, globalThis[`GLU_${name}`], globalThis[`GLU_${value}`] ?? value);
  }
  return nurb;
}

/** Properties that sample a view of 128 pixels to about `pixels` long edges. */
function sampling(method, pixels) {
  const unit = method.startsWith('OBJECT') ? 1 / 64 : 1;
  return {
    SAMPLING_METHOD: method,
    SAMPLING_TOLERANCE: pixels * unit,
    PARAMETRIC_TOLERANCE: (pixels ** 2 / 500) * unit,
    U_STEP: 200 / pixels,
    V_STEP: 240 / pixels,
  };
}

function map(nurb, [s, t, net], type = net[0][0].length === 4 ? GL_MAP2_VERTEX_4 : GL_MAP2_VERTEX_3) {
  const size = net[0][0].length;
  gluNurbsSurface(
    nurb,
    s.length,
    s,
    t.length,
    t,
    net[0].length * size,
    size,
    net.flat(2),
    s.length - net.length,
    t.length - net[0].length,
    type,
  );
}

function surface(nurb, shape, more?) {
  gluBeginSurface(nurb);
  map(nurb, shape);
  more?.(nurb);
  gluEndSurface(nurb);
}

const curve = (nurb, knots, points, type) =>
  gluNurbsCurve(nurb, knots.length, knots, points[0].length, points.flat(), knots.length - points.length, type);
const lines = (nurb, points) =>
  gluPwlCurve(
    nurb,
    points.length,
    points.flat(),
    points[0].length,
    points[0].length === 2 ? GLU_MAP1_TRIM_2 : GLU_MAP1_TRIM_3,
  );

function trim(nurb, ...curves) {
  gluBeginTrim(nurb);
  for (const piece of curves) {
    if (Array.isArray(piece)) lines(nurb, piece);
    else piece(nurb);
  }
  gluEndTrim(nurb);
}

/** A circle about (u, v), clockwise unless `turn` is 1. */
const circle =
  (u, v, radius, turn = -1) =>
  (nurb) =>
    curve(
      nurb,
      CIRCLE_KNOTS,
      CIRCLE.map(([x, y, w]) => [u * w + radius * x, v * w + turn * radius * y, w]),
      GLU_MAP1_TRIM_3,
    );

const TRIMS = {
  'a hole of lines and a cubic': (nurb) => {
    // In short lines, because C's GLU leaves a long one straight where the surface under it bends.
    trim(
      nurb,
      ...range(4).map((side) =>
        range(21).map((i) => SQUARE[side].map((from, c) => from + ((SQUARE[side + 1][c] - from) * i) / 20)),
      ),
    );
    trim(
      nurb,
      () =>
        curve(
          nurb,
          BEZIER,
          [
            [0.25, 0.5],
            [0.25, 0.8],
            [0.75, 0.8],
            [0.75, 0.5],
          ],
          GLU_MAP1_TRIM_2,
        ),
      [
        [0.75, 0.5],
        [0.5, 0.25],
        [0.25, 0.5],
      ],
    );
  },
  'an island in a hole in a disk': (nurb) =>
    [circle(0.5, 0.5, 0.45, 1), circle(0.5, 0.5, 0.3), circle(0.45, 0.5, 0.15, 1)].forEach((loop) => trim(nurb, loop)),
};

function view() {
  lightFromThreeSides();
  glEnable(GL_AUTO_NORMAL);
  glEnable(GL_DEPTH_TEST);
  glMatrixMode(GL_PROJECTION);
  gluPerspective(35, 1, 1, 10);
  glMatrixMode(GL_MODELVIEW);
  gluLookAt(0.7, -1.5, 2.6, 0, 0, 0, 0, 0, 1);
}

const CORNERS = {
  [GL_TRIANGLES]: (i) => i % 3 === 2 && [i - 2, i - 1, i],
  [GL_TRIANGLE_STRIP]: (i) => i >= 2 && (i % 2 ? [i - 1, i - 2, i] : [i - 2, i - 1, i]),
  [GL_LINE_STRIP]: (i) => i >= 1 && [i - 1, i],
};

/** The triangles or lines that `draw` gives in tessellator mode. A vertex is an object of what the callbacks gave. */
function tessellated(properties, draw) {
  const nurb = rendererWith({ NURBS_MODE: 'NURBS_TESSELLATOR', ...properties });
  const primitives = [];
  let mode,
    vertices,
    current = {};
  gluNurbsCallback(nurb, GLU_NURBS_BEGIN, (type) => ([mode, vertices] = [type, []]));
  gluNurbsCallback(nurb, GLU_NURBS_NORMAL, (normal) => (current = { ...current, normal }));
  gluNurbsCallback(nurb, GLU_NURBS_TEXTURE_COORD, (uv) => (current = { ...current, uv }));
  gluNurbsCallback(nurb, GLU_NURBS_VERTEX, (xyz) => {
    const corners = CORNERS[mode](vertices.push({ ...current, xyz }) - 1);
    if (corners) primitives.push(corners.map((at) => vertices[at]));
  });
  draw(nurb);
  return primitives;
}

/** Gives each vertex its own u and v as texture coordinates. */
const parameters = (nurb) =>
  map(nurb, [LINEAR, LINEAR, range(2).map((u) => range(2).map((v) => [u, v]))], GL_MAP2_TEXTURE_COORD_2);
const distance = (a, b) => Math.hypot(...a.map((value, c) => value - b[c]));
const edgesOf = (primitives) =>
  primitives.flatMap((corners) => corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]));
const areaOf = (points) => edgesOf([points]).reduce((sum, [[u0, v0], [u1, v1]]) => sum + (u0 * v1 - u1 * v0) / 2, 0);

/** The edges of triangles that no other triangle runs back along. */
function openEdges(triangles) {
  const key = (...ends) => ends.map(({ uv }) => uv.map((value) => Math.round(value * 1e9 + 0.123))).join(' ');
  const edges = edgesOf(triangles);
  const all = new Set(edges.map(([from, to]) => key(from, to)));
  return edges.filter(([from, to]) => !all.has(key(to, from)));
}

describe('pictures, beside those of C', () => {
  // GLU leaves the choice of samples open, and lighting at other vertices gives slightly other colours between them.
  const NEAR = { edges: true, tolerance: 6 };

  test.each(Object.keys(SURFACES))('a coarse grid on the %s is the same to the pixel', (name) => {
    expectSamePicture(() => {
      view();
      glEnable(GL_CULL_FACE);
      surface(rendererWith({ SAMPLING_METHOD: 'DOMAIN_DISTANCE', U_STEP: 9, V_STEP: 6.5 }), SURFACES[name]);
    });
  });

  test.each(product(Object.keys(SURFACES), METHODS))('the %s by GLU_%s', (name, method) => {
    // The triangles along the edges of patches are not C's, which shows in a few of some 4,000 pixels.
    const strays = method === 'DOMAIN_DISTANCE' ? 0 : 16;
    expectSamePicture(() => (view(), surface(rendererWith(sampling(method, 6)), SURFACES[name])), { ...NEAR, strays });
  });

  test.each(product(Object.keys(TRIMS), ['hill', 'waves'], ['FILL', 'OUTLINE_PATCH']))(
    '%s, on the %s, in GLU_%s',
    (name, shape, mode) => {
      expectSamePicture(() => {
        if (mode === 'FILL') view();
        surface(rendererWith({ ...sampling('PATH_LENGTH', 3), DISPLAY_MODE: mode }), SURFACES[shape], TRIMS[name]);
      }, NEAR);
    },
  );

  test.each(['OUTLINE_POLYGON', 'OUTLINE_PATCH'])('GLU_%s', (mode) => {
    const properties = mode === 'OUTLINE_PATCH' ? sampling('PATH_LENGTH', 10) : sampling('DOMAIN_DISTANCE', 25);
    expectSamePicture(() => {
      view();
      glDisable(GL_LIGHTING);
      surface(rendererWith({ ...properties, DISPLAY_MODE: mode }), SURFACES.waves);
    }, NEAR);
  });

  test('maps of colours, normals and texture coordinates, each with its own knots', () => {
    expectSamePicture(() => {
      view();
      glDisable(GL_AUTO_NORMAL);
      glEnable(GL_COLOR_MATERIAL);
      glEnable(GL_TEXTURE_2D);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(48));
      surface(rendererWith(sampling('DOMAIN_DISTANCE', 25)), SURFACES.hill, (nurb) => {
        parameters(nurb);
        map(
          nurb,
          [[0, 0, 0.5, 1, 1], LINEAR, range(3).map((i) => range(2).map((j) => [i % 2, j, 0.5, 1]))],
          GL_MAP2_COLOR_4,
        );
        map(nurb, SURFACES.saddle, GL_MAP2_NORMAL);
      });
    });
  });

  // C's GLU ignores the two methods in object space for curves.
  test.each(METHODS.slice(0, 3))('curves by GLU_%s', (method) => {
    const properties = sampling(method, 20);
    // For a curve, C's GLU takes this tolerance where it should take the parametric one.
    if (method.endsWith('ERROR')) properties.SAMPLING_TOLERANCE = properties.PARAMETRIC_TOLERANCE;
    expectSamePicture(() => {
      const nurb = rendererWith(properties);
      curve(
        nurb,
        range(12),
        range(7).map((i) => [i / 3 - 1, Math.sin(i * i), 0]),
        GL_MAP1_VERTEX_3,
      );
      gluBeginCurve(nurb);
      curve(
        nurb,
        CIRCLE_KNOTS,
        CIRCLE.map(([x, y, w]) => [0.9 * x, 0.9 * y, 0, w]),
        GL_MAP1_VERTEX_4,
      );
      curve(
        nurb,
        CIRCLE_KNOTS,
        range(9).map((i) => [i / 8, i % 2, 1, 1]),
        GL_MAP1_COLOR_4,
      );
      gluEndCurve(nurb);
    });
  });

  test('a display list that sets GL_AUTO_NORMAL, sampled by loaded matrices', () => {
    expectSamePicture(() => {
      view();
      glDisable(GL_AUTO_NORMAL);
      const nurb = rendererWith({ ...sampling('PATH_LENGTH', 6), AUTO_LOAD_MATRIX: false });
      gluLoadSamplingMatrices(nurb, floats(GL_MODELVIEW_MATRIX), floats(GL_PROJECTION_MATRIX), integers(GL_VIEWPORT));
      glViewport(0, 0, 1, 1);
      const list = compile(() => (glEnable(GL_AUTO_NORMAL), surface(nurb, SURFACES.hill)));
      glViewport(0, 0, 128, 128);
      glCallList(list);
    }, NEAR);
  });

  test.each(['hill', 'torus'])("the %s, through GL's functions as callbacks", (name) => {
    expectSamePicture(() => {
      view();
      const nurb = rendererWith({ ...sampling('DOMAIN_DISTANCE', 10), NURBS_MODE: 'NURBS_TESSELLATOR' });
      gluNurbsCallback(nurb, GLU_NURBS_BEGIN, glBegin);
      gluNurbsCallback(nurb, GLU_NURBS_NORMAL, glNormal3fv);
      gluNurbsCallback(nurb, GLU_NURBS_VERTEX, glVertex3fv);
      gluNurbsCallback(nurb, GLU_NURBS_END, glEnd);
      surface(nurb, SURFACES[name]);
    }, NEAR);
  });
});

describe('numbers, beside those of C', () => {
  test.each(['gluNurbsCallbackData', 'gluNurbsCallbackDataEXT'])(
    'the _DATA callbacks of a curve, with %s',
    (setData) => {
      expectSameValues(() => {
        const nurb = rendererWith({ ...sampling('DOMAIN_DISTANCE', 50), NURBS_MODE: 'NURBS_TESSELLATOR' });
        const calls = [];
        for (const name of ['BEGIN', 'VERTEX', 'NORMAL', 'COLOR', 'TEXTURE_COORD', 'END']) {
          gluNurbsCallback(nurb, globalThis[`GLU_NURBS_${name}_DATA`], (...args) => calls.push([name, ...args]));
        }
        globalThis[setData](nurb, 'mine');
        const points = (size) => range(4).map((i) => range(size).map((c) => Math.sin(i + 3 * c)));
        gluBeginCurve(nurb);
        for (const [type, size] of [
          [GL_MAP1_VERTEX_3, 3],
          [GL_MAP1_NORMAL, 3],
          [GL_MAP1_COLOR_4, 4],
          [GL_MAP1_TEXTURE_COORD_2, 2],
        ]) {
          curve(nurb, [0, 0, 0, 0.4, 1, 1, 1], points(size), type);
        }
        gluEndCurve(nurb);
        return calls;
      });
    },
  );

  test('properties', () => {
    const changes = {
      AUTO_LOAD_MATRIX: 0,
      CULLING: 1,
      SAMPLING_TOLERANCE: 0.1,
      PARAMETRIC_TOLERANCE: 3,
      U_STEP: 7,
      V_STEP: 8,
      DISPLAY_MODE: 'OUTLINE_PATCH',
      SAMPLING_METHOD: 'DOMAIN_DISTANCE',
      NURBS_MODE: 'NURBS_TESSELLATOR',
    };
    expectSameValues(() =>
      [rendererWith(), rendererWith(changes)].map((nurb) => {
        const values = Object.keys(changes).map((name) => {
          const value = [-1];
          gluGetNurbsProperty(nurb, globalThis[`GLU_${name}`], value);
          return value;
        });
        gluDeleteNurbsRenderer(nurb);
        return values;
      }),
    );
  });

  test('GL state is left as it was', () => {
    expectSameValues(() => {
      glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
      surface(rendererWith(), SURFACES.hill, parameters);
      return [
        glIsEnabled(GL_MAP2_VERTEX_3),
        floats(GL_CURRENT_TEXTURE_COORDS),
        integers(GL_ATTRIB_STACK_DEPTH),
        integers(GL_POLYGON_MODE),
      ];
    });
  });

  test('the first error of each fault', () => {
    const points = SURFACES.hill[2].flat(2);
    const withKnots =
      (knots, order = 4, stride = 3, control = points, type = GL_MAP1_VERTEX_3) =>
      (nurb) =>
        gluNurbsCurve(nurb, knots.length, knots, stride, control, order, type);
    const open = (nurb) => (gluBeginSurface(nurb), map(nurb, SURFACES.hill), gluBeginTrim(nurb));
    const pwl = (count, stride, type) => (nurb) => gluPwlCurve(nurb, count, SQUARE.flat(), stride, type);
    const faults = [
      [gluEndSurface],
      [gluEndCurve],
      [gluBeginTrim],
      [gluEndTrim],
      [gluBeginSurface, gluBeginSurface],
      [gluBeginCurve, gluBeginCurve],
    ].map((steps) =>
      steps.map(
        ({ name }) =>
          (nurb) =>
            globalThis[name](nurb),
      ),
    );
    const edge = pwl(5, 2, GLU_MAP1_TRIM_2);
    faults.push(
      [open, edge, (nurb) => gluEndSurface(nurb)],
      [open, edge, (nurb) => gluBeginTrim(nurb)],
      [open, (nurb) => gluEndTrim(nurb)],
      [edge],
      [open, pwl(5, 2, GL_MAP1_VERTEX_3)],
      [open, pwl(5, 2, 5)],
      [open, pwl(-1, 2, GLU_MAP1_TRIM_2)],
      [open, pwl(5, -2, GLU_MAP1_TRIM_2)],
      ...[0, 5, 25].map((order) => [withKnots(BEZIER, order)]),
      ...[BEZIER.map(() => 0), [0, 0, 1, 0, 1, 1, 1, 1], [0, ...BEZIER]].map((knots) => [withKnots(knots)]),
      [withKnots(BEZIER, 4, -3)],
      [withKnots(BEZIER, 4, 3, null)],
      [withKnots(BEZIER, 4, 3, points, 5)],
      ...[5, GLU_DISPLAY_MODE, GLU_SAMPLING_METHOD, GLU_NURBS_MODE].map((name) => [
        (nurb) => gluNurbsProperty(nurb, name, 1),
      ]),
      [(nurb) => gluGetNurbsProperty(nurb, 5, [0])],
      [(nurb) => gluNurbsCallback(nurb, 5, null)],
    );
    expectSameValues(() =>
      faults.map((steps) => {
        const nurb = rendererWith();
        const errors = [];
        gluNurbsCallback(nurb, GLU_NURBS_ERROR, (code) => errors.push(code));
        for (const step of steps) step(nurb);
        return errors[0];
      }),
    );
  });
});

describe('the specification', () => {
  /** Distances in pixels are 8 times those in object space, in the 16-pixel view. */
  const scaleOf = (method) => (method.startsWith('OBJECT') ? 1 : 8);
  const measured = (method, { xyz }) => (method.startsWith('OBJECT') ? xyz : xyz.slice(0, 2));

  test.each(product(['hill', 'waves', 'torus'], ['PATH_LENGTH', 'OBJECT_PATH_LENGTH']))(
    'no edge of the %s is over the tolerance of GLU_%s',
    (name, method) => {
      const properties = { SAMPLING_METHOD: method, SAMPLING_TOLERANCE: 0.2 * scaleOf(method) };
      const edges = edgesOf(ours(() => tessellated(properties, (nurb) => surface(nurb, SURFACES[name]))).values);
      const longest = Math.max(...edges.map((ends) => distance(...ends.map((end) => measured(method, end)))));
      expect(longest).toBeLessThanOrEqual(0.2);
      expect(longest).toBeGreaterThan(0.1);
    },
  );

  test('a curve keeps within the tolerances in object space, with no more steps than it needs', () => {
    const chords = (properties) =>
      tessellated(properties, (nurb) =>
        curve(
          nurb,
          CIRCLE_KNOTS,
          CIRCLE.map(([x, y, w]) => [0, x, y, w]),
          GL_MAP1_VERTEX_4,
        ),
      ).map(([from, to]) => distance(from.xyz, to.xyz));
    const longest = Math.max(...chords({ SAMPLING_METHOD: 'OBJECT_PATH_LENGTH', SAMPLING_TOLERANCE: 0.1 }));
    const widest = Math.max(...chords({ SAMPLING_METHOD: 'OBJECT_PARAMETRIC_ERROR', PARAMETRIC_TOLERANCE: 0.001 }));
    for (const share of [longest / 0.1, (1 - Math.sqrt(1 - widest ** 2 / 4)) / 0.001]) {
      expect(share).toBeLessThanOrEqual(1);
      expect(share).toBeGreaterThan(0.5);
    }
  });

  test('a rational torus is exact, has its true normals, and keeps within the parametric tolerance', () => {
    const triangles = tessellated({ SAMPLING_METHOD: 'OBJECT_PARAMETRIC_ERROR', PARAMETRIC_TOLERANCE: 0.002 }, (nurb) =>
      surface(nurb, SURFACES.torus),
    );
    const fromCore = ([x, y, z]) => [x - (0.6 * x) / Math.hypot(x, y), y - (0.6 * y) / Math.hypot(x, y), z];
    const error = (point) => Math.abs(Math.hypot(...fromCore(point)) - 0.25);
    const worst = (values) => values.reduce((most, value) => Math.max(most, value));
    expect(worst(triangles.flat().map(({ xyz }) => error(xyz)))).toBeLessThan(1e-6);
    expect(
      worst(
        triangles.flat().map(({ xyz, normal }) =>
          distance(
            normal,
            fromCore(xyz).map((c) => 4 * c),
          ),
        ),
      ),
    ).toBeLessThan(1e-5);
    expect(worst(edgesOf(triangles).map(([a, b]) => error(a.xyz.map((c, i) => (c + b.xyz[i]) / 2))))).toBeLessThan(
      0.002,
    );
  });

  test('the normal at a pole is that of the surface around it', () => {
    const net = CIRCLE.map(([x, y, w]) => [
      [x, y, 0, w],
      [0, 0, 0, w],
    ]);
    const normals = tessellated(sampling('DOMAIN_DISTANCE', 50), (nurb) => surface(nurb, [CIRCLE_KNOTS, LINEAR, net]))
      .flat()
      .map(({ normal }) => normal);
    expect(Math.max(...normals.map((normal) => distance(normal, [0, 0, 1])))).toBeLessThan(1e-6);
  });

  test('any trim is covered exactly, facing forward, with no crack', () => {
    // Twentieths put many trims along the grid, along knots, and through the corners of cells.
    const twentieths = (min, max) => fc.integer({ min, max }).map((count) => count / 20);
    const hole = fc.record({
      left: twentieths(1, 9),
      right: twentieths(11, 19),
      bottom: twentieths(1, 9),
      top: twentieths(11, 19),
      lean: twentieths(0, 1),
    });
    const covers = fc.property(
      hole,
      fc.constantFrom('DOMAIN_DISTANCE', 'OBJECT_PATH_LENGTH'),
      ({ left, right, bottom, top, lean }, method) => {
        const loop = [
          [left, bottom],
          [left + lean, top],
          [right, top - lean],
          [right, bottom],
          [left, bottom],
        ];
        const triangles = tessellated(sampling(method, 20), (nurb) =>
          surface(nurb, SURFACES.waves, () => [parameters(nurb), trim(nurb, SQUARE), trim(nurb, loop)]),
        );
        const areas = triangles.map((corners) => areaOf(corners.map(({ uv }) => uv)));
        expect(Math.min(...areas)).toBeGreaterThan(-1e-12);
        expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(1 + areaOf(loop), 6);
        const lengthOf = (edges) => edges.reduce((sum, [from, to]) => sum + distance(from.uv ?? from, to.uv ?? to), 0);
        expect(lengthOf(openEdges(triangles))).toBeCloseTo(4 + lengthOf(edgesOf([loop])), 5);
      },
    );
    fc.assert(covers, { seed: 1, numRuns: 60 });
  });

  test('culling drops the patches that are out of view, and only those', () => {
    const lefts = (CULLING) =>
      ours(() => {
        glOrtho(0.1, 1, -1, 1, -1, 1);
        return Math.min(
          ...tessellated({ CULLING }, (nurb) => surface(nurb, SURFACES.torus))
            .flat()
            .map(({ xyz }) => xyz[0]),
        );
      }).values;
    expect(lefts(false)).toBeCloseTo(-0.85);
    expect(lefts(true)).toBeCloseTo(0);
  });

  test('a surface that reaches behind the eye is drawn', () => {
    expectSamePicture(
      () => {
        view();
        glLoadIdentity();
        gluLookAt(0, -2, 3.2, 0, 4, 0, 0, 0, 1);
        glScalef(8, 8, 4);
        surface(rendererWith(), SURFACES.hill);
      },
      { edges: true },
    );
  });

  test.each([
    ['a hole alone', [circle(0.5, 0.5, 0.2)], GLU_NURBS_ERROR28, 0],
    ['a hole that runs the wrong way', [SQUARE, circle(0.5, 0.5, 0.2, 1)], GLU_NURBS_ERROR28, 1],
    [
      'a loop that crosses itself',
      [
        [
          [0, 0],
          [1, 0],
          [0, 1],
          [1, 1],
          [0, 0],
        ],
      ],
      GLU_NURBS_ERROR28,
      0.25,
    ],
    ['a loop left open', [SQUARE.slice(0, 3)], GLU_NURBS_ERROR31, 0.5],
    [
      'a curve of vertices',
      [(nurb) => [lines(nurb, SQUARE), curve(nurb, LINEAR, SURFACES.saddle[2][0], GL_MAP1_VERTEX_3)]],
      GLU_NURBS_ERROR14,
      0,
    ],
  ])('a trim that is %s is reported', (_, loops, code, area) => {
    const errors = [];
    const triangles = tessellated(sampling('DOMAIN_DISTANCE', 50), (nurb) => {
      gluNurbsCallback(nurb, GLU_NURBS_ERROR, (error) => errors.push(error));
      surface(nurb, SURFACES.hill, () => [parameters(nurb), loops.forEach((loop) => trim(nurb, loop))]);
    });
    expect(errors).toEqual([code]);
    expect(triangles.reduce((sum, corners) => sum + areaOf(corners.map(({ uv }) => uv)), 0)).toBeCloseTo(area);
  });

  test('reads only the knots and points of a heap, and says when an array is short', () => {
    const strided = (points, stride) =>
      heapOf(Object.fromEntries(points.flatMap((point, i) => point.map((value, c) => [i * stride + c, value]))));
    const drawn = tessellated({ SAMPLING_METHOD: 'DOMAIN_DISTANCE', U_STEP: 1, V_STEP: 1 }, (nurb) => {
      gluBeginSurface(nurb);
      gluNurbsSurface(
        nurb,
        4,
        heapOf(LINEAR),
        4,
        heapOf(LINEAR),
        10,
        5,
        strided(SURFACES.saddle[2].flat(), 5),
        2,
        2,
        GL_MAP2_VERTEX_3,
      );
      trim(nurb, () => gluPwlCurve(nurb, 5, strided(SQUARE, 3), 3, GLU_MAP1_TRIM_2));
      gluEndSurface(nurb);
    });
    expect(drawn).toHaveLength(2);
    expect(() => gluNurbsCurve(rendererWith(), 8, BEZIER, 3, SURFACES.hill[2][0], 4, GL_MAP1_VERTEX_3)).toThrow(
      'gluNurbsCurve: control needs 12 elements, but has 4',
    );
  });

  test('refuses a surface of 16 million cells, and a tolerance of 0', () => {
    const log = logOf(() => {
      const drawn = tessellated({ ...sampling('DOMAIN_DISTANCE', 1e-6), SAMPLING_TOLERANCE: 0 }, (nurb) =>
        surface(nurb, [range(7), range(7), range(5).map((i) => range(5).map((j) => [i, j, 0]))]),
      );
      expect(drawn).toEqual([]);
    });
    expect(log).toEqual([
      expect.stringContaining('must be above 0, got 0'),
      expect.stringContaining('gluEndSurface: a surface may have 4194304 cells, but the sampling asks for 16000000'),
    ]);
  });
});
