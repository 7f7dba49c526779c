// The one table of state. glGet, glIsEnabled, glEnable, glPushAttrib and the setters that take a name all read it.
import { GL_BACK, GL_ENABLE_BIT, GL_FRONT, GL_TEXTURE0 } from '../constants/index.js';
import { range } from '../util/numbers.js';
import { dirtiedBy } from './dirty.js';
import type { RenderTarget } from './render-target.js';
import { initialValues, type ListSection, type Row, type Section, type ValuesOf } from './rows.js';
import { CLIENT_SECTIONS } from './sections-client.js';
import { FRAGMENT_SECTIONS } from './sections-fragment.js';
import { GEOMETRY_LISTS, GEOMETRY_SECTIONS } from './sections-geometry.js';
import { TEXTURE_LISTS, TEXTURE_SECTIONS } from './sections-texture.js';

export const SECTIONS = { ...GEOMETRY_SECTIONS, ...FRAGMENT_SECTIONS, ...TEXTURE_SECTIONS, ...CLIENT_SECTIONS };
export const LISTS = { ...GEOMETRY_LISTS, ...TEXTURE_LISTS };

export type SectionKey = keyof typeof SECTIONS;
export type ListKey = keyof typeof LISTS;
export type StateKey = SectionKey | ListKey;
export type ElementOf<K extends ListKey> = ValuesOf<(typeof LISTS)[K]['rows']> &
  ValuesOf<(typeof LISTS)[K]['parameters']>;
export type State = { [K in SectionKey]: ValuesOf<(typeof SECTIONS)[K]['rows']> } & {
  [K in ListKey]: readonly ElementOf<K>[];
};

export type Light = ElementOf<'lights'>;
export type TexGen = ElementOf<'texGens'>;
export type Environment = ElementOf<'environments'>;

/** A section's values, or those of one element of a list, by field. */
export type Values = Record<string, unknown>;

const TABLE: Readonly<Record<StateKey, Section | ListSection>> = { ...SECTIONS, ...LISTS };

/** Where a value is kept, and what follows from changing it. */
export interface Address {
  readonly key: StateKey;
  readonly field: string;
  readonly row: Row;
  /** Null if it is not in a list. */
  readonly list: ListSection | null;
  /** How far along its list's span the name is. */
  readonly offset: number;
  /** A number of its own. The later elements of a list have the numbers that follow. */
  readonly id: number;
  /** Whether the client's attribute stack is the one that saves it, and the bits that do so. */
  readonly client: boolean;
  readonly groups: number;
  readonly dirty: number;
}

/** The address of each field, by its section. */
export const FIELDS = {} as Record<StateKey, Record<string, Address>>;
/** The address of each value that glGet has a name for. */
export const ADDRESSES = new Map<number, Address>();

let nextId = 0;
for (const key of Object.keys(TABLE) as StateKey[]) {
  const section = TABLE[key];
  const list = 'span' in section ? section : null;
  FIELDS[key] = {};
  for (const [field, row] of Object.entries({ ...section.rows, ...list?.parameters })) {
    const groups = section.group | (row.kind === 'capability' ? GL_ENABLE_BIT : 0);
    const client = section.client ?? false;
    const dirty = dirtiedBy(key, field);
    const addressAt = (offset: number): Address => ({
      key,
      field,
      row,
      list,
      offset,
      id: nextId,
      client,
      groups,
      dirty,
    });
    FIELDS[key][field] = addressAt(0);
    if (row.name && field in section.rows)
      for (const offset of range(list?.span ?? 1)) ADDRESSES.set(row.name + offset, addressAt(offset));
    nextId += list?.count ?? 1;
  }
}

/** The address of a name that the table has. */
export const addressOf = (name: number): Address => ADDRESSES.get(name) as Address;

/** The texture unit that texture commands act on. */
export function selectedUnit(state: State): number {
  return state.activeTexture.unit - GL_TEXTURE0;
}

/** The element of its list that an address means now, or 0 if it is not in a list. */
export function elementIndex(state: State, { list, offset }: Address): number {
  return list?.perUnit ? selectedUnit(state) * list.span + offset : offset;
}

/** The section that an address is in, or one element of its list. */
export function valuesAt(state: State, { key, list }: Address, index: number): Values {
  return list ? state[key as ListKey][index] : state[key as SectionKey];
}

/** The value at an address. */
export function valueAt(state: State, address: Address): unknown {
  return valuesAt(state, address, elementIndex(state, address))[address.field];
}

/** The state of a new context: the table's initial values, and the few that vary with the element or the target. */
export function initialState({ size, doubleBuffer }: RenderTarget): State {
  const entries = Object.entries(TABLE).map(([key, section]) => {
    if (!('count' in section)) return [key, initialValues(section.rows)];
    return [key, range(section.count).map(() => initialValues({ ...section.rows, ...section.parameters }))];
  });
  // An object that is built a field at a time is a hash table, and a copy of it is not.
  const state = { ...Object.fromEntries(entries) } as State;
  const white = [1, 1, 1, 1];
  const box = [0, 0, ...size];
  const buffer = doubleBuffer ? GL_BACK : GL_FRONT;
  Object.assign(state.lights[0], { diffuse: white, specular: white });
  state.texGens.forEach((texGen, i) => {
    const plane = [Number(i % 4 === 0), Number(i % 4 === 1), 0, 0];
    Object.assign(texGen, { objectPlane: plane, eyePlane: plane });
  });
  Object.assign(state.viewport, { box });
  Object.assign(state.scissor, { box });
  Object.assign(state.colorBuffer, { drawBuffer: buffer });
  Object.assign(state.pixelMode, { readBuffer: buffer });
  return state;
}
