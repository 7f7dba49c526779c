import { GL_BACK, GL_BACK_LEFT, GL_FRONT_LEFT, GL_NONE } from '../constants/index.js';
import { colorBuffersNamed } from '../context/color-buffers.js';
import { range } from '../util/numbers.js';
import { command, immediate } from './support/command.js';
import { enumName, invalidOperation, oneOf } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { type GLboolean, toGLboolean } from './support/values.js';

/** GL_FRONT_LEFT to GL_AUX3. */
const BUFFER_NAMES = range(13).map((i) => GL_FRONT_LEFT + i);

function checkBuffer(gl: GLContext, mode: number): number {
  oneOf('mode', mode, BUFFER_NAMES);
  if (colorBuffersNamed(mode, gl.target)) return mode;
  const hint = mode === GL_BACK || mode === GL_BACK_LEFT ? '; create it with doubleBuffer: true' : '';
  throw invalidOperation(`the context has no ${enumName(mode)} buffer${hint}`);
}

/** Chooses the colour buffers that are drawn into. */
export const glDrawBuffer = command('glDrawBuffer', (gl, mode: number) => {
  gl.set('colorBuffer', { drawBuffer: mode === GL_NONE ? mode : checkBuffer(gl, mode) });
});

/** Chooses the colour buffer that reads and copies take their pixels from. */
export const glReadBuffer = command('glReadBuffer', (gl, mode: number) =>
  gl.set('pixelMode', { readBuffer: checkBuffer(gl, mode) }),
);

/** Chooses the channels of the colour buffer that may be written. */
export const glColorMask = command(
  'glColorMask',
  (gl, red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) => {
    gl.set('colorBuffer', { writeMask: [red, green, blue, alpha].map(toGLboolean) });
  },
);

/** Chooses the bits of colour indexes that may be written. */
export const glIndexMask = command('glIndexMask', (gl, mask: number) =>
  gl.set('colorBuffer', { indexMask: mask >>> 0 }),
);

/** Chooses whether the depth buffer may be written. */
export const glDepthMask = command('glDepthMask', (gl, flag: GLboolean) =>
  gl.set('depth', { writeMask: Boolean(flag) }),
);

/** Chooses the bits of the stencil buffer that may be written. */
export const glStencilMask = command('glStencilMask', (gl, mask: number) =>
  gl.set('stencil', { writeMask: mask >>> 0 }),
);

/** Sends everything drawn so far to the GPU, and shows the front buffer. */
export const glFlush = immediate('glFlush', (gl) => gl.present('flush'));

/**
 * Does what glFlush does, and sets the GPU to work. It does not wait: whatever could see the picture, a read or a use of
 * the canvas, waits for it then.
 */
export const glFinish = immediate('glFinish', (gl) => {
  gl.present('flush');
  gl.backend.submit();
});
