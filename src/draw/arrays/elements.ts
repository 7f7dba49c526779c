import { GL_UNSIGNED_INT } from '../../constants/index.js';
import type { BufferObject } from '../../objects/buffer.js';
import { DATA_TYPES, type DataType, type NumberArray, valuesAt } from '../../util/data-types.js';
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
    this.type = type;
    this.count = count;
    this.buffer = null;
    this.widen(valuesAt('indices', pointer, type, count), 0);
  }

  /** Takes at least one from a buffer object. */
  openBuffer(buffer: BufferObject, offset: number, type: DataType, count: number): void {
    if (buffer.mapped) throw invalidOperation('indices is in a buffer object that is mapped');
    const available = offset < 0 ? 0 : Math.max(0, Math.floor((buffer.bytes.length - offset) / type.bytes));
    if (available < count)
      throw invalidOperation(`indices has ${available} values of its type, and ${count} are needed`);
    this.buffer = buffer;
    this.offset = offset;
    this.type = type;
    this.count = count;
    ({ lowest: this.lowest, highest: this.highest } = buffer.indexRange(offset, type, count));
  }

  /** An array that starts with them. */
  values(): Uint32Array {
    const { buffer, offset, type } = this;
    if (buffer && offset % type.bytes)
      this.widen(valuesAt('indices', buffer.bytes.subarray(offset), type, this.count), 0);
    else if (buffer) this.widen(buffer.viewAs(type), offset / type.bytes);
    return this.widened.data;
  }

  /** Copies them from a place in an array, and finds their range on the way. */
  private widen(values: NumberArray, start: number): void {
    const { widened, count } = this;
    widened.clear();
    widened.reserve(count);
    const { data } = widened;
    let lowest = values[start];
    let highest = lowest;
    for (let i = 0; i < count; i++) {
      const index = values[start + i];
      data[i] = index;
      if (index < lowest) lowest = index;
      if (index > highest) highest = index;
    }
    this.lowest = lowest;
    this.highest = highest;
  }
}
