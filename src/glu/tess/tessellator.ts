// The polygon tessellator's API: it collects contours, and tells the program's callbacks what to draw.
import type { Floats } from '../../index.js';
import { Registry, requireCallback, requireLength, requireResults, type Callback, type Results } from '../arguments.js';
import { Callbacks } from '../callbacks.js';
import * as GLU from '../constants.js';
import { badEnum, Fault, reportFault } from '../errors.js';
import { asFan } from './fan.js';
import { sweep, type Corner, type Primitive, type SweepOptions } from './sweep.js';

/** Turns polygons that are concave, have holes or cross themselves into triangles. Made by `gluNewTess`. */
export interface GLUtesselator {
  readonly kind: 'GLUtesselator';
}

/* eslint-disable @typescript-eslint/unified-signatures -- The rule takes computed names for overloads of one. */
/** The signature of each callback. They are methods so that a callback may declare its own type for `unknown`. */
export interface TessCallbacks {
  [GLU.GLU_TESS_BEGIN](type: number): void;
  [GLU.GLU_TESS_VERTEX](data: unknown): void;
  [GLU.GLU_TESS_END](): void;
  [GLU.GLU_TESS_ERROR](error: number): void;
  [GLU.GLU_TESS_EDGE_FLAG](flag: number): void;
  [GLU.GLU_TESS_COMBINE](coords: number[], data: unknown[], weight: number[], outData: unknown[]): void;
  [GLU.GLU_TESS_BEGIN_DATA](type: number, polygonData: unknown): void;
  [GLU.GLU_TESS_VERTEX_DATA](data: unknown, polygonData: unknown): void;
  [GLU.GLU_TESS_END_DATA](polygonData: unknown): void;
  [GLU.GLU_TESS_ERROR_DATA](error: number, polygonData: unknown): void;
  [GLU.GLU_TESS_EDGE_FLAG_DATA](flag: number, polygonData: unknown): void;
  [GLU.GLU_TESS_COMBINE_DATA](
    coords: number[],
    data: unknown[],
    weight: number[],
    outData: unknown[],
    polygonData: unknown,
  ): void;
}
/* eslint-enable @typescript-eslint/unified-signatures */

/** How many of begin polygon and begin contour are open. */
const [DORMANT, IN_POLYGON, IN_CONTOUR] = [0, 1, 2];

interface Tessellator {
  callbacks: Callbacks;
  properties: Record<number, number>;
  normal: [number, number, number];
  depth: number;
  contours: Corner<unknown>[][];
}

const PROPERTIES: Partial<Record<number, { expected: string; accepts(value: number): boolean }>> = {
  [GLU.GLU_TESS_WINDING_RULE]: {
    expected: 'a GLU_TESS_WINDING_ rule',
    accepts: (rule) =>
      Number.isInteger(rule) && rule >= GLU.GLU_TESS_WINDING_ODD && rule <= GLU.GLU_TESS_WINDING_ABS_GEQ_TWO,
  },
  [GLU.GLU_TESS_BOUNDARY_ONLY]: { expected: 'a boolean', accepts: () => true },
  [GLU.GLU_TESS_TOLERANCE]: { expected: 'a tolerance in [0, 1]', accepts: (value) => value >= 0 && value <= 1 },
};
const PROPERTY_NAMES = 'GLU_TESS_WINDING_RULE, GLU_TESS_BOUNDARY_ONLY or GLU_TESS_TOLERANCE';

const tessellators = new Registry<GLUtesselator, Tessellator>('gluNewTess');

function fail(call: string, tess: Tessellator, fault: Fault): void {
  reportFault(call, fault, tess.callbacks.get(GLU.GLU_TESS_ERROR));
}

/** Reports each begin or end that the program left out, and makes up for it. An unfinished polygon is dropped. */
function reach(call: string, tess: Tessellator, depth: number): Tessellator {
  while (tess.depth !== depth) {
    const from = tess.depth;
    tess.depth += Math.sign(depth - from);
    if (from === DORMANT) {
      startPolygon(tess, null);
      fail(call, tess, new Fault(GLU.GLU_TESS_MISSING_BEGIN_POLYGON));
    } else if (from === IN_CONTOUR) {
      fail(call, tess, new Fault(GLU.GLU_TESS_MISSING_END_CONTOUR));
    } else if (depth === IN_CONTOUR) {
      tess.contours.push([]);
      fail(call, tess, new Fault(GLU.GLU_TESS_MISSING_BEGIN_CONTOUR));
    } else {
      fail(call, tess, new Fault(GLU.GLU_TESS_MISSING_END_POLYGON));
    }
  }
  return tess;
}

