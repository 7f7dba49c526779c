import { GL_UNSIGNED_INT } from '../constants/index.js';
import { DATA_TYPES } from '../util/data-types.js';
import { saturate, type Vector } from '../util/numbers.js';
import type { PrimitiveSink } from './pipeline.js';
import { type TransformedVertices, WINDOW_AT } from './transformed-vertices.js';
import { ResultBuffer } from './result-buffer.js';

/** The sink for GL_SELECT: it notes the depths of whatever is left after clipping (OpenGL 1.5, 5.2). */
export class Selector implements PrimitiveSink {
  readonly buffer = new ResultBuffer(DATA_TYPES[GL_UNSIGNED_INT]);
  readonly readsOnlyPositions = true;
  readonly names: number[] = [];
  private hits = 0;
  private nearest = Infinity;
  private furthest = -Infinity;

  hit(depth: number): void {
    this.nearest = Math.min(this.nearest, depth);
    this.furthest = Math.max(this.furthest, depth);
  }

  point({ data }: TransformedVertices, vertex: number): void {
    this.hit(data[vertex + WINDOW_AT + 2]);
  }

  line(transformed: TransformedVertices, from: number, to: number): void {
    this.point(transformed, from);
    this.point(transformed, to);
  }

  polygon(transformed: TransformedVertices, corners: Vector): void {
    for (const corner of corners) this.point(transformed, corner);
  }

  /** Takes `count` names off the stack and pushes others, after recording the hit that the old ones have. */
  replaceNames(count: number, ...added: number[]): void {
    this.recordHit();
    this.names.splice(Math.max(0, this.names.length - count), count, ...added);
  }

  private recordHit(): void {
    if (this.nearest > this.furthest) return;
    const depths = [this.nearest, this.furthest].map((depth) => Math.round(saturate(depth) * 0xffffffff));
    for (const value of [this.names.length, ...depths, ...this.names]) this.buffer.write(value);
    this.hits++;
    this.nearest = Infinity;
    this.furthest = -Infinity;
  }

  /** Leaves selection mode, and returns the number of hits, or -1 if they did not fit. */
  finish(): number {
    this.recordHit();
    const result = this.buffer.overflowed ? -1 : this.hits;
    this.hits = this.names.length = 0;
    this.buffer.rewind();
    return result;
  }
}
