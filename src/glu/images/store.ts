// The state that glPixelStore sets.
import * as GL from '../../index.js';

export interface Store {
  swapBytes: number;
  lsbFirst: number;
  rowLength: number;
  imageHeight: number;
  skipPixels: number;
  skipRows: number;
  skipImages: number;
  alignment: number;
}

/** Pixels with nothing before them or between them. */
export const TIGHT: Store = {
  swapBytes: 0,
  lsbFirst: 0,
  rowLength: 0,
  imageHeight: 0,
  skipPixels: 0,
  skipRows: 0,
  skipImages: 0,
  alignment: 1,
};

const NAMES: [keyof Store, { pack: number; unpack: number }][] = [
  ['swapBytes', { pack: GL.GL_PACK_SWAP_BYTES, unpack: GL.GL_UNPACK_SWAP_BYTES }],
  ['lsbFirst', { pack: GL.GL_PACK_LSB_FIRST, unpack: GL.GL_UNPACK_LSB_FIRST }],
  ['rowLength', { pack: GL.GL_PACK_ROW_LENGTH, unpack: GL.GL_UNPACK_ROW_LENGTH }],
  ['imageHeight', { pack: GL.GL_PACK_IMAGE_HEIGHT, unpack: GL.GL_UNPACK_IMAGE_HEIGHT }],
  ['skipPixels', { pack: GL.GL_PACK_SKIP_PIXELS, unpack: GL.GL_UNPACK_SKIP_PIXELS }],
  ['skipRows', { pack: GL.GL_PACK_SKIP_ROWS, unpack: GL.GL_UNPACK_SKIP_ROWS }],
  ['skipImages', { pack: GL.GL_PACK_SKIP_IMAGES, unpack: GL.GL_UNPACK_SKIP_IMAGES }],
  ['alignment', { pack: GL.GL_PACK_ALIGNMENT, unpack: GL.GL_UNPACK_ALIGNMENT }],
];

export function getInteger(name: number): number {
  const value = new Int32Array(1);
  GL.glGetIntegerv(name, value);
  return value[0];
}

export function getStore(direction: 'pack' | 'unpack'): Store {
  const store = { ...TIGHT };
  for (const [key, names] of NAMES) store[key] = getInteger(names[direction]);
  return store;
}

export function setUnpackStore(store: Store): void {
  for (const [key, { unpack }] of NAMES) GL.glPixelStorei(unpack, store[key]);
}
