// Reads of a target's buffers. WebGL reads only colours, so depths and stencil indexes are first drawn as colours.
import { GL_EQUAL } from '../../constants/index.js';
import type { ColorBufferName } from '../../context/render-target.js';
import { initialValues } from '../../context/rows.js';
import { SECTIONS } from '../../context/table.js';
import type { Pixels } from '../../pixels/formats.js';
import { range, type Vector } from '../../util/numbers.js';
import type { RenderTexture } from './attachments.js';
import { REPLACING, SUMMING } from './device.js';
import type { TargetBuffers } from './target-buffers.js';

export const STENCIL_BITS = range(8).map((place) => 1 << place);

/** Draws the four bytes of each depth in a box, as a float, into the scratch texture. */
function drawDepthAsColor(buffers: TargetBuffers, box: Vector): RenderTexture {
  const { device, scratch, size } = buffers;
  const depths = buffers.readableDepth(box);
  device.runPass({
    name: 'DEPTH_BYTES',
    framebuffer: scratch.framebuffer,
    size,
    textures: depths ? [depths] : [],
    state: { ...REPLACING, scissor: box },
  });
  return scratch;
}

/** Draws the stencil indexes in a box into the scratch texture's red, adding each bit's worth where it is set. */
export function drawStencilAsColor(buffers: TargetBuffers, box: Vector): RenderTexture {
  const { device, size } = buffers;
  const { framebuffer } = buffers.copyDepthStencil(box);
  device.fill(framebuffer, 0, box);
  for (const bit of STENCIL_BITS) {
    const stencil = { ...initialValues(SECTIONS.stencil.rows), func: GL_EQUAL, ref: bit, valueMask: bit };
    const state = { ...SUMMING, stencil, scissor: box };
    device.runPass({ name: 'FILL', framebuffer, size, values: [bit / 255, 0, 0, 0], state });
  }
  return buffers.scratch;
}

/** Waits for a box of one of the buffers. Pixels outside them are 0. */
export function readPixels(buffers: TargetBuffers, kind: Pixels['kind'], color: ColorBufferName, box: Vector): Pixels {
  const size = [box[2], box[3], 1];
  const read = ({ framebuffer }: RenderTexture): Uint8Array => buffers.device.readBytes(framebuffer, box);
  if (kind === 'depth') return { kind, size, values: new Float32Array(read(drawDepthAsColor(buffers, box)).buffer) };
  if (kind === 'stencil') return { kind, size, values: redChannel(read(drawStencilAsColor(buffers, box))) };
  const rgba = read(buffers.readable(color, box));
  return { kind, size, values: kind === 'index' ? redChannel(rgba) : rgba };
}

/** The first byte of every four. */
function redChannel(rgba: Uint8Array): Uint8Array {
  const red = new Uint8Array(rgba.length / 4);
  for (let i = 0; i < red.length; i++) red[i] = rgba[i * 4];
  return red;
}
