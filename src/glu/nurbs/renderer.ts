// The NURBS renderer object: its properties, callbacks and sampling matrices.
import { mat4 } from 'gl-matrix';
import { GL_MODELVIEW_MATRIX, GL_PROJECTION_MATRIX, GL_VIEWPORT, glGetDoublev, type Floats } from '../../index.js';
import { Registry, requireCallback, requireResults, type Callback, type Results } from '../arguments.js';
import { Callbacks } from '../callbacks.js';
import * as GLU from '../constants.js';
import { badEnum, Fault, reportFault } from '../errors.js';
import { objectToClip } from '../viewing.js';
import type { View } from './sampling.js';
import type { Role, Spline } from './spline.js';
import type { Trim } from './trims.js';

/** Draws NURBS curves and surfaces. Made by `gluNewNurbsRenderer`. */
export interface GLUnurbs {
  readonly kind: 'GLUnurbs';
}

/* eslint-disable @typescript-eslint/unified-signatures -- The rule takes computed names for overloads of one. */
/** The signature of each callback. They are methods so that a callback may declare its own type for `unknown`. */
export interface NurbsCallbacks {
  [GLU.GLU_NURBS_ERROR](error: number): void;
  [GLU.GLU_NURBS_BEGIN](type: number): void;
  [GLU.GLU_NURBS_VERTEX](vertex: number[]): void;
  [GLU.GLU_NURBS_NORMAL](normal: number[]): void;
  [GLU.GLU_NURBS_COLOR](color: number[]): void;
  [GLU.GLU_NURBS_TEXTURE_COORD](coordinates: number[]): void;
  [GLU.GLU_NURBS_END](): void;
  [GLU.GLU_NURBS_BEGIN_DATA](type: number, userData: unknown): void;
  [GLU.GLU_NURBS_VERTEX_DATA](vertex: number[], userData: unknown): void;
  [GLU.GLU_NURBS_NORMAL_DATA](normal: number[], userData: unknown): void;
  [GLU.GLU_NURBS_COLOR_DATA](color: number[], userData: unknown): void;
  [GLU.GLU_NURBS_TEXTURE_COORD_DATA](coordinates: number[], userData: unknown): void;
  [GLU.GLU_NURBS_END_DATA](userData: unknown): void;
}
/* eslint-enable @typescript-eslint/unified-signatures */

/** A curve or surface between its begin and its end. */
export interface Definition {
  /** The last map given for a role counts. */
  maps: Map<Role, Spline>;
  trims: Trim[];
  openTrim: Trim | null;
  /** Whether a part that it cannot do without was refused. */
  spoiled: boolean;
}

export interface Renderer {
  properties: Record<number, number>;
  callbacks: Callbacks;
  onError: ((error: number) => void) | null;
  /** From `gluLoadSamplingMatrices`. */
  view: View;
  curve: Definition | null;
  surface: Definition | null;
}

interface Property {
  initial: number;
  /** The fault in a value, if it has one. */
  check?(value: number): Fault | false;
}

function oneOf(expected: string, values: number[], code = GLU.GLU_INVALID_VALUE): Property {
  return {
    initial: values[0],
    check: (value) => !values.includes(value) && new Fault(code, `expected ${expected}, got ${value}`),
  };
}

function positive(initial: number): Property {
  return {
    initial,
    check: (value) =>
      !(value > 0) && new Fault(GLU.GLU_INVALID_VALUE, `a tolerance or a step must be above 0, got ${value}`),
  };
}

/** Those with no check are booleans. */
const PROPERTIES = new Map<number, Property>([
  [GLU.GLU_AUTO_LOAD_MATRIX, { initial: GLU.GLU_TRUE }],
  [GLU.GLU_CULLING, { initial: GLU.GLU_FALSE }],
  [GLU.GLU_SAMPLING_TOLERANCE, positive(50)],
  [GLU.GLU_PARAMETRIC_TOLERANCE, positive(0.5)],
  [GLU.GLU_U_STEP, positive(100)],
  [GLU.GLU_V_STEP, positive(100)],
  [GLU.GLU_DISPLAY_MODE, oneOf('a display mode', [GLU.GLU_FILL, GLU.GLU_OUTLINE_POLYGON, GLU.GLU_OUTLINE_PATCH])],
  [
    GLU.GLU_NURBS_MODE,
    oneOf('a NURBS mode', [GLU.GLU_NURBS_RENDERER, GLU.GLU_NURBS_TESSELLATOR], GLU.GLU_INVALID_ENUM),
  ],
  [
    GLU.GLU_SAMPLING_METHOD,
    oneOf('a sampling method', [
      GLU.GLU_PATH_LENGTH,
      GLU.GLU_PARAMETRIC_ERROR,
      GLU.GLU_DOMAIN_DISTANCE,
      GLU.GLU_OBJECT_PATH_LENGTH,
      GLU.GLU_OBJECT_PARAMETRIC_ERROR,
    ]),
  ],
]);

