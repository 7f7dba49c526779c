// What random pictures change between their shapes, by subject.
import fc from 'fast-check';
import { between, command, flag, numbers, only, several, strictly, whole, words, type Call } from '../arguments.js';
import { calls, colour, each, mostly, on, toggle, type Subject } from './choices.js';
import { HEIGHT, SCALE, WIDTH } from './shapes.js';
import { bind, environmentMode, TEXTURE_SUBJECTS, textureEdits, textureOn } from './textures.js';

const fraction = between(0, 1);
const dim = several(4, between(0, 0.5));
const face = strictly('FRONT BACK FRONT_AND_BACK FRONT_AND_BACK');
const comparison = strictly('LESS LEQUAL GREATER GEQUAL NOTEQUAL ALWAYS LESS LEQUAL EQUAL NEVER');
const bytes = (count: number) => ({ good: fc.nat(999).map((seed) => ({ noise: [count, seed + 1] })) });

const setColor = calls(command('Color4fv', colour));
export const ALWAYS = [setColor];

const light = strictly('LIGHT0 LIGHT0 LIGHT1 LIGHT5');
const lightPlace = (w: number) => ({
  good: fc.tuple(between(-2, 2).good, between(-1, 1).good, between(0.2, 2).good, fc.constant(w)),
});
const moveLight = (w: number) => calls(command('Lightfv', light, only('POSITION'), lightPlace(w)));
const material = calls(command('Materialfv', face, only('AMBIENT DIFFUSE SPECULAR AMBIENT_AND_DIFFUSE'), colour));
// Mesa gives the material the current colour only when that is next set.
const thenColor = (change) => fc.tuple(change, setColor).map((both) => both.flat() as Call[]);
// Mesa gets a shininess of 0 wrong.
const shininess = calls(command('Materialf', face, only('SHININESS'), numbers([1, 5, 20], [129])));
const lit = [
  on('LIGHTING'),
  on('LIGHT0'),
  on('NORMALIZE'),
  each(command('Materialf', only('FRONT_AND_BACK'), only('SHININESS'), numbers([3]))),
];
const lighting = [
  toggle('LIGHTING LIGHT0 LIGHT1 LIGHT1 LIGHT5 NORMALIZE RESCALE_NORMAL'),
  moveLight(0),
  moveLight(1),
  calls(command('Lightfv', light, only('DIFFUSE SPECULAR'), colour)),
  fc.oneof(
    calls(command('Lightfv', light, only('AMBIENT'), dim)),
    calls(command('Lightf', light, only('LINEAR_ATTENUATION QUADRATIC_ATTENUATION'), between(0, 0.2, -1))),
    calls(command('Lightf', light, only('SPOT_CUTOFF'), numbers([23, 41, 180], [91]))),
    calls(command('Lightf', light, only('SPOT_EXPONENT'), numbers([0, 3], [-1]))),
    calls(command('LightModelfv', only('LIGHT_MODEL_AMBIENT'), dim)),
  ),
  fc.oneof(
    calls(command('LightModeli', only('LIGHT_MODEL_TWO_SIDE LIGHT_MODEL_LOCAL_VIEWER'), flag)),
    calls(command('LightModeli', only('LIGHT_MODEL_COLOR_CONTROL'), strictly('SINGLE_COLOR SEPARATE_SPECULAR_COLOR'))),
  ),
  material,
  fc.oneof(shininess, calls(command('Materialfv', face, only('EMISSION'), dim))),
  calls(command('Normal3f', between(-1, 1), between(-1, 1), between(-0.3, 1))),
];
const colorMaterial = [
  thenColor(toggle('COLOR_MATERIAL')),
  thenColor(calls(command('ColorMaterial', face, strictly('AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE')))),
  material,
  toggle('LIGHTING'),
];

