import { SHAPE_KINDS } from '../backend/draw-state.js';
import { SUBPIXEL_STEPS } from '../util/limits.js';
import { range, type Vector } from '../util/numbers.js';
import { bandsOf, describeBands } from './polygon-bands.js';
import { CLIP_AT, type TransformedVertices, WINDOW_AT } from './transformed-vertices.js';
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
/** Every GPU places vertices to this many steps of a pixel, or to a multiple of it. */
const GRID = 16;
/** In pixels. */
const SHORT_EDGE = 2;

/** Adds a vertex with the values that a triangle's plane has at (x, y), or gives `fallback` where it has none. */
function extrapolate(
  transformed: TransformedVertices,
  triangle: Vector,
  x: number,
  y: number,
  fallback: number,
): number {
  const offset = (corner: number, axis: number): number =>
    transformed.data[triangle[corner % 3] + WINDOW_AT + axis] - (axis ? y : x);
  const areas = range(3).map((i) => offset(i + 1, 0) * offset(i + 2, 1) - offset(i + 2, 0) * offset(i + 1, 1));
  const area = areas[0] + areas[1] + areas[2];
  const weights = areas.map((part, i) => part / area / transformed.data[triangle[i] + CLIP_AT + 3]);
  const total = weights[0] + weights[1] + weights[2];
  // A sliver's plane is too steep to follow past its edges.
  if (!(total > 0) || areas.some((part) => Math.abs(part / area) > 8)) return fallback;
  const vertex = transformed.add(1);
  for (let i = 0; i < transformed.stride; i++) {
    transformed.data[vertex + i] =
      weights.reduce((sum, weight, k) => sum + weight * transformed.data[triangle[k] + i], 0) / total;
  }
  transformed.project(vertex);
  return vertex;
}

/** A corner of a polygon's outline. */
interface Corner {
  readonly x: number;
  readonly y: number;
  readonly vertex: number;
}

/** Whether rounding has made a dent of `b`, or a second copy of `a`, so near another corner that its colour cannot show. */
function isDent(a: Corner, b: Corner, c: Corner): boolean {
  const before = Math.abs(b.x - a.x) + Math.abs(b.y - a.y);
  const after = Math.abs(c.x - b.x) + Math.abs(c.y - b.y);
  return Math.min(before, after) < SHORT_EDGE && (b.x - a.x) * (c.y - b.y) <= (b.y - a.y) * (c.x - b.x);
}

/** An anticlockwise polygon's corners on the GPU's grid, less any dents, over which a fan of triangles would fold. */
function outlineOf(transformed: TransformedVertices, ring: Vector, steps: number): Corner[] {
  const onGrid = (vertex: number, axis: number): number =>
    Math.round(transformed.snapped(vertex, axis) * steps) / steps;
  const outline: Corner[] = [];
  for (const vertex of ring) {
    const corner = { x: onGrid(vertex, 0), y: onGrid(vertex, 1), vertex };
    while (outline.length > 1 && isDent(outline[outline.length - 2], outline[outline.length - 1], corner))
      outline.pop();
    outline.push(corner);
  }
  while (outline.length > 2) {
    const last = outline.length - 1;
    if (isDent(outline[last - 1], outline[last], outline[0])) outline.pop();
    else if (isDent(outline[last], outline[0], outline[1])) outline.shift();
    else break;
  }
  // A polygon that the grid flattens keeps its own corners.
  return outline.length > 2 || steps === SUBPIXEL_STEPS ? outline : outlineOf(transformed, ring, SUBPIXEL_STEPS);
}

/** The quadrant that the outward normal of an edge points into. */
function quadrantOf(from: Corner, to: Corner): number {
  const right = to.y > from.y;
  return to.x < from.x ? (right ? 0 : 1) : right ? 3 : 2;
}

/** Adds the corners of a polygon that has been grown by a pixel's square, so that it reaches every pixel that it touches. */
function addGrownCorners(writer: ShapeSink, transformed: TransformedVertices, outline: readonly Corner[]): void {
  let quadrant = quadrantOf(outline[0], outline[1]);
  for (let i = 1; i <= outline.length; i++) {
    const [before, corner, after] = [i - 1, i, i + 1].map((k) => outline[k % outline.length]);
    const neighbours = [before.vertex, corner.vertex, after.vertex];
    // Three quarters of a turn forwards is a slight turn back, which is not followed.
    const turns = ((quadrantOf(corner, after) - quadrant) & 3) % 3;
    for (let turn = 0; turn <= turns; turn++) {
      const [right, up] = PIXEL_CORNERS[(quadrant + turn) & 3];
      const x = corner.x + REACH * right;
      const y = corner.y + REACH * up;
      writer.corner(x, y, transformed, extrapolate(transformed, neighbours, x, y, corner.vertex));
    }
    quadrant = (quadrant + turns) & 3;
  }
}

/**
 * Draws an antialiased polygon. Its edges go into the slot, for the shader to measure each pixel against. It draws
 * nothing and returns false if the polygon is far from convex.
 */
export function drawSmoothPolygon(writer: ShapeSink, transformed: TransformedVertices, corners: Vector): boolean {
  const at = (i: number, axis: number): number => transformed.snapped(corners[i % corners.length], axis);
  const area = corners.reduce((sum, _, i) => sum + at(i, 0) * at(i + 1, 1) - at(i + 1, 0) * at(i, 1), 0);
  if (!area) return true;
  const ring = area < 0 ? corners.slice().reverse() : corners;
  const [xs, ys] = [0, 1].map((axis) => ring.map((corner) => transformed.snapped(corner, axis)));
  const bands = bandsOf(xs);
  if (!bands) return false;
  writer.beginSmooth(writer.shapeState, SHAPE_KINDS.smoothPolygon);
  writer.describe(SHAPE_KINDS.smoothPolygon, 0, 0, 0);
  describeBands(writer, bands, xs, ys);
  addGrownCorners(writer, transformed, outlineOf(transformed, ring, GRID));
  writer.end();
  return true;
}
