import {
  GL_LINES,
  GL_LINE_STRIP,
  GL_POINTS,
  GL_TEXTURE_2D,
  GL_TRIANGLES,
  GL_TRIANGLE_STRIP,
  GL_UNSIGNED_INT,
} from '../../constants/index.js';
import type { Config } from '../../context/config.js';
import { DATA_TYPES } from '../../util/data-types.js';
import { type Batch, type BatchQueue, DRAW_MODES, type DrawData } from '../draw.js';
import type { DeviceLimits } from '../../util/limits.js';
import { clamp, type Vector } from '../../util/numbers.js';
import { firstVertexProvokes, type Pipeline } from '../draw-state.js';
import { TEXTURE_VARIES } from '../slot.js';
import { readsAlphaLater } from './blending.js';
import { type Device, FULL_DEPTH_RANGE } from './device.js';
import { SUMMING } from './readback.js';
import { COUNTING, programKey, shaderSources } from './shader-source.js';
import type { Surfaces } from './surfaces.js';
import { CHOICE_UNIT, DESTINATION_UNIT } from './texture-units.js';
import { TextureCache } from './textures.js';
import { VertexInput } from './vertex-input.js';

/** One draw call's worth of work. */
interface Job extends Pick<Batch, 'pipeline' | 'family' | 'members' | 'traits' | 'slot'> {
  readonly palette: Float32Array;
  readonly mode: number;
  /** The type of the indices, and where they start in their buffer; null to draw vertices in order. */
  readonly indices: Pick<DrawData, 'type' | 'offset'> | null;
  readonly first: number;
  readonly count: number;
  readonly copies: number;
}

const QUEUE_INDICES = { type: DATA_TYPES[GL_UNSIGNED_INT], offset: 0 };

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

/** Draws batches. */
export class Painter {
  /** The samples that have passed during occlusion queries. */
  samplesPassed = 0;
  readonly textures: TextureCache;
  readonly input: VertexInput;
  /** For each pipeline, its programs' keys by their traits. */
  private readonly keys = new WeakMap<Pipeline, Record<number, string | undefined>>();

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
    const palette = queue.palette.floats.data;
    // Making a colour buffer can run a pass, which would disturb what is bound.
    for (const { pipeline } of queue.batches) surfaces.target(pipeline.drawBuffer);
    this.input.uploadQueue(queue);
    for (const batch of queue.batches) {
      const { pipeline, family, members, model, traits, slot, indexed, first, count, bounds } = batch;
      const job = {
        pipeline,
        family,
        members,
        traits,
        palette,
        slot,
        mode: model?.mode ?? DRAW_MODES[pipeline.primitive],
        indices: indexed ? QUEUE_INDICES : (model?.indices ?? null),
        first: model ? 0 : first,
        count: model?.count ?? count,
        copies: model ? count : 1,
      };
      if (model) this.input.bindModel(model, batch, queue.vertices.data);
      else this.input.bindQueue(pipeline.layout);
      if (pipeline.query) this.count(job, surfaces);
      if (bounds) this.paintLogically(job, surfaces, bounds);
      else this.paint(job, surfaces);
    }
  }

  private paint(job: Job, surfaces: Surfaces): void {
    this.prepare(job, surfaces, surfaces.target(job.pipeline.drawBuffer));
    this.issue(job, job.first, job.count);
    this.onDraw();
  }

  /** Makes the draw call for some of a job's vertices or indices. */
  private issue({ mode, indices, copies }: Job, first: number, count: number): void {
    const { gl } = this.device;
    if (!indices)
      return copies > 1 ? gl.drawArraysInstanced(mode, first, count, copies) : gl.drawArrays(mode, first, count);
    const { type, offset } = indices;
    if (copies > 1) gl.drawElementsInstanced(mode, count, type.name, offset, copies);
    else gl.drawElements(mode, count, type.name, offset + first * type.bytes);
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
        this.issue(job, job.first + at, Math.min(chunk + overlap, job.count - at));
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
    let keys = this.keys.get(pipeline);
    if (!keys) this.keys.set(pipeline, (keys = {}));
    return (keys[traits] ??= programKey(pipeline, traits, this.config));
  }

  private bindTextures({ pipeline, family, members, traits }: Job): void {
    if (traits & TEXTURE_VARIES) {
      family.forEach(({ textures }, place) => {
        if (members & (1 << place)) this.textures.bind(textures[0], CHOICE_UNIT + place);
      });
    } else for (const sampler of pipeline.textures) this.textures.bind(sampler);
    if (pipeline.image) this.textures.bindImage(pipeline.image.texture);
  }

  private prepare(job: Job, surfaces: Surfaces, framebuffer: WebGLFramebuffer): void {
    const { pipeline, traits, palette, slot } = job;
    const { device, config } = this;
    const { fixed } = device;
    const { vertex } = pipeline;
    const program = device.programs.use(this.keyFor(pipeline, traits), () => shaderSources(pipeline, traits, config));
    program.update(pipeline);
    program.setSlot(palette, slot * 4);
    program.setWindow(surfaces.windowToDevice);
    this.bindTextures(job);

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
