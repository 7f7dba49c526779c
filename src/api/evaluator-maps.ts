import { GL_COEFF, GL_DOMAIN, GL_MAP1_COLOR_4, GL_MAP2_COLOR_4, GL_ORDER } from '../constants/index.js';
import { MAP_KINDS } from '../software/evaluator.js';
import { MAX_EVAL_ORDER } from '../util/limits.js';
import type { Floats, Output } from '../util/memory.js';
import { range } from '../util/numbers.js';
import { selectedUnit } from '../context/table.js';
import { capturing, immediate } from './support/command.js';
import { invalidEnum, invalidOperation, invalidValue, lookUp, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { requireLength, type ResultType, writeResult } from './support/values.js';

/** For each map's name, its dimension less one and its place among that dimension's nine. */
const MAP_PLACES = new Map(
  [GL_MAP1_COLOR_4, GL_MAP2_COLOR_4].flatMap((first, dimension) =>
    range(9).map((kind) => [first + kind, { dimension, kind }] as const),
  ),
);

/** One parameter of a map: its domain, how far apart its control points are in the array, and how many there are. */
type Axis = readonly [low: number, high: number, stride: number, order: number];

/** A map, and where it goes among a context's. */
interface PlacedMap {
  readonly dimension: number;
  readonly kind: number;
  readonly map: GLContext['maps'][number][number];
}

function captureMap(target: number, axes: readonly Axis[], points: Floats): PlacedMap {
  const { dimension, kind } = lookUp('target', target, MAP_PLACES);
  if (dimension !== axes.length - 1) throw invalidEnum('target', target);
  const size = MAP_KINDS[kind].initial.length;
  const [u, v = { low: 0, high: 1, stride: 0, order: 1 }] = axes.map(([low, high, stride, order]) => {
    if (low === high) throw invalidValue(`the two ends of a domain must differ, and both are ${low}`);
    return {
      low,
      high,
      order: within('order', Math.trunc(order), 1, MAX_EVAL_ORDER),
      stride: within('stride', Math.trunc(stride), size, Infinity),
    };
  });
  requireLength('points', points, (u.order - 1) * u.stride + (v.order - 1) * v.stride + size);
  const packed = range(u.order).flatMap((i) =>
    range(v.order).flatMap((j) => range(size).map((c) => Math.fround(points[i * u.stride + j * v.stride + c]))),
  );
  return {
    dimension,
    kind,
    map: { domain: [u.low, u.high, v.low, v.high], orders: [u.order, v.order], points: packed },
  };
}

function setMap(gl: GLContext, { dimension, kind, map }: PlacedMap): void {
  if (selectedUnit(gl.state)) throw invalidOperation('the active texture unit must be GL_TEXTURE0');
  gl.maps[dimension][kind] = map;
}

function getMap(gl: GLContext, target: number, pname: number, out: Output, type: ResultType): void {
  const { dimension, kind } = lookUp('target', target, MAP_PLACES);
  const { domain, orders, points } = gl.maps[dimension][kind];
  const answers = new Map([
    [GL_COEFF, points],
    [GL_ORDER, orders.slice(0, dimension + 1)],
    [GL_DOMAIN, domain.slice(0, 2 * dimension + 2)],
  ]);
  writeResult(out, lookUp('query', pname, answers), 'float', type);
}

function captureCurve(
  _: GLContext,
  target: number,
  u1: number,
  u2: number,
  stride: number,
  order: number,
  points: Floats,
): PlacedMap {
  return captureMap(target, [[u1, u2, stride, order]], points);
}

/** Sets the control points of a Bézier curve over [u1, u2]. `stride` counts values, not bytes. */
export const glMap1f = capturing('glMap1f', captureCurve, setMap);
/** Sets the control points of a Bézier curve over [u1, u2]. `stride` counts values, not bytes. */
export const glMap1d = capturing('glMap1d', captureCurve, setMap);

function captureSurface(
  _: GLContext,
  target: number,
  u1: number,
  u2: number,
  ustride: number,
  uorder: number,
  v1: number,
  v2: number,
  vstride: number,
  vorder: number,
  points: Floats,
): PlacedMap {
  return captureMap(
    target,
    [
      [u1, u2, ustride, uorder],
      [v1, v2, vstride, vorder],
    ],
    points,
  );
}

/** Sets the control points of a Bézier surface over [u1, u2] by [v1, v2]. The strides count values, not bytes. */
export const glMap2f = capturing('glMap2f', captureSurface, setMap);
/** Sets the control points of a Bézier surface over [u1, u2] by [v1, v2]. The strides count values, not bytes. */
export const glMap2d = capturing('glMap2d', captureSurface, setMap);

/** Gets a map's control points, orders or domain. */
export const glGetMapfv = immediate('glGetMapfv', (gl, target: number, pname: number, params: Output) =>
  getMap(gl, target, pname, params, 'float'),
);
/** glGetMapfv, as doubles. */
export const glGetMapdv = immediate('glGetMapdv', (gl, target: number, pname: number, params: Output) =>
  getMap(gl, target, pname, params, 'float'),
);
/** glGetMapfv, as integers. */
export const glGetMapiv = immediate('glGetMapiv', (gl, target: number, pname: number, params: Output) =>
  getMap(gl, target, pname, params, 'integer'),
);
