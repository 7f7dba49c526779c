import type { Vector } from '../util/numbers.js';
import { NOTHING } from '../backend/draw-state.js';
import { CLIP_AT, EDGE_AT, EYE_AT, OUTCODE_AT, type TransformedVertices } from './transformed-vertices.js';

const VIEW_PLANES = 6;

const outsideRange = (value: number, w: number): number => (w - value >= 0 ? 0 : 1) | (w + value >= 0 ? 0 : 2);

/** Clips vertices to the view volume and the program's own planes (OpenGL 1.5, 2.12). */
export class Clipper {
  /** The result of `clipLine`. */
  from = 0;
  to = 0;
  planes: readonly Vector[] = [];

  constructor(private readonly transformed: TransformedVertices) {}

  /**
   * Gives the vertices from `first` on their outcodes, and window coordinates to those that are inside. A position
   * that is not a number is outside every plane.
   */
  classify(first: number): void {
    const { transformed } = this;
    const { data, end, stride } = transformed;
    const planeCount = VIEW_PLANES + this.planes.length;
    for (let vertex = first; vertex < end; vertex += stride) {
      const w = data[vertex + CLIP_AT + 3];
      let bits =
        outsideRange(data[vertex + CLIP_AT], w) |
        (outsideRange(data[vertex + CLIP_AT + 1], w) << 2) |
        (outsideRange(data[vertex + CLIP_AT + 2], w) << 4);
      for (let plane = VIEW_PLANES; plane < planeCount; plane++)
        if (!(this.distance(vertex, plane) >= 0)) bits |= 1 << plane;
      data[vertex + OUTCODE_AT] = bits;
      if (!bits) transformed.project(vertex);
    }
  }

  /** The outcode of a vertex that has been classified. */
  outside(vertex: number): number {
    return this.transformed.data[vertex + OUTCODE_AT] | 0;
  }

  /** Whether any of the segment is left, with its ends in `from` and `to`. */
  clipLine(a: number, b: number): boolean {
    const outsideA = this.outside(a);
    const outsideB = this.outside(b);
    if (outsideA & outsideB) return false;
    let enter = 0;
    let leave = 1;
    for (let plane = 0, rest = outsideA | outsideB; rest; plane++, rest >>= 1) {
      if (!(rest & 1)) continue;
      const t = this.crossing(a, b, plane);
      if (outsideA & (1 << plane)) enter = Math.max(enter, t);
      else leave = Math.min(leave, t);
    }
    if (!(enter < leave)) return false;
    this.from = outsideA ? this.transformed.between(a, b, enter) : a;
    this.to = outsideB ? this.transformed.between(a, b, leave) : b;
    return true;
  }

  /** What is left of a polygon: the same array if it is whole, or one with fewer than three corners if nothing is. */
  clipPolygon(corners: Vector): Vector {
    let any = 0;
    let all = -1;
    for (let i = 0; i < corners.length; i++) {
      const outside = this.outside(corners[i]);
      any |= outside;
      all &= outside;
    }
    if (all) return NOTHING;
    for (let plane = 0; any; plane++, any >>= 1) if (any & 1) corners = this.cut(corners, plane);
    return corners;
  }

  private cut(corners: Vector, plane: number): Vector {
    const { transformed } = this;
    const kept: number[] = [];
    for (let i = 0; i < corners.length; i++) {
      const here = corners[i];
      const next = corners[(i + 1) % corners.length];
      const inside = this.distance(here, plane) >= 0;
      if (inside) kept.push(here);
      if (inside === this.distance(next, plane) >= 0) continue;
      // Always measuring from the inner end gives two polygons that share an edge the very same new corner.
      const inner = inside ? here : next;
      const outer = inside ? next : here;
      const t = this.crossing(inner, outer, plane);
      if (Number.isNaN(t)) return NOTHING;
      const corner = transformed.between(inner, outer, t);
      // As in Mesa, a cut along the program's own plane is outlined, and one along the view volume is not.
      transformed.data[corner + EDGE_AT] = inside ? Number(plane >= VIEW_PLANES) : transformed.data[here + EDGE_AT];
      kept.push(corner);
    }
    return kept;
  }

  private crossing(a: number, b: number, plane: number): number {
    const start = this.distance(a, plane);
    return start / (start - this.distance(b, plane));
  }

  private distance(vertex: number, plane: number): number {
    const { data } = this.transformed;
    if (plane < VIEW_PLANES)
      return data[vertex + CLIP_AT + 3] + (plane & 1 ? 1 : -1) * data[vertex + CLIP_AT + (plane >> 1)];
    const equation = this.planes[plane - VIEW_PLANES];
    const eye = vertex + EYE_AT;
    return (
      equation[0] * data[eye] + equation[1] * data[eye + 1] + equation[2] * data[eye + 2] + equation[3] * data[eye + 3]
    );
  }
}
