// The implementation's fixed limits. Those that depend on the GPU are in `DeviceLimits`.

export const MAX_LIGHTS = 8;
export const MAX_CLIP_PLANES = 6;
export const MAX_TEXTURE_UNITS = 8;
export const MAX_MATRIX_STACK_DEPTH = 64;
export const MAX_ATTRIB_STACK_DEPTH = 16;
export const MAX_NAME_STACK_DEPTH = 64;
export const MAX_LIST_NESTING = 64;
export const MAX_EVAL_ORDER = 30;
export const MAX_PIXEL_MAP_TABLE = 256;
export const MAX_TEXTURE_LOD_BIAS = 16;
export const MAX_POINT_SIZE = 255;
export const MAX_LINE_WIDTH = 255;
/** The smallest smooth point, and the step between the sizes of smooth points and lines. */
export const SMOOTH_SIZE_STEP = 1 / 16;
/** Window coordinates are rounded to 1/256 of a pixel before gl1x applies a rasterisation rule. */
export const SUBPIXEL_STEPS = 256;
/** One step of the 24-bit depth buffer. */
export const DEPTH_RESOLUTION = 2 ** -24;
export const INDEX_BITS = 8;
export const INDEX_MASK = 2 ** INDEX_BITS - 1;

/** Lists that call each other twice over would take for ever; one outermost call may lead to this many more. */
export const MAX_NESTED_LIST_CALLS = 2 ** 24;
/** And to this much work, where a vertex counts as 1. */
export const MAX_NESTED_LIST_WORK = 2 ** 32;
/** The most pixels in one image, bitmap or read. */
export const MAX_IMAGE_PIXELS = 2 ** 26;
/** The most elements that a read may put in a plain array. Engines keep a longer one as a hash table, very slowly. */
export const MAX_PLAIN_ARRAY_ELEMENTS = 2 ** 25;
export const MAX_BUFFER_BYTES = 2 ** 30;
/** The most vertices that one array draw may make, and the most points in an evaluator mesh. */
export const MAX_DRAW_VERTICES = 2 ** 25;
/** The most names that one call may generate. */
export const MAX_GENERATED_NAMES = 2 ** 20;

export interface DeviceLimits {
  readonly textureSize: number;
  readonly texture3DSize: number;
  readonly cubeMapSize: number;
  readonly viewportSize: number;
  /** Larger points are drawn as quads. */
  readonly pointSize: number;
  readonly subpixelBits: number;
  /** Whether flat shading is cheaper when a triangle's first vertex colours it. */
  readonly prefersFirstVertex: boolean;
  /** Whether it interpolates from vertices divided by w before they are clipped, as SwiftShader does. */
  readonly dividesBeforeClipping: boolean;
}
