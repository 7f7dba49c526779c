// Interning: equal values become one object, so that whoever has two can compare them by identity.

/** A cache keeps between this many of its latest entries, and twice as many. */
const GENERATION = 4096;

interface Entry<T> {
  readonly key: readonly number[];
  readonly value: T;
}

/** A row of numbers that is built in place, and finds an entry in a `KeyedCache`. */
export class Key {
  /** The longest key, of vertex stages that generate every coordinate, takes a third of this. */
  readonly numbers = new Float64Array(2048);
  length = 0;
  private readonly words = new Int32Array(this.numbers.buffer);

  add(value: number): void {
    this.numbers[this.length++] = value;
  }

  hash(): number {
    const { words } = this;
    let hash = 0;
    for (let i = 0; i < 2 * this.length; i += 2) {
      hash = Math.imul(hash ^ words[i] ^ (words[i + 1] >>> 12) ^ (words[i + 1] << 20), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    // A Map takes 31 bits without boxing them.
    return hash >> 1;
  }

  equals(other: readonly number[]): boolean {
    const { numbers, length } = this;
    if (other.length !== length) return false;
    for (let i = 0; i < length; i++) if (!Object.is(numbers[i], other[i])) return false;
    return true;
  }

  copy(): number[] {
    const copy: number[] = [];
    for (let i = 0; i < this.length; i++) copy.push(this.numbers[i]);
    return copy;
  }
}

/** Finds values by key. It forgets those that have gone unused the longest, and the older of two that hash alike. */
export class KeyedCache<T> {
  private recent = new Map<number, Entry<T>>();
  private older = new Map<number, Entry<T>>();

  get(key: Key): T | undefined {
    const hash = key.hash();
    const recent = this.recent.get(hash);
    const entry = recent ?? this.older.get(hash);
    if (entry === undefined || !key.equals(entry.key)) return undefined;
    if (recent === undefined) this.keep(hash, entry);
    return entry.value;
  }

  set(key: Key, value: T): T {
    this.keep(key.hash(), { key: key.copy(), value });
    return value;
  }

  private keep(hash: number, entry: Entry<T>): void {
    if (this.recent.size === GENERATION) [this.older, this.recent] = [this.recent, new Map<number, Entry<T>>()];
    this.recent.set(hash, entry);
  }
}

/** An interned value, and a number that no other has. */
export interface Interned<T> {
  readonly id: number;
  readonly value: T;
}

// In a key, a list or plain object is CONTENTS and then those, and an instance of a class or a string is its id.
const NULL = 0;
const CONTENTS = 1;
let nextId = 2;
const instanceIds = new WeakMap<object, number>();
const stringIds = new Map<string, number>();
/** These never change, so a value that holds one need not copy it. */
const interned = new WeakSet();
const key = new Key();

const isList = (value: object): value is ArrayLike<unknown> => Array.isArray(value) || value instanceof Float32Array;

function newId<K>(ids: { set(owner: K, id: number): unknown }, owner: K): number {
  ids.set(owner, nextId);
  return nextId++;
}

function addToKey(value: unknown): void {
  if (typeof value === 'number') key.add(value);
  else if (typeof value === 'boolean') key.add(value ? 1 : 0);
  else if (typeof value === 'string') key.add(stringIds.get(value) ?? newId(stringIds, value));
  else if (typeof value !== 'object' || value === null) key.add(NULL);
  else if (isList(value)) {
    key.add(CONTENTS);
    key.add(value.length);
    for (let i = 0; i < value.length; i++) addToKey(value[i]);
  } else if (value.constructor === Object) {
    key.add(CONTENTS);
    for (const field in value) addToKey((value as Record<string, unknown>)[field]);
  } else key.add(instanceIds.get(value) ?? newId(instanceIds, value));
}

function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || interned.has(value)) return value;
  if (isList(value)) {
    const list: unknown[] = [];
    for (let i = 0; i < value.length; i++) list.push(copyOf(value[i]));
    return list;
  }
  if (value.constructor !== Object) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const field in copy) if (typeof copy[field] === 'object') copy[field] = copyOf(copy[field]);
  return copy;
}

/**
 * Interns plain data of one shape. What it gives is a deep copy that never changes, so what it is given may. Instances
 * of classes count by identity, and a Float32Array comes back as a plain array.
 */
export class Interner<T> {
  private readonly known = new KeyedCache<Interned<T>>();

  intern(value: T): Interned<T> {
    key.length = 0;
    addToKey(value);
    return this.known.get(key) ?? this.adopt(value);
  }

  private adopt(given: T): Interned<T> {
    const value = copyOf(given) as T;
    if (typeof value === 'object' && value !== null) interned.add(value);
    return this.known.set(key, { id: nextId++, value });
  }
}
