import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSameValues, heapOf, logOf, ours } from './testing/mesa.js';
import { floats, product } from '../../e2e/harness/tools.js';

const VIEW = [10, 20, 300, 200];
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

function matrixOf(call) {
  glLoadIdentity();
  glRotatef(20, 1, 2, 3);
  call();
  return floats(GL_MODELVIEW_MATRIX);
}

/** The status of a call that has `count` results, then the results. */
function resultsOf(count, call) {
  const results = Array.from({ length: count }, () => Float64Array.of(-7));
  return [call(...results), ...results.map(([value]) => value)];
}

test('multiplies the current matrix as C does', () => {
  expectSameValues(() =>
    [
      () => gluOrtho2D(-3, 5, 2, -9),
      () => gluPerspective(60, 1.5, 0.1, 100),
      () => gluPerspective(200, -1, 5, 1),
      () => gluLookAt(1, 2, 3, -4, 0, 1, 0.2, 3, 0),
      () => gluLookAt(0, 0, 1e-7, 1e-7, 0, 0, 0, 1, 0),
      () => gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0),
      () => gluLookAt(1, 1, 1, 1, 1, 1, 0, 1, 0),
      () => gluPickMatrix(40, 55.5, 5, 3, VIEW),
    ].map(matrixOf),
  );
});

test('leaves the matrix alone for a view with no volume, and says so once', () => {
  const calls = [
    () => gluPerspective(0, 1, 1, 2),
    () => gluPerspective(60, 0, 1, 2),
    () => gluPerspective(60, 1, 2, 2),
    () => gluPickMatrix(1, 1, 0, 5, VIEW),
  ];
  expect(logOf(() => expectSameValues(() => calls.map(matrixOf)))).toEqual([
    expect.stringContaining('gluPerspective: the view has no volume: fovy 0'),
    expect.stringContaining('gluPickMatrix: the size must be above 0, got 0 by 5'),
  ]);
});

test('projects and unprojects as C does, and fails where it does', () => {
  expectSameValues(() => {
    const models = [IDENTITY, matrixOf(() => glTranslatef(1, 2, -8)), IDENTITY.map(() => 0)];
    const projections = [IDENTITY, matrixOf(() => glFrustum(-1, 2, -1, 1, 1, 50))];
    return product(models, projections, [
      [0, 0, 0],
      [120, 33, 0.7],
      [-2, 1, -5],
    ]).map(([model, proj, point]) => [
      resultsOf(3, (...out) => gluProject(...point, model, proj, VIEW, ...out)),
      resultsOf(3, (...out) => gluUnProject(...point, model, proj, VIEW, ...out)),
      resultsOf(4, (...out) => gluUnProject4(...point, 2.5, model, proj, VIEW, 0.2, 0.9, ...out)),
    ]);
  });
});

test('unprojects what it projected, in double precision, reading only the matrices of a heap', () => {
  const [model, proj] = ours(() =>
    [() => glTranslatef(0, 0, -30), () => gluPerspective(50, 1, 1, 99)].map(matrixOf),
  ).values;
  const matrices = [model, proj, VIEW].map(heapOf);
  const coordinate = fc.double({ min: -5, max: 5, noNaN: true });
  const roundTrip = fc.property(fc.tuple(coordinate, coordinate, coordinate), (point) => {
    const [, ...window] = resultsOf(3, (...out) => gluProject(...point, ...matrices, ...out));
    const back = [[], [], []];
    gluUnProject(...window, ...matrices, ...back);
    back.forEach(([value], axis) => expect(value).toBeCloseTo(point[axis], 9));
  });
  fc.assert(roundTrip, { seed: 1 });
});

test('names an argument that C could not have passed', () => {
  expect(() => gluProject(0, 0, 0, [1, 2], IDENTITY, VIEW, [], [], [])).toThrow(
    'gluProject: model needs 16 elements, but has 2',
  );
  expect(() => gluUnProject(0, 0, 0, IDENTITY, IDENTITY, VIEW, 0, 0, 0)).toThrow(
    'gluUnProject: objX must be an array, got number',
  );
});
