// The quadric object: how the shapes are drawn.
import { Registry, requireCallback } from '../arguments.js';
import * as GLU from '../constants.js';
import { badEnum, Fault, reportFault } from '../errors.js';

/** Holds the style in which spheres, cylinders and disks are drawn. Made by `gluNewQuadric`. */
export interface GLUquadric {
  readonly kind: 'GLUquadric';
}

export interface Quadric {
  drawStyle: number;
  normals: number;
  orientation: number;
  texture: boolean;
  onError: ((error: number) => void) | null;
}

/** C's GLU draws no more slices than this, nor stacks of a sphere, however many are asked for. */
export const MAX_SLICES = 239;
/** More stacks of a cylinder, or loops of a disk, are refused. */
const MAX_RINGS = 10_000;

const CHOICES = {
  drawStyle: {
    values: [GLU.GLU_FILL, GLU.GLU_LINE, GLU.GLU_SILHOUETTE, GLU.GLU_POINT],
    names: 'GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT',
  },
  normals: { values: [GLU.GLU_SMOOTH, GLU.GLU_FLAT, GLU.GLU_NONE], names: 'GLU_SMOOTH, GLU_FLAT or GLU_NONE' },
  orientation: { values: [GLU.GLU_OUTSIDE, GLU.GLU_INSIDE], names: 'GLU_OUTSIDE or GLU_INSIDE' },
};

const quadrics = new Registry<GLUquadric, Quadric>('gluNewQuadric');

/** Makes a quadric that draws filled, with smooth outward normals and no texture coordinates. */
export function gluNewQuadric(): GLUquadric {
  return quadrics.add(
    { kind: 'GLUquadric' },
    { drawStyle: GLU.GLU_FILL, normals: GLU.GLU_SMOOTH, orientation: GLU.GLU_OUTSIDE, texture: false, onError: null },
  );
}

/** Ends the life of a quadric. One that is simply dropped is collected too. */
export function gluDeleteQuadric(quad: GLUquadric | null): void {
  quadrics.delete('gluDeleteQuadric', quad);
}

/** Sets the function that receives this quadric's error codes. `which` must be `GLU_ERROR`. */
export function gluQuadricCallback(quad: GLUquadric, which: number, callback: ((error: number) => void) | null): void {
  const quadric = quadrics.get('gluQuadricCallback', quad);
  requireCallback('gluQuadricCallback', callback);
  if (which === GLU.GLU_ERROR) quadric.onError = callback;
  else reportFault('gluQuadricCallback', badEnum(which, 'GLU_ERROR'), quadric.onError);
}

function choose(call: string, quad: GLUquadric, setting: keyof typeof CHOICES, value: number): void {
  const quadric = quadrics.get(call, quad);
  const { values, names } = CHOICES[setting];
  if (values.includes(value)) quadric[setting] = value;
  else reportFault(call, badEnum(value, names), quadric.onError);
}

/** Chooses `GLU_FILL`, `GLU_LINE`, `GLU_SILHOUETTE` (no lines between faces in one plane) or `GLU_POINT`. */
export function gluQuadricDrawStyle(quad: GLUquadric, draw: number): void {
  choose('gluQuadricDrawStyle', quad, 'drawStyle', draw);
}

/** Chooses a normal for each vertex (`GLU_SMOOTH`), for each face (`GLU_FLAT`), or none (`GLU_NONE`). */
export function gluQuadricNormals(quad: GLUquadric, normal: number): void {
  choose('gluQuadricNormals', quad, 'normals', normal);
}

/** Chooses whether faces and normals point `GLU_OUTSIDE` or `GLU_INSIDE`. A disk's outside is toward +z. */
export function gluQuadricOrientation(quad: GLUquadric, orientation: number): void {
  choose('gluQuadricOrientation', quad, 'orientation', orientation);
}

/** Chooses whether the shapes have texture coordinates. */
export function gluQuadricTexture(quad: GLUquadric, texture: number | boolean): void {
  quadrics.get('gluQuadricTexture', quad).texture = Boolean(texture);
}

/** The quadric to draw a shape with, or null once a fault in its arguments is reported. `badSize` describes one. */
export function quadricFor(
  call: string,
  quad: GLUquadric,
  slices: number,
  rings: number,
  badSize: string | false,
): Quadric | null {
  const quadric = quadrics.get(call, quad);
  let fault: Fault;
  if (badSize) {
    fault = new Fault(GLU.GLU_INVALID_VALUE, badSize);
  } else if (!(slices >= 2 && rings >= 1)) {
    fault = new Fault(GLU.GLU_INVALID_VALUE, `needs at least 2 slices and 1 stack or loop, got ${slices} and ${rings}`);
  } else if (rings > MAX_RINGS) {
    fault = new Fault(GLU.GLU_OUT_OF_MEMORY, `draws at most ${MAX_RINGS} stacks or loops, got ${rings}`);
  } else {
    return quadric;
  }
  reportFault(call, fault, quadric.onError);
  return null;
}
