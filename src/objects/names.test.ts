import { expect, test } from 'vitest';
import { NameTable } from './names.js';

test('names count up from 1, round those that the program chose, and are not given out twice', () => {
  const names = new NameTable();
  names.set(3, 'chosen');
  expect([names.reserve(1), names.reserve(2)]).toEqual([1, 4]);
  names.delete(1);
  expect(names.reserve(1)).toBe(6);
});

test('a range finds the names in use within it, however long it is', () => {
  const names = new NameTable();
  for (const name of [2, 7, 4_000_000_000]) names.set(name, name);
  expect(names.within(3, 2 ** 32)).toEqual([7, 4_000_000_000]);
  expect(names.within(1, 2)).toEqual([2]);
});
