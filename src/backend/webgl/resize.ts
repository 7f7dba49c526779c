// Carries a target's pixels over to its buffers of another size.
import { GL_ALWAYS, GL_REPLACE } from '../../constants/index.js';
import { initialValues } from '../../context/rows.js';
import { SECTIONS } from '../../context/table.js';
import type { Vector } from '../../util/numbers.js';
import { PLAIN_STATE } from '../draw-state.js';
import { inheritAccumulation } from './accumulation.js';
import { intersect, wholeBox } from './boxes.js';
import { drawStencilAsColor, STENCIL_BITS } from './readback.js';
import type { TargetBuffers } from './target-buffers.js';

/** Nothing can be copied into multisampled buffers, so they are drawn. A pixel's samples all get one of its values. */
function redrawDepthStencil(buffers: TargetBuffers, old: TargetBuffers, box: Vector): void {
  const { device, size, target } = buffers;
  const framebuffer = buffers.drawable('none');
  const state = { ...PLAIN_STATE, scissor: box };
  const depths = target.depth && old.readableDepth(box);
  if (depths) {
    const depth = { ...initialValues(SECTIONS.depth.rows), func: GL_ALWAYS };
    device.runPass({ name: 'WRITE_DEPTH', framebuffer, size, textures: [depths], state: { ...state, depth } });
  }
  if (!target.stencil) return;
  const textures = [drawStencilAsColor(old, box).texture];
  for (const bit of STENCIL_BITS) {
    const stencil = { ...initialValues(SECTIONS.stencil.rows), ref: bit, writeMask: bit, pass: GL_REPLACE };
    const values = [bit, 0, 0, 0];
    device.runPass({ name: 'KEEP_BIT', framebuffer, size, textures, values, state: { ...state, stencil } });
  }
}

/** Fills new buffers, from the lower left corner, with all that the old ones hold. */
export function inheritPixels(buffers: TargetBuffers, old: TargetBuffers): void {
  const { device, target } = buffers;
  const box = intersect(wholeBox(old.size), wholeBox(buffers.size));
  for (const name of ['front', 'back'] as const) if (old.has(name)) buffers.inheritColor(name, old, box);
  inheritAccumulation(buffers, old, box);
  if (target.samples) redrawDepthStencil(buffers, old, box);
  else if (target.depth || target.stencil)
    device.blit(old.drawable('none'), buffers.drawable('none'), box, buffers.depthStencilMask);
}
