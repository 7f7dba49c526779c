// GL errors, and the checks that throw them.
import * as C from '../constants/index.js';
import { GL_INVALID_ENUM, GL_INVALID_OPERATION, GL_INVALID_VALUE } from '../constants/index.js';
import type { Vector } from './numbers.js';

/** A GL error on its way from the check that found it to the command that reports it. */
export class GLError extends Error {
  constructor(
    readonly code: number,
    cause: string,
  ) {
    super(cause);
  }
}

export const invalidValue = (cause: string): GLError => new GLError(GL_INVALID_VALUE, cause);
export const invalidOperation = (cause: string): GLError => new GLError(GL_INVALID_OPERATION, cause);
export const refusedInBlock = (): GLError => invalidOperation('not allowed between glBegin and glEnd');

let names: Map<unknown, string> | undefined;

/** A constant's name, for messages. Small numbers have too many names for any to help. */
export function enumName(value: number): string {
  // A module's names come sorted, so going backwards leaves a core name in place of its ARB and EXT ones.
  names ??= new Map(
    Object.entries(C)
      .reverse()
      .map(([name, constant]) => [constant, name]),
  );
  if (!(value >= 0x100)) return String(value);
  return names.get(value) ?? `0x${value.toString(16)}`;
}

/** The error for a constant that an argument cannot be. */
export function invalidEnum(what: string, value: number): GLError {
  return new GLError(GL_INVALID_ENUM, `${what} cannot be ${enumName(value)}`);
}

/** The error for a scalar command given a parameter that has several values. */
export function needsVectorForm(pname: number): GLError {
  return new GLError(GL_INVALID_ENUM, `${enumName(pname)} has several values, so it needs the command's v form`);
}

/** Returns a constant if it is one of those allowed. */
export function oneOf(what: string, value: number, allowed: Vector | undefined): number {
  if (!allowed?.includes(value)) throw invalidEnum(what, value);
  return value;
}

/** Returns what a table has for a constant. */
export function lookUp<T>(what: string, value: number, table: ReadonlyMap<number, T>): T {
  const found = table.get(value);
  if (found === undefined) throw invalidEnum(what, value);
  return found;
}

/** Returns a number if it is in a closed interval. */
export function within(what: string, value: number, low: number, high: number): number {
  if (value >= low && value <= high) return value;
  throw invalidValue(`${what} must be ${high === Infinity ? `at least ${low}` : `in [${low}, ${high}]`}, got ${value}`);
}

/** Returns a size or count, cut to a whole number as C would cut it. */
export function countOf(what: string, value: number, most = 2 ** 31 - 1): number {
  return within(what, Math.trunc(value) + 0, 0, value < 0 ? Infinity : most);
}

/** Throws for a length, such as a line's width, that is not above 0. */
export function requirePositive(what: string, value: number): void {
  if (!(value > 0)) throw invalidValue(`${what} must be above 0, got ${value}`);
}
