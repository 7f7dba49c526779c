import { FOG_COORD } from '../util/attributes.js';
import type { Floats } from '../util/memory.js';
import { SECTIONS } from '../context/table.js';
import { command } from './support/command.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import { arrayGiven, type ResultType } from './support/values.js';
import { attribute } from './support/vertices.js';

const FOG_PARAMETERS = new Parameters(SECTIONS.fog.rows);

function setFog(gl: GLContext, pname: number, given: number | Floats, type: ResultType): void {
  gl.set('fog', FOG_PARAMETERS.parse(pname, given, type));
}

/** Sets the fog's mode, density, start, end, index or source of distance. */
export const glFogf = command('glFogf', (gl, pname: number, param: number) => setFog(gl, pname, param, 'float'));
/** Sets any parameter of the fog, its colour among them. */
export const glFogfv = command('glFogfv', (gl, pname: number, params: Floats) => setFog(gl, pname, params, 'float'));
/** glFogf for an integer. */
export const glFogi = command('glFogi', (gl, pname: number, param: number) => setFog(gl, pname, param, 'integer'));
/** glFogfv for integers. A colour maps from their whole range to [-1, 1]. */
export const glFogiv = command('glFogiv', (gl, pname: number, params: Floats) => setFog(gl, pname, params, 'integer'));

/** Sets the distance that fog uses while its source is GL_FOG_COORD. */
export const glFogCoordf = (coord: number): void => attribute(FOG_COORD, coord, 0, 0, 1);
/** glFogCoordf, from an array. */
export const glFogCoordfv = (v: Floats): void => glFogCoordf(arrayGiven(v)[0]);
/** Sets the distance that fog uses while its source is GL_FOG_COORD. */
export const glFogCoordd = glFogCoordf;
/** glFogCoordd, from an array. */
export const glFogCoorddv = glFogCoordfv;
