// The state table, part one: from the vertex to the rasteriser (OpenGL 1.5, tables 6.5 to 6.14).
import * as C from '../constants/index.js';
import { MAX_CLIP_PLANES, MAX_LIGHTS, MAX_POINT_SIZE, MAX_TEXTURE_UNITS } from '../util/limits.js';
import { range, type Vector } from '../util/numbers.js';
import { type ListSection, NOT_NEGATIVE, row, type Row, type Section } from './rows.js';

const { boolean, capability, choice, float, integer, unclampedColor, unnamed, vector } = row;

export const FACES = [C.GL_FRONT, C.GL_BACK, C.GL_FRONT_AND_BACK];

export const GEOMETRY_SECTIONS = {
  matrix: {
    group: C.GL_TRANSFORM_BIT,
    rows: { mode: choice(C.GL_MATRIX_MODE, C.GL_MODELVIEW, C.GL_PROJECTION, C.GL_TEXTURE) },
  },
  normals: {
    group: C.GL_TRANSFORM_BIT,
    rows: { normalize: capability(C.GL_NORMALIZE), rescale: capability(C.GL_RESCALE_NORMAL) },
  },
  viewport: {
    group: C.GL_VIEWPORT_BIT,
    rows: { box: vector(C.GL_VIEWPORT, [0, 0, 0, 0]), depthRange: row.color(C.GL_DEPTH_RANGE, [0, 1]) },
  },
  shading: { group: C.GL_LIGHTING_BIT, rows: { model: choice(C.GL_SHADE_MODEL, C.GL_SMOOTH, C.GL_FLAT) } },
  lightModel: {
    group: C.GL_LIGHTING_BIT,
    rows: {
      enabled: capability(C.GL_LIGHTING),
      ambient: unclampedColor(C.GL_LIGHT_MODEL_AMBIENT, [0.2, 0.2, 0.2, 1]),
      localViewer: boolean(C.GL_LIGHT_MODEL_LOCAL_VIEWER),
      twoSide: boolean(C.GL_LIGHT_MODEL_TWO_SIDE),
      colorControl: choice(C.GL_LIGHT_MODEL_COLOR_CONTROL, C.GL_SINGLE_COLOR, C.GL_SEPARATE_SPECULAR_COLOR),
    },
  },
  colorMaterial: {
    group: C.GL_LIGHTING_BIT,
    rows: {
      enabled: capability(C.GL_COLOR_MATERIAL),
      face: choice(C.GL_COLOR_MATERIAL_FACE, C.GL_FRONT_AND_BACK, C.GL_FRONT, C.GL_BACK),
      mode: choice(
        C.GL_COLOR_MATERIAL_PARAMETER,
        C.GL_AMBIENT_AND_DIFFUSE,
        C.GL_AMBIENT,
        C.GL_DIFFUSE,
        C.GL_SPECULAR,
        C.GL_EMISSION,
      ),
    },
  },
  point: {
    group: C.GL_POINT_BIT,
    rows: {
      smooth: capability(C.GL_POINT_SMOOTH),
      sprite: capability(C.GL_POINT_SPRITE),
      spriteOrigin: choice(C.GL_POINT_SPRITE_COORD_ORIGIN, C.GL_UPPER_LEFT, C.GL_LOWER_LEFT),
      minSize: float(C.GL_POINT_SIZE_MIN, 0, NOT_NEGATIVE),
      maxSize: float(C.GL_POINT_SIZE_MAX, MAX_POINT_SIZE, NOT_NEGATIVE),
      fadeSize: float(C.GL_POINT_FADE_THRESHOLD_SIZE, 1, NOT_NEGATIVE),
      attenuation: vector(C.GL_POINT_DISTANCE_ATTENUATION, [1, 0, 0]),
      /** A bit for each texture unit whose coordinates a sprite replaces. */
      replacedUnits: unnamed(0),
    },
  },
  line: {
    group: C.GL_LINE_BIT,
    rows: {
      width: float(C.GL_LINE_WIDTH, 1),
      smooth: capability(C.GL_LINE_SMOOTH),
      stipple: capability(C.GL_LINE_STIPPLE),
      pattern: integer(C.GL_LINE_STIPPLE_PATTERN, 0xffff),
      repeat: integer(C.GL_LINE_STIPPLE_REPEAT, 1),
    },
  },
  polygon: {
    group: C.GL_POLYGON_BIT,
    rows: {
      cull: capability(C.GL_CULL_FACE),
      cullFace: choice(C.GL_CULL_FACE_MODE, C.GL_BACK, C.GL_FRONT, C.GL_FRONT_AND_BACK),
      frontFace: choice(C.GL_FRONT_FACE, C.GL_CCW, C.GL_CW),
      /** Front, then back. */
      modes: vector(C.GL_POLYGON_MODE, [C.GL_FILL, C.GL_FILL]),
      smooth: capability(C.GL_POLYGON_SMOOTH),
      stipple: capability(C.GL_POLYGON_STIPPLE),
      offsetPoint: capability(C.GL_POLYGON_OFFSET_POINT),
      offsetLine: capability(C.GL_POLYGON_OFFSET_LINE),
      offsetFill: capability(C.GL_POLYGON_OFFSET_FILL),
      offsetFactor: float(C.GL_POLYGON_OFFSET_FACTOR),
      offsetUnits: float(C.GL_POLYGON_OFFSET_UNITS),
    },
  },
  polygonStipple: {
    group: C.GL_POLYGON_STIPPLE_BIT,
    /** A word for each row from the bottom, with the leftmost pixel in bit 0. */
    rows: { pattern: unnamed<Vector>(range(32).fill(0xffffffff)) },
  },
  raster: {
    group: C.GL_CURRENT_BIT,
    rows: {
      position: vector(C.GL_CURRENT_RASTER_POSITION, [0, 0, 0, 1]),
      valid: boolean(C.GL_CURRENT_RASTER_POSITION_VALID, true),
      distance: float(C.GL_CURRENT_RASTER_DISTANCE),
      color: row.color(C.GL_CURRENT_RASTER_COLOR, [1, 1, 1, 1]),
      secondaryColor: unnamed<Vector>([0, 0, 0]),
      index: float(C.GL_CURRENT_RASTER_INDEX, 1),
      texCoords: unnamed<readonly Vector[]>(range(MAX_TEXTURE_UNITS).map(() => [0, 0, 0, 1])),
    },
  },
  evaluation: {
    group: C.GL_EVAL_BIT,
    rows: {
      autoNormal: capability(C.GL_AUTO_NORMAL),
      grid1Domain: vector(C.GL_MAP1_GRID_DOMAIN, [0, 1]),
      grid1Segments: integer(C.GL_MAP1_GRID_SEGMENTS, 1),
      grid2Domain: vector(C.GL_MAP2_GRID_DOMAIN, [0, 1, 0, 1]),
      grid2Segments: vector(C.GL_MAP2_GRID_SEGMENTS, [1, 1]),
    },
  },
} satisfies Record<string, Section>;

