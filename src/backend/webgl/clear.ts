import { GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT } from '../../constants/index.js';
import { sameData, type Vector } from '../../util/numbers.js';
import type { ClearValues, WriteMasks } from '../backend.js';
import { touchedBox, wholeBox } from './boxes.js';
import type { Device } from './device.js';
import type { TargetBuffers } from './target-buffers.js';

/** Whether a write of every pixel leaves nothing of the colours that were there. */
function replacesColor({ size, target }: TargetBuffers, { colorMask, scissor }: WriteMasks): boolean {
  const everyChannel = colorMask.every((writes, channel) => writes || (channel === 3 && !target.alpha));
  return everyChannel && (!scissor || sameData(touchedBox(size, null, scissor), wholeBox(size)));
}

/** Clears buffers. It remembers WebGL's clear values, and sets only those that differ. */
export class Clearer {
  private color: Vector = [];
  private alpha = NaN;
  private depth = NaN;
  private stencil = NaN;

  constructor(private readonly device: Device) {}

  clear(buffers: TargetBuffers, { color, depth, stencil }: ClearValues, masks: WriteMasks): void {
    const { gl, fixed } = this.device;
    const drawBuffer = color ? masks.drawBuffer : 'none';
    this.device.bindFramebuffer(buffers.drawable(drawBuffer, replacesColor(buffers, masks)));
    fixed.setScissor(masks.scissor);
    let mask = 0;
    if (color) {
      mask |= GL_COLOR_BUFFER_BIT;
      fixed.setColorMask(masks, true);
      const alpha = buffers.target.alpha ? color[3] : 1;
      if (alpha !== this.alpha || !sameData(color, this.color)) gl.clearColor(color[0], color[1], color[2], alpha);
      this.color = color;
      this.alpha = alpha;
    }
    if (depth) {
      mask |= GL_DEPTH_BUFFER_BIT;
      fixed.setDepth(depth);
      if (depth.clearValue !== this.depth) gl.clearDepth((this.depth = depth.clearValue));
    }
    if (stencil) {
      mask |= GL_STENCIL_BUFFER_BIT;
      fixed.setStencil(stencil);
      if (stencil.clearValue !== this.stencil) gl.clearStencil((this.stencil = stencil.clearValue) & 0xff);
    }
    gl.clear(mask);
  }
}
