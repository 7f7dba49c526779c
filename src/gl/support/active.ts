import type { VertexStream } from '../../geometry/vertex-stream.js';
import { initialAttributes } from '../../state/attributes.js';
import type { GLContext } from './gl-context.js';

/** The current context, with what the per-vertex calls need of it laid out for them. */
interface Active {
  gl: GLContext | null;
  /** Its current values. */
  current: Float32Array;
  /** Whether an attribute can simply be stored: there is a context, and no list is being recorded. */
  storing: boolean;
  /** Where a vertex can simply be added; null if it needs more than that. */
  stream: VertexStream | null;
}

export const active: Active = { gl: null, current: initialAttributes(), storing: false, stream: null };

/** Makes a context the current one, or brings `active` up to date with it. */
export function activate(gl: GLContext | null): void {
  active.gl = gl;
  active.current = gl?.current ?? initialAttributes();
  active.storing = gl !== null && gl.recorder === null;
  active.stream = gl?.inBlock && active.storing && !gl.blocks.slotStale ? gl.blocks.stream : null;
}

/** The current context, for a command that cannot do without one. */
export function currentContext(command: string): GLContext {
  if (active.gl) return active.gl;
  throw new Error(
    `${command}: there is no current context; call createContext(canvas) first, or makeCurrent() on one that is not disposed`,
  );
}

/** The current context if a command can run on it at once: outside a block, with no list being recorded. */
export function idleContext(): GLContext | null {
  const { gl } = active;
  return gl !== null && active.storing && !gl.inBlock ? gl : null;
}
