// The sizes and formats that a texture's images may have (OpenGL 1.5, 3.8.1 and 3.8.2).
import { GL_DEPTH_COMPONENT, GL_TEXTURE_CUBE_MAP } from '../../constants/index.js';
import { pixelCount, type PixelFormat } from '../../pixels/formats.js';
import { BASE_FORMATS, storedInternalFormat } from '../../pixels/internal-formats.js';
import { enumName, invalidEnum, invalidOperation, invalidValue, within } from '../../util/errors.js';
import { type DeviceLimits, MAX_IMAGE_PIXELS } from '../../util/limits.js';
import { range, sameData, type Vector } from '../../util/numbers.js';
import type { TextureTarget } from './targets.js';

/** An image's shape and format. */
export interface ImageForm {
  /** Width, height and depth, with the border. */
  readonly size: Vector;
  readonly border: number;
  readonly internalFormat: number;
  /** The base internal format. */
  readonly format: number;
}

/** One level of one face of a target, or of its proxy. */
export interface ImagePlace {
  readonly target: TextureTarget;
  readonly face: number;
  readonly level: number;
  readonly proxy: boolean;
}

/** The form of a flat image of a base format. */
export function plainForm(format: number, width: number, height: number): ImageForm {
  return { size: [width, height, 1], border: 0, internalFormat: format, format };
}

export function sameForm(a: ImageForm | undefined, b: ImageForm): boolean {
  return a?.internalFormat === b.internalFormat && a.border === b.border && sameData(a.size, b.size);
}

/** A border's width along each axis: it lies only along those that the target has. */
export function bordersOf({ dimensions }: TextureTarget, { border }: ImageForm): Vector {
  return range(3).map((axis) => (axis < dimensions ? border : 0));
}

/** An image's size without its border. */
export function innerSize(target: TextureTarget, form: ImageForm): Vector {
  return bordersOf(target, form).map((width, axis) => form.size[axis] - 2 * width);
}

/** The form of the mipmap level `steps` below one. */
export function reducedForm(target: TextureTarget, form: ImageForm, steps: number): ImageForm {
  const { border, internalFormat, format } = form;
  const size = bordersOf(target, form).map(
    (width, axis) => Math.max(1, (form.size[axis] - 2 * width) >> steps) + 2 * width,
  );
  return { size, border, internalFormat, format };
}

/** Checks the form of a new image. It is null for a size that cannot be had, which for a proxy is an answer and not an error. */
export function checkForm(
  limits: DeviceLimits,
  { target, level, proxy }: ImagePlace,
  internalFormat: number,
  lengths: Vector,
  border: number,
): ImageForm | null {
  const format = BASE_FORMATS.get(internalFormat);
  if (format === undefined) throw invalidValue(`internalFormat cannot be ${enumName(internalFormat)}`);
  if (border !== 0 && border !== 1) throw invalidValue(`border must be 0 or 1, got ${border}`);
  const size = ['width', 'height', 'depth'].map((what, axis) =>
    axis < target.dimensions ? within(what, Math.trunc(lengths[axis]), 2 * border, Infinity) : 1,
  );
  const cube = target.name === GL_TEXTURE_CUBE_MAP;
  if (cube && size[0] !== size[1]) {
    if (proxy) return null;
    throw invalidValue(`a cube map's faces must be square, got ${size[0]} by ${size[1]}`);
  }
  if (format === GL_DEPTH_COMPONENT && (cube || target.dimensions === 3))
    throw invalidOperation('only 1D and 2D textures can hold depths');
  const largest = limits[target.limit] >> level;
  // With a border, an image and its mipmaps must fit end to end in one 2D texture.
  const mostPixels = border ? limits.textureSize ** 2 / 2 : MAX_IMAGE_PIXELS;
  if (size.every((length) => length - 2 * border <= largest) && pixelCount(size) <= mostPixels) {
    return { size, border, format, internalFormat: storedInternalFormat(internalFormat, format) };
  }
  if (proxy) return null;
  throw invalidValue(
    `level ${level} may be ${largest} texels each way and ${mostPixels} in all, and this is ${size.slice(0, target.dimensions).join(' by ')}`,
  );
}

/** Throws unless pixels of a kind can go into, or come out of, a texture of some format. */
export function requireSameKind({ kind, name }: PixelFormat, textureFormat: number): void {
  if (kind === 'stencil') throw invalidEnum('format', name);
  if ((kind === 'depth') !== (textureFormat === GL_DEPTH_COMPONENT))
    throw invalidOperation(`format ${enumName(name)} does not go with a texture of ${enumName(textureFormat)}`);
}
