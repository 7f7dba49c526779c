// A slot of the palette holds what may change without ending a batch: the modelview matrix and both materials.
// It is made of texels of four floats: the matrix's rows, then the front material, then the back one.
// Lights change less often, so their constants stand apart in the palette, and a slot says where.
import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_BACK,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_FRONT,
  GL_SPECULAR,
} from '../constants/index.js';
import type { State } from '../context/table.js';

// A material's texels. The last holds the shininess, then the three colour indexes.
export const AMBIENT_TEXEL = 0;
export const DIFFUSE_TEXEL = 1;
export const SPECULAR_TEXEL = 2;
export const EMISSION_TEXEL = 3;
export const SHININESS_TEXEL = 4;

export const MATRIX_TEXELS = 4;
export const MATRIX_FLOATS = MATRIX_TEXELS * 4;
export const MATERIAL_TEXELS = 5;
export const MATERIAL_FLOATS = MATERIAL_TEXELS * 4;
export const SLOT_TEXELS = MATRIX_TEXELS + 2 * MATERIAL_TEXELS;
/** The float of a slot that has the lights' first texel. It stands in for the ambient alpha, which lighting ignores. */
export const LIGHTS_LINK = MATRIX_FLOATS + AMBIENT_TEXEL * 4 + 3;

/** The most pipelines that share a draw. Every WebGL2 lets a fragment shader read this many textures. */
export const FAMILY_SIZE = 16;

/** The palette is a texture this wide. */
export const PALETTE_WIDTH = 1024;
/** A slot's number is a float, of 24 bits, and its fraction tells the members of a family apart. */
export const MAX_PALETTE_TEXELS = 2 ** 24 / (2 * FAMILY_SIZE);

// A batch's traits. What does not vary within it comes from uniforms, and what is absent costs the shader nothing.
export const MATRIX_VARIES = 1;
export const DIFFUSE_VARIES = 2;
export const MATERIAL_VARIES = 4;
export const LIGHTS_VARY = 8;
export const ANY_VARIES = MATRIX_VARIES | DIFFUSE_VARIES | MATERIAL_VARIES | LIGHTS_VARY;
export const PROJECTIVE = 16;
export const SHINY = 32;
export const TEXTURE_VARIES = 64;
export const BLEND_VARIES = 128;

/** The front material, then the back one. */
export function initialMaterials(): Float32Array {
  const material = [0.2, 0.2, 0.2, 1, 0.8, 0.8, 0.8, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1];
  return Float32Array.of(...material, ...material);
}

/** For each name of a colour, a bit for each texel of a material that it means. */
export const MATERIAL_COLORS = new Map([
  [GL_AMBIENT, 1 << AMBIENT_TEXEL],
  [GL_DIFFUSE, 1 << DIFFUSE_TEXEL],
  [GL_SPECULAR, 1 << SPECULAR_TEXEL],
  [GL_EMISSION, 1 << EMISSION_TEXEL],
  [GL_AMBIENT_AND_DIFFUSE, (1 << AMBIENT_TEXEL) | (1 << DIFFUSE_TEXEL)],
]);

/** Turns bits for the texels of one material into bits for those of the pair that `face` means. */
export function onFaces(face: number, texels: number): number {
  return (face === GL_BACK ? 0 : texels) | (face === GL_FRONT ? 0 : texels << MATERIAL_TEXELS);
}

/** A bit for each texel of the two materials that follows the current colour. */
export function trackedTexels({ enabled, face, mode }: State['colorMaterial']): number {
  return enabled ? onFaces(face, MATERIAL_COLORS.get(mode) ?? 0) : 0;
}
