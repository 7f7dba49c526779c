// A texture's internal formats (OpenGL 1.5, tables 3.15 to 3.17). Every colour format is kept in a byte a channel.
import * as C from '../constants/index.js';
import type { Vector } from '../util/numbers.js';

const FAMILIES = [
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

/** Each internal format's base format, which is the first of its family. */
export const BASE_FORMATS = new Map(FAMILIES.flatMap((family) => family.map((name) => [name, family[0]] as const)));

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
