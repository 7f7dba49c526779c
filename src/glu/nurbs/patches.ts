import { bezierNet, spansOf, type Range, type Role, type Spline } from './spline.js';
import type { Net } from './bezier.js';

/** A part of a curve or surface in which every map is one Bézier patch. */
export interface Patch {
  u: Range;
  v: Range;
  vertices: Net;
  maps: { type: number; role: Role; net: Net }[];
}

/** Cuts the maps at all of their knots, over the range that they share. */
export function patchesOf(splines: Spline[]): Patch[] {
  const vertexMap = splines.findIndex(({ role }) => role === 'vertex' || role === 'trim');
  const uSpans = spansOf(splines, 0);
  return spansOf(splines, 1).flatMap((v) =>
    uSpans.map((u) => {
      const parts = splines.map((spline) => ({ type: spline.type, role: spline.role, net: bezierNet(spline, u, v) }));
      return { u, v, vertices: parts[vertexMap].net, maps: parts };
    }),
  );
}
