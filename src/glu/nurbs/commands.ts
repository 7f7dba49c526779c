// The commands that describe curves, surfaces and trims, and the order that they must come in.
import type { Floats } from '../../index.js';
import { requireLength } from '../arguments.js';
import * as GLU from '../constants.js';
import { Fault, reportFault } from '../errors.js';
import { times } from './bezier.js';
import { drawCurve, drawSurface } from './draw.js';
import { renderers, type Definition, type GLUnurbs, type Renderer } from './renderer.js';
import { MAP_TYPES, NO_AXIS, readFloats, readSpline, type MapType, type Spline } from './spline.js';

type Shape = MapType['shape'];

/** One call on a renderer. */
interface Call {
  renderer: Renderer;
  fail: (fault: Fault | number) => void;
}

const MISSING = {
  curve: { begin: GLU.GLU_NURBS_ERROR7, end: GLU.GLU_NURBS_ERROR6 },
  surface: { begin: GLU.GLU_NURBS_ERROR13, end: GLU.GLU_NURBS_ERROR27 },
};

function enter(name: string, nurb: GLUnurbs): Call {
  const renderer = renderers.get(name, nurb);
  return {
    renderer,
    fail: (fault) => reportFault(name, fault instanceof Fault ? fault : new Fault(fault), renderer.onError),
  };
}

/** One that was left open is ended first. */
function begin(call: Call, shape: Shape): Definition {
  const { renderer, fail } = call;
  const unfinished = renderer[shape];
  const definition: Definition = { maps: new Map(), trims: [], openTrim: null, spoiled: false };
  renderer[shape] = definition;
  if (unfinished) {
    fail(MISSING[shape].end);
    if (unfinished.maps.has('vertex')) draw(call, shape, unfinished);
  }
  return definition;
}

function end(call: Call, shape: Shape): void {
  const definition = call.renderer[shape];
  call.renderer[shape] = null;
  if (definition) draw(call, shape, definition);
  else call.fail(MISSING[shape].begin);
}

function draw({ renderer, fail }: Call, shape: Shape, { maps, trims, openTrim, spoiled }: Definition): void {
  if (openTrim) fail(GLU.GLU_NURBS_ERROR12);
  if (openTrim?.length) trims.push(openTrim);
  if (spoiled) return;
  if (!maps.has('vertex')) fail(GLU.GLU_NURBS_ERROR8);
  else if (shape === 'curve') drawCurve(renderer, [...maps.values()], fail);
  else drawSurface(renderer, [...maps.values()], trims, fail);
}

/** Outside a begin and an end, a map is a whole curve or surface by itself. */
function addMap(call: Call, shape: Shape, spline: Spline): void {
  const open = call.renderer[shape];
  (open ?? begin(call, shape)).maps.set(spline.role, spline);
  if (!open) end(call, shape);
}

/** Reports a map that was refused. Nothing is drawn without its vertices, or with a piece of a trim missing. */
function refuse({ fail }: Call, definition: Definition | null, type: number, fault: Fault | number): void {
  if (definition && (definition.openTrim || MAP_TYPES.get(type)?.role === 'vertex')) definition.spoiled = true;
  fail(fault);
}

/** Starts a curve. Give its maps with `gluNurbsCurve`. */
export function gluBeginCurve(nurb: GLUnurbs): void {
  begin(enter('gluBeginCurve', nurb), 'curve');
}

/** Ends the curve and draws it. */
export function gluEndCurve(nurb: GLUnurbs): void {
  end(enter('gluEndCurve', nurb), 'curve');
}

/** Starts a surface. Give its maps with `gluNurbsSurface`, and then any trims. */
export function gluBeginSurface(nurb: GLUnurbs): void {
  begin(enter('gluBeginSurface', nurb), 'surface');
}

/** Ends the surface and draws it. */
export function gluEndSurface(nurb: GLUnurbs): void {
  end(enter('gluEndSurface', nurb), 'surface');
}

