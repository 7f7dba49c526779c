import { GL_LIGHT0, GL_POSITION } from '../constants/index.js';
import { MAX_LIGHTS } from '../util/limits.js';
import type { Floats, Output } from '../util/memory.js';
import { range } from '../util/numbers.js';
import { LISTS, SECTIONS } from '../context/table.js';
import { idleContext } from './support/active.js';
import { command, fourFinite, immediate } from './support/command.js';
import { invalidValue, oneOf } from './support/errors.js';
import { pointInEyeSpace } from './support/eye-space.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import type { ResultType } from './support/values.js';

const LIGHTS = range(MAX_LIGHTS).map((i) => GL_LIGHT0 + i);
const LIGHT_PARAMETERS = new Parameters(LISTS.lights.parameters);
const MODEL_PARAMETERS = new Parameters(SECTIONS.lightModel.rows);

function moveLight(gl: GLContext, index: number, given: Floats): void {
  const position = pointInEyeSpace(gl, given);
  gl.setAt('lights', index, { position, positional: position[3] !== 0 });
}

function setLight(gl: GLContext, light: number, pname: number, given: number | Floats, type: ResultType): void {
  const index = oneOf('light', light, LIGHTS) - GL_LIGHT0;
  const change = LIGHT_PARAMETERS.parse(pname, given, type);
  const { position, spotDirection, spotCutoff } = change;
  if (position) moveLight(gl, index, position);
  else if (spotDirection) {
    gl.setAt('lights', index, { spotDirection: pointInEyeSpace(gl, [...spotDirection, 0]).slice(0, 3) });
  } else if (spotCutoff !== undefined) {
    const spot = spotCutoff !== 180;
    if (spot && !(spotCutoff >= 0 && spotCutoff <= 90))
      throw invalidValue(`GL_SPOT_CUTOFF must be in [0, 90] or be 180, got ${spotCutoff}`);
    gl.setAt('lights', index, { spotCutoff, spot });
  } else gl.setAt('lights', index, change);
}

function getLight(gl: GLContext, light: number, pname: number, out: Output, type: ResultType): void {
  LIGHT_PARAMETERS.write(out, gl.state.lights[oneOf('light', light, LIGHTS) - GL_LIGHT0], pname, type);
}

function setModel(gl: GLContext, pname: number, given: number | Floats, type: ResultType): void {
  gl.set('lightModel', MODEL_PARAMETERS.parse(pname, given, type));
}

/** Sets a light's spot exponent, spot cutoff or attenuation. */
export const glLightf = command('glLightf', (gl, light: number, pname: number, param: number) =>
  setLight(gl, light, pname, param, 'float'),
);
const checkedLightfv = command('glLightfv', (gl, light: number, pname: number, params: Floats) =>
  setLight(gl, light, pname, params, 'float'),
);
/** Sets any parameter of a light. Its position and spot direction take the modelview matrix of the moment. */
export function glLightfv(light: number, pname: number, params: Floats): void {
  // Programs move a light for every object, so that skips the wrapper when it has nothing to decide.
  const gl = idleContext();
  if (gl !== null && pname === GL_POSITION && LIGHTS.includes(light) && fourFinite(params))
    moveLight(gl, light - GL_LIGHT0, params);
  else checkedLightfv(light, pname, params);
}
/** glLightf for an integer. */
export const glLighti = command('glLighti', (gl, light: number, pname: number, param: number) =>
  setLight(gl, light, pname, param, 'integer'),
);
/** glLightfv for integers. A colour maps from their whole range to [-1, 1]. */
export const glLightiv = command('glLightiv', (gl, light: number, pname: number, params: Floats) =>
  setLight(gl, light, pname, params, 'integer'),
);

/** Gets a parameter of a light. Its position and spot direction are in eye coordinates. */
export const glGetLightfv = immediate('glGetLightfv', (gl, light: number, pname: number, params: Output) =>
  getLight(gl, light, pname, params, 'float'),
);
/** glGetLightfv, as integers. */
export const glGetLightiv = immediate('glGetLightiv', (gl, light: number, pname: number, params: Output) =>
  getLight(gl, light, pname, params, 'integer'),
);

/** Sets the local viewer, two-sided lighting or the separate specular colour. */
export const glLightModelf = command('glLightModelf', (gl, pname: number, param: number) =>
  setModel(gl, pname, param, 'float'),
);
/** Sets any parameter of the lighting model, the scene's ambient colour among them. */
export const glLightModelfv = command('glLightModelfv', (gl, pname: number, params: Floats) =>
  setModel(gl, pname, params, 'float'),
);
/** glLightModelf for an integer. */
export const glLightModeli = command('glLightModeli', (gl, pname: number, param: number) =>
  setModel(gl, pname, param, 'integer'),
);
/** glLightModelfv for integers. A colour maps from their whole range to [-1, 1]. */
export const glLightModeliv = command('glLightModeliv', (gl, pname: number, params: Floats) =>
  setModel(gl, pname, params, 'integer'),
);

/** Chooses GL_SMOOTH shading, or GL_FLAT, where one vertex colours each primitive. */
export const glShadeModel = command('glShadeModel', (gl, mode: number) => {
  gl.set('shading', { model: oneOf('mode', mode, SECTIONS.shading.rows.model.allowed) });
});
