// Runs in the browser: times one workload in JavaScript and in C, a frame of each in turn.
import * as gl from '/dist/gl1x.js';
import { drift, SIZE } from '../workloads/data.js';
import { workloads } from '../workloads/index.js';

const FRAMES = 120;

const newCanvas = (id) =>
  document.body.appendChild(Object.assign(document.createElement('canvas'), { id, width: SIZE, height: SIZE }));

function inJavaScript(name) {
  const canvas = newCanvas('script');
  gl.createContext(canvas);
  const draw = workloads[name](gl);
  return {
    canvas,
    submit: (frame) => (draw(frame), gl.glFlush()),
    finish: () => gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, new Uint8Array(4)),
  };
}

async function inC(name, script) {
  const canvas = newCanvas('canvas');
  await new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src: script, onload })),
  );
  const program = await globalThis.createProgram({ canvas });
  program._start(name === 'objects');
  return { canvas, submit: (frame) => program[`_${name}`](frame, drift(frame)), finish: program._finish };
}

function meanLevel(canvas) {
  const copy = new OffscreenCanvas(SIZE, SIZE).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  return (
    copy.getImageData(0, 0, SIZE, SIZE).data.reduce((sum, level, at) => sum + (at % 4 < 3 ? level : 0), 0) / SIZE ** 2
  );
}

/** The median milliseconds of the later frames up to glFlush, in JavaScript and in C. */
export async function time(name, script) {
  const sides = [inJavaScript(name), await inC(name, script)].map((side) => ({ ...side, times: [] }));
  for (let frame = 0; frame < FRAMES; frame++) {
    for (const { submit, finish, times } of sides) {
      const start = performance.now();
      submit(frame);
      times.push(performance.now() - start);
      finish();
      await new Promise((next) => setTimeout(next));
    }
  }
  const [first, second] = sides.map(({ canvas }) => meanLevel(canvas));
  if (!(Math.abs(second / first - 1) < 0.001)) throw new Error(`${name}: C and JavaScript drew different pictures`);
  return sides.map(({ times }) => times.slice(FRAMES / 2).sort((a, b) => a - b)[FRAMES / 4]);
}
