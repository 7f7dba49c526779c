// Draws rectangles of pixels, from memory or from the framebuffer, as textured shapes (OpenGL 1.5, 3.6.4 and 4.3.3).
import { type DrawState, type PixelImage, PLAIN_STATE } from '../../backend/draw-state.js';
import { GL_ALWAYS, GL_DEPTH_COMPONENT, GL_LUMINANCE, GL_REPLACE, GL_RGBA } from '../../constants/index.js';
import { ORIGIN, type Texture } from '../../objects/texture.js';
import { Atlas } from '../../objects/texture/atlas.js';
import type { Pixels } from '../../pixels/formats.js';
import { partOf } from '../../pixels/memory-layout.js';
import { givesChannels, type ImageSource, isPicture } from '../../pixels/pictures.js';
import type { Box } from '../../pixels/reduce.js';
import { transferFor } from '../../pixels/transfer.js';
import { drawImageShape } from '../../software/pixel-shapes.js';
import { range, type Vector } from '../../util/numbers.js';
import type { GLContext } from './gl-context.js';
import { decoded, readFramebuffer, takingPicture } from './images.js';

/** What a context keeps for drawing rectangles. */
class Staging {
  readonly color = new Atlas(GL_RGBA);
  readonly depth = new Atlas(GL_DEPTH_COMPONENT);
  readonly index = new Atlas(GL_LUMINANCE);
  readonly stencil = this.index;
  /** For colours that never leave the GPU. Uploads to an atlas could overwrite them. */
  readonly copied = new Atlas(GL_RGBA);
  /** Rectangles share a draw for as long as they are given the same state. */
  latest: { readonly shapes: DrawState; readonly withImage: DrawState } | null = null;
}

const stagings = new WeakMap<GLContext, Staging>();

function stagingOf(gl: GLContext): Staging {
  let staging = stagings.get(gl);
  if (!staging) stagings.set(gl, (staging = new Staging()));
  return staging;
}

/** Stencil indexes skip the fragment stages. WebGL cannot write them from a shader, so they go a bit at a time. */
function stencilPasses({ state }: GLContext, image: PixelImage): DrawState[] {
  const pass = (ref: number, writeMask: number): DrawState => ({
    ...PLAIN_STATE,
    image: ref ? image : null,
    stencil: {
      ...state.stencil,
      func: GL_ALWAYS,
      pass: GL_REPLACE,
      ref,
      writeMask: writeMask & state.stencil.writeMask,
    },
  });
  return [pass(0, 0xff), ...range(8).map((bit) => pass(0xff, 1 << bit))];
}

function stateWith(gl: GLContext, image: PixelImage): DrawState {
  const staging = stagingOf(gl);
  const { shapes } = gl.router;
  if (staging.latest?.shapes !== shapes || staging.latest.withImage.image?.texture !== image.texture)
    staging.latest = { shapes, withImage: { ...shapes, image } };
  return staging.latest.withImage;
}

/** Draws a box of a texture, `skip` pixels along and up from the raster position. */
function drawBox(gl: GLContext, kind: Pixels['kind'], texture: Texture, box: Box, skip: Vector): void {
  const image: PixelImage = { kind: kind === 'index' ? 'color' : kind, texture };
  const passes = kind === 'stencil' ? stencilPasses(gl, image) : [stateWith(gl, image)];
  for (const pass of passes) drawImageShape(gl.shapes, pass, gl, box, skip);
}

/** Draws a canvas or video with no read, if it can. Returns whether it did. */
function drawMovingPicture(gl: GLContext, source: ImageSource): boolean {
  if (!isPicture(source) || !source.moving || !givesChannels(source, range(4))) return false;
  const copy = takingPicture(() => gl.backend.textures.sendPicture(source));
  if (!copy) return false;
  const { image, box } = stagingOf(gl).copied.allocate(source.layout.size, () => gl.flush('pixels'));
  copy(image, box.offset);
  drawBox(gl, 'color', image.texture, box, ORIGIN);
  return true;
}

/** Draws an image with its first pixel at the raster position, in tiles no larger than a texture. */
export function drawRectangle(gl: GLContext, source: ImageSource): void {
  const { format, size } = source.layout;
  const toColors = !gl.target.colorIndex;
  const transfer = transferFor(format.kind, gl.state, toColors);
  if (!transfer && drawMovingPicture(gl, source)) return;
  const pixels = decoded(gl, source);
  const kind = format.kind === 'index' && toColors ? 'color' : format.kind;
  const atlas = stagingOf(gl)[kind];
  const [width, height] = size;
  const step = gl.limits.textureSize;
  for (let y = 0; y < height; y += step) {
    for (let x = 0; x < width; x += step) {
      const tile = [Math.min(step, width - x), Math.min(step, height - y), 1];
      const { image, box } = atlas.allocate(tile, () => gl.flush('pixels'));
      atlas.texture.write(image, box.offset, partOf(pixels, [x, y, 0], tile), transfer);
      drawBox(gl, kind, atlas.texture, box, [x, y]);
    }
  }
}

/** Draws a rectangle of one of the buffers at the raster position. */
export function copyRectangle(gl: GLContext, kind: Pixels['kind'], x: number, y: number, size: Vector): void {
  if (kind !== 'color' || transferFor(kind, gl.state, true) || Math.max(...size) > gl.limits.textureSize)
    return drawRectangle(gl, readFramebuffer(gl, kind, x, y, size));
  const drawAll = (): void => gl.flush('pixels');
  drawAll();
  const { image, box } = stagingOf(gl).copied.allocate(size, drawAll);
  gl.backend.copyToTexture(image, box.offset, gl.readBuffer, [x | 0, y | 0, size[0], size[1]]);
  drawBox(gl, kind, image.texture, box, ORIGIN);
}
