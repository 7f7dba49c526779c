// The values that glGet works out, or finds outside the state table.
import * as C from '../../constants/index.js';
import {
  ATTRIBUTE_SIZES,
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  NORMAL,
  POINT_SIZE,
  SECONDARY_COLOR,
  TEX_COORD,
} from '../../util/attributes.js';
import {
  DEPTH_RESOLUTION,
  INDEX_BITS,
  MAX_ATTRIB_STACK_DEPTH,
  MAX_CLIP_PLANES,
  MAX_DRAW_VERTICES,
  MAX_EVAL_ORDER,
  MAX_LIGHTS,
  MAX_LINE_WIDTH,
  MAX_LIST_NESTING,
  MAX_MATRIX_STACK_DEPTH,
  MAX_NAME_STACK_DEPTH,
  MAX_PIXEL_MAP_TABLE,
  MAX_POINT_SIZE,
  MAX_TEXTURE_LOD_BIAS,
  MAX_TEXTURE_UNITS,
  SMOOTH_SIZE_STEP,
} from '../../util/limits.js';
import type { MatrixStack } from '../../context/matrix-stack.js';
import type { Floats } from '../../util/memory.js';
import { range, type Vector } from '../../util/numbers.js';
import { selectedUnit } from '../../context/table.js';
import { ARRAY_VALUES } from './array-names.js';
import type { GLContext } from './gl-context.js';

type Getter = (gl: GLContext) => number | boolean | Floats;

const currentValue =
  (attribute: number, size = ATTRIBUTE_SIZES[attribute]): Getter =>
  ({ current }) =>
    current.subarray(attribute * 4, attribute * 4 + size);
const textureStack = (gl: GLContext): MatrixStack => gl.textureMatrices[selectedUnit(gl.state)];
const colorBits: Getter = ({ target }) => (target.colorIndex ? 0 : 8);
const accumBits: Getter = ({ target }) => (target.accum ? 16 : 0);

function matrixValues(
  stack: (gl: GLContext) => MatrixStack,
  matrix: number,
  transposed: number,
  depth: number,
  maxDepth: number,
): Record<number, Getter> {
  return {
    [matrix]: (gl) => stack(gl).top,
    [transposed]: (gl) => range(16).map((i) => stack(gl).top[(i % 4) * 4 + (i >> 2)]),
    [depth]: (gl) => stack(gl).depth + 1,
    [maxDepth]: () => MAX_MATRIX_STACK_DEPTH,
  };
}

/** Those that an integer query maps to its whole range. */
export const NORMALIZED_VALUES: Readonly<Record<number, Getter | undefined>> = {
  [C.GL_CURRENT_COLOR]: currentValue(COLOR),
  [C.GL_CURRENT_SECONDARY_COLOR]: currentValue(SECONDARY_COLOR, 4),
  [C.GL_CURRENT_NORMAL]: currentValue(NORMAL),
};

export const FIXED_VALUES: Readonly<Record<number, number | Vector | undefined>> = {
  [C.GL_MAX_LIGHTS]: MAX_LIGHTS,
  [C.GL_MAX_CLIP_PLANES]: MAX_CLIP_PLANES,
  [C.GL_MAX_TEXTURE_UNITS]: MAX_TEXTURE_UNITS,
  [C.GL_MAX_ATTRIB_STACK_DEPTH]: MAX_ATTRIB_STACK_DEPTH,
  [C.GL_MAX_CLIENT_ATTRIB_STACK_DEPTH]: MAX_ATTRIB_STACK_DEPTH,
  [C.GL_MAX_NAME_STACK_DEPTH]: MAX_NAME_STACK_DEPTH,
  [C.GL_MAX_LIST_NESTING]: MAX_LIST_NESTING,
  [C.GL_MAX_EVAL_ORDER]: MAX_EVAL_ORDER,
  [C.GL_MAX_PIXEL_MAP_TABLE]: MAX_PIXEL_MAP_TABLE,
  [C.GL_MAX_TEXTURE_LOD_BIAS]: MAX_TEXTURE_LOD_BIAS,
  [C.GL_MAX_ELEMENTS_VERTICES]: MAX_DRAW_VERTICES,
  [C.GL_MAX_ELEMENTS_INDICES]: MAX_DRAW_VERTICES,
  [C.GL_SMOOTH_POINT_SIZE_RANGE]: [SMOOTH_SIZE_STEP, MAX_POINT_SIZE],
  [C.GL_SMOOTH_POINT_SIZE_GRANULARITY]: SMOOTH_SIZE_STEP,
  [C.GL_ALIASED_POINT_SIZE_RANGE]: [1, MAX_POINT_SIZE],
  [C.GL_ALIASED_POINT_SIZE_GRANULARITY]: 1,
  [C.GL_SMOOTH_LINE_WIDTH_RANGE]: [1, MAX_LINE_WIDTH],
  [C.GL_SMOOTH_LINE_WIDTH_GRANULARITY]: SMOOTH_SIZE_STEP,
  [C.GL_ALIASED_LINE_WIDTH_RANGE]: [1, MAX_LINE_WIDTH],
  [C.GL_STEREO]: C.GL_FALSE,
  [C.GL_AUX_BUFFERS]: 0,
  [C.GL_NUM_COMPRESSED_TEXTURE_FORMATS]: 0,
  [C.GL_COMPRESSED_TEXTURE_FORMATS]: [],
};

