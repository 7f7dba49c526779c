// The one interface between GL and what draws for it. A box is x, y, width and height, in window coordinates.
import type { ReadBuffer, RenderTarget } from '../context/render-target.js';
import type { State } from '../context/table.js';
import type { Texture, TextureImage } from '../objects/texture.js';
import type { Pixels } from '../pixels/formats.js';
import type { ByteStore } from '../objects/byte-store.js';
import type { Vector } from '../util/numbers.js';
import type { DrawState } from './draw-state.js';
import type { DrawQueue } from './draw.js';
import type { TextureBackend } from './texture-backend.js';

/** What limits a write that skips the fragment tests. */
export type WriteMasks = Pick<DrawState, 'drawBuffer' | 'colorMask' | 'scissor'>;

/** The value for each buffer that is to be cleared, and null for the rest. Depth and stencil bring their write masks. */
export interface ClearValues {
  readonly color: Vector | null;
  readonly depth: State['depth'] | null;
  readonly stencil: State['stencil'] | null;
}

/** One change to an accumulation buffer: each value becomes `old * keep + color * take + add`. */
export interface Accumulation {
  readonly keep: number;
  readonly take: number;
  readonly add: Vector;
}

/** Gives the samples that an occlusion query counted. The first call may wait for the GPU. */
export type QueryResult = () => number;

/**
 * Everything that a context has on the GPU. It keeps nothing but pixels that GL's own state cannot make again, so after
 * a lost context a new backend takes its place.
 */
export interface Backend {
  drawQueue(queue: DrawQueue, target: RenderTarget): void;
  clear(target: RenderTarget, values: ClearValues, masks: WriteMasks): void;
  /** Waits for a box of one of a target's buffers. Pixels outside the target are 0. */
  read(kind: Pixels['kind'], from: ReadBuffer, box: Vector): Pixels;
  /** Changes the accumulation buffer of the target that the colours come from. */
  accumulate(from: ReadBuffer, change: Accumulation, scissor: Vector | null): void;
  /** Writes a target's accumulation buffer, scaled, to its colour buffers. */
  returnAccumulation(target: RenderTarget, scale: number, masks: WriteMasks): void;
  /** Ends the count of the draws that were marked as queried since this was last called. */
  endQuery(): QueryResult;

  readonly textures: TextureBackend;
  /** Copies a box of a colour or depth buffer into its copy of an image that it can hold. */
  copyToTexture(image: TextureImage, offset: Vector, from: ReadBuffer, box: Vector): void;
  /** Frees the GPU's copy of a texture or of a store of bytes. */
  release(resource: Texture | ByteStore): void;

  /** Shows the window's front buffer, if it or the colour map has changed. */
  present(): void;
  /** Gives the window's front buffer the back one's picture, and shows it. The back buffer keeps that picture. */
  swap(): void;
  /** Sets the GPU to work on all that it has been given, without waiting for it. */
  submit(): void;
  dispose(): void;
}
