import {
  GL_BLEND,
  GL_CULL_FACE,
  GL_DEPTH_TEST,
  GL_DITHER,
  GL_ONE,
  GL_POLYGON_OFFSET_FILL,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
  GL_SAMPLE_COVERAGE,
  GL_SCISSOR_TEST,
  GL_STENCIL_TEST,
} from '../../constants/index.js';
import { sameData, type Vector } from '../../util/numbers.js';
import type { Pipeline } from '../draw-state.js';
import type { State } from '../../context/table.js';
import { mixesConstants } from './blending.js';
import type { ProvokingVertexExtension } from './canvas.js';

const TOGGLED = [
  GL_SCISSOR_TEST,
  GL_DEPTH_TEST,
  GL_STENCIL_TEST,
  GL_BLEND,
  GL_CULL_FACE,
  GL_POLYGON_OFFSET_FILL,
  GL_SAMPLE_COVERAGE,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
];
const MAX_INT = 2 ** 31 - 1;

/** WebGL's fixed stages. It remembers what each was last given, and calls WebGL only for those that differ. */
export class FixedState {
  private readonly capabilities = new Set<number>();
  private scissor: Vector | null = null;
  private depth: Pipeline['depth'] = null;
  private stencil: Pipeline['stencil'] = null;
  private blend: Pipeline['blend'] = null;
  private polygon: State['polygon'] | null = null;
  private multisample: Pipeline['multisample'] = null;
  private colorMask = -1;
  private viewport: Vector = [];
  private depthRange: Vector = [];
  private firstVertexProvokes = false;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly provoking: ProvokingVertexExtension | null,
  ) {
    // The WebGL context may have been used before, by a gl1x context that has been disposed.
    for (const name of [...TOGGLED, GL_DITHER]) gl.disable(name);
    provoking?.provokingVertexWEBGL(provoking.LAST_VERTEX_CONVENTION_WEBGL);
  }

  /** Sets every stage for a pipeline. Without `writeAlpha`, the framebuffer keeps the alpha that it has. */
  apply(pipeline: Pipeline, writeAlpha: boolean): void {
    this.toggle(GL_DEPTH_TEST, pipeline.depth !== null);
    this.toggle(GL_STENCIL_TEST, pipeline.stencil !== null);
    this.setColorMask(pipeline, writeAlpha);
    this.setScissor(pipeline.scissor);
    this.setDepth(pipeline.depth);
    this.setStencil(pipeline.stencil);
    this.setBlend(pipeline.blend);
    this.setPolygon(pipeline.vertex?.polygon ?? null);
    this.setMultisample(pipeline.multisample);
  }

  setViewport(box: Vector, depthRange: Vector): void {
    if (!sameData(box, this.viewport)) this.gl.viewport(box[0], box[1], box[2], box[3]);
    if (!sameData(depthRange, this.depthRange)) this.gl.depthRange(Math.min(...depthRange), Math.max(...depthRange));
    this.viewport = box;
    this.depthRange = depthRange;
  }

  setProvokingVertex(first: boolean): void {
    const { provoking } = this;
    if (!provoking || first === this.firstVertexProvokes) return;
    provoking.provokingVertexWEBGL(
      first ? provoking.FIRST_VERTEX_CONVENTION_WEBGL : provoking.LAST_VERTEX_CONVENTION_WEBGL,
    );
    this.firstVertexProvokes = first;
  }

  setScissor(box: Vector | null): void {
    this.toggle(GL_SCISSOR_TEST, box !== null);
    if (!box || box === this.scissor) return;
    // ANGLE refuses a box whose far corner is past the largest integer.
    const [x, y, width, height] = (this.scissor = box);
    this.gl.scissor(x, y, Math.min(width, MAX_INT - x), Math.min(height, MAX_INT - y));
  }

  private toggle(capability: number, on: boolean): void {
    if (on === this.capabilities.has(capability)) return;
    if (on) {
      this.capabilities.add(capability);
      this.gl.enable(capability);
    } else {
      this.capabilities.delete(capability);
      this.gl.disable(capability);
    }
  }

  setColorMask({ drawBuffer, colorMask: mask }: Pipeline, writeAlpha: boolean): void {
    const bits =
      drawBuffer === 'none' ? 0 : mask[0] | (mask[1] << 1) | (mask[2] << 2) | (writeAlpha ? mask[3] << 3 : 0);
    if (bits !== this.colorMask) this.gl.colorMask((bits & 1) > 0, (bits & 2) > 0, (bits & 4) > 0, (bits & 8) > 0);
    this.colorMask = bits;
  }

  setDepth(depth: Pipeline['depth']): void {
    const { gl } = this;
    if (!depth) return;
    if (depth.func !== this.depth?.func) gl.depthFunc(depth.func);
    if (depth.writeMask !== this.depth?.writeMask) gl.depthMask(depth.writeMask);
    this.depth = depth;
  }

  setStencil(stencil: Pipeline['stencil']): void {
    const { gl } = this;
    if (!stencil || stencil === this.stencil) return;
    gl.stencilFunc(stencil.func, stencil.ref, stencil.valueMask & 0xff);
    gl.stencilOp(stencil.fail, stencil.depthFail, stencil.pass);
    gl.stencilMask(stencil.writeMask & 0xff);
    this.stencil = stencil;
  }

  private setBlend(blend: Pipeline['blend']): void {
    const { gl } = this;
    this.toggle(GL_BLEND, blend !== null);
    if (!blend || sameData(blend, this.blend)) return;
    const { color, equation } = blend;
    gl.blendFuncSeparate(
      mixesConstants(blend) ? GL_ONE : blend.sourceRgb,
      blend.destinationRgb,
      blend.sourceAlpha,
      blend.destinationAlpha,
    );
    if (equation !== this.blend?.equation) gl.blendEquation(equation);
    if (color !== this.blend?.color) gl.blendColor(color[0], color[1], color[2], color[3]);
    this.blend = blend;
  }

  private setPolygon(polygon: State['polygon'] | null): void {
    const { gl, polygon: old } = this;
    this.toggle(GL_CULL_FACE, polygon?.cull ?? false);
    this.toggle(GL_POLYGON_OFFSET_FILL, polygon?.offsetFill ?? false);
    if (!polygon) return;
    if (polygon.cullFace !== old?.cullFace) gl.cullFace(polygon.cullFace);
    if (polygon.frontFace !== old?.frontFace) gl.frontFace(polygon.frontFace);
    if (polygon.offsetFactor !== old?.offsetFactor || polygon.offsetUnits !== old.offsetUnits)
      gl.polygonOffset(polygon.offsetFactor, polygon.offsetUnits);
    this.polygon = polygon;
  }

  private setMultisample(multisample: Pipeline['multisample']): void {
    const { gl } = this;
    this.toggle(GL_SAMPLE_ALPHA_TO_COVERAGE, multisample?.alphaToCoverage ?? false);
    this.toggle(GL_SAMPLE_COVERAGE, multisample?.coverage ?? false);
    if (!multisample || multisample === this.multisample) return;
    gl.sampleCoverage(multisample.coverageValue, multisample.coverageInvert);
    this.multisample = multisample;
  }
}
