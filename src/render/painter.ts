import {
  GL_LINES,
  GL_LINE_STRIP,
  GL_POINTS,
  GL_TEXTURE_2D,
  GL_TRIANGLES,
  GL_TRIANGLE_STRIP,
} from '../constants/index.js';
import type { Config } from '../state/config.js';
import { type BatchQueue, type DirectDraw, DRAW_MODES } from '../state/draws.js';
import type { DeviceLimits } from '../state/limits.js';
import { clamp, type Vector } from '../state/numbers.js';
import { firstVertexProvokes, type Pipeline } from '../state/pipeline.js';
import { readsAlphaLater } from './blending.js';
import { type Device, FULL_DEPTH_RANGE } from './device.js';
import { SUMMING } from './readback.js';
import { COUNTING, programKey, shaderSources } from './shader-source.js';
import type { Surfaces } from './surfaces.js';
import { DESTINATION_UNIT } from './texture-units.js';
import { TextureCache } from './textures.js';
import { VertexInput } from './vertex-input.js';

/** Issues the draw call for some of a draw's vertices or indices. */
type DrawCall = (mode: number, first: number, count: number) => void;

/** One draw call's worth of work, from a batch or a direct draw. */
interface Job {
  readonly pipeline: Pipeline;
  readonly traits: number;
  readonly slot: Float32Array;
  readonly slotAt: number;
  readonly mode: number;
  readonly first: number;
  readonly count: number;
  readonly call: DrawCall;
}

/** For each mode, how far on the next primitive starts, and how many more vertices than that it takes. */
const PRIMITIVE_STEPS: Readonly<Record<number, readonly [number, number]>> = {
  [GL_POINTS]: [1, 0],
  [GL_LINES]: [2, 0],
  [GL_LINE_STRIP]: [1, 1],
  [GL_TRIANGLES]: [3, 0],
  [GL_TRIANGLE_STRIP]: [1, 2],
};

/** A byte counts this far without doubt. It is even, so that a strip split by it keeps its winding. */
const COUNTABLE = 254;

/** Enough for a program that goes back and forth between points, lines, triangles and shapes. */
const RECENT_KEYS = 4;

/** Draws batches and direct draws. */
export class Painter {
  /** The samples that have passed during occlusion queries. */
  samplesPassed = 0;
  readonly textures: TextureCache;
  readonly input: VertexInput;
  private readonly recentKeys: { pipeline: Pipeline; traits: number; key: string }[] = [];

  constructor(
    private readonly device: Device,
    private readonly config: Config,
    private readonly limits: DeviceLimits,
    private readonly onDraw: () => void,
  ) {
    this.textures = new TextureCache(device, limits);
    this.input = new VertexInput(device);
  }

  drawQueue(queue: BatchQueue, surfaces: Surfaces): void {
    const { gl } = this.device;
    const call: DrawCall = (mode, first, count) => {
      if (mode === GL_POINTS) gl.drawArrays(mode, first, count);
      else gl.drawElements(mode, count, gl.UNSIGNED_INT, first * 4);
    };
    if (!queue.batches.some(({ count }) => count)) return;
    // Making a colour buffer can run a pass, which would disturb what is bound.
    for (const { pipeline } of queue.batches) surfaces.target(pipeline.drawBuffer);
    this.input.uploadQueue(queue);
    for (const { pipeline, traits, slot, first, count, bounds } of queue.batches) {
      if (!count) continue;
      const job = {
        pipeline,
        traits,
        slot: queue.palette.data,
        slotAt: slot * 4,
        mode: DRAW_MODES[pipeline.primitive],
        first,
        count,
        call,
      };
      this.input.bindQueue(pipeline.layout);
      if (pipeline.query) this.count(job, surfaces);
      if (bounds) this.paintLogically(job, surfaces, bounds);
      else this.paint(job, surfaces);
    }
  }

  drawDirect(draw: DirectDraw, surfaces: Surfaces): void {
    const { gl } = this.device;
    const { pipeline, indices } = draw;
    const call: DrawCall = (mode, first, count) => {
      if (indices) gl.drawElements(mode, count, indices.type.name, indices.offset + first * indices.type.bytes);
      else gl.drawArrays(mode, first, count);
    };
    const job = {
      pipeline,
      traits: draw.traits,
      slot: draw.slot,
      slotAt: 0,
      mode: draw.mode,
      first: 0,
      count: draw.count,
      call,
    };
    surfaces.target(pipeline.drawBuffer);
    this.input.bindDirect(draw);
    if (pipeline.query) this.count(job, surfaces);
    this.paint(job, surfaces);
  }

