import { GL_NEAREST, GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_MIN_FILTER } from '../../constants/index.js';
import type { Vector } from '../../util/numbers.js';
import type { Device } from './device.js';
import { SPARE_UNIT } from './texture-units.js';

export type Attachment = WebGLTexture | WebGLRenderbuffer;

/** A texture, and a framebuffer that has it alone. */
export interface RenderTexture {
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
}

/** Makes textures, renderbuffers and framebuffers of one size, and deletes them together. */
export class Attachments {
  private readonly deletions: (() => void)[] = [];

  constructor(
    private readonly device: Device,
    readonly size: Vector,
  ) {}

  texture(internalFormat: number): WebGLTexture {
    const { gl } = this.device;
    const texture = gl.createTexture();
    this.device.editTexture(SPARE_UNIT, GL_TEXTURE_2D, texture);
    gl.texStorage2D(GL_TEXTURE_2D, 1, internalFormat, this.size[0], this.size[1]);
    for (const filter of [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER])
      gl.texParameteri(GL_TEXTURE_2D, filter, GL_NEAREST);
    this.deletions.push(() => {
      gl.deleteTexture(texture);
    });
    return texture;
  }

  renderTexture(internalFormat: number): RenderTexture {
    const texture = this.texture(internalFormat);
    return { texture, framebuffer: this.framebuffer([texture]) };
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
    const framebuffer = gl.createFramebuffer();
    const attach = (attachment: Attachment, point: number): number => {
      if (attachment instanceof WebGLRenderbuffer)
        gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, attachment);
      else gl.framebufferTexture2D(gl.FRAMEBUFFER, point, GL_TEXTURE_2D, attachment, 0);
      return point;
    };
    this.device.bindFramebuffer(framebuffer);
    gl.drawBuffers(colors.map((color, i) => attach(color, gl.COLOR_ATTACHMENT0 + i)));
    if (depth) attach(...depth);
    this.deletions.push(() => {
      gl.deleteFramebuffer(framebuffer);
    });
    return framebuffer;
  }

  dispose(): void {
    this.device.bindFramebuffer(null);
    for (const remove of this.deletions) remove();
  }
}
