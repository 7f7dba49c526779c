import * as C from '../constants/index.js';
import { SECTIONS } from '../context/table.js';
import { ARRAY_KINDS, type ArrayKind } from '../context/vertex-arrays.js';
import { ATTRIBUTE_SIZES, COLOR_INDEX, EDGE_FLAG, FOG_COORD, SECONDARY_COLOR } from '../util/attributes.js';
import { DATA_TYPES } from '../util/data-types.js';
import { isPlainArray, type Pointer } from '../util/memory.js';
import type { Vector } from '../util/numbers.js';
import { attributeOf } from './support/array-names.js';
import { immediate } from './support/command.js';
import { countOf, enumName, invalidValue, lookUp, oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { offsetOf, pointerOf } from './support/values.js';

/** A pointer, or a byte offset while a buffer object is bound. */
type ArrayPointer = Pointer | number | null;

const { vertex, normal, color, secondaryColor, fogCoord, index, edgeFlag, texCoord } = ARRAY_KINDS;

/** `count` is EXT_vertex_array's, and the array starts `skip` bytes on from the pointer. */
function setPointer(
  gl: GLContext,
  kind: ArrayKind,
  size: number,
  type: number,
  stride: number,
  pointer: ArrayPointer,
  count = 0,
  skip = 0,
): void {
  const wholeStride = countOf('stride', stride);
  oneOf('type', type, kind.types);
  const wholeSize = within('size', Math.trunc(size), kind.leastSize, ATTRIBUTE_SIZES[kind.attribute]);
  const wholeCount = countOf('count', count);
  const name = gl.state.bufferBindings.array;
  const buffer = (name ? gl.buffers.get(name) : null) ?? null;
  const offset = buffer ? offsetOf('pointer', pointer) : 0;
  const array = gl.vertexArrays.arrays[attributeOf(gl, kind)];
  array.pointer = buffer ? null : pointerOf('pointer', pointer);
  array.buffer = buffer;
  array.offset = offset + skip;
  array.size = wholeSize;
  array.type = DATA_TYPES[type];
  array.stride = wholeStride;
  array.count = wholeCount;
}

/** Chooses the unit whose texture coordinate array is set, enabled and queried. */
export const glClientActiveTexture = immediate('glClientActiveTexture', (gl, texture: number) => {
  gl.set('clientActiveTexture', { unit: oneOf('texture', texture, SECTIONS.clientActiveTexture.rows.unit.allowed) });
});

/** Sets the array of positions, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glVertexPointer = immediate(
  'glVertexPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, vertex, size, type, stride, pointer),
);
/** Sets the array of normals, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glNormalPointer = immediate('glNormalPointer', (gl, type: number, stride: number, pointer: ArrayPointer) =>
  setPointer(gl, normal, 3, type, stride, pointer),
);
/** Sets the array of colours, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glColorPointer = immediate(
  'glColorPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, color, size, type, stride, pointer),
);
/** Sets the array of secondary colours, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glSecondaryColorPointer = immediate(
  'glSecondaryColorPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, secondaryColor, size, type, stride, pointer),
);
/** Sets the array of fog coordinates, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glFogCoordPointer = immediate(
  'glFogCoordPointer',
  (gl, type: number, stride: number, pointer: ArrayPointer) => setPointer(gl, fogCoord, 1, type, stride, pointer),
);
/** Sets the array of colour indexes, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glIndexPointer = immediate('glIndexPointer', (gl, type: number, stride: number, pointer: ArrayPointer) =>
  setPointer(gl, index, 1, type, stride, pointer),
);
/** Sets the array of texture coordinates, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glTexCoordPointer = immediate(
  'glTexCoordPointer',
  (gl, size: number, type: number, stride: number, pointer: ArrayPointer) =>
    setPointer(gl, texCoord, size, type, stride, pointer),
);
/** Sets the array of edge flags, which is read at each draw. `stride` is in bytes, or 0 if it is packed. */
export const glEdgeFlagPointer = immediate('glEdgeFlagPointer', (gl, stride: number, pointer: ArrayPointer) =>
  setPointer(gl, edgeFlag, 1, C.GL_UNSIGNED_BYTE, stride, pointer),
);

/** glVertexPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glVertexPointerEXT = immediate(
  'glVertexPointerEXT',
  (gl, size: number, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, vertex, size, type, stride, pointer, count),
);
/** glNormalPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glNormalPointerEXT = immediate(
  'glNormalPointerEXT',
  (gl, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, normal, 3, type, stride, pointer, count),
);
/** glColorPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glColorPointerEXT = immediate(
  'glColorPointerEXT',
  (gl, size: number, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, color, size, type, stride, pointer, count),
);
/** glIndexPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glIndexPointerEXT = immediate(
  'glIndexPointerEXT',
  (gl, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, index, 1, type, stride, pointer, count),
);
/** glTexCoordPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glTexCoordPointerEXT = immediate(
  'glTexCoordPointerEXT',
  (gl, size: number, type: number, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, texCoord, size, type, stride, pointer, count),
);
/** glEdgeFlagPointer as EXT_vertex_array has it, with a count that is only a hint. */
export const glEdgeFlagPointerEXT = immediate(
  'glEdgeFlagPointerEXT',
  (gl, stride: number, count: number, pointer: ArrayPointer) =>
    setPointer(gl, edgeFlag, 1, C.GL_UNSIGNED_BYTE, stride, pointer, count),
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
    if (gl.state.bufferBindings.array) offsetOf('pointer', pointer);
    else pointerOf('pointer', pointer);
    if (byteColors && isPlainArray(pointer))
      throw invalidValue(`${enumName(format)} mixes bytes and floats, so it needs a typed array`);
    const parts = [texCoord, color, normal, vertex].map((kind, i) => {
      const type = DATA_TYPES[kind === color && byteColors ? C.GL_UNSIGNED_BYTE : C.GL_FLOAT];
      return { kind, size: sizes[i], type: type.name, bytes: sizes[i] * type.bytes };
    });
    const packed = parts.reduce((sum, { bytes }) => sum + bytes, 0);
    let offset = 0;
    for (const { kind, size, type, bytes } of parts) {
      if (size) setPointer(gl, kind, size, type, given || packed, pointer, 0, offset);
      gl.vertexArrays.enable(attributeOf(gl, kind), size > 0);
      offset += bytes;
    }
    for (const attribute of [EDGE_FLAG, COLOR_INDEX, SECONDARY_COLOR, FOG_COORD])
      gl.vertexArrays.enable(attribute, false);
  },
);