const fog = [
  toggle('FOG'),
  calls(command('Fogi', only('FOG_MODE'), strictly('LINEAR EXP EXP2'))),
  calls(command('Fogi', only('FOG_COORD_SRC'), strictly('FOG_COORD FRAGMENT_DEPTH'))),
  calls(command('Fogfv', only('FOG_COLOR'), colour)),
  calls(command('Fogf', only('FOG_DENSITY'), between(0, 0.5, -1))),
  each(command('Fogf', only('FOG_START'), between(0, 2)), command('Fogf', only('FOG_END'), between(3, 7))),
];
const thinFog = each(
  command('Fogf', only('FOG_DENSITY'), numbers([0.2])),
  command('Fogf', only('FOG_END'), numbers([6])),
);

const PLANES = 'CLIP_PLANE0 CLIP_PLANE3';
/** In a parallel view these lie between pixels. */
const clipPlane = fc
  .tuple(only(PLANES).good, fc.constantFrom([1, 0], [-1, 0], [0, 1], [0, -1]), fc.integer({ min: 0, max: 10 }))
  .map(([name, normal, pixels]): Call[] => [
    ['glClipPlane', name, [...normal, 0, pixels / SCALE]],
    ['glEnable', name],
  ]);

const FACTORS = `ZERO ONE SRC_COLOR ONE_MINUS_SRC_COLOR DST_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA
  DST_ALPHA ONE_MINUS_DST_ALPHA CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA ONE_MINUS_CONSTANT_ALPHA`;
const [source, destination] = [strictly(`${FACTORS} SRC_ALPHA_SATURATE`), strictly(FACTORS)];
const usualBlend = calls(
  command('BlendFunc', only('SRC_ALPHA SRC_ALPHA ONE'), only('ONE_MINUS_SRC_ALPHA ONE_MINUS_SRC_ALPHA ONE')),
);
const blending = [
  toggle('BLEND'),
  usualBlend,
  calls(command('BlendFunc', source, destination)),
  calls(command('BlendFuncSeparate', source, destination, source, destination)),
  calls(command('BlendEquation', strictly('FUNC_ADD FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX'))),
  calls(command('BlendColor', fraction, fraction, fraction, fraction)),
];

const usually = numbers([1, 1, 0]);
const colorMask = calls(command('ColorMask', usually, usually, usually, usually));
const scissor = calls(command('Scissor', whole(-2, 20), whole(-2, 10), whole(20, WIDTH, -1), whole(12, HEIGHT)));
const depth = [toggle('DEPTH_TEST'), calls(command('DepthFunc', comparison)), calls(command('DepthMask', usually))];
const tests = [
  ...depth,
  toggle('ALPHA_TEST SCISSOR_TEST'),
  calls(command('AlphaFunc', strictly('LESS LEQUAL GREATER GEQUAL ALWAYS'), between(0.3, 0.7))),
  scissor,
  colorMask,
  calls(command('DepthRange', numbers([0, 0.25, 1]), numbers([1, 0.75, 0.125]))),
  each(command('ClearDepth', numbers([1, 0.4321])), command('Clear', only('DEPTH_BUFFER_BIT'))),
];

const operation = strictly('KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP');
const stencilOp = calls(command('StencilOp', operation, operation, operation));
const stencil = [
  toggle('STENCIL_TEST DEPTH_TEST'),
  stencilOp,
  calls(command('StencilFunc', comparison, whole(0, 3), numbers([255, 255, 1, 6]))),
  calls(command('StencilMask', numbers([255, 255, 1, 0xf2]))),
  each(command('ClearStencil', whole(0, 3)), command('Clear', only('STENCIL_BUFFER_BIT'))),
];

