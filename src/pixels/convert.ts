// Moves an image from one memory to another, whatever the format and type of each.
import type { Output } from '../util/memory.js';
import { sameData } from '../util/numbers.js';
import { LUMINANCE_CHANNEL } from './formats.js';
import { convertByTable } from './conversion-tables.js';
import { copyRows, type ImageInMemory, type ImageLayout } from './memory-layout.js';
import { packPixels } from './pack.js';
import type { Transfer } from './transfer.js';
import { unpackPixels } from './unpack.js';

/** A large image is unpacked about this many pixels at a time, so that its floats take little memory. */
const BAND_PIXELS = 1 << 16;

/** Whether converting would leave each byte as it is. Floats must still be clamped. */
function sameBytes(to: ImageLayout, from: ImageLayout): boolean {
  const channels = from.format.channels.map((channel) => (channel === LUMINANCE_CHANNEL ? 0 : channel));
  return (
    to.type === from.type &&
    to.swapped === from.swapped &&
    !to.bits &&
    !to.format.bits &&
    !to.type.element.float &&
    sameData(to.format.channels, channels)
  );
}

/** The specification's way: unpack, transfer and pack. */
export function convertByStages(to: ImageInMemory<Output>, from: ImageInMemory, transfer: Transfer): void {
  const [width, height, depth] = from.layout.size;
  const bandRows = Math.ceil(BAND_PIXELS / width);
  for (let z = 0; z < depth; z++) {
    for (let y = 0; y < height; y += bandRows) {
      const band = [
        [0, y, z],
        [width, Math.min(bandRows, height - y), 1],
      ] as const;
      const pixels = unpackPixels(from.memory, from.layout.part(...band));
      packPixels(to.memory, transfer ? transfer(pixels) : pixels, to.layout.part(...band));
    }
  }
}

const isTyped = (image: ImageInMemory<Output>): image is ImageInMemory => ArrayBuffer.isView(image.memory);

/** Converts an image into another of the same size, leaving alone the memory between its rows. */
export function convertImage(to: ImageInMemory<Output>, from: ImageInMemory, transfer: Transfer): void {
  if (!from.layout.rowCount) return;
  if (!isTyped(to)) convertByStages(to, from, transfer);
  else if (!transfer && sameBytes(to.layout, from.layout)) copyRows(to, from);
  else if (!convertByTable(to, from, transfer, convertByStages)) convertByStages(to, from, transfer);
}
