// The state table, part four: vertex arrays and pixel storage (OpenGL 1.5, tables 6.6, 6.7 and 6.21).
import * as C from '../constants/index.js';
import { MAX_TEXTURE_UNITS } from '../util/limits.js';
import type { BufferPointer, ClientPointer } from '../util/memory.js';
import { type ListSection, NOT_NEGATIVE, row, type Row, type Section, type ValuesOf } from './rows.js';

const { boolean, capability, integer, unnamed } = row;

const ARRAY_GROUP = { group: C.GL_CLIENT_VERTEX_ARRAY_BIT, client: true, undrawn: true };

type ArrayRows = Record<'size' | 'type' | 'stride' | 'count' | 'buffer', Row<number>> & {
  enabled: Row<boolean>;
  source: Row<ArraySource>;
};

/** Where an array's data is: in the program's memory, or at an offset into a buffer object. */
export type ArraySource = ClientPointer | BufferPointer | null;
export type ClientArray = ValuesOf<ArrayRows>;

/** `names` are those of the enable, type, stride and buffer binding, then of the size if it can be asked for. */
function clientArray(initialSize: number, ...names: number[]): Section<ArrayRows> {
  const [enabled, type, stride, buffer, size = 0] = names;
  const rows = {
    enabled: capability(enabled),
    size: integer(size, initialSize),
    type: integer(type, type ? C.GL_FLOAT : C.GL_UNSIGNED_BYTE),
    stride: integer(stride),
    // Only the six arrays of EXT_vertex_array have a count, and its name follows the stride's.
    count: integer(stride <= C.GL_EDGE_FLAG_ARRAY_STRIDE ? stride + 1 : 0),
    buffer: integer(buffer),
    source: unnamed<ArraySource>(null),
  };
  return { ...ARRAY_GROUP, rows };
}

type StorageRows = Record<'swapBytes' | 'lsbFirst', Row<boolean>> &
  Record<'rowLength' | 'skipRows' | 'skipPixels' | 'alignment' | 'skipImages' | 'imageHeight', Row<number>>;

export type PixelStorage = ValuesOf<StorageRows>;

/** Packing and unpacking number their parameters in the same order. */
function pixelStorage(swapBytes: number, skipImages: number): Section<StorageRows> {
  const rows = {
    swapBytes: boolean(swapBytes),
    lsbFirst: boolean(swapBytes + 1),
    rowLength: integer(swapBytes + 2, 0, NOT_NEGATIVE),
    skipRows: integer(swapBytes + 3, 0, NOT_NEGATIVE),
    skipPixels: integer(swapBytes + 4, 0, NOT_NEGATIVE),
    alignment: { ...integer(swapBytes + 5, 4), allowed: [1, 2, 4, 8] },
    skipImages: integer(skipImages, 0, NOT_NEGATIVE),
    imageHeight: integer(skipImages + 1, 0, NOT_NEGATIVE),
  };
  return { group: C.GL_CLIENT_PIXEL_STORE_BIT, client: true, undrawn: true, rows };
}

export const CLIENT_SECTIONS = {
  vertexArray: clientArray(
    4,
    C.GL_VERTEX_ARRAY,
    C.GL_VERTEX_ARRAY_TYPE,
    C.GL_VERTEX_ARRAY_STRIDE,
    C.GL_VERTEX_ARRAY_BUFFER_BINDING,
    C.GL_VERTEX_ARRAY_SIZE,
  ),
  normalArray: clientArray(
    3,
    C.GL_NORMAL_ARRAY,
    C.GL_NORMAL_ARRAY_TYPE,
    C.GL_NORMAL_ARRAY_STRIDE,
    C.GL_NORMAL_ARRAY_BUFFER_BINDING,
  ),
  colorArray: clientArray(
    4,
    C.GL_COLOR_ARRAY,
    C.GL_COLOR_ARRAY_TYPE,
    C.GL_COLOR_ARRAY_STRIDE,
    C.GL_COLOR_ARRAY_BUFFER_BINDING,
    C.GL_COLOR_ARRAY_SIZE,
  ),
  secondaryColorArray: clientArray(
    3,
    C.GL_SECONDARY_COLOR_ARRAY,
    C.GL_SECONDARY_COLOR_ARRAY_TYPE,
    C.GL_SECONDARY_COLOR_ARRAY_STRIDE,
    C.GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
    C.GL_SECONDARY_COLOR_ARRAY_SIZE,
  ),
  fogCoordArray: clientArray(
    1,
    C.GL_FOG_COORD_ARRAY,
    C.GL_FOG_COORD_ARRAY_TYPE,
    C.GL_FOG_COORD_ARRAY_STRIDE,
    C.GL_FOG_COORD_ARRAY_BUFFER_BINDING,
  ),
  indexArray: clientArray(
    1,
    C.GL_INDEX_ARRAY,
    C.GL_INDEX_ARRAY_TYPE,
    C.GL_INDEX_ARRAY_STRIDE,
    C.GL_INDEX_ARRAY_BUFFER_BINDING,
  ),
  edgeFlagArray: clientArray(
    1,
    C.GL_EDGE_FLAG_ARRAY,
    0,
    C.GL_EDGE_FLAG_ARRAY_STRIDE,
    C.GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
  ),
  bufferBindings: {
    ...ARRAY_GROUP,
    rows: { array: integer(C.GL_ARRAY_BUFFER_BINDING), elements: integer(C.GL_ELEMENT_ARRAY_BUFFER_BINDING) },
  },
  pack: pixelStorage(C.GL_PACK_SWAP_BYTES, C.GL_PACK_SKIP_IMAGES),
  unpack: pixelStorage(C.GL_UNPACK_SWAP_BYTES, C.GL_UNPACK_SKIP_IMAGES),
} satisfies Record<string, Section>;

export const CLIENT_LISTS = {
  texCoordArrays: {
    ...clientArray(
      4,
      C.GL_TEXTURE_COORD_ARRAY,
      C.GL_TEXTURE_COORD_ARRAY_TYPE,
      C.GL_TEXTURE_COORD_ARRAY_STRIDE,
      C.GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
      C.GL_TEXTURE_COORD_ARRAY_SIZE,
    ),
    count: MAX_TEXTURE_UNITS,
    span: 1,
    selector: 'clientActiveTexture',
    parameters: {},
  },
} satisfies Record<string, ListSection>;
