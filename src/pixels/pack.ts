// From `Pixels` to memory (OpenGL 1.5, 4.3.2).
import { GL_RGBA, GL_UNSIGNED_BYTE } from '../constants/index.js';
import type { NumberArray } from '../util/data-types.js';
import type { Output } from '../util/memory.js';
import { saturate } from '../util/numbers.js';
import { LUMINANCE_CHANNEL, type Pixels } from './formats.js';
import { type ImageLayout, swapBytes } from './memory-layout.js';

/** Rounds a fraction to a byte, and that to some number of bits. */
function coarsen(value: number, bits: number): number {
  const steps = (1 << bits) - 1;
  return Math.round((Math.round(value * 255) * steps) / 255) / steps;
}

/** Converts one row into `out`, which has the elements of that row alone. */
function convertRow(
  out: NumberArray,
  { kind, values }: Pixels,
  row: number,
  { format, type, size }: ImageLayout,
): void {
  const [width] = size;
  const { channels, bits } = format;
  const { fields, element } = type;
  if (kind === 'index' || kind === 'stencil') {
    // A signed type keeps one bit fewer, so that an index never reads as negative.
    const mask = element.bias ? 2 ** (8 * element.bytes - 1) - 1 : -1;
    for (let x = 0; x < width; x++) out[x] = element.float ? values[row * width + x] : values[row * width + x] & mask;
    return;
  }
  const bytes = values instanceof Uint8Array;
  if (bytes && type.name === GL_UNSIGNED_BYTE && format.name === GL_RGBA && !bits) {
    out.set(values.subarray(row * width * 4, (row + 1) * width * 4));
    return;
  }
  const unit = bytes ? 255 : 1;
  if (fields) out.fill(0);
  for (let x = 0; x < width; x++) {
    const at = (row * width + x) * (kind === 'color' ? 4 : 1);
    for (let c = 0; c < channels.length; c++) {
      const stored =
        channels[c] === LUMINANCE_CHANNEL ? values[at] + values[at + 1] + values[at + 2] : values[at + channels[c]];
      const value = bits ? coarsen(saturate(stored / unit), bits[channels[c]]) : saturate(stored / unit);
      if (fields) out[x] |= Math.round(value * fields[c].max) << fields[c].shift;
      else
        out[x * channels.length + c] = element.float
          ? value
          : Math.max(0, Math.round((value - element.bias) / element.scale));
    }
  }
}

/** Writes an image, leaving alone the memory between its rows. */
export function packPixels(memory: Output, pixels: Pixels, layout: ImageLayout): void {
  const converted = new layout.type.element.Array(layout.size[0] * layout.components);
  for (let row = 0; row < layout.rowCount; row++) {
    convertRow(converted, pixels, row, layout);
    if (layout.swapped) swapBytes(converted);
    const start = layout.rowStart(row);
    if (layout.bits) {
      converted.forEach((index, x) => {
        const byte = Math.floor((start + x) / 8);
        const mask = layout.bitMask(start + x);
        memory[byte] = index & 1 ? memory[byte] | mask : memory[byte] & ~mask;
      });
    } else if (ArrayBuffer.isView(memory)) (memory as NumberArray).set(converted, start);
    else for (let i = 0; i < converted.length; i++) memory[start + i] = converted[i];
  }
}
