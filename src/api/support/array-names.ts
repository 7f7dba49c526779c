// The constants that turn vertex arrays on, and that ask about them.
import { GL_TEXTURE0 } from '../../constants/index.js';
import type { Store } from '../../context/store.js';
import { ARRAY_KINDS, type ArrayKind, type ArrayNames, type VertexArray } from '../../context/vertex-arrays.js';
import { TEX_COORD } from '../../util/attributes.js';
import { bytesAt, isPlainArray, type Pointer } from '../../util/memory.js';

const KINDS: readonly ArrayKind[] = Object.values(ARRAY_KINDS);

/** Each kind of array, by the constant that enables it. */
export const ARRAYS = new Map(KINDS.map((kind) => [kind.names.enabled, kind]));

/** The attribute whose array a kind means now. */
export function attributeOf({ state }: Store, { attribute }: ArrayKind): number {
  return attribute === TEX_COORD ? TEX_COORD + state.clientActiveTexture.unit - GL_TEXTURE0 : attribute;
}

export function isArrayEnabled(store: Store, kind: ArrayKind): boolean {
  return (store.vertexArrays.enabled & (1 << attributeOf(store, kind))) !== 0;
}

/** For each array that has a name for some value of its own: that name, and what gets the value. */
function getters<T>(field: keyof ArrayNames, read: (array: VertexArray) => T): [number, (store: Store) => T][] {
  return KINDS.flatMap((kind) => {
    const name = kind.names[field];
    return name ? [[name, (store) => read(store.vertexArrays.arrays[attributeOf(store, kind)])]] : [];
  });
}

function pointerGiven({ buffer, pointer, offset }: VertexArray): Pointer | number | null {
  if (buffer) return offset;
  if (!pointer || !offset) return pointer;
  if (isPlainArray(pointer)) return pointer.slice(offset / Float32Array.BYTES_PER_ELEMENT);
  return 'memory' in pointer
    ? { memory: pointer.memory, byteOffset: pointer.byteOffset + offset }
    : bytesAt(pointer).subarray(offset);
}

/** For glGet. */
export const ARRAY_VALUES = Object.fromEntries<(store: Store) => number | boolean>([
  ...KINDS.map((kind) => [kind.names.enabled, (store: Store) => isArrayEnabled(store, kind)] as const),
  ...getters('size', ({ size }) => size),
  ...getters('type', ({ type }) => type.name),
  ...getters('stride', ({ stride }) => stride),
  ...getters('count', ({ count }) => count),
  ...getters('buffer', ({ buffer }) => buffer?.name ?? 0),
]);

/** For glGetPointerv. */
export const ARRAY_POINTERS = getters('pointer', pointerGiven);
