// GL's order of drawing shows only where things overlap. So a small batch may move back to join an earlier one that
// can share its draw, if it touches no pixel of those that it passes. Every pixel then sees its fragments in the same order.
import type { Batch } from '../../backend/draw.js';
import { LARGE_DRAW } from '../../util/limits.js';
import { MATRIX_VARIES } from '../../backend/slot.js';
import { findFootprint, forgetTransform } from './footprint.js';
import type { Queue } from './queue.js';

// Overlap is judged by tiles. The grid repeats across the window, which can only make it see more overlap than there is.
const TILE_SHIFT = 3;
const GRID_SIDE = 128;
/** A batch that covers more pixels than this, with the tiles round its edge, is not worth following tile by tile. */
const LARGEST_AREA = 1 << 16;
/** Past this area, it costs a software GPU less to draw a batch apart than to choose its texture at each fragment. */
const SHARED_AREA = 1 << 11;
/** Far outside any window, and still a whole number of 32 bits. */
const FARTHEST = 2 ** 20;
/** How many of the groups of its kind a batch looks back over. */
const LOOK_BACK = 16;

/** For each tile, the last group that draws in it. */
const grid = new Uint16Array(GRID_SIDE ** 2);
const footprint = new Float64Array(4);

const tileAt = (x: number, y: number): number => (y & (GRID_SIDE - 1)) * GRID_SIDE + (x & (GRID_SIDE - 1));

/** Finds a batch's footprint, and returns its area; or infinity if the batch must stay where it is. */
function measure(batch: Batch, queue: Queue): number {
  // A logic operation's batch reads the framebuffer as it was just before it.
  const known =
    batch.vertexCount <= LARGE_DRAW && !batch.model && !batch.bounds && findFootprint(footprint, batch, queue);
  return known && Math.abs(footprint[0]) + Math.abs(footprint[1]) < FARTHEST
    ? (footprint[2] - footprint[0] + (1 << TILE_SHIFT)) * (footprint[3] - footprint[1] + (1 << TILE_SHIFT))
    : Infinity;
}

/** Makes the first batch of a group draw them all, from new indices at the end of the queue's. */
function join(group: readonly Batch[], { indices, palette }: Queue): Batch {
  const [joined] = group;
  if (group.length === 1) return joined;
  const start = indices.length;
  const changes = palette.allChanges & (joined.pipeline.vertex?.lighting ? ~0 : MATRIX_VARIES);
  for (const { first, count, indexed, slot, traits, members, endedBy } of group) {
    indices.reserve(count);
    const { data, length: at } = indices;
    for (let i = 0; i < count; i++) data[at + i] = indexed ? data[first + i] : first + i;
    indices.length += count;
    joined.traits |= traits | (slot === joined.slot ? 0 : changes);
    joined.members |= members;
    joined.endedBy = endedBy;
  }
  joined.first = start;
  joined.count = indices.length - start;
  joined.indexed = true;
  return joined;
}

/** The queue's batches, joined into as few as will draw the same picture. */
export function regroup(queue: Queue): Batch[] {
  const groups: Batch[][] = [];
  const groupsOf = new Map<object, number[]>();
  // Nothing moves back past a batch that might draw anywhere.
  let barrier = 0;
  grid.fill(0);
  forgetTransform();
  for (const batch of queue.batches) {
    const area = measure(batch, queue);
    if (!(area < LARGEST_AREA)) {
      barrier = groups.push([batch]);
      continue;
    }
    const left = Math.floor(footprint[0]) >> TILE_SHIFT;
    const bottom = Math.floor(footprint[1]) >> TILE_SHIFT;
    const right = Math.floor(footprint[2]) >> TILE_SHIFT;
    const top = Math.floor(footprint[3]) >> TILE_SHIFT;
    let earliest = barrier;
    for (let y = bottom; y <= top; y++)
      for (let x = left; x <= right; x++) earliest = Math.max(earliest, grid[tileAt(x, y)]);

    const kind = area > SHARED_AREA && batch.family.length > 1 ? batch.pipeline : batch.family;
    let alike = groupsOf.get(kind);
    if (!alike) groupsOf.set(kind, (alike = []));
    let chosen = groups.length;
    for (let i = alike.length - 1, last = Math.max(0, i - LOOK_BACK); i >= last && alike[i] >= earliest; i--)
      chosen = alike[i];
    if (chosen < groups.length) groups[chosen].push(batch);
    else alike.push(groups.push([batch]) - 1);
    for (let y = bottom; y <= top; y++) for (let x = left; x <= right; x++) grid[tileAt(x, y)] = chosen;
  }
  return groups.map((group) => join(group, queue));
}
