// Arrays of values on their way in and out of commands.
import { GL_FALSE, GL_TRUE } from '../../constants/index.js';
import { MAX_GENERATED_NAMES } from '../../util/limits.js';
import { type Floats, isPlainArray, isPointer, type Output, type Pointer } from '../../util/memory.js';
import type { NameTable } from '../../objects/names.js';
import { clamp } from '../../util/numbers.js';
import type { RowKind } from '../../context/rows.js';
import { countOf, invalidOperation, invalidValue } from './errors.js';

/** C's GLboolean. */
export type GLboolean = boolean | number;

/** How a query gives its results. */
export type ResultType = 'float' | 'integer' | 'boolean';

export const toGLboolean = (value: unknown): number => (value ? GL_TRUE : GL_FALSE);

/** Throws unless a value is an array of at least `count` elements. */
export function requireLength(what: string, array: unknown, count: number): void {
  if (!isPlainArray(array) && !ArrayBuffer.isView(array))
    throw invalidValue(`${what} must be an array, got ${String(array)}`);
  const { length = 0 } = array as { length?: number };
  if (length < count) throw invalidValue(`${what} has ${length} values, and needs ${count}`);
}

function missingArray(): never {
  throw new TypeError('gl1x: a command whose name ends in v needs an array, and was given undefined or null');
}

/**
 * The array of a `v` form that only passes its values on. It throws, where C would crash: a stand-in for the array
 * would make the optimiser box every number that is read from it.
 */
export const arrayGiven = <T>(array: T | null | undefined): T => array ?? missingArray();

/** What `numbersOf` has found that is no GL error, for the running command to warn of. */
export const lastRead = { fault: '' };

/** Copies the first `count` numbers of an array. */
export function numbersOf(what: string, array: Floats, count: number): number[] {
  requireLength(what, array, count);
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) {
    const value: unknown = array[i];
    if (typeof value !== 'number' && typeof value !== 'boolean')
      throw invalidValue(`${what}[${i}] is ${typeof value === 'string' ? 'a string' : String(value)}`);
    if (!Number.isFinite(Number(value))) lastRead.fault = `${what}[${i}] is ${value}`;
    numbers.push(Number(value));
  }
  return numbers;
}

/** Throws unless an array has room for `count` results. A plain array grows to fit. */
export function requireRoom(what: string, out: Output, count: number): void {
  requireLength(what, out, isPlainArray(out) ? 0 : count);
}

/** Converts a value for a query (OpenGL 1.5, 6.1.2). */
function converted(value: number, kind: RowKind, type: ResultType): number {
  if (type === 'boolean') return toGLboolean(value);
  if (type === 'float' || (kind !== 'float' && kind !== 'normalized')) return value;
  const scaled =
    kind === 'normalized' ? Math.round((0xffffffff * value - 1) / 2) : Math.sign(value) * Math.round(Math.abs(value));
  return clamp(scaled, -(2 ** 31), 2 ** 31 - 1) + 0;
}

/** Writes a query's result, which is one value or several. */
export function writeResult(out: Output, result: unknown, kind: RowKind, type: ResultType): void {
  const values = typeof result === 'object' ? (result as Floats) : [Number(result)];
  requireRoom('the array for the result', out, values.length);
  for (let i = 0; i < values.length; i++) out[i] = converted(values[i], kind, type);
}

/** Reserves `count` names, and writes them. */
export function generateNames(table: NameTable<unknown>, count: number, out: Output): void {
  const total = countOf('n', count, MAX_GENERATED_NAMES);
  requireRoom('the array for the names', out, total);
  for (let i = 0; i < total; i++) out[i] = table.reserve(1);
}

/** Reads a count and an array of names. */
export function namesOf(count: number, names: Floats): number[] {
  return numbersOf('the array of names', names, countOf('n', count)).map((name) => name >>> 0);
}

/** Writes a pointer, which only a plain array can hold. */
export function writePointer(out: unknown[], pointer: unknown): void {
  if (!Array.isArray(out)) throw invalidValue('params must be a plain array, to hold a pointer');
  out[0] = pointer;
}

/** Checks what stands for a pointer. C can pass any number, which is an error only if it is read, so that gives null. */
export function pointerOf(what: string, pointer: Pointer | number | null): Pointer | null {
  if (pointer === null || typeof pointer === 'number') return null;
  if (!isPointer(pointer)) throw invalidValue(`${what} must be an array or { memory, byteOffset }`);
  return pointer;
}

/** Checks what stands for a pointer while a buffer object is bound. */
export function offsetOf(what: string, pointer: Pointer | number | null): number {
  if (typeof pointer === 'object' && pointer !== null)
    throw invalidOperation(`${what} must be a byte offset while a buffer object is bound`);
  return Math.trunc(pointer ?? 0);
}
