// Describes a direct draw from vertex arrays. What is in the program's memory is copied into the queue as it is.
import { DRAW_MODES, type DrawArray, type DrawData, type Geometry } from '../../backend/draw.js';
import { GL_UNSIGNED_INT } from '../../constants/index.js';
import { assembleBlock, type Assembly, MODES } from '../../software/assembly.js';
import { lowestAttribute } from '../../util/attributes.js';
import { DATA_TYPES, type NumberArray } from '../../util/data-types.js';
import type { IndexList } from '../../util/growable.js';
import type { Batcher } from '../batch/batcher.js';
import type { Route } from '../routes.js';
import type { ArrayReader } from './array-reader.js';
import type { ArraySet } from './array-set.js';
import type { Elements } from './elements.js';
import { IndexPatterns } from './index-patterns.js';

const UNSIGNED_INT = DATA_TYPES[GL_UNSIGNED_INT];
/** Every WebGL2 takes indices below this. */
const INDEX_LIMIT = 2 ** 24 - 1;

/** For each attribute, where its array's first vertex is in the queue. */
const staged = new Float64Array(32);

const viewOf = ({ values }: ArrayReader): NumberArray => values as NumberArray;

/** Where a vertex starts and ends in a reader's memory, in bytes. */
const startOf = (reader: ArrayReader, vertex: number): number =>
  viewOf(reader).byteOffset + reader.start * reader.type.bytes + vertex * reader.stride;
const endOf = (reader: ArrayReader, vertex: number): number =>
  startOf(reader, vertex) + reader.size * reader.type.bytes;

/** Copies some vertices of the arrays of a mask. Arrays that interleave are copied once. */
function stage({ readers }: ArraySet, mask: number, lowest: number, highest: number, queue: Batcher): void {
  for (let waiting = mask; waiting;) {
    const leader = readers[lowestAttribute(waiting)];
    const memory = viewOf(leader).buffer;
    let start = startOf(leader, lowest);
    let end = endOf(leader, highest);
    let group = 0;
    for (let rest = waiting; rest; rest &= rest - 1) {
      const reader = readers[lowestAttribute(rest)];
      if (viewOf(reader).buffer !== memory || startOf(reader, lowest) >= end || endOf(reader, highest) <= start)
        continue;
      start = Math.min(start, startOf(reader, lowest));
      end = Math.max(end, endOf(reader, highest));
      group |= rest & -rest;
    }
    // Starting at a whole word keeps each array aligned for its type.
    start -= start % 4;
    const at = queue.vertices.appendBytes(new Uint8Array(memory, start, end - start));
    for (let rest = group; rest; rest &= rest - 1)
      staged[lowestAttribute(rest)] = at + startOf(readers[lowestAttribute(rest)], lowest) - start;
    waiting &= ~group;
  }
}

/** Describes the arrays so that vertex `base` is number 0. */
function describeArrays({ readers, mask }: ArraySet, base: number): DrawArray[] {
  const arrays: DrawArray[] = [];
  for (let rest = mask; rest; rest &= rest - 1) {
    const reader = readers[lowestAttribute(rest)];
    const { attribute, buffer: store, type, size, stride, normalized } = reader;
    const offset = store ? startOf(reader, base) : staged[attribute];
    arrays.push({ store, offset, type, attribute, size, stride, normalized });
  }
  return arrays;
}

/** Whether WebGL can read indices where they are. It takes the largest of each type to restart the primitive. */
function readsInPlace({ buffer, offset, type, highest }: Elements): boolean {
  return buffer !== null && offset % type.bytes === 0 && highest < Math.min(2 ** (8 * type.bytes) - 1, INDEX_LIMIT);
}

/** Appends a draw's indices, each less `base`: assembled into plain primitives or, with no assembly, as they are. */
function appendIndices(
  list: IndexList,
  assembly: Assembly | null,
  mode: number,
  count: number,
  elements: Elements | null,
  base: number,
): void {
  const start = list.length;
  if (assembly) assembleBlock(list, assembly, mode, 0, count, null);
  else {
    list.reserve(count);
    list.length += count;
  }
  const { data, length: end } = list;
  const values = elements && elements.values();
  for (let i = start; i < end; i++) {
    const place = assembly ? data[i] : i - start;
    data[i] = (values ? values[place] : place) - base;
  }
}

/** A bit for each array that is in the program's memory. */
function clientArraysOf({ readers, mask }: ArraySet): number {
  let client = 0;
  for (let rest = mask; rest; rest &= rest - 1) if (!readers[lowestAttribute(rest)].buffer) client |= rest & -rest;
  return client;
}

/** Makes the geometry of direct draws. */
export class ArrayGeometry {
  private readonly patterns = new IndexPatterns();

  constructor(private readonly queue: Batcher) {}

  /** That of `count` vertices from `first` on, or of those that `elements` lists. */
  of(
    { state, assembly }: Route,
    mode: number,
    arrays: ArraySet,
    first: number,
    count: number,
    elements: Elements | null,
  ): Geometry {
    const { queue } = this;
    const lowest = elements ? elements.lowest : first;
    const highest = elements ? elements.highest : first + count - 1;
    const client = clientArraysOf(arrays);
    const native = MODES[mode].native && assembly === 'natural';
    const pattern = native || elements ? null : this.patterns.find(assembly, mode, count);
    // Arrays that are all in buffers keep their offsets, so that the next draw from them need not point at them again.
    const base = client || pattern || highest >= INDEX_LIMIT ? lowest : 0;
    const inPlace = native && (!elements || (!base && readsInPlace(elements)));
    // The open batch must not take in the bytes and indices that are appended here.
    if (client || !(inPlace || pattern)) queue.endBatch('large draw');
    stage(arrays, client, lowest, highest, queue);

    let indices: DrawData | null = null;
    let indexCount = count;
    if (pattern) {
      indices = { store: pattern.store, offset: 0, type: UNSIGNED_INT };
      indexCount = pattern.count;
    } else if (!inPlace) {
      const start = queue.indices.length;
      appendIndices(queue.indices, native ? null : assembly, mode, count, elements, base - first);
      indices = { store: null, offset: start * 4, type: UNSIGNED_INT };
      indexCount = queue.indices.length - start;
    } else if (elements) indices = { store: elements.buffer, offset: elements.offset, type: elements.type };
    return {
      mode: native ? mode : DRAW_MODES[state.primitive],
      count: indexCount,
      arrays: describeArrays(arrays, base),
      indices,
      lowest: lowest - base,
      highest: highest - base,
      lasting: false,
    };
  }
}
