// The one place that decides whether a command is recorded in a list, run, or refused inside a block.
//
// A command's body checks its arguments and throws a GLError before it changes anything. The wrapper reports it.
import { type Floats, isPlainArray } from '../../util/memory.js';
import type { Vector } from '../../util/numbers.js';
import { NOTHING } from '../../backend/draw-state.js';
import { currentContext, idleContext } from './active.js';
import { invalidValue, refusedInBlock } from './errors.js';
import type { GLContext } from './gl-context.js';
import { lastRead } from './values.js';

type Body<A extends unknown[], R> = (gl: GLContext, ...args: A) => R;

interface CommandOptions {
  /** Whether it is allowed between glBegin and glEnd. */
  readonly inBlock?: boolean;
  /** First arguments with which a capturing command runs at once, even while a list is being recorded. */
  readonly unrecordedFor?: Vector;
}

/** No command that a list simply copies reads more of an array than a matrix. */
const MOST_VALUES = 16;

/** Throws for an argument that C could not have passed. Returns where the first NaN or infinity is, or -1. */
function checkArguments(args: readonly unknown[], count: number): number {
  let notFinite = -1;
  lastRead.fault = '';
  for (let i = 0; i < count; i++) {
    const value = args[i];
    if (typeof value === 'number') {
      if (!finite(value) && notFinite < 0) notFinite = i;
    } else if (typeof value !== 'object' && typeof value !== 'boolean') {
      const fault = value === undefined ? 'undefined; is it missing, or a misspelt constant?' : `a ${typeof value}`;
      throw invalidValue(`argument ${i + 1} is ${fault}`);
    }
  }
  return notFinite;
}

/** Whether a value is a number, and neither NaN nor infinite. Unlike Number.isFinite, it needs no call. */
export function finite(value: number): boolean {
  return value - value + value === value;
}

/** Whether an argument has four such numbers. */
export function fourFinite(values: Floats | undefined): boolean {
  return values?.[3] !== undefined && finite(values[0] + values[1] + values[2] + values[3]);
}

/** Tells of NaN or an infinity in an argument, or in an array that the command has read. */
function warnNotFinite(gl: GLContext, name: string, args: readonly unknown[], at: number): void {
  gl.errors.warn(name, at < 0 ? lastRead.fault : `argument ${at + 1} is ${String(args[at])}`);
}

/** Throws unless a command may run now. */
export function requireOutsideBlock(gl: GLContext): void {
  if (gl.inBlock) throw refusedInBlock();
}

/** Makes what runs a body with its checks, and reports its error. */
function runner<A extends unknown[], R>(
  name: string,
  body: Body<A, R>,
  inBlock: boolean,
): (gl: GLContext, args: A) => R | undefined {
  const count = body.length - 1;
  return (gl, args) => {
    try {
      if (!inBlock) requireOutsideBlock(gl);
      const notFinite = checkArguments(args, count);
      // Spreading costs more than most short commands do.
      const result = count <= 3 ? (body as Body<unknown[], R>)(gl, args[0], args[1], args[2]) : body(gl, ...args);
      if (notFinite >= 0 || lastRead.fault) warnNotFinite(gl, name, args, notFinite);
      return result;
    } catch (error) {
      gl.errors.report(name, error);
      return undefined;
    }
  };
}

/** Whether an argument is one that `checkArguments` has nothing to say about. */
function isOrdinary(value: unknown): boolean {
  return typeof value === 'number' ? value - value === 0 : typeof value === 'object' || typeof value === 'boolean';
}

/**
 * Makes the function that programs call. Most calls have a few ordinary arguments, and come outside any block or list:
 * those go straight to the body, with no array made of them. The rest take the `general` way.
 */
