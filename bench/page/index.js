// The page's half of the benchmark. A page runs one workload on one contender, so that none warms or spoils another's code.
import { PICTURED, SIZE } from '../workloads/data.js';
import * as contenders from './contenders.js';
import { countWebGL, watchObjects } from '../../e2e/harness/spy.js';

const canvas = document.body.appendChild(
  Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE }),
);

let running;
let nextFrame = 0;
let liveObjects;

const nextTask = () => scheduler.postTask(() => {});

/** The name of what draws. */
export function renderer() {
  const gl = canvas.getContext('webgl2');
  return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
}

/** Returns the milliseconds from making the context to the first picture, or undefined if the contender cannot draw it. */
export async function start(contender, name, count) {
  const begin = await contenders[contender](name, count);
  if (!begin) return undefined;
  const began = performance.now();
  running = begin(canvas);
  running.submit(nextFrame++);
  running.wait();
  return performance.now() - began;
}

/** Times frames, each in a task of its own: at least `least`, then up to `most` while `milliseconds` last. */
export async function time({ least, most = least, milliseconds = 0 }) {
  const times = { submit: [], frame: [] };
  const deadline = performance.now() + milliseconds;
  for (let done = 0; done < least || (done < most && performance.now() < deadline); done++) {
    await nextTask();
    const began = performance.now();
    running.submit(nextFrame++);
    times.submit.push(performance.now() - began);
    running.wait();
    times.frame.push(performance.now() - began);
  }
  return times;
}

/** Draws frames, with nothing else between them. */
export function draw(frames) {
  for (let done = 0; done < frames; done++) running.submit(nextFrame++);
  running.wait();
}

/** What the next frame asks of WebGL. */
export const count = () => countWebGL(() => running.submit(nextFrame++));

/** What the canvas shows, as a PNG in base 64. */
export function picture() {
  running.submit(PICTURED);
  return canvas.toDataURL().split(',')[1];
}

/** WebGL's live objects and their bytes, counted from the first call of this. */
export const gpuMemory = () => (liveObjects ??= watchObjects())();
