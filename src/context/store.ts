import { GL_MODELVIEW, GL_PROJECTION } from '../constants/index.js';
import type { Texture } from '../objects/texture.js';
import { COLOR, CURRENT, initialAttributes } from '../util/attributes.js';
import { type DeviceLimits, MAX_TEXTURE_UNITS } from '../util/limits.js';
import type { Floats } from '../util/memory.js';
import { firstDifference, range, sameData } from '../util/numbers.js';
import type { SavedAttributes } from './attribute-stack.js';
import { Dirty } from './dirty.js';
import { initialMaterials, trackedColors } from './materials.js';
import { MatrixStack } from './matrix-stack.js';
import type { RenderTarget } from './render-target.js';
import type { TextureParameters } from './sections-texture.js';
import {
  type Address,
  elementIndex,
  type ElementOf,
  FIELDS,
  initialState,
  type ListKey,
  type SectionKey,
  selectedUnit,
  type State,
  type StateKey,
  type Values,
  valuesAt,
} from './table.js';
import { VertexArrays } from './vertex-arrays.js';

/** A context's state. Every change goes through here, and sets the dirty bits of whatever reads it. */
export class Store {
  /** It changes in place, so whatever must remember a section copies it. */
  readonly state: State;
  readonly attribStack: SavedAttributes[] = [];
  readonly clientAttribStack: SavedAttributes[] = [];

  // What changes thousands of times a frame lives outside the table.
  readonly current = CURRENT;
  /** Where its current values wait while it is not the current context. */
  readonly parked = initialAttributes();
  readonly materials = initialMaterials();
  readonly modelview = new MatrixStack(Dirty.MODELVIEW);
  readonly projection = new MatrixStack(Dirty.PROJECTION);
  readonly textureMatrices = range(MAX_TEXTURE_UNITS).map(() => new MatrixStack(Dirty.TEXTURE_MATRICES));
  readonly vertexArrays = new VertexArrays();

  private dirty: number = Dirty.ALL;

  constructor(
    readonly limits: DeviceLimits,
    /** What commands draw into, and read from. */
    readonly target: RenderTarget,
  ) {
    this.state = initialState(target);
  }

  get isClean(): boolean {
    return this.dirty === 0;
  }

  /** Returns what has changed since the last call, as `Dirty` bits. */
  takeDirty(): number {
    const { dirty } = this;
    this.dirty = 0;
    return dirty;
  }

  /** Changes some values of a section. Setting values to what they are changes nothing. */
  set<K extends SectionKey>(key: K, patch: Partial<State[K]>): void {
    this.patch(key, 0, this.state[key], patch);
  }

  /** Changes some values of one element of a list. */
  setAt<K extends ListKey>(key: K, index: number, patch: Partial<ElementOf<K>>): void {
    this.patch(key, index, (this.state[key] as readonly Values[])[index], patch);
  }

  /** Changes the number or boolean that a constant names. */
  setValue(address: Address, value: number | boolean): void {
    const index = elementIndex(this.state, address);
    const values = valuesAt(this.state, address, index);
    if (values[address.field] === value) return;
    if (address.key === 'colorMaterial') this.settleColorMaterial();
    this.write(address, index, values, value);
  }

  /** Puts back what a level that has been taken off an attribute stack had saved. */
  restore({ values, restorers }: SavedAttributes): void {
    this.settleColorMaterial();
    for (const { address, index, value } of values.values())
      this.write(address, index, valuesAt(this.state, address, index), value);
    for (const restore of restorers) restore();
  }

  /** The stack that the matrix mode chooses. */
  get matrixStack(): MatrixStack {
    const { mode } = this.state.matrix;
    if (mode === GL_MODELVIEW) return this.modelview;
    return mode === GL_PROJECTION ? this.projection : this.textureMatrices[selectedUnit(this.state)];
  }

  /** That stack, for changing its top. */
  editMatrixStack(): MatrixStack {
    const stack = this.matrixStack;
    this.dirty |= stack.dirty;
    return stack;
  }

  setTextureParameters(texture: Texture, patch: Partial<TextureParameters>): void {
    if (firstDifference(patch, texture.parameters) === null) return;
    texture.parameters = { ...texture.parameters, ...patch };
    this.dirty |= Dirty.TEXTURES;
  }

  /** Sets `count` floats of the materials, from the float `at` on. */
  setMaterialValues(at: number, count: number, values: Floats, from: number): void {
    const { materials } = this;
    for (let i = 0; i < count; i++) materials[at + i] = values[from + i];
    this.dirty |= Dirty.MATERIALS;
  }

  /** Sets to a colour the vectors of the materials that `vectors` has bits for. */
  setMaterialColors(vectors: number, color: Floats, from: number): void {
    for (let rest = vectors; rest; rest &= rest - 1)
      this.setMaterialValues(4 * (31 - Math.clz32(rest & -rest)), 4, color, from);
  }

  /** Tracked materials take the current colour only when someone looks or tracking changes, which keeps glColor cheap. */
  settleColorMaterial(): void {
    this.setMaterialColors(trackedColors(this.state.colorMaterial), this.current, COLOR * 4);
  }

  /** Notes that an object or a limit, which a draw reads beside the state, is about to change. */
  protected invalidate(dirty: number): void {
    this.dirty |= dirty;
  }

  private patch(key: StateKey, index: number, values: Values, patch: Values): void {
    if (key === 'colorMaterial') this.settleColorMaterial();
    for (const field in patch) {
      const value = patch[field];
      const old = values[field];
      if (value !== old && (typeof value !== 'object' || !sameData(value, old)))
        this.write(FIELDS[key][field], index, values, value);
    }
  }

  private write(address: Address, index: number, values: Values, value: unknown): void {
    const stack = address.client ? this.clientAttribStack : this.attribStack;
    for (let level = 0; level < stack.length; level++) stack[level].save(address, index, values[address.field]);
    values[address.field] = value;
    this.dirty |= address.dirty;
  }
}
