import { COLOR, CURRENT, initialAttributes } from '../util/attributes.js';
import type { Config } from './config.js';
import { type DeviceLimits, MAX_TEXTURE_UNITS } from '../util/limits.js';
import { MatrixStack } from './matrix-stack.js';
import type { Floats } from '../util/memory.js';
import { firstDifference, range, sameData, type Vector } from '../util/numbers.js';
import type { TextureParameters } from './sections-texture.js';
import {
  DIFFUSE_TEXEL,
  DIFFUSE_VARIES,
  initialMaterials,
  LIGHTS_VARY,
  MATERIAL_TEXELS,
  MATERIAL_VARIES,
  trackedTexels,
} from '../backend/slot.js';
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
import { type Texture, TEXTURE_TARGETS, TextureSet } from '../objects/texture.js';

type Values = Record<string, unknown>;

/** A switch whose latest value is not in the table yet. */
interface PendingSwitch {
  readonly address: Address;
  readonly index: number;
  value: number | boolean;
}

/** Everything that a context remembers and that drawing reads. */
export class Store {
  /** `state`, less the pending switches. It is for hot paths that read no enable or binding. */
  readonly lagging: State;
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
  /** Goes up whenever an array draw might come to read other data. */
  arrayRevision = 0;
  private readonly pending: PendingSwitch[] = [];

  constructor(
    readonly config: Config,
    readonly limits: DeviceLimits,
    width: number,
    height: number,
  ) {
    this.lagging = initialState(config, width, height);
  }

  get state(): State {
    if (this.pending.length) this.writePending();
    return this.lagging;
  }

  /** Changes some values of a section. Setting values to what they are changes nothing. */
  set<K extends SectionKey>(key: K, patch: Partial<State[K]>): void {
    this.change(key, -1, patch);
  }

  /** Changes some values of one element of a list. */
  setAt<K extends ListKey>(key: K, index: number, patch: Partial<ElementOf<K>>): void {
    this.change(key, index, patch);
  }

  /**
   * Changes the switch at an address. It is `set` made quick, for glEnable and glBindTexture: a state that has been met
   * before is found by its key, so the table takes the value only when someone looks.
   */
  setSwitch(address: Address, value: number | boolean): void {
    const { key, switchId } = address;
    const index = elementIndex(this.lagging, address);
    const pending = this.pendingAt(address, index);
    if (pending.value === value) return;
    if (switchId >= 0) this.flip(switchId + Math.max(index, 0), pending.value, value);
    pending.value = value;
    // The palette reads these two, and not by way of the key.
    if (key === 'lights' || key === 'colorMaterial') this.writePending();
  }

  private pendingAt(address: Address, index: number): PendingSwitch {
    for (const known of this.pending) if (known.address === address && known.index === index) return known;
    const added = { address, index, value: this.valuesAt(address.key, index)[address.field] as number | boolean };
    this.pending.push(added);
    return added;
  }

  /** Brings the table, and so `arrayRevision`, up to date. */
  writePending(): void {
    for (let next; (next = this.pending.pop());) {
      const { key, field } = next.address;
      const old = this.valuesAt(key, next.index);
      if (old[field] === next.value) continue;
      const values = { ...old };
      values[field] = next.value;
      this.put(key, next.index, values);
    }
  }

  /** Gives a light a position in eye coordinates. It is `setAt` made quick. */
  moveLight(index: number, position: Vector): void {
    const positional = position[3] !== 0;
    if (positional !== this.lagging.lights[index].positional) this.setAt('lights', index, { positional });
    this.put('lights', index, { ...this.lagging.lights[index], position });
  }

  /** Puts back a whole section or list that was saved. */
  restore(key: StateKey, saved: object): void {
    if (!Array.isArray(saved)) return this.change(key, -1, saved as Values);
    for (let i = 0; i < saved.length; i++) this.change(key, i, saved[i] as Values);
  }

  private valuesAt(key: StateKey, index: number): Values {
    const section: object = this.lagging[key];
    return (index < 0 ? section : (section as object[])[index]) as Values;
  }

  private change(key: StateKey, index: number, patch: Values): void {
    this.writePending();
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
    if (TABLE[key].client) this.arrayRevision++;
    const state = this.lagging as Record<StateKey, object>;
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
    this.setMaterialColor(trackedTexels(this.lagging.colorMaterial), this.current, COLOR * 4);
  }
}
