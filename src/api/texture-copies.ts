import { GL_DEPTH_COMPONENT } from '../constants/index.js';
import { checkForm, ORIGIN, type TextureImage } from '../objects/texture.js';
import { pixelCount, type Pixels } from '../pixels/formats.js';
import { BASE_FORMATS } from '../pixels/internal-formats.js';
import { transferFor } from '../pixels/transfer.js';
import { invalidEnum } from '../util/errors.js';
import type { Vector } from '../util/numbers.js';
import { command } from './support/command.js';
import type { GLContext } from './support/gl-context.js';
import { imageSize, readFramebuffer, requireBufferFor } from './support/images.js';
import { imagePlace, textureAt } from './support/texture-targets.js';

function kindFor(gl: GLContext, format: number): Pixels['kind'] {
  const kind = format === GL_DEPTH_COMPONENT ? 'depth' : 'color';
  requireBufferFor(gl, kind);
  return kind;
}

function copyInto(gl: GLContext, image: TextureImage, offset: Vector, x: number, y: number, size: Vector): void {
  const { backend } = gl;
  const { texture, face, level } = image;
  const kind = kindFor(gl, image.format);
  if (!pixelCount(size)) return;
  gl.flush('texture image');
  const transfer = transferFor(kind, gl.state, true);
  if (transfer || !backend.textures.canHold(texture, face, level, image))
    return texture.write(image, offset, readFramebuffer(gl, kind, x, y, size), transfer);
  texture.writeInBackend(image, { offset, size }, backend.textures, null, () =>
    backend.copyToTexture(image, offset, gl.readBuffer, [x | 0, y | 0, size[0], size[1]]),
  );
}

function copyImage(
  gl: GLContext,
  target: number,
  level: number,
  internalFormat: number,
  x: number,
  y: number,
  lengths: Vector,
  border: number,
): void {
  const place = imagePlace(gl, target, level, lengths.length, false);
  // Unlike glTexImage, these commands take no count of components for a format (OpenGL 1.5, 3.8.2).
  if (internalFormat <= 4 || !BASE_FORMATS.has(internalFormat)) throw invalidEnum('internalFormat', internalFormat);
  const form = checkForm(gl.limits, place, internalFormat, lengths, border);
  if (!form) return;
  kindFor(gl, form.format);
  const texture = textureAt(gl, place);
  gl.willChange(texture, 'texture image');
  copyInto(gl, texture.ensureImage(place.face, place.level, form), ORIGIN, x, y, form.size);
}

function copyPart(
  gl: GLContext,
  dimensions: number,
  target: number,
  level: number,
  offsets: Vector,
  x: number,
  y: number,
  size: Vector,
): void {
  const place = imagePlace(gl, target, level, dimensions, false);
  const { image, offset } = textureAt(gl, place).checkPart(place.face, place.level, offsets, size);
  gl.willChange(image.texture, 'texture image');
  copyInto(gl, image, offset, x, y, size);
}

/** Gives a level of the bound 1D texture a row of the framebuffer. */
export const glCopyTexImage1D = command(
  'glCopyTexImage1D',
  (gl, target: number, level: number, internalFormat: number, x: number, y: number, width: number, border: number) =>
    copyImage(gl, target, level, internalFormat, x, y, [width], border),
);

/** Gives a level of the bound 2D texture, or of a cube map's face, a rectangle of the framebuffer. */
export const glCopyTexImage2D = command(
  'glCopyTexImage2D',
  (
    gl,
    target: number,
    level: number,
    internalFormat: number,
    x: number,
    y: number,
    width: number,
    height: number,
    border: number,
  ) => copyImage(gl, target, level, internalFormat, x, y, [width, height], border),
);

/** Replaces a part of a level of the bound 1D texture with a row of the framebuffer. */
export const glCopyTexSubImage1D = command(
  'glCopyTexSubImage1D',
  (gl, target: number, level: number, xoffset: number, x: number, y: number, width: number) =>
    copyPart(gl, 1, target, level, [xoffset, 0, 0], x, y, imageSize(width, 1)),
);

/** Replaces a part of a level of the bound 2D texture, or of a cube map's face, with a rectangle of the framebuffer. */
export const glCopyTexSubImage2D = command(
  'glCopyTexSubImage2D',
  (
    gl,
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ) => copyPart(gl, 2, target, level, [xoffset, yoffset, 0], x, y, imageSize(width, height)),
);

/** Replaces a part of one slice of the bound 3D texture with a rectangle of the framebuffer. */
export const glCopyTexSubImage3D = command(
  'glCopyTexSubImage3D',
  (
    gl,
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ) => copyPart(gl, 3, target, level, [xoffset, yoffset, zoffset], x, y, imageSize(width, height)),
);
