import { CURRENT, POINT_SIZE } from '../util/attributes.js';
import type { Floats } from '../util/memory.js';
import { SECTIONS } from '../context/table.js';
import { active, IDLE } from './support/active.js';
import { command } from './support/command.js';
import { requirePositive } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import type { ResultType } from './support/values.js';

const POINT_PARAMETERS = new Parameters(SECTIONS.point.rows);

const checkedPointSize = command('glPointSize', (gl, size: number) => {
  requirePositive('size', size);
  gl.current[POINT_SIZE * 4] = size;
});

/** Sets the diameter of points, in pixels. Aliased points round it to a whole number. It ends no batch. */
export function glPointSize(size: number): void {
  // Programs set a size for every point, so that skips the wrapper when it has nothing to decide.
  if (active.phase === IDLE && typeof size === 'number' && size > 0) CURRENT[POINT_SIZE * 4] = size;
  else checkedPointSize(size);
}

function setParameter(gl: GLContext, pname: number, given: number | Floats, type: ResultType): void {
  gl.set('point', POINT_PARAMETERS.parse(pname, given, type));
}

/** Sets the least or greatest size of points, their threshold of fading, or the origin of sprites. */
export const glPointParameterf = command('glPointParameterf', (gl, pname: number, param: number) =>
  setParameter(gl, pname, param, 'float'),
);
/** Sets any parameter of points, the three factors of GL_POINT_DISTANCE_ATTENUATION among them. */
export const glPointParameterfv = command('glPointParameterfv', (gl, pname: number, params: Floats) =>
  setParameter(gl, pname, params, 'float'),
);
/** glPointParameterf for an integer. */
export const glPointParameteri = command('glPointParameteri', (gl, pname: number, param: number) =>
  setParameter(gl, pname, param, 'integer'),
);
/** glPointParameterfv for integers. */
export const glPointParameteriv = command('glPointParameteriv', (gl, pname: number, params: Floats) =>
  setParameter(gl, pname, params, 'integer'),
);
