// Queries, capabilities and the attribute stacks.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constant,
  constants,
  corners,
  each,
  errorOf,
  filter,
  floats,
  integers,
  noise,
  noiseTexture,
  product,
  range,
  words,
} from '../harness/tools.js';

const numbered = (stem: string, count: number) =>
  range(count)
    .map((index) => stem + index)
    .join(' ');
const MAPS = product(
  ['MAP1_', 'MAP2_'],
  words(`COLOR_4 INDEX NORMAL TEXTURE_COORD_1 TEXTURE_COORD_2 TEXTURE_COORD_3
  TEXTURE_COORD_4 VERTEX_3 VERTEX_4`),
)
  .map((parts) => parts.join(''))
  .join(' ');

const CAPABILITIES = `ALPHA_TEST AUTO_NORMAL BLEND COLOR_LOGIC_OP COLOR_MATERIAL COLOR_SUM CULL_FACE DEPTH_TEST DITHER FOG
  INDEX_LOGIC_OP LIGHTING LINE_SMOOTH LINE_STIPPLE MULTISAMPLE NORMALIZE POINT_SMOOTH POINT_SPRITE POLYGON_OFFSET_FILL
  POLYGON_OFFSET_LINE POLYGON_OFFSET_POINT POLYGON_SMOOTH POLYGON_STIPPLE RESCALE_NORMAL SAMPLE_ALPHA_TO_COVERAGE
  SAMPLE_ALPHA_TO_ONE SAMPLE_COVERAGE SCISSOR_TEST STENCIL_TEST TEXTURE_1D TEXTURE_2D TEXTURE_3D TEXTURE_CUBE_MAP
  TEXTURE_GEN_Q TEXTURE_GEN_R TEXTURE_GEN_S TEXTURE_GEN_T ${numbered('LIGHT', 8)} ${numbered('CLIP_PLANE', 6)} ${MAPS}`;
const ARRAYS = `VERTEX_ARRAY NORMAL_ARRAY COLOR_ARRAY INDEX_ARRAY TEXTURE_COORD_ARRAY EDGE_FLAG_ARRAY SECONDARY_COLOR_ARRAY
  FOG_COORDINATE_ARRAY`;

