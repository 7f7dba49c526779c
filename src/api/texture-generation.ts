import { GL_NORMAL_MAP, GL_Q, GL_R, GL_REFLECTION_MAP, GL_S, GL_SPHERE_MAP, GL_T } from '../constants/index.js';
import type { Floats, Output } from '../util/memory.js';
import { LISTS, selectedUnit } from '../context/table.js';
import { command, immediate } from './support/command.js';
import { enumName, invalidEnum, oneOf } from './support/errors.js';
import { planeInEyeSpace } from './support/eye-space.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import type { ResultType } from './support/values.js';

const PARAMETERS = new Parameters(LISTS.texGens.parameters);
const COORDINATES = [GL_S, GL_T, GL_R, GL_Q];

/** For the modes that cannot make all four coordinates, the last one that they can. */
const LAST_COORDINATES = new Map([
  [GL_SPHERE_MAP, GL_T],
  [GL_REFLECTION_MAP, GL_R],
  [GL_NORMAL_MAP, GL_R],
]);

function indexOf({ state }: GLContext, coord: number): number {
  return selectedUnit(state) * 4 + oneOf('coord', coord, COORDINATES) - GL_S;
}

function setGeneration(gl: GLContext, coord: number, pname: number, given: number | Floats, type: ResultType): void {
  const index = indexOf(gl, coord);
  const change = PARAMETERS.parse(pname, given, type);
  if (change.mode && coord > (LAST_COORDINATES.get(change.mode) ?? GL_Q))
    throw invalidEnum(`the mode of ${enumName(coord)}`, change.mode);
  gl.setAt('texGens', index, change.eyePlane ? { eyePlane: planeInEyeSpace(gl, change.eyePlane) } : change);
}

function getGeneration(gl: GLContext, coord: number, pname: number, out: Output, type: ResultType): void {
  PARAMETERS.write(out, gl.state.texGens[indexOf(gl, coord)], pname, type);
}

/** Sets the GL_TEXTURE_GEN_MODE of one of the active unit's coordinates. */
export const glTexGenf = command('glTexGenf', (gl, coord: number, pname: number, param: number) =>
  setGeneration(gl, coord, pname, param, 'float'),
);
/** Sets the mode or a plane of a generated coordinate. An eye plane takes the modelview matrix of the moment. */
export const glTexGenfv = command('glTexGenfv', (gl, coord: number, pname: number, params: Floats) =>
  setGeneration(gl, coord, pname, params, 'float'),
);
/** glTexGenf for a double. */
export const glTexGend = command('glTexGend', (gl, coord: number, pname: number, param: number) =>
  setGeneration(gl, coord, pname, param, 'float'),
);
/** glTexGenfv for doubles. */
export const glTexGendv = command('glTexGendv', (gl, coord: number, pname: number, params: Floats) =>
  setGeneration(gl, coord, pname, params, 'float'),
);
/** glTexGenf for an integer. */
export const glTexGeni = command('glTexGeni', (gl, coord: number, pname: number, param: number) =>
  setGeneration(gl, coord, pname, param, 'integer'),
);
/** glTexGenfv for integers. */
export const glTexGeniv = command('glTexGeniv', (gl, coord: number, pname: number, params: Floats) =>
  setGeneration(gl, coord, pname, params, 'integer'),
);

/** Gets the mode or a plane of a generated coordinate. */
export const glGetTexGenfv = immediate('glGetTexGenfv', (gl, coord: number, pname: number, params: Output) =>
  getGeneration(gl, coord, pname, params, 'float'),
);
/** glGetTexGenfv, as doubles. */
export const glGetTexGendv = immediate('glGetTexGendv', (gl, coord: number, pname: number, params: Output) =>
  getGeneration(gl, coord, pname, params, 'float'),
);
/** glGetTexGenfv, as integers. */
export const glGetTexGeniv = immediate('glGetTexGeniv', (gl, coord: number, pname: number, params: Output) =>
  getGeneration(gl, coord, pname, params, 'integer'),
);
