import { VertexStream } from '../../geometry/vertex-stream.js';
import { CURRENT } from '../../state/attributes.js';
import type { GLContext } from './gl-context.js';

/** The current context, with what the per-vertex calls need of it laid out for them. */
interface Active {
  gl: GLContext | null;
  /** Whether an attribute can simply be stored: there is a context, and no list is being recorded. */
  storing: boolean;
  /** Whether any command can simply run: no block is open either. */
  idle: boolean;
  /** Whether a vertex can simply be added to `stream`: a block is open too, and its slot is up to date. */
  adding: boolean;
  stream: VertexStream;
}

export const active: Active = { gl: null, storing: false, idle: false, adding: false, stream: new VertexStream(1) };

/** Makes a context the current one, or brings `active` up to date with it. */
export function activate(gl: GLContext | null): void {
  if (gl !== active.gl) {
    active.gl?.parked.set(CURRENT);
    if (gl) CURRENT.set(gl.parked);
  }
  active.gl = gl;
  active.storing = gl !== null && gl.recorder === null;
  active.idle = active.storing && !gl?.inBlock;
  active.adding = gl !== null && gl.inBlock && active.storing && !gl.blocks.slotStale;
  active.stream = gl?.blocks.stream ?? new VertexStream(1);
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
  return active.idle ? active.gl : null;
}
