import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Switches } from './switches.js';

test('two states have the same key if, and only if, their switches are the same', () => {
  const change = fc.tuple(fc.nat(5), fc.oneof(fc.nat(3), fc.nat(3), fc.nat(3), fc.integer()));
  const holds = fc.property(fc.array(change, { maxLength: 200, size: 'max' }), (changes) => {
    const switches = new Switches();
    const values = [0, 0, 0, 0, 0, 0];
    const [byKey, byValues] = [new Map(), new Map()];
    for (const [id, value] of changes) {
      if (values[id] === value) continue;
      if (!switches.flip(id, values[id], value)) for (const known of [byKey, byValues]) known.clear();
      values[id] = value;
      expect(byKey.get(switches.key) ?? values.join()).toBe(values.join());
      expect(byValues.get(values.join()) ?? switches.key).toBe(switches.key);
      byKey.set(switches.key, values.join());
      byValues.set(values.join(), switches.key);
    }
  });
  fc.assert(holds, { seed: 1 });
});

test('the key goes on for as long as the same few switches change', () => {
  const switches = new Switches();
  for (let name = 0; name < 5000; name++) expect(switches.flip(3, name, name + 1)).toBe(true);
});
