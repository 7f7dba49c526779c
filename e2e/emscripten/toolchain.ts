// Builds a C program with emcc as a user would, and with gcc for Mesa.
import { execFile, spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

export const hasEmcc = !spawnSync('emcc', ['--version']).error;
export const NO_EMCC = 'emcc is not on PATH: install Emscripten, such as Debian’s emscripten package';

/** Debian's emcc looks for Debian's acorn, which a Node from elsewhere does not find by itself. */
const env = { ...process.env, NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter) };

/** Runs a line of shell, in which "$1" and so on are `args`. It rejects if the line fails. */
export function shell(cwd: string, line: string, ...args: string[]) {
  return promisify(execFile)('sh', ['-c', line, 'sh', ...args], { cwd, env });
}

export const sourceOf = (name: string) => join(import.meta.dirname, 'programs', name);

/** What a program prints and exits with, on Mesa and freeglut. */
export async function runNatively(folder: string, name: string) {
  await shell(folder, 'gcc "$1" -o native -lglut -lGLU -lGL -lm', sourceOf(name));
  const line = 'LIBGL_ALWAYS_SOFTWARE=1 xvfb-run -a -s "-screen 0 640x480x24" ./native';
  const { stdout, code = 0 } = await shell(folder, line).catch((failure) => failure);
  return { lines: (stdout as string).trimEnd().split('\n'), status: code as number };
}
