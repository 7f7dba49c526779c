import { LIGHT_FLOATS, lightConstants } from '../../backend/light-constants.js';
import type { Lighting } from '../../backend/draw-state.js';
import {
  LIGHTS_LINK,
  LIGHTS_VARY,
  MATERIAL_FLOATS,
  MATRIX_FLOATS,
  MATRIX_VARIES,
  PALETTE_WIDTH,
  PROJECTIVE,
  SHINY,
  SLOT_TEXELS,
  SPECULAR_TEXEL,
} from '../../backend/slot.js';
import type { Store } from '../../context/store.js';
import type { State } from '../../context/table.js';
import { FloatList } from '../../util/growable.js';

const SPECULAR = SPECULAR_TEXEL * 4;

/** How many floats of a slot a draw reads. */
function slotFloats(lighting: Lighting | null): number {
  return MATRIX_FLOATS + (lighting ? (lighting.twoSide ? 2 * MATERIAL_FLOATS : MATERIAL_FLOATS) : 0);
}

/** Appends a slot with the modelview matrix and the materials that `lighting` reads, and returns its number. */
export function writeSlot(palette: FloatList, { modelview, materials }: Store, lighting: Lighting | null): number {
  palette.reserve(SLOT_TEXELS * 4);
  const { data, length: at } = palette;
  const { top } = modelview;
  for (let row = 0; row < 4; row++) {
    data[at + row * 4] = top[row];
    data[at + row * 4 + 1] = top[row + 4];
    data[at + row * 4 + 2] = top[row + 8];
    data[at + row * 4 + 3] = top[row + 12];
  }
  const end = (palette.length = at + slotFloats(lighting));
  for (let i = 0, to = at + MATRIX_FLOATS; to < end; i += 4, to += 4) {
    data[to] = materials[i];
    data[to + 1] = materials[i + 1];
    data[to + 2] = materials[i + 2];
    data[to + 3] = materials[i + 3];
  }
  return at >> 2;
}

function isShiny(materials: Float32Array, at: number): boolean {
  return materials[at + SPECULAR] !== 0 || materials[at + SPECULAR + 1] !== 0 || materials[at + SPECULAR + 2] !== 0;
}

function slotTraits({ modelview: { top }, materials }: Store, lighting: Lighting | null): number {
  const projective = top[3] !== 0 || top[7] !== 0 || top[11] !== 0 || top[15] !== 1;
  const shiny =
    lighting !== null && (isShiny(materials, 0) || (lighting.twoSide && isShiny(materials, MATERIAL_FLOATS)));
  return (projective ? PROJECTIVE : 0) | (shiny ? SHINY : 0);
}

/** The slots and lights that the GPU reads. A new one is written only when the latest will not do. */
export class Palette {
  /** Its capacity is a whole number of the texture's rows. */
  readonly floats = new FloatList(PALETTE_WIDTH * 4);
  /** The latest slot, or -1. */
  slot = -1;
  /** The traits that the latest slot gives a batch. */
  traits = 0;
  /** How the latest slot differs from the one before, and how any does, as `…_VARIES` bits. */
  latestChanges = 0;
  allChanges = 0;
  private unwrittenChanges = 0;
  /** How many of the latest slot's floats are still right. */
  private rightFloats = 0;
  private lights: State['lights'] | null = null;
  /** Where the latest lights are, in texels, and how long they are. */
  private lightsAt = 0;
  private lightFloats = 0;

  clear(): void {
    this.floats.length = this.allChanges = this.rightFloats = this.lightFloats = 0;
    this.slot = -1;
    this.lights = null;
  }

  /** Makes the latest slot right for a draw, and returns whether that took a new one. */
  update(store: Store, lighting: Lighting | null): boolean {
    let changes = store.slotChanges & ~LIGHTS_VARY;
    store.slotChanges = 0;
    if (lighting && store.lagging.lights !== this.lights) changes |= this.updateLights(store.lagging.lights, lighting);
    if (changes) this.rightFloats = changes & MATRIX_VARIES ? 0 : Math.min(this.rightFloats, MATRIX_FLOATS);
    this.unwrittenChanges |= changes;
    const needed = slotFloats(lighting);
    if (this.rightFloats >= needed) return false;

    this.latestChanges = this.slot < 0 ? 0 : this.unwrittenChanges;
    this.allChanges |= this.latestChanges;
    this.unwrittenChanges = 0;
    this.rightFloats = needed;
    this.traits = slotTraits(store, lighting);
    this.slot = writeSlot(this.floats, store, lighting);
    if (lighting) this.floats.data[this.slot * 4 + LIGHTS_LINK] = this.lightsAt;
    return true;
  }

  private updateLights(lights: State['lights'], lighting: Lighting): number {
    const { floats } = this;
    const constants = lightConstants((this.lights = lights));
    const count = lighting.lights.length * LIGHT_FLOATS;
    floats.reserve(count);
    const { data, length: at } = floats;
    const old = this.lightsAt * 4;
    let same = count <= this.lightFloats;
    for (let i = 0; i < count; i++) {
      data[at + i] = constants[i];
      same &&= data[old + i] === constants[i];
    }
    if (same) return 0;
    this.lightFloats = count;
    floats.length += count;
    this.lightsAt = at >> 2;
    return LIGHTS_VARY;
  }
}
