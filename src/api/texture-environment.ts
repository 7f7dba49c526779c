import {
  GL_COORD_REPLACE,
  GL_FALSE,
  GL_POINT_SPRITE,
  GL_TEXTURE_ENV,
  GL_TEXTURE_FILTER_CONTROL,
  GL_TRUE,
} from '../constants/index.js';
import type { Floats, Output } from '../util/memory.js';
import { row } from '../context/rows.js';
import { LISTS, selectedUnit } from '../context/table.js';
import { command, immediate } from './support/command.js';
import { invalidEnum } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import type { ResultType } from './support/values.js';

const ENVIRONMENT_PARAMETERS = new Parameters(LISTS.environments.parameters);
const FILTER_PARAMETERS = new Parameters(LISTS.units.parameters);
const SPRITE_PARAMETERS = new Parameters({
  replace: { ...row.integer(GL_COORD_REPLACE), allowed: [GL_FALSE, GL_TRUE] },
});

function setEnvironment(gl: GLContext, target: number, pname: number, given: number | Floats, type: ResultType): void {
  const unit = selectedUnit(gl.state);
  if (target === GL_TEXTURE_ENV) gl.setAt('environments', unit, ENVIRONMENT_PARAMETERS.parse(pname, given, type));
  else if (target === GL_TEXTURE_FILTER_CONTROL) gl.setAt('units', unit, FILTER_PARAMETERS.parse(pname, given, type));
  else if (target === GL_POINT_SPRITE) {
    const { replace = 0 } = SPRITE_PARAMETERS.parse(pname, given, type);
    gl.set('point', { replacedUnits: (gl.state.point.replacedUnits & ~(1 << unit)) | (replace << unit) });
  } else throw invalidEnum('target', target);
}

function getEnvironment({ state }: GLContext, target: number, pname: number, out: Output, type: ResultType): void {
  const unit = selectedUnit(state);
  if (target === GL_TEXTURE_ENV) ENVIRONMENT_PARAMETERS.write(out, state.environments[unit], pname, type);
  else if (target === GL_TEXTURE_FILTER_CONTROL) FILTER_PARAMETERS.write(out, state.units[unit], pname, type);
  else if (target === GL_POINT_SPRITE)
    SPRITE_PARAMETERS.write(out, { replace: (state.point.replacedUnits >> unit) & 1 }, pname, type);
  else throw invalidEnum('target', target);
}

/** Sets how the active unit's texture combines with the colour, its bias of detail, or its sprite coordinates. */
export const glTexEnvf = command('glTexEnvf', (gl, target: number, pname: number, param: number) =>
  setEnvironment(gl, target, pname, param, 'float'),
);
/** Sets any parameter of the active unit's environment, its colour among them. */
export const glTexEnvfv = command('glTexEnvfv', (gl, target: number, pname: number, params: Floats) =>
  setEnvironment(gl, target, pname, params, 'float'),
);
/** glTexEnvf for an integer. */
export const glTexEnvi = command('glTexEnvi', (gl, target: number, pname: number, param: number) =>
  setEnvironment(gl, target, pname, param, 'integer'),
);
/** glTexEnvfv for integers. A colour maps from their whole range to [-1, 1]. */
export const glTexEnviv = command('glTexEnviv', (gl, target: number, pname: number, params: Floats) =>
  setEnvironment(gl, target, pname, params, 'integer'),
);

/** Gets a parameter of the active unit's environment. */
export const glGetTexEnvfv = immediate('glGetTexEnvfv', (gl, target: number, pname: number, params: Output) =>
  getEnvironment(gl, target, pname, params, 'float'),
);
/** glGetTexEnvfv, as integers. */
export const glGetTexEnviv = immediate('glGetTexEnviv', (gl, target: number, pname: number, params: Output) =>
  getEnvironment(gl, target, pname, params, 'integer'),
);
