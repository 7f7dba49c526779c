import { GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT } from '../../constants/index.js';
import type { Pixels } from '../../pixels/formats.js';
import type { Config } from '../../context/config.js';
import type { BatchQueue } from '../draw.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { DataStore } from '../../util/memory.js';
import { clamp, sameData, type Vector } from '../../util/numbers.js';
import { NOTHING, type Pipeline } from '../draw-state.js';
import type { State } from '../../context/table.js';
import { Texture } from '../../objects/texture.js';
import { accumulate, type Accumulation, returnAccumulation } from './accumulation.js';
import { Device } from './device.js';
import { Painter } from './painter.js';
import { decodeImage, readDepths, readStencils, redChannel } from './readback.js';
import { canvasStandsForFront, type Sheet, Surfaces } from './surfaces.js';

export type ReadBuffer = 'front' | 'back';

/** WebGL refuses a box whose far corner is past the largest integer. This one is as surely outside the framebuffer. */
const withinReach = (box: Vector): Vector => box.map((value) => Math.min(value, 2 ** 30));

export interface RenderCounters {
  draws: number;
  shadersCompiled: number;
}

/**
 * Everything that a context has on the GPU. It keeps nothing that GL's own state cannot make again, so after a lost
 * context a new backend takes its place.
 */
