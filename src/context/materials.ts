// A material is five vectors of four floats. The front one and the back one lie end to end.
import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_BACK,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_FRONT,
  GL_SPECULAR,
} from '../constants/index.js';
import type { State } from './table.js';

export const MATERIAL_AMBIENT = 0;
export const MATERIAL_DIFFUSE = 1;
export const MATERIAL_SPECULAR = 2;
export const MATERIAL_EMISSION = 3;
/** The shininess, then the three colour indexes. */
export const MATERIAL_SHININESS = 4;
export const MATERIAL_VECTORS = 5;
export const MATERIAL_FLOATS = MATERIAL_VECTORS * 4;

/** The front material, then the back one. */
export function initialMaterials(): Float32Array {
  const material = [0.2, 0.2, 0.2, 1, 0.8, 0.8, 0.8, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1];
  return Float32Array.of(...material, ...material);
}

/** For each name of a colour, a bit for each vector of a material that it means. */
export const MATERIAL_COLORS = new Map([
  [GL_AMBIENT, 1 << MATERIAL_AMBIENT],
  [GL_DIFFUSE, 1 << MATERIAL_DIFFUSE],
  [GL_SPECULAR, 1 << MATERIAL_SPECULAR],
  [GL_EMISSION, 1 << MATERIAL_EMISSION],
  [GL_AMBIENT_AND_DIFFUSE, (1 << MATERIAL_AMBIENT) | (1 << MATERIAL_DIFFUSE)],
]);

/** Turns bits for the vectors of one material into bits for those of the pair that `face` means. */
export function onFaces(face: number, vectors: number): number {
  return (face === GL_BACK ? 0 : vectors) | (face === GL_FRONT ? 0 : vectors << MATERIAL_VECTORS);
}

/** A bit for each vector of the two materials that follows the current colour. */
export function trackedColors({ enabled, face, mode }: State['colorMaterial']): number {
  return enabled ? onFaces(face, MATERIAL_COLORS.get(mode) ?? 0) : 0;
}
