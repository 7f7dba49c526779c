import {
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_COMPONENT24,
  GL_RGBA8,
  GL_STENCIL_BUFFER_BIT,
  GL_TEXTURE_2D,
} from '../../constants/index.js';
import type { ColorBufferName, RenderTarget } from '../../context/render-target.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { Vector } from '../../util/numbers.js';
import type { ColorBuffers } from '../draw-state.js';
import { type Attachment, Attachments, type RenderTexture } from './attachments.js';
import { intersect, wholeBox } from './boxes.js';
import type { Device } from './device.js';
import { SPARE_UNIT } from './texture-units.js';

/** A colour attachment, and a framebuffer that has it with the depth and stencil buffers. */
interface Drawable {
  readonly attachment: Attachment;
  readonly framebuffer: WebGLFramebuffer;
}

/** With multisampling a colour buffer is drawn in a renderbuffer, and resolved into its image to be read. */
interface ColorBuffer {
  readonly image: RenderTexture;
  drawable: Drawable | null;
  /** Where its picture is, if it has been given one that the drawable does not have yet. */
  pending: RenderTexture | null;
}

/** A copy of the depth and stencil buffers that can be sampled, or drawn into without harm. */
interface DepthStencilCopy {
  readonly texture: WebGLTexture | null;
  /** With the colour of `scratch`. */
  readonly framebuffer: WebGLFramebuffer;
}

/** Points whose centres are this far outside the framebuffer still show, whatever the GPU does at a viewport's edge. */
const WINDOW_MARGIN = 256;

/** The buffers of a render target, at the size that it has now. Each is made when it is first needed. */
export class TargetBuffers {
  readonly size: Vector;
  readonly attachments: Attachments;
  /** The viewport for points and shapes, and the scale and offset from window coordinates into it. */
  readonly windowViewport: Vector;
  readonly windowToDevice: Vector;
  /** Whether the front buffer has changed since this was last cleared. */
  frontChanged = false;
  /** The accumulation buffer's two textures, the one that is up to date first. */
  accumulation: RenderTexture[] | null = null;
  private readonly targetSize: Vector;
  private colorBuffers: Partial<Record<ColorBufferName, ColorBuffer>> = {};
  private readonly depthStencil: readonly [Attachment, number] | null = null;
  readonly depthFormat: number;
  private both: WebGLFramebuffer | null = null;
  private scratchTexture: RenderTexture | null = null;
  private depthStencilCopy: DepthStencilCopy | null = null;

  constructor(
    readonly device: Device,
    readonly target: RenderTarget,
    limits: DeviceLimits,
  ) {
    const { gl } = device;
    this.targetSize = target.size;
    // WebGL has no empty framebuffers.
    const size = (this.size = target.size.map((length) => Math.max(length, 1)));
    this.attachments = new Attachments(device, size);
    this.depthFormat = target.stencil ? gl.DEPTH24_STENCIL8 : GL_DEPTH_COMPONENT24;
    if (target.depth || target.stencil) {
      const point = target.stencil ? gl.DEPTH_STENCIL_ATTACHMENT : gl.DEPTH_ATTACHMENT;
      const attachment = target.samples
        ? this.attachments.renderbuffer(this.depthFormat, target.samples)
        : this.attachments.texture(this.depthFormat);
      this.depthStencil = [attachment, point];
    }
    const margins = size.map((length) => Math.min(WINDOW_MARGIN, (limits.viewportSize - length) >> 1));
    const spans = size.map((length, axis) => length + 2 * margins[axis]);
    this.windowViewport = [-margins[0], -margins[1], ...spans];
    this.windowToDevice = [
      ...spans.map((span) => 2 / span),
      ...spans.map((span, axis) => (2 * margins[axis]) / span - 1),
    ];
  }

  /** Whether the target still has the size that these were made for. */
  get fit(): boolean {
    return this.target.size === this.targetSize;
  }

  /** A texture for passing results. */
  get scratch(): RenderTexture {
    return (this.scratchTexture ??= this.attachments.renderTexture(GL_RGBA8));
  }

  /** The bits of a blit's mask for the depth and stencil buffers. */
  get depthStencilMask(): number {
    return GL_DEPTH_BUFFER_BIT | (this.target.stencil ? GL_STENCIL_BUFFER_BIT : 0);
  }

  has(name: ColorBufferName): boolean {
    return name in this.colorBuffers;
  }

  /**
   * The framebuffer that draws into some colour buffers, and the depth and stencil buffers. Getting it can run a pass,
   * so get it before binding anything else. With `replacing`, the caller is about to write every pixel's colour.
   */
  drawable(names: ColorBuffers, replacing = false): WebGLFramebuffer {
    if (names === 'none')
      return this.drawableOf(this.colorBuffer(this.target.doubleBuffer ? 'back' : 'front')).framebuffer;
    if (names !== 'back') {
      this.frontChanged = true;
      // The back buffer may be waiting for the picture that is about to be drawn over.
      if (this.colorBuffers.back?.pending) this.settle('back', replacing && names === 'both');
    }
    if (names !== 'both') return this.settle(names, replacing).framebuffer;
    const colors = [this.settle('front', replacing).attachment, this.settle('back', replacing).attachment];
    return (this.both ??= this.attachments.framebuffer(colors, this.depthStencil));
  }

