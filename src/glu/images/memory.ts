// Reads and writes images in a program's memory. The array may be a whole heap: only the image's own rows are touched.
import { requireLength } from '../arguments.js';
import type { Layout } from './layout.js';
import { computedImage, type Image, type Row } from './resample.js';
import type { Store } from './store.js';

/** Pixels: the bytes of a view or of WebAssembly memory, or a plain array of the elements of the pixel type. */
export type Pixels = ArrayBufferView | { memory: WebAssembly.Memory; byteOffset: number } | number[];

/** Where the rows of an image are. */
interface Rows {
  count: number;
  /** The bytes from the start of a row to the end of its last pixel. */
  byteLength: number;
  /** How many bits of a row's first byte come before its first pixel. */
  firstBit: number;
  start(row: number): number;
}

function rowsOf([width, height = 1, depth = 1]: number[], is3D: boolean, layout: Layout, store: Store): Rows {
  const elementsPerPixel = layout.fields ? 1 : layout.components;
  const pixelBytes = layout.bitmap ? 1 / 8 : elementsPerPixel * layout.element.Array.BYTES_PER_ELEMENT;
  const rowStride = Math.ceil(((store.rowLength || width) * pixelBytes) / store.alignment) * store.alignment;
  const imageStride = (store.imageHeight || height) * rowStride;
  const firstBit = layout.bitmap ? store.skipPixels % 8 : 0;
  const first =
    (is3D ? store.skipImages * imageStride : 0) +
    store.skipRows * rowStride +
    Math.floor(store.skipPixels * pixelBytes);
  return {
    count: height * depth,
    byteLength: Math.ceil((firstBit + width) * pixelBytes),
    firstBit,
    start: (row) => first + Math.floor(row / height) * imageStride + (row % height) * rowStride,
  };
}

function bytesOf(pixels: Exclude<Pixels, number[]>): Uint8Array {
  return ArrayBuffer.isView(pixels)
    ? new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength)
    : new Uint8Array(pixels.memory.buffer, pixels.byteOffset);
}

function isPixels(value: unknown): value is Pixels {
  return Array.isArray(value) || ArrayBuffer.isView(value) || (value instanceof Object && 'memory' in value);
}

/** An image in a program's memory. Each row goes through a buffer, where it is aligned and in this machine's order. */
export class StoredImage {
  #rows: Rows;
  #memory: Uint8Array | number[];
  readonly #row: InstanceType<Layout['element']['Array']>;
  readonly #rowBytes: Uint8Array;

