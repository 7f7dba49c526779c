import {
  GL_COLOR,
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_COMPONENT24,
  GL_RGBA8,
  GL_STENCIL_BUFFER_BIT,
} from '../../constants/index.js';
import type { Config } from '../../context/config.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { Vector } from '../../util/numbers.js';
import type { ColorBuffers } from '../draw-state.js';
import { type Attachment, Attachments } from './attachments.js';
import { type Device, REPLACING } from './device.js';

/** A texture, and a framebuffer that has it alone. */
export interface Sheet {
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
}

/** A colour buffer. With multisampling it is drawn in a renderbuffer, and resolved into its sheet to be read. */
interface ColorBuffer {
  readonly sheet: Sheet;
  readonly attachment: Attachment;
  /** With the depth and stencil buffers. */
  readonly framebuffer: WebGLFramebuffer;
}

/** A copy of the depth and stencil buffers that can be sampled, or drawn into without harm. */
export interface DepthCopy {
  readonly texture: WebGLTexture | null;
  /** With the colour of `scratch`. */
  readonly framebuffer: WebGLFramebuffer;
}

/** Points whose centres are this far outside the framebuffer still show, whatever the GPU does at a viewport's edge. */
const WINDOW_MARGIN = 256;

/** The buffers of a context at one size. Each is made when it is first needed. */
export class Surfaces {
  readonly attachments: Attachments;
  /** The viewport for points and shapes, and the scale and offset from window coordinates into it. */
  readonly windowViewport: Vector;
  readonly windowToDevice: Vector;
  /** Two sheets, the one that is up to date first. */
  accumulation: Sheet[] | null = null;
  private readonly colorBuffers: Partial<Record<'front' | 'back', ColorBuffer>> = {};
  private readonly depth: readonly [Attachment, number] | null = null;
  private readonly depthFormat: number;
  private both: WebGLFramebuffer | null = null;
  private scratchSheet: Sheet | null = null;
  private depthCopy: DepthCopy | null = null;

  constructor(
    private readonly device: Device,
    private readonly config: Config,
    private readonly limits: DeviceLimits,
    readonly size: Vector,
  ) {
    const { gl } = device;
    this.attachments = new Attachments(device, size);
    this.depthFormat = config.stencil ? gl.DEPTH24_STENCIL8 : GL_DEPTH_COMPONENT24;
    if (config.depth || config.stencil) {
      const point = config.stencil ? gl.DEPTH_STENCIL_ATTACHMENT : gl.DEPTH_ATTACHMENT;
      this.depth = [this.attachments.renderbuffer(this.depthFormat, limits.samples), point];
    }
    const margins = size.map((length) => Math.min(WINDOW_MARGIN, (limits.viewportSize - length) >> 1));
    const spans = size.map((length, axis) => length + 2 * margins[axis]);
    this.windowViewport = [-margins[0], -margins[1], ...spans];
    this.windowToDevice = [
      ...spans.map((span) => 2 / span),
      ...spans.map((span, axis) => (2 * margins[axis]) / span - 1),
    ];
  }

  has(buffer: 'front' | 'back'): boolean {
    return buffer in this.colorBuffers;
  }

  /** The framebuffer that draws into some colour buffers. */
  target(buffers: ColorBuffers): WebGLFramebuffer {
    if (buffers === 'none') return this.colorBuffer(this.config.doubleBuffer ? 'back' : 'front').framebuffer;
    if (buffers !== 'both') return this.colorBuffer(buffers).framebuffer;
    return (this.both ??= this.attachments.framebuffer(
      [this.colorBuffer('front').attachment, this.colorBuffer('back').attachment],
      this.depth,
    ));
  }

  /** A colour buffer's pixels, ready to be read or sampled. */
  resolved(buffer: 'front' | 'back'): Sheet {
    const { sheet, framebuffer } = this.colorBuffer(buffer);
    if (this.limits.samples) this.device.blit(framebuffer, sheet.framebuffer, this.size, GL_COLOR_BUFFER_BIT);
    return sheet;
  }

  /** Fills a colour buffer, as far as `size`, from a framebuffer that has one sample a pixel. */
  load(buffer: 'front' | 'back', from: WebGLFramebuffer | null, size = this.size): void {
    const { sheet, framebuffer } = this.colorBuffer(buffer);
    this.device.blit(from, sheet.framebuffer, size, GL_COLOR_BUFFER_BIT);
    if (this.limits.samples)
      this.device.runPass({ name: 'COPY', target: framebuffer, size, textures: [sheet.texture] });
  }

  /** Takes over what the buffers of another size hold, from the lower left corner. */
  inherit(old: Surfaces): void {
    const size = this.size.map((length, axis) => Math.min(length, old.size[axis]));
    for (const buffer of ['front', 'back'] as const)
      if (old.has(buffer)) this.load(buffer, old.resolved(buffer).framebuffer, size);
    // Nothing can be copied into a multisampled depth buffer.
    if (this.depth && !this.limits.samples)
      this.device.blit(old.target('none'), this.target('none'), size, this.depthMask);
  }

  sheet(internalFormat: number): Sheet {
    const texture = this.attachments.texture(internalFormat);
    return { texture, framebuffer: this.attachments.framebuffer([texture]) };
  }

  /** A sheet for passing results. */
  get scratch(): Sheet {
    return (this.scratchSheet ??= this.sheet(GL_RGBA8));
  }

  /** Copies the depth and stencil buffers as they are now. */
  copyDepth(): DepthCopy {
    if (!this.depthCopy) {
      const texture = this.depth && this.attachments.texture(this.depthFormat);
      const framebuffer = this.attachments.framebuffer(
        [this.scratch.texture],
        this.depth && texture && [texture, this.depth[1]],
      );
      this.depthCopy = { texture, framebuffer };
    }
    if (this.depth) this.device.blit(this.target('none'), this.depthCopy.framebuffer, this.size, this.depthMask);
    return this.depthCopy;
  }

  /** Sets every channel of a framebuffer's colour. */
  wipe(framebuffer: WebGLFramebuffer, alpha: number): void {
    this.device.bindFramebuffer(framebuffer);
    this.device.fixed.apply(REPLACING, true);
    this.device.gl.clearBufferfv(GL_COLOR, 0, [0, 0, 0, alpha]);
  }

  private get depthMask(): number {
    return GL_DEPTH_BUFFER_BIT | (this.config.stencil ? GL_STENCIL_BUFFER_BIT : 0);
  }

  private colorBuffer(buffer: 'front' | 'back'): ColorBuffer {
    return this.colorBuffers[buffer] ?? this.createColorBuffer(buffer);
  }

  private createColorBuffer(buffer: 'front' | 'back'): ColorBuffer {
    const { attachments, config } = this;
    const { RGBA8 } = this.device.gl;
    const sheet = this.sheet(RGBA8);
    const attachment = this.limits.samples ? attachments.renderbuffer(RGBA8, this.limits.samples) : sheet.texture;
    const created = (this.colorBuffers[buffer] = {
      sheet,
      attachment,
      framebuffer: attachments.framebuffer([attachment], this.depth),
    });
    // Without an alpha buffer, alpha is 1 from the start and stays so.
    if (!config.alpha) this.wipe(created.framebuffer, 1);
    if (buffer === 'front' && canvasStandsForFront(config)) this.load(buffer, null);
    return created;
  }
}

/** Whether the canvas holds all that a front buffer would, so that a swap need not fill one until it is used. */
export function canvasStandsForFront({ doubleBuffer, alpha, colorIndex }: Config): boolean {
  return doubleBuffer && !alpha && !colorIndex;
}