export const renderers = new Registry<GLUnurbs, Renderer>('gluNewNurbsRenderer');

/** Makes a NURBS renderer. It fills surfaces, with edges of at most 50 pixels in the current view. */
export function gluNewNurbsRenderer(): GLUnurbs {
  return renderers.add(
    { kind: 'GLUnurbs' },
    {
      properties: Object.fromEntries([...PROPERTIES].map(([name, { initial }]) => [name, initial])),
      callbacks: new Callbacks(GLU.GLU_NURBS_BEGIN, GLU.GLU_NURBS_BEGIN_DATA),
      onError: null,
      view: { toClip: [...mat4.create()], width: 2, height: 2 },
      curve: null,
      surface: null,
    },
  );
}

/** Ends the life of a NURBS renderer. One that is simply dropped is collected too. */
export function gluDeleteNurbsRenderer(nurb: GLUnurbs | null): void {
  renderers.delete('gluDeleteNurbsRenderer', nurb);
}

/** Sets a property: how finely to sample, what to display, whether to cull, and whether to draw or to call back. */
export function gluNurbsProperty(nurb: GLUnurbs, property: number, value: number | boolean): void {
  const { properties, onError } = renderers.get('gluNurbsProperty', nurb);
  const found = PROPERTIES.get(property);
  const number = Math.fround(Number(value));
  const fault = found ? found.check?.(number) : badEnum(property, 'a NURBS property');
  if (fault) reportFault('gluNurbsProperty', fault, onError);
  else properties[property] = found?.check ? number : Number(Boolean(value));
}

/** Writes the value of a property to `data[0]`. */
export function gluGetNurbsProperty(nurb: GLUnurbs, property: number, data: Results): void {
  const { properties, onError } = renderers.get('gluGetNurbsProperty', nurb);
  requireResults('gluGetNurbsProperty', { data });
  if (PROPERTIES.has(property)) data[0] = properties[property];
  else reportFault('gluGetNurbsProperty', badEnum(property, 'a NURBS property'), onError);
}

/** Sets a callback, or removes it with null. All but `GLU_NURBS_ERROR` need the mode `GLU_NURBS_TESSELLATOR`. */
export function gluNurbsCallback<Which extends number>(
  nurb: GLUnurbs,
  which: Which,
  callback: (Which extends keyof NurbsCallbacks ? NurbsCallbacks[Which] : Callback) | null,
): void {
  const renderer = renderers.get('gluNurbsCallback', nurb);
  requireCallback('gluNurbsCallback', callback);
  if (which === GLU.GLU_NURBS_ERROR) renderer.onError = callback as Renderer['onError'];
  else if (!renderer.callbacks.set(which, callback))
    reportFault('gluNurbsCallback', badEnum(which, 'a GLU_NURBS_ callback'), renderer.onError);
}

/** Sets what the `_DATA` callbacks receive. It may be anything. */
export function gluNurbsCallbackData(nurb: GLUnurbs, userData: unknown): void {
  renderers.get('gluNurbsCallbackData', nurb).callbacks.data = userData;
}

/** The older name of `gluNurbsCallbackData`. */
export function gluNurbsCallbackDataEXT(nurb: GLUnurbs, userData: unknown): void {
  gluNurbsCallbackData(nurb, userData);
}

function viewFrom(model: Floats, perspective: Floats, view: Floats): View {
  return { toClip: objectToClip('gluLoadSamplingMatrices', model, perspective, view), width: view[2], height: view[3] };
}

/** Gives the view to sample and cull by while `GLU_AUTO_LOAD_MATRIX` is off, as it should be in a display list. */
export function gluLoadSamplingMatrices(nurb: GLUnurbs, model: Floats, perspective: Floats, view: Floats): void {
  renderers.get('gluLoadSamplingMatrices', nurb).view = viewFrom(model, perspective, view);
}

export function viewOf({ properties, view }: Renderer): View {
  if (!properties[GLU.GLU_AUTO_LOAD_MATRIX]) return view;
  const get = (name: number): Float64Array => {
    const values = new Float64Array(16);
    glGetDoublev(name, values);
    return values;
  };
  return viewFrom(get(GL_MODELVIEW_MATRIX), get(GL_PROJECTION_MATRIX), get(GL_VIEWPORT));
}
