// Where vertex arrays are, and how they are laid out (OpenGL 1.5, tables 6.6 and 6.7).
import * as C from '../constants/index.js';
import type { BufferObject } from '../objects/buffer.js';
import {
  ATTRIBUTE_COUNT,
  ATTRIBUTE_SIZES,
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  NORMAL,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORD,
} from '../util/attributes.js';
import { DATA_TYPES, type DataType } from '../util/data-types.js';
import type { Pointer } from '../util/memory.js';
import { range, type Vector } from '../util/numbers.js';

/** The constants that ask about an array. Only the six arrays of EXT_vertex_array have a count. */
export type ArrayNames = Readonly<
  Record<'enabled' | 'stride' | 'pointer' | 'buffer', number> & Partial<Record<'size' | 'type' | 'count', number>>
>;

/** What one kind of array can be (OpenGL 1.5, table 2.4). */
export interface ArrayKind {
  /** TEX_COORD stands for that of the client's active unit. */
  readonly attribute: number;
  readonly description: string;
  readonly leastSize: number;
  readonly types: Vector;
  readonly names: ArrayNames;
}

const REALS = [C.GL_FLOAT, C.GL_DOUBLE];
const COORDINATE_TYPES = [...REALS, C.GL_SHORT, C.GL_INT];
const COLOR_TYPES = [...COORDINATE_TYPES, C.GL_UNSIGNED_BYTE, C.GL_BYTE, C.GL_UNSIGNED_SHORT, C.GL_UNSIGNED_INT];

/** The first of a kind's types is its initial one. */
export const ARRAY_KINDS = {
  vertex: {
    attribute: POSITION,
    description: 'the vertex array',
    leastSize: 2,
    types: COORDINATE_TYPES,
    names: {
      enabled: C.GL_VERTEX_ARRAY,
      size: C.GL_VERTEX_ARRAY_SIZE,
      type: C.GL_VERTEX_ARRAY_TYPE,
      stride: C.GL_VERTEX_ARRAY_STRIDE,
      count: C.GL_VERTEX_ARRAY_COUNT_EXT,
      pointer: C.GL_VERTEX_ARRAY_POINTER,
      buffer: C.GL_VERTEX_ARRAY_BUFFER_BINDING,
    },
  },
  normal: {
    attribute: NORMAL,
    description: 'the normal array',
    leastSize: 3,
    types: [...COORDINATE_TYPES, C.GL_BYTE],
    names: {
      enabled: C.GL_NORMAL_ARRAY,
      type: C.GL_NORMAL_ARRAY_TYPE,
      stride: C.GL_NORMAL_ARRAY_STRIDE,
      count: C.GL_NORMAL_ARRAY_COUNT_EXT,
      pointer: C.GL_NORMAL_ARRAY_POINTER,
      buffer: C.GL_NORMAL_ARRAY_BUFFER_BINDING,
    },
  },
  color: {
    attribute: COLOR,
    description: 'the color array',
    leastSize: 3,
    types: COLOR_TYPES,
    names: {
      enabled: C.GL_COLOR_ARRAY,
      size: C.GL_COLOR_ARRAY_SIZE,
      type: C.GL_COLOR_ARRAY_TYPE,
      stride: C.GL_COLOR_ARRAY_STRIDE,
      count: C.GL_COLOR_ARRAY_COUNT_EXT,
      pointer: C.GL_COLOR_ARRAY_POINTER,
      buffer: C.GL_COLOR_ARRAY_BUFFER_BINDING,
    },
  },
  secondaryColor: {
    attribute: SECONDARY_COLOR,
    description: 'the secondary color array',
    leastSize: 3,
    types: COLOR_TYPES,
    names: {
      enabled: C.GL_SECONDARY_COLOR_ARRAY,
      size: C.GL_SECONDARY_COLOR_ARRAY_SIZE,
      type: C.GL_SECONDARY_COLOR_ARRAY_TYPE,
      stride: C.GL_SECONDARY_COLOR_ARRAY_STRIDE,
      pointer: C.GL_SECONDARY_COLOR_ARRAY_POINTER,
      buffer: C.GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
    },
  },
  fogCoord: {
    attribute: FOG_COORD,
    description: 'the fog coord array',
    leastSize: 1,
    types: REALS,
    names: {
      enabled: C.GL_FOG_COORD_ARRAY,
      type: C.GL_FOG_COORD_ARRAY_TYPE,
      stride: C.GL_FOG_COORD_ARRAY_STRIDE,
      pointer: C.GL_FOG_COORD_ARRAY_POINTER,
      buffer: C.GL_FOG_COORD_ARRAY_BUFFER_BINDING,
    },
  },
  index: {
    attribute: COLOR_INDEX,
    description: 'the index array',
    leastSize: 1,
    types: [...COORDINATE_TYPES, C.GL_UNSIGNED_BYTE],
    names: {
      enabled: C.GL_INDEX_ARRAY,
      type: C.GL_INDEX_ARRAY_TYPE,
      stride: C.GL_INDEX_ARRAY_STRIDE,
      count: C.GL_INDEX_ARRAY_COUNT_EXT,
      pointer: C.GL_INDEX_ARRAY_POINTER,
      buffer: C.GL_INDEX_ARRAY_BUFFER_BINDING,
    },
  },
  edgeFlag: {
    attribute: EDGE_FLAG,
    description: 'the edge flag array',
    leastSize: 1,
    types: [C.GL_UNSIGNED_BYTE],
    names: {
      enabled: C.GL_EDGE_FLAG_ARRAY,
      stride: C.GL_EDGE_FLAG_ARRAY_STRIDE,
      count: C.GL_EDGE_FLAG_ARRAY_COUNT_EXT,
      pointer: C.GL_EDGE_FLAG_ARRAY_POINTER,
      buffer: C.GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
    },
  },
  texCoord: {
    attribute: TEX_COORD,
    description: 'the texture coordinate array',
    leastSize: 1,
    types: COORDINATE_TYPES,
    names: {
      enabled: C.GL_TEXTURE_COORD_ARRAY,
      size: C.GL_TEXTURE_COORD_ARRAY_SIZE,
      type: C.GL_TEXTURE_COORD_ARRAY_TYPE,
      stride: C.GL_TEXTURE_COORD_ARRAY_STRIDE,
      count: C.GL_TEXTURE_COORD_ARRAY_COUNT_EXT,
      pointer: C.GL_TEXTURE_COORD_ARRAY_POINTER,
      buffer: C.GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
    },
  },
} satisfies Record<string, ArrayKind>;

