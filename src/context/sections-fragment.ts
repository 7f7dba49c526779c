// The state table, part two: from the fragment to the framebuffer, and the hints (OpenGL 1.5, tables 6.9 to 6.27).
import * as C from '../constants/index.js';
import { range, type Vector } from '../util/numbers.js';
import { NOT_NEGATIVE, row, type Row, type Section } from './rows.js';

const { boolean, capability, choice, color, float, fraction, integer, unnamed, vector } = row;

/** GL_NEVER to GL_ALWAYS. */
export const COMPARISONS = range(8).map((i) => C.GL_NEVER + i);

const hint = (name: number): Row<number> => choice(name, C.GL_DONT_CARE, C.GL_FASTEST, C.GL_NICEST);
const stencilOp = (name: number): Row<number> =>
  choice(name, C.GL_KEEP, C.GL_ZERO, C.GL_REPLACE, C.GL_INCR, C.GL_DECR, C.GL_INVERT, C.GL_INCR_WRAP, C.GL_DECR_WRAP);

export const FRAGMENT_SECTIONS = {
  fog: {
    group: C.GL_FOG_BIT,
    rows: {
      enabled: capability(C.GL_FOG),
      mode: choice(C.GL_FOG_MODE, C.GL_EXP, C.GL_EXP2, C.GL_LINEAR),
      color: color(C.GL_FOG_COLOR, [0, 0, 0, 0]),
      index: float(C.GL_FOG_INDEX),
      density: float(C.GL_FOG_DENSITY, 1, NOT_NEGATIVE),
      start: float(C.GL_FOG_START),
      end: float(C.GL_FOG_END, 1),
      source: choice(C.GL_FOG_COORD_SRC, C.GL_FRAGMENT_DEPTH, C.GL_FOG_COORD),
    },
  },
  colorSum: { group: C.GL_FOG_BIT, rows: { enabled: capability(C.GL_COLOR_SUM) } },
  multisample: {
    group: C.GL_MULTISAMPLE_BIT,
    rows: {
      enabled: capability(C.GL_MULTISAMPLE, true),
      alphaToCoverage: capability(C.GL_SAMPLE_ALPHA_TO_COVERAGE),
      alphaToOne: capability(C.GL_SAMPLE_ALPHA_TO_ONE),
      coverage: capability(C.GL_SAMPLE_COVERAGE),
      coverageValue: float(C.GL_SAMPLE_COVERAGE_VALUE, 1),
      coverageInvert: boolean(C.GL_SAMPLE_COVERAGE_INVERT),
    },
  },
  scissor: {
    group: C.GL_SCISSOR_BIT,
    rows: { enabled: capability(C.GL_SCISSOR_TEST), box: vector(C.GL_SCISSOR_BOX, [0, 0, 0, 0]) },
  },
  alphaTest: {
    group: C.GL_COLOR_BUFFER_BIT,
    rows: {
      enabled: capability(C.GL_ALPHA_TEST),
      func: choice(C.GL_ALPHA_TEST_FUNC, C.GL_ALWAYS, ...COMPARISONS),
      ref: fraction(C.GL_ALPHA_TEST_REF, 0),
    },
  },
  stencil: {
    group: C.GL_STENCIL_BUFFER_BIT,
    rows: {
      enabled: capability(C.GL_STENCIL_TEST),
      func: choice(C.GL_STENCIL_FUNC, C.GL_ALWAYS, ...COMPARISONS),
      ref: integer(C.GL_STENCIL_REF),
      valueMask: integer(C.GL_STENCIL_VALUE_MASK, 0xffffffff),
      fail: stencilOp(C.GL_STENCIL_FAIL),
      depthFail: stencilOp(C.GL_STENCIL_PASS_DEPTH_FAIL),
      pass: stencilOp(C.GL_STENCIL_PASS_DEPTH_PASS),
      writeMask: integer(C.GL_STENCIL_WRITEMASK, 0xffffffff),
      clearValue: integer(C.GL_STENCIL_CLEAR_VALUE),
    },
  },
  depth: {
    group: C.GL_DEPTH_BUFFER_BIT,
    rows: {
      enabled: capability(C.GL_DEPTH_TEST),
      func: choice(C.GL_DEPTH_FUNC, C.GL_LESS, ...COMPARISONS),
      writeMask: boolean(C.GL_DEPTH_WRITEMASK, true),
      clearValue: fraction(C.GL_DEPTH_CLEAR_VALUE, 1),
    },
  },
  blend: {
    group: C.GL_COLOR_BUFFER_BIT,
    rows: {
      enabled: capability(C.GL_BLEND),
      sourceRgb: integer(C.GL_BLEND_SRC_RGB, C.GL_ONE),
      sourceAlpha: integer(C.GL_BLEND_SRC_ALPHA, C.GL_ONE),
      destinationRgb: integer(C.GL_BLEND_DST_RGB, C.GL_ZERO),
      destinationAlpha: integer(C.GL_BLEND_DST_ALPHA, C.GL_ZERO),
      equation: choice(
        C.GL_BLEND_EQUATION,
        C.GL_FUNC_ADD,
        C.GL_FUNC_SUBTRACT,
        C.GL_FUNC_REVERSE_SUBTRACT,
        C.GL_MIN,
        C.GL_MAX,
      ),
      color: color(C.GL_BLEND_COLOR, [0, 0, 0, 0]),
    },
  },
  logicOp: {
    group: C.GL_COLOR_BUFFER_BIT,
    rows: {
      color: capability(C.GL_COLOR_LOGIC_OP),
      index: capability(C.GL_INDEX_LOGIC_OP),
      mode: choice(C.GL_LOGIC_OP_MODE, C.GL_COPY, ...range(16).map((i) => C.GL_CLEAR + i)),
    },
  },
  colorBuffer: {
    group: C.GL_COLOR_BUFFER_BIT,
    rows: {
      drawBuffer: integer(C.GL_DRAW_BUFFER, C.GL_FRONT),
      writeMask: vector(C.GL_COLOR_WRITEMASK, [1, 1, 1, 1]),
      indexMask: integer(C.GL_INDEX_WRITEMASK, 0xffffffff),
      // With 8 bits a channel, leaving colours as they are is a dither that the specification allows.
      dither: capability(C.GL_DITHER, true),
      clearColor: color(C.GL_COLOR_CLEAR_VALUE, [0, 0, 0, 0]),
      clearIndex: float(C.GL_INDEX_CLEAR_VALUE),
    },
  },
  accum: {
    group: C.GL_ACCUM_BUFFER_BIT,
    rows: { clearValue: row.unclampedColor(C.GL_ACCUM_CLEAR_VALUE, [0, 0, 0, 0]) },
  },
  pixelMode: {
    group: C.GL_PIXEL_MODE_BIT,
    rows: {
      readBuffer: integer(C.GL_READ_BUFFER, C.GL_FRONT),
      zoomX: float(C.GL_ZOOM_X, 1),
      zoomY: float(C.GL_ZOOM_Y, 1),
    },
  },
  transfer: {
    group: C.GL_PIXEL_MODE_BIT,
    rows: {
      mapColor: boolean(C.GL_MAP_COLOR),
      mapStencil: boolean(C.GL_MAP_STENCIL),
      indexShift: integer(C.GL_INDEX_SHIFT),
      indexOffset: integer(C.GL_INDEX_OFFSET),
      redScale: float(C.GL_RED_SCALE, 1),
      greenScale: float(C.GL_GREEN_SCALE, 1),
      blueScale: float(C.GL_BLUE_SCALE, 1),
      alphaScale: float(C.GL_ALPHA_SCALE, 1),
      depthScale: float(C.GL_DEPTH_SCALE, 1),
      redBias: float(C.GL_RED_BIAS),
      greenBias: float(C.GL_GREEN_BIAS),
      blueBias: float(C.GL_BLUE_BIAS),
      alphaBias: float(C.GL_ALPHA_BIAS),
      depthBias: float(C.GL_DEPTH_BIAS),
    },
  },
  /** The ten tables, from GL_PIXEL_MAP_I_TO_I on. No attribute group saves them. */
  pixelMaps: { group: 0, rows: { tables: unnamed<readonly Vector[]>(range(10).map(() => [0])) } },
  hints: {
    group: C.GL_HINT_BIT,
    rows: {
      perspective: hint(C.GL_PERSPECTIVE_CORRECTION_HINT),
      point: hint(C.GL_POINT_SMOOTH_HINT),
      line: hint(C.GL_LINE_SMOOTH_HINT),
      polygon: hint(C.GL_POLYGON_SMOOTH_HINT),
      fog: hint(C.GL_FOG_HINT),
      mipmap: hint(C.GL_GENERATE_MIPMAP_HINT),
      compression: hint(C.GL_TEXTURE_COMPRESSION_HINT),
    },
  },
  list: { group: C.GL_LIST_BIT, rows: { base: integer(C.GL_LIST_BASE) } },
  rendering: {
    group: 0,
    rows: {
      mode: choice(C.GL_RENDER_MODE, C.GL_RENDER, C.GL_SELECT, C.GL_FEEDBACK),
      /** The name of the occlusion query that is counting, or 0. */
      query: unnamed(0),
    },
  },
} satisfies Record<string, Section>;
