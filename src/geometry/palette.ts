import type { Lighting } from '../state/pipeline.js';
import { MATERIAL_FLOATS, MATRIX_TEXELS, PROJECTIVE, SHINY, SLOT_TEXELS, SPECULAR_TEXEL } from '../state/slot.js';
import type { Store } from '../state/store.js';
import type { FloatList } from './growable.js';

const SPECULAR = SPECULAR_TEXEL * 4;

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
  const materialFloats = lighting ? (lighting.twoSide ? 2 * MATERIAL_FLOATS : MATERIAL_FLOATS) : 0;
  for (let i = 0, to = at + MATRIX_TEXELS * 4; i < materialFloats; i += 4, to += 4) {
    data[to] = materials[i];
    data[to + 1] = materials[i + 1];
    data[to + 2] = materials[i + 2];
    data[to + 3] = materials[i + 3];
  }
  palette.length = at + MATRIX_TEXELS * 4 + materialFloats;
  return at >> 2;
}

function isShiny(materials: Float32Array, at: number): boolean {
  return materials[at + SPECULAR] !== 0 || materials[at + SPECULAR + 1] !== 0 || materials[at + SPECULAR + 2] !== 0;
}

/** The traits that a slot written now gives its batch. */
export function slotTraits({ modelview: { top }, materials }: Store, lighting: Lighting | null): number {
  const projective = top[3] !== 0 || top[7] !== 0 || top[11] !== 0 || top[15] !== 1;
  const shiny =
    lighting !== null && (isShiny(materials, 0) || (lighting.twoSide && isShiny(materials, MATERIAL_FLOATS)));
  return (projective ? PROJECTIVE : 0) | (shiny ? SHINY : 0);
}
