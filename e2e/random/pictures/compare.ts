// How two outcomes of a random picture are compared.
import type { Drawn } from './play.js';
import { WIDTH } from './shapes.js';

/**
 * For each buffer: its values to a pixel, and how far one may be off, in 255ths for colours and 65,535ths for depths.
 * A colour has one more than in a scene, since here a pixel may be blended many times, and is rounded after each.
 */
const BUFFERS = { colors: [4, 3], depths: [1, 1], stencils: [1, 0] };

/** A line for each way in which an outcome is outside the range of those expected. */
export function faultsOf(actual: Drawn, expected: Drawn[]): string[] {
  return Object.entries(BUFFERS).flatMap(([buffer, [size, tolerance]]) => {
    const wrong = new Set<number>();
    for (let at = 0; at < expected[0][buffer].length; at++) {
      const offBy = (drawn: Drawn) => actual[buffer][at] - drawn[buffer][at];
      if (!(expected.some((one) => offBy(one) <= tolerance) && expected.some((one) => offBy(one) >= -tolerance)))
        wrong.add(Math.floor(at / size));
    }
    if (!wrong.size) return [];
    const [first] = wrong;
    const [got, wanted] = [actual, expected[0]].map((drawn) => drawn[buffer].slice(first * size, (first + 1) * size));
    return `${wrong.size} wrong ${buffer}: (${first % WIDTH}, ${Math.floor(first / WIDTH)}) is ${got}, expected ${wanted}`;
  });
}

export function errorFaults(actual: Drawn, expected: Drawn) {
  const [got, wanted] = [actual, expected].map(({ errors }) => String(errors.filter(Boolean)));
  return got === wanted ? [] : [`the errors are [${got}], expected [${wanted}]`];
}
