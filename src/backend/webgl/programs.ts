import { createProgram } from 'twgl.js';
import { range, type Vector } from '../../util/numbers.js';
import type { Pipeline } from '../draw-state.js';
import { LIGHTS_LINK } from '../slot.js';
import { SAMPLER_UNITS } from './texture-units.js';
import { UNIFORM_RULES, type UniformRule } from './uniforms.js';

/** The cache drops the program that has gone unused the longest when it would have more than this. */
const MAX_PROGRAMS = 256;

interface Uniform {
  readonly location: WebGLUniformLocation | null;
  readonly matrix: boolean;
  readonly rule: UniformRule;
  source: unknown;
}

/** Null if the context is lost, when nothing links and that is no fault of the sources. */
function link(gl: WebGL2RenderingContext, sources: [string, string]): WebGLProgram | null {
  try {
    return createProgram(gl, sources, {
      errorCallback(log: string) {
        throw new Error(`gl1x: the browser refused a shader: ${log}`);
      },
    });
  } catch (error) {
    if (gl.isContextLost()) return null;
    throw error;
  }
}

/** Fills `copy` from a place in a palette, and returns whether that changed it. */
function copyChanges(copy: Float32Array, palette: Float32Array, at: number): boolean {
  let changed = false;
  for (let i = 0; i < copy.length; i++) {
    changed ||= copy[i] !== palette[at + i];
    copy[i] = palette[at + i];
  }
  return changed;
}

/** A linked program, with what its uniforms were last given. */
export class Program {
  readonly handle: WebGLProgram | null;
  readonly locations: Record<string, WebGLUniformLocation | null | undefined> = {};
  private pipeline: Pipeline | null = null;
  private windowToDevice: Vector | null = null;
  /** What the uniforms that stand in for a part of the palette have: the first slot, and its lights. */
  private slot = new Float32Array(0);
  private lights = new Float32Array(0);
  private readonly uniforms: Uniform[] = [];

  /** It leaves the program in use. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    sources: [string, string],
  ) {
    const handle = (this.handle = link(gl, sources));
    if (!handle) return;
    for (const shader of gl.getAttachedShaders(handle) ?? []) gl.deleteShader(shader);
    gl.useProgram(handle);
    for (const index of range(gl.getProgramParameter(handle, gl.ACTIVE_UNIFORMS) as number)) {
      const info = gl.getActiveUniform(handle, index);
      if (!info) continue;
      const name = info.name.replace('[0]', '');
      const location = (this.locations[name] = gl.getUniformLocation(handle, name));
      if (name === 'firstSlot') this.slot = new Float32Array(info.size * 4);
      if (name === 'lights') this.lights = new Float32Array(info.size * 4);
      const unit = SAMPLER_UNITS[name];
      const rule = UNIFORM_RULES[name];
      if (unit !== undefined)
        gl.uniform1iv(
          location,
          range(info.size).map((i) => unit + i),
        );
      if (rule) this.uniforms.push({ location, matrix: info.type === gl.FLOAT_MAT4, rule, source: undefined });
    }
  }

  /** Gives it the mapping from window coordinates, if it takes one. */
  setWindow(windowToDevice: Vector): void {
    if (windowToDevice === this.windowToDevice) return;
    this.gl.uniform4fv(this.locations.windowToDevice ?? null, windowToDevice as number[]);
    this.windowToDevice = windowToDevice;
  }

  /** Gives it the slot that starts at `at` in a palette, and that slot's lights. */
  setSlot(palette: Float32Array, at: number): void {
    const { slot, lights, locations } = this;
    if (copyChanges(slot, palette, at)) this.gl.uniform4fv(locations.firstSlot ?? null, slot);
    if (lights.length && copyChanges(lights, palette, palette[at + LIGHTS_LINK] * 4))
      this.gl.uniform4fv(locations.lights ?? null, lights);
  }

  /** Uploads the uniforms that differ for this pipeline. */
  update(pipeline: Pipeline): void {
    if (pipeline === this.pipeline) return;
    this.pipeline = pipeline;
    for (const uniform of this.uniforms) {
      const source = uniform.rule.source(pipeline);
      if (source === uniform.source || source === undefined || source === null) continue;
      uniform.source = source;
      const values = uniform.rule.values(source as never) as number[];
      if (uniform.matrix) this.gl.uniformMatrix4fv(uniform.location, false, values);
      else this.gl.uniform4fv(uniform.location, values);
    }
  }
}

/** Compiles each program once, and knows which is in use. */
export class ProgramCache {
  /** In the order of their last use. */
  private readonly programs = new Map<string, Program>();
  private inUse: Program | null = null;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly onCompile: () => void,
  ) {}

  /** Puts in use the program with some key, compiling its sources if it is new. */
  use(key: string, sources: () => [string, string]): Program {
    const { gl, programs } = this;
    let program = programs.get(key);
    if (program === this.inUse) return program;
    if (program) gl.useProgram(program.handle);
    else {
      program = new Program(gl, sources());
      this.onCompile();
    }
    programs.delete(key);
    programs.set(key, program);
    for (const [oldKey, old] of programs) {
      if (programs.size <= MAX_PROGRAMS) break;
      gl.deleteProgram(old.handle);
      programs.delete(oldKey);
    }
    return (this.inUse = program);
  }

  dispose(): void {
    this.gl.useProgram(null);
    for (const { handle } of this.programs.values()) this.gl.deleteProgram(handle);
  }
}
