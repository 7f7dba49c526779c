import { expect, test } from 'vitest';
import * as C from '../constants/index.js';
import { assembleBlock } from './assembly.js';
import { IndexList } from '../util/growable.js';

function indices(mode, count, assembly = 'natural') {
  const list = new IndexList(4);
  assembleBlock(list, assembly, C[mode], 0, count, null);
  return [...list.data.subarray(0, list.length)].join('');
}

// Each primitive ends with the vertex that table 2.12 of the specification has colour it.
test.each([
  ['GL_LINES', 5, '01 23'],
  ['GL_LINE_STRIP', 3, '01 12'],
  ['GL_LINE_LOOP', 3, '01 12 20'],
  ['GL_LINE_LOOP', 1, ''],
  ['GL_TRIANGLES', 5, '012'],
  ['GL_TRIANGLE_STRIP', 5, '012 213 234'],
  ['GL_TRIANGLE_FAN', 4, '012 023'],
  ['GL_QUADS', 7, '013 123'],
  ['GL_QUAD_STRIP', 7, '203 013 425 235'],
  ['GL_POLYGON', 4, '120 230'],
  ['GL_POLYGON', 2, ''],
])('%s of %i vertices', (mode, count, expected) => {
  expect(indices(mode, count)).toBe(expected.replaceAll(' ', ''));
});

test('by the first-vertex rule, triangles are turned and keep their winding', () => {
  expect(indices('GL_QUADS', 4, 'firstVertex')).toBe('301312');
});

test('an outline has no diagonal', () => {
  expect(indices('GL_QUADS', 4, 'outline')).toBe('01122330');
});
