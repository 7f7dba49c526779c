import { GL_BITMAP } from '../constants/index.js';
import { bytesOf, type NumberArray } from '../util/data-types.js';
import type { Vector } from '../util/numbers.js';
import type { PixelStorage } from '../context/sections-client.js';
import { pixelCount, type PixelFormat, type PixelType } from './formats.js';

/** Where an image's pixels are in a program's memory (OpenGL 1.5, 3.6.4). */
export class ImageLayout {
  /** Elements in each pixel. */
  readonly components: number;
  /** Whether each pixel is one bit. Positions are then in bits, and otherwise in elements. */
  readonly bits: boolean;
  /** How many elements the memory must have. */
  readonly elementCount: number;
  private readonly start: number;
  private readonly rowStep: number;
  private readonly imageStep: number;

  /** Only a `volume` heeds the storage modes that skip images and set their height. */
  constructor(
    readonly format: PixelFormat,
    readonly type: PixelType,
    readonly size: Vector,
    readonly storage: PixelStorage,
    volume = false,
  ) {
    const [width, height, depth] = size;
    const { alignment, skipPixels, skipRows } = storage;
    this.bits = type.name === GL_BITMAP;
    this.components = type.fields ? 1 : format.channels.length;
    const perAlignment = this.bits ? 8 * alignment : Math.max(1, alignment / type.element.bytes);
    this.rowStep = Math.ceil(((storage.rowLength || width) * this.components) / perAlignment) * perAlignment;
    this.imageStep = this.rowStep * ((volume && storage.imageHeight) || height);
    this.start =
      (volume ? storage.skipImages * this.imageStep : 0) + skipRows * this.rowStep + skipPixels * this.components;
    const end = pixelCount(size) ? this.rowStart(height * depth - 1) + width * this.components : 0;
    this.elementCount = this.bits ? Math.ceil(end / 8) : end;
  }

  /** The number of rows in all the images. */
  get rowCount(): number {
    return this.size[0] ? this.size[1] * this.size[2] : 0;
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
