// The constants are what may change without ending a batch. They are texels of four floats, and each vertex has the
// number of its slot among them: one texel that says where each of these four kinds starts.

/** The modelview matrix, by rows. */
export const MATRIX_LINK = 0;
/** The front material, then the back one if it is read. */
export const MATERIALS_LINK = 1;
/** The enabled lights, as light-constants.ts lays them out. */
export const LIGHTS_LINK = 2;
/** The texture matrices by rows, from unit 0's to the last that is read. */
export const TEXTURE_MATRICES_LINK = 3;

export const MATRIX_FLOATS = 16;

/** The constants go to the GPU as a texture this wide, and no higher than every WebGL2 allows. */
export const CONSTANTS_WIDTH = 1024;
export const MAX_CONSTANT_FLOATS = CONSTANTS_WIDTH * 2048 * 4;

/** What a draw's slots have between them. The shader takes what does not vary from uniforms, and skips what is absent. */
export const SlotFlag = {
  MATRIX_VARIES: 1 << MATRIX_LINK,
  DIFFUSE_VARIES: 1 << MATERIALS_LINK,
  LIGHTS_VARY: 1 << LIGHTS_LINK,
  TEXTURE_MATRICES_VARY: 1 << TEXTURE_MATRICES_LINK,
  /** The materials differ in more than their diffuse colours. */
  MATERIALS_VARY: 1 << 4,
  ANY_VARIES: (1 << 5) - 1,
  /** Some modelview matrix has another last row than (0, 0, 0, 1). */
  PROJECTIVE: 1 << 5,
  /** Some material has a specular colour. */
  SHINY: 1 << 6,
} as const;
