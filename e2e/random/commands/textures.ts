// Texture units and objects.
import { command, flag, name, numbers, oneOf, only, out, real, size, strictly, whole } from '../arguments.js';
import { four, small, comparison, unit, toggle, parameters, names } from './forms.js';

export const coordinateGeneration = [
  ...toggle('TEXTURE_GEN_S TEXTURE_GEN_T TEXTURE_GEN_R TEXTURE_GEN_Q'),
  ...parameters(
    'TexGen',
    'GetTexGen',
    [oneOf('S T R Q')],
    [
      ['TEXTURE_GEN_MODE', oneOf('OBJECT_LINEAR EYE_LINEAR SPHERE_MAP NORMAL_MAP REFLECTION_MAP')],
      ['OBJECT_PLANE EYE_PLANE'],
    ],
  ),
  command('TexGend', oneOf('S T R Q'), strictly('TEXTURE_GEN_MODE'), oneOf('OBJECT_LINEAR SPHERE_MAP')),
  command('TexGendv', oneOf('S T R Q'), strictly('OBJECT_PLANE EYE_PLANE'), four),
  command('GetTexGendv', oneOf('S T R Q'), strictly('TEXTURE_GEN_MODE OBJECT_PLANE EYE_PLANE'), out),
];

const combiners = 'REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT';
export const textureUnits = [
  command('ActiveTexture', unit),
  ...coordinateGeneration,
  ...parameters(
    'TexEnv',
    'GetTexEnv',
    [oneOf('TEXTURE_ENV')],
    [
      ['TEXTURE_ENV_MODE', oneOf('MODULATE REPLACE DECAL BLEND ADD COMBINE')],
      ['COMBINE_RGB', oneOf(`${combiners} DOT3_RGB DOT3_RGBA`)],
      ['COMBINE_ALPHA', oneOf(combiners)],
      // Mesa also takes GL_ZERO and GL_ONE, from ATI_texture_env_combine3.
      ['SRC0_RGB SRC2_RGB SRC1_ALPHA', strictly('TEXTURE TEXTURE1 CONSTANT PRIMARY_COLOR PREVIOUS')],
      [
        'OPERAND0_RGB OPERAND2_RGB OPERAND1_ALPHA',
        oneOf('SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA'),
      ],
      ['RGB_SCALE ALPHA_SCALE', numbers([1, 2, 4], [0, 3])],
      ['TEXTURE_ENV_COLOR'],
    ],
  ),
  // A unit's GL_TEXTURE_LOD_BIAS is left out, since Mesa pops it as 0.
  ...parameters('TexEnv', 'GetTexEnv', [only('POINT_SPRITE')], [['COORD_REPLACE', flag]]),
];

export const target = oneOf('TEXTURE_2D TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP');
export const textureObjects = [
  command('ActiveTexture', unit),
  command('BindTexture', target, name),
  command('IsTexture', name),
  command('DeleteTextures', whole(0, 2, -1), names),
  command('GenTextures GenBuffers GenQueries', whole(0, 2, -1), only('unread')),
  command('AreTexturesResident', whole(0, 2, -1), names, only('unread')),
  command('PrioritizeTextures', whole(0, 2, -1), names, four),
  ...parameters(
    'TexParameter',
    'GetTexParameter',
    [target],
    [
      ['TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER', oneOf('NEAREST LINEAR LINEAR_MIPMAP_NEAREST')],
      [
        'TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R',
        oneOf('REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT'),
      ],
      ['TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL', size],
      ['TEXTURE_MIN_LOD TEXTURE_MAX_LOD TEXTURE_LOD_BIAS', small],
      ['TEXTURE_PRIORITY', real],
      // Mesa also takes GL_RED, from OpenGL 3.0.
      ['DEPTH_TEXTURE_MODE', strictly('LUMINANCE INTENSITY ALPHA')],
      ['TEXTURE_COMPARE_MODE', oneOf('NONE COMPARE_R_TO_TEXTURE')],
      ['TEXTURE_COMPARE_FUNC', comparison],
    ],
  ),
  // In a list, Mesa does not scale the integer form.
  command('TexParameterfv', target, only('TEXTURE_BORDER_COLOR'), four),
];
