// The one place that calls libtess.
import libtess from 'libtess';
import * as GLU from '../constants.js';

/** A vertex of a polygon. libtess takes a falsy vertex for a missing one, so a program's own data travels inside. */
export interface Corner<Data> {
  coords: [number, number, number];
  data: Data;
}

export interface SweepOptions<Data> {
  windingRule: number;
  boundaryOnly: boolean;
  /** All zero to have it found from the vertices. */
  normal: readonly [number, number, number];
  /** Gives the data of a vertex where two edges cross, or two vertices meet, or null if it cannot. */
  combine(coords: Corner<Data>['coords'], corners: (Corner<Data> | null)[], weights: number[]): Data | null;
}

export interface Primitive<Data> {
  mode: number;
  corners: Corner<Data>[];
  /** For each corner of `GL_TRIANGLES`, whether the edge that leaves it is on the boundary. */
  edgeFlags: boolean[];
}

/** Turns contours into triangles, or loops around them. Returns null if edges cross and `combine` gives no vertex. */
export function sweep<Data>(contours: Corner<Data>[][], options: SweepOptions<Data>): Primitive<Data>[] | null {
  const primitives: Primitive<Data>[] = [];
  const errors: number[] = [];
  let onBoundary = true;

  // A new one each time, because a callback may throw in the middle of a sweep, or start another.
  const tess = new libtess.GluTesselator();
  tess.gluTessProperty(GLU.GLU_TESS_WINDING_RULE, options.windingRule);
  tess.gluTessProperty(GLU.GLU_TESS_BOUNDARY_ONLY, options.boundaryOnly);
  tess.gluTessNormal(...options.normal);
  tess.gluTessCallback(GLU.GLU_TESS_BEGIN, (mode: number) => primitives.push({ mode, corners: [], edgeFlags: [] }));
  tess.gluTessCallback(GLU.GLU_TESS_EDGE_FLAG, (flag: boolean) => (onBoundary = flag));
  tess.gluTessCallback(GLU.GLU_TESS_VERTEX, (corner: Corner<Data>) => {
    const { corners, edgeFlags } = primitives[primitives.length - 1];
    corners.push(corner);
    edgeFlags.push(onBoundary);
  });
  tess.gluTessCallback(GLU.GLU_TESS_ERROR, (code: number) => errors.push(code));
  tess.gluTessCallback(GLU.GLU_TESS_COMBINE, (...[coords, corners, weights]: Parameters<typeof options.combine>) => {
    const data = options.combine(coords, corners, weights);
    return data === null ? null : { coords, data };
  });

  tess.gluTessBeginPolygon(null);
  for (const contour of contours) {
    tess.gluTessBeginContour();
    for (const corner of contour) tess.gluTessVertex(corner.coords, corner);
    tess.gluTessEndContour();
  }
  tess.gluTessEndPolygon();
  return errors.length ? null : primitives;
}