  /** Throws if the image does not fit in `pixels`. `size` has one number for each dimension. */
  constructor(
    call: string,
    name: string,
    pixels: Pixels,
    private readonly size: number[],
    private readonly layout: Layout,
    private readonly store: Store,
  ) {
    if (!isPixels(pixels)) throw new TypeError(`${call}: ${name} must be a typed array or an array of numbers`);
    const rows = rowsOf(size, size.length === 3, layout, store);
    const elementBytes = layout.element.Array.BYTES_PER_ELEMENT;
    const end = rows.start(rows.count - 1) + rows.byteLength;
    this.#memory = Array.isArray(pixels) ? pixels : bytesOf(pixels);
    if (Array.isArray(pixels)) requireLength(call, name, pixels, end / elementBytes);
    else if (this.#memory.length < end)
      throw new RangeError(`${call}: ${name} needs ${end} bytes, but has ${this.#memory.length}`);
    this.#rows = rows;
    this.#row = new layout.element.Array(rows.byteLength / elementBytes);
    this.#rowBytes = new Uint8Array(this.#row.buffer);
  }

  /** Copies the image out of the program's memory, so that the memory can be written while the image is read. */
  detach(): void {
    const rows = this.#rows;
    const first = rows.start(0);
    const unit = Array.isArray(this.#memory) ? this.#row.BYTES_PER_ELEMENT : 1;
    this.#memory = this.#memory.slice(first / unit, (rows.start(rows.count - 1) + rows.byteLength) / unit);
    this.#rows = { ...rows, start: (row) => rows.start(row) - first };
  }

  /** The components, in the units of the type. Each row is read when it is asked for. */
  read(): Image {
    const { size } = this;
    const { components, fields, bitmap } = this.layout;
    const [memory, rows, row] = [this.#memory, this.#rows, this.#row];
    if (row instanceof Uint8Array && !fields && !bitmap && !Array.isArray(memory))
      return { size, components, row: (y) => memory.subarray(rows.start(y), rows.start(y) + row.length) };
    return computedImage(size, components, (values, y) => {
      this.#load(y);
      if (fields) {
        for (const [component, { shift, mask }] of fields.entries()) {
          for (let x = 0; x < row.length; x++) values[x * components + component] = (row[x] >>> shift) & mask;
        }
      } else if (bitmap) {
        for (let x = 0; x < values.length; x++) values[x] = row[(rows.firstBit + x) >> 3] & this.#bit(x) ? 1 : 0;
      } else {
        values.set(row);
      }
    });
  }

  /** Stores a row of components that are in the units of the type, each as the nearest value that the type has. */
  writeRow(y: number, values: Row): void {
    const { components, fields, bitmap, element } = this.layout;
    const row = this.#row;
    if (fields) {
      row.fill(0);
      for (const [component, { shift, mask }] of fields.entries()) {
        for (let x = 0; x < row.length; x++) row[x] |= nearest(values[x * components + component], 0, mask) << shift;
      }
    } else if (bitmap) {
      // The bits around the image stay as they are.
      this.#load(y);
      for (let x = 0; x < values.length; x++) {
        const at = (this.#rows.firstBit + x) >> 3;
        row[at] = values[x] >= 0.5 ? row[at] | this.#bit(x) : row[at] & ~this.#bit(x);
      }
    } else if (row instanceof Uint8Array) {
      roundToBytes(row, values);
    } else if (element.range) {
      const [least, most] = element.range;
      for (let x = 0; x < values.length; x++) row[x] = nearest(values[x], least, most);
    } else {
      row.set(values);
    }
    this.#save(y);
  }

  #bit(x: number): number {
    const place = (this.#rows.firstBit + x) & 7;
    return this.store.lsbFirst ? 1 << place : 0x80 >> place;
  }

  #load(y: number): void {
    const start = this.#rows.start(y);
    const first = start / this.#row.BYTES_PER_ELEMENT;
    if (Array.isArray(this.#memory)) this.#row.set(this.#memory.slice(first, first + this.#row.length));
    else this.#rowBytes.set(this.#memory.subarray(start, start + this.#rowBytes.length));
    this.#swapBytes();
  }

  #save(y: number): void {
    this.#swapBytes();
    const memory = this.#memory;
    const start = this.#rows.start(y);
    const first = start / this.#row.BYTES_PER_ELEMENT;
    if (Array.isArray(memory)) for (const [x, value] of this.#row.entries()) memory[first + x] = value;
    else memory.set(this.#rowBytes, start);
  }

  #swapBytes(): void {
    const step = this.#row.BYTES_PER_ELEMENT;
    if (!this.store.swapBytes || step === 1) return;
    for (let at = 0; at < this.#rowBytes.length; at += step) this.#rowBytes.subarray(at, at + step).reverse();
  }
}

function nearest(value: number, least: number, most: number): number {
  return Math.floor(Math.max(least, Math.min(value, most)) + 0.5);
}

/** `nearest` for the usual type, in a loop of its own. */
function roundToBytes(bytes: Uint8Array, values: Row): void {
  for (let x = 0, { length } = values; x < length; x++) {
    const value = values[x];
    bytes[x] = value > 255 ? 255 : value > 0 ? (value + 0.5) | 0 : 0;
  }
}
