import { GL_FALSE } from '../constants/index.js';
import { type Address, ADDRESSES, SECTIONS, TABLE, valueAt } from '../context/table.js';
import { idleContext } from './support/active.js';
import { command, immediate, query } from './support/command.js';
import { invalidEnum } from './support/errors.js';
import { Parameters } from './support/parameters.js';
import { toGLboolean } from './support/values.js';

function capabilityAt(what: string, name: number): Address {
  const address = ADDRESSES.get(name);
  if (address?.row.kind !== 'capability') throw invalidEnum(what, name);
  return address;
}

function arrayAt(name: number): Address {
  const address = capabilityAt('array', name);
  if (!TABLE[address.key].client) throw invalidEnum('array', name);
  return address;
}

const checkedEnable = command('glEnable', (gl, cap: number) => gl.setSwitch(capabilityAt('cap', cap), true));
const checkedDisable = command('glDisable', (gl, cap: number) => gl.setSwitch(capabilityAt('cap', cap), false));

/** Programs do this for every object, so it skips the wrapper when that has nothing to decide. */
function setCapability(cap: number, on: boolean): void {
  const gl = idleContext();
  const address = ADDRESSES.get(cap);
  if (gl !== null && address?.row.kind === 'capability') gl.setSwitch(address, on);
  else (on ? checkedEnable : checkedDisable)(cap);
}

/** Turns a capability on. */
export const glEnable = (cap: number): void => setCapability(cap, true);

/** Turns a capability off. */
export const glDisable = (cap: number): void => setCapability(cap, false);

/** Turns a vertex array on. */
export const glEnableClientState = immediate('glEnableClientState', (gl, array: number) =>
  gl.setSwitch(arrayAt(array), true),
);

/** Turns a vertex array off. */
export const glDisableClientState = immediate('glDisableClientState', (gl, array: number) =>
  gl.setSwitch(arrayAt(array), false),
);

/** Whether a capability or a vertex array is on. */
export const glIsEnabled = query('glIsEnabled', GL_FALSE, (gl, cap: number) =>
  toGLboolean(valueAt(gl.state, capabilityAt('cap', cap))),
);

const HINTS = new Parameters(SECTIONS.hints.rows);

/** Records a preference for speed or quality. gl1x always takes the exact way, so it changes no picture. */
export const glHint = command('glHint', (gl, target: number, mode: number) =>
  gl.set('hints', HINTS.parse(target, mode, 'integer')),
);
