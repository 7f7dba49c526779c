import type { Lighting, VertexStages } from '../../backend/draw-state.js';
import { LIGHT_FLOATS, writeLights } from '../../backend/light-constants.js';
import {
  CONSTANTS_WIDTH,
  LIGHTS_LINK,
  MATERIALS_LINK,
  MATRIX_FLOATS,
  MATRIX_LINK,
  SlotFlag,
  TEXTURE_MATRICES_LINK,
} from '../../backend/slot.js';
import { Dirty } from '../../context/dirty.js';
import { MATERIAL_DIFFUSE, MATERIAL_FLOATS, MATERIAL_SPECULAR, MATERIAL_VECTORS } from '../../context/materials.js';
import type { Store } from '../../context/store.js';
import { FloatList } from '../../util/growable.js';
import { MAX_LIGHTS, MAX_TEXTURE_UNITS } from '../../util/limits.js';

/** The most that one update writes. */
const MOST_FLOATS = (1 + MAX_TEXTURE_UNITS) * MATRIX_FLOATS + 2 * MATERIAL_FLOATS + MAX_LIGHTS * LIGHT_FLOATS + 4;
const DIFFUSE_VECTORS = (1 << MATERIAL_DIFFUSE) | (1 << (MATERIAL_VECTORS + MATERIAL_DIFFUSE));

function writeRows(out: Float32Array, at: number, matrix: Float32Array): void {
  for (let row = 0; row < 4; row++, at += 4) {
    out[at] = matrix[row];
    out[at + 1] = matrix[row + 4];
    out[at + 2] = matrix[row + 8];
    out[at + 3] = matrix[row + 12];
  }
}

function isShiny(materials: Float32Array, side: number): boolean {
  const at = side * MATERIAL_FLOATS + MATERIAL_SPECULAR * 4;
  return materials[at] !== 0 || materials[at + 1] !== 0 || materials[at + 2] !== 0;
}

/** A queue's constants, as backend/slot.ts lays them out. Each kind is written again only when it has changed. */
export class Constants {
  /** Its capacity is a whole number of the texture's rows. */
  readonly floats = new FloatList(CONSTANTS_WIDTH * 4);
  /** The latest slot, or -1. */
  slot = -1;
  /** For each kind, where its latest values are, in texels, and how many floats they have. */
  private readonly links = new Int32Array(4);
  private readonly lengths = new Int32Array(4);
  /** As `Dirty` bits: the kinds that have changed since they were written, and those that `stages` read. */
  private stale: number = Dirty.ALL;
  private read = 0;
  private stages: VertexStages | null = null;
  /** The links of the latest projective matrix, shiny material, and material that is new in more than its diffuse colour. */
  private projectiveAt = -1;
  private shinyAt = -1;
  private newMaterialAt = -1;

  clear(): void {
    this.floats.clear();
    this.links.fill(0);
    this.lengths.fill(0);
    this.slot = this.projectiveAt = this.shinyAt = this.newMaterialAt = -1;
    this.stale = Dirty.ALL;
  }

  invalidate(dirty: number): void {
    this.stale |= dirty;
  }

  /** A slot that has what some stages read of the store. */
  slotFor(store: Store, stages: VertexStages): number {
    if (stages !== this.stages || this.stale & this.read) this.update(store, stages);
    return this.slot;
  }

  /** The `SlotFlag` bits of all the slots from one to the latest. */
  flagsSince(slot: number): number {
    const { data } = this.floats;
    const projective = this.projectiveAt >= data[slot * 4 + MATRIX_LINK] ? SlotFlag.PROJECTIVE : 0;
    const shiny = this.shinyAt >= data[slot * 4 + MATERIALS_LINK] ? SlotFlag.SHINY : 0;
    return this.variation(slot, this.slot) | projective | shiny;
  }

