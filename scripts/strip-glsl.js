/**
 * Keeps a space only between two words or two operators. It is not for directives, where `#define A (b)` needs its own.
 * @param {string} line
 */
const tighten = (line) =>
  line.replace(/(\S) +(?=(\S))/g, (_, left, right) =>
    /^([\w$]{2}|[-+*/&|<>=]{2})$/.test(left + right) ? `${left} ` : left,
  );

/**
 * Removes comments, empty lines and needless spaces. Other lines stay apart, for directives and for a compiler's messages.
 * @param {string} glsl
 * @returns {string}
 */
export function strip(glsl) {
  return glsl
    .replace(/\/\/.*|\/\*[^]*?\*\//g, ' ')
    .replace(/^[ \t]+|[ \t]+$/gm, '')
    .replace(/^\n/gm, '')
    .replace(/^[^#\n].*/gm, tighten);
}
