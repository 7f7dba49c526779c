import { GL_DOUBLE } from '../../constants/index.js';
import { ATTRIBUTE_SIZES, COLOR, NORMAL, SECONDARY_COLOR, SLOT_OFFSET } from '../../util/attributes.js';
import { type DataType, viewAs } from '../../util/data-types.js';
import { type DataStore, isPlainArray } from '../../util/memory.js';
import type { VertexStream } from '../batch/vertex-stream.js';

/** Reads one attribute from a vertex array, a buffer object or a display list's mesh. */
export class ArrayReader {
  /** How many whole elements there are. */
  readonly count: number;
  /** Null where the elements are not aligned for their type. */
  readonly values: ArrayLike<number> | null;
  /** The same, where they are floats: the case that has a loop of its own. */
  readonly floats: Float32Array | null;
  /** In elements of `values`. */
  readonly step: number;
  readonly normalized: boolean;
  /** Whether WebGL can read it as it is. */
  readonly uploadable: boolean;

  /** `data` starts at the first element. `stride` is in bytes, and not 0. */
  constructor(
    readonly attribute: number,
    readonly data: Uint8Array | readonly number[],
    readonly type: DataType,
    readonly size: number,
    readonly stride: number,
    /** What `data` is a part of, if the GPU should keep it. */
    readonly store: DataStore | null,
    /** For a plain array, how many of its values come before the first element. */
    private readonly skip = 0,
  ) {
    const plain = isPlainArray(data);
    const byteLength = plain ? (data.length - skip) * type.bytes : data.length;
    this.count = Math.max(0, Math.floor((byteLength - size * type.bytes) / stride) + 1);
    this.step = stride / type.bytes;
    this.normalized = !type.float && (attribute === NORMAL || attribute === COLOR || attribute === SECONDARY_COLOR);
    if (plain) this.values = data;
    else if (data.byteOffset % type.bytes || stride % type.bytes) this.values = null;
    else this.values = viewAs(data, type, Math.floor(byteLength / type.bytes));
    this.floats = this.values instanceof Float32Array ? this.values : null;
    const aligned = stride % type.bytes === 0 && (store ? this.offsetInStore : 0) % type.bytes === 0;
    this.uploadable = !plain && aligned && type.name !== GL_DOUBLE && stride < 256;
  }

  get offsetInStore(): number {
    return (this.data as Uint8Array).byteOffset - (this.store?.bytes.byteOffset ?? 0);
  }

  /** Writes element `index` as `size` floats, with GL's defaults for the components that the array lacks. */
  read(out: Float32Array, at: number, index: number, size: number): void {
    const { type, normalized } = this;
    const values = this.values ?? viewAs((this.data as Uint8Array).subarray(index * this.stride), type, this.size);
    const from = this.values ? this.skip + index * this.step : 0;
    for (let c = 0; c < size; c++) {
      if (c >= this.size) out[at + c] = c === 3 ? 1 : 0;
      else out[at + c] = normalized ? values[from + c] * type.scale + type.bias : values[from + c];
    }
  }

  /** Copies `count` elements into interleaved vertices: those from `first` on, or those that `indices` lists from there. */
  gather(
    out: Float32Array,
    at: number,
    outStride: number,
    first: number,
    count: number,
    indices: ArrayLike<number> | null,
  ): void {
    const { floats, step, size } = this;
    const outSize = ATTRIBUTE_SIZES[this.attribute];
    if (!floats || outSize < 3) {
      for (let i = 0; i < count; i++)
        this.read(out, at + i * outStride, indices ? indices[first + i] : first + i, outSize);
      return;
    }
    for (let i = first; i < first + count; i++, at += outStride) {
      const from = (indices ? indices[i] : i) * step;
      out[at] = floats[from];
      out[at + 1] = size > 1 ? floats[from + 1] : 0;
      out[at + 2] = size > 2 ? floats[from + 2] : 0;
      if (outSize > 3) out[at + 3] = size > 3 ? floats[from + 3] : 1;
    }
  }
}

/** A reader, or null, for each attribute. */
export type ArraySet = readonly (ArrayReader | null)[];

/** Fills one attribute of `count` interleaved vertices with its current value. */
export function fillAttribute(
  out: Float32Array,
  at: number,
  stride: number,
  count: number,
  current: Float32Array,
  attribute: number,
): void {
  for (let c = 0; c < ATTRIBUTE_SIZES[attribute]; c++) {
    const value = current[attribute * 4 + c];
    for (let i = 0; i < count; i++) out[at + i * stride + c] = value;
  }
}

/** Appends vertices to a stream from arrays. An attribute that has no array takes its current value. */
export function gatherVertices(
  stream: VertexStream,
  arrays: ArraySet,
  current: Float32Array,
  first: number,
  count: number,
  indices: ArrayLike<number> | null,
): void {
  const at = stream.extend(count);
  const { data, slot } = stream;
  const { attributes, offsets, stride } = stream.layout;
  for (let i = 0; i < count; i++) data[at + i * stride + SLOT_OFFSET] = slot;
  for (const attribute of attributes) {
    const reader = arrays[attribute];
    if (reader) reader.gather(data, at + offsets[attribute], stride, first, count, indices);
    else fillAttribute(data, at + offsets[attribute], stride, count, current, attribute);
  }
}
