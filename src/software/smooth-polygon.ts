import { SHAPE_KINDS } from '../backend/draw-state.js';
import { range, type Vector } from '../util/numbers.js';
import { bandsOf, describeBands } from './polygon-bands.js';
import { CLIP_AT, type Records, WINDOW_AT } from './transformed-vertices.js';
import type { ShapeSink } from './shape-sink.js';

/** For each quadrant, anticlockwise from the upper right, the corner of a pixel that lies furthest that way. */
const PIXEL_CORNERS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** Half a pixel, and a little for the GPU's own rounding. */
const REACH = 0.5625;

/** Adds a record with the values that a triangle's plane has at (x, y), or gives `fallback` where it has none. */
function extrapolate(records: Records, triangle: Vector, x: number, y: number, fallback: number): number {
  const offset = (corner: number, axis: number): number =>
    records.data[triangle[corner % 3] + WINDOW_AT + axis] - (axis ? y : x);
  const areas = range(3).map((i) => offset(i + 1, 0) * offset(i + 2, 1) - offset(i + 2, 0) * offset(i + 1, 1));
  const area = areas[0] + areas[1] + areas[2];
  const weights = areas.map((part, i) => part / area / records.data[triangle[i] + CLIP_AT + 3]);
  const total = weights[0] + weights[1] + weights[2];
  // A sliver's plane is too steep to follow past its edges.
  if (!(total > 0) || areas.some((part) => Math.abs(part / area) > 8)) return fallback;
  const record = records.add(1);
  for (let i = 0; i < records.stride; i++) {
    records.data[record + i] =
      weights.reduce((sum, weight, k) => sum + weight * records.data[triangle[k] + i], 0) / total;
  }
  records.project(record);
  return record;
}

/**
 * Draws an antialiased polygon. Its edges go into the slot, for the shader to measure each pixel against, and its
 * outline is the polygon grown by a pixel's square, so that it reaches every pixel that it touches. It draws nothing and
 * returns false if the polygon is far from convex.
 */
export function drawSmoothPolygon(writer: ShapeSink, records: Records, corners: Vector): boolean {
  const at = (ring: Vector, i: number, axis: number): number => records.snapped(ring[i % ring.length], axis);
  const area = corners.reduce(
    (sum, _, i) => sum + at(corners, i, 0) * at(corners, i + 1, 1) - at(corners, i + 1, 0) * at(corners, i, 1),
    0,
  );
  const turning = area < 0 ? corners.slice().reverse() : corners;
  const ring = turning.filter(
    (_, i) => at(turning, i, 0) !== at(turning, i + 1, 0) || at(turning, i, 1) !== at(turning, i + 1, 1),
  );
  if (!area) return true;
  const [xs, ys] = [0, 1].map((axis) => ring.map((corner) => records.snapped(corner, axis)));
  const bands = bandsOf(xs);
  if (!bands) return false;
  writer.beginSmooth(writer.shapeState, SHAPE_KINDS.smoothPolygon);
  writer.describe(SHAPE_KINDS.smoothPolygon, 0, 0, 0);
  describeBands(writer, bands, xs, ys);

  /** The quadrant that the outward normal of the edge from corner `i` points into. */
  const quadrant = (i: number): number => {
    const right = at(ring, i + 1, 1) > at(ring, i, 1);
    const up = at(ring, i + 1, 0) < at(ring, i, 0);
    return up ? (right ? 0 : 1) : right ? 3 : 2;
  };
  for (let i = 1; i <= ring.length; i++) {
    const neighbours = [i - 1, i, i + 1].map((k) => ring[k % ring.length]);
    const last = quadrant(i);
    for (let q = quadrant(i - 1), done = false; !done; done = q === last, q = (q + 1) % 4) {
      const x = at(ring, i, 0) + REACH * PIXEL_CORNERS[q][0];
      const y = at(ring, i, 1) + REACH * PIXEL_CORNERS[q][1];
      const record = extrapolate(records, neighbours, x, y, neighbours[1]);
      writer.corner(x, y, records, record);
    }
  }
  writer.end();
  return true;
}
