import { GL_DEPTH_COMPONENT } from '../../constants/index.js';
import type { ReadBuffer, RenderTarget } from '../../context/render-target.js';
import { Texture, type TextureImage } from '../../objects/texture.js';
import type { Pixels } from '../../pixels/formats.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { ByteStore } from '../../objects/byte-store.js';
import type { Vector } from '../../util/numbers.js';
import type { Accumulation, Backend, ClearValues, QueryResult, WriteMasks } from '../backend.js';
import type { DrawQueue } from '../draw.js';
import type { TextureBackend } from '../texture-backend.js';
import { accumulate, returnAccumulation } from './accumulation.js';
import { withinReach } from './boxes.js';
import { Clearer } from './clear.js';
import { Device } from './device.js';
import { OcclusionCounter } from './occlusion.js';
import { Painter } from './painter.js';
import { type Display, Presenter } from './presenter.js';
import { readPixels } from './readback.js';
import { inheritPixels } from './resize.js';
import { TargetBuffers } from './target-buffers.js';

export interface RenderCounters {
  draws: number;
  shadersCompiled: number;
}

/** The backend that draws with WebGL2. `Backend` describes its methods. */
export class WebGLBackend implements Backend {
  private readonly device: Device;
  private readonly occlusion: OcclusionCounter;
  private readonly painter: Painter;
  private readonly clearer: Clearer;
  private readonly presenter: Presenter;
  private readonly buffers = new Map<RenderTarget, TargetBuffers>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    /** The target that the canvas shows. */
    private readonly window: RenderTarget,
    private readonly limits: DeviceLimits,
    counters: RenderCounters,
    display: Display,
  ) {
    this.device = new Device(gl, () => counters.shadersCompiled++);
    this.occlusion = new OcclusionCounter(this.device, limits);
    this.painter = new Painter(this.device, this.occlusion, limits, () => counters.draws++);
    this.clearer = new Clearer(this.device);
    this.presenter = new Presenter(this.device, this.painter.textures, display);
  }

  drawQueue(queue: DrawQueue, target: RenderTarget): void {
    if (!this.gl.isContextLost()) this.painter.drawQueue(queue, this.buffersOf(target));
  }

  clear(target: RenderTarget, values: ClearValues, masks: WriteMasks): void {
    this.clearer.clear(this.buffersOf(target), values, masks);
  }

  read(kind: Pixels['kind'], { target, color }: ReadBuffer, box: Vector): Pixels {
    return readPixels(this.buffersOf(target), kind, color, withinReach(box));
  }

  accumulate({ target, color }: ReadBuffer, change: Accumulation, scissor: Vector | null): void {
    accumulate(this.buffersOf(target), color, change, scissor);
  }

  returnAccumulation(target: RenderTarget, scale: number, masks: WriteMasks): void {
    returnAccumulation(this.buffersOf(target), scale, masks);
  }

  endQuery(): QueryResult {
    return this.occlusion.endQuery();
  }

  get textures(): TextureBackend {
    return this.painter.textures;
  }

  copyToTexture(image: TextureImage, offset: Vector, { target, color }: ReadBuffer, given: Vector): void {
    const { textures } = this.painter;
    const buffers = this.buffersOf(target);
    const box = withinReach(given);
    if (image.format !== GL_DEPTH_COMPONENT)
      return textures.copyColors(image, offset, buffers.readable(color, box).framebuffer, box);
    const depths = target.samples ? buffers.copyDepthStencil(box).framebuffer : buffers.drawable('none');
    textures.copyDepths(image, offset, depths, box, buffers.depthFormat);
  }

  release(resource: Texture | ByteStore): void {
    if (resource instanceof Texture) this.painter.textures.release(resource);
    else this.painter.input.release(resource);
  }

  present(): void {
    this.presenter.present(this.buffersOf(this.window));
  }

  swap(): void {
    const buffers = this.buffersOf(this.window);
    buffers.swap();
    this.presenter.present(buffers);
  }

  submit(): void {
    this.gl.flush();
  }

  dispose(): void {
    for (const { attachments } of this.buffers.values()) attachments.dispose();
    this.occlusion.dispose();
    this.painter.dispose();
    this.device.programs.dispose();
  }

  /** A target's buffers, made again first if it has changed size. */
  private buffersOf(target: RenderTarget): TargetBuffers {
    const old = this.buffers.get(target);
    if (old?.fit) return old;
    const buffers = new TargetBuffers(this.device, target, this.limits);
    this.buffers.set(target, buffers);
    if (old) inheritPixels(buffers, old);
    old?.attachments.dispose();
    return buffers;
  }
}
