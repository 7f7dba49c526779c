// Clearing, and the accumulation buffer, which like it heeds only the scissor and the write masks.
import {
  GL_ACCUM,
  GL_ACCUM_BUFFER_BIT,
  GL_ADD,
  GL_COLOR_BUFFER_BIT,
  GL_COPY,
  GL_DEPTH_BUFFER_BIT,
  GL_LOAD,
  GL_MULT,
  GL_RETURN,
  GL_STENCIL_BUFFER_BIT,
} from '../constants/index.js';
import { PLAIN_STATE } from '../backend/draw-state.js';
import { drawIndexShape } from '../software/pixel-shapes.js';
import type { Accumulation, WriteMasks } from '../backend/backend.js';
import { colorBuffersNamed } from '../context/color-buffers.js';
import { INDEX_MASK } from '../util/limits.js';
import { clamp, saturate } from '../util/numbers.js';
import { command } from './support/command.js';
import { invalidOperation, invalidValue, lookUp } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';

const ALL_BUFFERS = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
const ZERO = [0, 0, 0, 0];

function writeMasks({ state: { colorBuffer, scissor }, target }: GLContext): WriteMasks {
  return {
    drawBuffer: colorBuffersNamed(colorBuffer.drawBuffer, target) ?? 'none',
    colorMask: target.colorIndex ? PLAIN_STATE.colorMask : colorBuffer.writeMask,
    scissor: scissor.enabled ? scissor.box : null,
  };
}

/** Sets the colour that glClear fills the colour buffer with. */
export const glClearColor = command('glClearColor', (gl, red: number, green: number, blue: number, alpha: number) => {
  gl.set('colorBuffer', { clearColor: [red, green, blue, alpha].map(saturate) });
});

/** Sets the index that glClear fills the colour buffer with in colour-index mode. */
export const glClearIndex = command('glClearIndex', (gl, c: number) => gl.set('colorBuffer', { clearIndex: c }));

/** Sets the depth, from 0 to 1, that glClear fills the depth buffer with. */
export const glClearDepth = command('glClearDepth', (gl, depth: number) =>
  gl.set('depth', { clearValue: saturate(depth) }),
);

/** Sets the index that glClear fills the stencil buffer with. */
export const glClearStencil = command('glClearStencil', (gl, s: number) => gl.set('stencil', { clearValue: s | 0 }));

/** Sets the colour, from -1 to 1, that glClear fills the accumulation buffer with. */
export const glClearAccum = command('glClearAccum', (gl, red: number, green: number, blue: number, alpha: number) => {
  gl.set('accum', { clearValue: [red, green, blue, alpha].map((value) => clamp(value, -1, 1)) });
});

/** Clears the buffers whose GL_…_BUFFER_BIT is in `mask`. */
export const glClear = command('glClear', (gl, mask: number) => {
  if (mask & ~ALL_BUFFERS)
    throw invalidValue(`mask has bits that name no buffer: 0x${((mask & ~ALL_BUFFERS) >>> 0).toString(16)}`);
  if (!gl.rendering) return;
  const { target, backend } = gl;
  const { colorBuffer, depth, stencil, accum } = gl.state;
  const masks = writeMasks(gl);
  gl.flush('clear');
  gl.presentLater();
  if (mask & GL_ACCUM_BUFFER_BIT && target.accum)
    backend.accumulate(gl.readBuffer, { keep: 0, take: 0, add: accum.clearValue }, masks.scissor);

  let color = mask & GL_COLOR_BUFFER_BIT ? colorBuffer.clearColor : null;
  if (color && target.colorIndex) {
    const index = Math.round(colorBuffer.clearIndex) & INDEX_MASK;
    const writeMask = colorBuffer.indexMask & INDEX_MASK;
    // Only a logic operation can write some bits of an index and keep the rest.
    color = writeMask === INDEX_MASK ? [index / 255, 0, 0, 1] : null;
    const logicOp = { mode: GL_COPY, writeMask };
    if (!color) drawIndexShape(gl.shapes, { ...PLAIN_STATE, ...masks, logicOp }, index, gl.limits.viewportSize);
  }
  const values = {
    color,
    depth: mask & GL_DEPTH_BUFFER_BIT && target.depth ? depth : null,
    stencil: mask & GL_STENCIL_BUFFER_BIT && target.stencil ? stencil : null,
  };
  if (values.color ?? values.depth ?? values.stencil) backend.clear(target, values, masks);
});

const ACCUMULATIONS = new Map<number, (value: number) => Accumulation>([
  [GL_ACCUM, (value) => ({ keep: 1, take: value, add: ZERO })],
  [GL_LOAD, (value) => ({ keep: 0, take: value, add: ZERO })],
  [GL_ADD, (value) => ({ keep: 1, take: 0, add: ZERO.map(() => value) })],
  [GL_MULT, (value) => ({ keep: value, take: 0, add: ZERO })],
]);

/** Loads the picture into the accumulation buffer or adds it there, scales or shifts the buffer, or returns it. */
export const glAccum = command('glAccum', (gl, op: number, value: number) => {
  const change = op === GL_RETURN ? null : lookUp('op', op, ACCUMULATIONS)(value);
  if (!gl.target.accum) throw invalidOperation('the context has no accumulation buffer; create it with accum: true');
  if (!gl.rendering) return;
  const masks = writeMasks(gl);
  gl.flush('accumulation');
  gl.presentLater();
  if (change) gl.backend.accumulate(gl.readBuffer, change, masks.scissor);
  else gl.backend.returnAccumulation(gl.target, value, masks);
});
