import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assembleNaturally } from '../../software/assembly.js';
import { IndexList } from '../../util/growable.js';
import { Queue } from './queue.js';

/** Queues some blocks, of which a `foreign` one writes its indices as shapes and meshes do, and empties the queue. */
function frameOf(queue, blocks) {
  const fresh = new IndexList(16);
  let first = 0;
  for (const { mode, count, foreign } of blocks) {
    if (foreign) assembleNaturally(queue.indices, mode, first, count);
    else queue.assemble(mode, first, count);
    assembleNaturally(fresh, mode, first, count);
    first += count;
  }
  const [indices, expected] = [queue.indices, fresh].map(({ data, length }) => [...data.subarray(0, length)]);
  const reused = queue.reusedIndices === indices.length;
  queue.clear();
  return { indices, expected, reused };
}

test('a queue has the indices of its own blocks, whatever the queues before it had', () => {
  const block = fc.record({
    mode: fc.constantFrom(4, 5, 7),
    count: fc.constantFrom(0, 3, 4),
    foreign: fc.nat(4).map((n) => !n),
  });
  const frames = fc
    .array(fc.array(block, { maxLength: 4 }), { minLength: 1, maxLength: 3 })
    .chain((parts) => fc.array(fc.array(fc.constantFrom(...parts), { maxLength: 2 }), { minLength: 8 }));
  const holds = fc.property(frames, (all) => {
    const queue = new Queue();
    let last = [];
    for (const parts of all) {
      const { indices, expected, reused } = frameOf(queue, parts.flat());
      expect(indices).toEqual(expected);
      if (reused) expect(indices).toEqual(last.slice(0, indices.length));
      last = indices;
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});

test('a queue with the blocks of the last reuses every index', () => {
  const queue = new Queue();
  const blocks = Array.from({ length: 2000 }, (_, at) => ({ mode: 1 + (at % 9), count: 4 + (at % 20) }));
  expect([0, 1].map(() => frameOf(queue, blocks).reused)).toEqual([false, true]);
});
