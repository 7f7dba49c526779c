// Has WebGL decode the browser's images, canvases and videos. It alone gives their values as they are stored.
import {
  GL_CLAMP_TO_EDGE,
  GL_LINEAR,
  GL_LINEAR_MIPMAP_LINEAR,
  GL_RGBA,
  GL_RGBA8,
  GL_TEXTURE_2D,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
  GL_UNSIGNED_BYTE,
} from '../../constants/index.js';
import { canvasBytes, drawPicture, type Picture } from '../../pixels/pictures.js';
import { Attachments } from './attachments.js';
import { wholeBox } from './boxes.js';
import type { Device } from './device.js';
import { SPARE_UNIT } from './texture-units.js';

/** A picture in a framebuffer of its size. */
export interface UploadedPicture {
  readonly framebuffer: WebGLFramebuffer;
  dispose(): void;
}

/** WebGL takes the pixels that a source stores, and cannot say how many those are. A pass stretches them to fit. */
function stretch(device: Device, { source, size, moving }: Picture, framebuffer: WebGLFramebuffer): void {
  const { gl } = device;
  const stored = gl.createTexture();
  try {
    device.editTexture(SPARE_UNIT, GL_TEXTURE_2D, stored);
    gl.texImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, source);
    // An image may be shown far smaller than it is stored, which a video is not.
    if (!moving) gl.generateMipmap(GL_TEXTURE_2D);
    gl.texParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, moving ? GL_LINEAR : GL_LINEAR_MIPMAP_LINEAR);
    for (const wrap of [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]) gl.texParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
    device.runPass({ name: 'STRETCH', framebuffer, size, textures: [stored], values: [...size, 0, 0] });
  } finally {
    gl.deleteTexture(stored);
  }
}

/** Null where WebGL cannot take it: the context is lost, or the picture is larger than `largest` some way. */
export function uploadPicture(device: Device, picture: Picture, largest: number): UploadedPicture | null {
  const { gl } = device;
  if (gl.isContextLost() || Math.max(...picture.size) > largest) return null;
  const attachments = new Attachments(device, picture.size);
  try {
    const { framebuffer } = attachments.renderTexture(GL_RGBA8);
    if (picture.scaled) stretch(device, picture, framebuffer);
    else gl.texSubImage2D(GL_TEXTURE_2D, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture.source);
    return { framebuffer, dispose: () => attachments.dispose() };
  } catch (error) {
    attachments.dispose();
    throw error;
  }
}

function isOpaque(rgba: Uint8Array): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}

/** Whether `bytes` are nearer to the colours of `straight` multiplied by alpha than to those colours. */
function isPremultiplied(bytes: Uint8Array, straight: Uint8Array): boolean {
  let lead = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (i % 4 < 3) lead += Math.abs(bytes[i] - straight[i]) - Math.abs(bytes[i] - (straight[i] * bytes[i | 3]) / 255);
  }
  return lead > 0;
}

/** A picture's RGBA bytes, top row first and not premultiplied. */
export function decodePicture(device: Device, picture: Picture, largest: number): Uint8Array {
  const { source, size } = picture;
  const drawAndRead = (): Uint8Array => canvasBytes(drawPicture(new OffscreenCanvas(size[0], size[1]), source, size));
  const uploaded = uploadPicture(device, picture, largest);
  if (!uploaded) return drawAndRead();
  const bytes = device.readBytes(uploaded.framebuffer, wholeBox(size));
  uploaded.dispose();
  if (!(source instanceof ImageBitmap) || isOpaque(bytes)) return bytes;
  // WebGL takes a bitmap as it was made, and nothing says whether that was premultiplied. A 2D canvas knows.
  const straight = drawAndRead();
  return isPremultiplied(bytes, straight) ? straight : bytes;
}
