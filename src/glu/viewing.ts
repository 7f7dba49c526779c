// Cameras, picking, and the mapping between object and window coordinates.
import { mat4, vec3, vec4 } from 'gl-matrix';
import { glMultMatrixd, glOrtho, glScaled, glTranslated, type Floats } from '../index.js';
import { requireLength, requireResults, type Results } from './arguments.js';
import { GLU_FALSE, GLU_INVALID_VALUE, GLU_TRUE } from './constants.js';
import { Fault, logFault } from './errors.js';

/** Multiplies the current matrix by a flat projection: `glOrtho` with z from -1 to 1. */
export function gluOrtho2D(left: number, right: number, bottom: number, top: number): void {
  glOrtho(left, right, bottom, top, -1, 1);
}

/** Multiplies the current matrix by a perspective projection. `fovy` is in degrees, and `aspect` is width / height. */
export function gluPerspective(fovy: number, aspect: number, zNear: number, zFar: number): void {
  const focus = 1 / Math.tan((fovy * Math.PI) / 360);
  const depth = zNear - zFar;
  if (!Number.isFinite(focus) || !aspect || !depth) {
    const cause = `the view has no volume: fovy ${fovy}, aspect ${aspect}, zNear ${zNear}, zFar ${zFar}`;
    logFault('gluPerspective', new Fault(GLU_INVALID_VALUE, cause));
    return;
  }
  // prettier-ignore
  glMultMatrixd([
    focus / aspect, 0, 0, 0,
    0, focus, 0, 0,
    0, 0, (zFar + zNear) / depth, -1,
    0, 0, (2 * zFar * zNear) / depth, 0,
  ]);
}

/** Multiplies the current matrix by the view of a camera at `eye` that faces `center`, with its top toward `up`. */
export function gluLookAt(
  eyeX: number,
  eyeY: number,
  eyeZ: number,
  centerX: number,
  centerY: number,
  centerZ: number,
  upX: number,
  upY: number,
  upZ: number,
): void {
  // Not mat4.lookAt, which gives the identity for a small scene whose eye is within 1e-6 of its centre.
  const back: vec3 = [eyeX - centerX, eyeY - centerY, eyeZ - centerZ];
  const right: vec3 = [upX, upY, upZ];
  vec3.normalize(back, back);
  vec3.normalize(right, vec3.cross(right, right, back));
  const up = vec3.cross([0, 0, 0], back, right);
  // prettier-ignore
  glMultMatrixd([
    right[0], up[0], back[0], 0,
    right[1], up[1], back[1], 0,
    right[2], up[2], back[2], 0,
    0, 0, 0, 1,
  ]);
  glTranslated(-eyeX, -eyeY, -eyeZ);
}

/** Narrows the view to `delX` by `delY` pixels around (x, y). Call it before the projection, when picking. */
export function gluPickMatrix(x: number, y: number, delX: number, delY: number, viewport: Floats): void {
  requireLength('gluPickMatrix', 'viewport', viewport, 4);
  if (!(delX > 0 && delY > 0)) {
    logFault('gluPickMatrix', new Fault(GLU_INVALID_VALUE, `the size must be above 0, got ${delX} by ${delY}`));
    return;
  }
  glTranslated((viewport[2] - 2 * (x - viewport[0])) / delX, (viewport[3] - 2 * (y - viewport[1])) / delY, 0);
  glScaled(viewport[2] / delX, viewport[3] / delY, 1);
}

/** The matrix from object to clip coordinates, in double precision. */
export function objectToClip(call: string, model: Floats, proj: Floats, view: Floats): number[] {
  requireLength(call, 'model', model, 16);
  requireLength(call, 'proj', proj, 16);
  requireLength(call, 'view', view, 4);
  const matrix = new Array<number>(16);
  mat4.multiply(matrix, proj as mat4, model as mat4);
  return matrix;
}

/**
 * Maps a point of an object to the window, and writes it to `winX[0]`, `winY[0]` and `winZ[0]`.
 * Returns `GLU_FALSE`, and writes nothing, for a point in the plane of the eye.
 */
export function gluProject(
  objX: number,
  objY: number,
  objZ: number,
  model: Floats,
  proj: Floats,
  view: Floats,
  winX: Results,
  winY: Results,
  winZ: Results,
): number {
  requireResults('gluProject', { winX, winY, winZ });
  const clip: vec4 = [objX, objY, objZ, 1];
  vec4.transformMat4(clip, clip, objectToClip('gluProject', model, proj, view));
  if (clip[3] === 0) return GLU_FALSE;
  winX[0] = view[0] + (view[2] * (clip[0] / clip[3] + 1)) / 2;
  winY[0] = view[1] + (view[3] * (clip[1] / clip[3] + 1)) / 2;
  winZ[0] = (clip[2] / clip[3] + 1) / 2;
  return GLU_TRUE;
}

/** The homogeneous object point under a window point, or null if there is none. */
function unproject(call: string, [x, y, z, w]: number[], model: Floats, proj: Floats, view: Floats): vec4 | null {
  const matrix = objectToClip(call, model, proj, view);
  if (!mat4.invert(matrix, matrix)) return null;
  const point: vec4 = [(2 * (x - view[0])) / view[2] - 1, (2 * (y - view[1])) / view[3] - 1, 2 * z - 1, w];
  vec4.transformMat4(point, point, matrix);
  return point[3] === 0 ? null : point;
}

/**
 * Maps a point of the window back to the object, and writes it to `objX[0]`, `objY[0]` and `objZ[0]`.
 * Returns `GLU_FALSE`, and writes nothing, if the matrices have no inverse.
 */
export function gluUnProject(
  winX: number,
  winY: number,
  winZ: number,
  model: Floats,
  proj: Floats,
  view: Floats,
  objX: Results,
  objY: Results,
  objZ: Results,
): number {
  requireResults('gluUnProject', { objX, objY, objZ });
  const point = unproject('gluUnProject', [winX, winY, winZ, 1], model, proj, view);
  if (!point) return GLU_FALSE;
  objX[0] = point[0] / point[3];
  objY[0] = point[1] / point[3];
  objZ[0] = point[2] / point[3];
  return GLU_TRUE;
}

/** `gluUnProject` for any depth range and clip w. The result is homogeneous: it is not divided by `objW[0]`. */
export function gluUnProject4(
  winX: number,
  winY: number,
  winZ: number,
  clipW: number,
  model: Floats,
  proj: Floats,
  view: Floats,
  nearVal: number,
  farVal: number,
  objX: Results,
  objY: Results,
  objZ: Results,
  objW: Results,
): number {
  requireResults('gluUnProject4', { objX, objY, objZ, objW });
  const depth = (winZ - nearVal) / (farVal - nearVal);
  const point = unproject('gluUnProject4', [winX, winY, depth, clipW], model, proj, view);
  if (!point) return GLU_FALSE;
  [objX[0], objY[0], objZ[0], objW[0]] = point;
  return GLU_TRUE;
}
