import { GL_DOUBLE, GL_FLOAT, GL_UNSIGNED_BYTE } from '../../constants/index.js';
import { arrayKindOf, type VertexArray } from '../../context/vertex-arrays.js';
import type { BufferObject } from '../../objects/buffer.js';
import { ATTRIBUTE_SIZES, COLOR, NORMAL, SECONDARY_COLOR, TEX_COORD } from '../../util/attributes.js';
import { DATA_TYPES, type DataType } from '../../util/data-types.js';
import { type GLError, invalidOperation } from '../../util/errors.js';
import { isPlainArray, Span } from '../../util/memory.js';

const FLOAT = DATA_TYPES[GL_FLOAT];
const UNSIGNED_BYTE = DATA_TYPES[GL_UNSIGNED_BYTE];
/** WebGL refuses a longer one. */
const LONGEST_STRIDE = 255;

/** Reads one attribute's vertex array, wherever it is at the moment of a draw. */
export class ArrayReader {
  type: DataType = FLOAT;
  size = 0;
  /** In bytes, and not 0. */
  stride = 0;
  buffer: BufferObject | null = null;
  /** The bytes from the first element on. For a plain array, `start` and `length` are as if it were typed. */
  readonly span = new Span();
  private plain: readonly number[] | null = null;
  private view = new DataView(this.span.memory);
  private viewed = this.span.memory;

  constructor(readonly attribute: number) {}

  /** Finds an array's memory, and throws unless it has an element `highest`. */
  open(array: VertexArray, highest: number): void {
    const { type, size, buffer, pointer, offset } = array;
    const { span } = this;
    const stride = array.stride || size * type.bytes;
    const data = buffer ? buffer.bytes : pointer;
    this.type = type;
    this.size = size;
    this.stride = stride;
    this.buffer = buffer;
    if (!data) throw this.fault('is null, or an offset with no buffer object bound');
    if (buffer?.mapped) throw this.fault('is in a buffer object that is mapped');
    if (isPlainArray(data)) this.openPlain(data, offset);
    else {
      this.plain = null;
      span.locate(data, offset);
    }
    if (highest * stride + size * type.bytes > span.length) throw this.tooShort(highest);
  }

  /** Whether its whole numbers stand for fractions. */
  get normalized(): boolean {
    const { attribute } = this;
    return !this.type.float && (attribute === NORMAL || attribute === COLOR || attribute === SECONDARY_COLOR);
  }

  /** Whether WebGL can read it as it is. */
  get uploadable(): boolean {
    const { type, stride } = this;
    const aligned = stride % type.bytes === 0 && this.span.start % type.bytes === 0;
    return this.plain === null && aligned && type.name !== GL_DOUBLE && stride <= LONGEST_STRIDE;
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
    const { type, size, stride } = this;
    const { memory, start } = this.span;
    if (memory !== this.viewed) this.view = new DataView((this.viewed = memory));
    const { view } = this;
    const outSize = ATTRIBUTE_SIZES[this.attribute];
    const end = first + count;
    // The two commonest kinds of array have loops of their own.
    if (this.plain === null && type === FLOAT && outSize >= 3) {
      for (let i = first; i < end; i++, at += outStride) {
        const from = start + (indices ? indices[i] : i) * stride;
        out[at] = view.getFloat32(from, true);
        out[at + 1] = size > 1 ? view.getFloat32(from + 4, true) : 0;
        out[at + 2] = size > 2 ? view.getFloat32(from + 8, true) : 0;
        if (outSize > 3) out[at + 3] = size > 3 ? view.getFloat32(from + 12, true) : 1;
      }
    } else if (this.plain === null && type === UNSIGNED_BYTE && size === 4) {
      const { scale } = type;
      for (let i = first; i < end; i++, at += outStride) {
        const bytes = view.getInt32(start + (indices ? indices[i] : i) * stride, true);
        out[at] = (bytes & 0xff) * scale;
        out[at + 1] = ((bytes >> 8) & 0xff) * scale;
        out[at + 2] = ((bytes >> 16) & 0xff) * scale;
        out[at + 3] = (bytes >>> 24) * scale;
      }
    } else for (let i = first; i < end; i++, at += outStride) this.convert(out, at, indices ? indices[i] : i);
  }

  private convert(out: Float32Array, at: number, index: number): void {
    const { type, size, plain, normalized } = this;
    const from = this.span.start + index * this.stride;
    for (let c = 0; c < ATTRIBUTE_SIZES[this.attribute]; c++) {
      if (c >= size) out[at + c] = c === 3 ? 1 : 0;
      else {
        const value = plain ? plain[from / type.bytes + c] : type.read(this.view, from + c * type.bytes);
        out[at + c] = normalized ? value * type.scale + type.bias : value;
      }
    }
  }

  private openPlain(values: readonly number[], offset: number): void {
    const { bytes } = this.type;
    if (this.stride % bytes)
      throw invalidOperation(`the stride of ${this.description} splits an element of a plain array`);
    this.plain = values;
    this.span.start = offset;
    this.span.length = values.length * bytes - offset;
  }

  private get description(): string {
    const { attribute } = this;
    return `${arrayKindOf(attribute)?.description ?? ''}${attribute >= TEX_COORD ? ` of unit ${attribute - TEX_COORD}` : ''}`;
  }

  private fault(cause: string): GLError {
    return invalidOperation(`the pointer of ${this.description} ${cause}`);
  }

  private tooShort(highest: number): GLError {
    const count = Math.max(0, Math.floor((this.span.length - this.size * this.type.bytes) / this.stride) + 1);
    return invalidOperation(`${this.description} has ${count} elements, and element ${highest} is needed`);
  }
}
