import { GL_BACK, GL_BITMAP, GL_COLOR_INDEX, GL_FILL, GL_FRONT, GL_LINE, GL_POINT } from '../constants/index.js';
import { DEPTH_RESOLUTION } from '../util/limits.js';
import type { Pointer } from '../util/memory.js';
import { range } from '../util/numbers.js';
import { FACES } from '../context/sections-geometry.js';
import { SECTIONS } from '../context/table.js';
import { capturing, command, immediate } from './support/command.js';
import { oneOf } from './support/errors.js';
import { imageLayout, readBitmap, writeImage } from './support/images.js';

const STIPPLE_SIZE = [32, 32, 1];

/** Chooses the faces that GL_CULL_FACE discards. */
export const glCullFace = command('glCullFace', (gl, mode: number) =>
  gl.set('polygon', { cullFace: oneOf('mode', mode, FACES) }),
);

/** Chooses the winding, GL_CCW or GL_CW, that a polygon has on the screen when its front is seen. */
export const glFrontFace = command('glFrontFace', (gl, mode: number) => {
  gl.set('polygon', { frontFace: oneOf('mode', mode, SECTIONS.polygon.rows.frontFace.allowed) });
});

/** Chooses whether faces are drawn as GL_FILL, GL_LINE or GL_POINT. */
export const glPolygonMode = command('glPolygonMode', (gl, face: number, mode: number) => {
  oneOf('face', face, FACES);
  oneOf('mode', mode, [GL_POINT, GL_LINE, GL_FILL]);
  const [front, back] = gl.state.polygon.modes;
  gl.set('polygon', { modes: [face === GL_BACK ? front : mode, face === GL_FRONT ? back : mode] });
});

/** Sets what is added to polygons' depths: `factor` times their slope, and `units` steps of the depth buffer. */
export const glPolygonOffset = command('glPolygonOffset', (gl, factor: number, units: number) => {
  gl.set('polygon', { offsetFactor: Math.fround(factor), offsetUnits: Math.fround(units) });
});

/** Sets the bitmap of 32 by 32 pixels that GL_POLYGON_STIPPLE fills polygons through. */
export const glPolygonStipple = capturing(
  'glPolygonStipple',
  (gl, mask: Pointer) => {
    const { words } = readBitmap(gl, mask, STIPPLE_SIZE);
    return range(32).map((y) => words[2 * y] + words[2 * y + 1] * 0x10000);
  },
  (gl, pattern) => gl.set('polygonStipple', { pattern }),
);

/** Gets the polygon stipple, as the pack state lays it out. */
export const glGetPolygonStipple = immediate('glGetPolygonStipple', ({ state }, mask: Pointer) => {
  const values = Uint8Array.from(
    { length: 32 * 32 },
    (_, i) => (state.polygonStipple.pattern[i >> 5] >>> (i & 31)) & 1,
  );
  writeImage(mask, imageLayout(GL_COLOR_INDEX, GL_BITMAP, STIPPLE_SIZE, state.pack), () => ({
    kind: 'index',
    size: STIPPLE_SIZE,
    values,
  }));
});

/** glPolygonOffset as EXT_polygon_offset has it, where `bias` is a depth and not a number of steps. */
export const glPolygonOffsetEXT = (factor: number, bias: number): void =>
  glPolygonOffset(factor, bias / DEPTH_RESOLUTION);
