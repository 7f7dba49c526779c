// GL's order of drawing shows only where things overlap. So a small batch may move back to join an earlier one that
// draws alike, if it touches no pixel of those that it passes. Every pixel then sees its fragments in the same order.
import { sameSamplers } from '../../backend/draw-state.js';
import type { Batch, BatchData } from './batch.js';
import { Footprint } from './footprint.js';
import { grid } from './tile-grid.js';

/** With no more batches than this, too few draws can be saved to pay for looking. */
const FEW_BATCHES = 12;
/** Measuring more vertices than this costs more than the draw that it might save. */
const MOST_VERTICES = 128;
/** How many of the groups of its kind a batch looks back over. */
const LOOK_BACK = 16;

/** Makes the first batch of a group draw them all, from new indices at the end of the queue's. */
function join(group: readonly Batch[], { indices, constants }: BatchData): Batch {
  const [joined] = group;
  if (group.length === 1) return joined;
  const start = indices.length;
  for (const { first, count, indexed, slot, slotFlags, endedBy } of group) {
    indices.reserve(count);
    const { data, length: at } = indices;
    for (let i = 0; i < count; i++) data[at + i] = indexed ? data[first + i] : first + i;
    indices.length += count;
    if (joined.state.vertex) joined.slotFlags |= slotFlags | constants.variation(joined.slot, slot);
    joined.endedBy = endedBy;
  }
  joined.first = start;
  joined.count = indices.length - start;
  joined.indexed = true;
  return joined;
}

/** Joins a queue's batches into as few as will draw the same picture. */
export function regroup(batches: Batch[], queue: BatchData): Batch[] {
  if (batches.length <= FEW_BATCHES) return batches;
  const footprint = new Footprint(queue);
  const groups: Batch[][] = [];
  const groupsOf = new Map<object, number[]>();
  // Nothing moves back past a batch that might draw anywhere.
  let barrier = 0;
  grid.clear();
  for (const batch of batches) {
    const { state, samplers, firstVertex, endVertex } = batch;
    const small = !batch.geometry && state.program.mergeable && endVertex - firstVertex <= MOST_VERTICES;
    const movable = small && footprint.measure(state, firstVertex, endVertex, false) && grid.select(footprint.edges);
    if (!movable) {
      barrier = groups.push([batch]);
      continue;
    }
    const earliest = Math.max(barrier, grid.latest());
    const kind = samplers.length ? samplers[0] : state;
    let alike = groupsOf.get(kind);
    if (!alike) groupsOf.set(kind, (alike = []));
    let chosen = groups.length;
    for (let i = alike.length - 1, last = Math.max(0, i - LOOK_BACK); i >= last && alike[i] >= earliest; i--) {
      const [other] = groups[alike[i]];
      if (other.state === state && sameSamplers(other.samplers, samplers)) chosen = alike[i];
    }
    if (chosen < groups.length) groups[chosen].push(batch);
    else alike.push(groups.push([batch]) - 1);
    grid.mark(chosen);
  }
  return groups.map((group) => join(group, queue));
}
