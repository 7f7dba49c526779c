import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interner } from './interner.js';

const number = fc.constantFrom(0, 1, 2, 0.5, NaN, 1e30);
const value = fc.record(
  {
    on: fc.boolean(),
    list: fc.array(number, { maxLength: 2 }),
    inner: fc.option(fc.record({ number }, { noNullPrototype: true })),
    name: fc.constantFrom('a', 'b'),
  },
  { noNullPrototype: true },
);

test('two values are one object if, and only if, they are equal', () => {
  const interner = new Interner();
  const text = (data) => JSON.stringify(data, (_, part) => (typeof part === 'number' ? String(part) : part));
  const holds = fc.property(fc.array(value, { minLength: 50 }), (values) => {
    const interned = values.map((data) => interner.intern(data).value);
    expect(interned).toEqual(values);
    expect(new Set(interned).size).toBe(new Set(values.map(text)).size);
  });
  fc.assert(holds, { seed: 1 });
});

test('what it gives does not change with what it was given', () => {
  const given = { inner: { list: [1] } };
  const { value } = new Interner().intern(given);
  given.inner.list[0] = 2;
  expect(value).toEqual({ inner: { list: [1] } });
});

test('a value that is in use outlasts any number of others', () => {
  const interner = new Interner();
  const kept = interner.intern({ at: -1 });
  const forgotten = interner.intern({ at: -2 });
  for (let at = 0; at < 20_000; at++) {
    interner.intern({ at });
    if (at % 1000 === 0) expect(interner.intern({ at: -1 })).toBe(kept);
  }
  expect(interner.intern({ at: -2 })).not.toBe(forgotten);
});
