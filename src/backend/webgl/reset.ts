// A canvas has one WebGL context for life, so the page, or an earlier gl1x context, may have used it before.
import { range } from '../../util/numbers.js';

const CAPABILITIES = [
  'BLEND',
  'CULL_FACE',
  'DEPTH_TEST',
  'POLYGON_OFFSET_FILL',
  'RASTERIZER_DISCARD',
  'SAMPLE_ALPHA_TO_COVERAGE',
  'SAMPLE_COVERAGE',
  'SCISSOR_TEST',
  'STENCIL_TEST',
] as const;

/** The parameters of pixel storage that start as 0. */
const PIXEL_STORAGE = [
  'PACK_ROW_LENGTH',
  'PACK_SKIP_PIXELS',
  'PACK_SKIP_ROWS',
  'UNPACK_FLIP_Y_WEBGL',
  'UNPACK_IMAGE_HEIGHT',
  'UNPACK_PREMULTIPLY_ALPHA_WEBGL',
  'UNPACK_ROW_LENGTH',
  'UNPACK_SKIP_IMAGES',
  'UNPACK_SKIP_PIXELS',
  'UNPACK_SKIP_ROWS',
] as const;

/** What anything that draws leaves bound. A disposed gl1x context leaves none of them. */
const BINDINGS = [
  'ARRAY_BUFFER_BINDING',
  'CURRENT_PROGRAM',
  'FRAMEBUFFER_BINDING',
  'TEXTURE_BINDING_2D',
  'VERTEX_ARRAY_BINDING',
] as const;

/** Whether other code has objects of its own bound in a context. */
export function hasForeignObjects(gl: WebGL2RenderingContext): boolean {
  return BINDINGS.some((name) => gl.getParameter(gl[name]));
}

function resetBindings(gl: WebGL2RenderingContext): void {
  if (gl.getParameter(gl.TRANSFORM_FEEDBACK_ACTIVE)) gl.endTransformFeedback();
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, null);
  gl.useProgram(null);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.drawBuffers([gl.BACK]);
  gl.bindVertexArray(null);
  for (const target of [gl.ARRAY_BUFFER, gl.PIXEL_PACK_BUFFER, gl.PIXEL_UNPACK_BUFFER]) gl.bindBuffer(target, null);
  for (const index of range(gl.getParameter(gl.MAX_VERTEX_ATTRIBS) as number)) {
    gl.disableVertexAttribArray(index);
    gl.vertexAttrib4f(index, 0, 0, 0, 1);
  }
  for (const unit of range(gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS) as number)) gl.bindSampler(unit, null);
  gl.activeTexture(gl.TEXTURE0);
}

function resetStages(gl: WebGL2RenderingContext): void {
  for (const name of CAPABILITIES) gl.disable(gl[name]);
  gl.blendColor(0, 0, 0, 0);
  gl.blendEquation(gl.FUNC_ADD);
  gl.blendFunc(gl.ONE, gl.ZERO);
  gl.colorMask(true, true, true, true);
  gl.cullFace(gl.BACK);
  gl.depthFunc(gl.LESS);
  gl.depthMask(true);
  gl.depthRange(0, 1);
  gl.frontFace(gl.CCW);
  gl.lineWidth(1);
  gl.polygonOffset(0, 0);
  gl.sampleCoverage(1, false);
  gl.stencilFunc(gl.ALWAYS, 0, 0xff);
  gl.stencilMask(0xff);
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
}

/** Puts all the state that the backend relies on back as it is in a new context. */
export function resetWebGL(gl: WebGL2RenderingContext): void {
  resetBindings(gl);
  resetStages(gl);
  for (const name of PIXEL_STORAGE) gl.pixelStorei(gl[name], 0);
  for (const name of [gl.PACK_ALIGNMENT, gl.UNPACK_ALIGNMENT]) gl.pixelStorei(name, 4);
  gl.unpackColorSpace = 'srgb';
  // Setting this one clears the canvas.
  if (gl.drawingBufferColorSpace !== 'srgb') gl.drawingBufferColorSpace = 'srgb';
}
