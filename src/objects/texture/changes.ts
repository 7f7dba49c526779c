import { pixelCount } from '../../pixels/formats.js';
import type { Box } from '../../pixels/reduce.js';
import type { Vector } from '../../util/numbers.js';

/** Dealing with a box at all costs about as much as this many texels. */
const BOX_COST = 256;

export const ORIGIN: Vector = [0, 0, 0];

/** The work of copying a box, in texels. */
export const costOf = ({ size }: Box): number => pixelCount(size) + BOX_COST;

const endOf = ({ offset, size }: Box, axis: number): number => offset[axis] + size[axis];

export function contains(outer: Box, inner: Box): boolean {
  return outer.offset.every((at, axis) => at <= inner.offset[axis] && endOf(outer, axis) >= endOf(inner, axis));
}

export function overlap(a: Box, b: Box): boolean {
  return a.offset.every((at, axis) => at < endOf(b, axis) && b.offset[axis] < endOf(a, axis));
}

function union(a: Box, b: Box): Box {
  const offset = a.offset.map((at, axis) => Math.min(at, b.offset[axis]));
  return { offset, size: offset.map((at, axis) => Math.max(endOf(a, axis), endOf(b, axis)) - at) };
}

/**
 * An image's version, and the boxes that its latest versions changed. Any number of copies can each ask what they have
 * missed. A box is forgotten once the later ones would cost as much to copy as the whole image.
 */
export class ChangeLog {
  /** At 0 every texel is 0. */
  version = 0;
  private readonly boxes: Box[] = [];
  private cost = 0;

  constructor(private readonly whole: Box) {}

  add(box: Box): void {
    this.version++;
    this.boxes.push(box);
    this.cost += costOf(box);
    while (this.cost > costOf(this.whole)) this.cost -= costOf(this.boxes.shift() as Box);
  }

  /** Boxes that cover all that has changed since a version. Neighbours are joined where that saves work. */
  since(version: number): Box[] {
    const { boxes } = this;
    const first = boxes.length - (this.version - version);
    if (first < 0) return [this.whole];
    const joined: Box[] = [];
    for (let box of boxes.slice(first)) {
      for (let last; (last = joined.at(-1)); joined.pop()) {
        const both = union(last, box);
        if (costOf(both) > costOf(last) + costOf(box)) break;
        box = both;
      }
      joined.push(box);
    }
    return joined;
  }
}
