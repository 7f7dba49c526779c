import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSamePicture, expectSameValues, heapOf, logOf, ours } from '../testing/mesa.js';
import { product, range } from '../../../e2e/harness/tools.js';

const ring = (count, radius, turns = 1, centre = 0) =>
  range(count).map((i) => {
    const angle = 0.1 + (2 * Math.PI * turns * i) / count;
    return [centre + radius * Math.cos(angle), radius * Math.sin(angle), 0];
  });

const POLYGONS = {
  triangle: [ring(3, 0.9)],
  hexagon: [ring(6, 0.9)],
  'clockwise hexagon': [ring(6, 0.9, -1)],
  pentagram: [ring(5, 0.9, 2)],
  'nested rings': [ring(4, 0.9), ring(5, 0.6), ring(3, 0.3, -1)],
  'opposed rings': [ring(7, 0.6, 1, -0.3), ring(5, 0.6, -1, 0.3), ring(3, 0.2)],
  comb: [range(12).map((i) => ring(12, i % 2 ? 0.3 : 0.9)[i])],
  'repeated vertices': [[...ring(4, 0.8), ring(4, 0.8)[3]], ring(4, 0.8).slice(0, 3), [], ring(2, 0.1)],
};
const RULES = [
  GLU_TESS_WINDING_ODD,
  GLU_TESS_WINDING_NONZERO,
  GLU_TESS_WINDING_POSITIVE,
  GLU_TESS_WINDING_NEGATIVE,
  GLU_TESS_WINDING_ABS_GEQ_TWO,
];

function tessellate(tess, contours, polygonData = null) {
  gluTessBeginPolygon(tess, polygonData);
  for (const contour of contours) {
    gluTessBeginContour(tess);
    for (const point of contour) gluTessVertex(tess, point, point);
    gluTessEndContour(tess);
  }
  gluTessEndPolygon(tess);
}

function drawingTess() {
  const tess = gluNewTess();
  gluTessCallback(tess, GLU_TESS_BEGIN, glBegin);
  gluTessCallback(tess, GLU_TESS_VERTEX, glVertex3dv);
  gluTessCallback(tess, GLU_TESS_END, glEnd);
  gluTessCallback(tess, GLU_TESS_COMBINE, (coords, _data, _weight, outData) => (outData[0] = coords));
  return tess;
}

/** A tessellator that notes each call of the named callbacks. */
function notingTess(...names) {
  const tess = gluNewTess();
  const calls = [];
  for (const name of names) {
    gluTessCallback(tess, globalThis[`GLU_TESS_${name}`], (...args) => {
      calls.push([name, ...structuredClone(args)]);
      if (name.startsWith('COMBINE')) args[3][0] = args[0];
    });
  }
  return { tess, calls };
}

test.each(product(Object.keys(POLYGONS), ['filled', 'as a boundary', 'with edge flags']))(
  'draws %s %s as C does, by every rule and normal',
  (name, style) => {
    const program = () => {
      const tess = drawingTess();
      gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, style === 'as a boundary');
      if (style === 'with edge flags') {
        gluTessCallback(tess, GLU_TESS_EDGE_FLAG, glEdgeFlag);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
      }
      // A colour that is not linear shows which triangles were chosen.
      gluTessCallback(tess, GLU_TESS_VERTEX, (point) => {
        if (style === 'filled') glColor3f(point[0] ** 2, Math.abs(point[1]), 1);
        glVertex3dv(point);
      });
      glEnable(GL_CULL_FACE);
      product(RULES, [0, 1, -1], [GL_BACK, GL_FRONT]).forEach(([rule, z, culled], at) => {
        glViewport((at % 6) * 40, Math.floor(at / 6) * 40, 40, 40);
        glCullFace(culled);
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule);
        gluTessNormal(tess, 0, 0, z);
        tessellate(tess, POLYGONS[name]);
      });
      gluDeleteTess(tess);
    };
    expectSamePicture(program, { size: 240 });
  },
);

test('gives a simple polygon as the same fan or loop as C, with the _DATA forms winning', () => {
  expectSameValues(() =>
    product(['triangle', 'hexagon', 'clockwise hexagon'], [0, 1], [0, 1]).map(([name, boundaryOnly, z]) => {
      const { tess, calls } = notingTess('BEGIN', 'BEGIN_DATA', 'VERTEX', 'VERTEX_DATA', 'END_DATA', 'END');
      gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundaryOnly);
      gluTessNormal(tess, 0, 0, z);
      tessellate(tess, POLYGONS[name], 'mine');
      return calls;
    }),
  );
});

test.each(['', '_DATA'])('calls COMBINE%s and EDGE_FLAG with the arguments of C', (form) => {
  expectSameValues(() => {
    const { tess, calls } = notingTess(`COMBINE${form}`);
    tessellate(tess, POLYGONS.pentagram, 7);
    const flagged = notingTess(`EDGE_FLAG${form}`, 'BEGIN', 'END');
    tessellate(flagged.tess, POLYGONS.triangle, 7);
    const merged = notingTess(`COMBINE${form}`, 'EDGE_FLAG');
    tessellate(merged.tess, [POLYGONS['repeated vertices'][0]], 7);
    return [calls, flagged.calls, merged.calls.filter(([name]) => name !== 'EDGE_FLAG')];
  });
});

test('draws by the API of GLU 1.0, in any plane', () => {
  expectSamePicture(() => {
    const tess = drawingTess();
    glRotatef(70, 1, 0.2, 0);
    gluBeginPolygon(tess);
    POLYGONS['nested rings'].forEach((contour, at) => {
      if (at) gluNextContour(tess, GLU_INTERIOR);
      for (const [x, y] of contour) gluTessVertex(tess, [x, 0.1 * x, y], [x, 0.1 * x, y]);
    });
    gluEndPolygon(tess);
  });
});

