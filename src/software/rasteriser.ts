import { GL_UPPER_LEFT } from '../constants/index.js';
import { MAX_POINT_SIZE, SMOOTH_SIZE_STEP } from '../util/limits.js';
import { clamp, type Vector } from '../util/numbers.js';
import { SHAPE_KINDS } from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import type { PrimitiveSink } from './pipeline.js';
import { LineRasteriser } from './line-rasteriser.js';
import { type Records, SIZE_AT, TEX_AT, WINDOW_AT } from './transformed-vertices.js';
import type { Router } from '../draw/router.js';
import type { ShapeWriter } from '../draw/batch/shape-writer.js';
import { writeSmoothPolygon } from './smooth-polygon.js';

/** The sink that draws: it turns each primitive into a shape, by the rules of OpenGL 1.5, 3.3 to 3.5. */
export class Rasteriser implements PrimitiveSink {
  private readonly lines: LineRasteriser;

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly writer: ShapeWriter,
  ) {
    this.lines = new LineRasteriser(writer);
  }

  point(records: Records, record: number): void {
    const { writer } = this;
    const { point } = this.store.state;
    const pipeline = this.router.shapes;
    const derived = records.data[record + SIZE_AT];
    const fades = pipeline.multisample !== null && derived < point.fadeSize;
    const alphaScale = fades ? (derived / point.fadeSize) ** 2 : 1;
    const size = clamp(fades ? point.fadeSize : derived, point.sprite ? 1 : SMOOTH_SIZE_STEP, MAX_POINT_SIZE);
    const smooth = point.smooth && !point.sprite;
    let x = records.snapped(record, 0);
    let y = records.snapped(record, 1);
    let reach = size / 2 + Number(smooth);
    if (!point.smooth && !point.sprite) {
      // A size halfway between two whole ones takes the smaller, as it does in Mesa.
      const side = Math.max(1, Math.ceil(size - 0.5));
      x = side & 1 ? Math.floor(x) + 0.5 : Math.floor(x + 0.5);
      y = side & 1 ? Math.floor(y) + 0.5 : Math.floor(y + 0.5);
      reach = side / 2;
    }
    writer.begin(pipeline, x - reach, y - reach, x + reach, y + reach);
    writer.describe(smooth ? SHAPE_KINDS.smoothPoint : SHAPE_KINDS.plain, 0, 0, 0);
    writer.describe(x, y, size / 2, 0);
    if (!point.sprite) {
      writer.rectangle(x - reach, y - reach, x + reach, y + reach, records, record, alphaScale);
      return;
    }
    const corner = records.between(record, record, 0);
    for (let i = 0; i < 4; i++) {
      const right = Number(i === 1 || i === 2);
      const up = i >> 1;
      for (const { unit } of pipeline.textures) {
        if (!(point.replacedUnits & (1 << unit))) continue;
        const at = corner + TEX_AT + unit * 4;
        records.data[at] = right;
        records.data[at + 1] = point.spriteOrigin === GL_UPPER_LEFT ? 1 - up : up;
        records.data[at + 2] = 0;
        records.data[at + 3] = 1;
      }
      writer.corner(x + (right - 0.5) * size, y + (up - 0.5) * size, records, corner, alphaScale);
    }
    writer.end();
    records.end = corner;
  }

  line(records: Records, from: number, to: number, restart: boolean): void {
    this.lines.draw(this.router.shapes, this.store.state.line, records, from, to, restart);
  }

  polygon(records: Records, corners: Vector): void {
    const { writer } = this;
    const pipeline = this.router.shapes;
    const smooth = this.store.state.polygon.smooth && !pipeline.multisample;
    const { data } = records;
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    for (const corner of corners) {
      left = Math.min(left, data[corner + WINDOW_AT]);
      right = Math.max(right, data[corner + WINDOW_AT]);
      bottom = Math.min(bottom, data[corner + WINDOW_AT + 1]);
      top = Math.max(top, data[corner + WINDOW_AT + 1]);
    }
    const margin = smooth ? 2 : 0;
    writer.begin(pipeline, left - margin, bottom - margin, right + margin, top + margin);
    writer.describe(smooth ? SHAPE_KINDS.smoothPolygon : SHAPE_KINDS.polygon, corners.length, 0, 0);
    writer.describe(0, 0, 0, 0);
    if (smooth) writeSmoothPolygon(writer, records, corners);
    else
      for (const corner of corners)
        writer.corner(data[corner + WINDOW_AT], data[corner + WINDOW_AT + 1], records, corner);
    writer.end();
  }
}
