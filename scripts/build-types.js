// Writes dist/types. A user may import any path of the released dist/, and those of declarations follow src/, which moves.
// So after tsc has run, each released path is given the public names that it has lost, from wherever they are now.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, sep } from 'node:path';
import { readDeclarations } from './release/declarations.js';

const HEADING = '// This path is kept from an earlier release. Import from gl1x, gl1x/glu or gl1x/glut.';

/** Types that public ones are made of. No entry point exported them, so these paths were the way to name them. */
const PARTS = {
  'dist/types/state/config.d.ts': "export type Config = import('../index.js').Context['options'];",
  'dist/types/render/canvas.d.ts': "export type Canvas = import('../index.js').Context['canvas'];",
};

/** @type {import('./release/surface.js').Surface} */
const { entries, declarations } = JSON.parse(readFileSync('scripts/release/released.json', 'utf8')).surface;
const entryFiles = Object.values(entries).flatMap(({ types }) => types ?? []);

rmSync('dist/types', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });

const { exportsOf } = readDeclarations(Object.keys(declarations));
const published = new Map(entryFiles.flatMap((path) => [...exportsOf(path)]));

/**
 * A line for the file at `path`. It goes straight to the declaration, because the entry point may lead back to that file.
 * @type {(path: string, name: string) => string}
 */
function reExport(path, name) {
  const symbol = published.get(name);
  if (!symbol) throw new Error(`${name} was released, and no entry point exports it now`);
  const home = relative(dirname(path), symbol.declarations[0].getSourceFile().fileName).replaceAll(sep, '/');
  const specifier = home.replace(/^(?!\.)/, './').replace(/\.d\.ts$/, '.js');
  return `export { ${symbol.name === name ? name : `${symbol.name} as ${name}`} } from '${specifier}';`;
}

for (const [path, names] of Object.entries(declarations)) {
  const kept = exportsOf(path);
  const lines = names.filter((name) => !kept.has(name)).map((name) => reExport(path, name));
  if (!existsSync(path)) lines.unshift(HEADING, PARTS[path] ?? 'export {};');
  mkdirSync(dirname(path), { recursive: true });
  appendFileSync(path, lines.map((line) => `${line}\n`).join(''));
}
