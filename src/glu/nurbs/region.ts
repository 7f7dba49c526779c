// Parts of a surface's domain, as closed loops that have the part on their left.
import { GLU_TESS_WINDING_ABS_GEQ_TWO, GLU_TESS_WINDING_POSITIVE } from '../constants.js';
import { sweep, type Corner } from '../tess/sweep.js';
import { times } from './bezier.js';
import type { Cell, UV } from './mesh.js';

export type Region = UV[][];

/** How far beyond a cell a trim still counts as touching it. A touched cell takes the trim's vertices: no cracks. */
export const MARGIN = 1e-6;

export function areaOf(region: Region): number {
  let twice = 0;
  for (const loop of region) {
    for (let i = 2; i < loop.length; i++) {
      const [[u0, v0], [u1, v1], [u2, v2]] = [loop[0], loop[i - 1], loop[i]];
      twice += (u1 - u0) * (v2 - v0) - (u2 - u0) * (v1 - v0);
    }
  }
  return twice / 2;
}

function sweepRegion(region: Region, windingRule: number, boundaryOnly: boolean): Region {
  const contours = region.map((loop) => loop.map(([u, v]): Corner<true> => ({ coords: [u, v, 0], data: true })));
  const primitives = sweep(contours, { windingRule, boundaryOnly, normal: [0, 0, 1], combine: () => true }) ?? [];
  return primitives.map(({ corners }) => corners.map(({ coords: [u, v] }) => [u, v]));
}

/** What loops enclose, as loops that neither cross nor enclose anything twice. */
export function untangle(loops: Region): Region {
  return sweepRegion(loops, GLU_TESS_WINDING_POSITIVE, true);
}

/** The outline of what is both in `region` and in `cell`. */
export function intersect(region: Region, cell: Cell): Region {
  return sweepRegion([...region, cell], GLU_TESS_WINDING_ABS_GEQ_TWO, true);
}

/** The part of a loop on one side of a line. What was beyond the line is laid along it, so windings are kept. */
function clipLoop(loop: UV[], axis: number, limit: number, side: number): UV[] {
  const kept: UV[] = [];
  let from = loop[loop.length - 1];
  for (const to of loop) {
    const inside = side * to[axis] >= side * limit;
    if (inside !== side * from[axis] >= side * limit) {
      const other = from[1 - axis] + ((limit - from[axis]) / (to[axis] - from[axis])) * (to[1 - axis] - from[1 - axis]);
      kept.push(axis === 0 ? [limit, other] : [other, limit]);
    }
    if (inside) kept.push(to);
    from = to;
  }
  return kept;
}

export function clip(region: Region, low: UV, high: UV): Region {
  const clipAxis = (loop: UV[], axis: number): UV[] =>
    clipLoop(clipLoop(loop, axis, low[axis], 1), axis, high[axis], -1);
  return region.map((loop) => clipAxis(clipAxis(loop, 1), 0)).filter((loop) => loop.length > 2);
}

/** The cells that are wholly in `region`, and triangles for the part of each other cell that is. */
export function trimCells(cells: Cell[], region: Region): Cell[] {
  const kept: Cell[] = [];
  // Cells that are close in the list are close in the patch, so halving the list soon leaves few edges to look at.
  const visit = (start: number, end: number, wider: Region): void => {
    const [low, high] = boundsOf(cells, start, end);
    const near = clip(wider, low, high);
    const covered = areaOf(near) / ((high[0] - low[0]) * (high[1] - low[1]));
    if (covered < 1e-12) return;
    if (covered > 1 - 1e-12) {
      for (let i = start; i < end; i++) kept.push(cells[i]);
    } else if (end - start > 1) {
      visit(start, (start + end) >> 1, near);
      visit((start + end) >> 1, end, near);
    } else {
      for (const corners of sweepRegion([...near, cells[start]], GLU_TESS_WINDING_ABS_GEQ_TWO, false)) {
        for (const triangle of times(corners.length / 3, (i) => corners.slice(3 * i, 3 * i + 3))) kept.push(triangle);
      }
    }
  };
  visit(0, cells.length, region);
  return kept;
}

function boundsOf(cells: Cell[], start: number, end: number): [UV, UV] {
  const low: UV = [Infinity, Infinity];
  const high: UV = [-Infinity, -Infinity];
  for (let i = start; i < end; i++) {
    for (const corner of cells[i]) {
      for (let axis = 0; axis < 2; axis++) {
        low[axis] = Math.min(low[axis], corner[axis] - MARGIN);
        high[axis] = Math.max(high[axis], corner[axis] + MARGIN);
      }
    }
  }
  return [low, high];
}
