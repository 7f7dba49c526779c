// Compiles workloads.c against Emscripten's own emulation of OpenGL 1.x.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { COUNTS, IMAGES, seas, SIZE, SPRITE, tile, TILE_PITCH } from '../workloads/data.js';

const MACROS = { ...COUNTS, IMAGES, SIZE, SPRITE, TILE_PITCH, SEA_SIDE: seas[0].side, TILE_SIDE: tile.side };
const FLAGS = [
  '-O2',
  '-sLEGACY_GL_EMULATION',
  // Its fastest setting, for programs with no shaders of their own.
  '-sGL_FFP_ONLY',
  '-sMODULARIZE',
  // Not an ES module: the emulation assigns to undeclared variables, which strict mode forbids.
  '-sEXPORT_NAME=instantiateLegacy',
  '-sENVIRONMENT=web',
  '-sEXPORTED_FUNCTIONS=_malloc',
  '-sEXPORTED_RUNTIME_METHODS=HEAPU8',
  '--no-entry',
  ...Object.entries(MACROS).map(([name, value]) => `-D${name.toUpperCase()}=${value}`),
];
/** Debian's emcc looks for acorn here, and a Node that is not Debian's does not. */
const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);

/** Writes workloads.js and its WebAssembly into `folder`. Returns emcc's version, or undefined if there is no emcc. */
export function buildLegacy(folder) {
  const emcc = (...options) => spawnSync('emcc', options, { encoding: 'utf8', env: { ...process.env, NODE_PATH } });
  const { error, stdout } = emcc('-dumpversion');
  if (error?.code === 'ENOENT') return undefined;
  const built = emcc(join(import.meta.dirname, 'workloads.c'), ...FLAGS, '-o', join(folder, 'workloads.js'));
  if (built.status !== 0) throw new Error(`emcc failed:\n${built.error ?? built.stderr}`);
  return stdout.trim();
}
