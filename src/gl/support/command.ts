// The one place that decides whether a command is recorded in a list, run, or refused inside a block.
//
// A command's body checks its arguments and throws a GLError before it changes anything. The wrapper reports it.
import { isPlainArray } from '../../state/memory.js';
import type { Vector } from '../../state/numbers.js';
import { NOTHING } from '../../state/pipeline.js';
import { currentContext } from './active.js';
import { invalidValue, refusedInBlock } from './errors.js';
import type { GLContext } from './gl-context.js';

type Body<A extends unknown[], R> = (gl: GLContext, ...args: A) => R;

interface CommandOptions {
  /** Whether it is allowed between glBegin and glEnd. */
  readonly inBlock?: boolean;
  /** First arguments with which a capturing command runs at once, even while a list is being recorded. */
  readonly unrecordedFor?: Vector;
}

/** No command that a list simply copies reads more of an array than a matrix. */
const MOST_VALUES = 16;

/** Throws for an argument that C could not have passed. */
function checkArguments(args: readonly unknown[], count: number): void {
  for (let i = 0; i < count; i++) {
    const type = typeof args[i];
    if (type === 'undefined')
      throw invalidValue(`argument ${i + 1} is undefined; is it missing, or a misspelt constant?`);
    if (type !== 'number' && type !== 'object' && type !== 'boolean')
      throw invalidValue(`argument ${i + 1} is a ${type}`);
  }
}

/** Whether a number is neither NaN nor infinite. Unlike Number.isFinite, it is a single subtraction. */
export function finite(value: number): boolean {
  return value - value === 0;
}

/** Throws unless a command may run now. */
export function requireOutsideBlock(gl: GLContext): void {
  if (gl.inBlock) throw refusedInBlock();
}

function execute<A extends unknown[], R>(
  gl: GLContext,
  name: string,
  body: Body<A, R>,
  args: A,
  inBlock: boolean,
): R | undefined {
  try {
    if (!inBlock) requireOutsideBlock(gl);
    checkArguments(args, body.length - 1);
    const result = body(gl, ...args);
    for (let i = 0; i < body.length - 1; i++) {
      if (typeof args[i] === 'number' && !finite(args[i] as number))
        gl.errors.warn(name, `argument ${i + 1} is ${String(args[i])}`);
    }
    return result;
  } catch (error) {
    gl.errors.report(name, error);
    return undefined;
  }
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
  return (...args) => {
    const gl = currentContext(name);
    if (gl.recorder) {
      const copies = args.map(copyOf) as A;
      gl.recorder.add(() => execute(gl, name, body, copies, inBlock));
      if (!gl.recorder.executes) return;
    }
    execute(gl, name, body, args, inBlock);
  };
}

/** Makes a command that is never recorded, and always runs at once. */
export function immediate<A extends unknown[]>(
  name: string,
  body: Body<A, void>,
  { inBlock = false }: CommandOptions = {},
): (...args: A) => void {
  return (...args) => execute(currentContext(name), name, body, args, inBlock);
}

/** Makes an immediate command that has a result, which is `failed` after an error. */
export function query<A extends unknown[], R>(name: string, failed: R, body: Body<A, R>): (...args: A) => R {
  return (...args) => execute(currentContext(name), name, body, args, false) ?? failed;
}

/**
 * Makes a command that reads the program's memory or client state. `capture` does that when the command is called, and
 * returns the rest of the work, which is what a list records.
 */
export function capturing<A extends unknown[]>(
  name: string,
  capture: Body<A, () => void>,
  { inBlock = false, unrecordedFor = NOTHING }: CommandOptions = {},
): (...args: A) => void {
  return (...args) => {
    const gl = currentContext(name);
    const recorder = unrecordedFor.includes(args[0] as number) ? null : gl.recorder;
    let action: () => void;
    try {
      if (!inBlock && !recorder) requireOutsideBlock(gl);
      checkArguments(args, capture.length - 1);
      action = capture(gl, ...args);
    } catch (error) {
      action = () => {
        throw error;
      };
    }
    recorder?.add(() => execute(gl, name, action, [], inBlock));
    if (!recorder || recorder.executes) execute(gl, name, action, [], inBlock);
  };
}
