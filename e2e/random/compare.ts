// How two outcomes of a program are compared.
import { describeStep } from './arguments.js';
import type { Seen } from './perform.js';
import type { Step } from './programs.js';

/** Texels may round either way, and Mesa cuts off the fraction of a plane, a position or a map's colour where it should round. */
const WITHIN_ONE = /^glGet(TexImage|TexGeniv|Lightiv|PixelMapuiv)$/;

function agree([[name]]: Step, actual: number, expected: number) {
  if (Object.is(actual, expected)) return true;
  // A colour outside [-1, 1] has no defined value as an integer. gl1x clamps it, and Mesa overflows.
  if (actual === 2 ** 31 - 1 && expected === -(2 ** 31)) return true;
  // Past the constants, an integer stands for a float, and is no more exact than one.
  const large = Math.max(Math.abs(actual), Math.abs(expected)) > 2 ** 16;
  const slack = large ? 2 ** 8 + Math.abs(expected) * 1e-4 : WITHIN_ONE.test(name) ? 1 : 1e-5;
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
