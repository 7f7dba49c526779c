import { mat4 } from 'gl-matrix';
import { MAX_MATRIX_STACK_DEPTH } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';

export const IDENTITY: Vector = Array.from(mat4.create());

/** A stack of column-major matrices. The top is changed in place, since programs do so thousands of times a frame. */
export class MatrixStack {
  readonly top = mat4.create() as Float32Array;
  /** How many matrices lie below the top. */
  depth = 0;
  private readonly below: mat4[] = [];
  private lastSnapshot = IDENTITY;

  get full(): boolean {
    return this.depth === MAX_MATRIX_STACK_DEPTH - 1;
  }

  push(): void {
    mat4.copy((this.below[this.depth++] ??= mat4.create()), this.top);
  }

  pop(): void {
    mat4.copy(this.top, this.below[--this.depth]);
  }

  /** A copy of the top that will not change; the same copy for as long as the top is the same. */
  snapshot(): Vector {
    const { top, lastSnapshot } = this;
    let same = 0;
    while (same < 16 && top[same] === lastSnapshot[same]) same++;
    if (same < 16)
      this.lastSnapshot = IDENTITY.every((value, i) => value === top[i]) ? IDENTITY : IDENTITY.map((_, i) => top[i]);
    return this.lastSnapshot;
  }
}
