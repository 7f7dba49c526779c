// The commands that random programs call, by subject. Where Mesa accepts more than OpenGL 1.5, or departs from it, the
// values are left out, and a comment says why.
import fc from 'fast-check';
import { readHeaders } from '../harness/headers.js';
import { between, boxed, command, flag, name, numbers, oneOf, only, out, real } from './arguments.js';
import { several, size, strictly, whole, words, type Argument } from './arguments.js';
import { CAPABILITIES, VALUES } from './names.js';

const { prototypes, constants } = readHeaders('gl.h', 'glext.h');

const times = (count: number, argument: Argument) => Array(count).fill(argument);
const four = several(4, real);
const small = whole(-3, 3);
const positive = between(0, 3, -1);
const face = oneOf('FRONT BACK FRONT_AND_BACK');
const comparison = oneOf('NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS');
const unit = numbers(words('TEXTURE0 TEXTURE1 TEXTURE7'), [0x7fff]);
const bytes = only('bytes');
const toggle = (names: string) => [command('Enable', only(names)), command('Enable Disable IsEnabled', only(names))];
// Mesa also takes the adjacency primitives and patches, which are numbered 10 to 14.
export const primitive = numbers([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], [0x7fff]);

/** Every form of a setter such as glFog, and of its getter. A parameter is [names, value] or, for vectors, [names]. */
function parameters(setter: string, getter: string, first: Argument[], rows: [string, Argument?][]) {
  const forms = (...suffixes: string[]) => suffixes.map((suffix) => setter + suffix).join(' ');
  const setters = rows.flatMap(([names, value]) => {
    const pname = strictly(names);
    if (!value)
      return [
        command(forms('fv'), ...first, pname, four),
        command(forms('iv'), ...first, pname, several(4, /POSITION|PLANE|DIR|ATTEN/.test(names) ? small : anyInt)),
      ];
    const integral = fc.sample(value.good, { seed: 1, numRuns: 4 }).every((item) => !String(item).includes('.'));
    return [
      command(integral ? forms('f', 'i') : forms('f'), ...first, pname, value),
      command(integral ? forms('fv', 'iv') : forms('fv'), ...first, pname, boxed(value)),
    ];
  });
  if (!getter) return setters;
  return [
    ...setters,
    command(`${getter}fv ${getter}iv`, ...first, strictly(rows.map(([names]) => names).join(' ')), out),
  ];
}
const anyInt = numbers([0, 2 ** 31 - 1, 2 ** 30, -(2 ** 29), 123456789]);

/** Every form, in the headers, of the commands whose names match. */
function everyForm(pattern: RegExp, integer?: Argument) {
  const ranges = {
    GLbyte: 2 ** 7,
    GLubyte: 2 ** 8,
    GLshort: 2 ** 15,
    GLushort: 2 ** 16,
    GLint: 2 ** 31,
    GLuint: 2 ** 32,
  };
  const argumentOf = (type: string): Argument => {
    if (type.endsWith('*')) return several(4, argumentOf(type.slice(0, -1)));
    if (type === 'GLenum') return only('TEXTURE0 TEXTURE1 TEXTURE7');
    if (!(type in ranges)) return type === 'GLboolean' ? flag : real;
    return integer ?? whole(type.startsWith('GLu') ? 0 : -ranges[type], ranges[type] - 1);
  };
  const forms = [...prototypes]
    .filter(([name]) => pattern.test(name))
    .map(([name, { parameters }]) => command(name.slice(2), ...parameters.map(argumentOf)).good);
  const good = fc.oneof(...forms);
  return { good, any: good };
}

export const vertex = everyForm(/^glVertex[234][sifd]v?$/, numbers([2, 3, 5]));
export const currentValues = [
  everyForm(/^gl(Secondary)?Color[34]u?[bsifd]v?$/),
  everyForm(/^glNormal3[bsifd]v?$/),
  everyForm(/^gl(Multi)?TexCoord[1-4][sifd]v?$/, whole(1, 3)),
  everyForm(/^gl(FogCoord[fd]|Index(ub|[sifd])|EdgeFlag)v?$/, whole(0, 9)),
];

