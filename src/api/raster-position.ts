import { GL_SELECT } from '../constants/index.js';
import { transformRasterPosition, windowRasterPosition } from '../software/raster-position.js';
import type { Floats } from '../util/memory.js';
import type { State } from '../context/table.js';
import { command } from './support/command.js';
import type { GLContext } from './support/gl-context.js';
import { arrayGiven } from './support/values.js';

function moveRaster(gl: GLContext, change: Partial<State['raster']>): void {
  gl.set('raster', change);
  if (change.position && gl.state.rendering.mode === GL_SELECT) gl.selector.hit(change.position[2]);
}

const rasterPos = command('glRasterPos', (gl, x: number, y: number, z: number, w: number) => {
  moveRaster(gl, transformRasterPosition(gl, gl.software, gl.router.rasterStages, [x, y, z, w]));
});

const windowPos = command('glWindowPos', (gl, x: number, y: number, z: number) =>
  moveRaster(gl, windowRasterPosition(gl, x, y, z)),
);

const { trunc } = Math;

/** Sets where bitmaps and images go, and their colour, as for a vertex. */
export const glRasterPos2f = (x: number, y: number): void => rasterPos(x, y, 0, 1);
/** glRasterPos2f, from an array. */
export const glRasterPos2fv = (v: Floats): void => glRasterPos2f(arrayGiven(v)[0], v[1]);
/** Sets where bitmaps and images go, and their colour, as for a vertex. */
export const glRasterPos2d = glRasterPos2f;
/** glRasterPos2d, from an array. */
export const glRasterPos2dv = glRasterPos2fv;
/** Sets where bitmaps and images go, and their colour, as for a vertex, from whole numbers. */
export const glRasterPos2i = (x: number, y: number): void => rasterPos(trunc(x), trunc(y), 0, 1);
/** glRasterPos2i, from an array. */
export const glRasterPos2iv = (v: Floats): void => glRasterPos2i(arrayGiven(v)[0], v[1]);
/** Sets where bitmaps and images go, and their colour, as for a vertex, from whole numbers. */
export const glRasterPos2s = glRasterPos2i;
/** glRasterPos2s, from an array. */
export const glRasterPos2sv = glRasterPos2iv;
/** Sets where bitmaps and images go, and their colour, as for a vertex. */
export const glRasterPos3f = (x: number, y: number, z: number): void => rasterPos(x, y, z, 1);
/** glRasterPos3f, from an array. */
export const glRasterPos3fv = (v: Floats): void => glRasterPos3f(arrayGiven(v)[0], v[1], v[2]);
/** Sets where bitmaps and images go, and their colour, as for a vertex. */
export const glRasterPos3d = glRasterPos3f;
/** glRasterPos3d, from an array. */
export const glRasterPos3dv = glRasterPos3fv;
/** Sets where bitmaps and images go, and their colour, as for a vertex, from whole numbers. */
export const glRasterPos3i = (x: number, y: number, z: number): void => rasterPos(trunc(x), trunc(y), trunc(z), 1);
/** glRasterPos3i, from an array. */
export const glRasterPos3iv = (v: Floats): void => glRasterPos3i(arrayGiven(v)[0], v[1], v[2]);
/** Sets where bitmaps and images go, and their colour, as for a vertex, from whole numbers. */
export const glRasterPos3s = glRasterPos3i;
/** glRasterPos3s, from an array. */
export const glRasterPos3sv = glRasterPos3iv;
/** Sets where bitmaps and images go, and their colour, as for a vertex. */
export const glRasterPos4f = (x: number, y: number, z: number, w: number): void => rasterPos(x, y, z, w);
/** glRasterPos4f, from an array. */
export const glRasterPos4fv = (v: Floats): void => glRasterPos4f(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets where bitmaps and images go, and their colour, as for a vertex. */
export const glRasterPos4d = glRasterPos4f;
/** glRasterPos4d, from an array. */
export const glRasterPos4dv = glRasterPos4fv;
/** Sets where bitmaps and images go, and their colour, as for a vertex, from whole numbers. */
export const glRasterPos4i = (x: number, y: number, z: number, w: number): void =>
  rasterPos(trunc(x), trunc(y), trunc(z), trunc(w));
/** glRasterPos4i, from an array. */
export const glRasterPos4iv = (v: Floats): void => glRasterPos4i(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets where bitmaps and images go, and their colour, as for a vertex, from whole numbers. */
export const glRasterPos4s = glRasterPos4i;
/** glRasterPos4s, from an array. */
export const glRasterPos4sv = glRasterPos4iv;

/** Sets where bitmaps and images go, in window coordinates. */
export const glWindowPos2f = (x: number, y: number): void => windowPos(x, y, 0);
/** glWindowPos2f, from an array. */
export const glWindowPos2fv = (v: Floats): void => glWindowPos2f(arrayGiven(v)[0], v[1]);
/** Sets where bitmaps and images go, in window coordinates. */
export const glWindowPos2d = glWindowPos2f;
/** glWindowPos2d, from an array. */
export const glWindowPos2dv = glWindowPos2fv;
/** Sets where bitmaps and images go, in window coordinates, from whole numbers. */
export const glWindowPos2i = (x: number, y: number): void => windowPos(trunc(x), trunc(y), 0);
/** glWindowPos2i, from an array. */
export const glWindowPos2iv = (v: Floats): void => glWindowPos2i(arrayGiven(v)[0], v[1]);
/** Sets where bitmaps and images go, in window coordinates, from whole numbers. */
export const glWindowPos2s = glWindowPos2i;
/** glWindowPos2s, from an array. */
export const glWindowPos2sv = glWindowPos2iv;
/** Sets where bitmaps and images go, in window coordinates. */
export const glWindowPos3f = (x: number, y: number, z: number): void => windowPos(x, y, z);
/** glWindowPos3f, from an array. */
export const glWindowPos3fv = (v: Floats): void => glWindowPos3f(arrayGiven(v)[0], v[1], v[2]);
/** Sets where bitmaps and images go, in window coordinates. */
export const glWindowPos3d = glWindowPos3f;
/** glWindowPos3d, from an array. */
export const glWindowPos3dv = glWindowPos3fv;
/** Sets where bitmaps and images go, in window coordinates, from whole numbers. */
export const glWindowPos3i = (x: number, y: number, z: number): void => windowPos(trunc(x), trunc(y), trunc(z));
/** glWindowPos3i, from an array. */
export const glWindowPos3iv = (v: Floats): void => glWindowPos3i(arrayGiven(v)[0], v[1], v[2]);
/** Sets where bitmaps and images go, in window coordinates, from whole numbers. */
export const glWindowPos3s = glWindowPos3i;
/** glWindowPos3s, from an array. */
export const glWindowPos3sv = glWindowPos3iv;
