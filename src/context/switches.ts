// Programs go back and forth between a few states, mostly by way of enables, bindings and modes. Those are the table's
// _switches_: the rows that hold a boolean or a whole number.
import { SWITCH_COUNT } from './table.js';

/** V8 keeps a number of this many bits out of the heap. */
const KEY_BITS = 30;

/** Sums up the switches in one small number, so that what was worked out from a state can be found again. */
export class Switches {
  /** It has a bit for each bit of a switch that has ever changed. The same key means the same switches. */
  key = 0;
  /** For each bit of each switch, its bit in the key, or 0. */
  private readonly keyBits = new Int32Array(SWITCH_COUNT * 32);
  private used = 0;

  /** Notes a switch's new value. Returns false if the key cannot tell of it; earlier keys then mean nothing. */
  flip(id: number, from: number, to: number): boolean {
    const { keyBits } = this;
    const flipped = from ^ to;
    for (let rest = flipped; rest; rest &= rest - 1) {
      const at = id * 32 + Math.clz32(rest & -rest);
      if (!keyBits[at] && this.used === KEY_BITS) {
        keyBits.fill((this.used = 0));
        return false;
      }
      this.key ^= keyBits[at] ||= 1 << this.used++;
    }
    return flipped !== 0;
  }
}
