// The error for each kind of bad call.
import { scene } from '../harness/scene.js';
import { block, corners, each, errorOf, floats, grid, range, words } from '../harness/tools.js';

/** No constant has this value. */
const BAD = 0x7777;
const bytes = () => new Uint8Array(1024);
const four = () => [1, 1, 1, 1];

/** The error for each call, written as a command's name and its arguments. */
const errors = (...calls) =>
  Object.fromEntries(
    calls.map(([name, ...values], index) => {
      const listed = values.map((value) => (typeof value === 'number' ? value : '…'));
      return [`${index} ${name}(${listed.join(', ')})`, errorOf(() => globalThis[name](...values))];
    }),
  );

scene('unknown constants', () =>
  errors(
    ...words(`glEnable glDisable glIsEnabled glEnableClientState glDisableClientState glMatrixMode glShadeModel glCullFace glFrontFace
      glDepthFunc glLogicOp glBlendEquation glDrawBuffer glReadBuffer glRenderMode glActiveTexture glClientActiveTexture glGetString
      glEndQuery glUnmapBuffer glBegin`).map((name) => [name, BAD]),
    ...words(`glAlphaFunc glAccum glFogf glLightModeli glPixelStorei glPixelTransferf glPointParameterf glBindTexture glBindBuffer
      glBeginQuery`).map((name) => [name, BAD, 1]),
    ...words('glGetFloatv glGetIntegerv glGetDoublev glGetBooleanv glClipPlane glGetClipPlane glGetPixelMapfv').map(
      (name) => [name, BAD, four()],
    ),
    ['glHint', GL_FOG_HINT, BAD],
    ['glHint', BAD, GL_NICEST],
    ['glPolygonMode', GL_FRONT, BAD],
    ['glPolygonMode', BAD, GL_FILL],
    ['glBlendFunc', GL_ONE, BAD],
    ['glBlendFuncSeparate', GL_ONE, GL_ONE, BAD, GL_ONE],
    ['glStencilFunc', BAD, 0, 0],
    ['glStencilOp', GL_KEEP, GL_KEEP, BAD],
    ['glColorMaterial', GL_FRONT, GL_SHININESS],
    ['glNewList', 1, BAD],
    ['glCallLists', 1, BAD, bytes()],
    ['glFogi', GL_FOG_MODE, BAD],
    ['glFogf', GL_FOG_COORDINATE_SOURCE, BAD],
    ['glLightModeli', GL_LIGHT_MODEL_COLOR_CONTROL, BAD],
    ['glEvalMesh1', GL_FILL, 0, 1],
    ['glEvalMesh2', BAD, 0, 1, 0, 1],
    ['glFeedbackBuffer', 4, BAD, new Float32Array(4)],
    ['glEnableClientState', GL_FOG],
    ['glCopyPixels', 0, 0, 1, 1, BAD],
  ),
);

scene('bad lights and materials', () =>
  errors(
    ['glMaterialf', GL_FRONT, GL_SHININESS, 128.5],
    ['glMateriali', GL_FRONT, GL_SHININESS, -1],
    ['glMaterialfv', BAD, GL_AMBIENT, four()],
    ['glMaterialfv', GL_FRONT, GL_POSITION, four()],
    ['glGetMaterialfv', GL_FRONT_AND_BACK, GL_AMBIENT, four()],
    ['glGetMaterialiv', GL_FRONT, GL_AMBIENT_AND_DIFFUSE, four()],
    ['glLightfv', GL_LIGHT0 + 8, GL_AMBIENT, four()],
    ['glLightfv', GL_LIGHT0, GL_EMISSION, four()],
    ['glLightf', GL_LIGHT0, GL_SPOT_EXPONENT, 129],
    ['glLightf', GL_LIGHT0, GL_SPOT_CUTOFF, 91],
    ['glLightf', GL_LIGHT0, GL_SPOT_CUTOFF, -1],
    ['glLighti', GL_LIGHT0, GL_LINEAR_ATTENUATION, -1],
    ['glGetLightfv', GL_LIGHT0, BAD, four()],
  ),
);

