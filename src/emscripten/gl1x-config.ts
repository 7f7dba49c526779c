#!/usr/bin/env node
// The gl1x-config command. It runs from dist/emscripten, beside the files that it names.
import { dirname, join, relative } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

const HELP = `Prints the emcc arguments that give a C or C++ program gl1x's OpenGL 1.5, GLU and GLUT.

Usage: emcc demo.c $(npx gl1x-config) -o demo.html

Options:
  --cflags    Only the arguments for compiling, as with emcc -c
  --libs      Only the arguments for linking
  --own-loop  For a program with an endless loop of its own: SDL_GL_SwapBuffers, glfwSwapBuffers
              and glutMainLoopEvent wait for the browser's next frame, through Asyncify
  -h, --help  Show this text`;

const OPTIONS = ['--cflags', '--libs', '--own-loop', '--help', '-h'];
const PAUSING_IMPORTS = ['SDL_GL_SwapBuffers', 'glfwSwapBuffers', 'glfwSwapBuffers_v2', 'gl1x_main_loop_event'];

function fail(message: string): never {
  console.error(`gl1x-config: ${message}`);
  process.exit(2);
}

/** The path of a file beside this one. A shell splits `$(...)` at spaces, which a relative path may avoid. */
function pathOf(name: string): string {
  const absolute = join(dirname(fileURLToPath(import.meta.url)), name);
  const path = [absolute, relative('.', absolute)].find((candidate) => !/\s/.test(candidate));
  return path ?? fail(`a shell would split "${absolute}"; run this in the project that gl1x is installed in`);
}

function emccArguments(options: string[]): string[] {
  const compiling = [`-I${pathOf('include')}`];
  const linking = [
    pathOf('gl1x.c'),
    ...['--js-library', pathOf('library.js')],
    // Code given this way is left alone by Emscripten's optimiser, which may not know today's JavaScript.
    ...['--extern-pre-js', pathOf('runtime.js')],
    '-sEXIT_RUNTIME=1',
    // Desktop programs take memory and a stack of some megabytes for granted.
    ...['-sALLOW_MEMORY_GROWTH=1', '-sTOTAL_STACK=8MB', '-sINITIAL_MEMORY=64MB'],
    ...(options.includes('--own-loop') ? ['-sASYNCIFY=1', `-sASYNCIFY_IMPORTS=${PAUSING_IMPORTS.join()}`] : []),
  ];
  const [cflags, libs] = [options.includes('--cflags'), options.includes('--libs')];
  return [...(cflags || !libs ? compiling : []), ...(libs || !cflags ? linking : [])];
}

const options = process.argv.slice(2);
const unknown = options.find((option) => !OPTIONS.includes(option));
if (unknown !== undefined) fail(`unknown option "${unknown}"; see gl1x-config --help`);
console.log(options.includes('--help') || options.includes('-h') ? HELP : emccArguments(options).join(' '));
