// Finds a rectangle of the window outside which a batch surely draws nothing.
import { POINT_SIZE, SLOT_OFFSET } from '../../util/attributes.js';
import type { Batch, BatchQueue } from '../../backend/draw.js';
import { attenuates, type VertexStages } from '../../backend/draw-state.js';

/** How far, in pixels, rounding may take a polygon past its vertices; and a line, or a point past its radius. */
const POLYGON_MARGIN = 0.25;
const MARGIN = 2;

/** The rows that give the window's x and y, each times w, and then w. */
const toWindow = new Float64Array(12);
let stagesKnown: VertexStages | null = null;
let slotKnown = -1;

/** Call it before the first batch of a queue, whose slots are not those of the last. */
export function forgetTransform(): void {
  stagesKnown = null;
}

function combine(stages: VertexStages, palette: Float32Array, slot: number): void {
  const { projection, viewport } = stages;
  const known = stagesKnown;
  stagesKnown = stages;
  if (slot === slotKnown && projection === known?.projection && viewport === known.viewport) return;
  slotKnown = slot;
  const { box } = viewport;
  for (let column = 0; column < 4; column++) {
    let x = 0;
    let y = 0;
    let w = 0;
    for (let row = 0; row < 4; row++) {
      const value = palette[(slot + row) * 4 + column];
      x += projection[row * 4] * value;
      y += projection[row * 4 + 1] * value;
      w += projection[row * 4 + 3] * value;
    }
    toWindow[column] = ((x + w) * box[2]) / 2 + w * box[0];
    toWindow[column + 4] = ((y + w) * box[3]) / 2 + w * box[1];
    toWindow[column + 8] = w;
  }
}

/** Writes the left, bottom, right and top. Returns false where they are not known, as for a vertex behind the eye. */
export function findFootprint(out: Float64Array, batch: Batch, { vertices, palette }: BatchQueue): boolean {
  const { vertex: stages, layout, primitive } = batch.pipeline;
  const point = stages?.point;
  if (point && attenuates(point)) return false;
  const { data } = vertices;
  const { stride } = layout;
  let margin = primitive === 'lines' || point ? MARGIN : POLYGON_MARGIN;
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  let slot = -1;
  for (let at = batch.firstVertex * stride, end = at + batch.vertexCount * stride; at < end; at += stride) {
    let x = data[at];
    let y = data[at + 1];
    if (stages) {
      const own = data[at + SLOT_OFFSET] | 0;
      if (slot !== own) combine(stages, palette.floats.data, (slot = own));
      const z = data[at + 2];
      const w = data[at + 3];
      const scale = 1 / (toWindow[8] * x + toWindow[9] * y + toWindow[10] * z + toWindow[11] * w);
      if (!(scale > 0)) return false;
      const windowX = (toWindow[0] * x + toWindow[1] * y + toWindow[2] * z + toWindow[3] * w) * scale;
      y = (toWindow[4] * x + toWindow[5] * y + toWindow[6] * z + toWindow[7] * w) * scale;
      x = windowX;
      if (point) {
        const size = Math.max(data[at + layout.offsets[POINT_SIZE]], point.minSize, point.fadeSize);
        margin = Math.max(margin, MARGIN + size / 2);
      }
    }
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  out[0] = left - margin;
  out[1] = bottom - margin;
  out[2] = right + margin;
  out[3] = top + margin;
  return true;
}
