// Reads of the depth and stencil buffers, which WebGL cannot read directly. A box is x, y, width and height.
import {
  GL_EQUAL,
  GL_FUNC_ADD,
  GL_MAX_TEXTURE_SIZE,
  GL_ONE,
  GL_RGBA,
  GL_RGBA8,
  GL_TEXTURE_2D,
  GL_UNSIGNED_BYTE,
} from '../../constants/index.js';
import { bytesOf } from '../../util/data-types.js';
import type { Vector } from '../../util/numbers.js';
import type { Pipeline } from '../draw-state.js';
import { initialValues } from '../../context/rows.js';
import { SECTIONS, type State } from '../../context/table.js';
import { Attachments } from './attachments.js';
import { type Device, REPLACING } from './device.js';
import type { Surfaces } from './surfaces.js';

const ADDING: State['blend'] = {
  enabled: true,
  sourceRgb: GL_ONE,
  sourceAlpha: GL_ONE,
  destinationRgb: GL_ONE,
  destinationAlpha: GL_ONE,
  equation: GL_FUNC_ADD,
  color: [0, 0, 0, 0],
};

/** A pipeline that adds each fragment to the pixel. */
export const SUMMING: Pipeline = { ...REPLACING, blend: ADDING };

/** Reads depths, by drawing the four bytes of each float as a colour. */
export function readDepths(device: Device, surfaces: Surfaces, box: Vector): Float32Array {
  const { texture } = surfaces.copyDepth();
  const { framebuffer } = surfaces.scratch;
  device.runPass({
    name: 'DEPTH_BYTES',
    target: framebuffer,
    size: surfaces.size,
    textures: texture ? [texture] : [],
    pipeline: { ...REPLACING, scissor: box },
  });
  return new Float32Array(device.readBytes(framebuffer, box).buffer);
}

/** Reads stencil indexes, by adding each bit's worth to the pixels that have it. */
export function readStencils(device: Device, surfaces: Surfaces, box: Vector): Uint8Array {
  const { framebuffer } = surfaces.copyDepth();
  surfaces.wipe(framebuffer, 0);
  for (let bit = 1; bit < 256; bit *= 2) {
    const stencil = { ...initialValues(SECTIONS.stencil.rows), func: GL_EQUAL, ref: bit, valueMask: bit };
    device.runPass({
      name: 'FILL',
      target: framebuffer,
      size: surfaces.size,
      values: [bit / 255, 0, 0, 0],
      pipeline: { ...SUMMING, stencil, scissor: box },
    });
  }
  return redChannel(device.readBytes(framebuffer, box));
}

/** The first byte of every four. */
export function redChannel(rgba: Uint8Array): Uint8Array {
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
