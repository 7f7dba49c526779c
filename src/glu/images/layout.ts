// What a format and a type say about the pixels in a program's memory.
import * as GL from '../../index.js';
import { GLU_INVALID_OPERATION } from '../constants.js';
import { badEnum, Fault } from '../errors.js';

export interface ElementType {
  Array:
    | Int8ArrayConstructor
    | Uint8ArrayConstructor
    | Int16ArrayConstructor
    | Uint16ArrayConstructor
    | Int32ArrayConstructor
    | Uint32ArrayConstructor
    | Float32ArrayConstructor;
  /** The range of a whole-number type. The greatest stands for 1.0. */
  range?: [number, number];
}

export interface Layout {
  element: ElementType;
  components: number;
  /** For a packed type, where each component is in the pixel's one element. */
  fields?: { shift: number; mask: number }[];
  /** For `GL_BITMAP`, where a pixel is one bit. */
  bitmap: boolean;
  /** Indices keep their value from one type to another, where colours are scaled. */
  indices: boolean;
}

const UBYTE: ElementType = { Array: Uint8Array, range: [0, 2 ** 8 - 1] };
const USHORT: ElementType = { Array: Uint16Array, range: [0, 2 ** 16 - 1] };
const UINT: ElementType = { Array: Uint32Array, range: [0, 2 ** 32 - 1] };

const COMPONENTS: Partial<Record<number, number>> = {
  [GL.GL_COLOR_INDEX]: 1,
  [GL.GL_STENCIL_INDEX]: 1,
  [GL.GL_DEPTH_COMPONENT]: 1,
  [GL.GL_RED]: 1,
  [GL.GL_GREEN]: 1,
  [GL.GL_BLUE]: 1,
  [GL.GL_ALPHA]: 1,
  [GL.GL_LUMINANCE]: 1,
  [GL.GL_LUMINANCE_ALPHA]: 2,
  [GL.GL_RGB]: 3,
  [GL.GL_BGR]: 3,
  [GL.GL_RGBA]: 4,
  [GL.GL_BGRA]: 4,
};

/** `bits` are the widths of the components in order. The first is at the top of the element unless `reversed`. */
const TYPES: Partial<Record<number, { element: ElementType; bits?: number[]; reversed?: boolean }>> = {
  [GL.GL_BITMAP]: { element: UBYTE },
  [GL.GL_UNSIGNED_BYTE]: { element: UBYTE },
  [GL.GL_UNSIGNED_SHORT]: { element: USHORT },
  [GL.GL_UNSIGNED_INT]: { element: UINT },
  [GL.GL_BYTE]: { element: { Array: Int8Array, range: [-(2 ** 7), 2 ** 7 - 1] } },
  [GL.GL_SHORT]: { element: { Array: Int16Array, range: [-(2 ** 15), 2 ** 15 - 1] } },
  [GL.GL_INT]: { element: { Array: Int32Array, range: [-(2 ** 31), 2 ** 31 - 1] } },
  [GL.GL_FLOAT]: { element: { Array: Float32Array } },
  [GL.GL_UNSIGNED_BYTE_3_3_2]: { element: UBYTE, bits: [3, 3, 2] },
  [GL.GL_UNSIGNED_BYTE_2_3_3_REV]: { element: UBYTE, bits: [3, 3, 2], reversed: true },
  [GL.GL_UNSIGNED_SHORT_5_6_5]: { element: USHORT, bits: [5, 6, 5] },
  [GL.GL_UNSIGNED_SHORT_5_6_5_REV]: { element: USHORT, bits: [5, 6, 5], reversed: true },
  [GL.GL_UNSIGNED_SHORT_4_4_4_4]: { element: USHORT, bits: [4, 4, 4, 4] },
  [GL.GL_UNSIGNED_SHORT_4_4_4_4_REV]: { element: USHORT, bits: [4, 4, 4, 4], reversed: true },
  [GL.GL_UNSIGNED_SHORT_5_5_5_1]: { element: USHORT, bits: [5, 5, 5, 1] },
  [GL.GL_UNSIGNED_SHORT_1_5_5_5_REV]: { element: USHORT, bits: [5, 5, 5, 1], reversed: true },
  [GL.GL_UNSIGNED_INT_8_8_8_8]: { element: UINT, bits: [8, 8, 8, 8] },
  [GL.GL_UNSIGNED_INT_8_8_8_8_REV]: { element: UINT, bits: [8, 8, 8, 8], reversed: true },
  [GL.GL_UNSIGNED_INT_10_10_10_2]: { element: UINT, bits: [10, 10, 10, 2] },
  [GL.GL_UNSIGNED_INT_2_10_10_10_REV]: { element: UINT, bits: [10, 10, 10, 2], reversed: true },
};

export function layoutOf(format: number, type: number): Layout | Fault {
  const components = COMPONENTS[format];
  const found = TYPES[type];
  if (!components) return badEnum(format, 'a pixel format');
  if (!found) return badEnum(type, 'a pixel type');
  const { element, bits, reversed } = found;
  const indices = format === GL.GL_COLOR_INDEX || format === GL.GL_STENCIL_INDEX;
  const bitmap = type === GL.GL_BITMAP;
  if (bitmap && !indices) return badEnum(format, 'a format of indices to go with GL_BITMAP');
  if (bits && (bits.length !== components || format === GL.GL_BGR)) {
    return new Fault(
      GLU_INVALID_OPERATION,
      `this packed type needs ${bits.length === 3 ? 'GL_RGB' : 'GL_RGBA or GL_BGRA'}`,
    );
  }
  let used = 0;
  const fields = bits?.map((width) => {
    used += width;
    return { shift: reversed ? used - width : 8 * element.Array.BYTES_PER_ELEMENT - used, mask: 2 ** width - 1 };
  });
  return { element, components, fields, bitmap, indices };
}

/** The value of a component that stands for 1.0. */
export function unitOf({ element, fields, indices }: Layout, component: number): number {
  return indices ? 1 : (fields?.[component].mask ?? element.range?.[1] ?? 1);
}
