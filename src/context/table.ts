// The one table of state. glGet, glIsEnabled, glEnable, glPushAttrib and the setters that take a name all read it.
//
// A section's values are never changed in place: a setter replaces the section. So a batch or an attribute stack
// remembers state by keeping a reference, and "has this changed?" is nearly always one comparison.
import { GL_BACK, GL_FRONT, GL_TEXTURE0 } from '../constants/index.js';
import type { Config } from './config.js';
import { range } from '../util/numbers.js';
import { initialValues, type ListSection, type Row, type RowKind, type Section, type ValuesOf } from './rows.js';
import { CLIENT_LISTS, CLIENT_SECTIONS } from './sections-client.js';
import { FRAGMENT_SECTIONS } from './sections-fragment.js';
import { GEOMETRY_LISTS, GEOMETRY_SECTIONS } from './sections-geometry.js';
import { TEXTURE_LISTS, TEXTURE_SECTIONS } from './sections-texture.js';

export const SECTIONS = { ...GEOMETRY_SECTIONS, ...FRAGMENT_SECTIONS, ...TEXTURE_SECTIONS, ...CLIENT_SECTIONS };
export const LISTS = { ...GEOMETRY_LISTS, ...TEXTURE_LISTS, ...CLIENT_LISTS };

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

export const TABLE: Readonly<Record<StateKey, Section | ListSection>> = { ...SECTIONS, ...LISTS };
export const STATE_KEYS = Object.keys(TABLE) as StateKey[];

const SWITCH_KINDS: readonly RowKind[] = ['capability', 'boolean', 'enum', 'integer'];

/** For each section, the number of each of its switches. The elements of a list have the numbers that follow. */
export const SWITCH_IDS = {} as Record<StateKey, Record<string, number | undefined>>;

/** Where the value with some name is kept. */
export interface Address {
  readonly key: StateKey;
  readonly field: string;
  readonly row: Row;
  /** How far along its list's span the name is. */
  readonly offset: number;
  /** Null if it is not in a list. */
  readonly list: ListSection | null;
  /** Its number as a switch, or -1 if no draw reads it. */
  readonly switchId: number;
}

export const ADDRESSES = new Map<number, Address>();
let switchCount = 0;
for (const key of STATE_KEYS) {
  const section = TABLE[key];
  const list = 'span' in section ? section : null;
  SWITCH_IDS[key] = {};
  for (const [field, row] of Object.entries({ ...section.rows, ...list?.parameters })) {
    const switchId = !section.undrawn && SWITCH_KINDS.includes(row.kind) ? switchCount : -1;
    if (switchId >= 0) {
      SWITCH_IDS[key][field] = switchId;
      switchCount += list?.count ?? 1;
    }
    if (!row.name || !(field in section.rows)) continue;
    for (const offset of range(list?.span ?? 1))
      ADDRESSES.set(row.name + offset, { key, field, row, offset, list, switchId });
  }
}
export const SWITCH_COUNT = switchCount;

/** The address of a name that the table has. */
export const addressOf = (name: number): Address => ADDRESSES.get(name) as Address;

/** The texture unit that a selector picks. */
export function selectedUnit(
  state: State,
  selector: 'activeTexture' | 'clientActiveTexture' = 'activeTexture',
): number {
  return state[selector].unit - GL_TEXTURE0;
}

/** The element of its list that an address means now, or -1 if it is not in a list. */
export function elementIndex(state: State, { list, offset }: Address): number {
  if (!list) return -1;
  return (list.selector ? selectedUnit(state, list.selector) * list.span : 0) + offset;
}

/** The value at an address. */
export function valueAt(state: State, address: Address): unknown {
  const index = elementIndex(state, address);
  const values = index < 0 ? state[address.key] : state[address.key as ListKey][index];
  return (values as Record<string, unknown>)[address.field];
}

/** The state of a new context: the table's initial values, and the few that vary with the element or the window. */
export function initialState(config: Config, width: number, height: number): State {
  const entries = Object.entries(TABLE).map(([key, section]) => {
    if (!('count' in section)) return [key, initialValues(section.rows)];
    return [key, range(section.count).map(() => initialValues({ ...section.rows, ...section.parameters }))];
  });
  const table = Object.fromEntries(entries) as State;
  const white = [1, 1, 1, 1];
  const box = [0, 0, width, height];
  const buffer = config.doubleBuffer ? GL_BACK : GL_FRONT;
  return {
    ...table,
    lights: table.lights.map((light, i) => (i ? light : { ...light, diffuse: white, specular: white })),
    texGens: table.texGens.map((texGen, i) => {
      const plane = [Number(i % 4 === 0), Number(i % 4 === 1), 0, 0];
      return { ...texGen, objectPlane: plane, eyePlane: plane };
    }),
    viewport: { ...table.viewport, box },
    scissor: { ...table.scissor, box },
    colorBuffer: { ...table.colorBuffer, drawBuffer: buffer },
    pixelMode: { ...table.pixelMode, readBuffer: buffer },
  };
}
