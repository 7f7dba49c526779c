import {
  GL_DEPTH_COMPONENT,
  GL_FALSE,
  GL_TEXTURE_BORDER,
  GL_TEXTURE_COMPRESSED,
  GL_TEXTURE_COMPRESSED_IMAGE_SIZE,
  GL_TEXTURE_DEPTH,
  GL_TEXTURE_HEIGHT,
  GL_TEXTURE_INTERNAL_FORMAT,
  GL_TEXTURE_WIDTH,
} from '../constants/index.js';
import { type ImageForm, requireSameKind } from '../objects/texture.js';
import { LUMINANCE_CHANNEL } from '../pixels/formats.js';
import { COARSE_FORMATS, STORED_COMPONENTS } from '../pixels/internal-formats.js';
import { ImageLayout } from '../pixels/memory-layout.js';
import type { Output, Pointer } from '../util/memory.js';
import { immediate } from './support/command.js';
import { invalidEnum, invalidOperation, lookUp } from '../util/errors.js';
import type { GLContext } from './support/gl-context.js';
import { imageLayout, writeImage } from './support/images.js';
import { imagePlace, textureAt } from './support/texture-targets.js';
import { type ResultType, writeResult } from './support/values.js';

/** What each query gives for an image. */
const LEVEL_PARAMETERS = new Map<number, (image: ImageForm) => number>([
  [GL_TEXTURE_WIDTH, ({ size }) => size[0]],
  [GL_TEXTURE_HEIGHT, ({ size }) => size[1]],
  [GL_TEXTURE_DEPTH, ({ size }) => size[2]],
  [GL_TEXTURE_BORDER, ({ border }) => border],
  [GL_TEXTURE_INTERNAL_FORMAT, ({ internalFormat }) => internalFormat],
  [GL_TEXTURE_COMPRESSED, () => GL_FALSE],
]);
for (const name of Object.values(STORED_COMPONENTS).flatMap(Object.keys).map(Number)) {
  LEVEL_PARAMETERS.set(name, ({ format, internalFormat }) => {
    if (!format || !(name in STORED_COMPONENTS[format])) return 0;
    return format === GL_DEPTH_COMPONENT
      ? 24
      : (COARSE_FORMATS.get(internalFormat)?.[STORED_COMPONENTS[format][name]] ?? 8);
  });
}

/** What a level that has no image answers. */
const NO_IMAGE: ImageForm = { size: [0, 0, 0], border: 0, internalFormat: 1, format: 0 };

function getLevelParameter(
  gl: GLContext,
  target: number,
  level: number,
  pname: number,
  out: Output,
  type: ResultType,
): void {
  const place = imagePlace(gl, target, level, null, true);
  if (pname === GL_TEXTURE_COMPRESSED_IMAGE_SIZE) throw invalidOperation('the image is not compressed');
  const image = textureAt(gl, place).imageAt(place.face, place.level);
  writeResult(out, lookUp('pname', pname, LEVEL_PARAMETERS)(image ?? NO_IMAGE), 'integer', type);
}

/** Gets the size or format of one level of the bound texture, or of a proxy. */
export const glGetTexLevelParameterfv = immediate(
  'glGetTexLevelParameterfv',
  (gl, target: number, level: number, pname: number, params: Output) =>
    getLevelParameter(gl, target, level, pname, params, 'float'),
);
/** glGetTexLevelParameterfv, as integers. */
export const glGetTexLevelParameteriv = immediate(
  'glGetTexLevelParameteriv',
  (gl, target: number, level: number, pname: number, params: Output) =>
    getLevelParameter(gl, target, level, pname, params, 'integer'),
);

/** As in Mesa, luminance is red alone here, and not the sum that glReadPixels makes. */
function withRedAsLuminance({ format, type, size, storage }: ImageLayout): ImageLayout {
  const channels = format.channels.map((channel) => (channel === LUMINANCE_CHANNEL ? 0 : channel));
  return new ImageLayout({ ...format, channels }, type, size, storage, true);
}

/** Reads one level of the bound texture, border included, as the pack state lays it out. */
export const glGetTexImage = immediate(
  'glGetTexImage',
  (gl, target: number, level: number, format: number, type: number, pixels: Pointer) => {
    const place = imagePlace(gl, target, level, null, false);
    const texture = textureAt(gl, place);
    const image = texture.imageAt(place.face, place.level);
    const layout = imageLayout(format, type, (image ?? NO_IMAGE).size, gl.state.pack, place.target.dimensions === 3);
    if (layout.format.kind === 'index' || layout.format.kind === 'stencil') throw invalidEnum('format', format);
    if (!image) return;
    requireSameKind(layout.format, image.format);
    writeImage(pixels, withRedAsLuminance(layout), () => texture.read(image));
  },
);
