// Performs a program's calls, and notes all that it can see.
import * as constants from '../../src/constants/index.js';
import { readHeaders } from '../harness/headers.js';
import { noise } from '../harness/tools.js';
import type { Call } from './arguments.js';
import { comparableFeedback } from './feedback.js';
import type { Step } from './programs.js';

export const SIZE = 16;
const UNWRITTEN = 77;
const { prototypes } = readHeaders('gl.h', 'glext.h');
const CONSTANTS = new Map(Object.entries(constants).map(([name, value]) => [name.replace('GL_', ''), value]));
const OUTPUTS = {
  'GLushort*': Uint16Array,
  'GLuint*': Uint32Array,
  'GLboolean*': Uint8Array,
  'GLint*': Int32Array,
  'GLfloat*': Float32Array,
  'GLdouble*': Float64Array,
};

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

/** Reads a mapped buffer and writes to it, as far as its access allows. */
function useMapping(bytes: Uint8Array | null, access: unknown) {
  const read = bytes && access !== 'WRITE_ONLY' ? [...bytes] : [];
  if (access !== 'READ_ONLY') bytes?.fill(5, 1, 3);
  return read;
}

/** `api` has the commands. In C a pointer is a number of 64 bits. */
export function perform(api: object, language: 'C' | 'JavaScript', steps: Step[]): Seen[] {
  const memory = { ...SOURCES, feedback: new Float32Array(4096), hits: new Uint32Array(2048) };
  const outputs = Object.fromEntries(Object.entries(OUTPUTS).map(([type, Type]) => [type, new Type(16)]));
  const pixels = new Uint8Array(1024);
  let feedbackType: string;
  const resolve = (value: unknown) => {
    if (Array.isArray(value)) return value.map(resolve);
    return typeof value === 'string' ? (CONSTANTS.get(value) ?? memory[value]) : value;
  };

  function call([name, ...given]: Call): number[] {
    const last = given.at(-1);
    const output = last === 'out' ? outputs[prototypes.get(name).parameters.at(-1)] : last === 'pixels' && pixels;
    const values = given.map(resolve);
    if (output) values[values.length - 1] = output.fill(UNWRITTEN);
    if (last === 'pointer') {
      const pointers = language === 'C' ? new BigUint64Array(1) : [null];
      api[name](...values.with(-1, pointers));
      return [Number(Boolean(pointers[0]))];
    }
    if (name === 'glFeedbackBuffer') feedbackType = given[1] as string;
    const result = api[name](...values);
    if (output) return written(output);
    // Which names and strings it gives is the implementation's choice.
    if (name === 'glGenLists' || name === 'glGetString') return [Number(Boolean(result))];
    if (name === 'glMapBuffer') return useMapping(result, given[1]);
    if (name !== 'glRenderMode' || result <= 0) return result === undefined ? [] : [result];
    const { feedback, hits } = memory;
    // Depths in hits span 32 bits, and in Mesa the far plane's overflows to 0.
    const depth = (value: number) => (value > 0.99999 ? 0 : value);
    const records = Array.from(hits.subarray(0, 200), (value) => (value > 100 ? depth(value / 2 ** 32) : value));
    return feedbackType ? comparableFeedback([...feedback.subarray(0, result)], feedbackType) : [result, ...records];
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
