// Lists all that a user can reach in a built package.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { readDeclarations } from './declarations.js';

/**
 * Paths are from the package's folder.
 * @typedef {object} Surface
 * @property {Record<string, string | { types: string, default: string }>} entries `exports` of package.json.
 * @property {Record<string, string>} commands `bin` of package.json.
 * @property {string[]} configOptions What `gl1x-config --help` lists.
 * @property {string[]} files All of dist/.
 * @property {Record<string, Record<string, number | string>>} modules Each export's value, or else its kind.
 * @property {string[]} globals What the script-tag build defines.
 * @property {Record<string, string[]>} types The members of each exported type.
 * @property {Record<string, string[]>} declarations The public names that each declaration file exports.
 */

/** @type {(root: string) => string[]} */
const listFiles = (root) =>
  readdirSync(join(root, 'dist'), { recursive: true })
    .map((path) => posix.join('dist', ...path.split(sep)))
    .filter((path) => statSync(join(root, path)).isFile())
    .sort();

/** @type {(path: string) => string[]} */
function listOptions(path) {
  const help = execFileSync(process.execPath, [path, '--help'], { encoding: 'utf8' });
  return [...help.matchAll(/^ +(-\S.*?) {2}/gm)].flatMap(([, options]) => options.split(', '));
}

/**
 * It is loaded in a process of its own, because Playwright refuses to be loaded by a test that it is running.
 * @type {(path: string) => Record<string, number | string>}
 */
function listExports(path) {
  const script = `
    const exported = Object.entries(await import(${JSON.stringify(pathToFileURL(path))}));
    console.log(JSON.stringify(exported.map(([name, value]) => [name, typeof value === 'number' ? value : typeof value])));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' });
  return Object.fromEntries(JSON.parse(output));
}

/** @type {(path: string) => string[]} */
function listGlobals(path) {
  const globals = {};
  runInNewContext(readFileSync(path, 'utf8'), globals);
  return Object.keys(globals).sort();
}

/** @type {(root: string, files: string[], entryFiles: string[]) => Pick<Surface, 'types' | 'declarations'>} */
function listDeclarations(root, files, entryFiles) {
  const { exportsOf, membersOf } = readDeclarations(files.map((path) => join(root, path)));
  const published = new Map(entryFiles.flatMap((path) => [...exportsOf(join(root, path))]));
  /** @type {(path: string) => string[]} */
  const publicNames = (path) =>
    [...exportsOf(join(root, path))].filter(([name, symbol]) => published.get(name) === symbol).map(([name]) => name);
  const types = [...published].map(([name, symbol]) => [name, membersOf(symbol)]).filter(([, members]) => members);
  return {
    types: Object.fromEntries(types),
    declarations: Object.fromEntries(files.map((path) => [path, publicNames(path).sort()])),
  };
}

/**
 * @param {string} root The folder that has package.json and dist/.
 * @returns {Surface}
 */
export function surfaceOf(root) {
  const { exports: entries, bin: commands } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const modules = Object.entries(entries).filter(([, entry]) => entry.types);
  const files = listFiles(root);
  return {
    entries,
    commands,
    configOptions: listOptions(join(root, commands['gl1x-config'])),
    files,
    modules: Object.fromEntries(modules.map(([name, entry]) => [name, listExports(join(root, entry.default))])),
    globals: listGlobals(join(root, 'dist/gl1x.global.js')),
    ...listDeclarations(
      root,
      files.filter((path) => path.endsWith('.d.ts')),
      modules.map(([, entry]) => entry.types),
    ),
  };
}

/**
 * Each fact of a surface as a line, such as `modules . GL_QUADS 7`.
 * @type {(part: unknown) => string[]}
 */
function facts(part) {
  if (Array.isArray(part)) return part;
  if (typeof part !== 'object') return [String(part)];
  return Object.entries(part).flatMap(([key, value]) => [key, ...facts(value).map((fact) => `${key} ${fact}`)]);
}

/**
 * What `released` has and `current` lacks.
 * @type {(released: Surface, current: Surface) => string[]}
 */
export function lostSince(released, current) {
  const kept = new Set(facts(current));
  return facts(released).filter((fact) => !kept.has(fact));
}