scene('values out of range', () =>
  errors(
    ['glPointSize', 0],
    ['glPointSize', -1],
    ['glLineWidth', 0],
    ['glViewport', 0, 0, -1, 1],
    ['glScissor', 0, 0, 1, -1],
    ['glClear', 1],
    ['glFrustum', -1, 1, -1, 1, 0, 1],
    ['glFrustum', -1, 1, -1, 1, 1, -1],
    ['glFrustum', 1, 1, -1, 1, 1, 2],
    ['glOrtho', 0, 1, 0, 1, 2, 2],
    ['glFogf', GL_FOG_DENSITY, -1],
    ['glPointParameterf', GL_POINT_SIZE_MIN, -1],
    ['glPixelStorei', GL_PACK_ALIGNMENT, 3],
    ['glPixelStorei', GL_UNPACK_SKIP_ROWS, -1],
    ['glPixelMapfv', GL_PIXEL_MAP_I_TO_R, 3, four()],
    ['glPixelMapfv', GL_PIXEL_MAP_R_TO_R, 0, four()],
    ['glNewList', 0, GL_COMPILE],
    ['glGenLists', -1],
    ['glDeleteLists', 1, -1],
    ['glCallLists', -1, GL_BYTE, bytes()],
    ...words('glGenTextures glDeleteTextures glGenBuffers glDeleteBuffers glGenQueries glDeleteQueries').map((name) => [
      name,
      -1,
      four(),
    ]),
    ['glSelectBuffer', -1, new Uint32Array(1)],
    ['glMapGrid1f', 0, 0, 1],
    ['glMapGrid2f', 1, 0, 1, 0, 0, 1],
    ['glMap1f', GL_MAP1_INDEX, 1, 1, 1, 1, four()],
    ['glMap1f', GL_MAP1_NORMAL, 0, 1, 2, 1, four()],
    ['glMap1f', GL_MAP1_INDEX, 0, 1, 1, 0, four()],
    ['glMap1f', GL_MAP1_INDEX, 0, 1, 1, 5000, range(5000)],
    ['glMap1f', GL_MAP2_INDEX + 99, 0, 1, 1, 1, four()],
    ['glMap2f', GL_MAP2_INDEX, 0, 1, 1, 1, 2, 2, 1, 1, four()],
  ),
);

scene('calls out of turn', () =>
  errors(
    ['glEnd'],
    ['glEndList'],
    ['glNewList', 1, GL_COMPILE],
    ['glNewList', 2, GL_COMPILE],
    ['glEndList'],
    ['glEndQuery', GL_SAMPLES_PASSED],
    ['glBeginQuery', GL_SAMPLES_PASSED, 0],
    ['glGetQueryObjectiv', 9, GL_QUERY_RESULT, four()],
    ['glBeginQuery', GL_SAMPLES_PASSED, 1],
    ['glBeginQuery', GL_SAMPLES_PASSED, 2],
    ['glGetQueryObjectiv', 1, GL_QUERY_RESULT, four()],
    ['glDrawBuffer', GL_RIGHT],
    ['glDrawBuffer', GL_AUX0],
  ),
);

