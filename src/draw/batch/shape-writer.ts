import { GL_POLYGON } from '../../constants/index.js';
import { ATTRIBUTE_SIZES, FOG_COORD, SLOT_OFFSET, TEX_COORD } from '../../util/attributes.js';
import { saturate } from '../../util/numbers.js';
import type { Pipeline } from '../../backend/draw-state.js';
import { assembleNaturally } from '../../software/assembly.js';
import type { Batcher } from './batcher.js';
import {
  CLIP_AT,
  FOG_AT,
  type Records,
  SECONDARY_AFTER_COLOR,
  TEX_AT,
  WINDOW_AT,
} from '../../software/transformed-vertices.js';

/**
 * Adds shapes to the batch. A shape is a convex outline in window coordinates, with a slot of the palette that tells
 * shaders/coverage.glsl which of its pixels to keep.
 */
export class ShapeWriter {
  private first = 0;

  constructor(private readonly batcher: Batcher) {}

  /** Starts a shape that lies within some bounds. */
  begin(pipeline: Pipeline, left: number, bottom: number, right: number, top: number): void {
    const { batcher } = this;
    const member = batcher.families.memberFor(pipeline);
    let batch = batcher.batchFor(member);
    if (pipeline.logicOp) {
      // The shader reads a copy of the framebuffer made before the batch, so no pixel may be drawn twice within one.
      const old = batch.bounds;
      if (old && left < old[2] && right > old[0] && bottom < old[3] && top > old[1]) {
        batcher.endBatch('logicOp');
        batch = batcher.batchFor(member);
      }
      const [x0, y0, x1, y1] = batch.bounds ?? [left, bottom, right, top];
      batch.bounds = [Math.min(x0, left), Math.min(y0, bottom), Math.max(x1, right), Math.max(y1, top)];
    }
    this.first = batcher.vertices.count;
    batcher.vertices.slot = batcher.palette.floats.length >> 2;
  }

  /** Adds a texel to the shape's slot. Every shape has at least two. */
  describe(x: number, y: number, z: number, w: number): void {
    const palette = this.batcher.palette.floats;
    palette.reserve(4);
    const { data, length: at } = palette;
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
    data[at + 3] = w;
    palette.length += 4;
  }

  /** Adds a corner at (x, y) that has a record's depth, colours, fog and texture coordinates. */
  corner(x: number, y: number, records: Records, record: number, alphaScale = 1): void {
    const { vertices } = this.batcher;
    const { attributes, offsets } = vertices.layout;
    const at = vertices.extend(1);
    const out = vertices.data;
    const { data } = records;
    out[at] = x;
    out[at + 1] = y;
    out[at + 2] = saturate(data[record + WINDOW_AT + 2] + records.depthOffset);
    out[at + 3] = data[record + CLIP_AT + 3];
    out[at + SLOT_OFFSET] = vertices.slot;
    const color = records.colorOf(record);
    // Every shape's layout starts with the colour, and most have no more.
    for (let c = 0; c < 3; c++) out[at + SLOT_OFFSET + 1 + c] = data[color + c];
    out[at + SLOT_OFFSET + 4] = data[color + 3] * alphaScale;
    for (let i = 2; i < attributes.length; i++) {
      const attribute = attributes[i];
      let from = record + TEX_AT + (attribute - TEX_COORD) * 4;
      if (attribute < TEX_COORD) from = attribute === FOG_COORD ? record + FOG_AT : color + SECONDARY_AFTER_COLOR;
      for (let c = 0; c < ATTRIBUTE_SIZES[attribute]; c++) out[at + offsets[attribute] + c] = data[from + c];
    }
  }

  end(): void {
    const { batcher, first } = this;
    assembleNaturally(batcher.indices, GL_POLYGON, first, batcher.vertices.count - first);
  }

  /** Adds the corners of an upright rectangle that has one record's values all over, and ends the shape. */
  rectangle(
    left: number,
    bottom: number,
    right: number,
    top: number,
    records: Records,
    record: number,
    alphaScale = 1,
  ): void {
    this.corner(left, bottom, records, record, alphaScale);
    this.corner(right, bottom, records, record, alphaScale);
    this.corner(right, top, records, record, alphaScale);
    this.corner(left, top, records, record, alphaScale);
    this.end();
  }
}
