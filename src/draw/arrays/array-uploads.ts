// Which bytes of its arrays a large draw sends to the GPU.
import type { Layout } from '../../util/attributes.js';
import type { DrawArray } from '../../backend/draw.js';
import type { ArrayReader, ArraySet } from './array-reader.js';

function startOf({ data, stride }: ArrayReader, vertex: number): number {
  return (data as Uint8Array).byteOffset + vertex * stride;
}

/** Describes readers as vertices `base` to `last`. Client arrays that interleave share one upload. */
function describe(readers: readonly ArrayReader[], base: number, last: number): DrawArray[] {
  const arrays: DrawArray[] = [];
  for (const reader of readers) {
    const { attribute, type, size, stride, normalized, store } = reader;
    let bytes = store?.bytes;
    let offset = reader.offsetInStore + base * stride;
    if (!bytes) {
      const { buffer } = reader.data as Uint8Array;
      const start = startOf(reader, base);
      const group = readers.filter(
        (other) =>
          (other.data as Uint8Array).buffer === buffer &&
          other.stride === stride &&
          Math.abs(startOf(other, base) - start) < stride,
      );
      const earliest = Math.min(...group.map((other) => startOf(other, base)));
      // WebGL wants each array at a multiple of its type's size.
      const from = (start - earliest) % type.bytes ? start : earliest;
      const length = Math.max(...group.map((other) => startOf(other, last) + other.size * other.type.bytes)) - from;
      bytes =
        arrays.find(({ bytes }) => bytes.buffer === buffer && bytes.byteOffset === from && bytes.length === length)
          ?.bytes ?? new Uint8Array(buffer, from, length);
      offset = start - from;
    }
    arrays.push({ attribute, type, size, stride, normalized, store, bytes, offset });
  }
  return arrays;
}

/** Remembers the latest draw's arrays: a model that is drawn many times over then needs no setting up. */
export class ArrayUploads {
  private arrays: ArraySet = [];
  private layout: Layout | null = null;
  private base = 0;
  private last = 0;
  private described: DrawArray[] = [];

  /** The arrays that a layout reads, as vertices `base` to `last`. */
  arraysOf(arrays: ArraySet, layout: Layout, base: number, last: number): DrawArray[] {
    let same = layout === this.layout && base === this.base && last === this.last;
    for (const attribute of layout.attributes) same &&= arrays[attribute] === this.arrays[attribute];
    if (same) return this.described;
    this.arrays = [...arrays];
    this.layout = layout;
    this.base = base;
    this.last = last;
    const readers = layout.attributes.map((attribute) => arrays[attribute]).filter((reader) => reader !== null);
    return (this.described = describe(readers, base, last));
  }
}
