// Bitmaps and pixel rectangles, as shapes at the raster position (OpenGL 1.5, 3.6.4 and 3.7).
import type { Box } from '../pixels/reduce.js';
import type { Bitmap } from '../pixels/unpack.js';
import { SUBPIXEL_STEPS } from '../util/limits.js';
import { clamp, type Vector } from '../util/numbers.js';
import { type DrawState, SHAPE_KINDS } from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import { rasterVertex } from './raster-position.js';
import { CLIP_AT, COLOR_AT, TransformedVertices } from './transformed-vertices.js';
import type { ShapeSink } from './shape-sink.js';

/** A large bitmap is drawn in bands of at most this many words, so that each fits among the constants. */
const BAND_WORDS = 1 << 18;

/** The whole pixel that a window coordinate is in, forgiving the rounding of the matrices. */
function pixelAt(coordinate: number): number {
  return Math.floor(Math.round(coordinate * SUBPIXEL_STEPS) / SUBPIXEL_STEPS);
}

/** Draws a bitmap. Its bits travel among the constants, so any number of bitmaps share a batch. */
export function drawBitmapShape(
  writer: ShapeSink,
  state: DrawState,
  store: Store,
  bitmap: Bitmap,
  xOrigin: number,
  yOrigin: number,
): void {
  const { width, height, rowWords, words } = bitmap;
  const { position } = store.state.raster;
  const left = pixelAt(position[0] - xOrigin);
  const bottom = pixelAt(position[1] - yOrigin);
  const bandRows = Math.max(1, Math.floor(BAND_WORDS / rowWords));
  for (let row = 0; row < height; row += bandRows) {
    const end = Math.min(height, row + bandRows);
    writer.begin(state);
    writer.describe(SHAPE_KINDS.bitmap, 0, 0, 0);
    writer.describe(left, bottom + row, rowWords, 0);
    for (let i = row * rowWords; i < end * rowWords; i += 4)
      writer.describe(words[i], words[i + 1], words[i + 2], words[i + 3]);
    writer.rectangle(left, bottom + row, left + width, bottom + end, rasterVertex(store), 0);
  }
}

/** Draws a box of a state's image, zoomed, with its first pixel `skip` pixels along and up from the raster position. */
export function drawImageShape(
  writer: ShapeSink,
  state: DrawState,
  store: Store,
  { offset, size }: Box,
  skip: Vector,
): void {
  const { raster, pixelMode } = store.state;
  const zoom = [pixelMode.zoomX, pixelMode.zoomY];
  const origin = zoom.map(
    (factor, axis) => Math.round(raster.position[axis] * SUBPIXEL_STEPS) / SUBPIXEL_STEPS + factor * skip[axis],
  );
  // A pixel is drawn where its centre is inside the rectangle, or on its bottom or left edge.
  const [[left, right], [bottom, top]] = zoom.map((factor, axis) =>
    [origin[axis], origin[axis] + factor * size[axis]]
      .map((edge) => clamp(Math.ceil(edge - 0.5), 0, store.limits.viewportSize))
      .sort((a, b) => a - b),
  );
  if (left === right || bottom === top) return;
  writer.begin(state);
  writer.describe(SHAPE_KINDS.plain, offset[0] + (offset[1] << 12), size[0], size[1]);
  writer.describe(origin[0], origin[1], zoom[0], zoom[1]);
  writer.rectangle(left, bottom, right, top, rasterVertex(store), 0);
}

/** Covers a framebuffer with one colour index. This is how a clear writes only some bits of each. */
export function drawIndexShape(writer: ShapeSink, state: DrawState, index: number, size: number): void {
  const transformed = new TransformedVertices();
  transformed.data[CLIP_AT + 3] = 1;
  transformed.data[COLOR_AT] = index;
  writer.begin(state);
  writer.describe(SHAPE_KINDS.plain, 0, 0, 0);
  writer.describe(0, 0, 0, 0);
  writer.rectangle(0, 0, size, size, transformed, 0);
}
