// Finds the memory behind vertex arrays and indices, at the moment that they are read.
import type { Elements } from '../../draw/arrays/array-drawer.js';
import { ArrayReader, type ArraySet } from '../../draw/arrays/array-reader.js';
import type { Route } from '../../draw/router.js';
import {
  ATTRIBUTE_COUNT,
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  NORMAL,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORD,
} from '../../util/attributes.js';
import { DATA_TYPES, type DataType, type NumberArray, viewAs } from '../../util/data-types.js';
import type { Model } from '../../backend/draw.js';
import {
  type BufferObject,
  BufferPointer,
  bytesAt,
  ClientPointer,
  isPlainArray,
  isPointer,
  type Pointer,
} from '../../util/memory.js';
import type { NameTable } from '../../objects/names.js';
import { firstDifference, range, type Vector } from '../../util/numbers.js';
import type { ArraySource, ClientArray } from '../../context/sections-client.js';
import type { Store } from '../../context/store.js';
import type { State } from '../../context/table.js';
import { ClientElements, findElements } from './element-ranges.js';
import { invalidOperation, invalidValue } from './errors.js';

/** The sections of the arrays that there is one of, by attribute. */
export const ARRAY_SECTIONS = new Map([
  [POSITION, 'vertexArray'],
  [NORMAL, 'normalArray'],
  [COLOR, 'colorArray'],
  [SECONDARY_COLOR, 'secondaryColorArray'],
  [FOG_COORD, 'fogCoordArray'],
  [COLOR_INDEX, 'indexArray'],
  [EDGE_FLAG, 'edgeFlagArray'],
] as const);

/** The state of an attribute's array. The point size has none. */
export function arrayState(state: State, attribute: number): ClientArray | undefined {
  const key = ARRAY_SECTIONS.get(attribute as typeof POSITION);
  return key ? state[key] : attribute >= TEX_COORD ? state.texCoordArrays[attribute - TEX_COORD] : undefined;
}

/** Describes each attribute's array for a message. */
const ARRAY_NAMES = range(ATTRIBUTE_COUNT).map((attribute) => {
  const key = ARRAY_SECTIONS.get(attribute as typeof POSITION);
  return key
    ? `the ${key.replace(/[A-Z]/g, ' $&').toLowerCase()}`
    : `the texture coordinate array of unit ${attribute - TEX_COORD}`;
});

/** Makes a source of what a command was given: an offset if a buffer is bound, or else a pointer. */
export function sourceOf(
  what: string,
  pointer: Pointer | number | null,
  buffer: BufferObject | undefined,
): ArraySource {
  if (buffer) {
    if (typeof pointer === 'object' && pointer !== null)
      throw invalidOperation(`${what} must be a byte offset while a buffer object is bound`);
    return new BufferPointer(buffer, Math.trunc(pointer ?? 0));
  }
  // C can pass any number here, and it is an error only if it is read.
  if (pointer === null || typeof pointer === 'number') return null;
  if (!isPointer(pointer)) throw invalidValue(`${what} must be an array or { memory, byteOffset }`);
  return new ClientPointer(pointer);
}

/** The data from a source on. */
export function dataAt(what: string, source: ArraySource): Uint8Array | readonly number[] {
  if (!source) throw invalidOperation(`${what} is null, or an offset with no buffer object bound`);
  if (source instanceof ClientPointer)
    return isPlainArray(source.pointer) ? source.pointer : bytesAt(source.pointer).subarray(source.offset);
  if (source.buffer.mapped) throw invalidOperation(`${what} is in a buffer object that is mapped`);
  return source.buffer.bytes.subarray(source.offset >= 0 ? source.offset : Infinity);
}

/** The first `count` elements at a source. */
export function elementsAt(what: string, source: ArraySource, type: DataType, count: number): NumberArray {
  const data = dataAt(what, source);
  const available = isPlainArray(data) ? data.length : Math.floor(data.length / type.bytes);
  if (available < count) throw invalidOperation(`${what} has ${available} values of its type, and ${count} are needed`);
  return isPlainArray(data) ? new type.Array(data.slice(0, count)) : viewAs(data, type, count);
}

/** Something that is different whenever the memory behind a source has moved, changed size or been mapped. */
function stampOf(source: ArraySource): unknown {
  if (!(source instanceof ClientPointer)) return source?.buffer.mapped ? null : source?.buffer.bytes;
  const { pointer } = source;
  return isPlainArray(pointer) ? pointer.length : 'memory' in pointer ? pointer.memory.buffer : pointer.byteLength;
}

const ALL_ATTRIBUTES = range(ATTRIBUTE_COUNT);

/** A buffer object remembers the ranges of this many draws. */
const MAX_RANGES = 4096;

