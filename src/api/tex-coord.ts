// The current texture coordinates.
import { TEX_COORD } from '../util/attributes.js';
import type { Floats } from '../util/memory.js';
import { arrayGiven } from './support/values.js';
import { attribute, multiTexCoord } from './support/vertices.js';

const { trunc } = Math;

/** Sets the current texture coordinates of unit 0. */
export const glTexCoord1f = (s: number): void => attribute(TEX_COORD, s, 0, 0, 1);
/** glTexCoord1f, from an array. */
export const glTexCoord1fv = (v: Floats): void => glTexCoord1f(arrayGiven(v)[0]);
/** Sets the current texture coordinates of unit 0. */
export const glTexCoord1d = glTexCoord1f;
/** glTexCoord1d, from an array. */
export const glTexCoord1dv = glTexCoord1fv;
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord1i = (s: number): void => attribute(TEX_COORD, trunc(s), 0, 0, 1);
/** glTexCoord1i, from an array. */
export const glTexCoord1iv = (v: Floats): void => glTexCoord1i(arrayGiven(v)[0]);
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord1s = glTexCoord1i;
/** glTexCoord1s, from an array. */
export const glTexCoord1sv = glTexCoord1iv;
/** Sets the current texture coordinates of unit 0. */
export const glTexCoord2f = (s: number, t: number): void => attribute(TEX_COORD, s, t, 0, 1);
/** glTexCoord2f, from an array. */
export const glTexCoord2fv = (v: Floats): void => glTexCoord2f(arrayGiven(v)[0], v[1]);
/** Sets the current texture coordinates of unit 0. */
export const glTexCoord2d = glTexCoord2f;
/** glTexCoord2d, from an array. */
export const glTexCoord2dv = glTexCoord2fv;
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord2i = (s: number, t: number): void => attribute(TEX_COORD, trunc(s), trunc(t), 0, 1);
/** glTexCoord2i, from an array. */
export const glTexCoord2iv = (v: Floats): void => glTexCoord2i(arrayGiven(v)[0], v[1]);
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord2s = glTexCoord2i;
/** glTexCoord2s, from an array. */
export const glTexCoord2sv = glTexCoord2iv;
/** Sets the current texture coordinates of unit 0. */
export const glTexCoord3f = (s: number, t: number, r: number): void => attribute(TEX_COORD, s, t, r, 1);
/** glTexCoord3f, from an array. */
export const glTexCoord3fv = (v: Floats): void => glTexCoord3f(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current texture coordinates of unit 0. */
export const glTexCoord3d = glTexCoord3f;
/** glTexCoord3d, from an array. */
export const glTexCoord3dv = glTexCoord3fv;
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord3i = (s: number, t: number, r: number): void =>
  attribute(TEX_COORD, trunc(s), trunc(t), trunc(r), 1);
/** glTexCoord3i, from an array. */
export const glTexCoord3iv = (v: Floats): void => glTexCoord3i(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord3s = glTexCoord3i;
/** glTexCoord3s, from an array. */
export const glTexCoord3sv = glTexCoord3iv;
/** Sets the current texture coordinates of unit 0. */
export const glTexCoord4f = (s: number, t: number, r: number, q: number): void => attribute(TEX_COORD, s, t, r, q);
/** glTexCoord4f, from an array. */
export const glTexCoord4fv = (v: Floats): void => glTexCoord4f(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current texture coordinates of unit 0. */
export const glTexCoord4d = glTexCoord4f;
/** glTexCoord4d, from an array. */
export const glTexCoord4dv = glTexCoord4fv;
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord4i = (s: number, t: number, r: number, q: number): void =>
  attribute(TEX_COORD, trunc(s), trunc(t), trunc(r), trunc(q));
/** glTexCoord4i, from an array. */
export const glTexCoord4iv = (v: Floats): void => glTexCoord4i(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current texture coordinates of unit 0, from whole numbers. */
export const glTexCoord4s = glTexCoord4i;
/** glTexCoord4s, from an array. */
export const glTexCoord4sv = glTexCoord4iv;

/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord1f = (target: number, s: number): void => multiTexCoord(target, s, 0, 0, 1);
/** glMultiTexCoord1f, from an array. */
export const glMultiTexCoord1fv = (target: number, v: Floats): void => glMultiTexCoord1f(target, arrayGiven(v)[0]);
/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord1d = glMultiTexCoord1f;
/** glMultiTexCoord1d, from an array. */
export const glMultiTexCoord1dv = glMultiTexCoord1fv;
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord1i = (target: number, s: number): void => multiTexCoord(target, trunc(s), 0, 0, 1);
/** glMultiTexCoord1i, from an array. */
export const glMultiTexCoord1iv = (target: number, v: Floats): void => glMultiTexCoord1i(target, arrayGiven(v)[0]);
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord1s = glMultiTexCoord1i;
/** glMultiTexCoord1s, from an array. */
export const glMultiTexCoord1sv = glMultiTexCoord1iv;
/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord2f = (target: number, s: number, t: number): void => multiTexCoord(target, s, t, 0, 1);
/** glMultiTexCoord2f, from an array. */
export const glMultiTexCoord2fv = (target: number, v: Floats): void =>
  glMultiTexCoord2f(target, arrayGiven(v)[0], v[1]);
/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord2d = glMultiTexCoord2f;
/** glMultiTexCoord2d, from an array. */
export const glMultiTexCoord2dv = glMultiTexCoord2fv;
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord2i = (target: number, s: number, t: number): void =>
  multiTexCoord(target, trunc(s), trunc(t), 0, 1);
/** glMultiTexCoord2i, from an array. */
export const glMultiTexCoord2iv = (target: number, v: Floats): void =>
  glMultiTexCoord2i(target, arrayGiven(v)[0], v[1]);
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord2s = glMultiTexCoord2i;
/** glMultiTexCoord2s, from an array. */
export const glMultiTexCoord2sv = glMultiTexCoord2iv;
/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord3f = (target: number, s: number, t: number, r: number): void =>
  multiTexCoord(target, s, t, r, 1);
/** glMultiTexCoord3f, from an array. */
export const glMultiTexCoord3fv = (target: number, v: Floats): void =>
  glMultiTexCoord3f(target, arrayGiven(v)[0], v[1], v[2]);
/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord3d = glMultiTexCoord3f;
/** glMultiTexCoord3d, from an array. */
export const glMultiTexCoord3dv = glMultiTexCoord3fv;
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord3i = (target: number, s: number, t: number, r: number): void =>
  multiTexCoord(target, trunc(s), trunc(t), trunc(r), 1);
/** glMultiTexCoord3i, from an array. */
export const glMultiTexCoord3iv = (target: number, v: Floats): void =>
  glMultiTexCoord3i(target, arrayGiven(v)[0], v[1], v[2]);
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord3s = glMultiTexCoord3i;
/** glMultiTexCoord3s, from an array. */
export const glMultiTexCoord3sv = glMultiTexCoord3iv;
/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord4f = (target: number, s: number, t: number, r: number, q: number): void =>
  multiTexCoord(target, s, t, r, q);
/** glMultiTexCoord4f, from an array. */
export const glMultiTexCoord4fv = (target: number, v: Floats): void =>
  glMultiTexCoord4f(target, arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current texture coordinates of a unit. */
export const glMultiTexCoord4d = glMultiTexCoord4f;
/** glMultiTexCoord4d, from an array. */
export const glMultiTexCoord4dv = glMultiTexCoord4fv;
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord4i = (target: number, s: number, t: number, r: number, q: number): void =>
  multiTexCoord(target, trunc(s), trunc(t), trunc(r), trunc(q));
/** glMultiTexCoord4i, from an array. */
export const glMultiTexCoord4iv = (target: number, v: Floats): void =>
  glMultiTexCoord4i(target, arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current texture coordinates of a unit, from whole numbers. */
export const glMultiTexCoord4s = glMultiTexCoord4i;
/** glMultiTexCoord4s, from an array. */
export const glMultiTexCoord4sv = glMultiTexCoord4iv;