export const DERIVED_VALUES: Readonly<Record<number, Getter | undefined>> = {
  [C.GL_CURRENT_INDEX]: currentValue(COLOR_INDEX),
  [C.GL_CURRENT_FOG_COORD]: currentValue(FOG_COORD),
  [C.GL_CURRENT_TEXTURE_COORDS]: (gl) => currentValue(TEX_COORD + selectedUnit(gl.state))(gl),
  [C.GL_CURRENT_RASTER_TEXTURE_COORDS]: ({ state }) => state.raster.texCoords[selectedUnit(state)],
  [C.GL_EDGE_FLAG]: ({ current }) => current[EDGE_FLAG * 4] !== 0,
  [C.GL_POINT_SIZE]: currentValue(POINT_SIZE),
  [C.GL_BLEND_SRC]: ({ state }) => state.blend.sourceRgb,
  [C.GL_BLEND_DST]: ({ state }) => state.blend.destinationRgb,
  [C.GL_POLYGON_OFFSET_BIAS_EXT]: ({ state }) => state.polygon.offsetUnits * DEPTH_RESOLUTION,

  ...matrixValues(
    (gl) => gl.modelview,
    C.GL_MODELVIEW_MATRIX,
    C.GL_TRANSPOSE_MODELVIEW_MATRIX,
    C.GL_MODELVIEW_STACK_DEPTH,
    C.GL_MAX_MODELVIEW_STACK_DEPTH,
  ),
  ...matrixValues(
    (gl) => gl.projection,
    C.GL_PROJECTION_MATRIX,
    C.GL_TRANSPOSE_PROJECTION_MATRIX,
    C.GL_PROJECTION_STACK_DEPTH,
    C.GL_MAX_PROJECTION_STACK_DEPTH,
  ),
  ...matrixValues(
    textureStack,
    C.GL_TEXTURE_MATRIX,
    C.GL_TRANSPOSE_TEXTURE_MATRIX,
    C.GL_TEXTURE_STACK_DEPTH,
    C.GL_MAX_TEXTURE_STACK_DEPTH,
  ),
  ...Object.fromEntries(
    range(10).map((i): [number, Getter] => [
      C.GL_PIXEL_MAP_I_TO_I_SIZE + i,
      ({ state }) => state.pixelMaps.tables[i].length,
    ]),
  ),

  ...ARRAY_VALUES,

  [C.GL_ATTRIB_STACK_DEPTH]: (gl) => gl.attribStack.length,
  [C.GL_CLIENT_ATTRIB_STACK_DEPTH]: (gl) => gl.clientAttribStack.length,
  [C.GL_LIST_INDEX]: ({ recorder }) => recorder?.name ?? 0,
  [C.GL_LIST_MODE]: ({ recorder }) => (recorder ? (recorder.executes ? C.GL_COMPILE_AND_EXECUTE : C.GL_COMPILE) : 0),
  [C.GL_NAME_STACK_DEPTH]: ({ selector }) => selector.names.length,
  [C.GL_SELECTION_BUFFER_SIZE]: ({ selector }) => selector.buffer.size,
  [C.GL_FEEDBACK_BUFFER_SIZE]: ({ feedback }) => feedback.buffer.size,
  [C.GL_FEEDBACK_BUFFER_TYPE]: ({ feedback }) => feedback.type,

  [C.GL_MAX_TEXTURE_SIZE]: ({ limits }) => limits.textureSize,
  [C.GL_MAX_3D_TEXTURE_SIZE]: ({ limits }) => limits.texture3DSize,
  [C.GL_MAX_CUBE_MAP_TEXTURE_SIZE]: ({ limits }) => limits.cubeMapSize,
  [C.GL_MAX_VIEWPORT_DIMS]: ({ limits }) => [limits.viewportSize, limits.viewportSize],
  [C.GL_SUBPIXEL_BITS]: ({ limits }) => limits.subpixelBits,
  [C.GL_SAMPLES]: ({ target }) => target.samples,
  [C.GL_SAMPLE_BUFFERS]: ({ target }) => target.samples > 0,

  [C.GL_DOUBLEBUFFER]: ({ target }) => target.doubleBuffer,
  [C.GL_RGBA_MODE]: ({ target }) => !target.colorIndex,
  [C.GL_INDEX_MODE]: ({ target }) => target.colorIndex,
  [C.GL_RED_BITS]: colorBits,
  [C.GL_GREEN_BITS]: colorBits,
  [C.GL_BLUE_BITS]: colorBits,
  [C.GL_ALPHA_BITS]: ({ target }) => (target.alpha ? 8 : 0),
  [C.GL_INDEX_BITS]: ({ target }) => (target.colorIndex ? INDEX_BITS : 0),
  [C.GL_DEPTH_BITS]: ({ target }) => (target.depth ? 24 : 0),
  [C.GL_STENCIL_BITS]: ({ target }) => (target.stencil ? 8 : 0),
  [C.GL_ACCUM_RED_BITS]: accumBits,
  [C.GL_ACCUM_GREEN_BITS]: accumBits,
  [C.GL_ACCUM_BLUE_BITS]: accumBits,
  [C.GL_ACCUM_ALPHA_BITS]: accumBits,
};
