// Reads of a target's buffers. WebGL reads only colours, so depths and stencil indexes are first drawn as colours.
import {
  GL_EQUAL,
  GL_MAX_TEXTURE_SIZE,
  GL_RGBA,
  GL_RGBA8,
  GL_TEXTURE_2D,
  GL_UNSIGNED_BYTE,
} from '../../constants/index.js';
import type { ColorBufferName } from '../../context/render-target.js';
import { initialValues } from '../../context/rows.js';
import { SECTIONS } from '../../context/table.js';
import type { Pixels } from '../../pixels/formats.js';
import { bytesOf } from '../../util/data-types.js';
import { range, type Vector } from '../../util/numbers.js';
import { Attachments, type RenderTexture } from './attachments.js';
import { type Device, REPLACING, SUMMING } from './device.js';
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

function uploadAndRead(device: Device, source: TexImageSource, size: Vector): Uint8Array {
  const { gl } = device;
  const attachments = new Attachments(device, size);
  try {
    const texture = attachments.texture(GL_RGBA8);
    gl.texSubImage2D(GL_TEXTURE_2D, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, source);
    return device.readBytes(attachments.framebuffer([texture]), [0, 0, ...size]);
  } finally {
    attachments.dispose();
  }
}

/** The second-best way, since a 2D canvas rounds the colours of translucent pixels. */
function drawAndRead(source: TexImageSource, [width, height]: Vector): Uint8Array {
  if (source instanceof ImageData) return bytesOf(source.data);
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context?.drawImage(source, 0, 0);
  return bytesOf(context?.getImageData(0, 0, width, height).data ?? new Uint8Array(width * height * 4));
}

/** The RGBA bytes of an image, canvas, video or bitmap as it stores them, top row first and not premultiplied. */
export function decodeImage(device: Device, source: TexImageSource, size: Vector): Uint8Array {
  const { gl } = device;
  if (gl.isContextLost() || Math.max(...size) > (gl.getParameter(GL_MAX_TEXTURE_SIZE) as number))
    return drawAndRead(source, size);
  const bytes = uploadAndRead(device, source, size);
  if (!(source instanceof ImageBitmap) || bytes.every((byte, i) => i % 4 < 3 || byte === 255)) return bytes;
  // WebGL takes a bitmap as it was made, and nothing says whether that was premultiplied. A 2D canvas knows.
  const straight = drawAndRead(source, size);
  const distance = (scale: (i: number) => number): number =>
    bytes.reduce((sum, byte, i) => (i % 4 < 3 ? sum + Math.abs(byte - straight[i] * scale(i)) : sum), 0);
  return distance((i) => bytes[i | 3] / 255) < distance(() => 1) ? straight : bytes;
}
