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
import { CLIP_AT, type Records, TEX_AT, WINDOW_AT } from './transformed-vertices.js';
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

  point(records: Records, record: number): void {
    this.report(GL_POINT_TOKEN, records, record);
  }

  line(records: Records, from: number, to: number, restart: boolean): void {
    this.report(restart ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN, records, from);
    this.vertex(records, to);
  }

  polygon(records: Records, corners: Vector): void {
    this.buffer.write(GL_POLYGON_TOKEN);
    this.buffer.write(corners.length);
    for (const corner of corners) this.vertex(records, corner);
  }

  /** Writes a token and one vertex. */
  report(token: number, records: Records, record: number): void {
    this.buffer.write(token);
    this.vertex(records, record);
  }

  /** Leaves feedback mode, and returns the number of values, or -1 if they did not fit. */
  finish(): number {
    const result = this.buffer.overflowed ? -1 : this.buffer.length;
    this.buffer.rewind();
    return result;
  }

  private vertex(records: Records, record: number): void {
    const format = FEEDBACK_TYPES.get(this.type);
    if (!format) return;
    const copy = (from: number, count: number): void => {
      for (let i = 0; i < count; i++) this.buffer.write(records.data[from + i]);
    };
    copy(record + WINDOW_AT, Math.min(3, format.coordinates));
    if (format.coordinates === 4) copy(record + CLIP_AT + 3, 1);
    if (format.color) copy(records.colorOf(record), this.colorIndex ? 1 : 4);
    if (format.texture) copy(record + TEX_AT, 4);
  }
}
