// Bad input follows freeglut: what ends a C program throws, and what it survives is logged.

const logged = new Set<string>();

/** Logs a fault that the program can survive, the first time it occurs. */
export function warn(call: string, cause: string): void {
  const message = `${call}: ${cause}`;
  if (logged.has(message)) return;
  logged.add(message);
  console.error(message);
}

/** Checks a callback argument. Like C's NULL, `null` and 0 mean none. */
export function callbackOrNull<Callback>(call: string, callback: Callback | null): Callback | null {
  if (callback && typeof callback !== 'function') {
    throw new TypeError(`${call}: the callback must be a function or null, got ${typeof callback}`);
  }
  return callback || null;
}

/** Refuses what C could not have passed, such as a missing argument, before it becomes an empty picture. */
export function requireNumbers(call: string, values: Record<string, number>): void {
  for (const name in values) {
    if (typeof values[name] !== 'number')
      throw new TypeError(`${call}: ${name} must be a number, got ${typeof values[name]}`);
  }
}

/** Looks up the answer to a query. An unknown one is logged, and gives -1. */
export function answer(call: string, queries: Record<number, () => number | boolean>, query: number): number {
  if (Object.hasOwn(queries, query)) return Number(queries[query]());
  warn(call, `unknown query ${query}`);
  return -1;
}
