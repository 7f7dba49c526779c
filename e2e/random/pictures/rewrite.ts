// Changes to a picture's calls.
import type { Call } from '../arguments.js';
import { SCALE } from './shapes.js';

type Rewrites = Record<string, (...values) => unknown[]>;

export const rewritten = (script: Call[][], rewrites: Rewrites) =>
  script.map((calls) => calls.map(([name, ...values]): Call => [name, ...(rewrites[name]?.(...values) ?? values)]));

export const after = (first: Call[], [start, ...rest]: Call[][]) => [[...first, ...start], ...rest];

/**
 * Geometry cannot keep every pixel off every threshold: a texel's edge, a change of mipmap, the alpha test's reference.
 * These are the script with each moved by less than GL's precision. They move no shape's edge across a pixel's centre.
 *
 * They try only three levels of detail, and a trilinear texture's colour turns at each whole level. So a level between
 * them can give a colour outside theirs, with neither side at fault. To tell, give each mipmap one grey, and compare
 * the level that is drawn with section 3.8.8.
 */
export function nudged(script: Call[][]) {
  return [
    [1, 1, 1],
    [-1, -1, -1],
    [1, -1, -1],
    [-1, 1, 1],
  ].map(([x, y, other]) => {
    const [across, up] = [x / 64 / SCALE, y / 64 / SCALE];
    const shift = (left, right, bottom, top, ...rest) => [
      left + across,
      right + across,
      bottom + up,
      top + up,
      ...rest,
    ];
    const bias = ['TEXTURE1', 'TEXTURE0'].flatMap((unit): Call[] => [
      ['glActiveTexture', unit],
      ['glTexEnvf', 'TEXTURE_FILTER_CONTROL', 'TEXTURE_LOD_BIAS', other / 8],
    ]);
    const glAlphaFunc = (test, reference) => [test, reference + other / 255];
    return after(bias, rewritten(script, { glOrtho: shift, glFrustum: shift, glAlphaFunc }));
  });
}
