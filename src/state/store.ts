import { COLOR, CURRENT, initialAttributes } from './attributes.js';
import type { Config } from './config.js';
import { type DeviceLimits, MAX_TEXTURE_UNITS } from './limits.js';
import { MatrixStack } from './matrix-stack.js';
import type { Floats } from './memory.js';
import { firstDifference, range, sameData } from './numbers.js';
import type { TextureParameters } from './sections-texture.js';
import {
  DIFFUSE_TEXEL,
  DIFFUSE_VARIES,
  initialMaterials,
  LIGHTS_VARY,
  MATERIAL_TEXELS,
  MATERIAL_VARIES,
  trackedTexels,
} from './slot.js';
import { Switches } from './switches.js';
import {
  type Address,
  elementIndex,
  type ElementOf,
  initialState,
  type ListKey,
  type SectionKey,
  type State,
  type StateKey,
  SWITCH_IDS,
  TABLE,
} from './table.js';
import { type Texture, TEXTURE_TARGETS, TextureSet } from './texture.js';

type Values = Record<string, unknown>;

/** Everything that a context remembers and that drawing reads. */
export class Store {
  readonly state: State;
  // What changes thousands of times a frame lives outside the table, and is changed in place.
  readonly current = CURRENT;
  /** Where its current values wait while it is not the current context. */
  readonly parked = initialAttributes();
  readonly materials = initialMaterials();
  readonly modelview = new MatrixStack();
  readonly projection = new MatrixStack();
  readonly textureMatrices = range(MAX_TEXTURE_UNITS).map(() => new MatrixStack());
  readonly textures = new TextureSet();

  readonly switches = new Switches();
  /** Goes up whenever a pipeline might change in a way that the switches' key does not show. */
  revision = 0;
  /** The parts of the palette slot that have changed since it was last written, as `…_VARIES` bits. */
  slotChanges = 0;

  constructor(
    readonly config: Config,
    readonly limits: DeviceLimits,
    width: number,
    height: number,
  ) {
    this.state = initialState(config, width, height);
  }

  /** Changes some values of a section. Setting values to what they are changes nothing. */
  set<K extends SectionKey>(key: K, patch: Partial<State[K]>): void {
    this.change(key, -1, patch);
  }

  /** Changes some values of one element of a list. */
  setAt<K extends ListKey>(key: K, index: number, patch: Partial<ElementOf<K>>): void {
    this.change(key, index, patch);
  }

  /** Changes the switch at an address. It is `set` made quick, for glEnable and glBindTexture. */
  setSwitch(address: Address, value: number | boolean): void {
    const { key, field, switchId } = address;
    const index = elementIndex(this.state, address);
    const old = this.valuesAt(key, index);
    const from = old[field];
    if (from === value) return;
    const values = { ...old };
    values[field] = value;
    this.put(key, index, values);
    if (switchId >= 0) this.flip(switchId + Math.max(index, 0), from, value);
  }

  /** Puts back a whole section or list that was saved. */
  restore(key: StateKey, saved: object): void {
    if (!Array.isArray(saved)) return this.change(key, -1, saved as Values);
    for (let i = 0; i < saved.length; i++) this.change(key, i, saved[i] as Values);
  }

  private valuesAt(key: StateKey, index: number): Values {
    const section: object = this.state[key];
    return (index < 0 ? section : (section as object[])[index]) as Values;
  }

  private change(key: StateKey, index: number, patch: Values): void {
    const old = this.valuesAt(key, index);
    if (patch === old) return;
    let values = old;
    for (const field in patch) {
      const from = old[field];
      const value = patch[field];
      if (sameData(value, from)) continue;
      if (values === old) values = { ...old };
      values[field] = value;
      if (TABLE[key].undrawn) continue;
      const id = SWITCH_IDS[key][field];
      if (id !== undefined) this.flip(id + Math.max(index, 0), from, value);
      // A pipeline has only the lights' switches. Their other values travel in the palette.
      else if (key !== 'lights') this.revision++;
    }
    if (values !== old) this.put(key, index, values);
  }

  private put(key: StateKey, index: number, values: object): void {
    if (key === 'colorMaterial') this.settleColorMaterial();
    if (key === 'lights') this.slotChanges |= LIGHTS_VARY;
    const state = this.state as Record<StateKey, object>;
    if (index < 0) state[key] = values;
    else (state[key] = (state[key] as object[]).slice())[index] = values;
  }

  private flip(id: number, from: unknown, to: unknown): void {
    if (!this.switches.flip(id, Number(from), Number(to))) this.revision++;
  }

  setTextureParameters(texture: Texture, patch: Partial<TextureParameters>): void {
    if (firstDifference(patch, texture.parameters) === null) return;
    texture.parameters = { ...texture.parameters, ...patch };
    this.revision++;
  }

  /** Binds the default texture wherever a unit names one that has been deleted. */
  unbindMissingTextures(): void {
    this.state.units.forEach((unit, index) => {
      for (const target of TEXTURE_TARGETS) {
        const name = unit[target.bound];
        if (name && this.textures.get(name)?.target !== target) this.setAt('units', index, { [target.bound]: 0 });
      }
    });
  }

  /** Sets the texels of the materials that `texels` has bits for to a colour. */
  setMaterialColor(texels: number, color: Floats, from: number): void {
    const { materials } = this;
    for (let rest = texels; rest; rest &= rest - 1) {
      const texel = 31 - Math.clz32(rest & -rest);
      let changed = false;
      for (let i = 0; i < 4; i++) {
        const old = materials[texel * 4 + i];
        materials[texel * 4 + i] = color[from + i];
        if (materials[texel * 4 + i] !== old) changed = true;
      }
      if (changed) this.slotChanges |= texel % MATERIAL_TEXELS === DIFFUSE_TEXEL ? DIFFUSE_VARIES : MATERIAL_VARIES;
    }
  }

  /** Tracked materials take the current colour only when someone looks or tracking changes, which keeps glColor cheap. */
  settleColorMaterial(): void {
    this.setMaterialColor(trackedTexels(this.state.colorMaterial), this.current, COLOR * 4);
  }
}
