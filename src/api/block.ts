import { GL_POLYGON } from '../constants/index.js';
import { BEGIN, END } from '../objects/vertex-calls.js';
import type { Floats } from '../util/memory.js';
import { isMode } from '../util/modes.js';
import { active, ADDING, currentContext, idleContext } from './support/active.js';
import { command, immediate } from './support/command.js';
import { invalidEnum } from './support/errors.js';
import { arrayGiven } from './support/values.js';
import { beginBlock, endBlock, mayBegin, tryEnd, vertex } from './support/vertices.js';

const refuseMode = command('glBegin', (_, mode: number) => {
  throw invalidEnum('mode', mode);
});

function beginSlowly(mode: number): void {
  if (!isMode(mode)) return refuseMode(mode);
  const gl = currentContext('glBegin');
  gl.recorder?.addVertexCall(BEGIN, mode, 0, 0, 0);
  if ((!gl.recorder || gl.recorder.executes) && mayBegin(gl)) beginBlock(gl, mode);
}

/** Begins a block of vertices, which make points, lines or polygons as `mode` says. */
export function glBegin(mode: number): void {
  const gl = idleContext();
  if (gl !== null && isMode(mode)) beginBlock(gl, mode);
  else beginSlowly(mode);
}

/** Ends a block. Vertices that complete no primitive are dropped. */
export function glEnd(): void {
  const { gl } = active;
  if (gl !== null && active.phase === ADDING) endBlock(gl);
  else endSlowly();
}

function endSlowly(): void {
  const gl = currentContext('glEnd');
  gl.recorder?.addVertexCall(END, 0, 0, 0, 0);
  if (!gl.recorder || gl.recorder.executes) tryEnd(gl);
}

const refuseRectangle = immediate('glRect', () => undefined);

function rectangle(x1: number, y1: number, x2: number, y2: number): void {
  if (currentContext('glRect').inBlock) return refuseRectangle();
  glBegin(GL_POLYGON);
  vertex(x1, y1, 0, 1);
  vertex(x2, y1, 0, 1);
  vertex(x2, y2, 0, 1);
  vertex(x1, y2, 0, 1);
  glEnd();
}

const { trunc } = Math;

/** Draws the rectangle between two corners, at z = 0. */
export const glRectf = (x1: number, y1: number, x2: number, y2: number): void => rectangle(x1, y1, x2, y2);
/** Draws the rectangle between two corners, at z = 0. */
export const glRectd = glRectf;
/** Draws the rectangle between two corners that have whole coordinates. */
export const glRecti = (x1: number, y1: number, x2: number, y2: number): void =>
  rectangle(trunc(x1), trunc(y1), trunc(x2), trunc(y2));
/** Draws the rectangle between two corners that have whole coordinates. */
export const glRects = glRecti;
/** glRectf, with each corner in an array. */
export const glRectfv = (v1: Floats, v2: Floats): void => glRectf(arrayGiven(v1)[0], v1[1], arrayGiven(v2)[0], v2[1]);
/** glRectd, with each corner in an array. */
export const glRectdv = glRectfv;
/** glRecti, with each corner in an array. */
export const glRectiv = (v1: Floats, v2: Floats): void => glRecti(arrayGiven(v1)[0], v1[1], arrayGiven(v2)[0], v2[1]);
/** glRects, with each corner in an array. */
export const glRectsv = glRectiv;
