// Both GLUTs draw on Mesa here, so any difference is GLUT's own.
import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import { firstDifference, freeglut, gl, openWindow, primitivesOf } from '../testing/freeglut.js';
import * as polyhedra from './polyhedra.js';
import * as round from './round.js';
import * as teapot from './teapot.js';

vi.mock('../../index.js', async () => (await import('../testing/freeglut.js')).gl);
beforeAll(openWindow);

const shapes = { ...polyhedra, ...round, ...teapot };

/** Checks positions, normals and texture coordinates, and their order. Returns the number of primitives. */
function expectSameAsFreeglut(name, args) {
  let count;
  for (const normals of [false, true]) {
    const [ours, theirs] = [shapes, freeglut].map((glut) => primitivesOf(() => glut[name](...args), { normals }));
    expect(firstDifference(ours, theirs), `${name}(${args})`).toBeNull();
    count = theirs.length;
  }
  return count;
}

const solidAndWire = (cases) =>
  cases.flatMap(([shape, ...rest]) => ['Solid', 'Wire'].map((style) => [`glut${style}${shape}`, ...rest]));

test.each(
  solidAndWire([
    ['Cube', [1.5]],
    ['Cube', [-2]],
    ['Tetrahedron', []],
    ['Octahedron', []],
    ['Dodecahedron', []],
    ['Icosahedron', []],
    ['Sphere', [2, 20, 16]],
    ['Cone', [1, 3, 15, 5]],
    ['Torus', [0.5, 2, 9, 14]],
    ['Teapot', [1]],
    ['Teapot', [2.5]],
  ]),
)('%s(%j) sends what freeglut sends', (name, args) => {
  expect(expectSameAsFreeglut(name, args)).toBeGreaterThan(0);
});

const length = fc
  .integer({ min: -30, max: 30 })
  .filter(Boolean)
  .map((tenths) => tenths / 10);
const divisions = fc.integer({ min: 0, max: 12 });

test.each(
  solidAndWire([
    ['Sphere', [length]],
    ['Cone', [length, length]],
    ['Torus', [length, length]],
  ]),
)('%s agrees with freeglut for any size and divisions', (name, lengths) => {
  const agrees = (args) => void expectSameAsFreeglut(name, args);
  fc.assert(fc.property(fc.tuple(...lengths, divisions, divisions), agrees), { seed: 1, numRuns: 60 });
});

test('the comparison sees normals and texture coordinates', () => {
  const firstVertex = (draw, options) =>
    primitivesOf(draw, options)[0][0].map((value) => Math.round(value * 100) / 100);
  expect(firstVertex(() => freeglut.glutSolidCube(4), { normals: true })).toEqual([2, 2, 2, 0, 0, 1]);
  expect(primitivesOf(() => freeglut.glutSolidTeapot(1))[0][1][3]).toBeCloseTo(1 / 7);
});

test('fractions of a division are dropped, as in C', () => {
  expect(primitivesOf(() => shapes.glutSolidSphere(1, 5.9, 4.5))).toEqual(
    primitivesOf(() => shapes.glutSolidSphere(1, 5, 4)),
  );
});

test('bad arguments are refused by name, before anything is drawn', () => {
  expect(() => shapes.glutSolidSphere(1, 20)).toThrow('glutSolidSphere: stacks must be a number, got undefined');
  expect(() => shapes.glutWireTorus(1, 2, 1e9, 3)).toThrow(
    'glutWireTorus: the number of divisions must be at most 4096',
  );
  expect(() => shapes.glutSolidCone(1, 2, NaN, 3)).toThrow('got NaN');
  expect(() => shapes.glutSolidTeapot()).toThrow('glutSolidTeapot: size must be a number');
  expect(gl.glGetError()).toBe(gl.GL_NO_ERROR);
});
