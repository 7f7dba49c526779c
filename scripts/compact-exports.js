// The core exports some 1,700 names. A bundler writes each out far from its declaration, and each constant's once more
// in the namespace that error messages look names up in. gzip only sees 32 kB back, so every copy costs in full.
import MagicString from 'magic-string';
import { parseAst } from 'vite';

const NAMESPACE = /(?<=^var constants_exports = )[^]*?^\}\);/m;
// Sorted by name, as a module's namespace is.
const SORTED_TABLE = 'Object.fromEntries(constantNames.map((name, i) => [name, constantValues[i]]).sort());';
const EXPORT_LIST = /^export \{ (.*) \};/m;

/**
 * Rewrites the unminified core so that a function is exported where it is declared, under its own name and in one
 * statement with its neighbours, and the constants come from one list.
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
      // The end of the statement before, if it is an exported const that the next can join.
      let joinable = 0;
      for (const { start, end, kind, id, declarations } of parseAst(code).body) {
        const name = (declarations?.[0].id ?? id)?.name;
        const isExport = !(name in constants) && exported.delete(name);
        if (name in constants) output.remove(start, end);
        else if (isExport && joinable && kind === 'const') output.update(joinable - 1, declarations[0].start, ',');
        else if (isExport) output.appendRight(start, 'export ');
        joinable = isExport && kind === 'const' ? end : 0;
      }
      const aliases = [...exported].filter((entry) => !(entry.split(' ').at(-1) in constants));
      replace(list, `export { ${aliases} };`);
      replace(namespace, SORTED_TABLE);
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
    },
  };
}
