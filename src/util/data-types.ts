// The C types that arrays and images are made of.
import {
  GL_BYTE,
  GL_DOUBLE,
  GL_FLOAT,
  GL_INT,
  GL_SHORT,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
} from '../constants/index.js';
import { invalidOperation } from './errors.js';
import { bytesAt, isPlainArray, type Pointer } from './memory.js';

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

interface NumberArrayConstructor {
  new (lengthOrValues: number | ArrayLike<number>): NumberArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
}

export interface DataType {
  /** The GL constant. */
  readonly name: number;
  readonly Array: NumberArrayConstructor;
  readonly bytes: number;
  readonly float: boolean;
  /** Reads one value, which need not be aligned. */
  readonly read: (view: DataView, at: number) => number;
  /** As a colour or normal, a value means `value * scale + bias` (OpenGL 1.5, table 2.9). */
  readonly scale: number;
  readonly bias: number;
}

function dataType(
  name: number,
  Array: NumberArrayConstructor,
  kind: 'signed' | 'unsigned' | 'float',
  read: DataType['read'],
): DataType {
  const bytes = Array.BYTES_PER_ELEMENT;
  const step = kind === 'float' ? 1 : 1 / (2 ** (8 * bytes) - 1);
  const signed = kind === 'signed';
  return {
    name,
    Array,
    bytes,
    float: kind === 'float',
    read,
    scale: signed ? 2 * step : step,
    bias: signed ? step : 0,
  };
}

export const DATA_TYPES: Readonly<Record<number, DataType>> = {
  [GL_BYTE]: dataType(GL_BYTE, Int8Array, 'signed', (view, at) => view.getInt8(at)),
  [GL_UNSIGNED_BYTE]: dataType(GL_UNSIGNED_BYTE, Uint8Array, 'unsigned', (view, at) => view.getUint8(at)),
  [GL_SHORT]: dataType(GL_SHORT, Int16Array, 'signed', (view, at) => view.getInt16(at, true)),
  [GL_UNSIGNED_SHORT]: dataType(GL_UNSIGNED_SHORT, Uint16Array, 'unsigned', (view, at) => view.getUint16(at, true)),
  [GL_INT]: dataType(GL_INT, Int32Array, 'signed', (view, at) => view.getInt32(at, true)),
  [GL_UNSIGNED_INT]: dataType(GL_UNSIGNED_INT, Uint32Array, 'unsigned', (view, at) => view.getUint32(at, true)),
  [GL_FLOAT]: dataType(GL_FLOAT, Float32Array, 'float', (view, at) => view.getFloat32(at, true)),
  [GL_DOUBLE]: dataType(GL_DOUBLE, Float64Array, 'float', (view, at) => view.getFloat64(at, true)),
};

/** The bytes of an array, not copied. */
export function bytesOf(values: ArrayBufferView): Uint8Array {
  return new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
}

/** Views the first `count` elements of some bytes as a type. Bytes that are not aligned for it are copied. */
export function viewAs(bytes: Uint8Array, type: DataType, count: number): NumberArray {
  const aligned = bytes.byteOffset % type.bytes ? bytes.slice(0, count * type.bytes) : bytes;
  return new type.Array(aligned.buffer, aligned.byteOffset, count);
}

/** Finds the memory behind a pointer. Views are slow to make, so it keeps one for as long as that memory is the same. */
export class TypedMemory {
  buffer: ArrayBufferLike = new ArrayBuffer(0);
  /** In bytes. The length is not above 0 if there are none. */
  start = 0;
  length = 0;
  private view: NumberArray | null = null;

  /** Finds the bytes from `offset` past a pointer to the end of its array. */
  locate(pointer: Exclude<Pointer, readonly number[]>, offset: number): this {
    const old = this.buffer;
    if (ArrayBuffer.isView(pointer)) {
      this.buffer = pointer.buffer;
      this.start = pointer.byteOffset + offset;
      this.length = pointer.byteLength - offset;
    } else {
      const inHeap = 'memory' in pointer;
      this.buffer = inHeap ? pointer.memory.buffer : pointer;
      this.start = inHeap ? pointer.byteOffset + offset : offset;
      this.length = this.buffer.byteLength - this.start;
    }
    if (offset < 0 || !(this.start >= 0)) this.length = 0;
    if (this.buffer !== old) this.view = null;
    return this;
  }

  /** All of that memory, from its first byte, as values of a type. */
  viewAs(type: DataType): NumberArray {
    const { buffer, view } = this;
    // A resizable buffer stays the same object when its length changes.
    const count = Math.floor(buffer.byteLength / type.bytes);
    return view?.constructor === type.Array && view.length === count
      ? view
      : (this.view = new type.Array(buffer, 0, count));
  }
}

/** An array that starts with the `count` values of a type at a pointer. `what` names the pointer in errors. */
export function valuesAt(what: string, pointer: Pointer | null, type: DataType, count: number): NumberArray {
  if (!pointer) throw invalidOperation(`${what} is null, or an offset with no buffer object bound`);
  const typed = pointer.constructor === type.Array;
  const data = typed || isPlainArray(pointer) ? (pointer as NumberArray) : bytesAt(pointer);
  const available = typed || isPlainArray(pointer) ? data.length : Math.floor(data.length / type.bytes);
  if (available < count) throw invalidOperation(`${what} has ${available} values of its type, and ${count} are needed`);
  if (typed) return data;
  return isPlainArray(pointer) ? new type.Array(pointer.slice(0, count)) : viewAs(data as Uint8Array, type, count);
}
