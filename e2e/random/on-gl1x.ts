// Runs a program on gl1x, in Node.
import * as gl1x from '../../src/index.js';
import { perform, SIZE, type Seen } from './perform.js';
import type { Step } from './programs.js';

globalThis.WebGLRenderbuffer ??= class {} as typeof WebGLRenderbuffer;

/** A canvas whose WebGL context is lost, and so does nothing. */
function standIn() {
  const canvas = Object.assign(new EventTarget(), { width: SIZE, height: SIZE, getContext: () => webgl });
  const nothing = () => null;
  const webgl = new Proxy({ canvas, isContextLost: () => true }, { get: (known, key) => known[key] ?? nothing });
  return canvas as unknown as OffscreenCanvas;
}

export function onGl1x(steps: Step[]): Seen[] {
  const context = gl1x.createContext(standIn(), { alpha: true, stencil: true, accum: true });
  try {
    return perform(gl1x, 'JavaScript', steps);
  } finally {
    context.dispose();
  }
}
