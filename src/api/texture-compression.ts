// OpenGL defines no compressed format of its own, and lets an implementation have none (OpenGL 1.5, 3.8.3). gl1x has
// none: GL_NUM_COMPRESSED_TEXTURE_FORMATS is 0, and glTexImage stores the generic GL_COMPRESSED_… formats uncompressed.
import { GL_INVALID_ENUM } from '../constants/index.js';
import type { Pointer } from '../util/memory.js';
import { command, immediate } from './support/command.js';
import { enumName, GLError, invalidOperation } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { imagePlace } from './support/texture-targets.js';

function refuse(
  gl: GLContext,
  dimensions: number,
  target: number,
  level: number,
  format: number,
  allowProxy: boolean,
): never {
  imagePlace(gl, target, level, dimensions, allowProxy);
  throw new GLError(
    GL_INVALID_ENUM,
    `${enumName(format)} is not one of GL_COMPRESSED_TEXTURE_FORMATS, of which gl1x has none`,
  );
}

/** Would set a compressed 1D image. There is no compressed format, so it gives GL_INVALID_ENUM. */
export const glCompressedTexImage1D = command(
  'glCompressedTexImage1D',
  (
    gl,
    target: number,
    level: number,
    internalFormat: number,
    _width: number,
    _border: number,
    _imageSize: number,
    _data: Pointer | null,
  ) => refuse(gl, 1, target, level, internalFormat, true),
);

/** Would set a compressed 2D image. There is no compressed format, so it gives GL_INVALID_ENUM. */
export const glCompressedTexImage2D = command(
  'glCompressedTexImage2D',
  (
    gl,
    target: number,
    level: number,
    internalFormat: number,
    _width: number,
    _height: number,
    _border: number,
    _imageSize: number,
    _data: Pointer | null,
  ) => refuse(gl, 2, target, level, internalFormat, true),
);

/** Would set a compressed 3D image. There is no compressed format, so it gives GL_INVALID_ENUM. */
export const glCompressedTexImage3D = command(
  'glCompressedTexImage3D',
  (
    gl,
    target: number,
    level: number,
    internalFormat: number,
    _width: number,
    _height: number,
    _depth: number,
    _border: number,
    _imageSize: number,
    _data: Pointer | null,
  ) => refuse(gl, 3, target, level, internalFormat, true),
);

/** Would replace a part of a compressed 1D image. There is no compressed format, so it gives GL_INVALID_ENUM. */
export const glCompressedTexSubImage1D = command(
  'glCompressedTexSubImage1D',
  (
    gl,
    target: number,
    level: number,
    _xoffset: number,
    _width: number,
    format: number,
    _imageSize: number,
    _data: Pointer | null,
  ) => refuse(gl, 1, target, level, format, false),
);

/** Would replace a part of a compressed 2D image. There is no compressed format, so it gives GL_INVALID_ENUM. */
export const glCompressedTexSubImage2D = command(
  'glCompressedTexSubImage2D',
  (
    gl,
    target: number,
    level: number,
    _xoffset: number,
    _yoffset: number,
    _width: number,
    _height: number,
    format: number,
    _imageSize: number,
    _data: Pointer | null,
  ) => refuse(gl, 2, target, level, format, false),
);

/** Would replace a part of a compressed 3D image. There is no compressed format, so it gives GL_INVALID_ENUM. */
export const glCompressedTexSubImage3D = command(
  'glCompressedTexSubImage3D',
  (
    gl,
    target: number,
    level: number,
    _xoffset: number,
    _yoffset: number,
    _zoffset: number,
    _width: number,
    _height: number,
    _depth: number,
    format: number,
    _imageSize: number,
    _data: Pointer | null,
  ) => refuse(gl, 3, target, level, format, false),
);

/** Would read a compressed image. No image is compressed, so it gives GL_INVALID_OPERATION. */
export const glGetCompressedTexImage = immediate(
  'glGetCompressedTexImage',
  (gl, target: number, level: number, _img: Pointer) => {
    imagePlace(gl, target, level, null, false);
    throw invalidOperation('the image is not compressed');
  },
);
