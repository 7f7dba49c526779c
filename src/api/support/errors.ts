import * as C from '../../constants/index.js';
import {
  GL_INVALID_ENUM,
  GL_INVALID_OPERATION,
  GL_INVALID_VALUE,
  GL_NO_ERROR,
  GL_OUT_OF_MEMORY,
} from '../../constants/index.js';
import type { Vector } from '../../util/numbers.js';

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

/** Past this many, a context says nothing more on the console. */
const MAX_MESSAGES = 64;

/** Keeps a context's error flag, and tells the console of each fault once. */
export class ErrorLog {
  private flag: number = GL_NO_ERROR;
  private readonly told = new Set<string>();

  constructor(private readonly debug: boolean) {}

  /** Reports what a command threw. Anything but a GL error, or a failure to allocate, goes on up. */
  report(command: string, thrown: unknown): void {
    const error = thrown instanceof RangeError ? new GLError(GL_OUT_OF_MEMORY, thrown.message) : thrown;
    if (!(error instanceof GLError)) throw error;
    this.flag ||= error.code;
    const message = `${command}: ${error.message} (${enumName(error.code)})`;
    if (this.debug) throw new Error(message);
    if (this.isNews(message)) console.error(message);
  }

  /** Tells of something that is surely a mistake, but for which GL has no error. */
  warn(command: string, cause: string): void {
    const message = `${command}: ${cause}`;
    if (this.isNews(message)) console.warn(message);
  }

  /** Returns the first error since the last call. */
  take(): number {
    const { flag } = this;
    this.flag = GL_NO_ERROR;
    return flag;
  }

  private isNews(message: string): boolean {
    // A fault that comes back each frame with other numbers is the same fault.
    const fault = message.replace(/(?<![\w])-?\d[\w.+-]*/g, '#');
    if (this.told.has(fault) || this.told.size > MAX_MESSAGES) return false;
    this.told.add(fault);
    if (this.told.size <= MAX_MESSAGES) return true;
    console.warn(
      `gl1x: ${MAX_MESSAGES} different faults so far; no more will be shown, but glGetError still reports them`,
    );
    return false;
  }
}
