import { GL_UNSIGNED_INT } from '../../constants/index.js';
import type { RenderTarget } from '../../context/render-target.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { DrawState } from '../draw-state.js';
import { type Draw, DRAW_MODES, type DrawQueue } from '../draw.js';
import { readsAlphaLater } from './blending.js';
import { ConstantsTexture } from './constants-texture.js';
import { type Device, FULL_DEPTH_RANGE } from './device.js';
import type { DrawCall } from './draw-call.js';
import type { LinkedProgram } from './linked-program.js';
import { drawWithLogicOp } from './logic-op.js';
import type { OcclusionCounter } from './occlusion.js';
import { ProgramKeys, specOf } from './program-keys.js';
import type { Sources } from './programs.js';
import { programKey, shaderSources } from './shader-source.js';
import { fetchingFlagsOf } from './slot-flags.js';
import type { TargetBuffers } from './target-buffers.js';
import { TextureCache } from './textures.js';
import { VertexInput } from './vertex-input.js';

const modeOf = ({ geometry, state }: Draw): number => (geometry ? geometry.mode : DRAW_MODES[state.primitive]);
const countOf = ({ geometry, count }: Draw): number => (geometry ? geometry.count : count);

/** Makes a queue's draws. */
export class Painter {
  readonly textures: TextureCache;
  readonly input: VertexInput;
  private readonly constants: ConstantsTexture;
  private readonly keys = new ProgramKeys();
  private queuesDrawn = 0;

  constructor(
    private readonly device: Device,
    private readonly occlusion: OcclusionCounter,
    limits: DeviceLimits,
    private readonly onDraw: () => void,
  ) {
    this.textures = new TextureCache(device, limits);
    this.input = new VertexInput(device);
    this.constants = new ConstantsTexture(device);
  }

  drawQueue(queue: DrawQueue, buffers: TargetBuffers): void {
    const { draws } = queue;
    this.queuesDrawn++;
    const programs = this.programsFor(draws, buffers.target);
    this.input.upload(queue);
    this.constants.upload(queue);
    for (let i = 0; i < draws.length; i++) {
      const draw = draws[i];
      const { state } = draw;
      if (state.query) this.occlusion.count(this.callFor(draw, queue, buffers), buffers);
      if (state.logicOp) drawWithLogicOp(this.callFor(draw, queue, buffers), buffers);
      else {
        this.bind(draw, queue, state, programs[i], buffers.drawable(state.drawBuffer), buffers);
        this.issue(draw, 0, countOf(draw));
        this.onDraw();
      }
    }
    this.input.trim(queue);
    this.device.programs.trim();
  }

  dispose(): void {
    this.textures.dispose();
    this.input.dispose();
    this.constants.dispose();
  }

  /** Finds each draw's program. Those that are new are linked together. */
  private programsFor(draws: readonly Draw[], target: RenderTarget): LinkedProgram[] {
    const { keys } = this;
    const cache = this.device.programs;
    const programs: LinkedProgram[] = [];
    let missing: Record<string, Sources> | null = null;
    for (const draw of draws) {
      const key = keys.keyFor(draw, target);
      const program = cache.find(key);
      if (program) programs.push(program);
      else (missing ??= {})[key] ??= shaderSources(specOf(draw, target));
    }
    if (!missing) return programs;
    cache.link(missing);
    return this.programsFor(draws, target);
  }

  /** A draw as the stages that take several passes want it. */
  private callFor(draw: Draw, queue: DrawQueue, buffers: TargetBuffers): DrawCall {
    return {
      state: { ...draw.state, scissor: draw.scissor },
      mode: modeOf(draw),
      count: countOf(draw),
      bounds: draw.bounds,
      issue: (state, framebuffer, first, count, counting) => {
        const spec = { ...specOf(draw, buffers.target), state, counting };
        const program = this.device.programs.use(programKey(spec), () => shaderSources(spec));
        this.bind(draw, queue, state, program, framebuffer, buffers);
        this.issue(draw, first, count);
        if (!counting) this.onDraw();
      },
    };
  }

  private bind(
    draw: Draw,
    queue: DrawQueue,
    state: DrawState,
    program: LinkedProgram,
    framebuffer: WebGLFramebuffer,
    buffers: TargetBuffers,
  ): void {
    const { device, textures } = this;
    const { samplers } = draw;
    const { vertex } = state;
    // Bringing a texture up to date can run a pass, so it comes before all else.
    for (const sampler of samplers) textures.bind(sampler);
    if (state.image) textures.bindImage(state.image.texture);

    device.programs.select(program);
    program.setState(state);
    program.setSamplers(samplers);
    program.setWindow(buffers.windowToDevice);
    const flags = this.constants.current ? fetchingFlagsOf(draw) : draw.slotFlags;
    if (vertex) program.setSlot(queue.constants.data, this.queuesDrawn, draw.slot, flags);
    this.input.bind(draw, queue.vertices.data);

    device.bindFramebuffer(framebuffer);
    device.fixed.apply(state, buffers.target.alpha || !readsAlphaLater(state), state.scissor ?? draw.scissor);
    device.fixed.setViewport(
      vertex && state.primitive !== 'points' && !state.expansion?.quads ? vertex.viewport.box : buffers.windowViewport,
      vertex ? vertex.viewport.depthRange : FULL_DEPTH_RANGE,
    );
  }

  /** Makes the draw call for `count` of a draw's vertices or indices, after the first `skipped`. */
  private issue(draw: Draw, skipped: number, count: number): void {
    const { gl } = this.device;
    const { geometry, count: instances } = draw;
    const mode = modeOf(draw);
    if (!geometry) {
      if (draw.indexed) gl.drawElements(mode, count, GL_UNSIGNED_INT, (draw.first + skipped) * 4);
      else gl.drawArrays(mode, draw.first + skipped, count);
    } else if (geometry.indices) {
      const { type, offset } = geometry.indices;
      if (instances > 1) gl.drawElementsInstanced(mode, count, type.name, offset, instances);
      else gl.drawElements(mode, count, type.name, offset + skipped * type.bytes);
    } else if (instances > 1) gl.drawArraysInstanced(mode, geometry.lowest, count, instances);
    else gl.drawArrays(mode, geometry.lowest + skipped, count);
  }
}
