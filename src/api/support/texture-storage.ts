// Checks and stores the images of textures, wherever their pixels come from (OpenGL 1.5, 3.8.1 and 3.8.2).
import { GL_DEPTH_COMPONENT, GL_TEXTURE_CUBE_MAP } from '../../constants/index.js';
import { pixelCount, type PixelFormat, type Pixels } from '../../pixels/formats.js';
import { BASE_FORMATS, storedInternalFormat } from '../../pixels/internal-formats.js';
import { coarsened, copyBox, reduceImage, toTexels } from '../../pixels/texels.js';
import { MAX_IMAGE_PIXELS } from '../../util/limits.js';
import type { Vector } from '../../util/numbers.js';
import { newImage, type Texture, type TextureImage } from '../../objects/texture.js';
import { enumName, invalidEnum, invalidOperation, invalidValue, within } from './errors.js';
import type { GLContext } from './gl-context.js';
import { type ImagePlace, textureAt } from './texture-targets.js';

/** An image's shape and format. */
export type ImageForm = Pick<TextureImage, 'size' | 'border' | 'internalFormat' | 'format'>;

/** Checks the form of a new image. It is null for a size that cannot be had, which for a proxy is an answer and not an error. */
export function checkForm(
  { limits }: GLContext,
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

/** The image that a part is to be replaced in, and where the part starts among its texels. */
export function checkPart(
  gl: GLContext,
  place: ImagePlace,
  offsets: Vector,
  size: Vector,
): { image: TextureImage; offset: Vector } {
  const texture = textureAt(gl, place);
  const image = texture.faces[place.face][place.level];
  if (!image) throw invalidOperation(`level ${place.level} has no image to change; give it one with glTexImage first`);
  const offset = texture.borders(image.border).map((border, axis) => {
    const start = Math.trunc(offsets[axis]) + border;
    if (start >= 0 && start + size[axis] <= image.size[axis]) return start;
    throw invalidValue(
      `${size[axis]} texels from ${'xyz'[axis]}offset ${offsets[axis]} do not fit in an image ${image.size[axis]} across`,
    );
  });
  return { image, offset };
}

/** Whether a change at a place makes the levels below it anew. */
export function generatesMipmaps({ parameters }: Texture, { level }: ImagePlace): boolean {
  return parameters.generateMipmap && level === parameters.baseLevel;
}

function generateMipmaps(texture: Texture, place: ImagePlace, base: TextureImage): void {
  if (!generatesMipmaps(texture, place) || texture.innerSize(base).includes(0)) return;
  for (let step = 1, image = base; step < texture.chainLength(base); step++) {
    image = reduceImage(image, texture.borders(base.border));
    texture.setImage(place.face, place.level + step, image);
  }
}

/** Gives a place a new image, which then owns the texels. */
export function storeImage(
  gl: GLContext,
  place: ImagePlace,
  form: ImageForm,
  texels: TextureImage['texels'],
): TextureImage {
  const texture = textureAt(gl, place);
  const image = newImage(
    form.format,
    form.size,
    form.border,
    coarsened(texels, form.internalFormat),
    form.internalFormat,
  );
  gl.willChange(texture, 'texture image');
  texture.setImage(place.face, place.level, image);
  generateMipmaps(texture, place, image);
  return image;
}

/** Replaces a part of an image with pixels that have been through the transfer stage. */
export function storePart(gl: GLContext, place: ImagePlace, image: TextureImage, offset: Vector, pixels: Pixels): void {
  const texture = textureAt(gl, place);
  const { size } = pixels;
  if (!pixelCount(size)) return;
  gl.willChange(texture, 'texture image');
  gl.backend.readBackTexture(texture, place.face, place.level);
  copyBox(
    { values: image.texels, size: image.size, offset },
    { values: coarsened(toTexels(pixels), image.internalFormat), size, offset: [0, 0, 0] },
    size,
  );
  texture.touch(image, { offset, size });
  generateMipmaps(texture, place, image);
}