function entryPoint<A extends unknown[], R>(
  name: string,
  count: number,
  body: Body<A, R>,
  general: (args: A) => R | undefined,
): (...args: A) => R | undefined {
  if (count > 4) return (...args) => general(args);
  const entry: (...args: unknown[]) => R | undefined = (a, b, c, d) => {
    const gl = idleContext();
    const ordinary =
      (count < 1 || isOrdinary(a)) &&
      (count < 2 || isOrdinary(b)) &&
      (count < 3 || isOrdinary(c)) &&
      (count < 4 || isOrdinary(d));
    if (gl === null || !ordinary) return general([a, b, c, d].slice(0, count) as A);
    try {
      lastRead.fault = '';
      const result = (body as Body<unknown[], R>)(gl, a, b, c, d);
      if (lastRead.fault) gl.errors.warn(name, lastRead.fault);
      return result;
    } catch (error) {
      gl.errors.report(name, error);
      return undefined;
    }
  };
  return entry;
}

function copyOf(value: unknown): unknown {
  return isPlainArray(value) || ArrayBuffer.isView(value) ? Array.prototype.slice.call(value, 0, MOST_VALUES) : value;
}

/** Makes a command that display lists record. Its errors then come when the list runs. */
export function command<A extends unknown[]>(
  name: string,
  body: Body<A, void>,
  { inBlock = false }: CommandOptions = {},
): (...args: A) => void {
  const run = runner(name, body, inBlock);
  const listed = { name, run };
  return entryPoint(name, body.length - 1, body, (args) => {
    const gl = currentContext(name);
    const { recorder } = gl;
    recorder?.addCall(listed, args.map(copyOf) as A);
    if (!recorder || recorder.executes) run(gl, args);
  });
}

/** Makes a command that is never recorded, and always runs at once. */
export function immediate<A extends unknown[]>(
  name: string,
  body: Body<A, void>,
  { inBlock = false }: CommandOptions = {},
): (...args: A) => void {
  const run = runner(name, body, inBlock);
  return entryPoint(name, body.length - 1, body, (args) => run(currentContext(name), args));
}

/** Makes an immediate command that has a result, which is `failed` after an error. */
export function query<A extends unknown[], R>(name: string, failed: R, body: Body<A, R>): (...args: A) => R {
  const run = runner(name, body, false);
  const entry = entryPoint(name, body.length - 1, body, (args) => run(currentContext(name), args));
  return (...args) => entry(...args) ?? failed;
}

/**
 * Makes a command that reads the program's memory or client state. `capture` does that when the command is called, and
 * gives plain data that belongs to no context. That is what a list records, and what `body` then runs with.
 */
export function capturing<A extends unknown[], Captured>(
  name: string,
  capture: Body<A, Captured>,
  body: (gl: GLContext, captured: Captured) => void,
  { inBlock = false, unrecordedFor = NOTHING }: CommandOptions = {},
): (...args: A) => void {
  const count = capture.length - 1;
  const run = (gl: GLContext, captured: Captured): void => {
    try {
      if (!inBlock) requireOutsideBlock(gl);
      body(gl, captured);
    } catch (error) {
      gl.errors.report(name, error);
    }
  };
  const fail = (gl: GLContext, error: unknown): void =>
    gl.errors.report(name, gl.inBlock && !inBlock ? refusedInBlock() : error);
  const listed = { name, run };
  const failed = { name, run: fail };
  const atOnce: Body<A, void> = (gl, ...args) => body(gl, capture(gl, ...args));
  return entryPoint(name, count, atOnce, (args) => {
    const gl = currentContext(name);
    const recorder = unrecordedFor.includes(args[0] as number) ? null : gl.recorder;
    const runs = !recorder || recorder.executes;
    let captured: Captured;
    try {
      if (!inBlock && !recorder) requireOutsideBlock(gl);
      const notFinite = checkArguments(args, count);
      captured = capture(gl, ...args);
      if (notFinite >= 0 || lastRead.fault) warnNotFinite(gl, name, args, notFinite);
    } catch (error) {
      recorder?.addCall(failed, error);
      return runs ? fail(gl, error) : undefined;
    }
    recorder?.addCall(listed, captured);
    if (runs) run(gl, captured);
  });
}
