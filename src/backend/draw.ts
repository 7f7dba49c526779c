// What the geometry layer hands to the renderer.
import { GL_LINES, GL_POINTS, GL_TRIANGLES } from '../constants/index.js';
import type { DataType } from '../util/data-types.js';
import type { DataStore } from '../util/memory.js';
import type { Pipeline, Primitive } from './draw-state.js';

/** Vertices that one draw call takes. */
export interface Batch {
  pipeline: Pipeline;
  /** The pipelines that could share its draw, and a bit for each of them that does. */
  readonly family: readonly Pipeline[];
  members: number;
  /**
   * With a model, each of the batch's vertices stands for one copy of it, and has that copy's slot and the values for
   * which the model has no array.
   */
  readonly model: Model | null;
  /** Whether it draws from indices, as all but models and an unbroken run of points do. */
  indexed: boolean;
  /** The first index, or vertex, and how many. */
  first: number;
  count: number;
  /** The vertices that were added while it was open. */
  readonly firstVertex: number;
  vertexCount: number;
  /** The pipeline that came next, or else the name of what ended it. */
  endedBy: Pipeline | string;
  /** Where its first slot is in the palette, or -1 before it has one. */
  slot: number;
  traits: number;
  /** With a logic operation: left, bottom, right and top of what the batch touches. */
  bounds: number[] | null;
}

/** Batches that share one set of vertices, indices and palette, so that each of those is uploaded once. */
export interface BatchQueue {
  readonly batches: readonly Batch[];
  readonly vertices: { readonly data: Float32Array; readonly length: number };
  readonly indices: { readonly data: Uint32Array; readonly length: number };
  /** How many of the indices are known to be what they were in the last queue. */
  readonly reusedIndices: number;
  readonly palette: { readonly floats: { readonly data: Float32Array; readonly length: number } };
}

/** Bytes for one draw: from a store that the GPU keeps a copy of, or else uploaded now. */
export interface DrawData {
  readonly store: DataStore | null;
  /** The store's bytes, or those to upload. */
  readonly bytes: Uint8Array;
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

/** What a large draw takes from the program's own arrays, which go to the GPU without being copied into a batch. */
export interface Model {
  /** A mode that WebGL has. */
  readonly mode: number;
  readonly count: number;
  readonly arrays: readonly DrawArray[];
  readonly indices: DrawData | null;
}

/** The mode that draws each kind of primitive from a plain list of indices. */
export const DRAW_MODES: Readonly<Record<Primitive, number>> = {
  points: GL_POINTS,
  lines: GL_LINES,
  triangles: GL_TRIANGLES,
  shapes: GL_TRIANGLES,
};
