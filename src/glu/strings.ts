import * as GL from '../index.js';
import * as GLU from './constants.js';

/** From OpenGL 3.0, but every GLU knows it. */
const INVALID_FRAMEBUFFER_OPERATION = 0x0506;
/** From the imaging subset. */
const TABLE_TOO_LARGE = 0x8031;

const ERRORS: Partial<Record<number, string>> = {
  [GL.GL_NO_ERROR]: 'no error',
  [GL.GL_INVALID_ENUM]: 'invalid enumerant',
  [GL.GL_INVALID_VALUE]: 'invalid value',
  [GL.GL_INVALID_OPERATION]: 'invalid operation',
  [GL.GL_STACK_OVERFLOW]: 'stack overflow',
  [GL.GL_STACK_UNDERFLOW]: 'stack underflow',
  [GL.GL_OUT_OF_MEMORY]: 'out of memory',
  [INVALID_FRAMEBUFFER_OPERATION]: 'invalid framebuffer operation',
  [TABLE_TOO_LARGE]: 'table too large',

  [GLU.GLU_INVALID_ENUM]: 'invalid enumerant',
  [GLU.GLU_INVALID_VALUE]: 'invalid value',
  [GLU.GLU_OUT_OF_MEMORY]: 'out of memory',
  [GLU.GLU_INCOMPATIBLE_GL_VERSION]: 'incompatible gl version',
  [GLU.GLU_INVALID_OPERATION]: 'invalid operation',

  [GLU.GLU_TESS_MISSING_BEGIN_POLYGON]: 'gluTessBeginPolygon is missing',
  [GLU.GLU_TESS_MISSING_BEGIN_CONTOUR]: 'gluTessBeginContour is missing',
  [GLU.GLU_TESS_MISSING_END_POLYGON]: 'gluTessEndPolygon is missing',
  [GLU.GLU_TESS_MISSING_END_CONTOUR]: 'gluTessEndContour is missing',
  [GLU.GLU_TESS_COORD_TOO_LARGE]: 'a coordinate is not within GLU_TESS_MAX_COORD',
  [GLU.GLU_TESS_NEED_COMBINE_CALLBACK]: 'edges cross, and no GLU_TESS_COMBINE callback wrote a vertex to outData[0]',

  [GLU.GLU_NURBS_ERROR1]: 'the order must be from 1 to 24',
  [GLU.GLU_NURBS_ERROR2]: 'there must be at least twice as many knots as the order',
  [GLU.GLU_NURBS_ERROR3]: 'the knots leave no range to draw',
  [GLU.GLU_NURBS_ERROR4]: 'a knot is less than the one before it',
  [GLU.GLU_NURBS_ERROR5]: 'a knot is repeated more times than the order',
  [GLU.GLU_NURBS_ERROR6]: 'gluEndCurve is missing',
  [GLU.GLU_NURBS_ERROR7]: 'gluBeginCurve is missing',
  [GLU.GLU_NURBS_ERROR8]: 'there is no map of vertices',
  [GLU.GLU_NURBS_ERROR9]: 'a piecewise linear curve can only trim',
  [GLU.GLU_NURBS_ERROR10]: 'the maps share no range of their parameters',
  [GLU.GLU_NURBS_ERROR11]: 'a trim needs exactly one map of the domain',
  [GLU.GLU_NURBS_ERROR12]: 'the surface ended inside a trim',
  [GLU.GLU_NURBS_ERROR13]: 'gluBeginSurface is missing',
  [GLU.GLU_NURBS_ERROR14]: 'a trim curve must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3',
  [GLU.GLU_NURBS_ERROR15]: 'a trim must be inside a surface',
  [GLU.GLU_NURBS_ERROR16]: 'gluEndTrim is missing',
  [GLU.GLU_NURBS_ERROR17]: 'gluBeginTrim is missing',
  [GLU.GLU_NURBS_ERROR18]: 'a trim has no curve',
  [GLU.GLU_NURBS_ERROR19]: 'a piecewise linear curve must be inside a trim',
  [GLU.GLU_NURBS_ERROR20]: 'a piecewise linear curve is used twice',
  [GLU.GLU_NURBS_ERROR21]: 'a piecewise linear curve was given where a NURBS curve belongs',
  [GLU.GLU_NURBS_ERROR22]: 'a trim type is used outside a trim, or another type inside one',
  [GLU.GLU_NURBS_ERROR23]: 'a NURBS curve is used twice',
  [GLU.GLU_NURBS_ERROR24]: 'a NURBS curve was given where a piecewise linear curve belongs',
  [GLU.GLU_NURBS_ERROR25]: 'a NURBS surface is used twice',
  [GLU.GLU_NURBS_ERROR26]: 'there is no such property',
  [GLU.GLU_NURBS_ERROR27]: 'gluEndSurface is missing',
  [GLU.GLU_NURBS_ERROR28]: 'trims overlap, or one runs the wrong way round',
  [GLU.GLU_NURBS_ERROR29]: 'trims cross',
  [GLU.GLU_NURBS_ERROR30]: 'this code is not in use',
  [GLU.GLU_NURBS_ERROR31]: 'the curves of a trim do not join into a loop',
  [GLU.GLU_NURBS_ERROR32]: 'a knot is not a finite number',
  [GLU.GLU_NURBS_ERROR33]: 'the count of points is negative',
  [GLU.GLU_NURBS_ERROR34]: 'a stride is negative',
  [GLU.GLU_NURBS_ERROR35]: 'there is no such type of map',
  [GLU.GLU_NURBS_ERROR36]: 'the control points are null',
  [GLU.GLU_NURBS_ERROR37]: 'a piecewise linear curve repeats a point',
};

const STRINGS: Partial<Record<number, string>> = {
  [GLU.GLU_VERSION]: '1.3',
  [GLU.GLU_EXTENSIONS]: 'GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ',
};

/** Describes a GL or GLU error code. Returns null for any other number. */
export function gluErrorString(error: number): string | null {
  return ERRORS[error] ?? null;
}

/** Returns `GLU_VERSION` or `GLU_EXTENSIONS`, and null for any other name. */
export function gluGetString(name: number): string | null {
  return STRINGS[name] ?? null;
}

/** Returns `GLU_TRUE` if `extName` is a whole word of `extString`, a list such as `glGetString(GL_EXTENSIONS)`. */
export function gluCheckExtension(extName: string | null, extString: string | null): number {
  return extName && extString?.split(' ').includes(extName) ? GLU.GLU_TRUE : GLU.GLU_FALSE;
}
