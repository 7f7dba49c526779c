// A record is a vertex that the CPU has transformed and lit. It is known by where it starts in `Records.data`.
import { SUBPIXEL_STEPS } from '../util/limits.js';
import type { VertexStages } from '../backend/draw-state.js';
import type { State } from '../context/table.js';
import { grown } from '../util/growable.js';

export const CLIP_AT = 0;
export const EYE_AT = 4;
/** The primary colour, or the index in its first place; the secondary colour follows it. */
export const COLOR_AT = 8;
export const SECONDARY_AFTER_COLOR = 4;
export const BACK_COLOR_AT = 15;
/** The fog coordinate, or the depth in front of the eye. */
export const FOG_AT = 22;
export const SIZE_AT = 23;
export const EDGE_AT = 24;
/** Window x, y and z; they mean something only inside the clip volume. */
export const WINDOW_AT = 25;
export const OBJECT_AT = 28;
/** A bit for each clip plane that it is outside. Only a block's own vertices have it. */
export const OUTCODE_AT = 32;
/** Four for each texture unit. */
export const TEX_AT = 33;

const MOST_KEPT = 1 << 18;

export class Records {
  data = new Float64Array(1 << 10);
  stride = TEX_AT;
  /** Where the next record goes. */
  end = 0;
  /** The record that colours the present primitive, or -1 where shading is smooth. */
  flatFrom = -1;
  /** Whether the present primitive shows its back colours. */
  back = false;
  /** What polygon offset adds to the present primitive's depths. */
  depthOffset = 0;
  private viewport: State['viewport'] = { box: [0, 0, 0, 0], depthRange: [0, 1] };

  /** Starts again, with no records, for vertices that go through `stages`. */
  reset({ texCoords, viewport }: VertexStages): void {
    this.stride = TEX_AT + (texCoords.length && 4 * (texCoords[texCoords.length - 1].unit + 1));
    this.viewport = viewport;
    this.end = this.depthOffset = 0;
    this.flatFrom = -1;
    this.back = false;
  }

  /** Gives back the memory that a very large polygon took. */
  trim(): void {
    if (this.data.length > MOST_KEPT) this.data = new Float64Array(1 << 10);
  }

  /** Drops the records from `from` up to `to`. Those after them move up. */
  remove(from: number, to: number): void {
    this.data.copyWithin(from, to, this.end);
    this.end -= to - from;
  }

  /** Adds records, and returns the first. It may replace `data`. */
  add(count: number): number {
    const first = this.end;
    this.end += count * this.stride;
    if (this.end > this.data.length) this.data = grown(this.data, this.end);
    return first;
  }

  /** Adds the record that lies a share `t` of the way from `a` to `b` in clip coordinates. */
  between(a: number, b: number, t: number): number {
    const record = this.add(1);
    const { data, stride } = this;
    for (let i = 0; i < stride; i++) data[record + i] = data[a + i] + t * (data[b + i] - data[a + i]);
    this.project(record);
    return record;
  }

  /** Works out a record's window coordinates from its clip coordinates. */
  project(record: number): void {
    const { data } = this;
    const { box, depthRange } = this.viewport;
    const half = 0.5 / data[record + CLIP_AT + 3];
    data[record + WINDOW_AT] = box[0] + box[2] * (data[record + CLIP_AT] * half + 0.5);
    data[record + WINDOW_AT + 1] = box[1] + box[3] * (data[record + CLIP_AT + 1] * half + 0.5);
    data[record + WINDOW_AT + 2] =
      depthRange[0] + (depthRange[1] - depthRange[0]) * (data[record + CLIP_AT + 2] * half + 0.5);
  }

  /** Where the colour is that the present primitive has at a record. */
  colorOf(record: number): number {
    return (this.flatFrom < 0 ? record : this.flatFrom) + (this.back ? BACK_COLOR_AT : COLOR_AT);
  }

  /** A record's window x (axis 0) or y (axis 1), on the subpixel grid. */
  snapped(record: number, axis: number): number {
    return Math.round(this.data[record + WINDOW_AT + axis] * SUBPIXEL_STEPS) / SUBPIXEL_STEPS;
  }
}
