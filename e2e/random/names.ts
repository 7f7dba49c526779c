// The names that can be asked for, less their `GL_`.
import * as C from '../../src/constants/index.js';
import { DERIVED_VALUES, NORMALIZED_VALUES } from '../../src/api/support/derived-values.js';
import { ADDRESSES } from '../../src/context/table.js';

const NAMES = new Map(
  Object.entries(C)
    .sort(([a], [b]) => b.length - a.length)
    .map(([name, value]) => [value, name.slice(3)]),
);
const named = (values: unknown[]) => values.map((value) => NAMES.get(Number(value)));

const UNCOMPARED = [
  // The implementation's to choose.
  /^MAX_|_BITS$|^SAMPLES$|^SAMPLE_BUFFERS/,
  // Mesa does not keep these.
  /_COUNT_EXT$|^POLYGON_OFFSET_BIAS|^CURRENT_(RASTER_)?INDEX|^INDEX_CLEAR/,
  // Mesa does not push these; specification/state.spec.ts holds them.
  /^FOG_COORD_SRC|^COLOR_SUM|^GENERATE_MIPMAP_HINT/,
  // state.ts asks for it, in the one form that on-mesa.ts can put right.
  /^CURRENT_RASTER_COLOR/,
];
const compared = (name: string) => !UNCOMPARED.some((pattern) => pattern.test(name));

export const VALUES = named([...ADDRESSES.keys(), ...Object.keys({ ...DERIVED_VALUES, ...NORMALIZED_VALUES })]).filter(
  compared,
);

export const CAPABILITIES = named(
  [...ADDRESSES].filter(([, { row }]) => row.kind === 'capability').map(([value]) => value),
).filter((name) => compared(name) && !name.endsWith('_ARRAY'));

/** The names of a table's rows. */
export const namesOf = (rows: object) => named(Object.values(rows).map((row) => row.name));
