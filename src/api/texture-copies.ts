import { GL_DEPTH_COMPONENT } from '../constants/index.js';
import { pixelCount, type Pixels } from '../pixels/formats.js';
import { BASE_FORMATS, COARSE_FORMATS } from '../pixels/internal-formats.js';
import { blankTexels } from '../pixels/texels.js';
import { keepsColors, transferPixels } from '../pixels/transfer.js';
import { firstDifference, sameData, type Vector } from '../util/numbers.js';
import type { TextureImage } from '../objects/texture.js';
import { command } from './support/command.js';
import { invalidEnum } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { imageSize, readFramebuffer, requireBufferFor } from './support/images.js';
import { checkForm, checkPart, generatesMipmaps, storeImage, storePart } from './support/texture-storage.js';
import { imagePlace, type ImagePlace, textureAt } from './support/texture-targets.js';

function kindFor(gl: GLContext, format: number): Pixels['kind'] {
  const kind = format === GL_DEPTH_COMPONENT ? 'depth' : 'color';
  requireBufferFor(gl, kind);
  return kind;
}

function copyInto(
  gl: GLContext,
  place: ImagePlace,
  image: TextureImage,
  offset: Vector,
  x: number,
  y: number,
  size: Vector,
): void {
  const kind = kindFor(gl, image.format);
  const texture = textureAt(gl, place);
  if (!pixelCount(size)) return;
  const needsCpu =
    kind === 'depth' ||
    image.border > 0 ||
    // WebGL could not read a face back from a cube map that lacks others.
    texture.faces.some((levels) => !sameData(levels[place.level]?.size, image.size)) ||
    COARSE_FORMATS.has(image.internalFormat) ||
    place.target.dimensions === 3 ||
    generatesMipmaps(texture, place) ||
    !keepsColors(gl.state);
  if (needsCpu)
    return storePart(gl, place, image, offset, transferPixels(readFramebuffer(gl, kind, x, y, size), gl.state));
  gl.flush('texture image');
  gl.backend.copyToTexture(texture, place.face, place.level, offset, gl.readBuffer, [x | 0, y | 0, size[0], size[1]]);
  image.stale = true;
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
  const form = checkForm(gl, place, internalFormat, lengths, border);
  if (!form) return;
  kindFor(gl, form.format);
  const old = textureAt(gl, place).faces[place.face][place.level];
  const image =
    old && firstDifference(form, old) === null ? old : storeImage(gl, place, form, blankTexels(form.format, form.size));
  copyInto(gl, place, image, [0, 0, 0], x, y, form.size);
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
  const { image, offset } = checkPart(gl, place, offsets, size);
  copyInto(gl, place, image, offset, x, y, size);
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
