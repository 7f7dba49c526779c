import { readFile } from 'node:fs/promises';

/**
 * Removes comments and indentation. Every newline stays, so directives still work and a compiler's line numbers
 * still point into the source.
 * @param {string} glsl
 * @returns {string}
 */
export function strip(glsl) {
  return glsl
    .replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => ' ' + comment.replace(/[^\n]/g, ''))
    .replace(/^[ \t]+|[ \t]+$/gm, '');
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