/** Far from singular, and affine: after a projective matrix, Mesa leaves a stale row in the next one's inverse. */
const matrix = (lastRow: number[]): Argument => ({
  good: several(16, between(-0.2, 0.2)).good.map((values: number[]) =>
    values.map((value, at) => (at % 5 === 0 ? 1 : lastRow.includes(at) ? 0 : value)),
  ),
});
const [low, high] = [between(-3, -1), between(1, 3)];
export const transforms = [
  command('MatrixMode', strictly('MODELVIEW PROJECTION TEXTURE')),
  command('PushMatrix PopMatrix LoadIdentity'),
  command('Translatef Translated', ...times(3, between(-0.5, 0.5))),
  command('Scalef Scaled', ...times(3, numbers([0.7, -0.9, 1.3]))),
  command('Rotatef Rotated', between(-400, 400), real, real, real),
  command('LoadMatrixf LoadMatrixd MultMatrixf MultMatrixd', matrix([3, 7, 11])),
  command('LoadTransposeMatrixf LoadTransposeMatrixd MultTransposeMatrixf MultTransposeMatrixd', matrix([12, 13, 14])),
  command('Ortho', low, high, low, high, numbers([-1.7], [2.3]), numbers([2.3])),
  command('Viewport', small, small, whole(1, 20, -1), whole(1, 20, -1)),
  command('DepthRange', real, real),
  command('ClipPlane', oneOf('CLIP_PLANE0 CLIP_PLANE5'), four),
  command('GetClipPlane', oneOf('CLIP_PLANE0 CLIP_PLANE5'), out),
  ...toggle('CLIP_PLANE0 CLIP_PLANE5 NORMALIZE'),
];

export const lighting = [
  ...toggle('LIGHTING LIGHT0 LIGHT7'),
  command('Enable', only('LIGHTING')),
  command('ShadeModel', oneOf('FLAT SMOOTH')),
  command('ColorMaterial', face, oneOf('AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE')),
  ...parameters(
    'Light',
    'GetLight',
    [oneOf('LIGHT0 LIGHT7')],
    [
      ['AMBIENT DIFFUSE SPECULAR'],
      ['POSITION SPOT_DIRECTION'],
      ['SPOT_EXPONENT', numbers([0, 2, 128], [-1, 129])],
      ['SPOT_CUTOFF', numbers([0, 50, 90, 180], [-1, 91])],
      ['CONSTANT_ATTENUATION LINEAR_ATTENUATION QUADRATIC_ATTENUATION', whole(1, 3, -1)],
    ],
  ),
  ...parameters(
    'LightModel',
    '',
    [],
    [
      ['LIGHT_MODEL_AMBIENT'],
      ['LIGHT_MODEL_LOCAL_VIEWER LIGHT_MODEL_TWO_SIDE', flag],
      ['LIGHT_MODEL_COLOR_CONTROL', oneOf('SINGLE_COLOR SEPARATE_SPECULAR_COLOR')],
    ],
  ),
  ...parameters(
    'Material',
    '',
    [face],
    [['AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE'], ['SHININESS', numbers([0, 3, 128], [-1, 129])]],
  ),
  command('GetMaterialfv GetMaterialiv', oneOf('FRONT BACK'), oneOf('AMBIENT EMISSION SHININESS COLOR_INDEXES'), out),
];

export const rasterPosition = [everyForm(/^gl(RasterPos[234]|WindowPos[23])[sifd]v?$/, numbers([2, 3, 5]))];

const rasterisation = [
  command('PointSize LineWidth', between(0, 9, 0, -1)),
  ...parameters(
    'PointParameter',
    '',
    [],
    [['POINT_SIZE_MIN POINT_SIZE_MAX POINT_FADE_THRESHOLD_SIZE', whole(0, 9, -1)]],
  ),
  // In a list, Mesa keeps only the first value of the integer form.
  command('PointParameterfv', strictly('POINT_DISTANCE_ATTENUATION'), four),
  command('LineStipple', numbers([-1, 0, 3, 300]), whole(0, 0xffff)),
  command('CullFace', face),
  command('FrontFace', oneOf('CW CCW')),
  command('PolygonMode', face, oneOf('POINT LINE FILL')),
  command('PolygonOffset', real, real),
  ...parameters(
    'Fog',
    '',
    [],
    [
      ['FOG_MODE', oneOf('EXP EXP2 LINEAR')],
      ['FOG_COORD_SRC', oneOf('FOG_COORD FRAGMENT_DEPTH')],
      ['FOG_DENSITY', positive],
      ['FOG_START FOG_END FOG_INDEX', small],
      ['FOG_COLOR'],
    ],
  ),
  command(
    'Hint',
    oneOf(
      'FOG_HINT LINE_SMOOTH_HINT POINT_SMOOTH_HINT POLYGON_SMOOTH_HINT PERSPECTIVE_CORRECTION_HINT GENERATE_MIPMAP_HINT TEXTURE_COMPRESSION_HINT',
    ),
    oneOf('FASTEST NICEST DONT_CARE'),
  ),
];

