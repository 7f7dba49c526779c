// The page's half of the harness. Makes gl1x and the drawing tools global, and gives each run a new context.
import * as gl1x from 'gl1x';
import { perform, plain, scenes } from './scene.js';
import { countWebGL, spyOnWebGL } from './spy.js';
import * as tools from './tools.js';

Object.assign(globalThis, gl1x, tools, { countWebGL, spyOnWebGL });

/** Calls `run` with a new current context, and with the canvas that it is on. */
export async function withContext({ width = 64, height = 64, ...options }, run) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = gl1x.createContext(canvas, options);
  try {
    return plain(await run(context, canvas));
  } finally {
    context.dispose();
    // A page may only hold a few WebGL contexts, and collection comes too late.
    canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** Runs a scene of e2e/scenes/`group`.ts, with the command named `without` made to do nothing. */
export async function runScene(group: string, title: string, without?: string) {
  await import(`../scenes/${group}.js`);
  const scene = scenes.get(title)!;
  if (scene.glu) Object.assign(globalThis, await import('gl1x/glu'));
  const { width, height } = scene;
  if (without) globalThis[without] = () => {};
  try {
    return await withContext({ width, height, alpha: true, stencil: true, accum: true }, (_context, canvas) => ({
      ...perform(scene),
      png: canvas.toDataURL().split(',')[1],
    }));
  } finally {
    if (without) globalThis[without] = gl1x[without];
  }
}
