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
import type { DrawState } from '../draw-state.js';
import type { State } from '../../context/table.js';
import { mixesConstants } from './blending.js';
import type { ProvokingVertexExtension } from './canvas.js';

/** In the order of their bits in `capabilitiesOf`. */
const CAPABILITIES = [
  GL_SCISSOR_TEST,
  GL_DEPTH_TEST,
  GL_STENCIL_TEST,
  GL_BLEND,
  GL_CULL_FACE,
  GL_POLYGON_OFFSET_FILL,
  GL_SAMPLE_COVERAGE,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
];
const SCISSOR_BIT = 1;

function capabilitiesOf({ depth, stencil, blend, vertex, multisample }: DrawState): number {
  const polygon = vertex?.polygon;
  return (
    (depth ? 2 : 0) |
    (stencil ? 4 : 0) |
    (blend ? 8 : 0) |
    (polygon?.cull ? 16 : 0) |
    (polygon?.offsetFill ? 32 : 0) |
    (multisample?.coverage ? 64 : 0) |
    (multisample?.alphaToCoverage ? 128 : 0)
  );
}

const MAX_INT = 2 ** 31 - 1;

/** WebGL's fixed stages. It remembers what each was last given, and calls WebGL only for those that differ. */
export class FixedState {
  /** The state that every stage but the scissor test and the colour mask is set for, if there is one. */
  private applied: DrawState | null = null;
  private capabilities = 0;
  private scissor: Vector | null = null;
  private depthFunc = -1;
  private depthMask: boolean | null = null;
  private stencil: DrawState['stencil'] = null;
  private blend: DrawState['blend'] = null;
  private polygon: State['polygon'] | null = null;
  private multisample: DrawState['multisample'] = null;
  private colorMask = -1;
  private viewport: Vector = [];
  private depthRange: Vector = [];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    provoking: ProvokingVertexExtension | null,
  ) {
    gl.disable(GL_DITHER);
    // Where the first vertex can colour a primitive, the last costs a rewrite of the indices or a geometry shader.
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }

  /** Sets every stage for a state. Without `writeAlpha`, the framebuffer keeps the alpha that it has. */
  apply(state: DrawState, writeAlpha: boolean, scissor = state.scissor): void {
    this.setColorMask(state, writeAlpha);
    this.setScissor(scissor);
    if (state === this.applied) return;
    this.setCapabilities(capabilitiesOf(state) | (this.capabilities & SCISSOR_BIT));
    this.setDepth(state.depth);
    this.setStencil(state.stencil);
    if (state.blend) this.setBlend(state.blend);
    if (state.vertex?.polygon) this.setPolygon(state.vertex.polygon);
    if (state.multisample) this.setMultisample(state.multisample);
    this.applied = state;
  }

  setViewport(box: Vector, depthRange: Vector): void {
    if (!sameData(box, this.viewport)) this.gl.viewport(box[0], box[1], box[2], box[3]);
    if (!sameData(depthRange, this.depthRange)) this.gl.depthRange(Math.min(...depthRange), Math.max(...depthRange));
    this.viewport = box;
    this.depthRange = depthRange;
  }

  setScissor(box: Vector | null): void {
    this.setCapabilities(box ? this.capabilities | SCISSOR_BIT : this.capabilities & ~SCISSOR_BIT);
    if (!box || sameData(box, this.scissor)) return;
    // ANGLE refuses a box whose far corner is past the largest integer.
    const [x, y, width, height] = (this.scissor = box);
    this.gl.scissor(x, y, Math.min(width, MAX_INT - x), Math.min(height, MAX_INT - y));
  }

  setColorMask(
    { drawBuffer, colorMask: mask }: Pick<DrawState, 'drawBuffer' | 'colorMask'>,
    writeAlpha: boolean,
  ): void {
    const bits =
      drawBuffer === 'none' ? 0 : mask[0] | (mask[1] << 1) | (mask[2] << 2) | (writeAlpha ? mask[3] << 3 : 0);
    if (bits !== this.colorMask) this.gl.colorMask((bits & 1) > 0, (bits & 2) > 0, (bits & 4) > 0, (bits & 8) > 0);
    this.colorMask = bits;
  }

  setDepth(depth: DrawState['depth']): void {
    const { gl } = this;
    if (!depth) return;
    this.applied = null;
    if (depth.func !== this.depthFunc) gl.depthFunc((this.depthFunc = depth.func));
    if (depth.writeMask !== this.depthMask) gl.depthMask((this.depthMask = depth.writeMask));
  }

  setStencil(stencil: DrawState['stencil']): void {
    const { gl, stencil: old } = this;
    if (!stencil) return;
    this.applied = null;
    const { func, ref, valueMask, fail, depthFail, pass, writeMask } = stencil;
    if (func !== old?.func || ref !== old.ref || valueMask !== old.valueMask)
      gl.stencilFunc(func, ref, valueMask & 0xff);
    if (fail !== old?.fail || depthFail !== old.depthFail || pass !== old.pass) gl.stencilOp(fail, depthFail, pass);
    if (writeMask !== old?.writeMask) gl.stencilMask(writeMask & 0xff);
    // A clear gives the context's own section, which changes.
    this.stencil = { ...stencil };
  }

  private setCapabilities(bits: number): void {
    for (let changed = bits ^ this.capabilities, i = 0; changed; changed >>= 1, i++) {
      if (!(changed & 1)) continue;
      if (bits & (1 << i)) this.gl.enable(CAPABILITIES[i]);
      else this.gl.disable(CAPABILITIES[i]);
    }
    this.capabilities = bits;
  }

  private setBlend(blend: State['blend']): void {
    const { gl, blend: old } = this;
    if (blend === old) return;
    const { color, equation } = blend;
    const sourceRgb = mixesConstants(blend) ? GL_ONE : blend.sourceRgb;
    gl.blendFuncSeparate(sourceRgb, blend.destinationRgb, blend.sourceAlpha, blend.destinationAlpha);
    if (equation !== old?.equation) gl.blendEquation(equation);
    if (!sameData(color, old?.color)) gl.blendColor(color[0], color[1], color[2], color[3]);
    this.blend = blend;
  }

  private setPolygon(polygon: State['polygon']): void {
    const { gl, polygon: old } = this;
    if (polygon.cullFace !== old?.cullFace) gl.cullFace(polygon.cullFace);
    if (polygon.frontFace !== old?.frontFace) gl.frontFace(polygon.frontFace);
    if (polygon.offsetFactor !== old?.offsetFactor || polygon.offsetUnits !== old.offsetUnits)
      gl.polygonOffset(polygon.offsetFactor, polygon.offsetUnits);
    this.polygon = polygon;
  }

  private setMultisample(multisample: State['multisample']): void {
    if (multisample !== this.multisample) this.gl.sampleCoverage(multisample.coverageValue, multisample.coverageInvert);
    this.multisample = multisample;
  }
}
