// A logic operation reads a copy of the framebuffer made before its draw, so no pixel may be drawn twice within one.
// Such a batch is split into layers: each primitive goes in the first layer after all those that it may touch.
import type { Primitive } from '../../backend/draw-state.js';
import { SLOT_OFFSET } from '../../util/attributes.js';
import { Batch, type BatchData } from './batch.js';
import { Footprint } from './footprint.js';
import { logicOpAsBlending } from './logic-blending.js';
import { grid } from './tile-grid.js';

const CORNERS: Readonly<Record<Primitive, number>> = { points: 1, lines: 2, triangles: 3, shapes: 3 };

interface Layer {
  readonly indices: number[];
  /** Null if it might draw anywhere. */
  readonly bounds: number[] | null;
}

/** Where the primitive that starts at an index ends. A shape's triangles count as one, and have the same slot. */
function endOfPrimitive({ state, first, count }: Batch, start: number, { vertices, indices }: BatchData): number {
  const slotAt = (index: number): number => vertices.data[indices.data[index] * state.layout.stride + SLOT_OFFSET];
  let end = start + CORNERS[state.primitive];
  while (state.primitive === 'shapes' && end < first + count && slotAt(end) === slotAt(start)) end += 3;
  return end;
}

function findLayers(batch: Batch, queue: BatchData, footprint: Footprint): Layer[] {
  const { state, indexed, first, count } = batch;
  const { edges } = footprint;
  const layers: Layer[] = [];
  let barrier = 0;
  grid.clear();
  for (let start = first, end; start < first + count; start = end) {
    end = endOfPrimitive(batch, start, queue);
    const known = footprint.measure(state, start, end, indexed);
    const small = known && grid.select(edges);
    const place = small ? Math.max(barrier, grid.latest() + 1) : layers.length;
    if (small) grid.mark(place);
    else barrier = place + 1;
    const { indices, bounds } = (layers[place] ??= { indices: [], bounds: known ? [...edges] : null });
    for (let i = start; i < end; i++) indices.push(indexed ? queue.indices.data[i] : i);
    bounds?.forEach((edge, i) => (bounds[i] = (i < 2 ? Math.min : Math.max)(edge, edges[i])));
  }
  return layers;
}

function splitIntoLayers(batch: Batch, queue: BatchData, footprint: Footprint): Batch[] {
  const { indices } = queue;
  return findLayers(batch, queue, footprint).map((layer, i, all) => {
    const part = new Batch(batch.state, batch.samplers, null, batch.firstVertex, batch.slot);
    part.indexed = true;
    part.first = indices.length;
    part.count = layer.indices.length;
    part.scissor = batch.scissor;
    part.slotFlags = batch.slotFlags;
    part.bounds = layer.bounds;
    part.endedBy = i === all.length - 1 ? batch.endedBy : 'logicOp';
    indices.reserve(part.count);
    indices.data.set(layer.indices, part.first);
    indices.length += part.count;
    return part;
  });
}

/** Splits the batches that need a copy of the framebuffer, and gives them and those of an occlusion query their bounds. */
export function separateOverlaps(batches: Batch[], queue: BatchData): Batch[] {
  if (!batches.some(({ state }) => state.logicOp !== null || state.query)) return batches;
  const footprint = new Footprint(queue);
  return batches.flatMap((batch) => {
    batch.state = logicOpAsBlending(batch, queue) ?? batch.state;
    const { state, geometry, first, count, indexed } = batch;
    if (state.logicOp) return splitIntoLayers(batch, queue, footprint);
    if (state.query && !geometry && footprint.measure(state, first, first + count, indexed))
      batch.bounds = [...footprint.edges];
    return batch;
  });
}