scene('bad arrays and buffers', () =>
  errors(
    ['glVertexPointer', 1, GL_FLOAT, 0, bytes()],
    ['glVertexPointer', 2, GL_UNSIGNED_BYTE, 0, bytes()],
    ['glVertexPointer', 2, GL_FLOAT, -1, bytes()],
    ['glColorPointer', 2, GL_FLOAT, 0, bytes()],
    ['glNormalPointer', GL_UNSIGNED_BYTE, 0, bytes()],
    ['glTexCoordPointer', 5, GL_FLOAT, 0, bytes()],
    ['glIndexPointer', GL_BYTE, 0, bytes()],
    ['glFogCoordPointer', GL_INT, 0, bytes()],
    ['glSecondaryColorPointer', 2, GL_FLOAT, 0, bytes()],
    ['glInterleavedArrays', BAD, 0, bytes()],
    ['glInterleavedArrays', GL_V2F, -1, bytes()],
    ['glDrawArrays', BAD, 0, 1],
    ['glDrawArrays', GL_POINTS, 0, -1],
    ['glDrawElements', GL_POINTS, 1, GL_FLOAT, bytes()],
    ['glDrawElements', GL_POINTS, -1, GL_UNSIGNED_BYTE, bytes()],
    ['glDrawRangeElements', GL_POINTS, 2, 1, 1, GL_UNSIGNED_BYTE, bytes()],
    ['glMultiDrawArrays', GL_POINTS, [0], [-1], 1],
    ['glBufferData', GL_ARRAY_BUFFER, 4, null, GL_STATIC_DRAW],
    ['glMapBuffer', GL_ARRAY_BUFFER, GL_READ_ONLY],
    ['glBindBuffer', GL_ARRAY_BUFFER, 1],
    ['glBufferData', GL_ARRAY_BUFFER, -1, null, GL_STATIC_DRAW],
    ['glBufferData', GL_ARRAY_BUFFER, 8, null, BAD],
    ['glBufferData', GL_ARRAY_BUFFER, 8, null, GL_STATIC_DRAW],
    ['glBufferSubData', GL_ARRAY_BUFFER, 4, 5, bytes()],
    ['glGetBufferSubData', GL_ARRAY_BUFFER, -1, 1, bytes()],
    ['glUnmapBuffer', GL_ARRAY_BUFFER],
    ['glMapBuffer', GL_ARRAY_BUFFER, BAD],
    ['glMapBuffer', GL_ARRAY_BUFFER, GL_READ_WRITE],
    ['glMapBuffer', GL_ARRAY_BUFFER, GL_WRITE_ONLY],
    ['glBufferSubData', GL_ARRAY_BUFFER, 0, 1, bytes()],
  ),
);

scene('bad textures', () => {
  const image = (changes) => [
    'glTexImage2D',
    ...Object.values({
      target: GL_TEXTURE_2D,
      level: 0,
      internal: GL_RGB,
      width: 4,
      height: 4,
      border: 0,
      format: GL_RGB,
      type: GL_UNSIGNED_BYTE,
      pixels: null,
      ...changes,
    }),
  ];
  const part = (level, x, width) => [
    'glTexSubImage2D',
    GL_TEXTURE_2D,
    level,
    x,
    0,
    width,
    1,
    GL_RGB,
    GL_UNSIGNED_BYTE,
    bytes(),
  ];
  return errors(
    ...[
      { target: GL_TEXTURE_1D },
      { target: GL_TEXTURE_CUBE_MAP },
      { level: -1 },
      { level: 40 },
      { internal: 5 },
      { width: -1 },
      { width: 2 ** 20 },
      { border: 2 },
      { format: BAD },
      { type: BAD },
      { type: GL_UNSIGNED_SHORT_4_4_4_4 },
      { format: GL_DEPTH_COMPONENT },
      { internal: GL_DEPTH_COMPONENT },
      { target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, width: 2 },
      {},
    ].map(image),
    part(0, 3, 2),
    part(0, -1, 1),
    part(1, 0, 1),
    part(0, 4, 0),
    ['glCopyTexSubImage2D', GL_TEXTURE_2D, 0, 0, 0, 0, 0, 5, 1],
    ['glCopyTexImage2D', GL_TEXTURE_2D, 0, GL_RGB, 0, 0, -1, 1, 0],
    ['glBindTexture', GL_TEXTURE_1D, 1],
    ['glBindTexture', GL_TEXTURE_2D, 1],
    ['glAreTexturesResident', 1, [77], [0]],
    ['glTexParameteri', GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR],
    ['glTexParameteri', GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, BAD],
    ['glTexParameteri', GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1],
    ['glTexParameterf', GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1],
    ['glTexParameteri', GL_PROXY_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP],
    ['glGetTexLevelParameteriv', GL_TEXTURE_2D, -1, GL_TEXTURE_WIDTH, four()],
    ['glGetTexImage', GL_PROXY_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, bytes()],
    ['glTexEnvi', GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, BAD],
    ['glTexEnvf', GL_TEXTURE_ENV, GL_RGB_SCALE, 3],
    ['glTexEnvi', GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_COLOR],
    ['glTexEnvi', GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB],
    ['glTexGeni', GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP],
    ['glTexGeni', GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP],
    ['glTexGeni', BAD, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR],
  );
});

