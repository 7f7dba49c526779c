import { GL_UNSIGNED_INT } from '../../constants/index.js';
import type { Config } from '../../context/config.js';
import { DATA_TYPES } from '../../util/data-types.js';
import { type Batch, type BatchQueue, DRAW_MODES, type DrawData } from '../draw.js';
import type { DeviceLimits } from '../../util/limits.js';
import { firstVertexProvokes, type Pipeline } from '../draw-state.js';
import { TEXTURE_VARIES } from '../slot.js';
import { readsAlphaLater } from './blending.js';
import { type Device, FULL_DEPTH_RANGE } from './device.js';
import type { DrawCall } from './draw-call.js';
import { drawWithLogicOp } from './logic-op.js';
import type { OcclusionCounter } from './occlusion.js';
import { COUNTING, programKey, shaderSources } from './shader-source.js';
import type { TargetBuffers } from './target-buffers.js';
import { CHOICE_UNIT } from './texture-units.js';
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

/** Draws batches. */
export class Painter {
  readonly textures: TextureCache;
  readonly input: VertexInput;
  /** For each pipeline, its programs' keys by their traits. */
  private readonly keys = new WeakMap<Pipeline, Record<number, string | undefined>>();

  constructor(
    private readonly device: Device,
    private readonly occlusion: OcclusionCounter,
    private readonly config: Config,
    private readonly limits: DeviceLimits,
    private readonly onDraw: () => void,
  ) {
    this.textures = new TextureCache(device, limits);
    this.input = new VertexInput(device);
  }

  drawQueue(queue: BatchQueue, buffers: TargetBuffers): void {
    const palette = queue.palette.floats.data;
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
      const call: DrawCall = {
        state: pipeline,
        mode: job.mode,
        count: job.count,
        bounds,
        issue: (state, framebuffer, from, length, counting) => {
          if (model) this.input.bindModel(model, batch, queue.vertices.data);
          else this.input.bindQueue(pipeline.layout);
          this.prepare(
            { ...job, pipeline: state, traits: counting ? traits | COUNTING : traits },
            buffers,
            framebuffer,
          );
          this.issue(job, job.first + from, length);
          if (!counting) this.onDraw();
        },
      };
      if (pipeline.query) this.occlusion.count(call, buffers);
      if (pipeline.logicOp) drawWithLogicOp(call, buffers);
      else call.issue(pipeline, buffers.drawable(pipeline.drawBuffer), 0, call.count, false);
    }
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

  private prepare(job: Job, buffers: TargetBuffers, framebuffer: WebGLFramebuffer): void {
    const { pipeline, traits, palette, slot } = job;
    const { device, config } = this;
    const { fixed } = device;
    const { vertex } = pipeline;
    const program = device.programs.use(this.keyFor(pipeline, traits), () => shaderSources(pipeline, traits, config));
    program.update(pipeline);
    program.setSlot(palette, slot * 4);
    program.setWindow(buffers.windowToDevice);
    this.bindTextures(job);

    device.bindFramebuffer(framebuffer);
    fixed.apply(pipeline, buffers.target.alpha || !readsAlphaLater(pipeline));
    fixed.setViewport(
      vertex && pipeline.primitive !== 'points' ? vertex.viewport.box : buffers.windowViewport,
      vertex?.viewport.depthRange ?? FULL_DEPTH_RANGE,
    );
    // What a shape or a point passes on flat is the same at every corner, so it can take the cheaper rule too.
    fixed.setProvokingVertex(!vertex || pipeline.primitive === 'points' || firstVertexProvokes(pipeline, this.limits));
  }
}
