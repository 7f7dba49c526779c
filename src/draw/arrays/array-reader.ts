import { GL_DOUBLE, GL_FLOAT, GL_UNSIGNED_BYTE } from '../../constants/index.js';
import { arrayKindOf, type VertexArray } from '../../context/vertex-arrays.js';
import type { BufferObject } from '../../objects/buffer.js';
import { ATTRIBUTE_SIZES, COLOR, NORMAL, SECONDARY_COLOR, TEX_COORD } from '../../util/attributes.js';
import { DATA_TYPES, type DataType, type NumberArray, TypedMemory } from '../../util/data-types.js';
import { type GLError, invalidOperation } from '../../util/errors.js';
import { isPlainArray, type Pointer } from '../../util/memory.js';

const FLOAT = DATA_TYPES[GL_FLOAT];
const UNSIGNED_BYTE = DATA_TYPES[GL_UNSIGNED_BYTE];
/** WebGL refuses a longer one. */
const LONGEST_STRIDE = 255;

function gatherFloats(
  out: Float32Array,
  at: number,
  outStride: number,
  reader: ArrayReader,
  values: Float32Array,
  first: number,
  end: number,
  indices: Uint32Array | null,
): void {
  const { size, start, step } = reader;
  const four = ATTRIBUTE_SIZES[reader.attribute] === 4;
  for (let i = first; i < end; i++, at += outStride) {
    const from = start + (indices === null ? i : indices[i] | 0) * step;
    out[at] = values[from];
    out[at + 1] = size > 1 ? values[from + 1] : 0;
    out[at + 2] = size > 2 ? values[from + 2] : 0;
    if (four) out[at + 3] = size > 3 ? values[from + 3] : 1;
  }
}

function gatherByteColors(
  out: Float32Array,
  at: number,
  outStride: number,
  { size, start, step }: ArrayReader,
  values: Uint8Array,
  first: number,
  end: number,
  indices: Uint32Array | null,
): void {
  const { scale } = UNSIGNED_BYTE;
  for (let i = first; i < end; i++, at += outStride) {
    const from = start + (indices === null ? i : indices[i] | 0) * step;
    out[at] = values[from] * scale;
    out[at + 1] = values[from + 1] * scale;
    out[at + 2] = values[from + 2] * scale;
    out[at + 3] = size > 3 ? values[from + 3] * scale : 1;
  }
}

/** Reads one attribute's vertex array, wherever it is at the moment of a draw. */
export class ArrayReader {
  type: DataType = FLOAT;
  size = 0;
  /** In bytes, and not 0. */
  stride = 0;
  buffer: BufferObject | null = null;
  /** The array's values are among these: the first element's from `start` on, and each next one's `step` further. */
  values: NumberArray | readonly number[] = [];
  start = 0;
  step = 0;
  /** Set in place of those where the elements are not aligned for their type. It starts at the first. */
  private unaligned: DataView | null = null;
  private readonly memory = new TypedMemory();

  constructor(readonly attribute: number) {}

  /** Finds an array's memory, and throws unless it has an element `highest`. */
  open(array: VertexArray, highest: number): void {
    const { type, size, buffer, pointer, offset } = array;
    const { bytes } = type;
    const stride = array.stride || size * bytes;
    const data = buffer ? buffer.viewAs(type) : pointer;
    this.type = type;
    this.size = size;
    this.stride = stride;
    this.buffer = buffer;
    this.unaligned = null;
    this.step = (stride / bytes) | 0;
    if (!data) throw this.fault('is null, or an offset with no buffer object bound');
    if (buffer?.mapped) throw this.fault('is in a buffer object that is mapped');
    const aligned = ((stride | offset) & (bytes - 1)) === 0 && offset >= 0;
    let available: number;
    if (aligned && (data.constructor === type.Array || isPlainArray(data))) {
      this.values = data as NumberArray;
      this.start = (offset / bytes) | 0;
      available = this.values.length * bytes - offset;
    } else available = this.openBytes(buffer ? buffer.bytes : data, offset);
    if (highest * stride + size * bytes > available) throw this.tooShort(highest, available);
  }

  /** Whether its whole numbers stand for fractions. */
  get normalized(): boolean {
    const { attribute } = this;
    return !this.type.float && (attribute === NORMAL || attribute === COLOR || attribute === SECONDARY_COLOR);
  }

  /** Whether WebGL can read it as it is. */
  get uploadable(): boolean {
    return (
      !this.unaligned && !isPlainArray(this.values) && this.type.name !== GL_DOUBLE && this.stride <= LONGEST_STRIDE
    );
  }

  /** Its values, if they are floats that can be read in place. */
  get floats(): Float32Array | null {
    return this.values instanceof Float32Array && !this.unaligned ? this.values : null;
  }

  /**
   * Copies `count` elements into interleaved vertices, with GL's defaults for the components that the array lacks:
   * those from `first` on, or those that `indices` lists from there.
   */
  gather(
    out: Float32Array,
    at: number,
    outStride: number,
    first: number,
    count: number,
    indices: Uint32Array | null,
  ): void {
    const { floats, values, attribute } = this;
    const end = first + count;
    // The two commonest kinds of array have loops of their own.
    if (floats && ATTRIBUTE_SIZES[attribute] >= 3) gatherFloats(out, at, outStride, this, floats, first, end, indices);
    else if (attribute === COLOR && this.type === UNSIGNED_BYTE && values instanceof Uint8Array)
      gatherByteColors(out, at, outStride, this, values, first, end, indices);
    else for (let i = first; i < end; i++, at += outStride) this.convert(out, at, indices ? indices[i] : i);
  }

  private convert(out: Float32Array, at: number, index: number): void {
    const { type, size, unaligned, normalized } = this;
    for (let c = 0; c < ATTRIBUTE_SIZES[this.attribute]; c++) {
      if (c >= size) out[at + c] = c === 3 ? 1 : 0;
      else {
        const value = unaligned
          ? type.read(unaligned, index * this.stride + c * type.bytes)
          : this.values[this.start + index * this.step + c];
        out[at + c] = normalized ? value * type.scale + type.bias : value;
      }
    }
  }

  /** Opens memory that is not an array of the right type, and returns how many bytes it has. */
  private openBytes(pointer: Pointer, offset: number): number {
    const { memory, type, stride } = this;
    if (isPlainArray(pointer))
      throw invalidOperation(`the stride of ${this.description} splits an element of a plain array`);
    const { buffer, start, length } = memory.locate(pointer, offset);
    if (length <= 0) return 0;
    if (stride % type.bytes || start % type.bytes) this.unaligned = new DataView(buffer, start, length);
    else {
      this.values = memory.viewAs(type);
      this.start = start / type.bytes;
    }
    return length;
  }

  private get description(): string {
    const { attribute } = this;
    return `${arrayKindOf(attribute)?.description ?? ''}${attribute >= TEX_COORD ? ` of unit ${attribute - TEX_COORD}` : ''}`;
  }

  private fault(cause: string): GLError {
    return invalidOperation(`the pointer of ${this.description} ${cause}`);
  }

  private tooShort(highest: number, bytes: number): GLError {
    const count = Math.max(0, Math.floor((bytes - this.size * this.type.bytes) / this.stride) + 1);
    return invalidOperation(`${this.description} has ${count} elements, and element ${highest} is needed`);
  }
}
