import type { VertexArrays } from '../../context/vertex-arrays.js';
import { ATTRIBUTE_COUNT, lowestAttribute, POSITION } from '../../util/attributes.js';
import { range } from '../../util/numbers.js';
import type { VertexStream } from '../batch/vertex-stream.js';
import { ArrayReader } from './array-reader.js';

/** The arrays that one draw reads. */
export class ArraySet {
  /** A bit for each attribute whose reader is open. */
  mask = 0;
  readonly readers = range(ATTRIBUTE_COUNT).map((attribute) => new ArrayReader(attribute));

  /** Opens the enabled arrays among those `wanted`, and throws unless each has an element `highest`. */
  open({ enabled, arrays }: VertexArrays, wanted: number, highest: number): void {
    this.mask = enabled & wanted;
    for (let rest = this.mask; rest; rest &= rest - 1) {
      const attribute = lowestAttribute(rest);
      this.readers[attribute].open(arrays[attribute], highest);
    }
  }

  /** Where it is not yet known which will be read, opens the positions and every other enabled array that has a pointer. */
  openAll(vertexArrays: VertexArrays, highest: number): void {
    let wanted = 1 << POSITION;
    for (let rest = vertexArrays.enabled; rest; rest &= rest - 1) {
      const { buffer, pointer } = vertexArrays.arrays[lowestAttribute(rest)];
      if (buffer ?? pointer) wanted |= rest & -rest;
    }
    this.open(vertexArrays, wanted, highest);
  }

  /** Appends `count` vertices: those from `first` on, or those that `indices` lists from there. */
  appendTo(stream: VertexStream, first: number, count: number, indices: Uint32Array | null): void {
    const at = stream.extendWithCurrent(count, this.mask);
    const { offsets, stride } = stream.layout;
    for (let rest = this.mask; rest; rest &= rest - 1) {
      const attribute = lowestAttribute(rest);
      this.readers[attribute].gather(stream.data, at + offsets[attribute], stride, first, count, indices);
    }
  }
}
