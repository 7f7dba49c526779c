import { GL_UNSIGNED_INT } from '../../constants/index.js';
import { type BufferObject, indexRangeOf } from '../../objects/buffer.js';
import { DATA_TYPES, type DataType, valuesAt } from '../../util/data-types.js';
import { invalidOperation } from '../../util/errors.js';
import { IndexList } from '../../util/growable.js';
import type { Pointer } from '../../util/memory.js';

/** The indices of one glDrawElements. */
export class Elements {
  type: DataType = DATA_TYPES[GL_UNSIGNED_INT];
  count = 0;
  lowest = 0;
  highest = 0;
  /** Null for indices in the program's memory. */
  buffer: BufferObject | null = null;
  offset = 0;
  /** They are widened into this, so that every loop over them sees one kind of array. */
  private readonly widened = new IndexList(1 << 10);

  /** Takes at least one index from the program's memory. */
  openPointer(pointer: Pointer | null, type: DataType, count: number): void {
    this.widen(valuesAt('indices', pointer, type, count));
    this.buffer = null;
    this.setRange(indexRangeOf(this.widened.data, type, count));
  }

  /** Takes at least one from a buffer object. */
  openBuffer(buffer: BufferObject, offset: number, type: DataType, count: number): void {
    if (buffer.mapped) throw invalidOperation('indices is in a buffer object that is mapped');
    const available = offset < 0 ? 0 : Math.max(0, Math.floor((buffer.bytes.length - offset) / type.bytes));
    if (available < count)
      throw invalidOperation(`indices has ${available} values of its type, and ${count} are needed`);
    this.buffer = buffer;
    this.offset = offset;
    this.setRange(buffer.indexRange(offset, type, count));
  }

  /** An array that starts with them. */
  values(): Uint32Array {
    const { buffer } = this;
    if (buffer) this.widen(valuesAt('indices', buffer.bytes.subarray(this.offset), this.type, this.count));
    return this.widened.data;
  }

  private widen(values: ArrayLike<number>): void {
    const { widened } = this;
    widened.clear();
    widened.reserve(values.length);
    widened.data.set(values);
  }

  private setRange({ type, count, lowest, highest }: Pick<Elements, 'type' | 'count' | 'lowest' | 'highest'>): void {
    this.type = type;
    this.count = count;
    this.lowest = lowest;
    this.highest = highest;
  }
}
