// The benchmark's command line.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from 'gl1x/playwright';
import { compare } from './compare.js';
import { buildLegacy } from './legacy/build.js';
import { scaling, SMALLER } from './scaling.js';
import { openTab } from './tab.js';
import { workloads } from './workloads/index.js';

const WORKLOADS = Object.keys(workloads);
const USAGE = `Usage: npm run bench -- [pattern] [options]

Times gl1x beside Emscripten's -sLEGACY_GL_EMULATION, which needs emcc on PATH.

  pattern          a regular expression that picks workloads:
                   ${WORKLOADS.join(' ')}
  --rounds N       how many turns each contender gets (5)
  --backend NAME   swiftshader (the default), or llvmpipe, which starts xvfb-run if there is no display
  --scaling        measure ten times the ${Object.keys(SMALLER).join(', ')} instead

Submit is the time in JavaScript up to the flush. Frame adds waiting for the picture. First frame runs from making the
context to the first picture, with shaders compiled afresh. $GL1X_DIST names a build to measure in place of dist.`;

const BACKENDS = {
  swiftshader: launchOptions().args,
  llvmpipe: ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
};
/** A cache of shaders would spare each page the compiles of the ones before. */
const UNCACHED = ['--disable-gpu-program-cache', '--disable-gpu-shader-disk-cache'];
const MESA = { LIBGL_ALWAYS_SOFTWARE: 'true', MESA_SHADER_CACHE_DISABLE: 'true' };

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '5' },
      backend: { type: 'string', default: 'swiftshader' },
      scaling: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  const pattern = new RegExp(positionals.join('|'));
  const names = (values.scaling ? Object.keys(SMALLER) : WORKLOADS).filter((name) => pattern.test(name));
  if (!names.length) throw new Error(`No workload matches ${pattern}; --help lists them`);
  if (!/^[1-9]\d*$/.test(values.rounds))
    throw new Error(`--rounds must be a whole number above 0, got ${values.rounds}`);
  if (!Object.hasOwn(BACKENDS, values.backend)) {
    throw new Error(`--backend must be ${Object.keys(BACKENDS).join(' or ')}, got ${values.backend}`);
  }
  return { ...values, names, rounds: Number(values.rounds) };
}

/** Runs this command again, on a display of its own. */
function runUnderXvfb() {
  const { error, status } = spawnSync('xvfb-run', ['--auto-servernum', ...process.argv], { stdio: 'inherit' });
  if (error) throw new Error('llvmpipe needs an X display, or xvfb-run to make one');
  return status === 0;
}

async function run({ names, rounds, backend, ...options }, legacy) {
  if (!options.scaling) {
    const version = buildLegacy(legacy);
    if (!version) throw new Error('The comparison needs Emscripten, and there is no emcc on PATH');
    console.log(`Emscripten ${version}, on the workloads that it can draw`);
  }
  const args = [...BACKENDS[backend], ...UNCACHED, '--disable-quic'];
  const browser = await chromium.launch({ ...launchOptions(), args, env: { ...process.env, ...MESA } });
  try {
    const newTab = async () => openTab(await browser.newPage(), { legacy });
    const tab = await newTab();
    const renderer = (await tab.call('renderer')) ?? 'no WebGL2';
    await tab.close();
    if (!renderer.toLowerCase().includes(backend))
      throw new Error(`Asked for ${backend}, but Chromium gave ${renderer}`);
    console.log(`Chromium ${browser.version()}, ${renderer}`);
    return await (options.scaling ? scaling : compare)(names, { newTab, rounds });
  } finally {
    await browser.close();
  }
}

async function main() {
  const options = readOptions();
  if (options.help) {
    console.log(USAGE);
    return true;
  }
  if (options.backend === 'llvmpipe' && !process.env.DISPLAY) return runUnderXvfb();
  const folder = mkdtempSync(join(tmpdir(), 'gl1x-bench-'));
  return run(options, folder).finally(() => rmSync(folder, { recursive: true }));
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