function startPolygon(tess: Tessellator, data: unknown): void {
  tess.depth = IN_POLYGON;
  tess.contours = [];
  tess.callbacks.data = data;
}

/** Makes a tessellator, with the odd winding rule and no callbacks. */
export function gluNewTess(): GLUtesselator {
  const properties = {
    [GLU.GLU_TESS_WINDING_RULE]: GLU.GLU_TESS_WINDING_ODD,
    [GLU.GLU_TESS_BOUNDARY_ONLY]: GLU.GLU_FALSE,
    [GLU.GLU_TESS_TOLERANCE]: 0,
  };
  const callbacks = new Callbacks(GLU.GLU_TESS_BEGIN, GLU.GLU_TESS_BEGIN_DATA);
  return tessellators.add(
    { kind: 'GLUtesselator' },
    { callbacks, properties, normal: [0, 0, 0], depth: DORMANT, contours: [] },
  );
}

/** Ends the life of a tessellator. One that is simply dropped is collected too. */
export function gluDeleteTess(tess: GLUtesselator | null): void {
  const state = tessellators.delete('gluDeleteTess', tess);
  if (state) reach('gluDeleteTess', state, DORMANT);
}

/**
 * Sets a callback, or removes it with null. GL's own functions will do: `glBegin`, `glVertex3dv`, `glEdgeFlag`, `glEnd`.
 * A combine callback writes its new vertex to `outData[0]`.
 */
export function gluTessCallback<Which extends number>(
  tess: GLUtesselator,
  which: Which,
  callback: (Which extends keyof TessCallbacks ? TessCallbacks[Which] : Callback) | null,
): void {
  const state = tessellators.get('gluTessCallback', tess);
  requireCallback('gluTessCallback', callback);
  if (!state.callbacks.set(which, callback)) fail('gluTessCallback', state, badEnum(which, 'a GLU_TESS_ callback'));
}

/** Sets `GLU_TESS_WINDING_RULE`, `GLU_TESS_BOUNDARY_ONLY` or `GLU_TESS_TOLERANCE`, which is only a hint. */
export function gluTessProperty(tess: GLUtesselator, which: number, data: number | boolean): void {
  const state = tessellators.get('gluTessProperty', tess);
  const property = PROPERTIES[which];
  const value = Number(which === GLU.GLU_TESS_BOUNDARY_ONLY ? Boolean(data) : data);
  if (!property) fail('gluTessProperty', state, badEnum(which, PROPERTY_NAMES));
  else if (property.accepts(value)) state.properties[which] = value;
  else fail('gluTessProperty', state, new Fault(GLU.GLU_INVALID_VALUE, `expected ${property.expected}, got ${value}`));
}

/** Writes the value of a property to `data[0]`. */
export function gluGetTessProperty(tess: GLUtesselator, which: number, data: Results): void {
  const state = tessellators.get('gluGetTessProperty', tess);
  requireResults('gluGetTessProperty', { data });
  data[0] = state.properties[which] ?? 0;
  if (!PROPERTIES[which]) fail('gluGetTessProperty', state, badEnum(which, PROPERTY_NAMES));
}

/** Gives the normal of the polygons to come; triangles run anticlockwise about it. With (0, 0, 0) it is worked out. */
export function gluTessNormal(tess: GLUtesselator, valueX: number, valueY: number, valueZ: number): void {
  tessellators.get('gluTessNormal', tess).normal = [valueX, valueY, valueZ];
}

function at(call: string, tess: GLUtesselator, depth: number): Tessellator {
  return reach(call, tessellators.get(call, tess), depth);
}

/** Starts a polygon. `data` may be anything; the `_DATA` callbacks receive it. */
export function gluTessBeginPolygon(tess: GLUtesselator, data: unknown): void {
  startPolygon(at('gluTessBeginPolygon', tess, DORMANT), data);
}

