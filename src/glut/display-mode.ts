// From what a program asks of a window's buffers to the options of a context.
import type { ContextOptions } from '../index.js';
import * as GLUT from './constants.js';
import { warn } from './report.js';

/** A word of a display string: the mode bit that provides it, and how much of it that gives. */
interface Capability {
  bit: number;
  amount: number;
}

const CAPABILITIES = new Map(
  Object.entries<Capability>({
    acc: { bit: GLUT.GLUT_ACCUM, amount: 16 },
    acca: { bit: GLUT.GLUT_ACCUM | GLUT.GLUT_ALPHA, amount: 16 },
    alpha: { bit: GLUT.GLUT_ALPHA, amount: 8 },
    rgba: { bit: GLUT.GLUT_ALPHA, amount: 8 },
    rgb: { bit: 0, amount: 8 },
    red: { bit: 0, amount: 8 },
    green: { bit: 0, amount: 8 },
    blue: { bit: 0, amount: 8 },
    buffer: { bit: 0, amount: 32 },
    depth: { bit: GLUT.GLUT_DEPTH, amount: 24 },
    stencil: { bit: GLUT.GLUT_STENCIL, amount: 8 },
    index: { bit: GLUT.GLUT_INDEX, amount: 8 },
    samples: { bit: GLUT.GLUT_MULTISAMPLE, amount: 4 },
    double: { bit: GLUT.GLUT_DOUBLE, amount: 1 },
    single: { bit: 0, amount: 1 },
    stereo: { bit: GLUT.GLUT_STEREO, amount: 0 },
    luminance: { bit: GLUT.GLUT_LUMINANCE, amount: 0 },
    aux: { bit: 0, amount: 0 },
  }),
);

/** Words that choose among a window system's formats. There is only one here. */
const IGNORED = /^(conformant|slow|num|borderless|win32pdf|win32pfd|x[a-z]+)$/;

/** Reads a string such as "rgb double depth>=16". `impossible` is whether it needs more than there is. */
export function parseDisplayString(text: string): { mode: number; impossible: boolean } {
  const result = { mode: 0, impossible: false };
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const [, name = '', comparator = '>=', digits = '1'] = /^([a-z\d]+)(?:(=|!=|[<>]=?|~)(\d+))?$/.exec(word) ?? [];
    const capability = CAPABILITIES.get(name);
    if (!capability) {
      if (!IGNORED.test(name)) warn('glutInitDisplayString', `unknown word "${word}"`);
      continue;
    }
    const value = Number(digits);
    const isUpperBound = comparator.startsWith('<');
    // The least that will do. An exact number is read as "at least", because each buffer has one size here.
    const least = isUpperBound ? 0 : comparator === '!=' ? Number(value === 0) : value + Number(comparator === '>');
    if (least > capability.amount) result.impossible = true;
    if (
      least > 0 ||
      (isUpperBound && capability.amount > 0 && capability.amount < value + Number(comparator === '<='))
    ) {
      result.mode |= capability.bit;
    }
  }
  return result;
}

/** Whether a window can have this display mode. */
export function isPossible({ mode, impossible }: { mode: number; impossible: boolean }): boolean {
  return !impossible && !(mode & (GLUT.GLUT_STEREO | GLUT.GLUT_LUMINANCE));
}

export function contextOptions(mode: number): ContextOptions {
  const has = (bit: number) => (mode & bit) !== 0;
  return {
    alpha: has(GLUT.GLUT_ALPHA),
    depth: has(GLUT.GLUT_DEPTH),
    stencil: has(GLUT.GLUT_STENCIL),
    accum: has(GLUT.GLUT_ACCUM),
    antialias: has(GLUT.GLUT_MULTISAMPLE),
    doubleBuffer: has(GLUT.GLUT_DOUBLE),
    colorIndex: has(GLUT.GLUT_INDEX),
  };
}
