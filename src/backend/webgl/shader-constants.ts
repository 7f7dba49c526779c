// The numbers that the shaders share with TypeScript. Each becomes a #define.
import {
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_EXP2,
  GL_LINEAR,
  GL_MIRRORED_REPEAT,
  GL_REPEAT,
} from '../../constants/index.js';
import {
  MATERIAL_AMBIENT,
  MATERIAL_DIFFUSE,
  MATERIAL_EMISSION,
  MATERIAL_SHININESS,
  MATERIAL_SPECULAR,
  MATERIAL_VECTORS,
} from '../../context/materials.js';
import {
  COLOR,
  COLOR_INDEX,
  FOG_COORD,
  NORMAL,
  POINT_SIZE,
  POSITION,
  SECONDARY_COLOR,
  SLOT_LOCATION,
  TEX_COORD,
} from '../../util/attributes.js';
import { MAX_CLIP_PLANES, MAX_POINT_SIZE, SMOOTH_SIZE_STEP } from '../../util/limits.js';
import { SHAPE_KINDS } from '../draw-state.js';
import {
  LIGHT_AIM,
  LIGHT_AMBIENT,
  LIGHT_DIFFUSE,
  LIGHT_FLOATS,
  LIGHT_HALFWAY,
  LIGHT_PLACE,
  LIGHT_SPECULAR,
  LIGHTING_LIMIT,
} from '../light-constants.js';
import { CORNERS_LOCATION, FAR_LOCATIONS } from '../line-expansion.js';
import { CONSTANTS_WIDTH, LIGHTS_LINK, MATERIALS_LINK, MATRIX_LINK, SlotFlag, TEXTURE_MATRICES_LINK } from '../slot.js';

type Defines = Record<string, string | number>;

function mapped(
  numbers: Record<string, number>,
  define: (name: string, value: number) => [string, string | number],
): Defines {
  return Object.fromEntries(Object.entries(numbers).map(([name, value]) => define(name, value)));
}

export const SHADER_CONSTANTS: Readonly<Defines> = {
  ...mapped({ POSITION, NORMAL, COLOR, POINT_SIZE, SECONDARY_COLOR, FOG_COORD, COLOR_INDEX }, (name, location) => [
    `${name}_LOCATION`,
    location,
  ]),
  SLOT_LOCATION,
  ...mapped({ POSITION, NORMAL, COLOR, TEX_COORD }, (name, attribute) => [
    `FAR_${name}_LOCATION`,
    FAR_LOCATIONS[attribute],
  ]),
  ...Object.fromEntries([0, 1, 2, 3].map((k) => [`CORNER_${k}_LOCATION`, CORNERS_LOCATION + k])),

  CONSTANTS_WIDTH,
  CONSTANTS_WIDTH_BITS: Math.log2(CONSTANTS_WIDTH),
  MATRIX_LINK,
  MATERIALS_LINK,
  LIGHTS_LINK,
  TEXTURE_MATRICES_LINK,
  ...SlotFlag,

  MATERIAL_AMBIENT,
  MATERIAL_DIFFUSE,
  MATERIAL_SPECULAR,
  MATERIAL_EMISSION,
  MATERIAL_SHININESS,
  MATERIAL_VECTORS,
  // A light's places are counted in floats, and the shaders read vectors.
  ...mapped(
    {
      LIGHT_AMBIENT,
      LIGHT_DIFFUSE,
      LIGHT_SPECULAR,
      LIGHT_PLACE,
      LIGHT_AIM,
      LIGHT_HALFWAY,
      LIGHT_VECTORS: LIGHT_FLOATS,
    },
    (name, floats) => [name, floats / 4],
  ),
  LIGHTING_LIMIT: LIGHTING_LIMIT.toExponential(),

  ...mapped(SHAPE_KINDS, (name, kind) => [`${name.replace(/[A-Z]/g, '_$&').toUpperCase()}_SHAPE`, kind.toFixed(1)]),
  MAX_CLIP_PLANES,
  MAX_POINT_SIZE: MAX_POINT_SIZE.toFixed(1),
  SMOOTH_SIZE_STEP,

  REPEAT: GL_REPEAT,
  CLAMP: GL_CLAMP,
  CLAMP_TO_BORDER: GL_CLAMP_TO_BORDER,
  MIRRORED_REPEAT: GL_MIRRORED_REPEAT,
  LINEAR: GL_LINEAR,
  EXP2: GL_EXP2,
};