  private paint(job: Job, surfaces: Surfaces): void {
    this.prepare(job, surfaces, surfaces.target(job.pipeline.drawBuffer));
    job.call(job.mode, job.first, job.count);
    this.onDraw();
  }

  /** Paints with a logic operation, which reads a copy of the pixels within some bounds. */
  private paintLogically(job: Job, surfaces: Surfaces, bounds: Vector): void {
    const { device } = this;
    const { pipeline } = job;
    const { drawBuffer, depth, stencil } = pipeline;
    if (drawBuffer === 'both') {
      // No pixel is drawn twice in such a batch, so a pass that writes no depth or stencil passes the same fragments.
      const first = {
        depth: depth && { ...depth, writeMask: false },
        stencil: stencil && { ...stencil, writeMask: 0 },
      };
      this.paintLogically({ ...job, pipeline: { ...pipeline, ...first, drawBuffer: 'back' } }, surfaces, bounds);
      this.paintLogically({ ...job, pipeline: { ...pipeline, drawBuffer: 'front' } }, surfaces, bounds);
      return;
    }
    const [left, bottom, right, top] = bounds.map((edge, i) =>
      clamp(i < 2 ? Math.floor(edge) : Math.ceil(edge), 0, surfaces.size[i & 1]),
    );
    const { texture } = surfaces.scratch;
    if (drawBuffer !== 'none') device.bindFramebuffer(surfaces.resolved(drawBuffer).framebuffer);
    device.editTexture(DESTINATION_UNIT, GL_TEXTURE_2D, texture);
    if (drawBuffer !== 'none')
      device.gl.copyTexSubImage2D(GL_TEXTURE_2D, 0, left, bottom, left, bottom, right - left, top - bottom);
    this.paint(job, surfaces);
  }

  /**
   * Counts the fragments that a job will pass. WebGL's own queries answer late, and only yes or no, so the job is first
   * drawn against a copy of the depth and stencil buffers, adding 1 to a byte for each fragment.
   */
  private count(job: Job, surfaces: Surfaces): void {
    const pipeline = {
      ...job.pipeline,
      blend: SUMMING.blend,
      colorMask: SUMMING.colorMask,
      drawBuffer: SUMMING.drawBuffer,
    };
    const counting = { ...job, pipeline, traits: job.traits | COUNTING };
    const [step, overlap] = PRIMITIVE_STEPS[job.mode];
    const tally = (chunk: number): number => {
      const { framebuffer } = surfaces.copyDepth();
      let total = 0;
      for (let at = 0; at < job.count - overlap; at += chunk) {
        surfaces.wipe(framebuffer, 0);
        this.prepare(counting, surfaces, framebuffer);
        job.call(job.mode, job.first + at, Math.min(chunk + overlap, job.count - at));
        const bytes = this.device.readBytes(framebuffer, [0, 0, ...surfaces.size]);
        for (let i = 0; i < bytes.length; i += 4) {
          if (bytes[i] > COUNTABLE) return tally(COUNTABLE * step);
          total += bytes[i];
        }
      }
      return total;
    };
    this.samplesPassed += tally(job.count) * Math.max(1, this.limits.samples);
  }

  private keyFor(pipeline: Pipeline, traits: number): string {
    const { recentKeys } = this;
    for (const known of recentKeys) if (known.pipeline === pipeline && known.traits === traits) return known.key;
    const key = programKey(pipeline, traits, this.config);
    if (recentKeys.push({ pipeline, traits, key }) > RECENT_KEYS) recentKeys.shift();
    return key;
  }

  private prepare({ pipeline, traits, slot, slotAt }: Job, surfaces: Surfaces, framebuffer: WebGLFramebuffer): void {
    const { device, config } = this;
    const { fixed } = device;
    const { vertex } = pipeline;
    const program = device.programs.use(this.keyFor(pipeline, traits), () => shaderSources(pipeline, traits, config));
    program.update(pipeline);
    program.setSlot(slot, slotAt);
    program.setWindow(surfaces.windowToDevice);
    for (const sampler of pipeline.textures) this.textures.bind(sampler);
    if (pipeline.image) this.textures.bindImage(pipeline.image.texture);

    device.bindFramebuffer(framebuffer);
    fixed.apply(pipeline, config.alpha || !readsAlphaLater(pipeline));
    fixed.setViewport(
      vertex && pipeline.primitive !== 'points' ? vertex.viewport.box : surfaces.windowViewport,
      vertex?.viewport.depthRange ?? FULL_DEPTH_RANGE,
    );
    // What a shape or a point passes on flat is the same at every corner, so it can take the cheaper rule too.
    fixed.setProvokingVertex(!vertex || pipeline.primitive === 'points' || firstVertexProvokes(pipeline, this.limits));
  }
}
