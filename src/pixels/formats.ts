// The formats and types that a program's images can have (OpenGL 1.5, tables 3.5 to 3.11).
import * as C from '../constants/index.js';
import { DATA_TYPES, type DataType } from '../util/data-types.js';
import type { Vector } from '../util/numbers.js';

/** A component that stands for red, green and blue at once. */
export const LUMINANCE_CHANNEL = 4;
/** A component that is in memory, and is not read. */
export const NO_CHANNEL = -1;

export interface PixelFormat {
  readonly name: number;
  readonly kind: 'color' | 'index' | 'stencil' | 'depth';
  /** For each component in memory, its channel in RGBA. */
  readonly channels: Vector;
  /** For each of RGBA, the bits that it is rounded to as it is written, where a texture keeps fewer than 8. */
  readonly bits?: Vector;
}

const format = (name: number, kind: PixelFormat['kind'], ...channels: number[]): [number, PixelFormat] => [
  name,
  { name, kind, channels },
];

export const PIXEL_FORMATS = new Map([
  format(C.GL_COLOR_INDEX, 'index', 0),
  format(C.GL_STENCIL_INDEX, 'stencil', 0),
  format(C.GL_DEPTH_COMPONENT, 'depth', 0),
  format(C.GL_RED, 'color', 0),
  format(C.GL_GREEN, 'color', 1),
  format(C.GL_BLUE, 'color', 2),
  format(C.GL_ALPHA, 'color', 3),
  format(C.GL_RGB, 'color', 0, 1, 2),
  format(C.GL_RGBA, 'color', 0, 1, 2, 3),
  format(C.GL_BGR, 'color', 2, 1, 0),
  format(C.GL_BGRA, 'color', 2, 1, 0, 3),
  format(C.GL_ABGR_EXT, 'color', 3, 2, 1, 0),
  format(C.GL_LUMINANCE, 'color', LUMINANCE_CHANNEL),
  format(C.GL_LUMINANCE_ALPHA, 'color', LUMINANCE_CHANNEL, 3),
]);

export interface PixelType {
  readonly name: number;
  readonly element: DataType;
  /** Where one element holds a whole pixel: each component's place in it. */
  readonly fields: readonly { shift: number; max: number }[] | null;
}

const plain = (name: number, element = name): [number, PixelType] => [
  name,
  { name, element: DATA_TYPES[element], fields: null },
];

/** `widths` are those of the components in order; the first is in the highest bits unless the type is reversed. */
function packed(name: number, elementName: number, reversed: boolean, ...widths: number[]): [number, PixelType] {
  const element = DATA_TYPES[elementName];
  let used = 0;
  const fields = widths.map((width) => {
    used += width;
    return { shift: reversed ? used - width : 8 * element.bytes - used, max: 2 ** width - 1 };
  });
  return [name, { name, element, fields }];
}

export const PIXEL_TYPES = new Map([
  ...[C.GL_BYTE, C.GL_UNSIGNED_BYTE, C.GL_SHORT, C.GL_UNSIGNED_SHORT, C.GL_INT, C.GL_UNSIGNED_INT, C.GL_FLOAT].map(
    (name) => plain(name),
  ),
  plain(C.GL_BITMAP, C.GL_UNSIGNED_BYTE),
  packed(C.GL_UNSIGNED_BYTE_3_3_2, C.GL_UNSIGNED_BYTE, false, 3, 3, 2),
  packed(C.GL_UNSIGNED_BYTE_2_3_3_REV, C.GL_UNSIGNED_BYTE, true, 3, 3, 2),
  packed(C.GL_UNSIGNED_SHORT_5_6_5, C.GL_UNSIGNED_SHORT, false, 5, 6, 5),
  packed(C.GL_UNSIGNED_SHORT_5_6_5_REV, C.GL_UNSIGNED_SHORT, true, 5, 6, 5),
  packed(C.GL_UNSIGNED_SHORT_4_4_4_4, C.GL_UNSIGNED_SHORT, false, 4, 4, 4, 4),
  packed(C.GL_UNSIGNED_SHORT_4_4_4_4_REV, C.GL_UNSIGNED_SHORT, true, 4, 4, 4, 4),
  packed(C.GL_UNSIGNED_SHORT_5_5_5_1, C.GL_UNSIGNED_SHORT, false, 5, 5, 5, 1),
  packed(C.GL_UNSIGNED_SHORT_1_5_5_5_REV, C.GL_UNSIGNED_SHORT, true, 5, 5, 5, 1),
  packed(C.GL_UNSIGNED_INT_8_8_8_8, C.GL_UNSIGNED_INT, false, 8, 8, 8, 8),
  packed(C.GL_UNSIGNED_INT_8_8_8_8_REV, C.GL_UNSIGNED_INT, true, 8, 8, 8, 8),
  packed(C.GL_UNSIGNED_INT_10_10_10_2, C.GL_UNSIGNED_INT, false, 10, 10, 10, 2),
  packed(C.GL_UNSIGNED_INT_2_10_10_10_REV, C.GL_UNSIGNED_INT, true, 10, 10, 10, 2),
]);

/** An image between one memory and another: packed rows from the bottom up, in a form that has no options. */
export interface Pixels {
  readonly kind: PixelFormat['kind'];
  /** Width, height and depth. */
  readonly size: Vector;
  /** For colour, RGBA as bytes or as fractions. Otherwise one number a pixel: a fraction for depth, or an index. */
  readonly values: Uint8Array | Float32Array | Float64Array;
}

/** The number of pixels in an image of some size. */
export function pixelCount(size: Vector): number {
  return size[0] * size[1] * size[2];
}

// For constants that are known to be right.
export const formatNamed = (name: number): PixelFormat => PIXEL_FORMATS.get(name) as PixelFormat;
export const typeNamed = (name: number): PixelType => PIXEL_TYPES.get(name) as PixelType;
