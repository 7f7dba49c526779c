// The per-vertex path. Nothing here allocates.
//
// A fraction passed to a function that is not inlined is put on the heap. V8 inlines one that takes fractions past its
// usual budget if it has at most 75 bytes of bytecode. So each that takes them here is that small, even once minified,
// and they go on through a typed array. That is not always enough: once V8 has optimised one of them alone, all that it
// inlined there counts towards its size.
import { GL_TEXTURE0 } from '../../constants/index.js';
import { CURRENT, POSITION, TEX_COORD } from '../../util/attributes.js';
import { MAX_TEXTURE_UNITS } from '../../util/limits.js';
import { active, ADDING, currentContext, DIVERTING, enter, IDLE } from './active.js';
import { command, finite } from './command.js';
import { invalidEnum, invalidOperation, invalidValue } from './errors.js';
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

function commandFor(attribute: number): string {
  return attribute > TEX_COORD ? 'glMultiTexCoord' : ATTRIBUTE_COMMANDS[attribute];
}

function addVertexWithCare(): void {
  const gl = currentContext('glVertex');
  if (!gl.inBlock) return gl.errors.warn('glVertex', 'a vertex outside glBegin and glEnd is ignored');
  if (gl.blocks.slotStale) gl.blocks.refreshSlot();
  enter(ADDING);
  active.stream.add();
}

/** Adds a vertex with the current values to the open block. */
export function addVertex(): void {
  if (active.phase === ADDING) active.stream.add();
  else addVertexWithCare();
}

/** Does for any attribute, the position included, whatever is more than storing it. */
function divert(which: number, x: number, y: number, z: number, w: number): void {
  const gl = currentContext(commandFor(which));
  if (!finite(x + y + z + w)) {
    const hint = 'is an argument missing, or an array too short?';
    if ([x, y, z, w].some((value) => typeof value !== 'number'))
      return gl.errors.report(commandFor(which), invalidValue(`a value is undefined or no number; ${hint}`));
    // GL has no error for these, and leaves what they draw undefined.
    gl.errors.warn(commandFor(which), `a value is NaN or infinite; ${hint}`);
  }
  gl.recorder?.addVertexCall(which, x, y, z, w);
  if (gl.recorder && !gl.recorder.executes) return;
  store(which * 4, x, y, z, w);
  if (which === POSITION) addVertex();
}

function store(at: number, x: number, y: number, z: number, w: number): true {
  CURRENT[at] = x;
  CURRENT[at + 1] = y;
  CURRENT[at + 2] = z;
  CURRENT[at + 3] = w;
  return true;
}

/** Stores the values if nothing more need be done about them, and says whether it has. */
function stored(at: number, x: number, y: number, z: number, w: number): boolean {
  return active.phase !== DIVERTING && finite(x + y + z + w) && store(at, x, y, z, w);
}

/** What every glVertex does. */
export function vertex(x: number, y: number, z: number, w: number): void {
  if (stored(POSITION, x, y, z, w)) addVertex();
  else divert(POSITION, x, y, z, w);
}

/** What every glColor, glNormal, glTexCoord and the like does. */
export function attribute(which: number, x: number, y: number, z: number, w: number): void {
  if (!stored(which * 4, x, y, z, w)) divert(which, x, y, z, w);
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

export function beginBlock(gl: GLContext, mode: number): void {
  gl.blocks.begin(mode);
  gl.inBlock = true;
  enter(ADDING);
}

export function endBlock(gl: GLContext): void {
  gl.inBlock = false;
  enter(IDLE);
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
