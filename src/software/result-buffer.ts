import { type DataType, viewAs } from '../util/data-types.js';
import { bytesAt, isPlainArray, type Output, type Pointer } from '../util/memory.js';

/** The array that selection or feedback fills. It counts what does not fit, and finds its memory anew for each write. */
export class ResultBuffer {
  pointer: Pointer | null = null;
  size = 0;
  /** Whether the program has given a buffer, even an empty one. */
  given = false;
  private written = 0;
  private view: Output = [];

  constructor(private readonly type: DataType) {}

  get overflowed(): boolean {
    return this.written > this.size;
  }

  get length(): number {
    return this.written;
  }

  /** How many elements there is room for behind a pointer. A plain array grows to fit. */
  roomAt(pointer: Pointer): number {
    return isPlainArray(pointer) ? Infinity : Math.floor(bytesAt(pointer).length / this.type.bytes);
  }

  use(pointer: Pointer | null, size: number): void {
    this.pointer = pointer;
    this.size = size;
    this.given = true;
    this.view = [];
    this.rewind();
  }

  rewind(): void {
    this.written = 0;
  }

  write(value: number): void {
    const { pointer, size } = this;
    if (pointer && this.written < size) {
      // A heap that has grown leaves its old views empty.
      if (!this.view.length)
        this.view = isPlainArray(pointer)
          ? pointer
          : viewAs(bytesAt(pointer), this.type, Math.min(size, this.roomAt(pointer)));
      this.view[this.written] = value;
    }
    this.written++;
  }
}