const pointSize = calls(command('PointSize', numbers([1, 2, 3, 4, 5.2], [0])));
const lineWidth = calls(command('LineWidth', numbers([1, 1, 2, 3], [0])));
const polygonStipple = calls(command('PolygonStipple', bytes(128)));
const rasterisation = [
  toggle('CULL_FACE LINE_STIPPLE POLYGON_STIPPLE'),
  calls(command('CullFace', strictly('FRONT BACK BACK FRONT_AND_BACK'))),
  calls(command('FrontFace', strictly('CW CCW'))),
  calls(command('ShadeModel', strictly('FLAT SMOOTH'))),
  pointSize,
  lineWidth,
  calls(command('LineStipple', whole(1, 3), whole(0, 0xffff))),
  polygonStipple,
];

const points = [
  pointSize,
  toggle('POINT_SPRITE'),
  calls(command('TexEnvi', only('POINT_SPRITE'), only('COORD_REPLACE'), numbers([1, 1, 0]))),
  calls(command('PointParameterf', only('POINT_SIZE_MIN'), whole(1, 3, -1))),
  calls(command('PointParameterf', only('POINT_SIZE_MAX'), whole(3, 5, -1))),
  bind,
];

const framebuffer = [
  each(command('Accum', only('LOAD ACCUM'), between(0.1, 0.3))),
  each(command('Accum', only('MULT'), between(0.3, 0.9))),
  each(command('Accum', only('LOAD'), between(0.5, 1)), command('Accum', only('RETURN'), between(0.7, 1))),
  each(
    command('Scissor', whole(0, 50), whole(0, 24), whole(1, 20), whole(1, 12)),
    command('Enable', only('SCISSOR_TEST')),
    command('Clear', numbers([0x100, 0x4000, 0x4500])),
    command('Disable', only('SCISSOR_TEST')),
  ),
  calls(command('Viewport', whole(-1, 1), whole(-1, 1), numbers([WIDTH], [-1]), numbers([HEIGHT]))),
  calls(command('DrawBuffer', strictly('FRONT FRONT FRONT_AND_BACK NONE'))),
  colorMask,
];

// An offset in units is the implementation's to size.
const offset = calls(command('PolygonOffset', between(-9, 9), numbers([0])));

const rasterPosition = command('WindowPos3f', whole(-3, WIDTH - 4), whole(-3, HEIGHT - 4), between(0.1, 0.9));
const side = whole(1, 8);
const pixels = [
  each(rasterPosition, command('Bitmap', side, side, whole(0, 2), whole(0, 2), whole(0, 5), whole(0, 2), bytes(64))),
  each(
    rasterPosition,
    command(
      'DrawPixels',
      side,
      side,
      only('RGBA RGB BGRA LUMINANCE LUMINANCE_ALPHA'),
      only('UNSIGNED_BYTE'),
      bytes(256),
    ),
  ),
  each(rasterPosition, command('CopyPixels', whole(0, WIDTH - 8), whole(0, HEIGHT - 8), side, side, only('COLOR'))),
  each(
    rasterPosition,
    command('DrawPixels', side, side, only('DEPTH_COMPONENT STENCIL_INDEX'), only('UNSIGNED_BYTE'), bytes(64)),
  ),
  calls(command('PixelZoom', numbers([1, 1, 2, -1]), numbers([1, 1, 2, -1]))),
];

const GROUPS = 'ENABLE COLOR_BUFFER DEPTH_BUFFER TEXTURE POLYGON LINE POINT FOG SCISSOR STENCIL_BUFFER TRANSFORM';
/** The pushes that a picture may put around some of its parts. */
export const push = fc.constantFrom(...words(GROUPS)).map((group): Call[] => [['glPushAttrib', `${group}_BIT`]]);

