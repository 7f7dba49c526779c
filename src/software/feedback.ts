import {
  GL_2D,
  GL_3D,
  GL_3D_COLOR,
  GL_3D_COLOR_TEXTURE,
  GL_4D_COLOR_TEXTURE,
  GL_FLOAT,
  GL_LINE_RESET_TOKEN,
  GL_LINE_TOKEN,
  GL_POINT_TOKEN,
  GL_POLYGON_TOKEN,
} from '../constants/index.js';
import { DATA_TYPES } from '../util/data-types.js';
import type { Vector } from '../util/numbers.js';
import type { PrimitiveSink } from './pipeline.js';
import { CLIP_AT, type TransformedVertices, TEX_AT, WINDOW_AT } from './transformed-vertices.js';
import { ResultBuffer } from './result-buffer.js';

/** For each feedback type, what a vertex is reported as. */
export const FEEDBACK_TYPES = new Map([
  [GL_2D, { coordinates: 2, color: false, texture: false }],
  [GL_3D, { coordinates: 3, color: false, texture: false }],
  [GL_3D_COLOR, { coordinates: 3, color: true, texture: false }],
  [GL_3D_COLOR_TEXTURE, { coordinates: 3, color: true, texture: true }],
  [GL_4D_COLOR_TEXTURE, { coordinates: 4, color: true, texture: true }],
]);

/** The sink for GL_FEEDBACK: it reports each primitive as a token and its vertices (OpenGL 1.5, 5.3). */
export class Feedback implements PrimitiveSink {
  readonly buffer = new ResultBuffer(DATA_TYPES[GL_FLOAT]);
  type: number = GL_2D;

  constructor(private readonly colorIndex: boolean) {}

  point(transformed: TransformedVertices, vertex: number): void {
    this.report(GL_POINT_TOKEN, transformed, vertex);
  }

  line(transformed: TransformedVertices, from: number, to: number, restart: boolean): void {
    this.report(restart ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN, transformed, from);
    this.vertex(transformed, to);
  }

  polygon(transformed: TransformedVertices, corners: Vector): void {
    this.buffer.write(GL_POLYGON_TOKEN);
    this.buffer.write(corners.length);
    for (const corner of corners) this.vertex(transformed, corner);
  }

  /** Writes a token and one vertex. */
  report(token: number, transformed: TransformedVertices, vertex: number): void {
    this.buffer.write(token);
    this.vertex(transformed, vertex);
  }

  /** Leaves feedback mode, and returns the number of values, or -1 if they did not fit. */
  finish(): number {
    const result = this.buffer.overflowed ? -1 : this.buffer.length;
    this.buffer.rewind();
    return result;
  }

  private vertex(transformed: TransformedVertices, vertex: number): void {
    const format = FEEDBACK_TYPES.get(this.type);
    if (!format) return;
    const copy = (from: number, count: number): void => {
      for (let i = 0; i < count; i++) this.buffer.write(transformed.data[from + i]);
    };
    copy(vertex + WINDOW_AT, Math.min(3, format.coordinates));
    if (format.coordinates === 4) copy(vertex + CLIP_AT + 3, 1);
    if (format.color) copy(transformed.colorOf(vertex), this.colorIndex ? 1 : 4);
    if (format.texture) copy(vertex + TEX_AT, 4);
  }
}
