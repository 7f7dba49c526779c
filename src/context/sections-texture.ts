// The state table, part three: texture units and texture objects (OpenGL 1.5, tables 6.15 to 6.18).
import * as C from '../constants/index.js';
import { MAX_TEXTURE_UNITS } from '../util/limits.js';
import { range } from '../util/numbers.js';
import { type ListSection, NOT_NEGATIVE, row, type Row, type Rows, type Section, type ValuesOf } from './rows.js';
import { COMPARISONS } from './sections-fragment.js';

const { boolean, capability, choice, color, float, integer, vector } = row;

const UNIT_NAMES = range(MAX_TEXTURE_UNITS).map((unit) => C.GL_TEXTURE0 + unit);
const COMBINERS = [C.GL_MODULATE, C.GL_REPLACE, C.GL_ADD, C.GL_ADD_SIGNED, C.GL_INTERPOLATE, C.GL_SUBTRACT];

const source = (name: number, initial: number): Row<number> =>
  choice(name, initial, C.GL_TEXTURE, C.GL_CONSTANT, C.GL_PRIMARY_COLOR, C.GL_PREVIOUS, ...UNIT_NAMES);
const rgbOperand = (name: number, initial: number): Row<number> =>
  choice(name, initial, C.GL_SRC_COLOR, C.GL_ONE_MINUS_SRC_COLOR, C.GL_SRC_ALPHA, C.GL_ONE_MINUS_SRC_ALPHA);
const alphaOperand = (name: number): Row<number> => choice(name, C.GL_SRC_ALPHA, C.GL_ONE_MINUS_SRC_ALPHA);
const scale = (name: number): Row<number> => ({ ...float(name, 1), allowed: [1, 2, 4] });
const wrap = (name: number): Row<number> =>
  choice(name, C.GL_REPEAT, C.GL_CLAMP, C.GL_CLAMP_TO_EDGE, C.GL_CLAMP_TO_BORDER, C.GL_MIRRORED_REPEAT);

export const TEXTURE_SECTIONS = {
  activeTexture: { group: C.GL_TEXTURE_BIT, rows: { unit: choice(C.GL_ACTIVE_TEXTURE, ...UNIT_NAMES) } },
  clientActiveTexture: {
    group: C.GL_CLIENT_VERTEX_ARRAY_BIT,
    client: true,
    rows: { unit: choice(C.GL_CLIENT_ACTIVE_TEXTURE, ...UNIT_NAMES) },
  },
} satisfies Record<string, Section>;

const PER_UNIT = { group: C.GL_TEXTURE_BIT, count: MAX_TEXTURE_UNITS, span: 1, perUnit: true } as const;

