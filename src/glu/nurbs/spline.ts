// B-splines as a program gives them, and the Bézier patches that they are cut into.
// A curve is held as a surface that is constant in v.
import * as GL from '../../index.js';
import { requireLength } from '../arguments.js';
import * as GLU from '../constants.js';
import { Fault } from '../errors.js';
import { blend, times, transpose, type Net } from './bezier.js';

export type Range = [low: number, high: number];

export type Role = 'vertex' | 'normal' | 'color' | 'index' | 'texture' | 'trim';

export interface MapType {
  role: Role;
  /** The command that takes this type. */
  shape: 'curve' | 'surface';
  components: number;
}

const MAPS: [curve: number, surface: number, role: Role, components: number][] = [
  [GL.GL_MAP1_VERTEX_3, GL.GL_MAP2_VERTEX_3, 'vertex', 3],
  [GL.GL_MAP1_VERTEX_4, GL.GL_MAP2_VERTEX_4, 'vertex', 4],
  [GL.GL_MAP1_NORMAL, GL.GL_MAP2_NORMAL, 'normal', 3],
  [GL.GL_MAP1_COLOR_4, GL.GL_MAP2_COLOR_4, 'color', 4],
  [GL.GL_MAP1_INDEX, GL.GL_MAP2_INDEX, 'index', 1],
  [GL.GL_MAP1_TEXTURE_COORD_1, GL.GL_MAP2_TEXTURE_COORD_1, 'texture', 1],
  [GL.GL_MAP1_TEXTURE_COORD_2, GL.GL_MAP2_TEXTURE_COORD_2, 'texture', 2],
  [GL.GL_MAP1_TEXTURE_COORD_3, GL.GL_MAP2_TEXTURE_COORD_3, 'texture', 3],
  [GL.GL_MAP1_TEXTURE_COORD_4, GL.GL_MAP2_TEXTURE_COORD_4, 'texture', 4],
];

export const MAP_TYPES = new Map<number, MapType>([
  [GLU.GLU_MAP1_TRIM_2, { role: 'trim', shape: 'curve', components: 2 }],
  [GLU.GLU_MAP1_TRIM_3, { role: 'trim', shape: 'curve', components: 3 }],
  ...MAPS.flatMap(([curve, surface, role, components]): [number, MapType][] => [
    [curve, { role, shape: 'curve', components }],
    [surface, { role, shape: 'surface', components }],
  ]),
]);

const MAX_ORDER = 24;

interface Axis {
  knots: number[];
  order: number;
}

export interface Spline {
  type: number;
  role: Role;
  axes: [u: Axis, v: Axis];
  net: Net;
}

/** One direction of a spline, in the program's arrays. */
export interface AxisArguments {
  knotCount: number;
  knots: GL.Floats;
  stride: number;
  order: number;
}

/** The v direction of a curve. */
export const NO_AXIS: AxisArguments = { knotCount: 2, knots: [0, 1], stride: 0, order: 1 };

/** `length` numbers from `start`, at the precision that C has them. */
export function readFloats(array: GL.Floats, start: number, length: number): number[] {
  const floats: number[] = [];
  for (let i = 0; i < length; i++) floats.push(Math.fround(array[start + i]));
  return floats;
}

function readAxis(call: string, { knotCount, knots: given, stride, order }: AxisArguments): Axis | Fault {
  if (stride < 0) return new Fault(GLU.GLU_NURBS_ERROR34);
  if (!(Number.isInteger(order) && order >= 1 && order <= MAX_ORDER)) return new Fault(GLU.GLU_NURBS_ERROR1);
  if (!(knotCount >= 2 * order)) return new Fault(GLU.GLU_NURBS_ERROR2);
  requireLength(call, 'knots', given, knotCount);
  const knots = readFloats(given, 0, knotCount);
  if (!knots.every(Number.isFinite)) return new Fault(GLU.GLU_NURBS_ERROR32);
  if (knots[order - 1] >= knots[knots.length - order]) return new Fault(GLU.GLU_NURBS_ERROR3);
  if (knots.some((knot, i) => knot < knots[i - 1])) return new Fault(GLU.GLU_NURBS_ERROR4);
  if (knots.some((knot, i) => knot === knots[i - order])) return new Fault(GLU.GLU_NURBS_ERROR5);
  return { knots, order };
}

