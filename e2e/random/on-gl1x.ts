// Runs a program on gl1x, in Node.
import { createRecordedContext } from '../../src/api/testing/recorded-context.js';
import * as gl1x from '../../src/index.js';
import { perform, SIZE, type Seen } from './perform.js';
import type { Step } from './programs.js';

export function onGl1x(steps: Step[]): Seen[] {
  const { gl } = createRecordedContext({ alpha: true, stencil: true, accum: true }, [SIZE, SIZE]);
  try {
    return perform(gl1x, 'JavaScript', steps);
  } finally {
    if (!gl.inBlock) gl.present('dispose');
    gl.disposed = true;
  }
}
