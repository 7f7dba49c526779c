// Plays a picture's calls on the global GL, which is gl1x in the page and Mesa in Node.
import { constant, noise } from '../../harness/tools.js';
import type { Call } from '../arguments.js';
import { ArrayPlayer } from './array-player.js';
import { HEIGHT, WIDTH } from './shapes.js';

/** The error that each step left, and then the buffers, bottom row first. */
export interface Drawn {
  errors: number[];
  colors: ArrayLike<number>;
  depths: ArrayLike<number>;
  stencils: ArrayLike<number>;
}

/** Text names a constant, `{ noise: [count, seed] }` stands for bytes, and `{ Float32Array: [] }` for such an array. */
function resolve(value: unknown) {
  if (typeof value === 'string') return constant(value);
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
  const [[kind, values]] = Object.entries(value);
  return kind === 'noise' ? noise(values[0], values[1]) : globalThis[kind].from(values);
}

function readAll(format: number, type: number, pixels: Uint8Array | Uint16Array) {
  glReadPixels(0, 0, WIDTH, HEIGHT, format, type, pixels);
  return pixels;
}

export function play(script: Call[][]): Drawn {
  let arrays: ArrayPlayer;
  const errors = script.map((calls) => {
    let mapped: Uint8Array;
    for (const [name, ...values] of calls) {
      // Two calls are not GL's. One fills what glMapBuffer has just returned, and one is a step of an ArrayPlayer.
      if (name === 'write') mapped.set(new Uint8Array(resolve(values[0]).buffer));
      else if (name === 'arrays') (arrays ??= new ArrayPlayer())[values[0] as string](values[1]);
      else mapped = globalThis[name](...values.map(resolve));
    }
    return glGetError();
  });
  const count = WIDTH * HEIGHT;
  const uses = (capability: string) => script.some((calls) => calls.some((call) => call[1] === capability));
  return {
    errors,
    colors: readAll(GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(count * 4)),
    depths: uses('DEPTH_TEST') ? readAll(GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, new Uint16Array(count)) : [],
    stencils: uses('STENCIL_TEST') ? readAll(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, new Uint8Array(count)) : [],
  };
}