  /** A colour buffer's pixels, ready to be read or sampled within a box. */
  readable(name: ColorBufferName, box = wholeBox(this.size)): RenderTexture {
    const { image, drawable, pending } = this.colorBuffer(name);
    if (pending) return pending;
    if (drawable && this.target.samples) this.blit(drawable.framebuffer, image.framebuffer, box, GL_COLOR_BUFFER_BIT);
    return image;
  }

  /** The depth buffer's values, ready to be sampled within a box; null if there is no such buffer. */
  readableDepth(box: Vector): WebGLTexture | null {
    return this.target.samples ? this.copyDepthStencil(box).texture : (this.depthStencil?.[0] ?? null);
  }

  /** Copies a box of a colour buffer to the same place in a texture. */
  copyColor(name: ColorBufferName, to: RenderTexture, box: Vector): void {
    const { image, drawable, pending } = this.colorBuffer(name);
    if (pending || !drawable) this.copyTexels((pending ?? image).framebuffer, to, box);
    else if (this.target.samples) this.blit(drawable.framebuffer, to.framebuffer, box, GL_COLOR_BUFFER_BIT);
    else this.copyTexels(drawable.framebuffer, to, box);
  }

  /** Copies a box of the depth and stencil buffers as they are now. */
  copyDepthStencil(box: Vector): DepthStencilCopy {
    const { attachments, depthStencil } = this;
    if (!this.depthStencilCopy) {
      const texture = depthStencil && attachments.texture(this.depthFormat);
      const framebuffer = attachments.framebuffer(
        [this.scratch.texture],
        depthStencil && texture && [texture, depthStencil[1]],
      );
      this.depthStencilCopy = { texture, framebuffer };
    }
    if (depthStencil) this.blit(this.drawable('none'), this.depthStencilCopy.framebuffer, box, this.depthStencilMask);
    return this.depthStencilCopy;
  }

  /** Takes a box of a colour buffer from another target's. The rest of it must not have been drawn in. */
  inheritColor(name: ColorBufferName, from: TargetBuffers, box: Vector): void {
    const buffer = this.colorBuffer(name);
    this.copyTexels(from.readable(name, box).framebuffer, buffer.image, box);
    if (this.target.samples) buffer.pending = buffer.image;
    this.frontChanged ||= name === 'front';
  }

  /**
   * Gives the front buffer the back one's picture. Most programs clear the back buffer next, so where it can, it
   * exchanges the two, and copies the picture back only if something draws over a part of it.
   */
  swap(): void {
    const [front, back] = [this.colorBuffer('front'), this.colorBuffer('back')];
    this.frontChanged = true;
    if (this.target.samples) {
      this.copyColor('back', front.image, wholeBox(this.size));
      front.pending = front.image;
    } else if (!back.pending) {
      this.colorBuffers = { front: back, back: front };
      front.pending = back.image;
    }
  }

  private blit(from: WebGLFramebuffer, to: WebGLFramebuffer, box: Vector, mask: number): void {
    this.device.blit(from, to, intersect(box, wholeBox(this.size)), mask);
  }

  private copyTexels(from: WebGLFramebuffer, to: RenderTexture, [x, y, width, height]: Vector): void {
    const { device } = this;
    device.bindFramebuffer(from);
    device.editTexture(SPARE_UNIT, GL_TEXTURE_2D, to.texture);
    device.gl.copyTexSubImage2D(GL_TEXTURE_2D, 0, x, y, x, y, width, height);
  }

  /** Brings a colour buffer's picture into its drawable, unless that is about to be replaced. */
  private settle(name: ColorBufferName, replacing: boolean): Drawable {
    const buffer = this.colorBuffer(name);
    const drawable = this.drawableOf(buffer);
    const { pending, image } = buffer;
    buffer.pending = null;
    if (!pending || replacing) return drawable;
    const { size } = this;
    if (!this.target.samples) this.copyTexels(pending.framebuffer, image, wholeBox(size));
    else this.device.runPass({ name: 'COPY', framebuffer: drawable.framebuffer, size, textures: [pending.texture] });
    return drawable;
  }

  private colorBuffer(name: ColorBufferName): ColorBuffer {
    return (this.colorBuffers[name] ??= this.createColorBuffer());
  }

  private createColorBuffer(): ColorBuffer {
    const image = this.attachments.renderTexture(GL_RGBA8);
    // Without an alpha buffer, alpha is 1 from the start and stays so.
    if (!this.target.alpha) this.device.fill(image.framebuffer, 1, null);
    return { image, drawable: null, pending: null };
  }

  private drawableOf(buffer: ColorBuffer): Drawable {
    if (buffer.drawable) return buffer.drawable;
    const { attachments, target } = this;
    const attachment = target.samples ? attachments.renderbuffer(GL_RGBA8, target.samples) : buffer.image.texture;
    const framebuffer = attachments.framebuffer([attachment], this.depthStencil);
    if (target.samples && !target.alpha) this.device.fill(framebuffer, 1, null);
    return (buffer.drawable = { attachment, framebuffer });
  }
}