test('reports and recovers from any order of calls as C does', () => {
  const steps = [
    (tess) => gluTessBeginPolygon(tess, 'polygon'),
    (tess) => gluTessBeginContour(tess),
    (tess) => ring(3, 1).forEach((point) => gluTessVertex(tess, point, point)),
    (tess) => gluTessEndContour(tess),
    (tess) => gluTessEndPolygon(tess),
  ];
  expectSameValues(() =>
    product(steps, steps, steps).map((sequence) => {
      const { tess, calls } = notingTess('ERROR', 'END');
      for (const step of sequence) step(tess);
      gluDeleteTess(tess);
      return calls;
    }),
  );
});

test('keeps properties, and reports bad ones, bad coordinates and a missing combine, as C does', () => {
  expectSameValues(() => {
    const { tess, calls } = notingTess('ERROR_DATA', 'BEGIN');
    tessellate(tess, POLYGONS.pentagram, 'star');
    tessellate(tess, [[[2e150, 0, 0]]], 'far');
    tessellate(tess, POLYGONS.triangle, null);
    const values = product(
      [GLU_TESS_WINDING_RULE, GLU_TESS_BOUNDARY_ONLY, GLU_TESS_TOLERANCE, 5],
      [-0.5, 0.25, GLU_TESS_WINDING_POSITIVE],
    ).map(([which, value]) => {
      const [before, after] = [[9], [9]];
      gluGetTessProperty(tess, which, before);
      gluTessProperty(tess, which, value);
      gluGetTessProperty(tess, which, after);
      return [before, after];
    });
    gluTessCallback(tess, 5, null);
    return { calls, values };
  });
});

test('refuses a winding rule that there is not', () => {
  const { tess, calls } = notingTess('ERROR');
  gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_FILL);
  expect(calls).toEqual([['ERROR', GLU_INVALID_VALUE]]);
});

test('passes any data through, 0 included, and copies just three coordinates', () => {
  const tess = gluNewTess();
  const seen = new Set();
  gluTessCallback(tess, GLU_TESS_VERTEX_DATA, (data, polygonData) => seen.add(`${data} ${polygonData}`));
  gluTessCallback(tess, GLU_TESS_COMBINE, (_coords, _data, _weight, outData) => (outData[0] = ''));
  const location = [];
  gluTessBeginPolygon(tess, 0);
  gluTessBeginContour(tess);
  [
    [0, 0, 0],
    [1, 1, 0],
    [1, 0, 0],
    [0, 1, 0],
  ].forEach((point, index) => gluTessVertex(tess, heapOf(Object.assign(location, point)), index));
  gluTessEndContour(tess);
  gluTessEndPolygon(tess);
  expect([...seen].sort()).toEqual([' 0', '0 0', '1 0', '2 0', '3 0']);
});

test('goes on after a callback throws, and leaves out a vertex that is not a number', () => {
  const { tess, calls } = notingTess('BEGIN');
  gluTessCallback(tess, GLU_TESS_COMBINE, () => expect.unreachable('from the callback'));
  expect(() => tessellate(tess, POLYGONS.pentagram)).toThrow('from the callback');
  expect(logOf(() => tessellate(tess, [[...ring(3, 1), [NaN, 0, 0]]]))).toEqual([
    expect.stringContaining('gluTessVertex: a coordinate is not within'),
  ]);
  expect(calls).toEqual([['BEGIN', GL_TRIANGLES]]);
});

test('fills the pixels whose winding number the rule accepts, for any contours', () => {
  const size = 24;
  const accepts = [(n) => n % 2 !== 0, (n) => n !== 0, (n) => n > 0, (n) => n < 0, (n) => Math.abs(n) >= 2];
  // Whole coordinates, so that vertices often meet and edges often overlap.
  const point = fc.tuple(fc.integer({ min: 0, max: 4 }), fc.integer({ min: 0, max: 4 }), fc.constant(0));
  const contours = fc.array(fc.array(point, { minLength: 3, maxLength: 8 }), { minLength: 1, maxLength: 2 });
  // No line between two such points passes through a sample.
  const [left, bottom] = [0.013, 0.0031];
  const winding = (loops, x, y) =>
    loops
      .flatMap((loop) =>
        loop.map(([x0, y0], i) => {
          const [x1, y1] = loop[(i + 1) % loop.length];
          return y0 < y !== y1 < y && x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) > x ? Math.sign(y1 - y0) : 0;
        }),
      )
      .reduce((sum, turn) => sum + turn);
  const fills = fc.property(contours, fc.integer({ min: 0, max: 4 }), (loops, rule) => {
    const { picture } = ours(() => {
      const tess = drawingTess();
      gluOrtho2D(left, left + 4, bottom + 4, bottom);
      gluTessNormal(tess, 0, 0, 1);
      gluTessProperty(tess, GLU_TESS_WINDING_RULE, RULES[rule]);
      tessellate(tess, loops);
    }, size);
    const centre = (pixel) => ((pixel + 0.5) * 4) / size;
    const expected = product(range(size), range(size)).map(([y, x]) =>
      accepts[rule](winding(loops, left + centre(x), bottom + centre(y))),
    );
    expect(expected.filter((filled, at) => filled !== picture[4 * at] > 0)).toEqual([]);
  });
  fc.assert(fills, { seed: 1, numRuns: 150 });
});
