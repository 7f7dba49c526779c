import { GL_CLIP_PLANE0 } from '../constants/index.js';
import { MAX_CLIP_PLANES } from '../util/limits.js';
import type { Floats, Output } from '../util/memory.js';
import { range, saturate } from '../util/numbers.js';
import { command, immediate } from './support/command.js';
import { countOf, oneOf } from './support/errors.js';
import { planeInEyeSpace } from './support/eye-space.js';
import { numbersOf, writeResult } from './support/values.js';

/** Sets the rectangle of the window that the view fills, in pixels from the lower left corner. */
export const glViewport = command('glViewport', (gl, x: number, y: number, width: number, height: number) => {
  const size = [countOf('width', width), countOf('height', height)].map((length) =>
    Math.min(length, gl.limits.viewportSize),
  );
  gl.set('viewport', { box: [x | 0, y | 0, ...size] });
});

/** Sets the depths, from 0 to 1, that the near and far planes have. */
export const glDepthRange = command('glDepthRange', (gl, near: number, far: number) => {
  gl.set('viewport', { depthRange: [saturate(near), saturate(far)] });
});

const PLANES = range(MAX_CLIP_PLANES).map((i) => GL_CLIP_PLANE0 + i);

/** Sets a clip plane's four coefficients, in the object coordinates of the moment. What is on its positive side is kept. */
export const glClipPlane = command('glClipPlane', (gl, plane: number, equation: Floats) => {
  const index = oneOf('plane', plane, PLANES) - GL_CLIP_PLANE0;
  gl.setAt('clipPlanes', index, { equation: planeInEyeSpace(gl, numbersOf('equation', equation, 4)) });
});

/** Gets a clip plane's four coefficients, in eye coordinates. */
export const glGetClipPlane = immediate('glGetClipPlane', (gl, plane: number, equation: Output) => {
  writeResult(equation, gl.state.clipPlanes[oneOf('plane', plane, PLANES) - GL_CLIP_PLANE0].equation, 'float', 'float');
});
