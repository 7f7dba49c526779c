import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PLAIN_PIPELINE } from '../../backend/draw-state.js';
import { Batcher } from './batcher.js';

const PIPELINES = [0, 1, 2, 3].map((x) => ({ ...PLAIN_PIPELINE, scissor: [x, 0, 4000, 4000] }));

/** Queues a right triangle for each box, and returns the draws, each as the numbers of its boxes and its pipeline. */
function drawsOf(boxes) {
  const draws = [];
  const drawQueue = ({ batches, indices }) => {
    for (const { pipeline, first, count } of batches) {
      const corners = [...indices.data.subarray(first, first + count)];
      draws.push({ pipeline, boxes: corners.filter((_, at) => at % 3 === 0).map((vertex) => vertex / 3) });
    }
  };
  const batcher = new Batcher(drawQueue, { vertices: 0, batchEnds: {} }, () => undefined);
  const { vertices, indices } = batcher;
  for (const { kind, x, y, side } of boxes) {
    batcher.batchFor(batcher.families.memberFor(PIPELINES[kind]));
    for (const corner of [
      [x, y],
      [x + side, y],
      [x, y + side],
    ]) {
      indices.data[indices.length++] = vertices.count;
      vertices.data.set(corner, vertices.extend(1));
    }
  }
  batcher.flush('test');
  return draws;
}

const overlap = (a, b) => a.x < b.x + b.side && b.x < a.x + a.side && a.y < b.y + b.side && b.y < a.y + a.side;

test('every box is drawn once, with its pipeline, and after each earlier one that it overlaps', () => {
  const place = fc.oneof(fc.integer({ min: -40, max: 100 }), fc.integer({ min: -2000, max: 2000 }));
  const side = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 30 }), weight: 20 }, fc.constant(500));
  const box = fc.record({ kind: fc.nat(3), x: place, y: place, side });
  const holds = fc.property(fc.array(box, { minLength: 20, maxLength: 150, size: 'max' }), (boxes) => {
    const draws = drawsOf(boxes);
    const order = draws.flatMap((draw) => draw.boxes);
    expect(order.toSorted((a, b) => a - b)).toEqual([...boxes.keys()]);
    for (const draw of draws) for (const at of draw.boxes) expect(draw.pipeline).toBe(PIPELINES[boxes[at].kind]);
    const swapped = order.flatMap((a, i) => order.slice(i).filter((b) => b < a && overlap(boxes[a], boxes[b])));
    expect(swapped).toEqual([]);
  });
  fc.assert(holds, { seed: 1 });
});

test('boxes that are apart take one draw for each pipeline', () => {
  const boxes = Array.from({ length: 400 }, (_, i) => ({
    kind: i % 4,
    x: (i % 20) * 32,
    y: 32 * Math.floor(i / 20),
    side: 10,
  }));
  expect(drawsOf(boxes)).toHaveLength(4);
});