/** Checks a spline and copies it, so that the program may reuse its arrays at once. */
export function readSpline(
  call: string,
  shape: MapType['shape'],
  type: number,
  s: AxisArguments,
  t: AxisArguments,
  control: GL.Floats | null,
): Spline | Fault {
  const mapType = MAP_TYPES.get(type);
  if (mapType?.shape !== shape) return new Fault(GLU.GLU_NURBS_ERROR35, `${type} is not a type of map for a ${shape}`);
  if (control === null) return new Fault(GLU.GLU_NURBS_ERROR36);
  const u = readAxis(call, s);
  if (u instanceof Fault) return u;
  const v = readAxis(call, t);
  if (v instanceof Fault) return v;
  const { role, components } = mapType;
  const [uCount, vCount] = [u, v].map(({ knots, order }) => knots.length - order);
  requireLength(call, 'control', control, (uCount - 1) * s.stride + (vCount - 1) * t.stride + components);
  const net = times(uCount, (i) => times(vCount, (j) => readFloats(control, i * s.stride + j * t.stride, components)));
  return { type, role, axes: [u, v], net };
}

/** The ranges of u (0) or v (1) over which every one of `splines` is a single polynomial. */
export function spansOf(splines: Spline[], direction: 0 | 1): Range[] {
  const axes = splines.map(({ axes }) => axes[direction]);
  const low = Math.max(...axes.map(({ knots, order }) => knots[order - 1]));
  const high = Math.min(...axes.map(({ knots, order }) => knots[knots.length - order]));
  const breaks = [...new Set(axes.flatMap(({ knots }) => knots))]
    .filter((knot) => knot >= low && knot <= high)
    .sort((a, b) => a - b);
  return breaks.slice(1).map((end, i) => [breaks[i], end]);
}

/** Each Bézier point of a span, as weights of the control points from `first`. */
function bezierWeights({ knots, order }: Axis, [low, high]: Range): { first: number; weights: number[][] } {
  let [span, after] = [order - 1, knots.length - order];
  while (after - span > 1) {
    const middle = (span + after) >> 1;
    if (knots[middle] <= low) span = middle;
    else after = middle;
  }
  // Bézier point k is the blossom at k copies of `high`, and `low` for the rest: the Cox-de Boor recurrence, with
  // the parameter changing on the way.
  const weights = times(order, (k) => {
    const basis = [1];
    for (let degree = 1; degree < order; degree++) {
      const at = degree <= k ? high : low;
      let carried = 0;
      for (let i = 0; i < degree; i++) {
        const [left, right] = [knots[span + 1 + i - degree], knots[span + 1 + i]];
        const share = basis[i] * ((at - left) / (right - left));
        basis[i] += carried - share;
        carried = share;
      }
      basis.push(carried);
    }
    return basis;
  });
  return { first: span - order + 1, weights };
}

/** The Bézier net of the part of a spline that lies over one span in each direction. */
export function bezierNet({ axes, net }: Spline, uSpan: Range, vSpan: Range): Net {
  const u = bezierWeights(axes[0], uSpan);
  const v = bezierWeights(axes[1], vSpan);
  const rows = net.slice(u.first, u.first + axes[0].order).map((row) => {
    const points = row.slice(v.first, v.first + axes[1].order);
    return v.weights.map((weights) => blend(points, weights));
  });
  const columns = transpose(rows);
  return u.weights.map((weights) => columns.map((column) => blend(column, weights)));
}
