// Gets a canvas's WebGL context, and gives it back.
import {
  GL_ALIASED_POINT_SIZE_RANGE,
  GL_MAX_3D_TEXTURE_SIZE,
  GL_MAX_CUBE_MAP_TEXTURE_SIZE,
  GL_MAX_TEXTURE_SIZE,
  GL_MAX_VIEWPORT_DIMS,
  GL_RENDERER,
  GL_SUBPIXEL_BITS,
} from '../../constants/index.js';
import type { Config } from '../../context/config.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { Vector } from '../../util/numbers.js';
import { hasForeignObjects } from './reset.js';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;

export interface ProvokingVertexExtension {
  readonly FIRST_VERTEX_CONVENTION_WEBGL: number;
  readonly LAST_VERTEX_CONVENTION_WEBGL: number;
  provokingVertexWEBGL(mode: number): void;
}

/** Textures have a copy in memory, which makes a higher limit a trap. */
const LARGEST_TEXTURE = 8192;

/**
 * Browsers allow about 16 live WebGL contexts, and past that take one away, perhaps one in use. So only the last few
 * disposed ones stay alive, ready for their canvas to be used again; older ones are given up.
 */
const KEPT_ALIVE = 4;
const kept: WebGL2RenderingContext[] = [];
const givenUp = new WeakMap<WebGL2RenderingContext, () => void>();
const inUse = new Set<WeakRef<WebGL2RenderingContext>>();

/** The browser restores a context only if the default is prevented. That stays so after disposal, for the next user. */
function allowRestore(event: Event): void {
  event.preventDefault();
}

/** A canvas that already has a context gives that one, with the attributes and the objects of its first user. */
function warnOfEarlierUse(gl: WebGL2RenderingContext, transparent: boolean): void {
  if (hasForeignObjects(gl)) {
    console.warn(
      "createContext: other code has objects bound in this canvas's WebGL context. gl1x resets the context's state " +
        'and cannot share it, so if another library still draws there, give each a canvas of its own.',
    );
  }
  if (transparent && gl.getContextAttributes()?.alpha === false)
    console.warn('createContext: this canvas was first given an opaque context, so it cannot be transparent.');
}

/**
 * WebKit counts even the contexts that were given up, and takes away the one that has drawn least lately. Clearing the
 * canvas's own depth buffer, which nothing uses, counts as drawing.
 */
function markAsUsed(gl: WebGL2RenderingContext): void {
  // A canvas that does not keep its picture would go blank.
  if (!gl.getContextAttributes()?.preserveDrawingBuffer) return;
  const bound = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.clear(gl.DEPTH_BUFFER_BIT);
  gl.bindFramebuffer(gl.FRAMEBUFFER, bound);
}

/** The canvas's WebGL2 context. One that was given up is asked back, and is lost until the browser restores it. */
export function acquireWebGL(canvas: Canvas, { transparent }: Config): WebGL2RenderingContext {
  const attributes = {
    alpha: transparent,
    antialias: false,
    depth: false,
    stencil: false,
    preserveDrawingBuffer: true,
  };
  const gl = canvas.getContext('webgl2', attributes) as WebGL2RenderingContext | null;
  if (!gl) throw new Error('createContext: no WebGL2 here, or the canvas already has another kind of context');
  warnOfEarlierUse(gl, transparent);
  canvas.addEventListener('webglcontextlost', allowRestore);
  if (kept.includes(gl)) kept.splice(kept.indexOf(gl), 1);
  givenUp.get(gl)?.();
  givenUp.delete(gl);
  inUse.add(new WeakRef(gl));
  return gl;
}

/** Notes that nothing uses a context any more. */
export function releaseWebGL(released: WebGL2RenderingContext): void {
  for (const reference of inUse) {
    const gl = reference.deref();
    if (!gl || gl === released) inUse.delete(reference);
    else markAsUsed(gl);
  }
  kept.push(released);
  for (const gl of kept.splice(0, kept.length - KEPT_ALIVE)) {
    const extension = gl.getExtension('WEBGL_lose_context');
    if (!extension) continue;
    // A context can be restored only once its loss has been announced.
    const announced = new Promise((resolve) => {
      gl.canvas.addEventListener('webglcontextlost', () => setTimeout(resolve), { once: true });
    });
    givenUp.set(
      gl,
      () =>
        void announced.then(() => {
          extension.restoreContext();
        }),
    );
    extension.loseContext();
  }
}

/** WEBGL_provoking_vertex, which browsers offer where the first vertex is the cheaper one to shade flat with. */
export function provokingVertexExtension(gl: WebGL2RenderingContext): ProvokingVertexExtension | null {
  return gl.getExtension('WEBGL_provoking_vertex') as ProvokingVertexExtension | null;
}

function rendererName(gl: WebGL2RenderingContext): string {
  // Only Chromium hides the name behind the extension, and Firefox warns of its use.
  const masked = gl.getParameter(GL_RENDERER) === 'WebKit WebGL';
  const name = masked ? gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL : undefined;
  return String(gl.getParameter(name ?? GL_RENDERER));
}

/** The GPU's limits. A lost context tells nothing, and gets the least that WebGL2 allows. */
export function deviceLimits(gl: WebGL2RenderingContext): DeviceLimits {
  const ask = (name: number, least: number): number => (gl.getParameter(name) as number | null) ?? least;
  const askPair = (name: number, least: number): Vector =>
    Array.from((gl.getParameter(name) as Int32Array | null) ?? [least, least]);
  const textureSize = ask(GL_MAX_TEXTURE_SIZE, 2048);
  return {
    textureSize: Math.min(textureSize, LARGEST_TEXTURE),
    texture3DSize: Math.min(ask(GL_MAX_3D_TEXTURE_SIZE, 256), 256),
    cubeMapSize: Math.min(ask(GL_MAX_CUBE_MAP_TEXTURE_SIZE, 2048), LARGEST_TEXTURE),
    viewportSize: Math.min(...askPair(GL_MAX_VIEWPORT_DIMS, 2048), ask(gl.MAX_RENDERBUFFER_SIZE, 2048), textureSize),
    pointSize: askPair(GL_ALIASED_POINT_SIZE_RANGE, 1)[1],
    subpixelBits: ask(GL_SUBPIXEL_BITS, 4),
    prefersFirstVertex: provokingVertexExtension(gl) !== null,
    // Where the name stays hidden, it may be SwiftShader.
    dividesBeforeClipping: /SwiftShader|WebKit WebGL/.test(rendererName(gl)),
  };
}
