import * as C from '../constants/index.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  NORMAL,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORD,
} from '../util/attributes.js';
import { DATA_TYPES } from '../util/data-types.js';
import { isPlainArray, type Pointer } from '../util/memory.js';
import type { Vector } from '../util/numbers.js';
import { SECTIONS, selectedUnit } from '../context/table.js';
import { setArray, sourceOf } from './support/array-sources.js';
import { immediate } from './support/command.js';
import { countOf, enumName, invalidValue, lookUp, oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';

/** A pointer, or a byte offset while a buffer object is bound. */
type ArrayPointer = Pointer | number | null;

const REALS = [C.GL_FLOAT, C.GL_DOUBLE];
const COORDINATE_TYPES = [C.GL_SHORT, C.GL_INT, ...REALS];
const COLOR_TYPES = [C.GL_BYTE, C.GL_UNSIGNED_BYTE, C.GL_UNSIGNED_SHORT, C.GL_UNSIGNED_INT, ...COORDINATE_TYPES];

/** For each attribute, the least and greatest size of its array, and its types (OpenGL 1.5, table 2.4). */
const RULES: Readonly<Record<number, readonly [number, number, Vector]>> = {
  [POSITION]: [2, 4, COORDINATE_TYPES],
  [NORMAL]: [3, 3, [C.GL_BYTE, ...COORDINATE_TYPES]],
  [COLOR]: [3, 4, COLOR_TYPES],
  [SECONDARY_COLOR]: [3, 3, COLOR_TYPES],
  [FOG_COORD]: [1, 1, REALS],
  [COLOR_INDEX]: [1, 1, [C.GL_UNSIGNED_BYTE, ...COORDINATE_TYPES]],
  [EDGE_FLAG]: [1, 1, [C.GL_UNSIGNED_BYTE]],
  [TEX_COORD]: [1, 4, COORDINATE_TYPES],
};

/** TEX_COORD stands for the array of the client's active unit. */
function arrayOf({ state }: GLContext, attribute: number): number {
  return attribute === TEX_COORD ? TEX_COORD + selectedUnit(state, 'clientActiveTexture') : attribute;
}

function setPointer(
  gl: GLContext,
  attribute: number,
  size: number,
  type: number,
  stride: number,
  pointer: ArrayPointer,
  count = 0,
): void {
  const [least, most, types] = RULES[attribute];
  const buffer = gl.state.bufferBindings.array;
  setArray(gl, arrayOf(gl, attribute), {
    stride: countOf('stride', stride),
    type: oneOf('type', type, types),
    size: within('size', Math.trunc(size), least, most),
    count: countOf('count', count),
    buffer,
    source: sourceOf('pointer', pointer, gl.buffers.get(buffer)),
  });
}

/** Chooses the unit whose texture coordinate array is set, enabled and queried. */
export const glClientActiveTexture = immediate('glClientActiveTexture', (gl, texture: number) => {
  gl.set('clientActiveTexture', { unit: oneOf('texture', texture, SECTIONS.clientActiveTexture.rows.unit.allowed) });
});

/** Sets the array of positions, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glVertexPointer = immediate(
  'glVertexPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, POSITION, size, type, stride, pointer),
);
/** Sets the array of normals, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glNormalPointer = immediate('glNormalPointer', (gl, type: number, stride: number, pointer: ArrayPointer) =>
  setPointer(gl, NORMAL, 3, type, stride, pointer),
);
/** Sets the array of colours, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glColorPointer = immediate(
  'glColorPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, COLOR, size, type, stride, pointer),
);
/** Sets the array of secondary colours, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glSecondaryColorPointer = immediate(
  'glSecondaryColorPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, SECONDARY_COLOR, size, type, stride, pointer),
);
/** Sets the array of fog coordinates, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glFogCoordPointer = immediate(
  'glFogCoordPointer',
  (gl, type: number, stride: number, pointer: ArrayPointer) => setPointer(gl, FOG_COORD, 1, type, stride, pointer),
);
/** Sets the array of colour indexes, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glIndexPointer = immediate('glIndexPointer', (gl, type: number, stride: number, pointer: ArrayPointer) =>
  setPointer(gl, COLOR_INDEX, 1, type, stride, pointer),
);
/** Sets the array of texture coordinates, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glTexCoordPointer = immediate(
  'glTexCoordPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, TEX_COORD, size, type, stride, pointer),
);
/** Sets the array of edge flags, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glEdgeFlagPointer = immediate('glEdgeFlagPointer', (gl, stride: number, pointer: ArrayPointer) =>
  setPointer(gl, EDGE_FLAG, 1, C.GL_UNSIGNED_BYTE, stride, pointer),
);

/** glVertexPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glVertexPointerEXT = immediate(
  'glVertexPointerEXT',
  (gl, size: number, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, POSITION, size, type, stride, pointer, count),
);
/** glNormalPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glNormalPointerEXT = immediate(
  'glNormalPointerEXT',
  (gl, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, NORMAL, 3, type, stride, pointer, count),
);
/** glColorPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glColorPointerEXT = immediate(
  'glColorPointerEXT',
  (gl, size: number, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, COLOR, size, type, stride, pointer, count),
);
/** glIndexPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glIndexPointerEXT = immediate(
  'glIndexPointerEXT',
  (gl, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, COLOR_INDEX, 1, type, stride, pointer, count),
);
/** glTexCoordPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glTexCoordPointerEXT = immediate(
  'glTexCoordPointerEXT',
  (gl, size: number, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, TEX_COORD, size, type, stride, pointer, count),
);
/** glEdgeFlagPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glEdgeFlagPointerEXT = immediate(
  'glEdgeFlagPointerEXT',
  (gl, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, EDGE_FLAG, 1, C.GL_UNSIGNED_BYTE, stride, pointer, count),
);

/** For each interleaved format, the sizes of its texture coordinates, colour, normal and position, in that order. */
const INTERLEAVED = new Map<number, { sizes: Vector; byteColors?: boolean }>([
  [C.GL_V2F, { sizes: [0, 0, 0, 2] }],
  [C.GL_V3F, { sizes: [0, 0, 0, 3] }],
  [C.GL_C4UB_V2F, { sizes: [0, 4, 0, 2], byteColors: true }],
  [C.GL_C4UB_V3F, { sizes: [0, 4, 0, 3], byteColors: true }],
  [C.GL_C3F_V3F, { sizes: [0, 3, 0, 3] }],
  [C.GL_N3F_V3F, { sizes: [0, 0, 3, 3] }],
  [C.GL_C4F_N3F_V3F, { sizes: [0, 4, 3, 3] }],
  [C.GL_T2F_V3F, { sizes: [2, 0, 0, 3] }],
  [C.GL_T4F_V4F, { sizes: [4, 0, 0, 4] }],
  [C.GL_T2F_C4UB_V3F, { sizes: [2, 4, 0, 3], byteColors: true }],
  [C.GL_T2F_C3F_V3F, { sizes: [2, 3, 0, 3] }],
  [C.GL_T2F_N3F_V3F, { sizes: [2, 0, 3, 3] }],
  [C.GL_T2F_C4F_N3F_V3F, { sizes: [2, 4, 3, 3] }],
  [C.GL_T4F_C4F_N3F_V4F, { sizes: [4, 4, 3, 4] }],
]);

/** Sets and enables the arrays of one interleaved format, and disables the others. */
export const glInterleavedArrays = immediate(
  'glInterleavedArrays',
  (gl, format: number, stride: number, pointer: ArrayPointer) => {
    const given = countOf('stride', stride);
    const { sizes, byteColors } = lookUp('format', format, INTERLEAVED);
    const buffer = gl.state.bufferBindings.array;
    const start = sourceOf('pointer', pointer, gl.buffers.get(buffer));
    if (byteColors && isPlainArray(pointer))
      throw invalidValue(`${enumName(format)} mixes bytes and floats, so it needs a typed array`);
    const parts = [TEX_COORD, COLOR, NORMAL, POSITION].map((attribute, i) => {
      const type = DATA_TYPES[attribute === COLOR && byteColors ? C.GL_UNSIGNED_BYTE : C.GL_FLOAT];
      return { attribute, size: sizes[i], type: type.name, bytes: sizes[i] * type.bytes };
    });
    const packed = parts.reduce((sum, { bytes }) => sum + bytes, 0);
    let offset = 0;
    for (const { attribute, size, type, bytes } of parts) {
      const source = start?.advanced(offset) ?? null;
      setArray(
        gl,
        arrayOf(gl, attribute),
        size ? { enabled: true, size, type, stride: given || packed, buffer, source } : { enabled: false },
      );
      offset += bytes;
    }
    for (const attribute of [EDGE_FLAG, COLOR_INDEX, SECONDARY_COLOR, FOG_COORD])
      setArray(gl, attribute, { enabled: false });
  },
);
