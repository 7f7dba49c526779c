// Bézier curves and surfaces (OpenGL 1.5, 5.1).
import { vec3 } from 'gl-matrix';
import { COLOR, COLOR_INDEX, NORMAL, POSITION, TEX_COORD } from '../util/attributes.js';
import { MAX_EVAL_ORDER } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';
import type { State } from '../context/table.js';

/** What each of the nine maps of a dimension gives, in the order of their names, with its initial control point. */
export const MAP_KINDS = [
  { attribute: COLOR, initial: [1, 1, 1, 1] },
  { attribute: COLOR_INDEX, initial: [1] },
  { attribute: NORMAL, initial: [0, 0, 1] },
  { attribute: TEX_COORD, initial: [0] },
  { attribute: TEX_COORD, initial: [0, 0] },
  { attribute: TEX_COORD, initial: [0, 0, 0] },
  { attribute: TEX_COORD, initial: [0, 0, 0, 1] },
  { attribute: POSITION, initial: [0, 0, 0] },
  { attribute: POSITION, initial: [0, 0, 0, 1] },
];

/** A curve is a surface of order 1 in v. */
export interface EvaluatorMap {
  /** u1, u2, v1 and v2. */
  readonly domain: Vector;
  /** In u, then in v. */
  readonly orders: Vector;
  /** Packed, with v varying fastest. */
  readonly points: Vector;
}

/** A dimension's maps as a new context has them. */
export function initialMaps(): EvaluatorMap[] {
  return MAP_KINDS.map(({ initial }) => ({ domain: [0, 1, 0, 1], orders: [1, 1], points: initial }));
}

/** The Bernstein polynomials of one order at one place, and their derivatives. */
class Basis {
  readonly values = new Float64Array(MAX_EVAL_ORDER);
  readonly slopes = new Float64Array(MAX_EVAL_ORDER);

  evaluate(order: number, t: number): void {
    const { values, slopes } = this;
    values[0] = 1;
    slopes[0] = 0;
    for (let degree = 1; degree < order; degree++) {
      values[degree] = 0;
      for (let i = degree; i >= 0; i--) {
        const before = i ? values[i - 1] : 0;
        slopes[i] = degree * (before - values[i]);
        values[i] = t * before + (1 - t) * values[i];
      }
    }
  }
}

const uBasis = new Basis();
const vBasis = new Basis();
const point = new Float64Array(4);
const alongU = new Float64Array(4);
const alongV = new Float64Array(4);

function evaluateMap({ domain, orders, points }: EvaluatorMap, size: number, u: number, v: number): void {
  uBasis.evaluate(orders[0], (u - domain[0]) / (domain[1] - domain[0]));
  vBasis.evaluate(orders[1], (v - domain[2]) / (domain[3] - domain[2]));
  for (let c = 0; c < 4; c++) {
    point[c] = c === 3 && size < 4 ? 1 : 0;
    alongU[c] = alongV[c] = 0;
  }
  for (let i = 0, at = 0; i < orders[0]; i++) {
    for (let j = 0; j < orders[1]; j++) {
      for (let c = 0; c < size; c++, at++) {
        point[c] += uBasis.values[i] * vBasis.values[j] * points[at];
        alongU[c] += uBasis.slopes[i] * vBasis.values[j] * points[at];
        alongV[c] += uBasis.values[i] * vBasis.slopes[j] * points[at];
      }
    }
  }
}

/** Writes the unit normal of the surface just evaluated. The quotient rule takes care of a rational one. */
function writeAutoNormal(out: Float32Array, { domain }: EvaluatorMap): void {
  for (let c = 0; c < 3; c++) {
    alongU[c] = (alongU[c] * point[3] - alongU[3] * point[c]) / (domain[1] - domain[0]);
    alongV[c] = (alongV[c] * point[3] - alongV[3] * point[c]) / (domain[3] - domain[2]);
  }
  vec3.normalize(alongU, vec3.cross(alongU, alongU, alongV));
  for (let c = 0; c < 3; c++) out[NORMAL * 4 + c] = alongU[c];
}

/**
 * Writes what the enabled maps give at (u, v) over `out`, which is laid out like the current values, and says whether
 * one of them is a position. Of two maps for one attribute, the one with more components comes later and so wins.
 */
export function evaluateVertex(
  out: Float32Array,
  maps: readonly EvaluatorMap[],
  enables: State['maps1'],
  autoNormal: boolean,
  u: number,
  v: number,
): boolean {
  let positioned = false;
  for (let kind = 0; kind < MAP_KINDS.length; kind++) {
    if (!enables[kind].enabled) continue;
    const { attribute, initial } = MAP_KINDS[kind];
    evaluateMap(maps[kind], initial.length, u, v);
    out.set(point, attribute * 4);
    if (attribute !== POSITION) continue;
    positioned = true;
    if (autoNormal) writeAutoNormal(out, maps[kind]);
  }
  return positioned;
}