/** Calls that move the state away from its initial values, and the values that each one moves. */
const CHANGES = [
  ['CURRENT_COLOR', () => glColor4f(0.5, 0.25, 0.75, 0)],
  ['CURRENT_INDEX', () => glIndexf(2.75)],
  ['CURRENT_NORMAL', () => glNormal3f(0.5, -0.25, 0)],
  ['CURRENT_TEXTURE_COORDS', () => glTexCoord4f(1.25, 2.75, -3.75, 4)],
  ['CURRENT_FOG_COORDINATE', () => glFogCoordf(3)],
  ['EDGE_FLAG', () => glEdgeFlag(0)],
  ['CURRENT_RASTER_POSITION', () => glWindowPos2f(3.25, 4.75)],
  ['MATRIX_MODE', () => glMatrixMode(GL_TEXTURE)],
  ['VIEWPORT', () => glViewport(1, 2, 3, 4)],
  ['DEPTH_RANGE', () => glDepthRange(0.25, 0.5)],
  ['SHADE_MODEL', () => glShadeModel(GL_FLAT)],
  ['COLOR_MATERIAL_FACE COLOR_MATERIAL_PARAMETER', () => glColorMaterial(GL_BACK, GL_SPECULAR)],
  ['LIGHT_MODEL_AMBIENT', () => glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0.5, -0.5, 0, 0.25])],
  ['FOG_COLOR', () => glFogfv(GL_FOG_COLOR, [0.5, 0.25, 0, 0.75])],
  ['POINT_SIZE', () => glPointSize(2.75)],
  ['POINT_DISTANCE_ATTENUATION', () => glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [2, 3, 4])],
  ['LINE_WIDTH', () => glLineWidth(3.25)],
  ['LINE_STIPPLE_PATTERN LINE_STIPPLE_REPEAT', () => glLineStipple(3, 0xf0f0)],
  ['CULL_FACE_MODE', () => glCullFace(GL_FRONT)],
  ['FRONT_FACE', () => glFrontFace(GL_CW)],
  ['POLYGON_MODE', () => glPolygonMode(GL_BACK, GL_LINE)],
  ['POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS', () => glPolygonOffset(1.25, -2)],
  ['SAMPLE_COVERAGE_VALUE SAMPLE_COVERAGE_INVERT', () => glSampleCoverage(0.25, 1)],
  ['TEXTURE_BINDING_1D', () => glBindTexture(GL_TEXTURE_1D, 1)],
  ['TEXTURE_BINDING_2D', () => glBindTexture(GL_TEXTURE_2D, 2)],
  ['TEXTURE_BINDING_3D', () => glBindTexture(GL_TEXTURE_3D, 3)],
  ['TEXTURE_BINDING_CUBE_MAP', () => glBindTexture(GL_TEXTURE_CUBE_MAP, 4)],
  ['SCISSOR_BOX', () => glScissor(-5, 6, 7, 8)],
  ['ALPHA_TEST_FUNC ALPHA_TEST_REF', () => glAlphaFunc(GL_LESS, 0.25)],
  ['STENCIL_FUNC STENCIL_REF', () => glStencilFunc(GL_LESS, 3, 0x7f)],
  ['STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS', () => glStencilOp(GL_INCR, GL_DECR, GL_INVERT)],
  ['DEPTH_FUNC', () => glDepthFunc(GL_GEQUAL)],
  [
    'BLEND_SRC BLEND_DST BLEND_SRC_RGB BLEND_DST_RGB BLEND_SRC_ALPHA BLEND_DST_ALPHA',
    () => glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE, GL_DST_COLOR, GL_DST_ALPHA),
  ],
  ['BLEND_EQUATION', () => glBlendEquation(GL_MAX)],
  ['BLEND_COLOR', () => glBlendColor(0.25, 0.5, 0.75, 0)],
  ['LOGIC_OP_MODE', () => glLogicOp(GL_XOR)],
  ['COLOR_WRITEMASK', () => glColorMask(1, 0, 0, 1)],
  ['DEPTH_WRITEMASK', () => glDepthMask(0)],
  ['COLOR_CLEAR_VALUE', () => glClearColor(0.25, 0.5, 0, 0.75)],
  ['INDEX_CLEAR_VALUE', () => glClearIndex(5)],
  ['DEPTH_CLEAR_VALUE', () => glClearDepth(0.25)],
  ['STENCIL_CLEAR_VALUE', () => glClearStencil(6)],
  ['ACCUM_CLEAR_VALUE', () => glClearAccum(-0.5, 0.25, 0, 0.5)],
  ['ZOOM_X ZOOM_Y', () => glPixelZoom(2, -3)],
  ['MAP1_GRID_DOMAIN MAP1_GRID_SEGMENTS', () => glMapGrid1f(5, 2, 3)],
  ['MAP2_GRID_DOMAIN MAP2_GRID_SEGMENTS', () => glMapGrid2f(5, 2, 3, 6, 7, 8)],
  ['LIST_BASE', () => glListBase(9)],
  ['VERTEX_ARRAY_SIZE VERTEX_ARRAY_TYPE VERTEX_ARRAY_STRIDE', () => glVertexPointer(2, GL_SHORT, 8, noise(8))],
  ['NORMAL_ARRAY_TYPE NORMAL_ARRAY_STRIDE', () => glNormalPointer(GL_BYTE, 4, noise(8))],
  ['COLOR_ARRAY_SIZE COLOR_ARRAY_TYPE COLOR_ARRAY_STRIDE', () => glColorPointer(3, GL_INT, 16, noise(8))],
  ['INDEX_ARRAY_TYPE INDEX_ARRAY_STRIDE', () => glIndexPointer(GL_SHORT, 6, noise(8))],
  [
    'TEXTURE_COORD_ARRAY_SIZE TEXTURE_COORD_ARRAY_TYPE TEXTURE_COORD_ARRAY_STRIDE',
    () => glTexCoordPointer(1, GL_DOUBLE, 24, noise(8)),
  ],
  ['EDGE_FLAG_ARRAY_STRIDE', () => glEdgeFlagPointer(5, noise(8))],
  ['SECONDARY_COLOR_ARRAY_TYPE SECONDARY_COLOR_ARRAY_STRIDE', () => glSecondaryColorPointer(3, GL_SHORT, 10, noise(8))],
  ['FOG_COORDINATE_ARRAY_TYPE FOG_COORDINATE_ARRAY_STRIDE', () => glFogCoordPointer(GL_DOUBLE, 32, noise(8))],
  ...byName('glFogi', 'FOG_INDEX FOG_DENSITY FOG_START FOG_END', () => 3),
  ...byName('glFogi', 'FOG_MODE', () => GL_LINEAR),
  ...byName('glFogi', 'FOG_COORDINATE_SOURCE', () => GL_FOG_COORDINATE),
  ...byName('glLightModeli', 'LIGHT_MODEL_LOCAL_VIEWER LIGHT_MODEL_TWO_SIDE', () => 5),
  ...byName('glLightModeli', 'LIGHT_MODEL_COLOR_CONTROL', () => GL_SEPARATE_SPECULAR_COLOR),
  ...byName('glPointParameterf', 'POINT_SIZE_MIN POINT_FADE_THRESHOLD_SIZE', () => 2),
  ...byName(
    'glHint',
    `PERSPECTIVE_CORRECTION_HINT POINT_SMOOTH_HINT LINE_SMOOTH_HINT POLYGON_SMOOTH_HINT FOG_HINT
    TEXTURE_COMPRESSION_HINT GENERATE_MIPMAP_HINT`,
    () => GL_NICEST,
  ),
  ...byName(
    'glPixelTransferf',
    `MAP_COLOR MAP_STENCIL INDEX_SHIFT INDEX_OFFSET RED_SCALE RED_BIAS GREEN_SCALE GREEN_BIAS
    BLUE_SCALE BLUE_BIAS ALPHA_SCALE ALPHA_BIAS DEPTH_SCALE DEPTH_BIAS`,
    () => 3,
  ),
  ...['PACK', 'UNPACK'].flatMap((way) =>
    byName(
      'glPixelStorei',
      'SWAP_BYTES LSB_FIRST ROW_LENGTH IMAGE_HEIGHT SKIP_ROWS SKIP_PIXELS SKIP_IMAGES ALIGNMENT'.replace(
        /\w+/g,
        `${way}_$&`,
      ),
      () => 2,
    ),
  ),
];

