// A texture's internal formats (OpenGL 1.5, tables 3.15 to 3.17).
import * as C from '../constants/index.js';
import type { Vector } from '../util/numbers.js';
import { type PixelFormat, type PixelType, typeNamed } from './formats.js';

/** Each row is a base format, and then the others that have its components. */
const INTERNAL_FORMATS = [
  [C.GL_ALPHA, C.GL_ALPHA4, C.GL_ALPHA8, C.GL_ALPHA12, C.GL_ALPHA16, C.GL_COMPRESSED_ALPHA],
  [C.GL_LUMINANCE, 1, C.GL_LUMINANCE4, C.GL_LUMINANCE8, C.GL_LUMINANCE12, C.GL_LUMINANCE16, C.GL_COMPRESSED_LUMINANCE],
  [
    C.GL_LUMINANCE_ALPHA,
    2,
    C.GL_LUMINANCE4_ALPHA4,
    C.GL_LUMINANCE6_ALPHA2,
    C.GL_LUMINANCE8_ALPHA8,
    C.GL_LUMINANCE12_ALPHA4,
    C.GL_LUMINANCE12_ALPHA12,
    C.GL_LUMINANCE16_ALPHA16,
    C.GL_COMPRESSED_LUMINANCE_ALPHA,
  ],
  [C.GL_INTENSITY, C.GL_INTENSITY4, C.GL_INTENSITY8, C.GL_INTENSITY12, C.GL_INTENSITY16, C.GL_COMPRESSED_INTENSITY],
  [
    C.GL_RGB,
    3,
    C.GL_R3_G3_B2,
    C.GL_RGB4,
    C.GL_RGB5,
    C.GL_RGB8,
    C.GL_RGB10,
    C.GL_RGB12,
    C.GL_RGB16,
    C.GL_COMPRESSED_RGB,
  ],
  [
    C.GL_RGBA,
    4,
    C.GL_RGBA2,
    C.GL_RGBA4,
    C.GL_RGB5_A1,
    C.GL_RGBA8,
    C.GL_RGB10_A2,
    C.GL_RGBA12,
    C.GL_RGBA16,
    C.GL_COMPRESSED_RGBA,
  ],
  [C.GL_DEPTH_COMPONENT, C.GL_DEPTH_COMPONENT16, C.GL_DEPTH_COMPONENT24, C.GL_DEPTH_COMPONENT32],
];

/** Each internal format's base format. */
export const BASE_FORMATS = new Map(INTERNAL_FORMATS.flatMap((row) => row.map((name) => [name, row[0]] as const)));

/** For each base format, the queries for the sizes of the components that it has, and the channel of each. */
export const STORED_COMPONENTS: Readonly<Record<number, Readonly<Record<number, number>>>> = {
  [C.GL_ALPHA]: { [C.GL_TEXTURE_ALPHA_SIZE]: 3 },
  [C.GL_LUMINANCE]: { [C.GL_TEXTURE_LUMINANCE_SIZE]: 0 },
  [C.GL_LUMINANCE_ALPHA]: { [C.GL_TEXTURE_LUMINANCE_SIZE]: 0, [C.GL_TEXTURE_ALPHA_SIZE]: 3 },
  [C.GL_INTENSITY]: { [C.GL_TEXTURE_INTENSITY_SIZE]: 0 },
  [C.GL_RGB]: { [C.GL_TEXTURE_RED_SIZE]: 0, [C.GL_TEXTURE_GREEN_SIZE]: 1, [C.GL_TEXTURE_BLUE_SIZE]: 2 },
  [C.GL_RGBA]: {
    [C.GL_TEXTURE_RED_SIZE]: 0,
    [C.GL_TEXTURE_GREEN_SIZE]: 1,
    [C.GL_TEXTURE_BLUE_SIZE]: 2,
    [C.GL_TEXTURE_ALPHA_SIZE]: 3,
  },
  [C.GL_DEPTH_COMPONENT]: { [C.GL_TEXTURE_DEPTH_SIZE]: 0 },
};

/** With no compressed format to choose, a request for a generic one means its base format (OpenGL 1.5, 3.8.1). */
export function storedInternalFormat(internalFormat: number, baseFormat: number): number {
  return internalFormat >= C.GL_COMPRESSED_ALPHA && internalFormat <= C.GL_COMPRESSED_RGBA
    ? baseFormat
    : internalFormat;
}

/** The formats that keep fewer than 8 bits of some channel, with as many for each channel as Mesa gives them. */
export const COARSE_FORMATS: ReadonlyMap<number, Vector> = new Map([
  [C.GL_R3_G3_B2, [3, 3, 2, 8]],
  [C.GL_RGB4, [4, 4, 4, 8]],
  [C.GL_RGB5, [5, 5, 5, 8]],
  [C.GL_RGBA2, [4, 4, 4, 4]],
  [C.GL_RGBA4, [4, 4, 4, 4]],
  [C.GL_RGB5_A1, [5, 5, 5, 1]],
  [C.GL_RGB10_A2, [8, 8, 8, 2]],
  [C.GL_LUMINANCE4_ALPHA4, [4, 4, 4, 4]],
]);

/** The form of a texture's texels in memory. */
export interface TexelFormat {
  readonly format: PixelFormat;
  readonly type: PixelType;
}

/**
 * An image keeps only the components of its base format: a byte for each, or a float for a depth. Luminance and
 * intensity are the red channel, both as they are stored (table 3.15) and as they are read back (table 6.1).
 */
export function texelFormat(internalFormat: number, baseFormat: number): TexelFormat {
  const depth = baseFormat === C.GL_DEPTH_COMPONENT;
  const channels = Object.values(STORED_COMPONENTS[baseFormat]).sort();
  return {
    format: { name: baseFormat, kind: depth ? 'depth' : 'color', channels, bits: COARSE_FORMATS.get(internalFormat) },
    type: typeNamed(depth ? C.GL_FLOAT : C.GL_UNSIGNED_BYTE),
  };
}

/** The packed types that GPUs take as they are, with the format of each. */
const PACKED_TEXELS: Readonly<Record<number, number | undefined>> = {
  [C.GL_UNSIGNED_SHORT_5_6_5]: C.GL_RGB,
  [C.GL_UNSIGNED_SHORT_4_4_4_4]: C.GL_RGBA,
  [C.GL_UNSIGNED_SHORT_5_5_5_1]: C.GL_RGBA,
};

/** The internal formats that have just the bits of one of those. */
const PACKED_INTERNAL_FORMATS: Readonly<Record<number, number | undefined>> = {
  [C.GL_RGBA2]: C.GL_UNSIGNED_SHORT_4_4_4_4,
  [C.GL_RGBA4]: C.GL_UNSIGNED_SHORT_4_4_4_4,
  [C.GL_RGB5_A1]: C.GL_UNSIGNED_SHORT_5_5_5_1,
};

/** A packed type in which an image loses nothing of pixels that come in some form, or in any if that is null. */
export function packedType(internalFormat: number, given: TexelFormat | null): PixelType | null {
  const own = PACKED_INTERNAL_FORMATS[internalFormat];
  if (own !== undefined) return typeNamed(own);
  const format = BASE_FORMATS.get(internalFormat);
  const fits = given && given.format.name === format && PACKED_TEXELS[given.type.name] === format;
  return fits && !COARSE_FORMATS.has(internalFormat) ? given.type : null;
}
