// Checks for what C could not have written, or would have crashed on. These throw.

/** An array that a result is written into. A plain array grows to fit. */
export interface Results {
  [index: number]: number;
  readonly length: number;
}

/** Any function that a program may register as a callback. */
export type Callback = (...args: never[]) => unknown;

/** Throws unless `array` has at least `length` elements. It never looks at them. */
export function requireLength(call: string, name: string, array: ArrayLike<number> | null, length: number): void {
  const actual = array?.length;
  if (actual === undefined) throw new TypeError(`${call}: ${name} must be an array, got ${typeOf(array)}`);
  if (actual < length) throw new RangeError(`${call}: ${name} needs ${length} elements, but has ${actual}`);
}

/** Throws unless each of `arrays` can take one result. */
export function requireResults(call: string, arrays: Record<string, Results>): void {
  for (const [name, array] of Object.entries(arrays)) requireLength(call, name, array, Array.isArray(array) ? 0 : 1);
}

/** Throws unless `callback` is a function, or the null that removes one. */
export function requireCallback(call: string, callback: unknown): void {
  if (callback !== null && typeof callback !== 'function') {
    throw new TypeError(`${call}: the callback must be a function or null, got ${typeOf(callback)}`);
  }
}

function typeOf(value: unknown): string {
  return value === null ? 'null' : typeof value;
}

/** Keeps the state behind the opaque objects that GLU hands out. */
export class Registry<Handle extends object, State> {
  readonly #states = new WeakMap<Handle, State>();

  /** `maker` is the function that makes these objects, for messages. */
  constructor(private readonly maker: string) {}

  add(handle: Handle, state: State): Handle {
    this.#states.set(handle, state);
    return handle;
  }

  get(call: string, handle: Handle): State {
    const state = this.#states.get(handle);
    if (state) return state;
    throw new TypeError(`${call}: the first argument must come from ${this.maker}, and not have been deleted`);
  }

  /** Deleting null does nothing, as with C's `free`. */
  delete(call: string, handle: Handle | null): State | undefined {
    if (handle === null) return undefined;
    const state = this.get(call, handle);
    this.#states.delete(handle);
    return state;
  }
}