/** The nine maps of one dimension have neighbouring names, from the colour's on. */
function evaluatorMaps(firstName: number): ListSection<{ enabled: Row<boolean> }> {
  return {
    group: C.GL_EVAL_BIT,
    count: 9,
    span: 9,
    rows: { enabled: capability(firstName) },
    parameters: {},
  };
}

export const GEOMETRY_LISTS = {
  lights: {
    group: C.GL_LIGHTING_BIT,
    count: MAX_LIGHTS,
    span: MAX_LIGHTS,
    rows: { enabled: capability(C.GL_LIGHT0) },
    parameters: {
      ambient: unclampedColor(C.GL_AMBIENT, [0, 0, 0, 1]),
      diffuse: unclampedColor(C.GL_DIFFUSE, [0, 0, 0, 1]),
      specular: unclampedColor(C.GL_SPECULAR, [0, 0, 0, 1]),
      position: vector(C.GL_POSITION, [0, 0, 1, 0]),
      spotDirection: vector(C.GL_SPOT_DIRECTION, [0, 0, -1]),
      spotExponent: float(C.GL_SPOT_EXPONENT, 0, [0, 128]),
      spotCutoff: float(C.GL_SPOT_CUTOFF, 180),
      constant: float(C.GL_CONSTANT_ATTENUATION, 1, NOT_NEGATIVE),
      linear: float(C.GL_LINEAR_ATTENUATION, 0, NOT_NEGATIVE),
      quadratic: float(C.GL_QUADRATIC_ATTENUATION, 0, NOT_NEGATIVE),
      // These follow from the position and the cutoff. They are rows because they choose the shader.
      positional: boolean(0),
      spot: boolean(0),
    },
  },
  clipPlanes: {
    group: C.GL_TRANSFORM_BIT,
    count: MAX_CLIP_PLANES,
    span: MAX_CLIP_PLANES,
    rows: { enabled: capability(C.GL_CLIP_PLANE0) },
    parameters: { equation: unnamed<Vector>([0, 0, 0, 0]) },
  },
  maps1: evaluatorMaps(C.GL_MAP1_COLOR_4),
  maps2: evaluatorMaps(C.GL_MAP2_COLOR_4),
} satisfies Record<string, ListSection>;
