/** A list of floats that only grows when asked to, so that writing to it allocates nothing. */
export class FloatList {
  data: Float32Array;
  length = 0;

  constructor(capacity: number) {
    this.data = new Float32Array(capacity);
  }

  /** Makes room for `count` more. The capacity stays a power of two times what it was. */
  reserve(count: number): void {
    if (this.length + count > this.data.length) this.data = grown(this.data, this.length + count);
  }

  clear(): void {
    this.length = 0;
    this.data = shrunk(this.data);
  }
}

/** The same for indices. A class of its own keeps the code that writes to either one monomorphic. */
export class IndexList {
  data: Uint32Array;
  length = 0;

  constructor(capacity: number) {
    this.data = new Uint32Array(capacity);
  }

  reserve(count: number): void {
    if (this.length + count > this.data.length) this.data = grown(this.data, this.length + count);
  }

  clear(): void {
    this.length = 0;
    this.data = shrunk(this.data);
  }
}

/** A copy of an array, doubled in length until it holds `least` elements. */
export function grown<T extends Float32Array | Float64Array | Uint32Array>(data: T, least: number): T {
  let capacity = data.length;
  while (capacity < least) capacity *= 2;
  const larger = new (data.constructor as new (length: number) => T)(capacity);
  larger.set(data);
  return larger;
}

/** An emptied list keeps room for this many elements at most, so that one very large draw holds no memory for ever. */
const MOST_KEPT = 1 << 22;

/** An array whose contents are no longer wanted, or a smaller one in its place. */
export function shrunk<T extends Float32Array | Float64Array | Uint32Array>(data: T): T {
  return data.length > MOST_KEPT ? new (data.constructor as new (length: number) => T)(MOST_KEPT / 16) : data;
}
