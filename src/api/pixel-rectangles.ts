import {
  GL_BITMAP_TOKEN,
  GL_COLOR,
  GL_COPY_PIXEL_TOKEN,
  GL_DEPTH,
  GL_DRAW_PIXEL_TOKEN,
  GL_FEEDBACK,
  GL_STENCIL,
} from '../constants/index.js';
import { pixelCount, type Pixels } from '../pixels/formats.js';
import { transferFor } from '../pixels/transfer.js';
import { drawBitmapShape } from '../software/pixel-shapes.js';
import { rasterVertex } from '../software/raster-position.js';
import { lookUp } from '../util/errors.js';
import type { Pointer } from '../util/memory.js';
import { capturing, command, immediate } from './support/command.js';
import type { GLContext } from './support/gl-context.js';
import {
  captureImage,
  imageLayout,
  imageSize,
  type PixelSource,
  readBitmap,
  readFramebuffer,
  requireBufferFor,
  writeImage,
} from './support/images.js';
import { copyRectangle, drawRectangle } from './support/rectangles.js';

/** Whether a bitmap or image is to be drawn now. In feedback mode it is reported with a token instead. */
function rasterises(gl: GLContext, token: number): boolean {
  if (!gl.state.raster.valid) return false;
  if (gl.state.rendering.mode === GL_FEEDBACK) gl.feedback.report(token, rasterVertex(gl), 0);
  return gl.rendering;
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
    return { bits, xorig, yorig, xmove, ymove };
  },
  (gl, { bits, xorig, yorig, xmove, ymove }) => {
    if (rasterises(gl, GL_BITMAP_TOKEN) && bits) drawBitmapShape(gl.shapes, gl.router.shapes, gl, bits, xorig, yorig);
    const { valid, position } = gl.state.raster;
    if (valid)
      gl.set('raster', {
        position: [Math.fround(position[0] + xmove), Math.fround(position[1] + ymove), position[2], position[3]],
      });
  },
);

/** Draws an image of colours, indexes, depths or stencil indexes, with its first row at the raster position. */
export const glDrawPixels = capturing(
  'glDrawPixels',
  (gl, width: number, height: number, format: number, type: number, pixels: PixelSource) => {
    const layout = imageLayout(format, type, imageSize(width, height), gl.state.unpack);
    // Indexes can be drawn in RGBA mode too, through the look-up tables.
    if (layout.format.kind !== 'index') requireBufferFor(gl, layout.format.kind);
    return pixelCount(layout.size) ? captureImage(gl, pixels, layout) : null;
  },
  (gl, image) => {
    if (rasterises(gl, GL_DRAW_PIXEL_TOKEN) && image) drawRectangle(gl, image);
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
    const kind = type === GL_COLOR && gl.target.colorIndex ? 'index' : lookUp('type', type, COPY_KINDS);
    requireBufferFor(gl, kind);
    if (rasterises(gl, GL_COPY_PIXEL_TOKEN) && pixelCount(size)) copyRectangle(gl, kind, x, y, size);
  },
);

/** Reads a rectangle of colours, indexes, depths or stencil indexes, from its bottom row up. It waits for the GPU. */
export const glReadPixels = immediate(
  'glReadPixels',
  (gl, x: number, y: number, width: number, height: number, format: number, type: number, pixels: Pointer) => {
    const layout = imageLayout(format, type, imageSize(width, height), gl.state.pack);
    const wanted = layout.format.kind;
    // In colour-index mode, colours are read through the look-up tables.
    const kind = wanted === 'color' && gl.target.colorIndex ? 'index' : wanted;
    requireBufferFor(gl, kind);
    if (!pixelCount(layout.size)) return;
    const transfer = transferFor(kind, gl.state, wanted === 'color');
    writeImage(pixels, layout, () => readFramebuffer(gl, kind, x, y, layout.size), transfer);
  },
);
