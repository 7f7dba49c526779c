// The core exports some 1,700 names. A bundler writes each out far from its declaration, and each constant's once more
// in the namespace that error messages look names up in. gzip only sees 32 kB back, so every copy costs in full.
import MagicString from 'magic-string';

const DECLARATION = /^(?:const|var|function) (\w+)\b.*/gm;
const NAMESPACE = /(?<=^var constants_exports = )[^]*?^\}\);/m;
// Sorted by name, as a module's namespace is.
const SORTED_TABLE = 'Object.fromEntries(constantNames.map((name, i) => [name, constantValues[i]]).sort());';
const EXPORT_LIST = /^export \{ (.*) \};/m;

/**
 * Rewrites the unminified core so that a function is exported where it is declared, under its own name, and the
 * constants come from one list.
 * @param {Record<string, number>} constants all that src/constants exports
 * @returns {import('vite').Plugin}
 */
export function compactExports(constants) {
  // In order of value, related names are neighbours, and most steps from one value to the next are 0 or 1.
  const names = Object.keys(constants).sort((a, b) => constants[a] - constants[b]);
  const steps = names.map((name, i) => constants[name] - (constants[names[i - 1]] ?? 0));
  const table = `let constantSum = 0;
const constantValues = [${steps}].map((step) => (constantSum += step));
const constantNames = '${names}'.split(',');
export const [${names}] = constantValues;\n`;

  return {
    name: 'compact-exports',
    applyToEnvironment: ({ name }) => name === 'core',
    // With numbers in place of the constants, their long names stand only in the list.
    options: (options) => ({ ...options, optimization: { inlineConst: { mode: 'all', pass: 2 } } }),
    renderChunk(code) {
      const [namespace, list] = [NAMESPACE.exec(code), EXPORT_LIST.exec(code)];
      if (!namespace || !list) return this.error('The bundle no longer has the form that this plugin rewrites.');
      const output = new MagicString(code).prepend(table);
      /** @type {(match: RegExpExecArray, text: string) => void} */
      const replace = ({ index, 0: old }, text) => void output.update(index, index + old.length, text);

      const exported = new Set(list[1].split(', '));
      for (const declaration of code.matchAll(DECLARATION)) {
        const name = declaration[1];
        if (name in constants) replace(declaration, '');
        else if (exported.delete(name)) output.appendLeft(declaration.index, 'export ');
      }
      const aliases = [...exported].filter((entry) => !(entry.split(' ').at(-1) in constants));
      replace(list, `export { ${aliases} };`);
      replace(namespace, SORTED_TABLE);
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
    },
  };
}
