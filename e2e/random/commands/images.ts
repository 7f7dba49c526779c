// Texture images, and rectangles of pixels.
import {
  command,
  flag,
  name,
  numbers,
  oneOf,
  only,
  out,
  real,
  refused,
  several,
  size,
  strictly,
  whole,
} from '../arguments.js';
import { times, four, small, bytes } from './forms.js';
import { rasterPosition } from './geometry.js';
import { target } from './textures.js';

const level = whole(0, 1, -1, 40);
const extent = numbers([2, 1, 4], [-1]);
const offset = numbers([0, 0, 1], [-1]);
// Mesa drops a border, and reports the texture's size without it.
const border = numbers([0], [-1, 2]);
const internal = strictly('RGBA8 RGB8 ALPHA8 LUMINANCE8 LUMINANCE8_ALPHA8 INTENSITY8');
const layout = [
  strictly('RGBA RGB BGRA BGR RED BLUE ALPHA LUMINANCE LUMINANCE_ALPHA'),
  strictly('UNSIGNED_BYTE UNSIGNED_SHORT'),
];
const packed = [
  only('RGBA BGRA RGB'),
  only(
    'UNSIGNED_BYTE_3_3_2 UNSIGNED_SHORT_5_6_5_REV UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_1_5_5_5_REV UNSIGNED_INT_8_8_8_8 UNSIGNED_INT_2_10_10_10_REV',
  ),
];
const [line, plane, volume] = ['TEXTURE_1D', 'TEXTURE_2D', 'TEXTURE_3D'].map(strictly);
const image = strictly('TEXTURE_2D TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP_NEGATIVE_Y');
const bordered = (dimensions: number) => [...times(dimensions, numbers([4, 6])), numbers([1])];
const square = [numbers([6]), numbers([6], [4]), numbers([1])];
// Nothing is drawn in Node, so copies go to a level whose texels are never read. Random pictures show those.
const copied = numbers([1], [-1, 40]);
// Mesa has compressed formats and gl1x has none, so these name one that no implementation may take (3.8.3).
const generic = only('COMPRESSED_RGB COMPRESSED_ALPHA');
const [zero, data] = [numbers([0]), [numbers([8]), bytes]];
const compressed = [
  ...[line, plane, volume].map((target, at) =>
    command(`CompressedTexImage${at + 1}D`, target, zero, generic, ...times(at + 1, extent), zero, ...data),
  ),
  // For a 3D texture, Mesa refuses the format with another error, so that command gets a bad target.
  ...[line, plane, numbers([0x7fff])].map((target, at) =>
    command(
      `CompressedTexSubImage${at + 1}D`,
      target,
      ...times(at + 2, zero),
      ...times(at + 1, extent),
      generic,
      ...data,
    ),
  ),
  // Mesa's error for a level with no image varies with the target.
  refused(command('GetCompressedTexImage', image, numbers([0], [-1, 40]), only('unread'))),
];
const storage = [
  command('PixelStorei PixelStoref', strictly('UNPACK_ALIGNMENT'), numbers([1, 2, 4, 8], [0, 3])),
  // Mesa corrupts its heap when it packs some narrow textures with an alignment of 8.
  command('PixelStorei PixelStoref', strictly('PACK_ALIGNMENT'), numbers([1, 2, 4], [0, 3])),
  // Mesa unpacks swapped bytes wrongly when rows are skipped.
  command('PixelStorei PixelStoref', only('PACK_SWAP_BYTES PACK_LSB_FIRST UNPACK_LSB_FIRST'), flag),
  command('PixelStorei PixelStoref', only('UNPACK_ROW_LENGTH UNPACK_IMAGE_HEIGHT'), numbers([0, 40], [-1])),
  // Mesa's heap is corrupted in programs that unpack bitmaps with skipped pixels, so unpacking skips none.
  command(
    'PixelStorei PixelStoref',
    only('PACK_SKIP_ROWS PACK_SKIP_PIXELS PACK_SKIP_IMAGES UNPACK_SKIP_ROWS UNPACK_SKIP_IMAGES'),
    whole(0, 2, -1),
  ),
];
export const textureImages = [
  ...storage,
  command('BindTexture', target, name),
  command('TexImage1D', line, level, internal, extent, border, ...layout, bytes),
  command('TexImage2D', plane, level, internal, extent, extent, border, ...layout, bytes),
  command(
    'TexImage2D',
    only('TEXTURE_2D PROXY_TEXTURE_2D TEXTURE_CUBE_MAP_NEGATIVE_Y'),
    whole(0, 1),
    only('RGBA8'),
    numbers([4]),
    numbers([4]),
    numbers([0]),
    ...packed,
    bytes,
  ),
  command('TexImage3D', volume, level, internal, extent, extent, extent, border, ...layout, bytes),
  // A proxy keeps its border in Mesa too.
  command('TexImage1D', only('PROXY_TEXTURE_1D'), whole(0, 1), internal, ...bordered(1), ...layout, bytes),
  command('TexImage2D', only('PROXY_TEXTURE_2D'), whole(0, 1), internal, ...bordered(2), ...layout, bytes),
  command('TexImage2D', only('PROXY_TEXTURE_CUBE_MAP'), whole(0, 1), internal, ...square, ...layout, bytes),
  command('TexImage3D', only('PROXY_TEXTURE_3D'), whole(0, 1), internal, ...bordered(3), ...layout, bytes),
  command(
    'GetTexLevelParameteriv',
    only('PROXY_TEXTURE_1D PROXY_TEXTURE_2D PROXY_TEXTURE_3D PROXY_TEXTURE_CUBE_MAP'),
    whole(0, 1),
    only('TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_DEPTH TEXTURE_BORDER'),
    out,
  ),
  command('CopyTexImage1D', line, copied, internal, small, small, extent, border),
  command('CopyTexImage2D', plane, copied, internal, small, small, extent, extent, border),
  // A missing image is a fault already, so these have no other.
  ...[
    command('TexSubImage1D', line, level, offset, extent, ...layout, bytes),
    command('TexSubImage2D', plane, level, offset, offset, extent, extent, ...layout, bytes),
    command('TexSubImage3D', volume, level, offset, offset, offset, extent, extent, extent, ...layout, bytes),
    command('CopyTexSubImage1D', line, copied, offset, small, small, extent),
    command('CopyTexSubImage2D', plane, copied, offset, offset, small, small, extent, extent),
    command('CopyTexSubImage3D', volume, copied, offset, offset, offset, small, small, extent, extent),
    ...compressed,
  ].map(({ good }) => ({ good, any: good })),
  // Mesa loses the texels of other levels when it is given a base level that does not fit them.
  command(
    'GetTexImage',
    image,
    numbers([0], [-1, 40]),
    only('RGBA BGR ALPHA GREEN'),
    only('UNSIGNED_BYTE'),
    only('pixels'),
  ),
  command(
    'GetTexLevelParameteriv GetTexLevelParameterfv',
    image,
    level,
    strictly('TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_DEPTH TEXTURE_BORDER TEXTURE_COMPRESSED'),
    out,
  ),
];

