import { appendFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defineConfig, type BuildEnvironmentOptions, type EnvironmentOptions, type Plugin } from 'vite';
import { linkFiles } from './src/emscripten/generate.js';

const CORE = fileURLToPath(new URL('src/index.ts', import.meta.url));
const RUNTIME = 'src/emscripten/runtime/index.ts';
const LICENSES = 'THIRD-PARTY-LICENSES.md';
const OUTPUT = {
  minify: true,
  // Engines fold a top-level const into the code that reads it, but not a var, and the per-vertex path depends on that.
  topLevelVar: false,
  comments: { annotation: false },
  postBanner: `/*! gl1x, MIT licence. For what it bundles, see ${LICENSES} in the package. */`,
};

/** Points the core's clients at the built core, so that there is one current context among them all. */
const shareCore: Plugin = {
  name: 'share-core',
  enforce: 'pre',
  applyToEnvironment: ({ name }) => ['glu', 'glut', 'playwright'].includes(name),
  async resolveId(source, importer) {
    const resolved = await this.resolve(source, importer);
    return resolved?.id === CORE.replaceAll('\\', '/') ? { id: './gl1x.js', external: true } : resolved;
  },
};

/**
 * Writes what a bundler is given in place of each module: the module, under a copy of its constants. The core cannot be
 * taken apart, so this is how a program that imports only constants leaves all of it out.
 */
const bundlerEntries: Plugin = {
  name: 'bundler-entries',
  applyToEnvironment: ({ name }) => ['core', 'glu', 'glut'].includes(name),
  async writeBundle({ dir = 'dist' }, files) {
    const [{ fileName }] = Object.values(files).filter(({ type }) => type === 'chunk');
    const built: object = await import(pathToFileURL(join(dir, fileName)).href);
    const constants = Object.entries(built)
      .filter(([, value]) => typeof value === 'number')
      .map(([name, value]) => `export const ${name} = ${value};\n`);
    await mkdir(join(dir, 'bundler'), { recursive: true });
    await writeFile(join(dir, 'bundler', fileName), `export * from '../${fileName}';\n${constants.join('')}`);
  },
};

/** Vite gathers the licences of npm packages. This adds that of the data kept in the tree. */
const licenseData: Plugin = {
  name: 'license-data',
  applyToEnvironment: ({ name }) => name === 'global',
  async writeBundle({ dir }) {
    const notice = await readFile('src/glut/data/LICENSE', 'utf8');
    await appendFile(`${dir}/${LICENSES}`, `\n## GLUT's fonts and teapot\n\n${notice}`);
  },
};

/** Writes what emcc is given beside the runtime. */
const emscriptenFiles: Plugin = {
  name: 'emscripten-files',
  applyToEnvironment: ({ name }) => name === 'emscripten',
  generateBundle() {
    for (const [path, source] of Object.entries(linkFiles())) {
      this.emitFile({ type: 'asset', fileName: `emscripten/${path}`, source });
    }
  },
};

/** One file of dist/, minified and whole, for the browser unless `overrides` say otherwise. */
function bundle(entry: string, fileName: string, overrides: BuildEnvironmentOptions = {}): EnvironmentOptions {
  return {
    consumer: 'client',
    build: {
      lib: { entry, formats: ['es'], fileName: () => fileName },
      rolldownOptions: { makeAbsoluteExternalsRelative: false, output: OUTPUT },
      ...overrides,
    },
  };
}

const environments = {
  core: bundle('src/index.ts', 'gl1x.js'),
  glu: bundle('src/glu/index.ts', 'glu.js'),
  glut: bundle('src/glut/index.ts', 'glut.js'),
  // The script-tag build holds every bundled dependency, so its licences stand for all the files.
  global: bundle('src/global.ts', 'gl1x.global.js', {
    lib: { entry: 'src/global.ts', formats: ['iife'], name: 'gl1x', fileName: () => 'gl1x.global.js' },
    license: { fileName: LICENSES },
    rolldownOptions: { output: { ...OUTPUT, footer: 'Object.assign(globalThis, gl1x);' } },
  }),
  // It is a function, so that each C program on a page has a gl1x of its own.
  emscripten: bundle(RUNTIME, 'emscripten/runtime.js', {
    lib: { entry: RUNTIME, formats: ['iife'], name: 'runtime', fileName: () => 'emscripten/runtime.js' },
    sourcemap: false,
    rolldownOptions: {
      output: {
        ...OUTPUT,
        postBanner: `${OUTPUT.postBanner}\nglobalThis.gl1xEmscripten = function () {`,
        postFooter: 'return runtime;\n};',
      },
    },
  }),
  config: bundle('src/emscripten/gl1x-config.ts', 'emscripten/gl1x-config.js', {
    minify: false,
    sourcemap: false,
    rolldownOptions: { external: [/^node:/] },
  }),
  playwright: bundle('src/playwright/index.ts', 'playwright.js', {
    minify: false,
    rolldownOptions: { makeAbsoluteExternalsRelative: false, external: [/^node:/, /^@playwright\//] },
  }),
};

export default defineConfig({
  plugins: [shareCore, bundlerEntries, licenseData, emscriptenFiles],
  build: {
    target: 'es2022',
    sourcemap: true,
    emptyOutDir: false,
    copyPublicDir: false,
    // Engines do not fold a const that is exported, as every GL constant is.
    rolldownOptions: { optimization: { inlineConst: { mode: 'all' } } },
  },
  environments,
  builder: {
    async buildApp(builder) {
      for (const name of Object.keys(environments)) await builder.build(builder.environments[name]);
    },
  },
});
