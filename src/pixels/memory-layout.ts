import {
  GL_BITMAP,
  GL_COLOR_INDEX,
  GL_DEPTH_COMPONENT,
  GL_FLOAT,
  GL_RGBA,
  GL_STENCIL_INDEX,
  GL_UNSIGNED_BYTE,
} from '../constants/index.js';
import { bytesOf, type NumberArray } from '../util/data-types.js';
import type { Vector } from '../util/numbers.js';
import type { PixelStorage } from '../context/sections-client.js';
import { formatNamed, pixelCount, type PixelFormat, type Pixels, type PixelType, typeNamed } from './formats.js';

/** Pixels with nothing before them or between them. */
export const TIGHT: PixelStorage = {
  swapBytes: false,
  lsbFirst: false,
  rowLength: 0,
  skipRows: 0,
  skipPixels: 0,
  alignment: 1,
  skipImages: 0,
  imageHeight: 0,
};

/** Where an image's pixels are in memory (OpenGL 1.5, 3.6.4). */
export class ImageLayout {
  /** Elements in each pixel. */
  readonly components: number;
  /** Whether each pixel is one bit. Positions are then in bits, and otherwise in elements. */
  readonly bits: boolean;
  /** How many elements the memory must have. */
  readonly elementCount: number;
  readonly storage: PixelStorage;
  private readonly start: number;
  private readonly rowStep: number;
  private readonly imageStep: number;

  /** Only a `volume` heeds the storage modes that skip images and set their height. */
  constructor(
    readonly format: PixelFormat,
    readonly type: PixelType,
    readonly size: Vector,
    storage = TIGHT,
    volume = false,
  ) {
    const [width, height, depth] = size;
    this.storage = volume ? { ...storage } : { ...storage, skipImages: 0, imageHeight: 0 };
    const { alignment, skipPixels, skipRows, skipImages, imageHeight } = this.storage;
    this.bits = type.name === GL_BITMAP;
    this.components = type.fields ? 1 : format.channels.length;
    const perAlignment = this.bits ? 8 * alignment : Math.max(1, alignment / type.element.bytes);
    this.rowStep = Math.ceil(((storage.rowLength || width) * this.components) / perAlignment) * perAlignment;
    this.imageStep = this.rowStep * (imageHeight || height);
    this.start = skipImages * this.imageStep + skipRows * this.rowStep + skipPixels * this.components;
    const end = pixelCount(size) ? this.rowStart(height * depth - 1) + width * this.components : 0;
    this.elementCount = this.bits ? Math.ceil(end / 8) : end;
  }

  /** The number of rows in all the images. */
  get rowCount(): number {
    return this.size[0] ? this.size[1] * this.size[2] : 0;
  }

  /** The bytes in a pixel that is not a bit. */
  get pixelBytes(): number {
    return this.components * this.type.element.bytes;
  }

  /** Whether each row follows straight on from the one before. */
  get gapless(): boolean {
    const [width, height, depth] = this.size;
    return this.rowStep === width * this.components && (depth === 1 || this.imageStep === this.rowStep * height);
  }

  /** The layout, in the same memory, of a box within this image. */
  part([x, y, z]: Vector, size: Vector): ImageLayout {
    const { storage } = this;
    const within = {
      ...storage,
      rowLength: storage.rowLength || this.size[0],
      imageHeight: storage.imageHeight || this.size[1],
      skipPixels: storage.skipPixels + x,
      skipRows: storage.skipRows + y,
      skipImages: storage.skipImages + z,
    };
    return new ImageLayout(this.format, this.type, size, within, true);
  }

  /** Where a row starts, counting on through the images. */
  rowStart(row: number): number {
    const height = this.size[1];
    return this.start + Math.floor(row / height) * this.imageStep + (row % height) * this.rowStep;
  }

  /** The mask, within its byte, of the bit at a position. */
  bitMask(position: number): number {
    return this.storage.lsbFirst ? 1 << (position % 8) : 0x80 >> (position % 8);
  }

  /** Whether elements have their bytes in the opposite order. */
  get swapped(): boolean {
    return this.storage.swapBytes && this.type.element.bytes > 1;
  }
}

/** An image in a program's memory, or in a texture's. */
export interface ImageInMemory<Memory = NumberArray> {
  readonly memory: Memory;
  readonly layout: ImageLayout;
}

/** A box within an image, in the same memory. */
export function partOf<Memory>(
  { memory, layout }: ImageInMemory<Memory>,
  offset: Vector,
  size: Vector,
): ImageInMemory<Memory> {
  return { memory, layout: layout.part(offset, size) };
}

/** A new image of zeros. */
export function blankImage(layout: ImageLayout): ImageInMemory {
  return { memory: new layout.type.element.Array(layout.elementCount), layout };
}

/** Copies the pixels of one image to another that has the same size, and as many bytes in a pixel. */
export function copyRows(to: ImageInMemory, from: ImageInMemory): void {
  const { rowCount, size, pixelBytes } = from.layout;
  const rowBytes = size[0] * pixelBytes;
  const startIn = ({ layout }: ImageInMemory, row: number): number => layout.rowStart(row) * layout.type.element.bytes;
  const [target, source] = [bytesOf(to.memory), bytesOf(from.memory)];
  const rowsAtOnce = to.layout.gapless && from.layout.gapless ? rowCount : 1;
  for (let row = 0; row < rowCount; row += rowsAtOnce) {
    const start = startIn(from, row);
    target.set(source.subarray(start, start + rowBytes * rowsAtOnce), startIn(to, row));
  }
}

/** A copy of an image that shares no memory with it, and takes no more than it must. */
export function copyOfImage(image: ImageInMemory): ImageInMemory {
  const { memory, layout } = image;
  if (layout.bits) return { memory: memory.slice(0, layout.elementCount), layout };
  const storage = { ...TIGHT, swapBytes: layout.swapped };
  const copy = blankImage(new ImageLayout(layout.format, layout.type, layout.size, storage));
  copyRows(copy, image);
  return copy;
}

const PLAIN_FORMATS = { color: GL_RGBA, depth: GL_DEPTH_COMPONENT, index: GL_COLOR_INDEX, stencil: GL_STENCIL_INDEX };

/** Pixels that are bytes or floats, as an image in their own array. */
export function inMemory({ kind, size, values }: Pixels): ImageInMemory {
  const type = typeNamed(values instanceof Uint8Array ? GL_UNSIGNED_BYTE : GL_FLOAT);
  return { memory: values, layout: new ImageLayout(formatNamed(PLAIN_FORMATS[kind]), type, size) };
}

/** Reverses the bytes of each element, in place. */
export function swapBytes<T extends NumberArray>(values: T): T {
  const bytes = bytesOf(values);
  const size = values.BYTES_PER_ELEMENT;
  for (let at = 0; at < bytes.length; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
  return values;
}
