// The vocabulary of the state table: a row describes one value, and a section groups the rows that change together.
import type { Vector } from '../util/numbers.js';

/** `normalized` values map to the whole range of an integer, as colours do. A `capability` answers to glEnable. */
export type RowKind = 'capability' | 'boolean' | 'enum' | 'integer' | 'float' | 'normalized';

export interface Row<T = unknown> {
  readonly kind: RowKind;
  /** The constant that names the value in queries and setters; 0 where it has none. */
  readonly name: number;
  readonly initial: T;
  /** The only values that a setter accepts. */
  readonly allowed?: Vector;
  /** The closed interval that a setter accepts. */
  readonly within?: readonly [number, number];
  /** Whether a setter limits the value to [0, 1]. */
  readonly saturated?: boolean;
}

export type Rows = Readonly<Record<string, Row>>;
export type ValuesOf<R extends Rows> = { readonly [K in keyof R]: R[K]['initial'] };

/** Builders of rows, one for each kind of value. */
export const row = {
  capability: (name: number, initial = false): Row<boolean> => ({ kind: 'capability', name, initial }),
  boolean: (name: number, initial = false): Row<boolean> => ({ kind: 'boolean', name, initial }),
  /** The first of the allowed values is the initial one. */
  choice: (name: number, ...allowed: number[]): Row<number> => ({ kind: 'enum', name, initial: allowed[0], allowed }),
  integer: (name: number, initial = 0, within?: [number, number]): Row<number> => ({
    kind: 'integer',
    name,
    initial,
    within,
  }),
  float: (name: number, initial = 0, within?: [number, number]): Row<number> => ({
    kind: 'float',
    name,
    initial,
    within,
  }),
  vector: (name: number, initial: Vector): Row<Vector> => ({ kind: 'float', name, initial }),
  fraction: (name: number, initial: number): Row<number> => ({ kind: 'normalized', name, initial, saturated: true }),
  color: (name: number, initial: Vector): Row<Vector> => ({ kind: 'normalized', name, initial, saturated: true }),
  unclampedColor: (name: number, initial: Vector): Row<Vector> => ({ kind: 'normalized', name, initial }),
  /** A value that glGet cannot reach. */
  unnamed: <T>(initial: T): Row<T> => ({ kind: 'float', name: 0, initial }),
};

export const NOT_NEGATIVE: [number, number] = [0, Infinity];

export interface Section<R extends Rows = Rows> {
  /** The bit that saves it in glPushAttrib or, for client state, in glPushClientAttrib. */
  readonly group: number;
  readonly rows: R;
  readonly client?: boolean;
}

/** A section that stands several times, as the lights do. */
export interface ListSection<R extends Rows = Rows, P extends Rows = Rows> extends Section<R> {
  readonly count: number;
  /** Rows that have commands of their own, such as glGetLight, in place of glGet. */
  readonly parameters: P;
  /** How many neighbouring elements have neighbouring names, as GL_LIGHT0 to GL_LIGHT7 do. */
  readonly span: number;
  /** Set where each texture unit has a run of `span` elements, and the names refer to the active unit's. */
  readonly perUnit?: boolean;
}

/** The initial value of each row. */
export function initialValues<R extends Rows>(rows: R): ValuesOf<R> {
  return Object.fromEntries(Object.entries(rows).map(([field, { initial }]) => [field, initial])) as ValuesOf<R>;
}
