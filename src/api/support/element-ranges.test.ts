import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GL_UNSIGNED_BYTE, GL_UNSIGNED_INT, GL_UNSIGNED_SHORT } from '../../constants/index.js';
import { DATA_TYPES } from '../../util/data-types.js';
import { ClientElements } from './element-ranges.js';

const TYPES = [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT].map((name) => DATA_TYPES[name]);

test('indices and their range are those of the moment, wherever one has changed', () => {
  const edit = fc.record({ fromEnd: fc.oneof(fc.nat(9), fc.nat(512)), value: fc.nat(255) });
  const length = fc.integer({ min: 513, max: 530 });
  const holds = fc.property(
    fc.constantFrom(...TYPES),
    length,
    fc.nat(4),
    fc.array(edit),
    (type, count, skip, edits) => {
      const values = new type.Array(count + skip).fill(100).subarray(skip);
      const client = new ClientElements();
      for (const { fromEnd, value } of edits) {
        client.find(values, type);
        values[count - 1 - fromEnd] = value;
        const { lowest, highest, values: found } = client.find(values, type);
        expect([lowest, highest, found]).toEqual([Math.min(...values), Math.max(...values), values]);
      }
    },
  );
  fc.assert(holds, { seed: 1 });
});

test('the same bytes as another type are other indices', () => {
  const client = new ClientElements();
  const bytes = new Uint8Array(4096).fill(1);
  const highest = TYPES.map((type) => client.find(new type.Array(bytes.buffer, 0, 4096 / type.bytes), type).highest);
  expect(highest).toEqual([0x01, 0x0101, 0x01010101]);
});

test('indices are remembered until the copies would pass their limit', () => {
  const client = new ClientElements();
  const find = (length: number) => client.find(new Uint8Array(length), TYPES[0]);
  const first = find(1000);
  expect(find(1000)).toBe(first);
  for (const length of [3e6, 3e6 + 1, 3e6 + 2]) find(length);
  expect(find(1000)).not.toBe(first);
});
