import { GL_FALSE } from '../constants/index.js';
import { ADDRESSES, SECTIONS, valueAt } from '../context/table.js';
import { idleContext } from './support/active.js';
import { ARRAYS, attributeOf, isArrayEnabled } from './support/array-names.js';
import { command, immediate, query } from './support/command.js';
import { lookUp } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import { toGLboolean } from './support/values.js';

const CAPABILITIES = new Map([...ADDRESSES].filter(([, { row }]) => row.kind === 'capability'));

function enableArray(gl: GLContext, what: string, array: number, on: boolean): void {
  gl.vertexArrays.enable(attributeOf(gl, lookUp(what, array, ARRAYS)), on);
}

/** As in Mesa and EXT_vertex_array, an array counts as a capability. */
function enable(gl: GLContext, cap: number, on: boolean): void {
  const address = CAPABILITIES.get(cap);
  if (address) gl.setValue(address, on);
  else enableArray(gl, 'cap', cap, on);
}

const checkedEnable = command('glEnable', (gl, cap: number) => enable(gl, cap, true));
const checkedDisable = command('glDisable', (gl, cap: number) => enable(gl, cap, false));

/** Programs do this for every object, so it skips the wrapper when that has nothing to decide. */
function setCapability(cap: number, on: boolean): void {
  const gl = idleContext();
  const address = CAPABILITIES.get(cap);
  if (gl !== null && address !== undefined) gl.setValue(address, on);
  else (on ? checkedEnable : checkedDisable)(cap);
}

/** Turns a capability on. */
export const glEnable = (cap: number): void => setCapability(cap, true);

/** Turns a capability off. */
export const glDisable = (cap: number): void => setCapability(cap, false);

/** Turns a vertex array on. */
export const glEnableClientState = immediate('glEnableClientState', (gl, array: number) =>
  enableArray(gl, 'array', array, true),
);

/** Turns a vertex array off. */
export const glDisableClientState = immediate('glDisableClientState', (gl, array: number) =>
  enableArray(gl, 'array', array, false),
);

/** Whether a capability or a vertex array is on. */
export const glIsEnabled = query('glIsEnabled', GL_FALSE, (gl, cap: number) => {
  const address = CAPABILITIES.get(cap);
  return toGLboolean(address ? valueAt(gl.state, address) : isArrayEnabled(gl, lookUp('cap', cap, ARRAYS)));
});

const HINTS = new Parameters(SECTIONS.hints.rows);

/** Records a preference for speed or quality. Only GL_FOG_HINT changes a picture: GL_NICEST fogs by each fragment's own distance. */
export const glHint = command('glHint', (gl, target: number, mode: number) =>
  gl.set('hints', HINTS.parse(target, mode, 'integer')),
);
