// The current colour and colour index.
import { COLOR, COLOR_INDEX, SECONDARY_COLOR } from '../util/attributes.js';
import type { Floats } from '../util/memory.js';
import { fromByte, fromInt, fromShort, fromUbyte, fromUint, fromUshort } from '../util/numbers.js';
import { arrayGiven } from './support/values.js';
import { attribute } from './support/vertices.js';

const { trunc } = Math;

/** Sets the current colour. */
export const glColor3f = (red: number, green: number, blue: number): void => attribute(COLOR, red, green, blue, 1);
/** glColor3f, from an array. */
export const glColor3fv = (v: Floats): void => glColor3f(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current colour. */
export const glColor3d = glColor3f;
/** glColor3d, from an array. */
export const glColor3dv = glColor3fv;
/** Sets the current colour, with -128 to 127 standing for -1 to 1. */
export const glColor3b = (red: number, green: number, blue: number): void =>
  attribute(COLOR, fromByte(red), fromByte(green), fromByte(blue), 1);
/** glColor3b, from an array. */
export const glColor3bv = (v: Floats): void => glColor3b(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current colour, with -32768 to 32767 standing for -1 to 1. */
export const glColor3s = (red: number, green: number, blue: number): void =>
  attribute(COLOR, fromShort(red), fromShort(green), fromShort(blue), 1);
/** glColor3s, from an array. */
export const glColor3sv = (v: Floats): void => glColor3s(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current colour, with the range of an int standing for -1 to 1. */
export const glColor3i = (red: number, green: number, blue: number): void =>
  attribute(COLOR, fromInt(red), fromInt(green), fromInt(blue), 1);
/** glColor3i, from an array. */
export const glColor3iv = (v: Floats): void => glColor3i(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current colour, with 0 to 255 standing for 0 to 1. */
export const glColor3ub = (red: number, green: number, blue: number): void =>
  attribute(COLOR, fromUbyte(red), fromUbyte(green), fromUbyte(blue), 1);
/** glColor3ub, from an array. */
export const glColor3ubv = (v: Floats): void => glColor3ub(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current colour, with 0 to 65535 standing for 0 to 1. */
export const glColor3us = (red: number, green: number, blue: number): void =>
  attribute(COLOR, fromUshort(red), fromUshort(green), fromUshort(blue), 1);
/** glColor3us, from an array. */
export const glColor3usv = (v: Floats): void => glColor3us(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current colour, with the range of an unsigned int standing for 0 to 1. */
export const glColor3ui = (red: number, green: number, blue: number): void =>
  attribute(COLOR, fromUint(red), fromUint(green), fromUint(blue), 1);
/** glColor3ui, from an array. */
export const glColor3uiv = (v: Floats): void => glColor3ui(arrayGiven(v)[0], v[1], v[2]);
/** Sets the current colour. */
export const glColor4f = (red: number, green: number, blue: number, alpha: number): void =>
  attribute(COLOR, red, green, blue, alpha);
/** glColor4f, from an array. */
export const glColor4fv = (v: Floats): void => glColor4f(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current colour. */
export const glColor4d = glColor4f;
/** glColor4d, from an array. */
export const glColor4dv = glColor4fv;
/** Sets the current colour, with -128 to 127 standing for -1 to 1. */
export const glColor4b = (red: number, green: number, blue: number, alpha: number): void =>
  attribute(COLOR, fromByte(red), fromByte(green), fromByte(blue), fromByte(alpha));
/** glColor4b, from an array. */
export const glColor4bv = (v: Floats): void => glColor4b(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current colour, with -32768 to 32767 standing for -1 to 1. */
export const glColor4s = (red: number, green: number, blue: number, alpha: number): void =>
  attribute(COLOR, fromShort(red), fromShort(green), fromShort(blue), fromShort(alpha));
/** glColor4s, from an array. */
export const glColor4sv = (v: Floats): void => glColor4s(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current colour, with the range of an int standing for -1 to 1. */
export const glColor4i = (red: number, green: number, blue: number, alpha: number): void =>
  attribute(COLOR, fromInt(red), fromInt(green), fromInt(blue), fromInt(alpha));
/** glColor4i, from an array. */
export const glColor4iv = (v: Floats): void => glColor4i(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current colour, with 0 to 255 standing for 0 to 1. */
export const glColor4ub = (red: number, green: number, blue: number, alpha: number): void =>
  attribute(COLOR, fromUbyte(red), fromUbyte(green), fromUbyte(blue), fromUbyte(alpha));
/** glColor4ub, from an array. */
export const glColor4ubv = (v: Floats): void => glColor4ub(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current colour, with 0 to 65535 standing for 0 to 1. */
export const glColor4us = (red: number, green: number, blue: number, alpha: number): void =>
  attribute(COLOR, fromUshort(red), fromUshort(green), fromUshort(blue), fromUshort(alpha));
/** glColor4us, from an array. */
export const glColor4usv = (v: Floats): void => glColor4us(arrayGiven(v)[0], v[1], v[2], v[3]);
/** Sets the current colour, with the range of an unsigned int standing for 0 to 1. */
export const glColor4ui = (red: number, green: number, blue: number, alpha: number): void =>
  attribute(COLOR, fromUint(red), fromUint(green), fromUint(blue), fromUint(alpha));
/** glColor4ui, from an array. */
export const glColor4uiv = (v: Floats): void => glColor4ui(arrayGiven(v)[0], v[1], v[2], v[3]);

/** Sets the colour that GL_COLOR_SUM adds after texturing. */
export const glSecondaryColor3f = (red: number, green: number, blue: number): void =>
  attribute(SECONDARY_COLOR, red, green, blue, 1);
/** glSecondaryColor3f, from an array. */
export const glSecondaryColor3fv = (v: Floats): void => glSecondaryColor3f(arrayGiven(v)[0], v[1], v[2]);
/** Sets the colour that GL_COLOR_SUM adds after texturing. */
export const glSecondaryColor3d = glSecondaryColor3f;
/** glSecondaryColor3d, from an array. */
export const glSecondaryColor3dv = glSecondaryColor3fv;
/** Sets the colour that GL_COLOR_SUM adds after texturing, with -128 to 127 standing for -1 to 1. */
export const glSecondaryColor3b = (red: number, green: number, blue: number): void =>
  attribute(SECONDARY_COLOR, fromByte(red), fromByte(green), fromByte(blue), 1);
/** glSecondaryColor3b, from an array. */
export const glSecondaryColor3bv = (v: Floats): void => glSecondaryColor3b(arrayGiven(v)[0], v[1], v[2]);
/** Sets the colour that GL_COLOR_SUM adds after texturing, with -32768 to 32767 standing for -1 to 1. */
export const glSecondaryColor3s = (red: number, green: number, blue: number): void =>
  attribute(SECONDARY_COLOR, fromShort(red), fromShort(green), fromShort(blue), 1);
/** glSecondaryColor3s, from an array. */
export const glSecondaryColor3sv = (v: Floats): void => glSecondaryColor3s(arrayGiven(v)[0], v[1], v[2]);
/** Sets the colour that GL_COLOR_SUM adds after texturing, with the range of an int standing for -1 to 1. */
export const glSecondaryColor3i = (red: number, green: number, blue: number): void =>
  attribute(SECONDARY_COLOR, fromInt(red), fromInt(green), fromInt(blue), 1);
/** glSecondaryColor3i, from an array. */
export const glSecondaryColor3iv = (v: Floats): void => glSecondaryColor3i(arrayGiven(v)[0], v[1], v[2]);
/** Sets the colour that GL_COLOR_SUM adds after texturing, with 0 to 255 standing for 0 to 1. */
export const glSecondaryColor3ub = (red: number, green: number, blue: number): void =>
  attribute(SECONDARY_COLOR, fromUbyte(red), fromUbyte(green), fromUbyte(blue), 1);
/** glSecondaryColor3ub, from an array. */
export const glSecondaryColor3ubv = (v: Floats): void => glSecondaryColor3ub(arrayGiven(v)[0], v[1], v[2]);
/** Sets the colour that GL_COLOR_SUM adds after texturing, with 0 to 65535 standing for 0 to 1. */
export const glSecondaryColor3us = (red: number, green: number, blue: number): void =>
  attribute(SECONDARY_COLOR, fromUshort(red), fromUshort(green), fromUshort(blue), 1);
/** glSecondaryColor3us, from an array. */
export const glSecondaryColor3usv = (v: Floats): void => glSecondaryColor3us(arrayGiven(v)[0], v[1], v[2]);
/** Sets the colour that GL_COLOR_SUM adds after texturing, with the range of an unsigned int standing for 0 to 1. */
export const glSecondaryColor3ui = (red: number, green: number, blue: number): void =>
  attribute(SECONDARY_COLOR, fromUint(red), fromUint(green), fromUint(blue), 1);
/** glSecondaryColor3ui, from an array. */
export const glSecondaryColor3uiv = (v: Floats): void => glSecondaryColor3ui(arrayGiven(v)[0], v[1], v[2]);

/** Sets the current colour index. */
export const glIndexf = (c: number): void => attribute(COLOR_INDEX, c, 0, 0, 1);
/** glIndexf, from an array. */
export const glIndexfv = (v: Floats): void => glIndexf(arrayGiven(v)[0]);
/** Sets the current colour index. */
export const glIndexd = glIndexf;
/** glIndexd, from an array. */
export const glIndexdv = glIndexfv;
/** Sets the current colour index, from whole numbers. */
export const glIndexi = (c: number): void => attribute(COLOR_INDEX, trunc(c), 0, 0, 1);
/** glIndexi, from an array. */
export const glIndexiv = (v: Floats): void => glIndexi(arrayGiven(v)[0]);
/** Sets the current colour index, from whole numbers. */
export const glIndexs = glIndexi;
/** glIndexs, from an array. */
export const glIndexsv = glIndexiv;
/** Sets the current colour index, from whole numbers. */
export const glIndexub = glIndexi;
/** glIndexub, from an array. */
export const glIndexubv = glIndexiv;
