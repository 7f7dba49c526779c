// Only the edges above and below a pixel have a part in its coverage. So a smooth polygon is cut into upright bands, each
// with a list of its own edges, and with the heights between which it is all covered and the shader needs no edge.
import { range, type Vector } from '../util/numbers.js';
import type { ShapeSink } from './shape-sink.js';

/** An upright line meets two edges of a convex polygon. With more than this on average, the lists could be huge. */
const MOST_CROSSINGS = 16;

export interface Bands {
  /** In whole pixels: where the first starts, and how wide each is. */
  readonly start: number;
  readonly width: number;
  /** For each band, the corners at which its edges start. */
  readonly edges: readonly Vector[];
}

/** The bands of a polygon whose corners have these x coordinates, or null if it is far from convex. */
export function bandsOf(xs: Vector): Bands | null {
  let [left, right, travel] = [Infinity, -Infinity, 0];
  for (let i = 0; i < xs.length; i++) {
    left = Math.min(left, xs[i]);
    right = Math.max(right, xs[i]);
    travel += Math.abs(xs[(i + 1) % xs.length] - xs[i]);
  }
  if (!(travel <= MOST_CROSSINGS * (right - left))) return null;
  const start = Math.floor(left);
  const columns = Math.ceil(right) - start;
  const width = Math.ceil(columns / (xs.length >> 1));
  const edges = range(Math.ceil(columns / width)).map((): number[] => []);
  for (let i = 0; i < xs.length; i++) {
    const from = (xs[i] - start) / width;
    const to = (xs[(i + 1) % xs.length] - start) / width;
    if (from === to) continue;
    for (let band = Math.floor(Math.min(from, to)); band < Math.max(from, to); band++) edges[band].push(i);
  }
  return { start, width, edges };
}

/** Writes an anticlockwise polygon's bands and then their edges, as shaders/coverage.glsl reads them. */
export function describeBands(writer: ShapeSink, bands: Bands, xs: Vector, ys: Vector): void {
  const { start, width, edges } = bands;
  writer.describe(start, width, edges.length, 0);
  let texel = edges.length;
  edges.forEach((own, band) => {
    const left = start + band * width;
    const right = left + width;
    // The highest point of the edges that run right, along the bottom, and the lowest of those along the top.
    let floor = -Infinity;
    let ceiling = Infinity;
    for (const i of own) {
      const next = (i + 1) % xs.length;
      const slope = (ys[next] - ys[i]) / (xs[next] - xs[i]);
      const one = ys[i] + slope * (Math.max(left, Math.min(xs[i], xs[next])) - xs[i]);
      const other = ys[i] + slope * (Math.min(right, Math.max(xs[i], xs[next])) - xs[i]);
      if (xs[next] > xs[i]) floor = Math.max(floor, one, other);
      else ceiling = Math.min(ceiling, one, other);
    }
    // The first band and the last also take the pixels beside the polygon.
    const spanned = band > 0 && band < edges.length - 1;
    writer.describe(spanned ? floor : 0, spanned ? ceiling : 0, texel, texel + own.length);
    texel += own.length;
  });
  for (const own of edges)
    for (const i of own) writer.describe(xs[i], ys[i], xs[(i + 1) % xs.length], ys[(i + 1) % xs.length]);
}
