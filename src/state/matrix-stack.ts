import { mat4 } from 'gl-matrix';
import { MAX_MATRIX_STACK_DEPTH } from './limits.js';
import type { Vector } from './numbers.js';

export const IDENTITY: Vector = Array.from(mat4.create());

/** A stack of column-major matrices. The top is changed in place, since programs do so thousands of times a frame. */
export class MatrixStack {
  readonly top = mat4.create() as Float32Array;
  /** How many matrices lie below the top. */
  depth = 0;
  private readonly below = new Float32Array(16 * (MAX_MATRIX_STACK_DEPTH - 1));
  private lastSnapshot = IDENTITY;

  get full(): boolean {
    return this.depth === MAX_MATRIX_STACK_DEPTH - 1;
  }

  push(): void {
    const { top, below } = this;
    const at = this.depth++ * 16;
    for (let i = 0; i < 16; i++) below[at + i] = top[i];
  }

  pop(): void {
    const { top, below } = this;
    const at = --this.depth * 16;
    for (let i = 0; i < 16; i++) top[i] = below[at + i];
  }

  /** A copy of the top that will not change; the same copy for as long as the top is the same. */
  snapshot(): Vector {
    const { top, lastSnapshot } = this;
    let same = 0;
    while (same < 16 && top[same] === lastSnapshot[same]) same++;
    if (same < 16)
      this.lastSnapshot = mat4.exactEquals(top, IDENTITY as mat4) ? IDENTITY : (mat4.copy([], top) as number[]);
    return this.lastSnapshot;
  }
}
