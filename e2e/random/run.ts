// Runs a program in Node, on gl1x or on Mesa, and notes all that it can see.
import * as gl1x from '../../src/index.js';
import { saturate } from '../../src/state/numbers.js';
import { runOnMesa } from '../harness/mesa.js';
import type { Scene } from '../harness/scene.js';
import { noise } from '../harness/tools.js';
import { readHeaders } from '../harness/headers.js';
import type { Call } from './arguments.js';
import type { Step } from './programs.js';

// No picture is compared, so Mesa need spend little on compiling shaders.
Object.assign(process.env, { GALLIVM_PERF: 'nopt', LP_NUM_THREADS: '0', DRAW_USE_LLVM: '0' });

const SIZE = 16;
const UNWRITTEN = 77;
const { prototypes } = readHeaders('gl.h', 'glext.h');
const CONSTANTS = new Map(Object.entries(gl1x).map(([name, value]) => [name.replace('GL_', ''), value]));
const OUTPUTS = { 'GLboolean*': Uint8Array, 'GLint*': Int32Array, 'GLfloat*': Float32Array, 'GLdouble*': Float64Array };

/** What a step did: the error that it left, and what its calls returned or wrote. */
export interface Seen {
  error: number;
  values: number[];
}

const SOURCES = {
  bytes: Uint8Array.from(noise(1 << 17)),
  floats: Float32Array.from(noise(256), (byte: number) => (byte + 0.37) / 128 - 1),
  names: Uint16Array.of(1000, 0),
  indices: Uint8Array.from(noise(16), (byte: number) => byte % 16),
  unread: new Uint32Array(1024),
};

function written(output: ArrayLike<number>) {
  let { length } = output;
  while (output[length - 1] === UNWRITTEN) length--;
  const values: number[] = [];
  for (let at = 0; at < length; at++) values.push(output[at]);
  return values;
}

function perform(api: object, steps: Step[]): Seen[] {
  const memory = { ...SOURCES, feedback: new Float32Array(2048), hits: new Uint32Array(2048) };
  const outputs = Object.fromEntries(Object.entries(OUTPUTS).map(([type, Type]) => [type, new Type(16)]));
  const pixels = new Uint8Array(1024);
  const resolve = (value: unknown) => {
    if (Array.isArray(value)) return value.map(resolve);
    return typeof value === 'string' ? (CONSTANTS.get(value) ?? memory[value]) : value;
  };

  function call([name, ...given]: Call): number[] {
    const last = given.at(-1);
    const output = last === 'out' ? outputs[prototypes.get(name).parameters.at(-1)] : last === 'pixels' && pixels;
    const values = given.map(resolve);
    if (output) values[values.length - 1] = output.fill(UNWRITTEN);
    const result = api[name](...values);
    if (output) return written(output);
    if (name !== 'glRenderMode' || result <= 0) return result === undefined ? [] : [result];
    const { feedback, hits } = memory;
    // Depths in hits span 32 bits, and in Mesa the far plane's overflows to 0.
    const depth = (value: number) => (value > 0.99999 ? 0 : value);
    const records = Array.from(hits.subarray(0, 200), (value) => (value > 100 ? depth(value / 2 ** 32) : value));
    return [result, ...(feedback[0] ? feedback.subarray(0, result) : records)];
  }

  // Masks start with at least as many ones as there are bits, and how many more is the implementation's choice.
  for (const mask of [
    ['glStencilMask', 255],
    ['glIndexMask', 255],
    ['glStencilFunc', 'ALWAYS', 0, 255],
  ])
    call(mask as Call);
  return steps.map((step) => ({ values: step.flatMap(call), error: api['glGetError']() }));
}

export function onMesa(steps: Step[]): Seen[] {
  let seen: Seen[];
  runOnMesa({ width: SIZE, height: SIZE, draw: () => void (seen = perform(globalThis, steps)) } as Scene);
  // Mesa does not clamp the raster colour, as section 2.13 has it.
  const at = steps.findIndex(([[, name]]) => name === 'CURRENT_RASTER_COLOR');
  if (at >= 0) seen[at].values = seen[at].values.map(saturate);
  return seen;
}

globalThis.WebGLRenderbuffer ??= class {} as typeof WebGLRenderbuffer;

/** A canvas whose WebGL context is lost, and so does nothing. */
function standIn() {
  const canvas = Object.assign(new EventTarget(), { width: SIZE, height: SIZE, getContext: () => webgl });
  const nothing = () => null;
  const webgl = new Proxy({ canvas, isContextLost: () => true }, { get: (known, key) => known[key] ?? nothing });
  return canvas as unknown as OffscreenCanvas;
}

export function onGl1x(steps: Step[]): Seen[] {
  const context = gl1x.createContext(standIn(), { alpha: true, stencil: true, accum: true });
  try {
    return perform(gl1x, steps);
  } finally {
    context.dispose();
  }
}

export const describeStep = (step: Step) =>
  step.map(([name, ...values]) => `${name}(${values.map((value) => JSON.stringify(value)).join(', ')})`).join('; ');

/** Texels may round either way, and Mesa cuts off the fraction of a plane or a position where it should round. */
const WITHIN_ONE = /^glGet(TexImage|TexGeniv|Lightiv)$/;

function agree([[name]]: Step, actual: number, expected: number) {
  if (Object.is(actual, expected)) return true;
  // A colour outside [-1, 1] has no defined value as an integer. gl1x clamps it, and Mesa overflows.
  if (actual === 2 ** 31 - 1 && expected === -(2 ** 31)) return true;
  // Past the constants, an integer stands for a float, and is no more exact than one.
  const large = Math.max(Math.abs(actual), Math.abs(expected)) > 2 ** 16;
  const slack = large ? 2 ** 8 + Math.abs(expected) * 1e-4 : WITHIN_ONE.test(name) ? 1 : 2e-3;
  return Math.abs(actual - expected) <= slack + Math.abs(expected) * 1e-5;
}

/** A line for each step whose outcomes differ. */
export function differences(steps: Step[], actual: Seen[], expected: Seen[]): string[] {
  return steps.flatMap((step, at) => {
    const [one, other] = [actual[at], expected[at]];
    if (one.error !== other.error) return [`${describeStep(step)}: error ${one.error}, expected ${other.error}`];
    // Mesa writes to the result of some queries that it refuses.
    if (one.error) return [];
    const longer = one.values.length > other.values.length ? one : other;
    const index = longer.values.findIndex((_, index) => !agree(step, one.values[index], other.values[index]));
    const around = ({ values }: Seen) => values.slice(index, index + 4).join(' ');
    return index < 0
      ? []
      : [`${describeStep(step)}: from value ${index} got ${around(one)}, expected ${around(other)}`];
  });
}
