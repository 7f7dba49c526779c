// WebGL has no logic operations. The shader does them, on a copy of the pixels that the draw can touch.
import { GL_TEXTURE_2D } from '../../constants/index.js';
import type { ColorBufferName } from '../../context/render-target.js';
import type { DrawState } from '../draw-state.js';
import { isEmpty, touchedBox } from './boxes.js';
import type { DrawCall } from './draw-call.js';
import type { TargetBuffers } from './target-buffers.js';
import { DESTINATION_UNIT } from './texture-units.js';

/** Makes a draw that has a logic operation. It must cover no pixel twice. */
export function drawWithLogicOp(call: DrawCall, buffers: TargetBuffers): void {
  const { state } = call;
  const { drawBuffer, depth, stencil } = state;
  const box = touchedBox(buffers.size, call.bounds, state.scissor);
  if (isEmpty(box)) return;

  const drawInto = (buffer: ColorBufferName | 'none', bufferState: DrawState): void => {
    const framebuffer = buffers.drawable(buffer);
    if (buffer !== 'none') buffers.copyColor(buffer, buffers.scratch, box);
    buffers.device.bindTexture(DESTINATION_UNIT, GL_TEXTURE_2D, buffers.scratch.texture);
    call.issue(bufferState, framebuffer, 0, call.count, false);
  };
  if (drawBuffer !== 'both') return drawInto(drawBuffer, state);

  // No pixel is drawn twice, so a first pass that writes no depth or stencil passes the same fragments as the second.
  const readOnly = { depth: depth && { ...depth, writeMask: false }, stencil: stencil && { ...stencil, writeMask: 0 } };
  drawInto('back', { ...state, ...readOnly, drawBuffer: 'back' });
  drawInto('front', { ...state, drawBuffer: 'front' });
}