/** A draw of a model from buffer objects, with what it was worked out from. */
interface ModelDraw {
  readonly model: Model;
  readonly route: Route;
  readonly arrayRevision: number;
  /** The type of the indices, and their offset; or with none, the first vertex. */
  readonly type: unknown;
  readonly start: number;
}

/** Makes readers for a context's arrays, and keeps them for as long as they are right. */
export class ArraySources {
  lastDraw: ModelDraw | null = null;
  private readonly readers: (ArrayReader | null)[] = range(ATTRIBUTE_COUNT).map(() => null);
  private readonly known: ({ array: ClientArray; stamp: unknown; reader: ArrayReader } | undefined)[] = [];
  private readonly client = new ClientElements();
  /** The indices that draws have taken from each buffer object since it last changed, by their offset. */
  private readonly taken = new WeakMap<BufferObject, { revision: number; byOffset: Map<number, Elements> }>();

  /**
   * Readers for the enabled arrays of the `needed` attributes, each with an element `highest`. Where it is not yet known
   * which are needed, it is all that have a pointer. The result is used again by the next call.
   */
  resolve(state: State, needed: Vector | null, highest: number): ArraySet {
    const { readers } = this;
    for (let attribute = 0; attribute < ATTRIBUTE_COUNT; attribute++) readers[attribute] = null;
    for (const attribute of needed ?? ALL_ATTRIBUTES) {
      const array = arrayState(state, attribute);
      if (!array?.enabled || (!needed && !array.source && attribute !== POSITION)) continue;
      const reader = (readers[attribute] = this.readerFor(attribute, array));
      if (highest >= reader.count)
        throw invalidOperation(
          `${ARRAY_NAMES[attribute]} has ${reader.count} elements, and element ${highest} is needed`,
        );
    }
    return readers;
  }

  /** Finds `count` indices, and their range. */
  elements(source: ArraySource, type: DataType, count: number): Elements {
    if (!(source instanceof BufferPointer) || source.buffer.mapped)
      return this.client.find(elementsAt('indices', source, type, count), type);
    const { buffer, offset } = source;
    let taken = this.taken.get(buffer);
    if (taken?.revision !== buffer.revision || taken.byOffset.size > MAX_RANGES)
      this.taken.set(buffer, (taken = { revision: buffer.revision, byOffset: new Map() }));
    let elements = taken.byOffset.get(offset);
    if (elements?.type !== type || elements.values.length !== count)
      taken.byOffset.set(
        offset,
        (elements = findElements(elementsAt('indices', source, type, count), type, buffer, offset)),
      );
    return elements;
  }

  private readerFor(attribute: number, array: ClientArray): ArrayReader {
    const { source, size, stride } = array;
    const stamp = stampOf(source);
    const known = this.known[attribute];
    if (known?.array === array && known.stamp === stamp) return known.reader;
    const type = DATA_TYPES[array.type];
    const data = dataAt(`the pointer of ${ARRAY_NAMES[attribute]}`, source);
    if (isPlainArray(data) && stride % type.bytes)
      throw invalidOperation(`the stride of ${ARRAY_NAMES[attribute]} splits an element of a plain array`);
    // A plain array cannot be viewed from an offset, so the reader skips its first elements.
    const skip = isPlainArray(data) ? (source?.offset ?? 0) / type.bytes : 0;
    const reader = new ArrayReader(
      attribute,
      data,
      type,
      size,
      stride || size * type.bytes,
      source instanceof BufferPointer ? source.buffer : null,
      skip,
    );
    this.known[attribute] = { array, stamp, reader };
    return reader;
  }
}

/** Changes the state of an attribute's array. */
export function setArray(store: Store, attribute: number, patch: Partial<ClientArray>): void {
  const old = arrayState(store.state, attribute)?.source;
  // The same place in a buffer stays one object, so a model whose pointers are set for each copy is still one model.
  if (patch.source instanceof BufferPointer && old && !firstDifference(patch.source, old))
    patch = { ...patch, source: old };
  const key = ARRAY_SECTIONS.get(attribute as typeof POSITION);
  if (key) store.set(key, patch);
  else store.setAt('texCoordArrays', attribute - TEX_COORD, patch);
}

/** Resets every binding to a buffer object that has been deleted. */
export function unbindMissingBuffers(gl: Store & { readonly buffers: NameTable<BufferObject> }): void {
  const { array, elements } = gl.state.bufferBindings;
  gl.set('bufferBindings', {
    array: gl.buffers.get(array) ? array : 0,
    elements: gl.buffers.get(elements) ? elements : 0,
  });
  for (let attribute = 0; attribute < ATTRIBUTE_COUNT; attribute++) {
    const state = arrayState(gl.state, attribute);
    if (state?.source instanceof BufferPointer && gl.buffers.get(state.buffer) !== state.source.buffer)
      setArray(gl, attribute, { buffer: 0, source: null });
  }
}
