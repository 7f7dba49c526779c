// The accumulation buffer is two textures of integers. Each change draws from one to the other.
import { GL_COLOR_BUFFER_BIT } from '../../constants/index.js';
import type { ColorBufferName } from '../../context/render-target.js';
import { range, type Vector } from '../../util/numbers.js';
import type { Accumulation, WriteMasks } from '../backend.js';
import type { RenderTexture } from './attachments.js';
import { wholeBox } from './boxes.js';
import { REPLACING } from './device.js';
import type { TargetBuffers } from './target-buffers.js';

function texturesOf(buffers: TargetBuffers): RenderTexture[] {
  return (buffers.accumulation ??= range(2).map(() => buffers.attachments.renderTexture(buffers.device.gl.RGBA16I)));
}

/** Changes the accumulation buffer within a scissor box. */
export function accumulate(
  buffers: TargetBuffers,
  source: ColorBufferName,
  { keep, take, add }: Accumulation,
  scissor: Vector | null,
): void {
  const { device, size } = buffers;
  const box = scissor ?? wholeBox(size);
  const color = take ? buffers.readable(source, box) : buffers.scratch;
  const [next, old] = texturesOf(buffers).reverse();
  device.runPass({
    name: 'ACCUMULATE',
    framebuffer: next.framebuffer,
    size,
    textures: [color.texture, old.texture],
    values: [keep, take, 0, 0, ...add, ...box],
  });
}

/** Draws the accumulation buffer, scaled, into the colour buffers. */
export function returnAccumulation(buffers: TargetBuffers, scale: number, masks: WriteMasks): void {
  const { drawBuffer, colorMask, scissor } = masks;
  const [{ texture }] = texturesOf(buffers);
  for (const name of drawBuffer === 'both' ? (['front', 'back'] as const) : [drawBuffer]) {
    buffers.device.runPass({
      name: 'RETURN',
      framebuffer: buffers.drawable(name),
      size: buffers.size,
      textures: [buffers.scratch.texture, texture],
      values: [scale, 0, 0, 0],
      state: { ...REPLACING, drawBuffer, colorMask, scissor },
      writeAlpha: buffers.target.alpha,
    });
  }
}

/** Takes a box of another target's accumulation buffer, if that has been used. */
export function inheritAccumulation(buffers: TargetBuffers, { accumulation }: TargetBuffers, box: Vector): void {
  if (accumulation)
    buffers.device.blit(accumulation[0].framebuffer, texturesOf(buffers)[0].framebuffer, box, GL_COLOR_BUFFER_BIT);
}
