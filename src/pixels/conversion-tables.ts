// Small pixels have few possible values. So each value is converted once, by the general rule, and an image's pixels are
// then looked up: a whole pixel of one or two bytes, or each byte of a pixel that has a byte for each component.
import { bytesOf } from '../util/data-types.js';
import { LUMINANCE_CHANNEL, pixelCount } from './formats.js';
import { blankImage, copyRows, type ImageInMemory, ImageLayout, TIGHT } from './memory-layout.js';
import type { Transfer } from './transfer.js';

type Conversion = (to: ImageInMemory, from: ImageInMemory, transfer: Transfer) => void;

/** Pixels in memory, from the byte `at` on, `step` bytes apart. */
interface Run {
  readonly view: DataView;
  at: number;
  readonly step: number;
}

/** Converts a run of pixels. It may take them in pairs, and read and write four bytes at each whatever their size. */
type Loop = (to: Run, from: Run, count: number, table: Int32Array) => void;

const lookUpPixels: Loop = ({ view: target, at: into, step: targetStep }, { view, at, step }, count, table) => {
  const [mask, bits] = [table.length - 1, 8 * step];
  for (const end = at + count * step; at < end; at += 2 * step, into += 2 * targetStep) {
    const pair = view.getInt32(at, true);
    target.setInt32(into, table[pair & mask], true);
    target.setInt32(into + targetStep, table[(pair >>> bits) & mask], true);
  }
};

const lookUpBytes: Loop = ({ view: target, at: into, step: targetStep }, { view, at, step }, count, table) => {
  for (const end = at + count * step; at < end; at += step, into += targetStep) {
    const word = view.getInt32(at, true);
    const low = table[word & 255] ^ table[256 + ((word >>> 8) & 255)];
    target.setInt32(into, low ^ table[512 + ((word >>> 16) & 255)] ^ table[768 + (word >>> 24)], true);
  }
};

const lookUpHalves: Loop = ({ view: target, at: into, step: targetStep }, { view, at, step }, count, table) => {
  for (const end = at + count * step; at < end; at += 2 * step, into += 2 * targetStep) {
    const first = view.getInt32(at, true);
    const second = view.getInt32(at + step, true);
    target.setInt32(into, table[first & 0xffff] ^ table[0x10000 + (first >>> 16)], true);
    target.setInt32(into + targetStep, table[second & 0xffff] ^ table[0x10000 + (second >>> 16)], true);
  }
};

/** Between BGRA and RGBA, which is common enough to be spared the table. */
const swapRedAndBlue: Loop = ({ view: target, at: into }, { view, at }, count) => {
  for (const end = at + count * 4; at < end; at += 8, into += 8) {
    const first = view.getInt32(at, false);
    const second = view.getInt32(at + 4, false);
    target.setInt32(into, (first >>> 8) | (first << 24), true);
    target.setInt32(into + 4, (second >>> 8) | (second << 24), true);
  }
};

interface Table {
  readonly entries: Int32Array;
  /** Null where pixels come out as they went in. */
  readonly loop: Loop | null;
}

/** How many entries a conversion's table has; 0 if it can have none. */
function entryCount(to: ImageLayout, from: ImageLayout): number {
  if (to.bits || from.bits || to.pixelBytes > 4 || from.pixelBytes > 4) return 0;
  if (from.pixelBytes <= 2) return 256 ** from.pixelBytes;
  const { fields, element } = from.type;
  const byteComponents = fields ? fields.every(({ max }) => max === 255) : element.bytes === 1;
  // Luminance is a sum, and so depends on three bytes at once.
  return byteComponents && !to.format.channels.includes(LUMINANCE_CHANNEL) ? 4 * 256 : 0;
}

