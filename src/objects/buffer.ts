// Buffer objects (OpenGL 1.5, 2.9).
import { GL_OUT_OF_MEMORY, GL_READ_ONLY, GL_READ_WRITE, GL_STATIC_DRAW } from '../constants/index.js';
import { type DataType, type NumberArray, viewAs } from '../util/data-types.js';
import { countOf, GLError, invalidOperation, invalidValue } from '../util/errors.js';
import { MAX_BUFFER_BYTES } from '../util/limits.js';
import { ByteStore } from './byte-store.js';

/** A buffer remembers the ranges of this many lists of indices. */
const MOST_RANGES = 4096;

/** The lowest and the highest of some indices. */
export interface IndexRange {
  readonly type: DataType;
  readonly count: number;
  readonly lowest: number;
  readonly highest: number;
}

/** Finds the range of the first `count` indices. */
function indexRangeOf(indices: ArrayLike<number>, type: DataType, count: number): IndexRange {
  let lowest = indices[0];
  let highest = lowest;
  for (let i = 1; i < count; i++) {
    const index = indices[i];
    if (index < lowest) lowest = index;
    if (index > highest) highest = index;
  }
  return { type, count, lowest, highest };
}

/** Checks the size of a buffer's new data. */
export function checkBufferSize(size: number): number {
  const length = countOf('size', size, Infinity);
  if (length <= MAX_BUFFER_BYTES) return length;
  throw new GLError(GL_OUT_OF_MEMORY, `a buffer may have ${MAX_BUFFER_BYTES} bytes, and size is ${length}`);
}

export class BufferObject extends ByteStore {
  usage: number = GL_STATIC_DRAW;
  access: number = GL_READ_WRITE;
  mapped = false;
  /** By their offset, the lists of indices that draws have taken since it last changed. */
  private readonly ranges = new Map<number, IndexRange>();

  /** By the constant of their type. */
  private readonly views = new Map<number, NumberArray>();

  constructor(readonly name: number) {
    super(new Uint8Array(0));
  }

  /** Takes new data, which ends any mapping. */
  define(bytes: Uint8Array, usage: number): void {
    this.replace(bytes);
    this.views.clear();
    this.ranges.clear();
    this.usage = usage;
    this.access = GL_READ_WRITE;
    this.mapped = false;
  }

  override touch(start: number, end: number): void {
    super.touch(start, end);
    if (this.ranges.size) this.ranges.clear();
  }

  /** Checks that a part can be read or replaced, and returns its bytes. */
  part(offset: number, size: number): Uint8Array {
    const start = countOf('offset', offset);
    const end = start + countOf('size', size);
    if (end > this.bytes.length)
      throw invalidValue(`offset and size reach byte ${end} of a buffer that has ${this.bytes.length}`);
    if (this.mapped) throw invalidOperation('the buffer object is mapped');
    return this.bytes.subarray(start, end);
  }

  map(access: number): Uint8Array {
    if (this.mapped) throw invalidOperation('the buffer object is already mapped');
    this.mapped = true;
    this.access = access;
    return this.bytes;
  }

  unmap(): void {
    if (!this.mapped) throw invalidOperation('the buffer object is not mapped');
    this.mapped = false;
    if (this.access !== GL_READ_ONLY) this.touch(0, this.bytes.length);
  }

  /** All its bytes, as values of a type. */
  viewAs(type: DataType): NumberArray {
    let view = this.views.get(type.name);
    if (!view) this.views.set(type.name, (view = viewAs(this.bytes, type, Math.floor(this.bytes.length / type.bytes))));
    return view;
  }

  /** The range of `count` indices that lie within it, from `offset` on. */
  indexRange(offset: number, type: DataType, count: number): IndexRange {
    const { ranges } = this;
    const known = ranges.get(offset);
    if (known?.type === type && known.count === count) return known;
    if (ranges.size === MOST_RANGES) ranges.clear();
    const found = indexRangeOf(viewAs(this.bytes.subarray(offset), type, count), type, count);
    ranges.set(offset, found);
    return found;
  }
}
