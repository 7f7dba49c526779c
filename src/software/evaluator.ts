// Bézier curves and surfaces (OpenGL 1.5, 5.1).
import { vec3 } from 'gl-matrix';
import { ATTRIBUTE_SIZES, COLOR, COLOR_INDEX, NORMAL, POSITION, TEX_COORD } from '../util/attributes.js';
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
  private order = 0;
  private t = NaN;

  evaluate(order: number, t: number): void {
    if (order === this.order && t === this.t) return;
    this.order = order;
    this.t = t;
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

/** The curve that a map is at one v. Meshes go along such curves, so each is worked out once for many vertices. */
class Isoline {
  map: EvaluatorMap | null = null;
  v = NaN;
  /** Its control points, of four values each, and their derivatives in v. */
  readonly points = new Float64Array(4 * MAX_EVAL_ORDER);
  readonly slopes = new Float64Array(4 * MAX_EVAL_ORDER);

  place(map: EvaluatorMap, size: number, v: number): void {
    const { domain, orders, points } = map;
    this.map = map;
    this.v = v;
    vBasis.evaluate(orders[1], (v - domain[2]) / (domain[3] - domain[2]));
    for (let i = 0; i < orders[0]; i++) {
      for (let c = 0; c < size; c++) {
        let value = 0;
        let slope = 0;
        for (let j = 0, at = i * orders[1] * size + c; j < orders[1]; j++, at += size) {
          value += vBasis.values[j] * points[at];
          slope += vBasis.slopes[j] * points[at];
        }
        this.points[i * 4 + c] = value;
        this.slopes[i * 4 + c] = slope;
      }
    }
  }
}

/** For each kind of map, the isoline that was used last and the one before: a strip goes back and forth between two. */
const isolines = MAP_KINDS.map(() => [new Isoline(), new Isoline()]);
const point = new Float64Array(4);
const alongU = new Float64Array(4);
const alongV = new Float64Array(4);

function isolineAt(map: EvaluatorMap, kind: number, v: number): Isoline {
  const pair = isolines[kind];
  const latest = pair[0];
  if (latest.map === map && latest.v === v) return latest;
  const other = pair[1];
  pair[0] = other;
  pair[1] = latest;
  if (other.map !== map || other.v !== v) other.place(map, MAP_KINDS[kind].initial.length, v);
  return other;
}

function evaluateMap(map: EvaluatorMap, kind: number, u: number, v: number): void {
  const { domain, orders } = map;
  const { points, slopes } = isolineAt(map, kind, v);
  const size = MAP_KINDS[kind].initial.length;
  const order = orders[0];
  uBasis.evaluate(order, (u - domain[0]) / (domain[1] - domain[0]));
  const { values: weights, slopes: weightSlopes } = uBasis;
  for (let c = 0; c < 4; c++) {
    let value = c === 3 && size < 4 ? 1 : 0;
    let byU = 0;
    let byV = 0;
    for (let i = 0; i < order && c < size; i++) {
      value += weights[i] * points[i * 4 + c];
      byU += weightSlopes[i] * points[i * 4 + c];
      byV += weights[i] * slopes[i * 4 + c];
    }
    point[c] = value;
    alongU[c] = byU;
    alongV[c] = byV;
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
    const { attribute } = MAP_KINDS[kind];
    evaluateMap(maps[kind], kind, u, v);
    for (let c = 0; c < ATTRIBUTE_SIZES[attribute]; c++) out[attribute * 4 + c] = point[c];
    if (attribute !== POSITION) continue;
    positioned = true;
    if (autoNormal) writeAutoNormal(out, maps[kind]);
  }
  return positioned;
}