/** Changes for a command that takes the name of the value to set. */
function byName(command: string, names: string, value) {
  return words(names).map((name) => [name, () => globalThis[command](constant(name), value())]);
}

const VALUES = CHANGES.map(([names]) => names).join(' ');
const changeValues = () => CHANGES.forEach(([, change]) => change());

scene('initial values', () => ({
  ...each(`${VALUES} ${CAPABILITIES} ${ARRAYS}`, floats),
  ...each(
    `ACTIVE_TEXTURE CLIENT_ACTIVE_TEXTURE ATTRIB_STACK_DEPTH CLIENT_ATTRIB_STACK_DEPTH RENDER_MODE LIST_INDEX LIST_MODE
    CURRENT_SECONDARY_COLOR CURRENT_RASTER_DISTANCE CURRENT_RASTER_INDEX SECONDARY_COLOR_ARRAY_SIZE FEEDBACK_BUFFER_SIZE FEEDBACK_BUFFER_TYPE
    SELECTION_BUFFER_SIZE RGBA_MODE INDEX_MODE DOUBLEBUFFER STEREO AUX_BUFFERS RED_BITS ALPHA_BITS DEPTH_BITS STENCIL_BITS
    ELEMENT_ARRAY_BUFFER_BINDING DRAW_BUFFER READ_BUFFER POINT_SPRITE_COORD_ORIGIN`,
    floats,
  ),
  masks: constants('STENCIL_VALUE_MASK STENCIL_WRITEMASK INDEX_WRITEMASK').map((name) => integers(name)[0] & 255),
}));

for (const type of words('Float Double Boolean')) {
  scene(`changed values by glGet${type}v`, () => {
    changeValues();
    return each(VALUES, (name) => ask(`glGet${type}v`, name));
  });
}

scene('changed values by glGetIntegerv, which rounds, but spreads colours, normals and depths over its range', () => {
  changeValues();
  return each(VALUES, (name) => integers(name).map((value) => (Math.abs(value) > 2 ** 20 ? value / 2 ** 31 : value)));
});

scene('write masks', () => {
  glIndexMask(0x35);
  glStencilMask(0x53);
  glStencilFunc(GL_LESS, 0, 0x17);
  return each('INDEX_WRITEMASK STENCIL_WRITEMASK STENCIL_VALUE_MASK', integers);
});

