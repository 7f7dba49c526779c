import type { Vector } from '../../util/numbers.js';
import type { DrawState } from '../draw-state.js';

/** A draw, as the painter hands it to the stages that WebGL lacks and that take more than one pass. */
export interface DrawCall {
  readonly state: DrawState;
  /** WebGL's mode, and how many vertices or indices it takes. */
  readonly mode: number;
  readonly count: number;
  /** Left, bottom, right and top, in window coordinates, of all that it can touch; null if that is not known. */
  readonly bounds: Vector | null;
  /**
   * Binds all that the draw needs, since passes may have run in between, and draws `count` of its vertices from the
   * `first`, with `state` in place of its own. When `counting`, each fragment's colour is 1/255.
   */
  issue(state: DrawState, framebuffer: WebGLFramebuffer, first: number, count: number, counting: boolean): void;
}
