// Runs a test's program twice on native Mesa: with Debian's GLU, and with this one. So only GLU differs.
// The program calls GL and GLU as globals.
import { expect, vi } from 'vitest';
import { wrongPixels, wrongValues } from '../../../e2e/harness/compare.js';
import { runOnMesa } from '../../../e2e/harness/mesa.js';
import * as glu from '../index.js';

vi.mock('../../index.js', async () => {
  const { runOnMesa } = await import('../../../e2e/harness/mesa.js');
  runOnMesa({ width: 1, height: 1, draw() {} });
  const gl = Object.entries(globalThis).filter(([name]) => /^(gl[A-Z]|GL_)/.test(name));
  return { ...Object.fromEntries(gl), getCurrentContext: () => null };
});

Object.assign(globalThis, glu);

function run(program, size, native) {
  const draw = () => {
    if (!native) Object.assign(globalThis, glu);
    return program();
  };
  try {
    return runOnMesa({ width: size, height: size, glu: native, draw });
  } finally {
    Object.assign(globalThis, glu);
  }
}

/** The outcome of a program with this GLU. It must leave no GL error. */
export function ours(program, size = 16) {
  const outcome = run(program, size, false);
  expect(outcome.error).toBe(0);
  return outcome;
}

export const theirs = (program, size = 16) => run(program, size, true);

/** Expects a program to return the same with both, to within `epsilon` and the rounding of a float. */
export function expectSameValues(program, epsilon = 0) {
  const { values } = theirs(program);
  expect(values).not.toBeNull();
  expect(wrongValues(ours(program).values, values, epsilon).slice(0, 8)).toEqual([]);
}

/** Expects a program to draw something, and the same with both. The options are those of a scene. */
export function expectSamePicture(program, { size = 128, tolerance = 2, edges = false, strays = 0 } = {}) {
  const [actual, expected] = [ours, theirs].map((glu) => glu(program, size).picture);
  expect(expected.some((value, at) => at % 4 < 3 && value > 0)).toBe(true);
  const wrong = wrongPixels(actual, expected, { width: size, height: size, tolerance, edges });
  expect(wrong.length).toBeLessThanOrEqual(strays);
}

/** What `draw` sends down the pipeline, as a feedback buffer of positions, colours and texture coordinates. */
export function feedback(draw) {
  const { glFeedbackBuffer, glRenderMode, GL_3D_COLOR_TEXTURE, GL_FEEDBACK, GL_RENDER } = globalThis;
  const buffer = new Float32Array(100_000);
  glFeedbackBuffer(buffer.length, GL_3D_COLOR_TEXTURE, buffer);
  glRenderMode(GL_FEEDBACK);
  draw();
  return buffer.slice(0, glRenderMode(GL_RENDER));
}

/** An array as long as a heap that starts with `values`, and throws if anything else in it is read. */
export function heapOf(values) {
  return new Proxy([], {
    get(_, key) {
      if (key === 'length') return 2 ** 30;
      if (typeof key === 'string' && values[key] !== undefined && /^\d+$/.test(key)) return values[key];
      throw new Error(`Read ${String(key)} of the heap`);
    },
  });
}

/** What `program` writes to the console as errors. */
export function logOf(program) {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  try {
    program();
    return spy.mock.calls.map(([message]) => message);
  } finally {
    spy.mockRestore();
  }
}
