import {
  GL_ALWAYS,
  GL_BITMAP_TOKEN,
  GL_COLOR,
  GL_COPY_PIXEL_TOKEN,
  GL_DEPTH,
  GL_DEPTH_COMPONENT,
  GL_DRAW_PIXEL_TOKEN,
  GL_FEEDBACK,
  GL_REPLACE,
  GL_RGBA,
  GL_STENCIL,
} from '../constants/index.js';
import { drawBitmapShape, drawImageShape } from '../software/pixel-shapes.js';
import { rasterRecord } from '../software/raster-position.js';
import { pixelCount, type Pixels } from '../pixels/formats.js';
import { blankTexels, copyBox, toTexels } from '../pixels/texels.js';
import { keepsColors, transferPixels, transferToColors } from '../pixels/transfer.js';
import type { Pointer } from '../util/memory.js';
import { range, sameData, type Vector } from '../util/numbers.js';
import { type Pipeline, type PixelImage, PLAIN_PIPELINE } from '../backend/draw-state.js';
import { newImage } from '../objects/texture.js';
import { capturing, command, immediate } from './support/command.js';
import { lookUp } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import {
  imageLayout,
  imageSize,
  type PixelSource,
  readBitmap,
  readFramebuffer,
  readImage,
  requireBufferFor,
  writeImage,
} from './support/images.js';

/** Whether a bitmap or image is to be drawn now. In feedback mode it is reported with a token instead. */
function rasterises(gl: GLContext, token: number): boolean {
  if (!gl.state.raster.valid) return false;
  if (gl.state.rendering.mode === GL_FEEDBACK) gl.feedback.report(token, rasterRecord(gl), 0);
  return gl.rendering;
}

/** Stencil indexes skip the fragment stages. WebGL cannot write them from a shader, so they go a bit at a time. */
function stencilPasses({ router, state }: GLContext, image: PixelImage): Pipeline[] {
  const pass = (ref: number, writeMask: number): Pipeline => ({
    ...PLAIN_PIPELINE,
    scissor: router.shapes.scissor,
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

/** Draws what `pixelTexture` holds, at once, since the next image takes its place. */
function drawTile(gl: GLContext, kind: Pixels['kind'], size: Vector, skip: Vector): void {
  const image: PixelImage = { kind: kind === 'index' ? 'color' : kind, texture: gl.pixelTexture };
  const pipelines = kind === 'stencil' ? stencilPasses(gl, image) : [{ ...gl.router.shapes, image }];
  for (const pipeline of pipelines) drawImageShape(gl.shapes, pipeline, gl, size, skip);
  gl.flush('pixels');
}

/** Draws pixels as they came from memory or the framebuffer, in tiles no larger than a texture. */
function drawImage(gl: GLContext, source: Pixels): void {
  const pixels = (gl.config.colorIndex ? transferPixels : transferToColors)(source, gl.state);
  const whole = toTexels(pixels);
  const format = pixels.kind === 'depth' ? GL_DEPTH_COMPONENT : GL_RGBA;
  const [width, height] = pixels.size;
  const step = gl.limits.textureSize;
  for (let y = 0; y < height; y += step) {
    for (let x = 0; x < width; x += step) {
      const size = [Math.min(step, width - x), Math.min(step, height - y), 1];
      const texels = sameData(size, pixels.size) ? whole : blankTexels(format, size);
      if (texels !== whole)
        copyBox(
          { values: texels, size, offset: [0, 0, 0] },
          { values: whole, size: pixels.size, offset: [x, y, 0] },
          size,
        );
      gl.pixelTexture.setImage(0, 0, newImage(format, size, 0, texels));
      drawTile(gl, pixels.kind, size, [x, y]);
    }
  }
}

/** Draws a bitmap in the raster colour, with its origin at the raster position, and then moves that on. */
export const glBitmap = capturing(
  'glBitmap',
  (
    gl,
    width: number,
    height: number,
    xorig: number,
    yorig: number,
    xmove: number,
    ymove: number,
    bitmap: Pointer | null,
  ) => {
    const size = imageSize(width, height);
    const bits = bitmap && pixelCount(size) ? readBitmap(gl, bitmap, size) : null;
    return () => {
      if (rasterises(gl, GL_BITMAP_TOKEN) && bits) drawBitmapShape(gl.shapes, gl.router.shapes, gl, bits, xorig, yorig);
      const { valid, position } = gl.state.raster;
      if (valid)
        gl.set('raster', {
          position: [Math.fround(position[0] + xmove), Math.fround(position[1] + ymove), position[2], position[3]],
        });
    };
  },
);

/** Draws an image of colours, indexes, depths or stencil indexes, with its first row at the raster position. */
export const glDrawPixels = capturing(
  'glDrawPixels',
  (gl, width: number, height: number, format: number, type: number, pixels: PixelSource) => {
    const layout = imageLayout(format, type, imageSize(width, height), gl.state.unpack);
    // Indexes can be drawn in RGBA mode too, through the look-up tables.
    if (layout.format.kind !== 'index') requireBufferFor(gl, layout.format.kind);
    const image = pixelCount(layout.size) ? readImage(gl, pixels, layout) : null;
    return () => {
      if (rasterises(gl, GL_DRAW_PIXEL_TOKEN) && image) drawImage(gl, image);
    };
  },
);

const COPY_KINDS = new Map<number, Pixels['kind']>([
  [GL_COLOR, 'color'],
  [GL_DEPTH, 'depth'],
  [GL_STENCIL, 'stencil'],
]);

/** Copies a rectangle of the GL_COLOR, GL_DEPTH or GL_STENCIL buffer to the raster position. */
export const glCopyPixels = command(
  'glCopyPixels',
  (gl, x: number, y: number, width: number, height: number, type: number) => {
    const size = imageSize(width, height);
    const kind = type === GL_COLOR && gl.config.colorIndex ? 'index' : lookUp('type', type, COPY_KINDS);
    requireBufferFor(gl, kind);
    if (!rasterises(gl, GL_COPY_PIXEL_TOKEN) || !pixelCount(size)) return;
    if (kind !== 'color' || !keepsColors(gl.state) || Math.max(...size) > gl.limits.textureSize)
      return drawImage(gl, readFramebuffer(gl, kind, x, y, size));
    const { pixelTexture } = gl;
    const old = pixelTexture.baseImage;
    if (old?.format !== GL_RGBA || !sameData(old.size, size))
      pixelTexture.setImage(0, 0, newImage(GL_RGBA, size, 0, blankTexels(GL_RGBA, size)));
    gl.flush('pixels');
    gl.backend.copyToTexture(pixelTexture, 0, 0, [0, 0], gl.readBuffer, [x | 0, y | 0, size[0], size[1]]);
    drawTile(gl, kind, size, [0, 0]);
  },
);

/** Reads a rectangle of colours, indexes, depths or stencil indexes, from its bottom row up. It waits for the GPU. */
export const glReadPixels = immediate(
  'glReadPixels',
  (gl, x: number, y: number, width: number, height: number, format: number, type: number, pixels: Pointer) => {
    const layout = imageLayout(format, type, imageSize(width, height), gl.state.pack);
    const wanted = layout.format.kind;
    // In colour-index mode, colours are read through the look-up tables.
    const kind = wanted === 'color' && gl.config.colorIndex ? 'index' : wanted;
    requireBufferFor(gl, kind);
    if (!pixelCount(layout.size)) return;
    writeImage(pixels, layout, () =>
      (wanted === 'color' ? transferToColors : transferPixels)(readFramebuffer(gl, kind, x, y, layout.size), gl.state),
    );
  },
);