scene('bad pixel rectangles', () =>
  errors(
    ...[
      [-1, GL_RGB, GL_FLOAT],
      [1, BAD, GL_FLOAT],
      [1, GL_RGB, BAD],
      [1, GL_RGB, GL_BITMAP],
      [1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5],
    ].flatMap(([width, format, type]) => [
      ['glDrawPixels', width, 1, format, type, bytes()],
      ['glReadPixels', 0, 0, width, 1, format, type, bytes()],
    ]),
    ['glCopyPixels', 0, 0, -1, 1, GL_COLOR],
    ['glBitmap', -1, 1, 0, 0, 0, 0, bytes()],
  ),
);

scene('the first error is kept, and a bad call changes nothing', () => {
  glPointSize(3);
  glPointSize(-1);
  glStencilOp(GL_INCR, GL_INCR, BAD);
  glViewport(5, 5, -1, 1);
  glFrustum(0, 0, 0, 0, 0, 0);
  const first = glGetError();
  while (glGetError());
  return { first, ...each('POINT_SIZE STENCIL_FAIL VIEWPORT MODELVIEW_MATRIX', floats) };
});

scene('calls that are refused inside a block leave it whole', () => {
  const calls = [
    ['glBegin', GL_POINTS],
    ['glPointSize', 2],
    ['glLineWidth', 2],
    ['glEnable', GL_FOG],
    ['glIsEnabled', GL_FOG],
    ['glGetError'],
    ['glFlush'],
    ['glFinish'],
    ['glTranslatef', 9, 0, 0],
    ['glRotatef', 9, 0, 0, 1],
    ['glScalef', 2, 2, 2],
    ['glLoadIdentity'],
    ['glPushMatrix'],
    ['glPopMatrix'],
    ['glMatrixMode', GL_TEXTURE],
    ['glMultMatrixf', range(16)],
    ['glRecti', 0, 0, 1, 1],
    ['glRasterPos2i', 0, 0],
    ['glClear', GL_COLOR_BUFFER_BIT],
    ['glGetFloatv', GL_POINT_SIZE, four()],
    ['glLightfv', GL_LIGHT0, GL_AMBIENT, four()],
    ['glGetMaterialfv', GL_FRONT, GL_AMBIENT, four()],
    ['glBindTexture', GL_TEXTURE_2D, 1],
    ['glNewList', 1, GL_COMPILE],
    ['glGenLists', 1],
    ['glDrawArrays', GL_POINTS, 0, 1],
    ['glPushAttrib', 0],
    ['glShadeModel', GL_FLAT],
    ['glEvalMesh1', GL_POINT, 0, 1],
    ['glInitNames'],
    ['glColorMaterial', GL_FRONT, GL_AMBIENT],
    ['glBitmap', 0, 0, 0, 0, 0, 0, null],
  ];
  return Object.fromEntries(
    grid(calls, 8, ([name, ...values]) => [
      name,
      errorOf(() => block(GL_QUADS, corners(1, 1, 6), (index) => index === 2 && globalThis[name](...values))),
    ]),
  );
});
