// Small numeric rules that every layer shares.

export type Vector = readonly number[];

/** Limits `value` to [low, high]; NaN becomes `low`. */
export function clamp(value: number, low: number, high: number): number {
  return value > low ? (value < high ? value : high) : low;
}

/** Limits `value` to [0, 1]. */
export function saturate(value: number): number {
  return clamp(value, 0, 1);
}

/** The whole numbers from 0 up to, but not including, `count`. */
export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) numbers.push(i);
  return numbers;
}

// GL's integer-to-float mappings (OpenGL 1.5, table 2.9). A signed zero does not map to exactly 0.
export const fromByte = (value: number): number => (2 * value + 1) / 0xff;
export const fromShort = (value: number): number => (2 * value + 1) / 0xffff;
export const fromInt = (value: number): number => (2 * value + 1) / 0xffffffff;
export const fromUbyte = (value: number): number => value / 0xff;
export const fromUshort = (value: number): number => value / 0xffff;
export const fromUint = (value: number): number => value / 0xffffffff;

/** Compares plain data by value. Instances of classes, typed arrays among them, are equal only to themselves. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !sameData(a[i], b[i])) return false;
    return true;
  }
  return a.constructor === Object && firstDifference(a, b) === null;
}

/** The first key of `a` whose value differs in `b`, or null. */
export function firstDifference(a: object, b: object): string | null {
  for (const key in a) {
    const left = (a as Record<string, unknown>)[key];
    const right = (b as Record<string, unknown>)[key];
    if (left !== right && !sameData(left, right)) return key;
  }
  return null;
}
