import { COLOR, CURRENT, initialAttributes } from './attributes.js';
import type { Config } from './config.js';
import { type DeviceLimits, MAX_TEXTURE_UNITS } from './limits.js';
import { MatrixStack } from './matrix-stack.js';
import type { Floats } from './memory.js';
import { firstDifference, range } from './numbers.js';
import type { TextureParameters } from './sections-texture.js';
import {
  DIFFUSE_TEXEL,
  DIFFUSE_VARIES,
  initialMaterials,
  MATERIAL_TEXELS,
  MATERIAL_VARIES,
  trackedTexels,
} from './slot.js';
import {
  type Address,
  elementIndex,
  type ElementOf,
  initialState,
  type ListKey,
  type SectionKey,
  type State,
  type StateKey,
  TABLE,
  valueAt,
} from './table.js';
import { type Texture, TEXTURE_TARGETS, TextureSet } from './texture.js';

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

  /** Goes up whenever something changes that might end a batch. */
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
    const values = this.state[key];
    if (firstDifference(patch, values) !== null) this.replace(key, { ...values, ...patch });
  }

  /** Changes some values of one element of a list. */
  setAt<K extends ListKey>(key: K, index: number, patch: Partial<ElementOf<K>>): void {
    const elements: readonly object[] = this.state[key];
    if (firstDifference(patch, elements[index]) === null) return;
    const changed = elements.slice();
    changed[index] = { ...elements[index], ...patch };
    this.replace(key, changed);
  }

  /** Changes the value at an address. */
  setValue(address: Address, value: unknown): void {
    if (valueAt(this.state, address) === value) return;
    const index = elementIndex(this.state, address);
    const patch = { [address.field]: value };
    if (index < 0) this.set(address.key as SectionKey, patch);
    else this.setAt(address.key as ListKey, index, patch);
  }

  /** Puts a whole section or list in place. */
  replace(key: StateKey, values: object): void {
    if (key === 'colorMaterial') this.settleColorMaterial();
    (this.state as Record<StateKey, object>)[key] = values;
    if (!TABLE[key].undrawn) this.revision++;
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
