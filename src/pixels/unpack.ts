// From a program's memory to `Pixels`.
import { GL_RGBA, GL_UNSIGNED_BYTE } from '../constants/index.js';
import type { NumberArray } from '../state/data-types.js';
import { range, type Vector } from '../state/numbers.js';
import { LUMINANCE_CHANNEL, pixelCount, type PixelFormat, type Pixels } from './formats.js';
import { type ImageLayout, swapBytes } from './memory-layout.js';

function unpackColor(memory: NumberArray, layout: ImageLayout): Pixels['values'] {
  const { format, type, size, components } = layout;
  const { channels } = format;
  const { fields } = type;
  const [width] = size;
  // Bytes stay bytes: they lose nothing, and they are what textures and the framebuffer hold.
  const bytes = type.name === GL_UNSIGNED_BYTE;
  const values = new (bytes ? Uint8Array : Float32Array)(pixelCount(size) * 4);
  const { scale, bias } = bytes ? { scale: 1, bias: 0 } : type.element;
  if (!channels.includes(3)) for (let at = 3; at < values.length; at += 4) values[at] = bytes ? 255 : 1;
  for (let row = 0; row < layout.rowCount; row++) {
    const start = layout.rowStart(row);
    if (bytes && format.name === GL_RGBA) {
      values.set(memory.subarray(start, start + width * 4), row * width * 4);
      continue;
    }
    for (let c = 0; c < channels.length; c++) {
      const channel = channels[c];
      const field = fields?.[c];
      for (let x = 0, at = row * width * 4; x < width; x++, at += 4) {
        const value = field
          ? ((memory[start + x] >>> field.shift) & field.max) / field.max
          : memory[start + x * components + c] * scale + bias;
        if (channel === LUMINANCE_CHANNEL) values[at] = values[at + 1] = values[at + 2] = value;
        else values[at + channel] = value;
      }
    }
  }
  return values;
}

function unpackScalars(memory: NumberArray, layout: ImageLayout): Float64Array {
  const [width] = layout.size;
  const values = new Float64Array(pixelCount(layout.size));
  const { scale, bias } = layout.format.kind === 'depth' ? layout.type.element : { scale: 1, bias: 0 };
  for (let row = 0; row < layout.rowCount; row++) {
    for (let x = 0, at = layout.rowStart(row); x < width; x++, at++) {
      values[row * width + x] = layout.bits
        ? Number((memory[Math.floor(at / 8)] & layout.bitMask(at)) !== 0)
        : memory[at] * scale + bias;
    }
  }
  return values;
}

/** Reads an image. The result shares nothing with `memory`. */
export function unpackPixels(memory: NumberArray, layout: ImageLayout): Pixels {
  const ordered = layout.swapped ? swapBytes(memory.slice()) : memory;
  const { kind } = layout.format;
  return { kind, size: layout.size, values: (kind === 'color' ? unpackColor : unpackScalars)(ordered, layout) };
}

/** A bitmap in words of 16 bits, which a float holds exactly. The leftmost pixel of a word is its lowest bit. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly rowWords: number;
  /** There are three to spare at the end, so that they can be read in fours. */
  readonly words: Vector;
}

const REVERSED_BITS = range(256).map((byte) => range(8).reduce((bits, i) => (bits << 1) | ((byte >> i) & 1), 0));

/** Reads a bitmap. */
export function unpackBitmap(memory: NumberArray, layout: ImageLayout): Bitmap {
  const [width, height] = layout.size;
  const rowWords = Math.ceil(width / 16);
  const words = new Array<number>(rowWords * height + 3).fill(0);
  const { lsbFirst } = layout.storage;
  const byteAt = (at: number): number => (at >= memory.length ? 0 : lsbFirst ? memory[at] : REVERSED_BITS[memory[at]]);
  for (let row = 0; row < layout.rowCount; row++) {
    const start = layout.rowStart(row);
    for (let word = 0, at = Math.floor(start / 8); word < rowWords; word++, at += 2) {
      const bits = (byteAt(at) | (byteAt(at + 1) << 8) | (byteAt(at + 2) << 16)) >> (start % 8);
      words[row * rowWords + word] = bits & ((1 << Math.min(16, width - word * 16)) - 1);
    }
  }
  return { width, height, rowWords, words };
}

/** Changes RGBA bytes, in place, to what an array that held only the channels of a format would have given. */
export function keepChannels(pixels: Pixels, { channels }: PixelFormat): Pixels {
  const { values } = pixels;
  const grey = channels.includes(LUMINANCE_CHANNEL);
  for (const channel of range(4).filter((c) => !channels.includes(c))) {
    for (let at = 0; at < values.length; at += 4) values[at + channel] = channel === 3 ? 255 : grey ? values[at] : 0;
  }
  return pixels;
}