/**
 * Gives a curve its vertices, normals, colours or texture coordinates, by a `GL_MAP1_` type, or adds a
 * `GLU_MAP1_TRIM_` curve to a trim. It has `knotCount - order` control points, `stride` numbers apart.
 */
export function gluNurbsCurve(
  nurb: GLUnurbs,
  knotCount: number,
  knots: Floats,
  stride: number,
  control: Floats,
  order: number,
  type: number,
): void {
  const call = enter('gluNurbsCurve', nurb);
  const { curve, surface } = call.renderer;
  const trim = surface?.openTrim;
  const spline = readSpline('gluNurbsCurve', 'curve', type, { knotCount, knots, stride, order }, NO_AXIS, control);
  if (spline instanceof Fault) refuse(call, trim ? surface : curve, type, spline);
  else if (spline.role === 'trim' && trim) trim.push(spline);
  else if (spline.role === 'trim') call.fail(GLU.GLU_NURBS_ERROR22);
  else if (trim) refuse(call, surface, type, GLU.GLU_NURBS_ERROR14);
  else addMap(call, 'curve', spline);
}

/** Gives a surface its vertices, normals, colours or texture coordinates, by a `GL_MAP2_` type. `control` is flat. */
export function gluNurbsSurface(
  nurb: GLUnurbs,
  sKnotCount: number,
  sKnots: Floats,
  tKnotCount: number,
  tKnots: Floats,
  sStride: number,
  tStride: number,
  control: Floats,
  sOrder: number,
  tOrder: number,
  type: number,
): void {
  const call = enter('gluNurbsSurface', nurb);
  const s = { knotCount: sKnotCount, knots: sKnots, stride: sStride, order: sOrder };
  const t = { knotCount: tKnotCount, knots: tKnots, stride: tStride, order: tOrder };
  const spline = readSpline('gluNurbsSurface', 'surface', type, s, t, control);
  if (spline instanceof Fault) refuse(call, call.renderer.surface, type, spline);
  else addMap(call, 'surface', spline);
}

/** Starts a closed loop of curves in the surface's domain. What is on the loop's left is kept. */
export function gluBeginTrim(nurb: GLUnurbs): void {
  const { renderer, fail } = enter('gluBeginTrim', nurb);
  const { surface } = renderer;
  if (!surface) return fail(GLU.GLU_NURBS_ERROR15);
  const unfinished = surface.openTrim;
  surface.openTrim = [];
  if (unfinished?.length) surface.trims.push(unfinished);
  if (unfinished) fail(GLU.GLU_NURBS_ERROR16);
}

/** Ends the loop. */
export function gluEndTrim(nurb: GLUnurbs): void {
  const { renderer, fail } = enter('gluEndTrim', nurb);
  const { surface } = renderer;
  if (!surface?.openTrim) return fail(GLU.GLU_NURBS_ERROR17);
  const trim = surface.openTrim;
  surface.openTrim = null;
  surface.trims.push(trim);
  if (trim.length > 0) return;
  surface.spoiled = true;
  fail(GLU.GLU_NURBS_ERROR18);
}

/** Adds straight lines through `count` points, `stride` numbers apart, to a trim. */
export function gluPwlCurve(nurb: GLUnurbs, count: number, data: Floats, stride: number, type: number): void {
  const call = enter('gluPwlCurve', nurb);
  const { surface } = call.renderer;
  const mapType = MAP_TYPES.get(type);
  if (!mapType) return refuse(call, surface, type, GLU.GLU_NURBS_ERROR35);
  if (mapType.role !== 'trim') return refuse(call, surface, type, GLU.GLU_NURBS_ERROR22);
  if (!(count >= 0)) return refuse(call, surface, type, GLU.GLU_NURBS_ERROR33);
  if (stride < 0) return refuse(call, surface, type, GLU.GLU_NURBS_ERROR34);
  if (!surface?.openTrim) return call.fail(GLU.GLU_NURBS_ERROR19);
  if (count === 0) return;
  requireLength('gluPwlCurve', 'data', data, (count - 1) * stride + mapType.components);
  surface.openTrim.push(times(count, (i) => readFloats(data, i * stride, mapType.components)));
}