const factors = 'ZERO ONE SRC_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA DST_ALPHA CONSTANT_COLOR ONE_MINUS_CONSTANT_ALPHA';
// Since OpenGL 3.3, GL_SRC_ALPHA_SATURATE may be a destination factor too.
const [source, destination] = [strictly(`${factors} SRC_ALPHA_SATURATE`), oneOf(factors)];
const fragments = [
  command('Scissor', small, small, size, size),
  command('AlphaFunc', comparison, real),
  command('StencilFunc', comparison, whole(0, 255), whole(0, 300)),
  command('StencilOp', ...times(3, oneOf('KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP'))),
  command('StencilMask IndexMask ClearStencil', whole(0, 255)),
  command('DepthFunc', comparison),
  command('DepthMask', flag),
  command('ColorMask', ...times(4, flag)),
  command('BlendFunc', source, destination),
  command('BlendFuncSeparate', source, destination, source, destination),
  command('BlendEquation', oneOf('FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX')),
  // Since OpenGL 3.0 these colours are kept unclamped.
  command('BlendColor ClearColor', ...times(4, between(0, 1))),
  command('ClearAccum', ...times(4, real)),
  command('ClearDepth ClearIndex', real),
  command('LogicOp', oneOf('CLEAR XOR COPY NAND SET')),
  command('SampleCoverage', real, flag),
  command('DrawBuffer', strictly('FRONT FRONT_LEFT LEFT FRONT_AND_BACK NONE RIGHT')),
  command('ReadBuffer', strictly('FRONT FRONT_LEFT LEFT RIGHT')),
  command('Clear', numbers([0, 0x100, 0x4700], [1])),
  command('Accum', oneOf('ACCUM LOAD MULT ADD RETURN'), real),
  command('Flush Finish'),
  command('BeginQuery', strictly('SAMPLES_PASSED'), name),
  command('EndQuery', strictly('SAMPLES_PASSED')),
  command('GetQueryiv', strictly('SAMPLES_PASSED'), strictly('CURRENT_QUERY'), out),
  command('IsQuery', name),
];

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
];