const table = oneOf('PIXEL_MAP_I_TO_I PIXEL_MAP_S_TO_S PIXEL_MAP_I_TO_R PIXEL_MAP_R_TO_R PIXEL_MAP_A_TO_A');
const tableSize = numbers([1, 2, 4], [0, 257]);
export const pixels = [
  ...storage,
  ...rasterPosition,
  command(
    'PixelTransferf PixelTransferi',
    oneOf('MAP_COLOR MAP_STENCIL INDEX_SHIFT INDEX_OFFSET RED_SCALE ALPHA_BIAS DEPTH_SCALE DEPTH_BIAS'),
    small,
  ),
  command('PixelZoom', real, real),
  command('PixelMapfv', table, tableSize, several(4, numbers([0, 1, 2]))),
  command('PixelMapuiv PixelMapusv', table, tableSize, several(4, whole(0, 0xffff))),
  // Mesa does not ask for a power of two in GL_PIXEL_MAP_I_TO_I.
  command('PixelMapfv', only('PIXEL_MAP_S_TO_S PIXEL_MAP_I_TO_A PIXEL_MAP_G_TO_G'), numbers([3]), four),
  command('GetPixelMapfv', table, out),
  command('GetPixelMapusv', oneOf('PIXEL_MAP_I_TO_R PIXEL_MAP_R_TO_R PIXEL_MAP_S_TO_S'), out),
  // For a map of indexes, Mesa gives the bits of its floats.
  command('GetPixelMapuiv', strictly('PIXEL_MAP_I_TO_R PIXEL_MAP_R_TO_R'), out),
  command('GetPolygonStipple', only('unread')),
  command('PolygonStipple', bytes),
  command('Bitmap', size, size, real, real, real, real, bytes),
  command('DrawPixels', size, size, ...layout, bytes),
  command('ReadPixels', small, small, size, size, ...layout, only('unread')),
  command('CopyPixels', small, small, size, size, strictly('COLOR DEPTH STENCIL')),
];
