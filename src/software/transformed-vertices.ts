// Vertices that software has transformed and lit. Each is known by where it starts in `data`.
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

export class TransformedVertices {
  data = new Float64Array(1 << 10);
  stride = TEX_AT;
  /** Where the next vertex goes. */
  end = 0;
  /** The vertex that colours the present primitive, or -1 where shading is smooth. */
  flatFrom = -1;
  /** Whether the present primitive shows its back colours. */
  back = false;
  /** What polygon offset adds to the present primitive's depths. */
  depthOffset = 0;
  private viewport: State['viewport'] = { box: [0, 0, 0, 0], depthRange: [0, 1] };

  /** Starts again, empty, for vertices that go through `stages`. */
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

  /** Drops the vertices from `from` up to `to`. Those after them move up. */
  remove(from: number, to: number): void {
    this.data.copyWithin(from, to, this.end);
    this.end -= to - from;
  }

  /** Adds vertices, and returns the first. It may replace `data`. */
  add(count: number): number {
    const first = this.end;
    this.end += count * this.stride;
    if (this.end > this.data.length) this.data = grown(this.data, this.end);
    return first;
  }

  /** Adds the vertex that lies a share `t` of the way from `a` to `b` in clip coordinates. */
  between(a: number, b: number, t: number): number {
    const vertex = this.add(1);
    const { data, stride } = this;
    for (let i = 0; i < stride; i++) data[vertex + i] = data[a + i] + t * (data[b + i] - data[a + i]);
    this.project(vertex);
    return vertex;
  }

  /** Works out a vertex's window coordinates from its clip coordinates. */
  project(vertex: number): void {
    const { data } = this;
    const { box, depthRange } = this.viewport;
    const half = 0.5 / data[vertex + CLIP_AT + 3];
    data[vertex + WINDOW_AT] = box[0] + box[2] * (data[vertex + CLIP_AT] * half + 0.5);
    data[vertex + WINDOW_AT + 1] = box[1] + box[3] * (data[vertex + CLIP_AT + 1] * half + 0.5);
    data[vertex + WINDOW_AT + 2] =
      depthRange[0] + (depthRange[1] - depthRange[0]) * (data[vertex + CLIP_AT + 2] * half + 0.5);
  }

  /** Where the colour is that the present primitive has at a vertex. */
  colorOf(vertex: number): number {
    return (this.flatFrom < 0 ? vertex : this.flatFrom) + (this.back ? BACK_COLOR_AT : COLOR_AT);
  }

  /** A vertex's window x (axis 0) or y (axis 1), on the subpixel grid. */
  snapped(vertex: number, axis: number): number {
    return Math.round(this.data[vertex + WINDOW_AT + axis] * SUBPIXEL_STEPS) / SUBPIXEL_STEPS;
  }
}