  /** The `SlotFlag` bits for what varies between a slot and a later one. */
  variation(earlier: number, later: number): number {
    const { data } = this.floats;
    let flags = 0;
    for (let kind = 0; kind < 4; kind++) if (data[earlier * 4 + kind] !== data[later * 4 + kind]) flags |= 1 << kind;
    const rest = flags & SlotFlag.DIFFUSE_VARIES && this.newMaterialAt > data[earlier * 4 + MATERIALS_LINK];
    return rest ? flags | SlotFlag.MATERIALS_VARY : flags;
  }

  private update(store: Store, stages: VertexStages): void {
    const { floats, links, stale } = this;
    const { lighting, texCoords } = stages;
    floats.reserve(MOST_FLOATS);
    const start = floats.length;
    let read: number = Dirty.MODELVIEW;
    if (stale & Dirty.MODELVIEW) this.writeModelview(store.modelview.top);
    if (lighting) {
      read |= Dirty.MATERIALS | Dirty.LIGHTS;
      this.writeMaterials(store.materials, lighting);
      if (stale & Dirty.LIGHTS)
        this.keepIfNew(LIGHTS_LINK, writeLights(store.state.lights, floats.data, floats.length));
    }
    if (texCoords.length) {
      read |= Dirty.TEXTURE_MATRICES;
      this.writeTextureMatrices(store, texCoords[texCoords.length - 1].unit + 1);
    }
    this.stages = stages;
    this.read = read;
    this.stale &= ~read;
    const { data, length: at } = floats;
    if (at === start) return;
    for (let kind = 0; kind < 4; kind++) data[at + kind] = links[kind];
    floats.length += 4;
    this.slot = at >> 2;
  }

  private writeModelview(matrix: Float32Array): void {
    writeRows(this.floats.data, this.floats.length, matrix);
    this.keepIfNew(MATRIX_LINK, MATRIX_FLOATS);
    if (matrix[3] !== 0 || matrix[7] !== 0 || matrix[11] !== 0 || matrix[15] !== 1)
      this.projectiveAt = this.links[MATRIX_LINK];
  }

  private writeMaterials(materials: Float32Array, { twoSide }: Lighting): void {
    const { floats, links, lengths } = this;
    const length = twoSide ? 2 * MATERIAL_FLOATS : MATERIAL_FLOATS;
    const longEnough = lengths[MATERIALS_LINK] >= length;
    if (longEnough && !(this.stale & Dirty.MATERIALS)) return;
    const { data, length: at } = floats;
    const old = links[MATERIALS_LINK] * 4;
    let changed = longEnough ? 0 : ~0;
    for (let i = 0; i < length; i++) {
      const value = materials[i];
      data[at + i] = value;
      if (value !== data[old + i]) changed |= 1 << (i >> 2);
    }
    lengths[MATERIALS_LINK] = length;
    if (!changed) return;
    floats.length += length;
    links[MATERIALS_LINK] = at >> 2;
    if (changed & ~DIFFUSE_VECTORS) this.newMaterialAt = at >> 2;
    if (isShiny(materials, 0) || (twoSide && isShiny(materials, 1))) this.shinyAt = at >> 2;
  }

  private writeTextureMatrices({ textureMatrices }: Store, count: number): void {
    const length = count * MATRIX_FLOATS;
    if (this.lengths[TEXTURE_MATRICES_LINK] >= length && !(this.stale & Dirty.TEXTURE_MATRICES)) return;
    const { data, length: at } = this.floats;
    for (let unit = 0; unit < count; unit++) writeRows(data, at + unit * MATRIX_FLOATS, textureMatrices[unit].top);
    this.keepIfNew(TEXTURE_MATRICES_LINK, length);
  }

  /** Keeps the floats that have just been written past the end, unless the latest of their kind are the same. */
  private keepIfNew(kind: number, length: number): void {
    const { floats, links, lengths } = this;
    const { data, length: at } = floats;
    const old = links[kind] * 4;
    let same = 0;
    if (lengths[kind] >= length) while (same < length && data[at + same] === data[old + same]) same++;
    lengths[kind] = length;
    if (same === length) return;
    links[kind] = at >> 2;
    floats.length += length;
  }
}
