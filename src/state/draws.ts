// What the geometry layer hands to the renderer.
import { GL_LINES, GL_POINTS, GL_TRIANGLES } from '../constants/index.js';
import type { DataType } from './data-types.js';
import type { DataStore } from './memory.js';
import type { Batch, Pipeline, Primitive } from './pipeline.js';

/** Batches that share one set of vertices, indices and palette, so that each of those is uploaded once. */
export interface BatchQueue {
  readonly batches: readonly Batch[];
  readonly vertices: { readonly data: Float32Array; readonly length: number };
  readonly indices: { readonly data: Uint32Array; readonly length: number };
  readonly palette: { readonly data: Float32Array; readonly length: number };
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

/** A draw large enough to go to the GPU from its own arrays, without being copied into a batch. */
export interface DirectDraw {
  readonly pipeline: Pipeline;
  /** A mode that WebGL has. */
  readonly mode: number;
  readonly count: number;
  readonly arrays: readonly DrawArray[];
  readonly indices: DrawData | null;
  /** The values of the attributes that have no array. */
  readonly current: Float32Array;
  readonly slot: Float32Array;
  readonly traits: number;
}

/** The mode that draws each kind of primitive from a plain list of indices. */
export const DRAW_MODES: Readonly<Record<Primitive, number>> = {
  points: GL_POINTS,
  lines: GL_LINES,
  triangles: GL_TRIANGLES,
  shapes: GL_TRIANGLES,
};