/** Starts a contour: a closed loop of vertices. */
export function gluTessBeginContour(tess: GLUtesselator): void {
  const state = at('gluTessBeginContour', tess, IN_POLYGON);
  state.depth = IN_CONTOUR;
  state.contours.push([]);
}

/** Adds a vertex. The three numbers of `location` are copied. `data` may be anything; the vertex callback receives it. */
export function gluTessVertex(tess: GLUtesselator, location: Floats, data: unknown): void {
  requireLength('gluTessVertex', 'location', location, 3);
  const state = at('gluTessVertex', tess, IN_CONTOUR);
  const coords: Corner<unknown>['coords'] = [location[0], location[1], location[2]];
  let outOfRange = false;
  for (const [axis, value] of coords.entries()) {
    coords[axis] = Math.max(-GLU.GLU_TESS_MAX_COORD, Math.min(value, GLU.GLU_TESS_MAX_COORD));
    outOfRange ||= coords[axis] !== value;
  }
  // NaN has no place in the order of a sweep.
  if (!coords.some(Number.isNaN)) state.contours[state.contours.length - 1].push({ coords, data });
  if (outOfRange) fail('gluTessVertex', state, new Fault(GLU.GLU_TESS_COORD_TOO_LARGE));
}

/** Ends a contour. Its last vertex joins its first. */
export function gluTessEndContour(tess: GLUtesselator): void {
  at('gluTessEndContour', tess, IN_CONTOUR).depth = IN_POLYGON;
}

/** Ends the polygon and tessellates it. The callbacks run before this returns. */
export function gluTessEndPolygon(tess: GLUtesselator): void {
  const state = at('gluTessEndPolygon', tess, IN_POLYGON);
  const { callbacks, properties, normal } = state;
  const contours = state.contours.filter((contour) => contour.length > 0);
  state.depth = DORMANT;
  state.contours = [];

  const combine = callbacks.get(GLU.GLU_TESS_COMBINE);
  const options: SweepOptions<unknown> = {
    windingRule: properties[GLU.GLU_TESS_WINDING_RULE],
    boundaryOnly: properties[GLU.GLU_TESS_BOUNDARY_ONLY] === GLU.GLU_TRUE,
    normal,
    combine(coords, corners, weights) {
      const outData: unknown[] = [null];
      combine?.(
        [...coords],
        corners.map((corner) => (corner ? corner.data : null)),
        weights,
        outData,
      );
      return outData[0] ?? null;
    },
  };
  // A fan cannot flag its edges.
  const fan = callbacks.get(GLU.GLU_TESS_EDGE_FLAG) ? null : asFan(contours, options);
  const primitives = fan ?? sweep(contours, options);
  if (primitives) emit(primitives, callbacks, options.boundaryOnly);
  else fail('gluTessEndPolygon', state, new Fault(GLU.GLU_TESS_NEED_COMBINE_CALLBACK));
}

function emit(primitives: Primitive<unknown>[], callbacks: Callbacks, boundaryOnly: boolean): void {
  const begin = callbacks.get(GLU.GLU_TESS_BEGIN);
  const edgeFlag = boundaryOnly ? undefined : callbacks.get(GLU.GLU_TESS_EDGE_FLAG);
  const vertex = callbacks.get(GLU.GLU_TESS_VERTEX);
  const end = callbacks.get(GLU.GLU_TESS_END);
  for (const { mode, corners, edgeFlags } of primitives) {
    begin?.(mode);
    for (const [i, { data }] of corners.entries()) {
      if (edgeFlags[i] !== edgeFlags[i - 1]) edgeFlag?.(Number(edgeFlags[i]));
      vertex?.(data);
    }
    end?.();
  }
}

/** Starts a polygon and its first contour, as in GLU 1.0. */
export function gluBeginPolygon(tess: GLUtesselator): void {
  gluTessBeginPolygon(tess, null);
  gluTessBeginContour(tess);
}

/** Starts another contour, as in GLU 1.0. Its type is ignored: the winding rule decides what is a hole. */
export function gluNextContour(tess: GLUtesselator, _type: number): void {
  gluTessEndContour(tess);
  gluTessBeginContour(tess);
}

/** Ends the last contour and the polygon, as in GLU 1.0. */
export function gluEndPolygon(tess: GLUtesselator): void {
  gluTessEndContour(tess);
  gluTessEndPolygon(tess);
}
