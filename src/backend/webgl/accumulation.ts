import { range, type Vector } from '../../util/numbers.js';
import type { Pipeline } from '../draw-state.js';
import type { Device } from './device.js';
import type { Sheet, Surfaces } from './surfaces.js';

/** One change to the accumulation buffer: each value becomes `old * keep + color * take + add`. */
export interface Accumulation {
  readonly keep: number;
  readonly take: number;
  readonly add: Vector;
}

function sheets(device: Device, surfaces: Surfaces): Sheet[] {
  return (surfaces.accumulation ??= range(2).map(() => surfaces.sheet(device.gl.RGBA16I)));
}

/** Changes the accumulation buffer within a scissor box, by drawing from one of its two sheets to the other. */
export function accumulate(
  device: Device,
  surfaces: Surfaces,
  color: Sheet,
  { keep, take, add }: Accumulation,
  scissor: Vector | null,
): void {
  const { size } = surfaces;
  const [next, old] = sheets(device, surfaces).reverse();
  const values = [keep, take, 0, 0, ...add, ...(scissor ?? [0, 0, ...size])];
  device.runPass({
    name: 'ACCUMULATE',
    target: next.framebuffer,
    size,
    textures: [color.texture, old.texture],
    values,
  });
}

/** Draws the accumulation buffer, scaled, through the scissor and the colour mask of a pipeline. */
export function returnAccumulation(
  device: Device,
  surfaces: Surfaces,
  scale: number,
  pipeline: Pipeline,
  writeAlpha: boolean,
): void {
  const [{ texture }] = sheets(device, surfaces);
  for (const buffer of pipeline.drawBuffer === 'both' ? (['front', 'back'] as const) : [pipeline.drawBuffer]) {
    const target = surfaces.target(buffer);
    device.runPass({
      name: 'RETURN',
      target,
      size: surfaces.size,
      textures: [surfaces.scratch.texture, texture],
      values: [scale, 0, 0, 0],
      pipeline,
      writeAlpha,
    });
  }
}
