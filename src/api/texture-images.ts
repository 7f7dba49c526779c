import {
  checkForm,
  type ImageForm,
  type ImagePlace,
  ORIGIN,
  requireSameKind,
  type Texture,
  TEXTURE_TARGETS,
} from '../objects/texture.js';
import { pixelCount, type PixelFormat } from '../pixels/formats.js';
import { texelFormat } from '../pixels/internal-formats.js';
import { givesChannels, type ImageSource, isPicture } from '../pixels/pictures.js';
import { transferFor } from '../pixels/transfer.js';
import type { Vector } from '../util/numbers.js';
import { capturing } from './support/command.js';
import type { GLContext } from './support/gl-context.js';
import { captureImage, decoded, imageLayout, imageSize, type PixelSource, takingPicture } from './support/images.js';
import { imagePlace, textureAt } from './support/texture-targets.js';

/** Null leaves the image's texels at 0. */
type Source = PixelSource | null;

/** A proxy is a question, so a display list does not record it (OpenGL 1.5, 5.4). */
const PROXIES_AT_ONCE = { unrecordedFor: TEXTURE_TARGETS.map(({ proxy }) => proxy) };

interface NewImage {
  readonly place: ImagePlace;
  /** Null where a proxy's answer is no. */
  readonly form: ImageForm | null;
  readonly pixels: ImageSource | null;
}

interface NewPart {
  readonly place: ImagePlace;
  readonly offsets: Vector;
  readonly size: Vector;
  readonly format: PixelFormat;
  readonly pixels: ImageSource | null;
}

/** Puts a canvas or video in a level of some form with no read, if it can. Returns whether it did. */
function sendPicture(
  gl: GLContext,
  texture: Texture,
  { face, level }: ImagePlace,
  form: ImageForm,
  offset: Vector,
  pixels: ImageSource,
): boolean {
  const { textures } = gl.backend;
  const { size } = pixels.layout;
  if (!isPicture(pixels) || !pixels.moving || !pixelCount(size) || transferFor('color', gl.state, true)) return false;
  const { channels } = texelFormat(form.internalFormat, form.format).format;
  if (!givesChannels(pixels, channels) || !textures.canHold(texture, face, level, form)) return false;
  const copy = takingPicture(() => textures.sendPicture(pixels));
  if (!copy) return false;
  const image = texture.ensureImage(face, level, form);
  texture.writeInBackend(image, { offset, size }, textures, pixels, () => copy(image, offset));
  return true;
}

function captureNewImage(
  gl: GLContext,
  target: number,
  level: number,
  internalFormat: number,
  lengths: Vector,
  border: number,
  format: number,
  type: number,
  source: Source,
): NewImage {
  const place = imagePlace(gl, target, level, lengths.length, true);
  const form = checkForm(gl.limits, place, internalFormat, lengths, border);
  const layout = imageLayout(format, type, form?.size ?? [0, 0, 0], gl.state.unpack, lengths.length === 3);
  if (form) requireSameKind(layout.format, form.format);
  return { place, form, pixels: source && !place.proxy ? captureImage(gl, source, layout) : null };
}

function setImage(gl: GLContext, { place, form, pixels }: NewImage): void {
  const texture = textureAt(gl, place);
  const { face, level } = place;
  if (!form) return texture.removeImage(face, level);
  if (!place.proxy) gl.willChange(texture, 'texture image');
  if (!pixels) texture.setImage(face, level, form);
  else if (!sendPicture(gl, texture, place, form, ORIGIN, pixels))
    texture.setImage(face, level, form, decoded(gl, pixels), transferFor(pixels.layout.format.kind, gl.state, true));
}

function checkPart(gl: GLContext, { place, offsets, size, format }: NewPart): ReturnType<Texture['checkPart']> {
  const part = textureAt(gl, place).checkPart(place.face, place.level, offsets, size);
  requireSameKind(format, part.image.format);
  return part;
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
): NewPart {
  const place = imagePlace(gl, target, level, lengths.length, false);
  const [width, height = 1, depth = 1] = lengths;
  const layout = imageLayout(format, type, imageSize(width, height, depth), gl.state.unpack, lengths.length === 3);
  const part = { place, offsets, size: layout.size, format: layout.format, pixels: null };
  // Outside a list the texture is known now, and its errors come before any that the array may have.
  if (!gl.recorder) checkPart(gl, part);
  return pixelCount(layout.size) ? { ...part, pixels: captureImage(gl, source, layout) } : part;
}

function setPart(gl: GLContext, part: NewPart): void {
  const { place, pixels } = part;
  const { image, offset } = checkPart(gl, part);
  const { texture } = image;
  if (!pixels) return;
  gl.willChange(texture, 'texture image');
  if (!sendPicture(gl, texture, place, image, offset, pixels))
    texture.write(image, offset, decoded(gl, pixels), transferFor(part.format.kind, gl.state, true));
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
  ) => captureNewImage(gl, target, level, internalFormat, [width], border, format, type, pixels),
  setImage,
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
  ) => captureNewImage(gl, target, level, internalFormat, [width, height], border, format, type, pixels),
  setImage,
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
  ) => captureNewImage(gl, target, level, internalFormat, [width, height, depth], border, format, type, pixels),
  setImage,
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
  setPart,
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
  setPart,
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
  setPart,
);