/** The kind of an attribute's array. The point size has none. */
export function arrayKindOf(attribute: number): ArrayKind | undefined {
  return Object.values(ARRAY_KINDS).find((kind) => kind.attribute === Math.min(attribute, TEX_COORD));
}

/** One attribute's array: at `offset` in a buffer object, or else that many bytes on from a pointer. */
export interface VertexArray {
  size: number;
  type: DataType;
  /** In bytes; 0 if the elements are packed. */
  stride: number;
  /** EXT_vertex_array's hint. */
  count: number;
  buffer: BufferObject | null;
  pointer: Pointer | null;
  offset: number;
}

const INITIAL_TYPES = range(ATTRIBUTE_COUNT).map((attribute) => arrayKindOf(attribute)?.types[0] ?? C.GL_FLOAT);

/** A set of arrays. They are read afresh at each draw, so a change makes nothing dirty. */
export class VertexArrays {
  /** A bit for each attribute. */
  enabled = 0;
  readonly arrays: readonly VertexArray[] = INITIAL_TYPES.map((type, attribute) => ({
    size: ATTRIBUTE_SIZES[attribute],
    type: DATA_TYPES[type],
    stride: 0,
    count: 0,
    buffer: null,
    pointer: null,
    offset: 0,
  }));

  enable(attribute: number, on: boolean): void {
    this.enabled = on ? this.enabled | (1 << attribute) : this.enabled & ~(1 << attribute);
  }

  /** Takes on all of another set's state. */
  copy({ enabled, arrays }: VertexArrays): void {
    this.enabled = enabled;
    for (let attribute = 0; attribute < ATTRIBUTE_COUNT; attribute++) {
      const from = arrays[attribute];
      const to = this.arrays[attribute];
      to.size = from.size;
      to.type = from.type;
      to.stride = from.stride;
      to.count = from.count;
      to.buffer = from.buffer;
      to.pointer = from.pointer;
      to.offset = from.offset;
    }
  }
}
