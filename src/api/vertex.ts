// glVertex and glEdgeFlag. In JavaScript a double is a float and a short is an int, so those forms are one function.
import { EDGE_FLAG } from '../util/attributes.js';
import type { Floats } from '../util/memory.js';
import { arrayGiven, type GLboolean } from './support/values.js';
import { attribute, vertex } from './support/vertices.js';

const { trunc } = Math;

/** Adds a vertex, with the current colour, normal and texture coordinates. */
export const glVertex2f = (x: number, y: number): void => vertex(x, y, 0, 1);
/** glVertex2f, from an array. */
export const glVertex2fv = (v: Floats): void => glVertex2f(arrayGiven(v)[0], v[1]);
/** Adds a vertex, with the current colour, normal and texture coordinates. */
export const glVertex2d = glVertex2f;
/** glVertex2d, from an array. */
export const glVertex2dv = glVertex2fv;
/** Adds a vertex, with the current colour, normal and texture coordinates, from whole numbers. */
export const glVertex2i = (x: number, y: number): void => vertex(trunc(x), trunc(y), 0, 1);
/** glVertex2i, from an array. */
export const glVertex2iv = (v: Floats): void => glVertex2i(arrayGiven(v)[0], v[1]);
/** Adds a vertex, with the current colour, normal and texture coordinates, from whole numbers. */
export const glVertex2s = glVertex2i;
/** glVertex2s, from an array. */
export const glVertex2sv = glVertex2iv;
/** Adds a vertex, with the current colour, normal and texture coordinates. */
export const glVertex3f = (x: number, y: number, z: number): void => vertex(x, y, z, 1);
/** glVertex3f, from an array. */
export const glVertex3fv = (v: Floats): void => glVertex3f(arrayGiven(v)[0], v[1], v[2]);
/** Adds a vertex, with the current colour, normal and texture coordinates. */
export const glVertex3d = glVertex3f;
/** glVertex3d, from an array. */
export const glVertex3dv = glVertex3fv;
/** Adds a vertex, with the current colour, normal and texture coordinates, from whole numbers. */
export const glVertex3i = (x: number, y: number, z: number): void => vertex(trunc(x), trunc(y), trunc(z), 1);
/** glVertex3i, from an array. */
export const glVertex3iv = (v: Floats): void => glVertex3i(arrayGiven(v)[0], v[1], v[2]);
/** Adds a vertex, with the current colour, normal and texture coordinates, from whole numbers. */
export const glVertex3s = glVertex3i;
/** glVertex3s, from an array. */
export const glVertex3sv = glVertex3iv;
/** Adds a vertex, with the current colour, normal and texture coordinates. */
export const glVertex4f = (x: number, y: number, z: number, w: number): void => vertex(x, y, z, w);
/** glVertex4f, from an array. */
export const glVertex4fv = (v: Floats): void => glVertex4f(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Adds a vertex, with the current colour, normal and texture coordinates. */
export const glVertex4d = glVertex4f;
/** glVertex4d, from an array. */
export const glVertex4dv = glVertex4fv;
/** Adds a vertex, with the current colour, normal and texture coordinates, from whole numbers. */
export const glVertex4i = (x: number, y: number, z: number, w: number): void =>
  vertex(trunc(x), trunc(y), trunc(z), trunc(w));
/** glVertex4i, from an array. */
export const glVertex4iv = (v: Floats): void => glVertex4i(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Adds a vertex, with the current colour, normal and texture coordinates, from whole numbers. */
export const glVertex4s = glVertex4i;
/** glVertex4s, from an array. */
export const glVertex4sv = glVertex4iv;

/** Sets whether the polygon edge that starts at the next vertex is drawn in line and point modes. */
export const glEdgeFlag = (flag: GLboolean): void => attribute(EDGE_FLAG, Number(flag), 0, 0, 1);
/** glEdgeFlag, from an array. */
export const glEdgeFlagv = (flag: ArrayLike<GLboolean>): void => glEdgeFlag(arrayGiven(flag)[0]);
