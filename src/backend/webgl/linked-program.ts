import { range, type Vector } from '../../util/numbers.js';
import type { DrawState, Sampler } from '../draw-state.js';
import { LIGHTS_LINK, MATERIALS_LINK, MATRIX_LINK, SlotFlag, TEXTURE_MATRICES_LINK } from '../slot.js';
import { SAMPLER_UNIFORMS } from './texture-features.js';
import { SAMPLER_UNITS } from './texture-units.js';
import { UNIFORM_RULES, type UniformRule } from './uniforms.js';

/** The uniforms that hold a draw's first constants: the link of a slot that finds each, and the flag that replaces it. */
const CONSTANT_UNIFORMS: Readonly<Record<string, { link: number; fetched: number } | undefined>> = {
  modelview: { link: MATRIX_LINK, fetched: SlotFlag.MATRIX_VARIES },
  materials: { link: MATERIALS_LINK, fetched: SlotFlag.MATERIALS_VARY },
  lights: { link: LIGHTS_LINK, fetched: SlotFlag.LIGHTS_VARY },
  textureMatrices: { link: TEXTURE_MATRICES_LINK, fetched: SlotFlag.TEXTURE_MATRICES_VARY },
};

/** The values of each unit's uniforms. A sampler never changes, so its are worked out once. */
const SAMPLER_VALUES = Object.fromEntries(
  Object.entries(SAMPLER_UNIFORMS).map(([name, find]) => {
    const known = new WeakMap<Sampler, Float32Array>();
    const valuesOf = (sampler: Sampler): Float32Array => {
      let values = known.get(sampler);
      if (!values) known.set(sampler, (values = Float32Array.from(find(sampler))));
      return values;
    };
    return [name, valuesOf];
  }),
);

/** A uniform of vec4s or one mat4, with the values that it has. */
class Uniform {
  /** What those were made from. */
  source: unknown = null;
  private readonly values: Float32Array;
  private readonly matrix: boolean;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly location: WebGLUniformLocation | null,
    { type, size }: WebGLActiveInfo,
  ) {
    this.matrix = type === gl.FLOAT_MAT4;
    this.values = new Float32Array(this.matrix ? 16 : size * 4);
  }

  /** Takes as many values as it holds, from `at` on, and uploads them if they are new. */
  setFrom(floats: Float32Array, at: number): void {
    const { values } = this;
    let i = 0;
    while (i < values.length && values[i] === floats[at + i]) i++;
    if (i === values.length) return;
    for (; i < values.length; i++) values[i] = floats[at + i];
    if (this.matrix) this.gl.uniformMatrix4fv(this.location, false, values);
    else this.gl.uniform4fv(this.location, values);
  }

  set(values: ArrayLike<number>): void {
    for (let i = 0; i < values.length; i++) scratch[i] = values[i];
    this.setFrom(scratch, 0);
  }
}

const scratch = new Float32Array(256);

/** A linked program. It uploads only the uniforms that differ from what they were last given. */
export class LinkedProgram {
  readonly locations: Record<string, WebGLUniformLocation | null | undefined> = {};
  /** When the cache last gave it out. */
  lastUsed = 0;
  private state: DrawState | null = null;
  private slotFlags = 0;
  private queueNumber = -1;
  private window: Uniform | null = null;
  private readonly ofState: { uniform: Uniform; rule: UniformRule }[] = [];
  /** Each with where it was last read from, among the constants of the queue that `queueNumber` counts. */
  private readonly ofConstants: { uniform: Uniform; link: number; fetched: number; at: number }[] = [];
  private readonly ofSamplers: { uniform: Uniform; unit: number; values: (sampler: Sampler) => Float32Array }[] = [];

  /** `handle` is null if the context is lost. Otherwise this leaves the program in use. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    readonly handle: WebGLProgram | null,
  ) {
    if (!handle) return;
    for (const shader of gl.getAttachedShaders(handle) ?? []) gl.deleteShader(shader);
    gl.useProgram(handle);
    for (const index of range(gl.getProgramParameter(handle, gl.ACTIVE_UNIFORMS) as number)) {
      const info = gl.getActiveUniform(handle, index);
      if (info) this.addUniform(handle, info);
    }
  }

  /** Gives it the mapping from window coordinates, if it takes one. */
  setWindow(windowToDevice: Vector): void {
    const { window } = this;
    if (window && window.source !== windowToDevice) window.set((window.source = windowToDevice));
  }

  setState(state: DrawState): void {
    if (state === this.state) return;
    this.state = state;
    for (const { uniform, rule } of this.ofState) {
      const source = rule.source(state);
      if (source === uniform.source || source === undefined || source === null) continue;
      uniform.source = source;
      uniform.set(rule.values(source as never));
    }
  }

  setSamplers(samplers: readonly Sampler[]): void {
    const { ofSamplers } = this;
    for (let i = 0; i < ofSamplers.length; i++) {
      const { uniform, unit, values } = ofSamplers[i];
      const sampler = samplers[0].unit === unit ? samplers[0] : samplers.find((other) => other.unit === unit);
      if (sampler && sampler !== uniform.source) uniform.setFrom(values((uniform.source = sampler)), 0);
    }
  }

  /** Gives it what a slot links to, and says what varies from that. */
  setSlot(constants: Float32Array, queueNumber: number, slot: number, flags: number): void {
    const { ofConstants } = this;
    const sameQueue = queueNumber === this.queueNumber;
    this.queueNumber = queueNumber;
    for (let i = 0; i < ofConstants.length; i++) {
      const entry = ofConstants[i];
      if (!sameQueue) entry.at = -1;
      if (flags & entry.fetched) continue;
      const at = (constants[slot * 4 + entry.link] | 0) * 4;
      if (at !== entry.at) entry.uniform.setFrom(constants, (entry.at = at));
    }
    if (flags !== this.slotFlags) this.gl.uniform1i(this.locations.slotFlags ?? null, flags);
    this.slotFlags = flags;
  }

  private addUniform(handle: WebGLProgram, info: WebGLActiveInfo): void {
    const { gl } = this;
    const name = info.name.replace('[0]', '');
    const location = (this.locations[name] = gl.getUniformLocation(handle, name));
    const uniform = new Uniform(gl, location, info);
    const unit = SAMPLER_UNITS[name];
    const rule = UNIFORM_RULES[name];
    const constant = CONSTANT_UNIFORMS[name];
    // A unit's uniforms end in its number.
    const stem = name.slice(0, -1);
    if (unit !== undefined) gl.uniform1i(location, unit);
    else if (rule) this.ofState.push({ uniform, rule });
    else if (constant) this.ofConstants.push({ uniform, ...constant, at: -1 });
    else if (stem in SAMPLER_VALUES)
      this.ofSamplers.push({ uniform, unit: Number(name.at(-1)), values: SAMPLER_VALUES[stem] });
    else if (name === 'windowToDevice') this.window = uniform;
  }
}
