// A push copies nothing from the state table. Each level notes a value when it first changes, and a pop puts those back.
import type { Address } from './table.js';

/** What a field held when a level was pushed. `index` is its element of a list, or 0. */
export interface SavedValue {
  readonly address: Address;
  readonly index: number;
  readonly value: unknown;
}

/** What one glPushAttrib or glPushClientAttrib has saved. */
export class SavedAttributes {
  readonly values = new Map<number, SavedValue>();

  constructor(
    readonly mask: number,
    /** Each puts back something that is kept outside the state table. */
    readonly restorers: readonly (() => void)[],
  ) {}

  /** Call it before a field changes from `value`. */
  save(address: Address, index: number, value: unknown): void {
    const id = address.id + index;
    if (this.mask & address.groups && !this.values.has(id)) this.values.set(id, { address, index, value });
  }
}
