// A draw, as a backend is given it.
import { GL_FLOAT, GL_LINES, GL_POINTS, GL_TRIANGLES } from '../constants/index.js';
import type { ByteStore } from '../objects/byte-store.js';
import { ATTRIBUTE_SIZES, type Layout } from '../util/attributes.js';
import { DATA_TYPES, type DataType } from '../util/data-types.js';
import type { Vector } from '../util/numbers.js';
import type { DrawState, Primitive, Sampler } from './draw-state.js';

/** Where some values are: in a store that the GPU keeps a copy of or, where that is null, in the queue. */
export interface DrawData {
  readonly store: ByteStore | null;
  /** In bytes. */
  readonly offset: number;
  readonly type: DataType;
}

export interface DrawArray extends DrawData {
  readonly attribute: number;
  readonly size: number;
  /** In bytes. */
  readonly stride: number;
  readonly normalized: boolean;
}

/** The array of one attribute of a store's interleaved vertices. */
export function interleavedArray(store: ByteStore, { offsets, stride }: Layout, attribute: number): DrawArray {
  return {
    store,
    offset: offsets[attribute] * 4,
    type: DATA_TYPES[GL_FLOAT],
    attribute,
    size: ATTRIBUTE_SIZES[attribute],
    stride: stride * 4,
    normalized: false,
  };
}

/** Vertices that the GPU reads as the program or a display list laid them out. */
export interface Geometry {
  /** A mode that WebGL has. */
  readonly mode: number;
  readonly count: number;
  /** The position's comes first. */
  readonly arrays: readonly DrawArray[];
  /** Without them, it draws `count` vertices from `lowest` on. */
  readonly indices: DrawData | null;
  /** The vertices that it reads. */
  readonly lowest: number;
  readonly highest: number;
  /** Whether this same object will be drawn for as long as its stores last. */
  readonly lasting: boolean;
}

/** What one draw call takes. */
export interface Draw {
  readonly state: DrawState;
  readonly samplers: readonly Sampler[];
  readonly scissor: Vector | null;
  /**
   * Null for a draw of the queue's own vertices. Otherwise each of those stands for one instance of the geometry, and
   * has its slot and the attributes for which there is no array.
   */
  readonly geometry: Geometry | null;
  /** Whether `first` and `count` are of the queue's indices, or of its vertices. */
  readonly indexed: boolean;
  readonly first: number;
  readonly count: number;
  /** Its first vertex's slot, and the `SlotFlag` bits of them all. */
  readonly slot: number;
  readonly slotFlags: number;
  /** With a logic operation or a query: left, bottom, right and top of all that it can touch, if that is known. */
  readonly bounds: Vector | null;
}

/** Draws that share one set of vertices, indices and constants, so that each of those is uploaded once. */
export interface DrawQueue {
  readonly draws: readonly Draw[];
  readonly vertices: { readonly data: Float32Array; readonly length: number };
  readonly indices: { readonly data: Uint32Array; readonly length: number };
  readonly constants: { readonly data: Float32Array; readonly length: number };
}

/** The mode that draws each kind of primitive from a plain list of indices. */
export const DRAW_MODES: Readonly<Record<Primitive, number>> = {
  points: GL_POINTS,
  lines: GL_LINES,
  triangles: GL_TRIANGLES,
  shapes: GL_TRIANGLES,
};
