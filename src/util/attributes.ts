// The values that a vertex carries, and how they are laid out in memory.
import { MAX_TEXTURE_UNITS } from './limits.js';
import { range } from './numbers.js';

// An attribute's number is also its bit in a mask and its location in the shaders.
export const POSITION = 0;
export const NORMAL = 1;
export const COLOR = 2;
export const POINT_SIZE = 3;
export const SECONDARY_COLOR = 4;
export const FOG_COORD = 5;
export const COLOR_INDEX = 6;
export const EDGE_FLAG = 7;
/** Unit 0's; the other units follow. */
export const TEX_COORD = 8;
export const ATTRIBUTE_COUNT = TEX_COORD + MAX_TEXTURE_UNITS;

export const ATTRIBUTE_SIZES = [4, 3, 4, 1, 3, 1, 1, 1, ...range(MAX_TEXTURE_UNITS).fill(4)];

/** Where in a vertex the number of its slot among the constants is: straight after the position. */
export const SLOT_OFFSET = 4;

/** Where the shaders take the slot from. Edge flags never reach the GPU, so their location is free. */
export const SLOT_LOCATION = EDGE_FLAG;

/** The lowest attribute of a mask that is not empty. */
export function lowestAttribute(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** The initial current values: four floats for each attribute, whatever its size. */
export function initialAttributes(): Float32Array {
  const values = Float32Array.from({ length: ATTRIBUTE_COUNT * 4 }, (_, i) => Number(i % 4 === 3));
  values.set([0, 0, 1], NORMAL * 4);
  values.set([1, 1, 1], COLOR * 4);
  for (const attribute of [POINT_SIZE, COLOR_INDEX, EDGE_FLAG]) values[attribute * 4] = 1;
  return values;
}

/**
 * The current values of the current context. All contexts take turns in this one array, because the compiler treats a
 * constant array as an address, and reads and writes it with no checks.
 */
export const CURRENT = initialAttributes();

/** An interleaved vertex: the position, the slot, then the other attributes of `mask` in order. */
export class Layout {
  private static readonly known = new Map<number, Layout>();

  /** In floats. */
  readonly stride: number;
  /** Each attribute's offset in floats, or -1 where it is absent. */
  readonly offsets: number[] = range(ATTRIBUTE_COUNT).fill(-1);
  readonly attributes: number[];
  /** For each float after the slot, where it is among the current values. */
  readonly places: number[] = [];
  /** The same for those after the normal, the colour and the point size. */
  readonly tail: number[];

  private constructor(readonly mask: number) {
    this.attributes = range(ATTRIBUTE_COUNT).filter((attribute) => mask & (1 << attribute));
    let offset = 0;
    for (const attribute of this.attributes) {
      const size = ATTRIBUTE_SIZES[attribute];
      this.offsets[attribute] = offset;
      offset += attribute === POSITION ? SLOT_OFFSET + 1 : size;
      if (attribute > POSITION) this.places.push(...range(size).map((i) => attribute * 4 + i));
    }
    this.stride = offset;
    this.tail = this.places.filter((place) => place > POINT_SIZE * 4);
  }

  /** The one layout with the position and the attributes of `mask`. */
  static of(mask: number): Layout {
    mask |= 1 << POSITION;
    let layout = Layout.known.get(mask);
    if (!layout) Layout.known.set(mask, (layout = new Layout(mask)));
    return layout;
  }
}
