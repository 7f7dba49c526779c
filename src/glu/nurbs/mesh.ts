// Covers a patch's unit square with cells: a grid, and a ring of triangles that joins it to the patch's edges.
import { times } from './bezier.js';
import type { Steps } from './sampling.js';

export type UV = [u: number, v: number];
/** Anticlockwise corners: three of a triangle, or four of a rectangle from its lower left. */
export type Cell = UV[];

export const UNIT_SQUARE: Cell = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The point `step / steps` of the way from `from` to `to`. It is the same from either end. */
export function between(from: UV, to: UV, step: number, steps: number): UV {
  const along = (c: number): number =>
    from[c] === to[c] ? from[c] : (from[c] * (steps - step) + to[c] * step) / steps;
  return [along(0), along(1)];
}

/** A fine grid is made about this many cells at a time. */
const BAND_CELLS = 4096;

/**
 * A patch's cells, in bands of whole rows. Rectangles that are side by side come one after the other, and share the
 * objects of their corners.
 */
export function* bandsOf({ u, v, sides }: Steps): Generator<Cell[]> {
  const inset = sides.every((steps, side) => steps === (side % 2 ? v : u)) ? 0 : 1;
  const rowAt = (j: number): UV[] => times(u + 1 - 2 * inset, (i) => [(i + inset) / u, j / v]);
  const columnAt = (i: number): UV[] => times(v + 1 - 2 * inset, (j) => [i / u, (j + inset) / v]);
  let cells: Cell[] = [];
  let below = rowAt(inset);
  for (let j = inset + 1; j <= v - inset; j++) {
    if (cells.length >= BAND_CELLS) {
      yield cells;
      cells = [];
    }
    const above = rowAt(j);
    for (let i = 1; i < above.length; i++) cells.push([below[i - 1], below[i], above[i], above[i - 1]]);
    below = above;
  }
  if (inset) {
    const borders = [rowAt(1), columnAt(u - 1), rowAt(v - 1).reverse(), columnAt(1).reverse()];
    for (const [side, steps] of sides.entries()) {
      const edge = times(steps + 1, (step) => between(UNIT_SQUARE[side], UNIT_SQUARE[(side + 1) % 4], step, steps));
      zip(edge, borders[side], cells);
    }
  }
  yield cells;
}

/** Adds the triangles between an edge and the grid's border to its left, which is a step short at each end. */
function zip(edge: UV[], border: UV[], cells: Cell[]): void {
  for (let i = 0, j = 0; i < edge.length - 1 || j < border.length - 1;) {
    // Take the step whose middle comes first.
    const edgeFirst = j === border.length - 1 || (i + 0.5) / (edge.length - 1) < (j + 1.5) / (border.length + 1);
    if (edgeFirst) cells.push([edge[i], edge[++i], border[j]]);
    else cells.push([border[j], edge[i], border[++j]]);
  }
}