scene('each capability is switched by itself', () => {
  const all = `${CAPABILITIES} ${ARRAYS}`;
  const enabled = () => words(all).filter((name) => glIsEnabled(constant(name)));
  glDisable(GL_DITHER);
  glDisable(GL_MULTISAMPLE);
  return each(all, (capability, name) => {
    const client = words(ARRAYS).includes(name);
    (client ? glEnableClientState : glEnable)(capability);
    const during = [enabled(), ask('glGetBooleanv', capability)];
    (client ? glDisableClientState : glDisable)(capability);
    return during;
  });
});

/** State that glGet cannot reach: how to change it, and how to read it. */
const OTHERS = {
  light: [() => glLightf(GL_LIGHT3, GL_SPOT_EXPONENT, 4), () => ask('glGetLightfv', GL_LIGHT3, GL_SPOT_EXPONENT)],
  material: [() => glMaterialf(GL_BACK, GL_SHININESS, 4), () => ask('glGetMaterialfv', GL_BACK, GL_SHININESS)],
  clipPlane: [() => glClipPlane(GL_CLIP_PLANE2, [1, 2, 3, 4]), () => ask(glGetClipPlane, GL_CLIP_PLANE2)],
  environment: [
    () => glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD),
    () => ask('glGetTexEnviv', GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE),
  ],
  generation: [
    () => glTexGenfv(GL_T, GL_OBJECT_PLANE, [1, 2, 3, 4]),
    () => ask('glGetTexGenfv', GL_T, GL_OBJECT_PLANE),
  ],
  stipple: [() => glPolygonStipple(noise(128)), stipple],
  pixelMap: [() => glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 1, [0.5]), () => ask('glGetPixelMapfv', GL_PIXEL_MAP_R_TO_R)],
  matrix: [() => glTranslatef(1, 0, 0), () => floats(GL_MODELVIEW_MATRIX)],
  drawBuffer: [() => glDrawBuffer(GL_NONE), () => integers(GL_DRAW_BUFFER).map(Math.sign)],
  stencilMask: [() => glStencilMask(3), () => integers(GL_STENCIL_WRITEMASK)[0] & 255],
};

function stipple() {
  const mask = new Uint8Array(128);
  glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
  for (const name of constants('PACK_ROW_LENGTH PACK_SKIP_ROWS PACK_SKIP_PIXELS')) glPixelStorei(name, 0);
  glGetPolygonStipple(mask);
  glPopClientAttrib();
  return mask;
}

/** What Mesa leaves out of a group, against the state tables. specification/state.spec.ts tests these. */
const MESA_FORGETS = {
  FOG: 'FOG_COORDINATE_SOURCE COLOR_SUM',
  ENABLE: `COLOR_SUM ${numbered('LIGHT', 8)}`,
  HINT: 'GENERATE_MIPMAP_HINT',
};

/** The names of the values that come back when everything is changed between a push and a pop. */
function restoredBy(push, pop, ignored = '') {
  const snapshot = () => ({
    ...each(`${VALUES} ${CAPABILITIES} ${ARRAYS}`, floats),
    ...Object.fromEntries(Object.entries(OTHERS).map(([name, [, get]]) => [name, get()])),
  });
  const before = snapshot();
  push();
  for (const [change] of Object.values(OTHERS)) change();
  changeValues();
  for (const name of constants(CAPABILITIES)) (glIsEnabled(name) ? glDisable : glEnable)(name);
  for (const name of constants(ARRAYS)) glEnableClientState(name);
  pop();
  const after = snapshot();
  return Object.fromEntries(
    Object.keys(before)
      .filter((name) => String(before[name]) === String(after[name]) && !words(ignored).includes(name))
      .map((name) => [name, 'restored']),
  );
}

for (const group of words(`CURRENT POINT LINE POLYGON POLYGON_STIPPLE PIXEL_MODE LIGHTING FOG DEPTH_BUFFER ACCUM_BUFFER STENCIL_BUFFER
  VIEWPORT TRANSFORM ENABLE COLOR_BUFFER HINT EVAL LIST TEXTURE SCISSOR MULTISAMPLE`)) {
  scene(`the ${group} attribute group`, () =>
    restoredBy(() => glPushAttrib(constant(`${group}_BIT`)), glPopAttrib, MESA_FORGETS[group]),
  );
}

