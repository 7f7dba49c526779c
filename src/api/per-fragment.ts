import { clamp, saturate } from '../util/numbers.js';
import { COMPARISONS } from '../context/sections-fragment.js';
import { SECTIONS } from '../context/table.js';
import { command } from './support/command.js';
import { countOf, oneOf } from './support/errors.js';
import type { GLboolean } from './support/values.js';

/** Sets the rectangle, in pixels, that GL_SCISSOR_TEST keeps drawing and clearing within. */
export const glScissor = command('glScissor', (gl, x: number, y: number, width: number, height: number) => {
  gl.set('scissor', { box: [x | 0, y | 0, countOf('width', width), countOf('height', height)] });
});

/** Sets the share of each pixel's samples that GL_SAMPLE_COVERAGE keeps, or with `invert` drops. */
export const glSampleCoverage = command('glSampleCoverage', (gl, value: number, invert: GLboolean) => {
  gl.set('multisample', { coverageValue: saturate(value), coverageInvert: Boolean(invert) });
});

/** Sets the comparison with `ref` that a fragment's alpha must pass under GL_ALPHA_TEST. */
export const glAlphaFunc = command('glAlphaFunc', (gl, func: number, ref: number) => {
  gl.set('alphaTest', { func: oneOf('func', func, COMPARISONS), ref: saturate(ref) });
});

/** Sets the comparison of `ref` with the stencil buffer, in the bits of `mask`, for GL_STENCIL_TEST. */
export const glStencilFunc = command('glStencilFunc', (gl, func: number, ref: number, mask: number) => {
  gl.set('stencil', { func: oneOf('func', func, COMPARISONS), ref: clamp(ref | 0, 0, 0xff), valueMask: mask >>> 0 });
});

/** Sets what happens to the stencil buffer where the stencil test fails, where the depth test fails, and where both pass. */
export const glStencilOp = command('glStencilOp', (gl, fail: number, zfail: number, zpass: number) => {
  const { allowed } = SECTIONS.stencil.rows.fail;
  gl.set('stencil', {
    fail: oneOf('fail', fail, allowed),
    depthFail: oneOf('zfail', zfail, allowed),
    pass: oneOf('zpass', zpass, allowed),
  });
});

/** Sets the comparison with the depth buffer that a fragment must pass under GL_DEPTH_TEST. */
export const glDepthFunc = command('glDepthFunc', (gl, func: number) =>
  gl.set('depth', { func: oneOf('func', func, COMPARISONS) }),
);
