import { readFile } from 'node:fs/promises';

/**
 * Keeps a space only between two words or two operators. It is not for directives, where `#define A (b)` needs its own.
 * @param {string} line
 */
const tighten = (line) =>
  line.replace(/(\S) +(?=(\S))/g, (_, left, right) =>
    /^([\w$]{2}|[-+*/&|<>=]{2})$/.test(left + right) ? `${left} ` : left,
  );

/**
 * Removes comments and needless spaces. Every newline stays, so directives still work and a compiler's line numbers
 * still point into the source.
 * @param {string} glsl
 * @returns {string}
 */
export function strip(glsl) {
  return glsl
    .replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => ' ' + comment.replace(/[^\n]/g, ''))
    .replace(/^[ \t]+|[ \t]+$/gm, '')
    .replace(/^[^#\n].*/gm, tighten);
}

/**
 * Loads `*.glsl?raw` stripped.
 * @type {import('vite').Plugin}
 */
export const stripGlsl = {
  name: 'strip-glsl',
  enforce: 'pre',
  load: {
    filter: { id: /\.glsl\?raw$/ },
    async handler(id) {
      const glsl = await readFile(id.replace(/\?raw$/, ''), 'utf8');
      return `export default ${JSON.stringify(strip(glsl))};`;
    },
  },
};
