import {
  ATTRIBUTE_SIZES,
  COLOR,
  CURRENT,
  Layout,
  lowestAttribute,
  NORMAL,
  POINT_SIZE,
  SLOT_OFFSET,
} from '../../util/attributes.js';
import { bytesOf } from '../../util/data-types.js';
import { grown, shrunk } from '../../util/growable.js';

/** Interleaved vertices, appended one at a time. */
export class VertexStream {
  data: Float32Array;
  /** In floats. */
  length = 0;
  /** The number that the next vertex gets: `length` in strides. */
  count = 0;
  layout = Layout.of(0);
  /** The slot that new vertices carry. */
  slot = 0;
  /** Called when `add` finds no room. It may make some, and must leave the layout as it is. */
  onFull: (() => void) | null = null;

  private bytes: Uint8Array;

  constructor(capacity: number) {
    this.data = new Float32Array(capacity);
    this.bytes = bytesOf(this.data);
  }

  /** Changes the layout, skipping to a whole stride so that indices count from the start of the data. */
  setLayout(layout: Layout): void {
    this.layout = layout;
    this.truncate(Math.ceil(this.length / layout.stride));
  }

  /** Makes `count` the number of vertices. */
  truncate(count: number): void {
    this.count = count;
    this.length = count * this.layout.stride;
  }

  clear(): void {
    this.truncate(0);
    this.data = shrunk(this.data);
    if (this.bytes.length > this.data.byteLength) this.bytes = bytesOf(this.data);
  }

  /** Adds vertices for the caller to fill in, and returns where they start. It may replace `data`. */
  extend(count: number): number {
    const at = this.length;
    this.count += count;
    this.length += count * this.layout.stride;
    if (this.length > this.data.length) this.data = grown(this.data, this.length);
    return at;
  }

  /** The same, where the caller fills in only the attributes of a mask. The rest take their current values. */
  extendWithCurrent(count: number, given: number): number {
    const start = this.extend(count);
    const { data, length: end, slot } = this;
    const { mask, offsets, stride } = this.layout;
    for (let at = start + SLOT_OFFSET; at < end; at += stride) data[at] = slot;
    for (let rest = mask & ~given; rest; rest &= rest - 1) {
      const attribute = lowestAttribute(rest);
      for (let c = 0; c < ATTRIBUTE_SIZES[attribute]; c++) {
        const value = CURRENT[attribute * 4 + c];
        for (let at = start + offsets[attribute] + c; at < end; at += stride) data[at] = value;
      }
    }
    return start;
  }

  /** Puts bytes of any layout between two vertices, and returns where they start, in bytes. */
  appendBytes(bytes: Uint8Array): number {
    const at = this.extend(Math.ceil(bytes.length / (4 * this.layout.stride))) * 4;
    if (this.bytes.buffer !== this.data.buffer) this.bytes = bytesOf(this.data);
    this.bytes.set(bytes, at);
    return at;
  }

  /** Adds a vertex made of the current values, its position among them. */
  add(): void {
    const { mask, stride } = this.layout;
    if (this.length + stride > this.data.length) this.makeRoom();
    let at = this.length;
    const { data } = this;
    this.length = at + stride;
    this.count++;
    data[at] = CURRENT[0];
    data[at + 1] = CURRENT[1];
    data[at + 2] = CURRENT[2];
    data[at + 3] = CURRENT[3];
    data[at + 4] = this.slot;
    at += 5;
    if (mask & (1 << NORMAL)) {
      data[at] = CURRENT[NORMAL * 4];
      data[at + 1] = CURRENT[NORMAL * 4 + 1];
      data[at + 2] = CURRENT[NORMAL * 4 + 2];
      at += 3;
    }
    if (mask & (1 << COLOR)) {
      data[at] = CURRENT[COLOR * 4];
      data[at + 1] = CURRENT[COLOR * 4 + 1];
      data[at + 2] = CURRENT[COLOR * 4 + 2];
      data[at + 3] = CURRENT[COLOR * 4 + 3];
      at += 4;
    }
    if (mask & (1 << POINT_SIZE)) data[at++] = CURRENT[POINT_SIZE * 4];
    if (mask >> (POINT_SIZE + 1)) this.addTail(at);
  }

  private makeRoom(): void {
    this.onFull?.();
    const least = this.length + this.layout.stride;
    if (least > this.data.length) this.data = grown(this.data, least);
  }

  private addTail(at: number): void {
    const { data } = this;
    const { tail } = this.layout;
    for (let i = 0; i < tail.length; i++) data[at + i] = CURRENT[tail[i]];
  }
}
