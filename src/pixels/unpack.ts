// From memory to `Pixels`.
import { GL_RGBA, GL_UNSIGNED_BYTE } from '../constants/index.js';
import type { NumberArray } from '../util/data-types.js';
import { range, type Vector } from '../util/numbers.js';
import { LUMINANCE_CHANNEL, pixelCount, type PixelFormat, type Pixels } from './formats.js';
import { copyOfImage, type ImageLayout, swapBytes } from './memory-layout.js';

/** The component of a format that gives a channel of RGBA, or -1. */
function componentFor({ channels }: PixelFormat, channel: number): number {
  return channels.findIndex((other) => other === channel || (other === LUMINANCE_CHANNEL && channel < 3));
}

/** Bytes stay bytes: they lose nothing, and they are what textures and the framebuffer hold. */
function unpackBytes(memory: NumberArray, layout: ImageLayout): Uint8Array {
  const { format, size, components } = layout;
  const values = new Uint8Array(pixelCount(size) * 4);
  const [red, green, blue, alpha] = range(4).map((channel) => componentFor(format, channel));
  const rowLength = size[0] * 4;
  for (let row = 0; row < layout.rowCount; row++) {
    let from = layout.rowStart(row);
    if (format.name === GL_RGBA) {
      values.set(memory.subarray(from, from + rowLength), row * rowLength);
      continue;
    }
    for (let at = row * rowLength; at < (row + 1) * rowLength; at += 4, from += components) {
      if (red >= 0) values[at] = memory[from + red];
      if (green >= 0) values[at + 1] = memory[from + green];
      if (blue >= 0) values[at + 2] = memory[from + blue];
      values[at + 3] = alpha >= 0 ? memory[from + alpha] : 255;
    }
  }
  return values;
}

function unpackFractions(memory: NumberArray, layout: ImageLayout): Float32Array {
  const { format, type, size, components } = layout;
  const { scale, bias } = type.element;
  const values = new Float32Array(pixelCount(size) * 4);
  for (let channel = 0; channel < 4; channel++) {
    const component = componentFor(format, channel);
    const field = type.fields?.[component];
    for (let row = 0, at = channel; row < layout.rowCount; row++) {
      for (let x = 0, from = layout.rowStart(row); x < size[0]; x++, at += 4, from += components) {
        if (component < 0) values[at] = Number(channel === 3);
        else
          values[at] = field
            ? ((memory[from] >>> field.shift) & field.max) / field.max
            : memory[from + component] * scale + bias;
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
export function unpackPixels(given: NumberArray, givenLayout: ImageLayout): Pixels {
  const image = { memory: given, layout: givenLayout };
  const { memory, layout } = givenLayout.swapped ? copyOfImage(image) : image;
  if (layout.swapped) swapBytes(memory);
  const { kind } = layout.format;
  const unpack =
    kind !== 'color' ? unpackScalars : layout.type.name === GL_UNSIGNED_BYTE ? unpackBytes : unpackFractions;
  return { kind, size: layout.size, values: unpack(memory, layout) };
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