export class WebGLBackend {
  /** Whether the canvas lags behind the front buffer. */
  frontChanged = false;
  private readonly device: Device;
  private readonly painter: Painter;
  private sized: Surfaces;
  private readonly lastCleared = { color: NOTHING as Vector, depth: NaN };

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly config: Config,
    private readonly limits: DeviceLimits,
    counters: RenderCounters,
    /** In colour-index mode, the colour of each index, as one row. */
    private readonly colorMap: Texture,
  ) {
    this.device = new Device(gl, () => counters.shadersCompiled++);
    this.painter = new Painter(this.device, config, limits, () => counters.draws++);
    this.sized = new Surfaces(this.device, config, limits, this.canvasSize());
  }

  /** The samples that have passed in occlusion queries since this was last called. */
  takeSamplesPassed(): number {
    const { samplesPassed } = this.painter;
    this.painter.samplesPassed = 0;
    return samplesPassed;
  }

  /** The buffers, made again first if the canvas has changed size. */
  private get surfaces(): Surfaces {
    const { canvas } = this.gl;
    const old = this.sized;
    if (canvas.width === old.size[0] && canvas.height === old.size[1]) return old;
    const size = this.canvasSize();
    if (sameData(size, old.size)) return old;
    this.sized = new Surfaces(this.device, this.config, this.limits, size);
    this.sized.inherit(old);
    old.attachments.dispose();
    this.frontChanged ||= this.sized.has('front');
    return this.sized;
  }

  drawQueue(queue: BatchQueue): void {
    if (this.gl.isContextLost()) return;
    for (const { pipeline } of queue.batches) this.noteWrite(pipeline);
    this.painter.drawQueue(queue, this.surfaces);
  }

  /** Clears the buffers of a mask, through a pipeline's scissor and colour mask and the other buffers' own masks. */
  clear(mask: number, pipeline: Pipeline, color: Vector, depth: State['depth'], stencil: State['stencil']): void {
    const { gl, device, lastCleared: last } = this;
    device.bindFramebuffer(this.surfaces.target(pipeline.drawBuffer));
    device.fixed.setScissor(pipeline.scissor);
    if (mask & GL_COLOR_BUFFER_BIT) {
      this.noteWrite(pipeline);
      device.fixed.setColorMask(pipeline, true);
      if (color !== last.color) gl.clearColor(color[0], color[1], color[2], this.config.alpha ? color[3] : 1);
      last.color = color;
    }
    if (mask & GL_DEPTH_BUFFER_BIT) {
      device.fixed.setDepth(depth);
      if (depth.clearValue !== last.depth) gl.clearDepth((last.depth = depth.clearValue));
    }
    if (mask & GL_STENCIL_BUFFER_BIT) {
      device.fixed.setStencil(stencil);
      gl.clearStencil(stencil.clearValue & 0xff);
    }
    gl.clear(mask);
  }

  /** Shows the front buffer, if it has changed. */
  present(): void {
    const { surfaces } = this;
    if (this.frontChanged) this.show(surfaces.resolved('front'));
  }

  /** Copies the back buffer to the front and shows it. The back buffer keeps its picture. */
  swap(): void {
    const { surfaces } = this;
    const back = surfaces.resolved('back');
    if (surfaces.has('front') || !canvasStandsForFront(this.config)) surfaces.load('front', back.framebuffer);
    this.show(back);
  }

  /** Reads a box (x, y, width and height) of one of the buffers. */
  read(kind: Pixels['kind'], buffer: ReadBuffer, given: Vector): Pixels {
    const { device, surfaces } = this;
    const box = withinReach(given);
    const size = [box[2], box[3], 1];
    if (kind === 'depth') return { kind, size, values: readDepths(device, surfaces, box) };
    if (kind === 'stencil') return { kind, size, values: readStencils(device, surfaces, box) };
    const rgba = device.readBytes(surfaces.resolved(buffer).framebuffer, box);
    return { kind, size, values: kind === 'index' ? redChannel(rgba) : rgba };
  }

  /** `buffer` is null for a change that takes no colours. */
  accumulate(buffer: ReadBuffer | null, change: Accumulation, scissor: Vector | null): void {
    const { surfaces } = this;
    accumulate(this.device, surfaces, buffer ? surfaces.resolved(buffer) : surfaces.scratch, change, scissor);
  }

  returnAccumulation(scale: number, pipeline: Pipeline): void {
    this.noteWrite(pipeline);
    returnAccumulation(this.device, this.surfaces, scale, pipeline, this.config.alpha);
  }

  /** Copies a box of a colour buffer into a texture image, on the GPU. The image's own texels are stale after it. */
  copyToTexture(texture: Texture, face: number, level: number, offset: Vector, buffer: ReadBuffer, box: Vector): void {
    this.painter.textures.copyInto(
      texture,
      face,
      level,
      offset,
      this.surfaces.resolved(buffer).framebuffer,
      withinReach(box),
    );
  }

  /** Makes a stale image's texels right again. */
  readBackTexture(texture: Texture, face: number, level: number): void {
    this.painter.textures.readBack(texture, face, level);
  }

  decodeImage(source: TexImageSource, size: Vector): Uint8Array {
    return decodeImage(this.device, source, size);
  }

  /** Frees the GPU's copy of a texture or of a store of bytes. */
  release(resource: Texture | DataStore): void {
    if (resource instanceof Texture) this.painter.textures.release(resource);
    else this.painter.input.release(resource);
  }

  /** Waits until the GPU has done all that it was given. Browsers may ignore finish(), but not a read. */
  finish(): void {
    this.device.readBytes(
      this.surfaces.resolved(this.config.doubleBuffer ? 'back' : 'front').framebuffer,
      [0, 0, 1, 1],
    );
  }

  dispose(): void {
    this.sized.attachments.dispose();
    this.painter.textures.dispose();
    this.painter.input.dispose();
    this.device.programs.dispose();
  }

  private canvasSize(): Vector {
    const { width, height } = this.gl.canvas;
    return [clamp(width, 1, this.limits.viewportSize), clamp(height, 1, this.limits.viewportSize)];
  }

  private noteWrite({ drawBuffer }: Pipeline): void {
    if (drawBuffer === 'front' || drawBuffer === 'both') this.frontChanged = true;
  }

  private show({ framebuffer, texture }: Sheet): void {
    const { size } = this.sized;
    this.frontChanged = false;
    if (this.config.colorIndex) {
      const colors = this.painter.textures.bindImage(this.colorMap);
      this.device.runPass({ name: 'LOOK_UP', target: null, size, textures: [texture, colors] });
    } else this.device.blit(framebuffer, null, size, GL_COLOR_BUFFER_BIT);
  }
}
