// The memory that GL reads and writes for a program: its own arrays, and buffer objects.
import { GL_READ_WRITE, GL_STATIC_DRAW } from '../constants/index.js';

/** A place in a WebAssembly heap. It stays right when the heap grows, which a typed array does not. */
export interface HeapPointer {
  readonly memory: { readonly buffer: ArrayBufferLike };
  readonly byteOffset: number;
}

/** Numbers that GL reads: a typed array or a plain one. */
export type Floats = ArrayLike<number>;

/** An array that GL writes results into. */
export interface Output {
  readonly length: number;
  [index: number]: number;
}

/** What stands for C's `void *`. A typed array is taken as raw bytes; a plain array holds one element in each place. */
export type Pointer = ArrayBufferView | ArrayBuffer | HeapPointer | readonly number[];

/** Holds a pointer, so that the state table compares it by identity and never by its contents. */
export class ClientPointer {
  /** `offset` is in bytes. */
  constructor(
    readonly pointer: Pointer,
    readonly offset = 0,
  ) {}

  advanced(bytes: number): ClientPointer {
    return new ClientPointer(this.pointer, this.offset + bytes);
  }
}

export class BufferPointer {
  constructor(
    readonly buffer: BufferObject,
    readonly offset: number,
  ) {}

  advanced(bytes: number): BufferPointer {
    return new BufferPointer(this.buffer, this.offset + bytes);
  }
}

/** Bytes that outlive a draw, and so are worth keeping on the GPU. */
export class DataStore {
  /** Goes up at each change. */
  revision = 0;
  /** The bytes that the latest revisions changed, and the revision before them. */
  changed = { since: 0, start: 0, end: Infinity };

  constructor(public bytes: Uint8Array) {}

  /** Notes that some bytes, or by default all, have changed. */
  touch(start = 0, end = Infinity): void {
    this.revision++;
    this.changed.start = Math.min(this.changed.start, start);
    this.changed.end = Math.max(this.changed.end, end);
  }

  /** Notes that a copy on the GPU has caught up. */
  settle(): void {
    this.changed = { since: this.revision, start: Infinity, end: 0 };
  }
}

export class BufferObject extends DataStore {
  usage: number = GL_STATIC_DRAW;
  access: number = GL_READ_WRITE;
  mapped = false;

  constructor() {
    super(new Uint8Array(0));
  }
}

/** Whether a pointer is a plain array. */
export function isPlainArray(pointer: unknown): pointer is readonly number[] {
  return Array.isArray(pointer);
}

/** Whether a value is any kind of pointer. */
export function isPointer(value: unknown): value is Pointer {
  if (typeof value !== 'object' || value === null) return false;
  return ArrayBuffer.isView(value) || isPlainArray(value) || value instanceof ArrayBuffer || 'memory' in value;
}

/** The bytes from a pointer to the end of its array. There are none if the array is detached. */
export function bytesAt(pointer: Exclude<Pointer, readonly number[]>): Uint8Array {
  if ('memory' in pointer) {
    const { buffer } = pointer.memory;
    const inside = pointer.byteOffset >= 0 && pointer.byteOffset < buffer.byteLength;
    return inside ? new Uint8Array(buffer, pointer.byteOffset) : new Uint8Array(0);
  }
  const view = ArrayBuffer.isView(pointer);
  if (!(view ? pointer.buffer : pointer).byteLength) return new Uint8Array(0);
  return view ? new Uint8Array(pointer.buffer, pointer.byteOffset, pointer.byteLength) : new Uint8Array(pointer);
}
