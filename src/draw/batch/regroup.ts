// GL's order of drawing shows only where things overlap. So a small batch may move back to join an earlier one that
// draws alike, if it touches no pixel of those that it passes. Every pixel then sees its fragments in the same order.
import { sameSamplers } from '../../backend/draw-state.js';
import { sameData } from '../../util/numbers.js';
import type { Batch, BatchData } from './batch.js';
import { Footprint } from './footprint.js';
import { grid } from './tile-grid.js';

/** Where no more draws than this could be saved, looking does not pay. */
const FEW_BATCHES = 8;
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

/** Most batches that draw alike have this in common, and few others. */
const kindOf = ({ state, samplers }: Batch): object => (samplers.length ? samplers[0] : state);

const drawAlike = (a: Batch, b: Batch): boolean =>
  a.state === b.state && sameSamplers(a.samplers, b.samplers) && sameData(a.scissor, b.scissor);

/** Whether a batch's scissor box leaves all of its footprint alone. */
function isInsideScissor({ state, scissor: box }: Batch, edges: Float64Array): boolean {
  // Without multisampling, a pixel is drawn only where its centre is.
  const slack = state.multisample ? 0 : 0.4;
  const inside = (axis: number): boolean =>
    box !== null && edges[axis] + slack >= box[axis] && edges[axis + 2] - slack <= box[axis] + box[axis + 2];
  return inside(0) && inside(1);
}

function isSmall({ geometry, state, firstVertex, endVertex }: Batch): boolean {
  return !geometry && state.program.mergeable && endVertex - firstVertex <= MOST_VERTICES;
}

/** Sorts a run of small batches into groups. */
function groupsOf(batches: readonly Batch[], footprint: Footprint): Batch[][] {
  const groups: Batch[][] = [];
  const byKind = new Map<object, number[]>();
  // Nothing moves back past a batch that might draw anywhere.
  let barrier = 0;
  grid.clear();
  for (const batch of batches) {
    if (!footprint.measure(batch.state, batch.firstVertex, batch.endVertex, false) || !grid.select(footprint.edges)) {
      barrier = groups.push([batch]);
      continue;
    }
    if (batch.scissor && isInsideScissor(batch, footprint.edges)) batch.scissor = null;
    const earliest = Math.max(barrier, grid.latest());
    let alike = byKind.get(kindOf(batch));
    if (!alike) byKind.set(kindOf(batch), (alike = []));
    let chosen = groups.length;
    for (let i = alike.length - 1, last = Math.max(0, i - LOOK_BACK); i >= last && alike[i] >= earliest; i--)
      if (drawAlike(groups[alike[i]][0], batch)) chosen = alike[i];
    if (chosen < groups.length) groups[chosen].push(batch);
    else alike.push(groups.push([batch]) - 1);
    grid.mark(chosen);
  }
  return groups;
}

/** Joins a queue's batches into as few as will draw the same picture. */
export function regroup(batches: readonly Batch[], queue: BatchData): Batch[] {
  const footprint = new Footprint(queue);
  const joined: Batch[] = [];
  for (let start = 0, end = 0; start < batches.length; start = ++end) {
    while (end < batches.length && isSmall(batches[end])) end++;
    const run = end - start > FEW_BATCHES ? batches.slice(start, end) : null;
    if (run && run.length - new Set(run.map(kindOf)).size > FEW_BATCHES)
      for (const group of groupsOf(run, footprint)) joined.push(join(group, queue));
    else for (let i = start; i < end; i++) joined.push(batches[i]);
    if (end < batches.length) joined.push(batches[end]);
  }
  return joined;
}
