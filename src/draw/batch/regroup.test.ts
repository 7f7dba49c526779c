import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PLAIN_STATE } from '../../backend/draw-state.js';
import { GL_XOR } from '../../constants/index.js';
import { Batcher } from './batcher.js';

const STATES = [0, 1, 2, 3].map((x) => ({ ...PLAIN_STATE, scissor: [x, 0, 4000, 4000] }));
const XOR = STATES.map((state) => ({ ...state, logicOp: { mode: GL_XOR, writeMask: 0xff } }));

/** Queues a right triangle for each box, and returns the draws, each as the numbers of its boxes and its state. */
function drawsOf(boxes, states = STATES) {
  const draws = [];
  const drawQueue = (queue) => {
    for (const { state, first, count, bounds } of queue.draws) {
      const corners = [...queue.indices.data.subarray(first, first + count)];
      draws.push({ state, bounds, boxes: corners.filter((_, at) => at % 3 === 0).map((vertex) => vertex / 3) });
    }
  };
  const batcher = new Batcher(drawQueue, { vertices: 0, batchEnds: {} }, { enabled: false }, () => undefined);
  const { vertices, indices } = batcher;
  boxes.forEach(({ kind, x, y, side }, slot) => {
    batcher.prepare(states[kind].layout);
    const first = vertices.count;
    for (const corner of [
      [x, y],
      [x + side, y],
      [x, y + side],
    ])
      vertices.data.set([...corner, 0, 1, slot], vertices.extend(1));
    batcher.add(states[kind], [], first, slot, null);
    for (let i = first; i < first + 3; i++) indices.data[indices.length++] = i;
  });
  batcher.flush('test');
  return draws;
}

const overlap = (a, b) => a.x < b.x + b.side && b.x < a.x + a.side && a.y < b.y + b.side && b.y < a.y + a.side;

const place = fc.oneof(fc.integer({ min: -40, max: 100 }), fc.integer({ min: -2000, max: 2000 }));
const side = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 30 }), weight: 20 }, fc.constant(500));
const someBoxes = fc.array(fc.record({ kind: fc.nat(3), x: place, y: place, side }), {
  minLength: 20,
  maxLength: 150,
  size: 'max',
});

test.each([
  ['plain boxes', STATES],
  ['boxes with a logic operation', XOR],
])('%s are each drawn once, in their state, and after each earlier one that they overlap', (_, states) => {
  const holds = fc.property(someBoxes, (boxes) => {
    const draws = drawsOf(boxes, states);
    const order = draws.flatMap((draw) => draw.boxes);
    expect(order.toSorted((a, b) => a - b)).toEqual([...boxes.keys()]);
    for (const draw of draws) for (const at of draw.boxes) expect(draw.state).toBe(states[boxes[at].kind]);
    const swapped = order.flatMap((a, i) => order.slice(i).filter((b) => b < a && overlap(boxes[a], boxes[b])));
    expect(swapped).toEqual([]);
  });
  fc.assert(holds, { seed: 1 });
});

test('a draw with a logic operation has no two boxes that overlap, and its bounds hold them all', () => {
  const holds = fc.property(someBoxes, (all) =>
    drawsOf(all, XOR).every(({ boxes: numbers, bounds: [left, bottom, right, top] }) => {
      const boxes = numbers.map((at) => all[at]);
      const inside = ({ x, y, side }) => x >= left && y >= bottom && x + side <= right && y + side <= top;
      return boxes.every((a, i) => inside(a) && !boxes.slice(0, i).some((b) => overlap(a, b)));
    }),
  );
  fc.assert(holds, { seed: 1 });
});

test('boxes that are apart take one draw for each state', () => {
  const boxes = Array.from({ length: 400 }, (_, i) => ({
    kind: i % 4,
    x: (i % 20) * 32,
    y: 32 * Math.floor(i / 20),
    side: 10,
  }));
  expect(drawsOf(boxes)).toHaveLength(4);
});
