import { attenuates, type DrawState, type VertexStages } from '../../backend/draw-state.js';
import { WIDTH_LOCATION } from '../../backend/line-expansion.js';
import { MATRIX_LINK } from '../../backend/slot.js';
import { POINT_SIZE, SLOT_OFFSET } from '../../util/attributes.js';
import { clamp } from '../../util/numbers.js';
import type { BatchData } from './batch.js';

/** How far, in pixels, rounding may take a polygon past its vertices; and a line, or a point past its radius. */
const POLYGON_MARGIN = 0.25;
const MARGIN = 2;
/** Far outside any window, and still a whole number of 32 bits. */
const FARTHEST = 2 ** 20;

/** The rows that give the window's x and y, each times w, and then w. */
const toWindow = new Float64Array(12);

/** Finds a rectangle of the window outside which some of a queue's vertices surely draw nothing. */
export class Footprint {
  /** Left, bottom, right and top. */
  readonly edges = new Float64Array(4);
  /** What `toWindow` was made from. */
  private stages: VertexStages | null = null;
  private matrixAt = -1;

  constructor(private readonly queue: BatchData) {}

  /**
   * Measures the vertices from `first` up to `end`, or those that so much of the queue's indices name. It returns false
   * where they might draw anywhere, as when one is behind the eye.
   */
  measure(
    { vertex: stages, layout, primitive, program, expansion }: DrawState,
    first: number,
    end: number,
    indexed: boolean,
  ): boolean {
    const point = stages?.point;
    if (!program.reorderable || (point && attenuates(point))) return false;
    const { data } = this.queue.vertices;
    const indices = this.queue.indices.data;
    const { stride } = layout;
    let margin = primitive === 'lines' || point ? MARGIN : POLYGON_MARGIN;
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    let slot = -1;
    for (let i = first; i < end; i++) {
      const at = (indexed ? indices[i] : i) * stride;
      let x = data[at];
      let y = data[at + 1];
      if (stages) {
        const own = data[at + SLOT_OFFSET] | 0;
        if (slot !== own) this.combine(stages, (slot = own));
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
        } else if (expansion?.quads) margin = Math.max(margin, MARGIN + data[at + layout.offsets[WIDTH_LOCATION]] / 2);
      }
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    }
    const { edges } = this;
    edges[0] = clamp(left - margin, -FARTHEST, FARTHEST);
    edges[1] = clamp(bottom - margin, -FARTHEST, FARTHEST);
    edges[2] = clamp(right + margin, -FARTHEST, FARTHEST);
    edges[3] = clamp(top + margin, -FARTHEST, FARTHEST);
    return left <= right && bottom <= top;
  }

  private combine(stages: VertexStages, slot: number): void {
    const constants = this.queue.constants.floats.data;
    const { projection, viewport } = stages;
    const matrixAt = constants[slot * 4 + MATRIX_LINK] * 4;
    const known = this.stages;
    if (matrixAt === this.matrixAt && projection === known?.projection && viewport === known.viewport) return;
    this.stages = stages;
    this.matrixAt = matrixAt;
    const { box } = viewport;
    for (let column = 0; column < 4; column++) {
      let x = 0;
      let y = 0;
      let w = 0;
      for (let row = 0; row < 4; row++) {
        const value = constants[matrixAt + row * 4 + column];
        x += projection[row * 4] * value;
        y += projection[row * 4 + 1] * value;
        w += projection[row * 4 + 3] * value;
      }
      toWindow[column] = ((x + w) * box[2]) / 2 + w * box[0];
      toWindow[column + 4] = ((y + w) * box[3]) / 2 + w * box[1];
      toWindow[column + 8] = w;
    }
  }
}
