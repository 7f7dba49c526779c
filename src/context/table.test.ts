import { expect, test } from 'vitest';
import { ADDRESSES, LISTS, SECTIONS } from './table.js';

test('no two rows have the same name', () => {
  const named = Object.values({ ...SECTIONS, ...LISTS }).flatMap((section) =>
    Object.values(section.rows)
      .filter(({ name }) => name)
      .flatMap(() => Array(section.span ?? 1).fill(0)),
  );
  expect(ADDRESSES.size).toBe(named.length);
});
