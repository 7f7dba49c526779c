// The memory that GL reads and writes for a program.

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
