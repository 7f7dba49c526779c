import { expect, test } from 'vitest';
import { expectSameValues } from './testing/mesa.js';
import { readHeaders } from '../../e2e/harness/headers.js';
import { range } from '../../e2e/harness/tools.js';
import * as glu from './index.js';

test('exports the functions and constants of glu.h, and nothing else', () => {
  const { prototypes, constants } = readHeaders('glu.h');
  const arities = [...prototypes].map(([name, { parameters }]) => [name, `${parameters.length} arguments`]);
  const exported = Object.entries(glu).map(([name, value]) => [
    name,
    typeof value === 'function' ? `${value.length} arguments` : value,
  ]);
  expect(Object.fromEntries(exported)).toEqual({ ...constants, ...Object.fromEntries(arities) });
});

test('describes the same error codes as C, and the general ones in the same words', () => {
  const from = (first, count) => range(count).map((offset) => first + offset);
  expectSameValues(() => ({
    general: [0, 1, 0x8031, ...from(0x4ff, 10), ...from(100899, 8)].map((code) => gluErrorString(code)),
    others: from(100000, 400).map((code) => Boolean(gluErrorString(code))),
  }));
});

test('gives its version and extensions', () => {
  expectSameValues(() => [GLU_VERSION, GLU_EXTENSIONS, GL_VERSION].map((name) => gluGetString(name)));
});

test('finds an extension only as a whole word', () => {
  const names = ['GL_a', 'GL_a_b', 'GL_c', 'GL_', 'a_b', 'GL_a_b GL_c'];
  expectSameValues(() =>
    ['GL_a_b GL_c', 'GL_a ', '', null].map((list) => names.map((name) => gluCheckExtension(name, list))),
  );
});

test('refuses an object of the wrong kind, or a deleted one', () => {
  const quadric = gluNewQuadric();
  expect(() => gluBeginSurface(quadric)).toThrow(
    'gluBeginSurface: the first argument must come from gluNewNurbsRenderer',
  );
  expect(() => gluSphere(undefined, 1, 8, 8)).toThrow('must come from gluNewQuadric');
  gluDeleteQuadric(quadric);
  gluDeleteQuadric(null);
  expect(() => gluSphere(quadric, 1, 8, 8)).toThrow('not have been deleted');
  expect(() => gluTessCallback(gluNewTess(), GLU_TESS_END, undefined)).toThrow(
    'must be a function or null, got undefined',
  );
});
