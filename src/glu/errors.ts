// How GLU reports a fault. C's GLU is silent unless the program listens; here an unheard fault reaches the console.
import { getCurrentContext } from '../index.js';
import { GLU_INVALID_ENUM } from './constants.js';
import { gluErrorString } from './strings.js';

/** A refused call: the code that C would give, and the cause in words. */
export class Fault {
  constructor(
    readonly code: number,
    readonly cause = gluErrorString(code) ?? '',
  ) {}
}

const logged = new Set<string>();

/** Logs a fault the first time it occurs, or throws it if the context has `debug: true`. Returns its code. */
export function logFault(call: string, { code, cause }: Fault): number {
  const message = `${call}: ${cause} (GLU error ${code})`;
  if (getCurrentContext()?.options.debug) throw new Error(message);
  // Without its numbers, so that a value that changes every frame is still one fault.
  const key = `${call} ${code} ${cause.replace(/-?\d[\d.e+-]*/g, '')}`;
  if (!logged.has(key)) {
    logged.add(key);
    console.error(message);
  }
  return code;
}

/** Gives a fault to the program's error callback, or logs it if there is none. */
export function reportFault(call: string, fault: Fault, listener: ((code: number) => void) | null | undefined): void {
  if (listener) listener(fault.code);
  else logFault(call, fault);
}

/** The fault of an argument that is not one of the constants allowed. */
export function badEnum(value: number, expected: string): Fault {
  return new Fault(GLU_INVALID_ENUM, `expected ${expected}, got ${value}`);
}
