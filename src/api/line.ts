import { clamp } from '../util/numbers.js';
import { command } from './support/command.js';
import { requirePositive } from './support/errors.js';

/** Sets the width of lines, in pixels. Aliased lines round it to a whole number. */
export const glLineWidth = command('glLineWidth', (gl, width: number) => {
  requirePositive('width', width);
  gl.set('line', { width: Math.fround(width) });
});

/** Sets the 16 bits, lowest first, that GL_LINE_STIPPLE draws lines with. Each lasts `factor` pixels. */
export const glLineStipple = command('glLineStipple', (gl, factor: number, pattern: number) => {
  gl.set('line', { repeat: clamp(Math.trunc(factor), 1, 256), pattern: pattern & 0xffff });
});