const combiners = 'REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT';
const textureUnits = [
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

const target = oneOf('TEXTURE_2D TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP');
const names = several(2, name);
const textureObjects = [
  command('ActiveTexture', unit),
  command('BindTexture', target, name),
  command('IsTexture', name),
  command('DeleteTextures', whole(0, 2, -1), names),
  command('GenTextures GenBuffers GenQueries', whole(0, 2, -1), only('unread')),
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

const level = whole(0, 1, -1, 40);
const extent = numbers([2, 1, 4], [-1]);
const offset = numbers([0, 0, 1], [-1]);
// Mesa drops a border, and reports the texture's size without it.
const border = numbers([0], [-1, 2]);
const internal = strictly('RGBA8 RGB8 ALPHA8 LUMINANCE8 LUMINANCE8_ALPHA8 INTENSITY8');
const layout = [
  strictly('RGBA RGB BGRA BGR RED BLUE ALPHA LUMINANCE LUMINANCE_ALPHA'),
  strictly('UNSIGNED_BYTE UNSIGNED_SHORT'),
];
const packed = [
  only('RGBA BGRA RGB'),
  only(
    'UNSIGNED_BYTE_3_3_2 UNSIGNED_SHORT_5_6_5_REV UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_1_5_5_5_REV UNSIGNED_INT_8_8_8_8 UNSIGNED_INT_2_10_10_10_REV',
  ),
];
const [line, plane, volume] = ['TEXTURE_1D', 'TEXTURE_2D', 'TEXTURE_3D'].map(strictly);
const image = strictly('TEXTURE_2D TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP_NEGATIVE_Y');
const storage = [
  command('PixelStorei PixelStoref', strictly('UNPACK_ALIGNMENT'), numbers([1, 2, 4, 8], [0, 3])),
  // Mesa corrupts its heap when it packs some narrow textures with an alignment of 8.
  command('PixelStorei PixelStoref', strictly('PACK_ALIGNMENT'), numbers([1, 2, 4], [0, 3])),
  // Mesa unpacks swapped bytes wrongly when rows are skipped.
  command('PixelStorei PixelStoref', only('PACK_SWAP_BYTES PACK_LSB_FIRST UNPACK_LSB_FIRST'), flag),
  command('PixelStorei PixelStoref', only('UNPACK_ROW_LENGTH UNPACK_IMAGE_HEIGHT'), numbers([0, 40], [-1])),
  // Mesa's heap is corrupted in programs that unpack bitmaps with skipped pixels, so unpacking skips none.
  command(
    'PixelStorei PixelStoref',
    only('PACK_SKIP_ROWS PACK_SKIP_PIXELS PACK_SKIP_IMAGES UNPACK_SKIP_ROWS UNPACK_SKIP_IMAGES'),
    whole(0, 2, -1),
  ),
];
const textureImages = [
  ...storage,
  command('BindTexture', target, name),
  command('TexImage1D', line, level, internal, extent, border, ...layout, bytes),
  command('TexImage2D', plane, level, internal, extent, extent, border, ...layout, bytes),
  command(
    'TexImage2D',
    only('TEXTURE_2D PROXY_TEXTURE_2D TEXTURE_CUBE_MAP_NEGATIVE_Y'),
    whole(0, 1),
    only('RGBA8'),
    numbers([4]),
    numbers([4]),
    numbers([0]),
    ...packed,
    bytes,
  ),
  command('TexImage3D', volume, level, internal, extent, extent, extent, border, ...layout, bytes),
  // A missing image is a fault already, so these have no other.
  ...[
    command('TexSubImage1D', line, level, offset, extent, ...layout, bytes),
    command('TexSubImage2D', plane, level, offset, offset, extent, extent, ...layout, bytes),
    command('TexSubImage3D', volume, level, offset, offset, offset, extent, extent, extent, ...layout, bytes),
  ].map(({ good }) => ({ good, any: good })),
  // Mesa loses the texels of other levels when it is given a base level that does not fit them.
  command(
    'GetTexImage',
    image,
    numbers([0], [-1, 40]),
    only('RGBA BGR ALPHA GREEN'),
    only('UNSIGNED_BYTE'),
    only('pixels'),
  ),
  command(
    'GetTexLevelParameteriv GetTexLevelParameterfv',
    image,
    level,
    strictly('TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_DEPTH TEXTURE_BORDER TEXTURE_COMPRESSED'),
    out,
  ),
];

const table = oneOf('PIXEL_MAP_I_TO_I PIXEL_MAP_S_TO_S PIXEL_MAP_I_TO_R PIXEL_MAP_R_TO_R PIXEL_MAP_A_TO_A');
const tableSize = numbers([1, 2, 4], [0, 257]);
const pixels = [
  ...storage,
  ...rasterPosition,
  command(
    'PixelTransferf PixelTransferi',
    oneOf('MAP_COLOR MAP_STENCIL INDEX_SHIFT INDEX_OFFSET RED_SCALE ALPHA_BIAS DEPTH_SCALE DEPTH_BIAS'),
    small,
  ),
  command('PixelZoom', real, real),
  command('PixelMapfv', table, tableSize, several(4, numbers([0, 1, 2]))),
  command('PixelMapuiv PixelMapusv', table, tableSize, several(4, whole(0, 0xffff))),
  // Mesa does not ask for a power of two in GL_PIXEL_MAP_I_TO_I.
  command('PixelMapfv', only('PIXEL_MAP_S_TO_S PIXEL_MAP_I_TO_A PIXEL_MAP_G_TO_G'), numbers([3]), four),
  command('GetPixelMapfv', table, out),
  command('PolygonStipple', bytes),
  command('Bitmap', size, size, real, real, real, real, bytes),
  command('DrawPixels', size, size, ...layout, bytes),
  command('ReadPixels', small, small, size, size, ...layout, only('unread')),
  command('CopyPixels', small, small, size, size, strictly('COLOR DEPTH STENCIL')),
];

// Mesa refuses a negative stride, but takes the rest of that call.
const stride = numbers([0, 16, 32]);
const floats = only('floats');
const buffer = strictly('ARRAY_BUFFER ELEMENT_ARRAY_BUFFER');
const arrays = [
  command('ClientActiveTexture', unit),
  // Mesa's glInterleavedArrays leaves the secondary colour and fog arrays on, against section 2.8.
  command(
    'EnableClientState DisableClientState',
    strictly('VERTEX_ARRAY NORMAL_ARRAY COLOR_ARRAY INDEX_ARRAY TEXTURE_COORD_ARRAY EDGE_FLAG_ARRAY'),
  ),
  command('VertexPointer TexCoordPointer', whole(1, 4, 0, 5), strictly('SHORT INT FLOAT DOUBLE'), stride, numbers([0])),
  command('ColorPointer', whole(3, 4, 2, 5), strictly('BYTE UNSIGNED_SHORT FLOAT'), stride, numbers([0])),
  // Mesa also takes a size of 4.
  command('SecondaryColorPointer', whole(3, 3, 2, 5), strictly('BYTE UNSIGNED_INT DOUBLE'), stride, numbers([0])),
  command(
    'NormalPointer IndexPointer FogCoordPointer',
    only('FLOAT DOUBLE BYTE UNSIGNED_BYTE SHORT'),
    stride,
    numbers([0]),
  ),
  command('EdgeFlagPointer', stride, numbers([0])),
  command(
    'InterleavedArrays',
    oneOf('V2F V3F C4UB_V2F C3F_V3F N3F_V3F C4F_N3F_V3F T2F_V3F T4F_V4F T2F_C4UB_V3F T4F_C4F_N3F_V4F'),
    stride,
    numbers([0]),
  ),
  command('BindBuffer', buffer, name),
  command('IsBuffer', name),
];

const buffers = [
  command('BindBuffer', buffer, name),
  command('BindBuffer', only('ARRAY_BUFFER'), numbers([1000])),
  command('DeleteBuffers', whole(0, 2, -1), names),
  command('IsBuffer', name),
  ...[
    command('BufferData', buffer, numbers([8, 16]), bytes, only('STATIC_DRAW STREAM_READ DYNAMIC_COPY')),
    command('BufferSubData', buffer, whole(0, 9), whole(1, 8), floats),
    command('GetBufferSubData', buffer, whole(0, 9), whole(1, 8), only('pixels')),
    command('UnmapBuffer', buffer),
    command('GetBufferParameteriv', buffer, only('BUFFER_SIZE BUFFER_USAGE BUFFER_ACCESS BUFFER_MAPPED'), out),
  ].map(({ good }) => ({ good, any: good })),
];

const maps = (n: number) =>
  words('VERTEX_3 VERTEX_4 COLOR_4 NORMAL INDEX TEXTURE_COORD_2')
    .map((map) => `MAP${n}_${map}`)
    .join(' ');
const axis = (step: number) => [numbers([0, -1], [2]), numbers([2]), numbers([step], [0]), whole(1, 2, 0, 31)];
const evaluators = [
  ...toggle(`${maps(1)} ${maps(2)} AUTO_NORMAL`),
  command('Map1f Map1d', strictly(maps(1)), ...axis(4), several(128, small)),
  command('Map2f Map2d', strictly(maps(2)), ...axis(4), ...axis(8), several(256, numbers([0, 1, 2]))),
  command('MapGrid1f MapGrid1d', whole(1, 3, 0), real, real),
  command('MapGrid2f MapGrid2d', whole(1, 3, 0), real, real, whole(1, 3, -1), real, real),
  command('GetMapfv GetMapdv GetMapiv', oneOf(`${maps(1)} ${maps(2)}`), oneOf('COEFF ORDER DOMAIN'), out),
];

// Mesa often fails to pop the current values, and pops the lights' enables only with the rest of lighting.
const groups = words(`POINT LINE POLYGON POLYGON_STIPPLE PIXEL_MODE LIGHTING FOG DEPTH_BUFFER ACCUM_BUFFER
  STENCIL_BUFFER VIEWPORT TRANSFORM COLOR_BUFFER HINT EVAL LIST TEXTURE SCISSOR MULTISAMPLE`);
const groupMask = fc
  .subarray([
    ...groups.map((group) => constants[`GL_${group}_BIT`]),
    constants.GL_ENABLE_BIT | constants.GL_LIGHTING_BIT,
  ])
  .map((bits) => bits.reduce((mask, bit) => mask | bit, 0));
export const stacks = [
  command('PushAttrib', { good: groupMask }),
  command('PushClientAttrib', whole(0, 3)),
  command('PopAttrib PopAttrib PopClientAttrib'),
];

export const lists = [
  command('CallList IsList', numbers([1000, 2000])),
  command('ListBase', numbers([0, 1000])),
  command('CallLists', whole(1, 2, -1), strictly('UNSIGNED_SHORT SHORT'), only('names')),
  command('DeleteLists', name, numbers([0, 1, 1001], [-1])),
];

const queries = [
  command('Enable Disable IsEnabled', strictly(CAPABILITIES.join(' '))),
  command('GetBooleanv GetFloatv GetDoublev', strictly(VALUES.join(' ')), out),
  // Mesa scales a matrix to the range of an integer, as if it were a colour.
  command('GetIntegerv', strictly(VALUES.filter((value) => !value.endsWith('_MATRIX')).join(' ')), out),
];

export const nameStack = [command('InitNames PopName'), command('PushName PushName LoadName', whole(0, 9))];

export const SUBJECTS = {
  currentValues,
  transforms,
  lighting,
  rasterPosition,
  rasterisation,
  fragments,
  textureUnits,
  textureObjects,
  textureImages,
  pixels,
  arrays,
  buffers,
  evaluators,
  queries,
};
