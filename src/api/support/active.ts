import { VertexStream } from '../../draw/batch/vertex-stream.js';
import { CURRENT } from '../../util/attributes.js';
import type { GLContext } from './gl-context.js';

// What the commonest calls may do at once. It is a number, which V8 tests faster than it does a field's truth.
/** Nothing: there is no context, or a list is being recorded. In every other phase an attribute can simply be stored. */
export const DIVERTING = 0;
/** No block is open, so any command can simply run. */
export const IDLE = 1;
/** A block is open, and its slot is up to date, so a vertex can simply be added. */
export const ADDING = 2;
/** A block is open, and its next vertex needs a new slot. */
export const STALE = 3;

/** The current context, with what the per-vertex calls need of it laid out for them. */
interface Active {
  gl: GLContext | null;
  phase: number;
  /** Where the open block's vertices go. */
  stream: VertexStream;
}

export const active: Active = { gl: null, phase: DIVERTING, stream: new VertexStream(1) };

/** Goes on to a phase, unless calls are being diverted. */
export function enter(phase: number): void {
  if (active.phase !== DIVERTING) active.phase = phase;
}

/** Makes a context the current one, or brings `active` up to date with it. */
export function activate(gl: GLContext | null): void {
  if (gl !== active.gl) {
    active.gl?.parked.set(CURRENT);
    if (gl) CURRENT.set(gl.parked);
  }
  active.gl = gl;
  active.phase = !gl || gl.recorder ? DIVERTING : !gl.inBlock ? IDLE : gl.blocks.slotStale ? STALE : ADDING;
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
  return active.phase === IDLE ? active.gl : null;
}