function makeTable(to: ImageLayout, from: ImageLayout, transfer: Transfer, convert: Conversion): Table {
  const count = entryCount(to, from);
  const byBytes = from.pixelBytes > 2;
  const pixelAt = (entry: number): number => (byBytes ? (entry & 255) << (8 * (entry >> 8)) : entry);
  const [results, samples] = [to, from].map(({ format, type, swapped }) =>
    blankImage(new ImageLayout(format, type, [count, 1, 1], { ...TIGHT, swapBytes: swapped })),
  );
  const [resultBytes, sampleBytes] = [bytesOf(results.memory), bytesOf(samples.memory)];
  for (let i = 0; i < sampleBytes.length; i++)
    sampleBytes[i] = pixelAt(Math.floor(i / from.pixelBytes)) >>> (8 * (i % from.pixelBytes));
  convert(results, samples, transfer);
  const entries = new Int32Array(count);
  for (let i = 0; i < resultBytes.length; i++)
    entries[Math.floor(i / to.pixelBytes)] |= resultBytes[i] << (8 * (i % to.pixelBytes));
  // The entries of the later bytes hold only what those bytes change.
  for (let entry = 256; byBytes && entry < count; entry++) entries[entry] ^= entries[0];

  const gives = (result: (entry: number) => number): boolean =>
    to.pixelBytes === from.pixelBytes && entries.every((value, entry) => value === result(entry));
  if (gives(pixelAt)) return { entries, loop: null };
  if (to.pixelBytes === 4 && gives((entry) => pixelAt(entry & 256 ? entry : entry ^ 512)))
    return { entries, loop: swapRedAndBlue };
  return { entries, loop: byBytes ? lookUpBytes : lookUpPixels };
}

const HALVES_ENTRIES = 2 * 0x10000;

/** A table of bytes made into one of pairs of bytes, which takes half the look-ups. */
function byHalves({ entries: bytes }: Table): Table {
  const entries = new Int32Array(HALVES_ENTRIES);
  for (let entry = 0; entry < HALVES_ENTRIES; entry++) {
    const first = (entry >> 16) * 512;
    entries[entry] = bytes[first + (entry & 255)] ^ bytes[first + 256 + ((entry >> 8) & 255)];
  }
  return { entries, loop: lookUpHalves };
}

/** The tables that no transfer went into, which are the same each time. */
const remembered = new Map<string, Table>();
const MOST_REMEMBERED = 16;

const keyOf = ({ format, type, swapped }: ImageLayout): string =>
  `${format.kind} ${format.channels.join()} ${format.bits?.join() ?? ''} ${type.name} ${swapped};`;

/** Null where there can be no table, or making one would be more work than converting the image. */
function tableFor(to: ImageLayout, from: ImageLayout, transfer: Transfer, convert: Conversion): Table | null {
  const count = entryCount(to, from);
  if (!count) return null;
  const key = transfer ? null : keyOf(to) + keyOf(from);
  const known = key ? remembered.get(key) : undefined;
  const pixels = pixelCount(from.size);
  if (!known && pixels < count) return null;
  let table = known ?? makeTable(to, from, transfer, convert);
  if (table.loop === lookUpBytes && pixels > 4 * HALVES_ENTRIES) table = byHalves(table);
  if (key && !known && remembered.size >= MOST_REMEMBERED) remembered.clear();
  if (key) remembered.set(key, table);
  return table;
}

/** A loop could overrun a row by its last pixels, so at least this many of them are converted somewhere with room to spare. */
const TAIL_PIXELS = 3;
const [targetTail, sourceTail] = [new DataView(new ArrayBuffer(32)), new DataView(new ArrayBuffer(32))];

function convertRows(to: ImageInMemory, from: ImageInMemory, loop: Loop, entries: Int32Array): void {
  const [target, source] = [to, from].map(({ memory, layout }) => ({
    view: new DataView(memory.buffer, memory.byteOffset, memory.byteLength),
    at: 0,
    step: layout.pixelBytes,
  }));
  const [spareTarget, spareSource] = [
    { ...target, view: targetTail },
    { ...source, view: sourceTail },
  ];
  const [width] = from.layout.size;
  const body = Math.max(0, width - TAIL_PIXELS) & ~1;
  const tail = width - body;
  for (let row = 0; row < from.layout.rowCount; row++) {
    target.at = (to.layout.rowStart(row) * to.memory.BYTES_PER_ELEMENT) | 0;
    source.at = (from.layout.rowStart(row) * from.memory.BYTES_PER_ELEMENT) | 0;
    loop(target, source, body, entries);
    for (let i = 0; i < tail * source.step; i++)
      sourceTail.setUint8(i, source.view.getUint8(source.at + body * source.step + i));
    loop(spareTarget, spareSource, tail, entries);
    for (let i = 0; i < tail * target.step; i++)
      target.view.setUint8(target.at + body * target.step + i, targetTail.getUint8(i));
  }
}

/** Gives what `convert` would, and returns true; or does nothing, where a table would not help. */
export function convertByTable(
  to: ImageInMemory,
  from: ImageInMemory,
  transfer: Transfer,
  convert: Conversion,
): boolean {
  const table = tableFor(to.layout, from.layout, transfer, convert);
  if (table?.loop) convertRows(to, from, table.loop, table.entries);
  else if (table) copyRows(to, from);
  return table !== null;
}