export const TEXTURE_LISTS = {
  units: {
    ...PER_UNIT,
    rows: {
      enabled1D: capability(C.GL_TEXTURE_1D),
      enabled2D: capability(C.GL_TEXTURE_2D),
      enabled3D: capability(C.GL_TEXTURE_3D),
      enabledCube: capability(C.GL_TEXTURE_CUBE_MAP),
      bound1D: integer(C.GL_TEXTURE_BINDING_1D),
      bound2D: integer(C.GL_TEXTURE_BINDING_2D),
      bound3D: integer(C.GL_TEXTURE_BINDING_3D),
      boundCube: integer(C.GL_TEXTURE_BINDING_CUBE_MAP),
    },
    parameters: { lodBias: float(C.GL_TEXTURE_LOD_BIAS) },
  },
  environments: {
    ...PER_UNIT,
    rows: {},
    parameters: {
      mode: choice(C.GL_TEXTURE_ENV_MODE, C.GL_MODULATE, C.GL_REPLACE, C.GL_DECAL, C.GL_BLEND, C.GL_ADD, C.GL_COMBINE),
      color: color(C.GL_TEXTURE_ENV_COLOR, [0, 0, 0, 0]),
      combineRgb: choice(C.GL_COMBINE_RGB, ...COMBINERS, C.GL_DOT3_RGB, C.GL_DOT3_RGBA),
      combineAlpha: choice(C.GL_COMBINE_ALPHA, ...COMBINERS),
      source0Rgb: source(C.GL_SRC0_RGB, C.GL_TEXTURE),
      source1Rgb: source(C.GL_SRC1_RGB, C.GL_PREVIOUS),
      source2Rgb: source(C.GL_SRC2_RGB, C.GL_CONSTANT),
      source0Alpha: source(C.GL_SRC0_ALPHA, C.GL_TEXTURE),
      source1Alpha: source(C.GL_SRC1_ALPHA, C.GL_PREVIOUS),
      source2Alpha: source(C.GL_SRC2_ALPHA, C.GL_CONSTANT),
      operand0Rgb: rgbOperand(C.GL_OPERAND0_RGB, C.GL_SRC_COLOR),
      operand1Rgb: rgbOperand(C.GL_OPERAND1_RGB, C.GL_SRC_COLOR),
      operand2Rgb: rgbOperand(C.GL_OPERAND2_RGB, C.GL_SRC_ALPHA),
      operand0Alpha: alphaOperand(C.GL_OPERAND0_ALPHA),
      operand1Alpha: alphaOperand(C.GL_OPERAND1_ALPHA),
      operand2Alpha: alphaOperand(C.GL_OPERAND2_ALPHA),
      scaleRgb: scale(C.GL_RGB_SCALE),
      scaleAlpha: scale(C.GL_ALPHA_SCALE),
    },
  },
  /** Four to a unit: s, t, r and q. */
  texGens: {
    ...PER_UNIT,
    count: MAX_TEXTURE_UNITS * 4,
    span: 4,
    rows: { enabled: capability(C.GL_TEXTURE_GEN_S) },
    parameters: {
      mode: choice(
        C.GL_TEXTURE_GEN_MODE,
        C.GL_EYE_LINEAR,
        C.GL_OBJECT_LINEAR,
        C.GL_SPHERE_MAP,
        C.GL_REFLECTION_MAP,
        C.GL_NORMAL_MAP,
      ),
      objectPlane: vector(C.GL_OBJECT_PLANE, [0, 0, 0, 0]),
      eyePlane: vector(C.GL_EYE_PLANE, [0, 0, 0, 0]),
    },
  },
} satisfies Record<string, ListSection>;

/** What each texture object keeps. */
export const TEXTURE_PARAMETERS = {
  minFilter: choice(
    C.GL_TEXTURE_MIN_FILTER,
    C.GL_NEAREST_MIPMAP_LINEAR,
    C.GL_NEAREST,
    C.GL_LINEAR,
    C.GL_NEAREST_MIPMAP_NEAREST,
    C.GL_LINEAR_MIPMAP_NEAREST,
    C.GL_LINEAR_MIPMAP_LINEAR,
  ),
  magFilter: choice(C.GL_TEXTURE_MAG_FILTER, C.GL_LINEAR, C.GL_NEAREST),
  wrapS: wrap(C.GL_TEXTURE_WRAP_S),
  wrapT: wrap(C.GL_TEXTURE_WRAP_T),
  wrapR: wrap(C.GL_TEXTURE_WRAP_R),
  borderColor: color(C.GL_TEXTURE_BORDER_COLOR, [0, 0, 0, 0]),
  priority: row.fraction(C.GL_TEXTURE_PRIORITY, 1),
  minLod: float(C.GL_TEXTURE_MIN_LOD, -1000),
  maxLod: float(C.GL_TEXTURE_MAX_LOD, 1000),
  baseLevel: integer(C.GL_TEXTURE_BASE_LEVEL, 0, NOT_NEGATIVE),
  maxLevel: integer(C.GL_TEXTURE_MAX_LEVEL, 1000, NOT_NEGATIVE),
  lodBias: float(C.GL_TEXTURE_LOD_BIAS),
  depthMode: choice(C.GL_DEPTH_TEXTURE_MODE, C.GL_LUMINANCE, C.GL_INTENSITY, C.GL_ALPHA),
  compareMode: choice(C.GL_TEXTURE_COMPARE_MODE, C.GL_NONE, C.GL_COMPARE_R_TO_TEXTURE),
  compareFunc: choice(C.GL_TEXTURE_COMPARE_FUNC, C.GL_LEQUAL, ...COMPARISONS),
  generateMipmap: boolean(C.GL_GENERATE_MIPMAP),
} satisfies Rows;

export type TextureParameters = ValuesOf<typeof TEXTURE_PARAMETERS>;
