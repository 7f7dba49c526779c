import { pixelCount } from '../pixels/formats.js';
import { blankTexels, toTexels } from '../pixels/texels.js';
import { transferToColors } from '../pixels/transfer.js';
import type { Vector } from '../util/numbers.js';
import { newImage, TEXTURE_TARGETS } from '../objects/texture.js';
import { capturing } from './support/command.js';
import type { GLContext } from './support/gl-context.js';
import { imageLayout, imageSize, type PixelSource, readImage } from './support/images.js';
import { checkForm, checkPart, requireSameKind, storeImage, storePart } from './support/texture-storage.js';
import { imagePlace, textureAt } from './support/texture-targets.js';

/** Null leaves the image's texels at 0. */
type Source = PixelSource | null;

/** A proxy is a question, so a display list does not record it (OpenGL 1.5, 5.4). */
const PROXIES_AT_ONCE = { unrecordedFor: TEXTURE_TARGETS.map(({ proxy }) => proxy) };

function captureImage(
  gl: GLContext,
  target: number,
  level: number,
  internalFormat: number,
  lengths: Vector,
  border: number,
  format: number,
  type: number,
  source: Source,
): () => void {
  const place = imagePlace(gl, target, level, lengths.length, true);
  const form = checkForm(gl, place, internalFormat, lengths, border);
  const layout = imageLayout(format, type, form?.size ?? [0, 0, 0], gl.state.unpack, lengths.length === 3);
  if (form) requireSameKind(layout.format, form.format);
  if (place.proxy || !form) {
    const image = form
      ? newImage(form.format, form.size, form.border, new Uint8Array(0), form.internalFormat)
      : undefined;
    return () => textureAt(gl, place).setImage(0, place.level, image);
  }
  const pixels = source ? readImage(gl, source, layout) : null;
  const recorded = gl.recorder !== null;
  return () => {
    const texels = pixels ? toTexels(transferToColors(pixels, gl.state)) : blankTexels(form.format, form.size);
    storeImage(gl, place, form, recorded && texels === pixels?.values ? texels.slice() : texels);
  };
}

function capturePart(
  gl: GLContext,
  target: number,
  level: number,
  offsets: Vector,
  lengths: Vector,
  format: number,
  type: number,
  source: PixelSource,
): () => void {
  const place = imagePlace(gl, target, level, lengths.length, false);
  const [width, height = 1, depth = 1] = lengths;
  const layout = imageLayout(format, type, imageSize(width, height, depth), gl.state.unpack, lengths.length === 3);
  const check = (): ReturnType<typeof checkPart> => {
    const part = checkPart(gl, place, offsets, layout.size);
    requireSameKind(layout.format, part.image.format);
    return part;
  };
  // Outside a list the texture is known now, and its errors come before any that the array may have.
  if (!gl.recorder) check();
  const pixels = pixelCount(layout.size) ? readImage(gl, source, layout) : null;
  return () => {
    const { image, offset } = check();
    if (pixels) storePart(gl, place, image, offset, transferToColors(pixels, gl.state));
  };
}

/** Gives a level of the bound 1D texture an image. */
export const glTexImage1D = capturing(
  'glTexImage1D',
  (
    gl,
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    border: number,
    format: number,
    type: number,
    pixels: Source,
  ) => captureImage(gl, target, level, internalFormat, [width], border, format, type, pixels),
  PROXIES_AT_ONCE,
);

/** Gives a level of the bound 2D texture, or of a cube map's face, an image: an array, or an image, canvas or video. */
export const glTexImage2D = capturing(
  'glTexImage2D',
  (
    gl,
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: Source,
  ) => captureImage(gl, target, level, internalFormat, [width, height], border, format, type, pixels),
  PROXIES_AT_ONCE,
);

/** Gives a level of the bound 3D texture an image. */
export const glTexImage3D = capturing(
  'glTexImage3D',
  (
    gl,
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    format: number,
    type: number,
    pixels: Source,
  ) => captureImage(gl, target, level, internalFormat, [width, height, depth], border, format, type, pixels),
  PROXIES_AT_ONCE,
);

/** Replaces a part of a level of the bound 1D texture. */
export const glTexSubImage1D = capturing(
  'glTexSubImage1D',
  (
    gl,
    target: number,
    level: number,
    xoffset: number,
    width: number,
    format: number,
    type: number,
    pixels: PixelSource,
  ) => capturePart(gl, target, level, [xoffset, 0, 0], [width], format, type, pixels),
);

/** Replaces a part of a level of the bound 2D texture, or of a cube map's face. */
export const glTexSubImage2D = capturing(
  'glTexSubImage2D',
  (
    gl,
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: PixelSource,
  ) => capturePart(gl, target, level, [xoffset, yoffset, 0], [width, height], format, type, pixels),
);

/** Replaces a part of a level of the bound 3D texture. */
export const glTexSubImage3D = capturing(
  'glTexSubImage3D',
  (
    gl,
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    type: number,
    pixels: PixelSource,
  ) => capturePart(gl, target, level, [xoffset, yoffset, zoffset], [width, height, depth], format, type, pixels),
);
