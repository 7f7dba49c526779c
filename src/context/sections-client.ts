// The state table, part four: buffer bindings and pixel storage (OpenGL 1.5, tables 6.7 and 6.21).
import * as C from '../constants/index.js';
import { NOT_NEGATIVE, row, type Row, type Section, type ValuesOf } from './rows.js';

const { boolean, integer } = row;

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
  return { group: C.GL_CLIENT_PIXEL_STORE_BIT, client: true, rows };
}

export const CLIENT_SECTIONS = {
  bufferBindings: {
    group: C.GL_CLIENT_VERTEX_ARRAY_BIT,
    client: true,
    rows: { array: integer(C.GL_ARRAY_BUFFER_BINDING), elements: integer(C.GL_ELEMENT_ARRAY_BUFFER_BINDING) },
  },
  pack: pixelStorage(C.GL_PACK_SWAP_BYTES, C.GL_PACK_SKIP_IMAGES),
  unpack: pixelStorage(C.GL_UNPACK_SWAP_BYTES, C.GL_UNPACK_SKIP_IMAGES),
} satisfies Record<string, Section>;