for (const group of words('CLIENT_PIXEL_STORE CLIENT_VERTEX_ARRAY')) {
  scene(`the ${group} attribute group`, () =>
    restoredBy(() => glPushClientAttrib(constant(`${group}_BIT`)), glPopClientAttrib),
  );
}

scene('the texture group holds every unit, and the parameters of the textures that are bound', () => {
  glActiveTexture(GL_TEXTURE2);
  glBindTexture(GL_TEXTURE_2D, 5);
  noiseTexture(2);
  glActiveTexture(GL_TEXTURE1);
  glPushAttrib(GL_TEXTURE_BIT);
  glActiveTexture(GL_TEXTURE2);
  filter(GL_LINEAR);
  glBindTexture(GL_TEXTURE_2D, 6);
  glDisable(GL_TEXTURE_2D);
  glPopAttrib();
  block(GL_QUADS, corners(-1, -1, 2), (index) => glMultiTexCoord2fv(GL_TEXTURE2, corners(0, 0, 1)[index]));
  return integers(GL_ACTIVE_TEXTURE);
});

scene('popped lights and planes are not transformed again', () => {
  glLightfv(GL_LIGHT0, GL_POSITION, [1, 2, 3, 1]);
  glClipPlane(GL_CLIP_PLANE0, [1, 2, 3, 4]);
  glPushAttrib(GL_ALL_ATTRIB_BITS);
  glScalef(2, 2, 2);
  glPopAttrib();
  return [
    ask('glGetLightfv', GL_LIGHT0, GL_POSITION),
    ask(glGetClipPlane, GL_CLIP_PLANE0),
    ask('glGetTexGenfv', GL_S, GL_EYE_PLANE),
  ];
});

scene('the attribute stacks overflow and underflow without harm', () =>
  [
    ['ATTRIB', glPushAttrib, glPopAttrib],
    ['CLIENT_ATTRIB', glPushClientAttrib, glPopClientAttrib],
  ].map(([stack, push, pop]) => {
    const [limit] = integers(constant(`MAX_${stack}_STACK_DEPTH`));
    const repeat = (call) => errorOf(() => range(limit).forEach(call));
    return [
      repeat(() => push(0)),
      errorOf(() => push(0)),
      limit - integers(constant(`${stack}_STACK_DEPTH`))[0],
      repeat(() => pop()),
      errorOf(pop),
    ];
  }),
);

scene('limits are at least what the specification asks', () => {
  const least = {
    MAX_LIGHTS: 8,
    MAX_CLIP_PLANES: 6,
    MAX_MODELVIEW_STACK_DEPTH: 32,
    MAX_PROJECTION_STACK_DEPTH: 2,
    MAX_TEXTURE_STACK_DEPTH: 2,
    SUBPIXEL_BITS: 4,
    MAX_3D_TEXTURE_SIZE: 16,
    MAX_TEXTURE_SIZE: 64,
    MAX_TEXTURE_LOD_BIAS: 2,
    MAX_CUBE_MAP_TEXTURE_SIZE: 16,
    MAX_PIXEL_MAP_TABLE: 32,
    MAX_NAME_STACK_DEPTH: 64,
    MAX_EVAL_ORDER: 8,
    MAX_VIEWPORT_DIMS: 64,
    MAX_ATTRIB_STACK_DEPTH: 16,
    MAX_CLIENT_ATTRIB_STACK_DEPTH: 16,
    MAX_TEXTURE_UNITS: 8,
    MAX_ELEMENTS_INDICES: 1,
    MAX_ELEMENTS_VERTICES: 1,
    ACCUM_RED_BITS: 8,
    ALIASED_POINT_SIZE_RANGE: 255,
    SMOOTH_POINT_SIZE_RANGE: 255,
    ALIASED_LINE_WIDTH_RANGE: 10,
    SMOOTH_LINE_WIDTH_RANGE: 10,
  };
  return {
    ...each(Object.keys(least).join(' '), (limit, name) => floats(limit).at(-1) >= least[name]),
    version: /^\d\.\d/.test(glGetString(GL_VERSION)),
    strings: constants('VENDOR RENDERER EXTENSIONS').map((name) => typeof glGetString(name)),
  };
});
