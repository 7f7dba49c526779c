import { mat4 } from 'gl-matrix';
import { MAX_MATRIX_STACK_DEPTH } from '../util/limits.js';

/** A stack of column-major matrices. The top is changed in place, since programs do so thousands of times a frame. */
export class MatrixStack {
  readonly top = mat4.create() as Float32Array;
  /** How many matrices lie below the top. */
  depth = 0;
  private readonly below: mat4[] = [];

  /** `dirty` is the bit that a change to the top sets. */
  constructor(readonly dirty: number) {}

  get full(): boolean {
    return this.depth === MAX_MATRIX_STACK_DEPTH - 1;
  }

  push(): void {
    mat4.copy((this.below[this.depth++] ??= mat4.create()), this.top);
  }

  pop(): void {
    mat4.copy(this.top, this.below[--this.depth]);
  }
}