export const SUBJECTS: Record<string, Subject> = {
  ...TEXTURE_SUBJECTS,
  lighting: { start: lit, changes: lighting, attributes: 'normal material' },
  colorMaterial: { start: [...lit, thenColor(on('COLOR_MATERIAL'))], changes: colorMaterial, attributes: 'normal' },
  fog: { start: [on('FOG'), thinFog], changes: fog, attributes: 'fogCoord' },
  colorSum: {
    start: [on('COLOR_SUM')],
    changes: [toggle('COLOR_SUM'), calls(command('SecondaryColor3fv', dim))],
    attributes: 'secondaryColor',
  },
  clipping: { start: [clipPlane], changes: [clipPlane, toggle(PLANES)] },
  blending: { start: [on('BLEND'), usualBlend], changes: blending },
  tests: { start: [on('DEPTH_TEST')], changes: tests },
  stencil: { start: [on('STENCIL_TEST'), stencilOp], changes: stencil },
  rasterisation: { start: [pointSize, polygonStipple], changes: rasterisation, attributes: 'edgeFlag' },
  pixels: { start: [], changes: pixels },
  points: { start: [textureOn, pointSize], changes: points, attributes: 'texCoord' },
  framebuffer: { start: [], changes: framebuffer },
  offset: {
    start: [on('DEPTH_TEST'), on('POLYGON_OFFSET_FILL'), offset],
    changes: [offset, toggle('POLYGON_OFFSET_FILL')],
  },
};

/** The changes that should cost no batch, or little, and so are the likeliest to reach the wrong shapes. */
export const BATCHING: Subject = {
  start: [textureOn, usualBlend, pointSize, ...lit.slice(1), toggle('LIGHTING'), toggle('DEPTH_TEST')],
  changes: [
    ...Array(8).fill(bind),
    ...Array(4).fill(calls(command('Enable Disable', only('BLEND')))),
    ...Array(2).fill(mostly(moveLight(0), moveLight(1), 1)),
    material,
    fc.oneof(toggle('DEPTH_TEST TEXTURE_2D LIGHTING'), pointSize),
    fc.oneof(
      ...textureEdits,
      ...depth,
      ...rasterisation.slice(1, 6),
      ...blending.slice(1, 3),
      environmentMode,
      colorMask,
    ),
  ],
  attributes: 'texCoord texCoord normal',
};

const fewTextures = calls(command('BindTexture', only('TEXTURE_2D'), whole(1, 2)));
/** Changes back and forth among a few states, so that gl1x joins batches across others and meets routes again. */
export const ALTERNATING: Subject = {
  start: [fewTextures, on('TEXTURE_2D'), usualBlend, pointSize, ...lit.slice(1), toggle('LIGHTING')],
  changes: [
    fewTextures,
    fewTextures,
    calls(command('Enable Disable', only('BLEND BLEND TEXTURE_2D'))),
    calls(command('Lightfv', only('LIGHT0'), only('POSITION'), lightPlace(0))),
    fc.oneof(material, pointSize, calls(command('Lightfv', only('LIGHT0'), only('DIFFUSE'), colour))),
  ],
  attributes: 'texCoord normal',
};

const LOGIC_OPS = `CLEAR AND AND_REVERSE COPY AND_INVERTED NOOP XOR OR NOR EQUIV INVERT OR_REVERSE COPY_INVERTED
  OR_INVERTED NAND SET`;
const logicOp = calls(command('LogicOp', strictly(LOGIC_OPS)));
/** A logic operation magnifies an error in the last bit, so it goes only with colours that are exact. */
export const LOGIC: Subject = {
  start: [on('COLOR_LOGIC_OP'), logicOp],
  changes: [logicOp, toggle('COLOR_LOGIC_OP'), calls(command('Color4ubv', several(4, whole(0, 255))))],
};
export const EXACT = [SUBJECTS.tests, SUBJECTS.stencil, SUBJECTS.rasterisation, SUBJECTS.clipping, SUBJECTS.pixels];

/** What Mesa only approximates, or may do in another way: for comparing gl1x with itself. */
export const SMOOTHING: Subject = {
  start: [on('BLEND'), usualBlend, pointSize],
  changes: [toggle('POINT_SMOOTH LINE_SMOOTH POLYGON_SMOOTH POINT_SPRITE'), pointSize, lineWidth],
};
