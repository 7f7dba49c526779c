// WebGL refuses to blend with the constant's colour on one side and its alpha on the other. The shader then applies
// the source's factor itself.
import {
  GL_CONSTANT_ALPHA,
  GL_CONSTANT_COLOR,
  GL_MAX,
  GL_MIN,
  GL_ONE_MINUS_CONSTANT_ALPHA,
  GL_ONE_MINUS_CONSTANT_COLOR,
} from '../../constants/index.js';
import { range, type Vector } from '../../util/numbers.js';
import type { DrawState } from '../draw-state.js';
import type { State } from '../../context/table.js';

const constantColor = (factor: number): boolean =>
  factor === GL_CONSTANT_COLOR || factor === GL_ONE_MINUS_CONSTANT_COLOR;
const constantAlpha = (factor: number): boolean =>
  factor === GL_CONSTANT_ALPHA || factor === GL_ONE_MINUS_CONSTANT_ALPHA;

/** Whether the factors are a pair that WebGL refuses. */
export function mixesConstants({ sourceRgb, destinationRgb }: State['blend']): boolean {
  return (
    (constantColor(sourceRgb) && constantAlpha(destinationRgb)) ||
    (constantAlpha(sourceRgb) && constantColor(destinationRgb))
  );
}

/** What the shader multiplies the source by for such a pair. */
export function constantSourceFactor({ sourceRgb, color, equation }: State['blend']): Vector {
  if (equation === GL_MIN || equation === GL_MAX) return [1, 1, 1, 1];
  const inverse = sourceRgb === GL_ONE_MINUS_CONSTANT_COLOR || sourceRgb === GL_ONE_MINUS_CONSTANT_ALPHA;
  const factors = range(3).map((c) => color[constantAlpha(sourceRgb) ? 3 : c]);
  return [...factors.map((factor) => (inverse ? 1 - factor : factor)), 1];
}

/**
 * Whether a stage after the shader reads the fragment's alpha. Where none does, a framebuffer without an alpha buffer is
 * simply written a 1, which is much cheaper than masking the channel.
 */
export function readsAlphaLater({ blend, multisample }: DrawState): boolean {
  return blend !== null || multisample?.alphaToCoverage === true;
}
