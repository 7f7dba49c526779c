import type { Callback } from './arguments.js';

type Caller = (...args: unknown[]) => void;

/** The callbacks of a tessellator or NURBS renderer. Each has a plain form, and a `_DATA` form that wins over it. */
export class Callbacks {
  /** The last argument of the `_DATA` forms. */
  data: unknown = null;
  readonly #functions = new Map<number, Caller | null>();

  /** The constants for the plain forms run up from `first`, and the `_DATA` forms follow in the same order. */
  constructor(
    private readonly first: number,
    private readonly firstWithData: number,
  ) {}

  /** Returns false if `which` names none of these callbacks. */
  set(which: number, callback: Callback | null): boolean {
    const known = Number.isInteger(which) && which >= this.first && which < 2 * this.firstWithData - this.first;
    if (known) this.#functions.set(which, callback as Caller | null);
    return known;
  }

  /** The function to call for a plain form's constant. It passes on exactly the arguments that C would. */
  get(which: number): Caller | undefined {
    const withData = this.#functions.get(which + this.firstWithData - this.first);
    const { data } = this;
    return withData ? (...args) => withData(...args, data) : (this.#functions.get(which) ?? undefined);
  }
}
