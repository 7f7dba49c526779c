// The current normal.
import { NORMAL } from '../util/attributes.js';
import type { Floats } from '../util/memory.js';
import { fromByte, fromInt, fromShort } from '../util/numbers.js';
import { arrayGiven } from './support/values.js';
import { attribute } from './support/vertices.js';

/** Sets the current normal. */
export const glNormal3f = (x: number, y: number, z: number): void => attribute(NORMAL, x, y, z, 1);
/** glNormal3f, from an array. */
export const glNormal3fv = (v: Floats): void => glNormal3f(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current normal. */
export const glNormal3d = glNormal3f;
/** glNormal3d, from an array. */
export const glNormal3dv = glNormal3fv;
/** Sets the current normal, with -128 to 127 standing for -1 to 1. */
export const glNormal3b = (x: number, y: number, z: number): void =>
  attribute(NORMAL, fromByte(x), fromByte(y), fromByte(z), 1);
/** glNormal3b, from an array. */
export const glNormal3bv = (v: Floats): void => glNormal3b(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current normal, with -32768 to 32767 standing for -1 to 1. */
export const glNormal3s = (x: number, y: number, z: number): void =>
  attribute(NORMAL, fromShort(x), fromShort(y), fromShort(z), 1);
/** glNormal3s, from an array. */
export const glNormal3sv = (v: Floats): void => glNormal3s(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current normal, with the range of an int standing for -1 to 1. */
export const glNormal3i = (x: number, y: number, z: number): void =>
  attribute(NORMAL, fromInt(x), fromInt(y), fromInt(z), 1);
/** glNormal3i, from an array. */
export const glNormal3iv = (v: Floats): void => glNormal3i(arrayGiven(v)[0], v[1], v[2]);
