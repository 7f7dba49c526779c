import { createFramebufferInfo, createTexture } from 'twgl.js';
import type { Vector } from '../state/numbers.js';
import type { Device } from './device.js';

export type Attachment = WebGLTexture | WebGLRenderbuffer;

/** Makes textures, renderbuffers and framebuffers of one size, and deletes them together. */
export class Attachments {
  private readonly deletions: (() => void)[] = [];

  constructor(
    private readonly device: Device,
    readonly size: Vector,
  ) {}

  texture(internalFormat: number): WebGLTexture {
    const { gl } = this.device;
    const [width, height] = this.size;
    const texture = this.device.unwatched(() =>
      createTexture(gl, { internalFormat, width, height, minMag: gl.NEAREST, auto: false }),
    );
    this.deletions.push(() => {
      gl.deleteTexture(texture);
    });
    return texture;
  }

  renderbuffer(internalFormat: number, samples: number): WebGLRenderbuffer {
    const { gl } = this.device;
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, internalFormat, this.size[0], this.size[1]);
    this.deletions.push(() => {
      gl.deleteRenderbuffer(renderbuffer);
    });
    return renderbuffer;
  }

  /** `depth` is a depth buffer and its attachment point. */
  framebuffer(colors: readonly Attachment[], depth?: readonly [Attachment, number] | null): WebGLFramebuffer {
    const { gl } = this.device;
    const options = [
      ...colors.map((attachment, i) => ({ attachment, attachmentPoint: gl.COLOR_ATTACHMENT0 + i })),
      ...(depth ? [{ attachment: depth[0], attachmentPoint: depth[1] }] : []),
    ];
    // A lost context makes no objects, and twgl would try to make its own in their place.
    if (gl.isContextLost()) return gl.createFramebuffer();
    const { framebuffer } = this.device.unwatched(() => createFramebufferInfo(gl, options, this.size[0], this.size[1]));
    this.deletions.push(() => {
      gl.deleteFramebuffer(framebuffer);
    });
    return framebuffer;
  }

  dispose(): void {
    for (const remove of this.deletions) remove();
  }
}
