// Rectangles of pixels. A box is x, y, width and height; bounds are left, bottom, right and top, and may be fractions.
import { clamp, type Vector } from '../../util/numbers.js';

/** The box of a whole buffer. */
export function wholeBox([width, height]: Vector): Vector {
  return [0, 0, width, height];
}

/** The part of `box` that is within `limit`. It may be empty. */
export function intersect(box: Vector, limit: Vector): Vector {
  const edge = (axis: number, far: number): number =>
    clamp(box[axis] + far * box[axis + 2], limit[axis], limit[axis] + limit[axis + 2]);
  const [x, y] = [edge(0, 0), edge(1, 0)];
  return [x, y, Math.max(edge(0, 1) - x, 0), Math.max(edge(1, 1) - y, 0)];
}

export function isEmpty([, , width, height]: Vector): boolean {
  return !width || !height;
}

/** The pixels of a buffer that a draw can touch, given its bounds and its scissor box where it has them. */
export function touchedBox(size: Vector, bounds: Vector | null, scissor: Vector | null): Vector {
  const open = scissor ? intersect(scissor, wholeBox(size)) : wholeBox(size);
  if (!bounds || bounds.some(Number.isNaN)) return open;
  const [left, bottom, right, top] = bounds.map((edge, i) =>
    clamp(i < 2 ? Math.floor(edge) : Math.ceil(edge), 0, size[i & 1]),
  );
  return intersect([left, bottom, right - left, top - bottom], open);
}

/** WebGL refuses a box whose far corner is past the largest integer. This one is as surely outside the framebuffer. */
export function withinReach(box: Vector): Vector {
  return box.map((value) => Math.min(value, 2 ** 30));
}
