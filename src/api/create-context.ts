import { acquireWebGL, type Canvas, deviceLimits, releaseWebGL } from '../backend/webgl/canvas.js';
import { WebGLBackend } from '../backend/webgl/backend.js';
import { type Config, type ContextOptions, resolveConfig } from '../context/config.js';
import { windowTarget } from '../context/render-target.js';
import { setMapColor } from '../objects/texture/color-map.js';
import { INDEX_MASK } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';
import type { Stats } from '../context/stats.js';
import { activate, active } from './support/active.js';
import { refusedInBlock } from './support/errors.js';
import { GLContext } from './support/gl-context.js';
import { numbersOf } from './support/values.js';

/** A GL context on a canvas. */
export interface Context {
  readonly canvas: Canvas;
  /** The options that it was made with, with the defaults filled in. */
  readonly options: Config;
  /** Running totals since it was made. */
  readonly stats: Readonly<Stats>;
  /** Makes it the context that GL commands act on. */
  makeCurrent(): void;
  /** Shows the back buffer, which keeps its picture. In a single-buffered context it does what glFlush does. */
  swapBuffers(): void;
  /** In colour-index mode, gives an index a colour with components from 0 to 1. What is already drawn changes too. */
  setColor(index: number, red: number, green: number, blue: number): void;
  /** Calls back after the browser has lost the context and given it back, when the picture must be drawn again. Returns a function that cancels this. */
  onRestore(callback: () => void): () => void;
  /** Frees everything that it has on the GPU. The canvas can be given to `createContext` again. */
  dispose(): void;
}

const contextsByCanvas = new WeakMap<Canvas, Context>();
const publicContexts = new WeakMap<GLContext, Context>();

function setColor(gl: GLContext, index: number, color: Vector): void {
  if (!gl.target.colorIndex) throw new Error('setColor: the context was not made with colorIndex: true');
  if (!Number.isInteger(index) || index < 0 || index > INDEX_MASK)
    throw new RangeError(`setColor: index must be a whole number in [0, ${INDEX_MASK}], got ${index}`);
  setMapColor(gl.colorMap, index, numbersOf('setColor: the colour', color, 3));
  gl.presentLater();
}

function swapBuffers(gl: GLContext): void {
  if (gl.inBlock) return gl.errors.report('swapBuffers', refusedInBlock());
  gl.flush('swap');
  if (gl.target.doubleBuffer) gl.backend.swap();
  else gl.backend.present();
}

/** Makes a context on a canvas, and makes it current. A context that the canvas already has is disposed first. */
export function createContext(canvas: Canvas, options: ContextOptions = {}): Context {
  if (typeof (canvas as Partial<Canvas> | null | undefined)?.getContext !== 'function') {
    throw new TypeError('createContext: the first argument must be an HTMLCanvasElement or an OffscreenCanvas');
  }
  contextsByCanvas.get(canvas)?.dispose();
  const config = resolveConfig(options);
  const webgl = acquireWebGL(canvas, config);
  const limits = deviceLimits(webgl);
  const target = windowTarget(config, canvas, limits);
  const gl = new GLContext(
    config,
    limits,
    target,
    ({ stats, colorMap }) =>
      new WebGLBackend(webgl, target, limits, stats, { colorMap, transparent: config.transparent }),
  );

  const restoreCallbacks = new Set<() => void>();
  const listening = new AbortController();
  canvas.addEventListener(
    'webglcontextrestored',
    () => {
      // A context that was made while it was lost had to guess its limits.
      Object.assign(limits, deviceLimits(webgl));
      gl.replaceBackend();
      for (const callback of [...restoreCallbacks]) callback();
    },
    listening,
  );

  const usable = (method: string): GLContext => {
    if (gl.disposed) throw new Error(`${method}: the context has been disposed`);
    return gl;
  };
  const context: Context = {
    canvas,
    options: config,
    stats: gl.stats,
    makeCurrent: () => activate(usable('makeCurrent')),
    swapBuffers: () => swapBuffers(usable('swapBuffers')),
    setColor: (index, red, green, blue) => setColor(usable('setColor'), index, [red, green, blue]),
    onRestore(callback) {
      restoreCallbacks.add(callback);
      return () => restoreCallbacks.delete(callback);
    },
    dispose() {
      if (gl.disposed) return;
      if (!gl.inBlock) gl.present('dispose');
      gl.disposed = true;
      if (active.gl === gl) activate(null);
      listening.abort();
      contextsByCanvas.delete(canvas);
      gl.backend.dispose();
      releaseWebGL(webgl);
    },
  };
  contextsByCanvas.set(canvas, context);
  publicContexts.set(gl, context);
  activate(gl);
  return context;
}

/** The context that GL commands act on, if there is one. */
export function getCurrentContext(): Context | null {
  return (active.gl && publicContexts.get(active.gl)) ?? null;
}
