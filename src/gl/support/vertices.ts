// The per-vertex path. Nothing here allocates.
//
// A number passed to a function that is not inlined is put on the heap. So `vertex` and `attribute` are kept small
// enough to be inlined wherever they are called, and hand their values on through a typed array.
import { GL_POLYGON, GL_TEXTURE0 } from '../../constants/index.js';
import { POSITION, TEX_COORD } from '../../state/attributes.js';
import { MAX_TEXTURE_UNITS } from '../../state/limits.js';
import { activate, active, currentContext } from './active.js';
import { command, finite } from './command.js';
import { invalidEnum, invalidOperation } from './errors.js';
import type { GLContext } from './gl-context.js';

const ATTRIBUTE_COMMANDS = [
  'glVertex',
  'glNormal',
  'glColor',
  '',
  'glSecondaryColor',
  'glFogCoord',
  'glIndex',
  'glEdgeFlag',
  'glTexCoord',
];

/** The values of an attribute that cannot simply be stored. */
const incoming = new Float32Array(4);

function commandFor(attribute: number): string {
  return attribute > TEX_COORD ? 'glMultiTexCoord' : ATTRIBUTE_COMMANDS[attribute];
}

/** The current context, after warning it of values that are not numbers. GL has no error for those. */
function contextFor(attribute: number, values: Float32Array): GLContext {
  const gl = currentContext(commandFor(attribute));
  if (!finite(values[0] + values[1] + values[2] + values[3])) {
    gl.errors.warn(
      commandFor(attribute),
      'a value is undefined, NaN or infinite; is an argument missing, or an array too short?',
    );
  }
  return gl;
}

/** Adds a vertex with some values to the open block. */
export function addVertex(gl: GLContext, values: Float32Array): void {
  if (!gl.inBlock) return gl.errors.warn('glVertex', 'a vertex outside glBegin and glEnd is ignored');
  if (gl.blocks.slotStale) {
    gl.blocks.refreshSlot();
    activate(gl);
  }
  gl.blocks.stream.add(values);
}

function divertVertex(): void {
  const { current } = active;
  const gl = contextFor(POSITION, current);
  gl.recorder?.addToTape(POSITION, current[0], current[1], current[2], current[3]);
  if (!gl.recorder || gl.recorder.executes) addVertex(gl, current);
}

function emitVertex(): void {
  const { stream, current } = active;
  if (stream !== null && finite(current[0] + current[1] + current[2] + current[3])) stream.add(current);
  else divertVertex();
}

/** What every glVertex does. */
export function vertex(x: number, y: number, z: number, w: number): void {
  const { current } = active;
  current[0] = x;
  current[1] = y;
  current[2] = z;
  current[3] = w;
  emitVertex();
}

function divertAttribute(which: number): void {
  const gl = contextFor(which, incoming);
  gl.recorder?.addToTape(which, incoming[0], incoming[1], incoming[2], incoming[3]);
  if (!gl.recorder || gl.recorder.executes) gl.current.set(incoming, which * 4);
}

/** What every glColor, glNormal, glTexCoord and the like does. */
export function attribute(which: number, x: number, y: number, z: number, w: number): void {
  const simple = active.storing && finite(x + y + z + w);
  const values = simple ? active.current : incoming;
  const at = simple ? which * 4 : 0;
  values[at] = x;
  values[at + 1] = y;
  values[at + 2] = z;
  values[at + 3] = w;
  if (!simple) divertAttribute(which);
}

const refuseTarget = command(
  'glMultiTexCoord',
  (_, target: number) => {
    throw invalidEnum('target', target);
  },
  { inBlock: true },
);

/** What every glMultiTexCoord does. */
export function multiTexCoord(target: number, s: number, t: number, r: number, q: number): void {
  const unit = target - GL_TEXTURE0;
  if (unit >= 0 && unit < MAX_TEXTURE_UNITS) attribute(TEX_COORD + (unit | 0), s, t, r, q);
  else refuseTarget(target);
}

/** Whether a value is one of the ten kinds of block. */
export function isMode(mode: number): boolean {
  return (mode & 15) === mode && mode <= GL_POLYGON;
}

export function beginBlock(gl: GLContext, mode: number): void {
  gl.blocks.begin(mode);
  gl.inBlock = true;
  if (active.storing) active.stream = gl.blocks.stream;
}

export function endBlock(gl: GLContext): void {
  gl.inBlock = false;
  active.stream = null;
  gl.blocks.end();
  if (gl.presentOwed) gl.presentLater();
}

/** Whether a block may begin. It reports the error if not. */
export function mayBegin(gl: GLContext): boolean {
  if (gl.inBlock) gl.errors.report('glBegin', invalidOperation('a block is already open; is a glEnd missing?'));
  return !gl.inBlock;
}

/** Ends the open block, or reports that there is none. */
export function tryEnd(gl: GLContext): void {
  if (gl.inBlock) endBlock(gl);
  else gl.errors.report('glEnd', invalidOperation('no block is open; is a glBegin missing?'));
}
