import { GL_NEVER } from '../../constants/index.js';

/** The body of a macro of `a` and `b`, for GL_NEVER to GL_ALWAYS. */
export function comparisonCode(func: number): string {
  // With a plain `false`, the alpha test would leave the shader no output, and WebGL would refuse the draw.
  return `(${['a < b && a > b', 'a < b', 'a == b', 'a <= b', 'a > b', 'a != b', 'a >= b', 'true'][func - GL_NEVER]})`;
}
