import * as GL from '../../index.js';
import { GLU_INVALID_VALUE } from '../constants.js';
import { badEnum, Fault, logFault } from '../errors.js';
import { layoutOf, type Layout } from './layout.js';
import { StoredImage, type Pixels } from './memory.js';
import { type Image, product, resample, rowCount } from './resample.js';
import { sizeFault } from './scale.js';
import { getInteger, getStore, setUnpackStore, TIGHT } from './store.js';

/** The level that the program's image is, and the first and last to load. */
type Levels = [level: number, base: number, max: number];

/** The size that C's GLU picks: the power of two below, or from half as much again, the one above. */
function nearestPowerOfTwo(side: number): number {
  const below = 2 ** (31 - Math.clz32(side));
  return side >= 1.5 * below ? 2 * below : below;
}

function halve(size: number[]): number[] {
  return size.map((side) => Math.max(side >> 1, 1));
}

function largestSide(target: number, dimensions: number): number {
  if (dimensions === 3) return getInteger(GL.GL_MAX_3D_TEXTURE_SIZE);
  const cube = target >= GL.GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL.GL_PROXY_TEXTURE_CUBE_MAP;
  return getInteger(cube ? GL.GL_MAX_CUBE_MAP_TEXTURE_SIZE : GL.GL_MAX_TEXTURE_SIZE);
}

function levelsFault(size: number[], [level, base, max]: Levels): Fault | undefined {
  if (size.some((side) => side !== nearestPowerOfTwo(side))) {
    return new Fault(GLU_INVALID_VALUE, `each side must be a power of two, got ${size.join(' by ')}`);
  }
  const last = level + Math.log2(Math.max(...size));
  if (base >= 0 && base >= level && max >= base && max <= last) return undefined;
  return new Fault(GLU_INVALID_VALUE, `needs level <= base <= max <= ${last}, got ${level}, ${base}, ${max}`);
}

/** An image that also writes each row that is asked for into `pixels`, with nothing between them. */
function stored(call: string, image: Image, layout: Layout): Image & { pixels: ArrayBufferView } {
  const pixels = new layout.element.Array(product(image.size) * (layout.fields ? 1 : image.components));
  const target = new StoredImage(call, 'data', pixels, image.size, layout, TIGHT);
  const row: Image['row'] = (y) => {
    const values = image.row(y);
    target.writeRow(y, values);
    return values;
  };
  return { ...image, row, pixels };
}

function build(
  call: string,
  target: number,
  internalFormat: number,
  givenSize: number[],
  format: number,
  type: number,
  data: Pixels,
  levels?: Levels,
): number {
  const sizeIn = givenSize.map(Math.trunc);
  const layout = format === GL.GL_STENCIL_INDEX ? badEnum(format, 'a format of textures') : layoutOf(format, type);
  if (layout instanceof Fault) return logFault(call, layout);
  const fault = sizeFault(sizeIn, 1) ?? (levels && levelsFault(sizeIn, levels));
  if (fault) return logFault(call, fault);

  let size = sizeIn.map(nearestPowerOfTwo);
  const limit = levels ? Infinity : largestSide(target, size.length);
  // A lost context may answer 0.
  while (Math.max(...size) > Math.max(limit, 1)) size = halve(size);
  const [first, base, max] = levels ?? [0, 0, Math.log2(Math.max(...size))];

  const store = getStore('unpack');
  const given = new StoredImage(call, 'data', data, sizeIn, layout, store).read();
  const load = (level: number, [width, height, depth]: number[], pixelType: number, pixels: Pixels): void => {
    if (size.length === 1) GL.glTexImage1D(target, level, internalFormat, width, 0, format, pixelType, pixels);
    else if (size.length === 2)
      GL.glTexImage2D(target, level, internalFormat, width, height, 0, format, pixelType, pixels);
    else GL.glTexImage3D(target, level, internalFormat, width, height, depth, 0, format, pixelType, pixels);
  };
  // C's GLU enlarges a 2D image without blending, and the others with.
  let image = resample(given, size, size.length !== 2);
  const asGiven = image === given && base === first && !layout.bitmap;
  if (asGiven) load(first, size, type, data);

  // The indices of a bitmap are loaded as bytes.
  const [layoutOut, typeOut] = layout.bitmap ? [{ ...layout, bitmap: false }, GL.GL_UNSIGNED_BYTE] : [layout, type];
  const made = [];
  for (let level = first; level <= max; level++) {
    if (level > first) image = resample(image, halve(image.size), false);
    if (level < base || (level === first && asGiven)) continue;
    const storing = stored(call, image, layoutOut);
    made.push({ level, ...storing });
    image = storing;
  }
  // The last level's rows draw every row of the others through, once.
  for (let y = 0; y < rowCount(image); y++) image.row(y);
  setUnpackStore(TIGHT);
  try {
    for (const { level, size, pixels } of made) load(level, size, typeOut, pixels);
  } finally {
    setUnpackStore(store);
  }
  return 0;
}

/** Scales an image to powers of two, and loads every level of a 1D texture. Returns 0, or an error code. */
export function gluBuild1DMipmaps(
  target: number,
  internalFormat: number,
  width: number,
  format: number,
  type: number,
  data: Pixels,
): number {
  return build('gluBuild1DMipmaps', target, internalFormat, [width], format, type, data);
}

/** Loads levels `base` to `max` of a 1D texture from the image of level `level`. Returns 0, or an error code. */
export function gluBuild1DMipmapLevels(
  target: number,
  internalFormat: number,
  width: number,
  format: number,
  type: number,
  level: number,
  base: number,
  max: number,
  data: Pixels,
): number {
  return build('gluBuild1DMipmapLevels', target, internalFormat, [width], format, type, data, [level, base, max]);
}

/** Scales an image to powers of two, and loads every level of a 2D texture. Returns 0, or an error code. */
export function gluBuild2DMipmaps(
  target: number,
  internalFormat: number,
  width: number,
  height: number,
  format: number,
  type: number,
  data: Pixels,
): number {
  return build('gluBuild2DMipmaps', target, internalFormat, [width, height], format, type, data);
}

/** Loads levels `base` to `max` of a 2D texture from the image of level `level`. Returns 0, or an error code. */
export function gluBuild2DMipmapLevels(
  target: number,
  internalFormat: number,
  width: number,
  height: number,
  format: number,
  type: number,
  level: number,
  base: number,
  max: number,
  data: Pixels,
): number {
  return build('gluBuild2DMipmapLevels', target, internalFormat, [width, height], format, type, data, [
    level,
    base,
    max,
  ]);
}

/** Scales an image to powers of two, and loads every level of a 3D texture. Returns 0, or an error code. */
export function gluBuild3DMipmaps(
  target: number,
  internalFormat: number,
  width: number,
  height: number,
  depth: number,
  format: number,
  type: number,
  data: Pixels,
): number {
  return build('gluBuild3DMipmaps', target, internalFormat, [width, height, depth], format, type, data);
}

/** Loads levels `base` to `max` of a 3D texture from the image of level `level`. Returns 0, or an error code. */
export function gluBuild3DMipmapLevels(
  target: number,
  internalFormat: number,
  width: number,
  height: number,
  depth: number,
  format: number,
  type: number,
  level: number,
  base: number,
  max: number,
  data: Pixels,
): number {
  return build('gluBuild3DMipmapLevels', target, internalFormat, [width, height, depth], format, type, data, [
    level,
    base,
    max,
  ]);
}
