import { GL_UPPER_LEFT } from '../constants/index.js';
import { MAX_POINT_SIZE, MAX_TEXTURE_UNITS, SMOOTH_SIZE_STEP } from '../util/limits.js';
import { clamp, type Vector } from '../util/numbers.js';
import { SHAPE_KINDS } from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import type { PrimitiveSink } from './pipeline.js';
import { LineRasteriser } from './line-rasteriser.js';
import { CLIP_AT, type TransformedVertices, SIZE_AT, TEX_AT } from './transformed-vertices.js';
import type { ShapeSink } from './shape-sink.js';
import { drawSmoothPolygon } from './smooth-polygon.js';

/** Whether a vertex's w is so small beside its other coordinates that some GPUs cannot interpolate from it. */
function inEyePlane({ data }: TransformedVertices, vertex: number): boolean {
  const size = (axis: number): number => Math.abs(data[vertex + CLIP_AT + axis]);
  return size(3) * 256 < Math.max(size(0), size(1), size(2));
}

/** The sink that draws: it turns each primitive into a shape, by the rules of OpenGL 1.5, 3.3 to 3.5. */
export class Rasteriser implements PrimitiveSink {
  private readonly lines: LineRasteriser;

  constructor(
    private readonly store: Store,
    private readonly writer: ShapeSink,
  ) {
    this.lines = new LineRasteriser(writer);
  }

  point(transformed: TransformedVertices, vertex: number): void {
    const { writer } = this;
    const { point } = this.store.state;
    const state = writer.shapeState;
    const derived = transformed.data[vertex + SIZE_AT];
    const fades = state.multisample !== null && derived < point.fadeSize;
    const fade = fades ? (derived / point.fadeSize) ** 2 : 1;
    const size = clamp(fades ? point.fadeSize : derived, point.sprite ? 1 : SMOOTH_SIZE_STEP, MAX_POINT_SIZE);
    const smooth = point.smooth && !point.sprite;
    let x = transformed.snapped(vertex, 0);
    let y = transformed.snapped(vertex, 1);
    let reach = size / 2 + Number(smooth);
    if (!point.smooth && !point.sprite) {
      // A size halfway between two whole ones takes the smaller, as it does in Mesa.
      const side = Math.max(1, Math.ceil(size - 0.5));
      x = side & 1 ? Math.floor(x) + 0.5 : Math.floor(x + 0.5);
      y = side & 1 ? Math.floor(y) + 0.5 : Math.floor(y + 0.5);
      reach = side / 2;
    }
    if (smooth) writer.beginSmooth(state, SHAPE_KINDS.smoothPoint);
    else writer.begin(state);
    writer.describe(smooth ? SHAPE_KINDS.smoothPoint : SHAPE_KINDS.point, fade, 0, 0);
    writer.describe(x, y, size / 2, 0);
    if (!point.sprite) {
      writer.rectangle(x - reach, y - reach, x + reach, y + reach, transformed, vertex);
      return;
    }
    const corner = transformed.between(vertex, vertex, 0);
    for (let i = 0; i < 4; i++) {
      const right = Number(i === 1 || i === 2);
      const up = i >> 1;
      for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) {
        if (!(state.textureUnits & point.replacedUnits & (1 << unit))) continue;
        const at = corner + TEX_AT + unit * 4;
        transformed.data[at] = right;
        transformed.data[at + 1] = point.spriteOrigin === GL_UPPER_LEFT ? 1 - up : up;
        transformed.data[at + 2] = 0;
        transformed.data[at + 3] = 1;
      }
      writer.corner(x + (right - 0.5) * size, y + (up - 0.5) * size, transformed, corner);
    }
    writer.end();
    transformed.end = corner;
  }

  line(transformed: TransformedVertices, from: number, to: number, restart: boolean): void {
    this.lines.draw(this.writer.shapeState, this.store.state.line, transformed, from, to, restart);
  }

  get takesWholePolygons(): boolean {
    return this.store.state.polygon.smooth && !this.writer.shapeState.multisample;
  }

  polygon(transformed: TransformedVertices, corners: Vector, unclipped: Vector): void {
    if (!this.takesWholePolygons) this.fill(transformed, corners, unclipped);
    else if (!drawSmoothPolygon(this.writer, transformed, corners)) this.fillFan(transformed, corners);
  }

  /** The GPU clips a triangle itself, and so gives it the depths of any other, unless a corner is in the eye's plane. */
  private fill(transformed: TransformedVertices, corners: Vector, unclipped: Vector): void {
    if (corners === unclipped || !unclipped.some((corner) => inEyePlane(transformed, corner)))
      this.writer.triangle(transformed, unclipped);
    else this.fillFan(transformed, corners);
  }

  private fillFan(transformed: TransformedVertices, corners: Vector): void {
    for (let i = 2; i < corners.length; i++)
      this.writer.triangle(transformed, [corners[0], corners[i - 1], corners[i]]);
  }
}
