// The one table that the bindings are made from: the C signature of every function of GL, GLU and GLUT.
//
// `3 int` is three ints, and `glFoo{,ARB}` is glFoo and glFooARB. Beside C's own types there are:
//   vertices, indices   a pointer, or an offset while an array or element buffer is bound
//   indices*            an array of those, whose length is the next argument
//   mapping             the bytes of a mapped buffer object
//   address*            where a pointer is written
//   opaque              a pointer that is only handed back
//   object, freed       a GLU object, and one that the call deletes
//   string, latin1      text that is UTF-8 if it can be, and text with a byte for each character
//   font, callback      a GLUT font, and a GLUT callback
//   handler             a GLU callback, whose kind is the argument before it

/** Names by their signature. */
type Rows = Record<string, string>;

const TYPE_SUFFIXES: Record<string, string> = {
  b: 'byte',
  ub: 'ubyte',
  s: 'short',
  us: 'ushort',
  i: 'int',
  ui: 'uint',
  f: 'float',
  d: 'double',
};
const COORDINATES = 's i f d';
const COLORS = 'b ub s us i ui f d';

/** A command such as glColor, in each of its forms: `glColor3f`, `glColor3fv` and so on. */
function family(name: string, sizes: number[], suffixes: string, extension = '', leading = ''): Rows[] {
  return sizes.flatMap((size) =>
    suffixes.split(' ').map((suffix) => {
      const type = TYPE_SUFFIXES[suffix];
      const stem = `${name}${sizes.length === 1 && size === 1 ? '' : size}${suffix}`;
      return {
        [`void(${leading}${size} ${type})`]: `${stem}${extension}`,
        [`void(${leading}${type}[${size}])`]: `${stem}v${extension}`,
      };
    }),
  );
}

/**
 * Calls that C queues, and hands over many at a time. They return nothing, and read no more than the values that they
 * are given. All are in GL/gl.h: a program may use any other name for a function pointer of its own.
 */
const QUEUED: Rows[] = [
  ...family('glVertex', [2, 3, 4], COORDINATES),
  ...family('glNormal', [3], `b ${COORDINATES}`),
  ...family('glColor', [3, 4], COLORS),
  ...family('glIndex', [1], `ub ${COORDINATES}`),
  ...family('glTexCoord', [1, 2, 3, 4], COORDINATES),
  ...family('glMultiTexCoord', [1, 2, 3, 4], COORDINATES, '{,ARB}', 'uint, '),
  {
    'void()': 'glEnd glPopMatrix glPushMatrix',
    'void(3 double)': 'glScaled glTranslated',
    'void(3 float)': 'glScalef glTranslatef',
    'void(4 double)': 'glRotated',
    'void(4 float)': 'glRotatef',
    'void(float)': 'glPointSize',
    // Four values are the most that it reads. Where it has fewer, gl1x ignores what lies after them.
    'void(2 uint, float[4])': 'glMaterialfv',
    'void(ubyte)': 'glEdgeFlag',
    'void(ubyte[1])': 'glEdgeFlagv',
    'void(uint)': 'glBegin glCallList',
  },
];

const GL: Rows[] = [
  ...family('glSecondaryColor', [3], COLORS, '{,EXT}'),
  ...family('glFogCoord', [1], 'f d', '{,EXT}'),
  ...family('glEvalCoord', [1, 2], 'f d'),
  ...family('glRasterPos', [2, 3, 4], COORDINATES),
  ...family('glWindowPos', [2, 3], COORDINATES, '{,ARB}'),
  {
    'int(uint)': 'glRenderMode',
    'mapping(2 uint)': 'glMapBuffer{,ARB}',
    'string(uint)': 'glGetString',
    'ubyte(int, uint*, ubyte*)': 'glAreTexturesResident{,EXT}',
    'ubyte(uint)': 'glIsBuffer{,ARB} glIsEnabled glIsList glIsQuery{,ARB} glIsTexture{,EXT} glUnmapBuffer{,ARB}',
    'uint()': 'glGetError',
    'uint(int)': 'glGenLists',
    'void()': 'glEndList glFinish glFlush glInitNames glLoadIdentity glPopAttrib glPopClientAttrib glPopName',
    'void(double)': 'glClearDepth',
    'void(2 double)': 'glDepthRange',
    'void(4 double)': 'glRectd',
    'void(6 double)': 'glFrustum glOrtho',
    'void(double*)': 'glLoadMatrixd glLoadTransposeMatrixd{,ARB} glMultMatrixd glMultTransposeMatrixd{,ARB}',
    'void(2 double*)': 'glRectdv',
    'void(float)': 'glClearIndex glLineWidth glPassThrough',
    'void(2 float)': 'glPixelZoom glPolygonOffset{,EXT}',
    'void(4 float)': 'glBlendColor{,EXT} glClearAccum glClearColor glRectf',
    'void(float*)': 'glLoadMatrixf glLoadTransposeMatrixf{,ARB} glMultMatrixf glMultTransposeMatrixf{,ARB}',
    'void(2 float*)': 'glRectfv',
    'void(float, ubyte)': 'glSampleCoverage{,ARB}',
    'void(int)': 'glArrayElement{,EXT} glClearStencil glEvalPoint1',
    'void(2 int)': 'glEvalPoint2',
    'void(4 int)': 'glRecti glScissor glViewport',
    'void(2 int*)': 'glRectiv',
    'void(int, 2 double)': 'glMapGrid1d',
    'void(int, 2 double, int, 2 double)': 'glMapGrid2d',
    'void(int, 2 float)': 'glMapGrid1f',
    'void(int, 2 float, int, 2 float)': 'glMapGrid2f',
    'void(2 int, 4 float, void*)': 'glBitmap',
    'void(4 int, uint)': 'glCopyPixels',
    'void(int, uint*)': `glDeleteBuffers{,ARB} glDeleteQueries{,ARB} glDeleteTextures{,EXT} glGenBuffers{,ARB}
      glGenQueries{,ARB} glGenTextures{,EXT}`,
    'void(int, uint*, float*)': 'glPrioritizeTextures{,EXT}',
    'void(int, uint, 2 int, vertices)': 'glColorPointerEXT glTexCoordPointerEXT glVertexPointerEXT',
    'void(int, uint, int, vertices)': 'glColorPointer glSecondaryColorPointer{,EXT} glTexCoordPointer glVertexPointer',
    'void(4 int, 2 uint, void*)': 'glReadPixels',
    'void(2 int, 2 uint, void*)': 'glDrawPixels',
    'void(int, uint, void*)': 'glFeedbackBuffer glCallLists',
    'void(int, ushort)': 'glLineStipple',
    'void(2 int, vertices)': 'glEdgeFlagPointerEXT',
    'void(int, vertices)': 'glEdgeFlagPointer',
    'void(int, void*)': 'glSelectBuffer',
    'void(4 short)': 'glRects',
    'void(2 short*)': 'glRectsv',
    'void(ubyte)': 'glDepthMask',
    'void(4 ubyte)': 'glColorMask',
    'void(uint)': `glActiveTexture{,ARB} glBlendEquation{,EXT} glClear glClientActiveTexture{,ARB} glCullFace
      glDepthFunc glDisable glDisableClientState glDrawBuffer glEnable glEnableClientState glEndQuery{,ARB}
      glFrontFace glIndexMask glListBase glLoadName glLogicOp glMatrixMode glPushAttrib glPushClientAttrib glPushName
      glReadBuffer glShadeModel glStencilMask`,
    'void(2 uint)': `glBeginQuery{,ARB} glBindBuffer{,ARB} glBindTexture{,EXT} glBlendFunc glColorMaterial glHint
      glNewList glPolygonMode`,
    'void(3 uint)': 'glStencilOp',
    'void(4 uint)': 'glBlendFuncSeparate{,EXT}',
    'void(2 uint, address*)': 'glGetBufferPointerv{,ARB}',
    'void(uint, address*)': 'glGetPointerv{,EXT}',
    'void(2 uint, double)': 'glTexGend',
    'void(uint, double*)': 'glClipPlane glGetClipPlane glGetDoublev',
    'void(2 uint, double*)': 'glGetMapdv glGetTexGendv glTexGendv',
    'void(uint, 2 double, 2 int, double*)': 'glMap1d',
    'void(uint, 2 double, 2 int, 2 double, 2 int, double*)': 'glMap2d',
    'void(uint, float)':
      'glAccum glAlphaFunc glFogf glLightModelf glPixelStoref glPixelTransferf glPointParameterf{,ARB,EXT}',
    'void(2 uint, float)': 'glLightf glMaterialf glTexEnvf glTexGenf glTexParameterf',
    'void(uint, float*)': 'glFogfv glGetFloatv glGetPixelMapfv glLightModelfv glPointParameterfv{,ARB,EXT}',
    'void(2 uint, float*)': `glGetLightfv glGetMapfv glGetMaterialfv glGetTexEnvfv glGetTexGenfv
      glGetTexParameterfv glLightfv glTexEnvfv glTexGenfv glTexParameterfv`,
    'void(uint, 2 float, 2 int, float*)': 'glMap1f',
    'void(uint, 2 float, 2 int, 2 float, 2 int, float*)': 'glMap2f',
    'void(uint, int)': 'glDeleteLists glFogi glLightModeli glPixelStorei glPixelTransferi glPointParameteri',
    'void(uint, 2 int)': 'glDrawArrays{,EXT} glEvalMesh1',
    'void(uint, 4 int)': 'glEvalMesh2',
    'void(uint, 5 int)': 'glCopyTexSubImage1D{,EXT}',
    'void(uint, 7 int)': 'glCopyTexSubImage2D{,EXT}',
    'void(uint, 8 int)': 'glCopyTexSubImage3D{,EXT}',
    'void(2 uint, int)': 'glLighti glMateriali glTexEnvi glTexGeni glTexParameteri',
    'void(uint, int*)': 'glFogiv glGetIntegerv glLightModeliv glPointParameteriv',
    'void(2 uint, int*)': `glGetBufferParameteriv{,ARB} glGetLightiv glGetMapiv glGetMaterialiv
      glGetQueryObjectiv{,ARB} glGetQueryiv{,ARB} glGetTexEnviv glGetTexGeniv glGetTexParameteriv glLightiv
      glMaterialiv glTexEnviv glTexGeniv glTexParameteriv`,
    'void(uint, 2 int*, int)': 'glMultiDrawArrays{,EXT}',
    'void(uint, int*, uint, indices*, int)': 'glMultiDrawElements{,EXT}',
    'void(uint, int, float*)': 'glPixelMapfv',
    'void(uint, int, uint)': 'glStencilFunc',
    'void(uint, int, uint*)': 'glPixelMapuiv',
    'void(uint, int, uint, float*)': 'glGetTexLevelParameterfv',
    'void(uint, int, uint, indices)': 'glDrawElements',
    'void(3 uint, int, uint, indices)': 'glDrawRangeElements{,EXT}',
    'void(uint, int, uint, 4 int)': 'glCopyTexImage1D{,EXT}',
    'void(uint, int, uint, 5 int)': 'glCopyTexImage2D{,EXT}',
    'void(uint, int, uint, int*)': 'glGetTexLevelParameteriv',
    'void(uint, int, uint, 4 int, 2 uint, void*)': 'glTexImage3DEXT',
    'void(uint, 7 int, uint, int, void*)': 'glCompressedTexSubImage3D{,ARB}',
    'void(uint, 5 int, uint, int, void*)': 'glCompressedTexSubImage2D{,ARB}',
    'void(uint, 3 int, uint, int, void*)': 'glCompressedTexSubImage1D{,ARB}',
    'void(uint, int, uint, 5 int, void*)': 'glCompressedTexImage3D{,ARB}',
    'void(uint, int, uint, 4 int, void*)': 'glCompressedTexImage2D{,ARB}',
    'void(uint, int, uint, 3 int, void*)': 'glCompressedTexImage1D{,ARB}',
    'void(uint, 7 int, 2 uint, void*)': 'glTexSubImage3D{,EXT}',
    'void(uint, 6 int, 2 uint, void*)': 'glTexImage3D',
    'void(uint, 5 int, 2 uint, void*)': 'glTexImage2D glTexSubImage2D{,EXT}',
    'void(uint, 4 int, 2 uint, void*)': 'glTexImage1D',
    'void(uint, 3 int, 2 uint, void*)': 'glTexSubImage1D{,EXT}',
    'void(uint, int, 2 uint, void*)': 'glGetTexImage',
    'void(uint, int, ushort*)': 'glPixelMapusv',
    'void(uint, 2 int, vertices)': 'glIndexPointerEXT glNormalPointerEXT',
    'void(uint, int, vertices)': 'glFogCoordPointer{,EXT} glIndexPointer glInterleavedArrays glNormalPointer',
    'void(uint, 2 int, void*)': 'glBufferSubData{,ARB} glGetBufferSubData{,ARB}',
    'void(uint, int, void*)': 'glGetCompressedTexImage{,ARB}',
    'void(uint, int, void*, uint)': 'glBufferData{,ARB}',
    'void(uint, ubyte*)': 'glGetBooleanv',
    'void(uint, uint*)': 'glGetPixelMapuiv',
    'void(2 uint, uint*)': 'glGetQueryObjectuiv{,ARB}',
    'void(uint, ushort*)': 'glGetPixelMapusv',
    'void(void*)': 'glGetPolygonStipple glPolygonStipple',
  },
];

const GLU: Rows = {
  'int(3 double, 2 double*, int*, 3 double*)': 'gluProject gluUnProject',
  'int(4 double, 2 double*, int*, 2 double, 4 double*)': 'gluUnProject4',
  'int(uint, 4 int, 2 uint, 3 int, void*)': 'gluBuild3DMipmapLevels',
  'int(uint, 3 int, 2 uint, 3 int, void*)': 'gluBuild2DMipmapLevels',
  'int(uint, 2 int, 2 uint, 3 int, void*)': 'gluBuild1DMipmapLevels',
  'int(uint, 4 int, 2 uint, void*)': 'gluBuild3DMipmaps',
  'int(uint, 3 int, 2 uint, void*)': 'gluBuild2DMipmaps',
  'int(uint, 2 int, 2 uint, void*)': 'gluBuild1DMipmaps',
  'int(uint, 2 int, uint, void*, 2 int, uint, void*)': 'gluScaleImage',
  'object()': 'gluNewNurbsRenderer gluNewQuadric gluNewTess',
  'string(uint)': 'gluErrorString gluGetString',
  'ubyte(2 string)': 'gluCheckExtension',
  'void(4 double)': 'gluOrtho2D gluPerspective',
  'void(9 double)': 'gluLookAt',
  'void(4 double, int*)': 'gluPickMatrix',
  'void(freed)': 'gluDeleteNurbsRenderer gluDeleteQuadric gluDeleteTess',
  'void(object)': `gluBeginCurve gluBeginSurface gluBeginTrim gluEndCurve gluEndSurface gluEndTrim
    gluBeginPolygon gluEndPolygon gluTessBeginContour gluTessEndContour gluTessEndPolygon`,
  'void(object, 3 double)': 'gluTessNormal',
  'void(object, double*, opaque)': 'gluTessVertex',
  'void(object, 3 double, 2 int)': 'gluCylinder',
  'void(object, 2 double, 2 int)': 'gluDisk',
  'void(object, double, 2 int)': 'gluSphere',
  'void(object, 2 double, 2 int, 2 double)': 'gluPartialDisk',
  'void(object, 2 float*, int*)': 'gluLoadSamplingMatrices',
  'void(object, int, float*, int, float*, 2 int, float*, 2 int, uint)': 'gluNurbsSurface',
  'void(object, int, float*, int, float*, int, uint)': 'gluNurbsCurve',
  'void(object, int, float*, int, uint)': 'gluPwlCurve',
  'void(object, opaque)': 'gluNurbsCallbackData{,EXT} gluTessBeginPolygon',
  'void(object, ubyte)': 'gluQuadricTexture',
  'void(object, uint)': 'gluQuadricDrawStyle gluQuadricNormals gluQuadricOrientation gluNextContour',
  'void(object, uint, double)': 'gluTessProperty',
  'void(object, uint, double*)': 'gluGetTessProperty',
  'void(object, uint, float)': 'gluNurbsProperty',
  'void(object, uint, float*)': 'gluGetNurbsProperty',
  'void(object, uint, handler)': 'gluNurbsCallback gluQuadricCallback gluTessCallback',
};

const GLUT: Rows = {
  'float(font)': 'glutStrokeHeight',
  'float(font, int)': 'glutStrokeWidthf',
  'float(font, latin1)': 'glutStrokeLengthf',
  'float(2 int)': 'glutGetColor',
  'int()': 'glutEnterGameMode glutGetMenu glutGetModifiers glutGetWindow',
  'int(callback)': 'glutCreateMenu',
  'int(font)': 'glutBitmapHeight',
  'int(font, int)': 'glutBitmapWidth glutStrokeWidth',
  'int(font, latin1)': 'glutBitmapLength glutStrokeLength',
  'int(5 int)': 'glutCreateSubWindow',
  'int(string)': 'glutCreateWindow glutExtensionSupported',
  'int(uint)': 'glutDeviceGet glutGameModeGet glutGet glutLayerGet glutVideoResizeGet',
  'void()': `glutEstablishOverlay glutExit glutForceJoystickFunc glutFullScreen glutHideOverlay glutHideWindow
    glutIconifyWindow glutLeaveFullScreen glutLeaveGameMode glutLeaveMainLoop glutMainLoop glutMainLoopEvent
    glutPopWindow glutPostOverlayRedisplay glutPostRedisplay glutPushWindow glutRemoveOverlay glutReportErrors
    glutSetupVideoResizing glutShowOverlay glutShowWindow glutSolidDodecahedron glutSolidIcosahedron
    glutSolidOctahedron glutSolidTetrahedron glutStopVideoResizing glutSwapBuffers glutWireDodecahedron
    glutWireIcosahedron glutWireOctahedron glutWireTetrahedron`,
  'void(callback)': `glutButtonBoxFunc glutDialsFunc glutDisplayFunc glutEntryFunc glutIdleFunc glutKeyboardFunc
    glutKeyboardUpFunc glutMenuStateFunc glutMenuStatusFunc glutMotionFunc glutMouseFunc glutMouseWheelFunc
    glutOverlayDisplayFunc glutPassiveMotionFunc glutReshapeFunc glutSpaceballButtonFunc glutSpaceballMotionFunc
    glutSpaceballRotateFunc glutSpecialFunc glutSpecialUpFunc glutTabletButtonFunc glutTabletMotionFunc
    glutVisibilityFunc glutWindowStatusFunc`,
  'void(callback, int)': 'glutJoystickFunc',
  'void(double)': 'glutSolidCube glutSolidTeapot glutWireCube glutWireTeapot',
  'void(2 double, 2 int)': 'glutSolidCone glutSolidTorus glutWireCone glutWireTorus',
  'void(double, 2 int)': 'glutSolidSphere glutWireSphere',
  'void(font, int)': 'glutBitmapCharacter glutStrokeCharacter',
  'void(font, latin1)': 'glutBitmapString glutStrokeString',
  'void(int)': `glutAttachMenu glutCopyColormap glutDestroyMenu glutDestroyWindow glutDetachMenu
    glutIgnoreKeyRepeat glutPostWindowOverlayRedisplay glutPostWindowRedisplay glutRemoveMenuItem glutSetCursor
    glutSetKeyRepeat glutSetMenu glutSetWindow`,
  'void(2 int)': 'glutInitWindowPosition glutInitWindowSize glutPositionWindow glutReshapeWindow glutWarpPointer',
  'void(4 int)': 'glutVideoPan glutVideoResize',
  'void(int, 3 float)': 'glutSetColor',
  'void(int, string, int)': 'glutChangeToMenuEntry glutChangeToSubMenu',
  'void(2 opaque)': 'glutInit',
  'void(string)': 'glutGameModeString glutInitDisplayString glutSetIconTitle glutSetWindowTitle',
  'void(string, int)': 'glutAddMenuEntry glutAddSubMenu',
  'void(uint)': 'glutInitDisplayMode glutUseLayer',
  'void(uint, callback, int)': 'glutTimerFunc',
};

/** A function's C signature. A parameter such as `float[3]` is a pointer to that many values. */
export interface Signature {
  readonly result: string;
  readonly parameters: readonly string[];
  readonly queued: boolean;
}

function parseParameters(list: string): string[] {
  return (list ? list.split(', ') : []).flatMap((parameter) => {
    const [type, count = 1] = parameter.split(' ').reverse();
    return Array<string>(Number(count)).fill(type);
  });
}

function expandNames(names: string): string[] {
  return names.split(/\s+/).flatMap((name) => {
    const [stem, endings = ''] = name.split(/[{}]/);
    return endings.split(',').map((ending) => stem + ending);
  });
}

function parseRows(tables: Rows[], queued: boolean): [string, Signature][] {
  return tables.flatMap(Object.entries<string>).flatMap(([signature, names]) => {
    const [result, list] = signature.split(/[()]/);
    const parameters = parseParameters(list);
    return expandNames(names).map((name): [string, Signature] => [name, { result, parameters, queued }]);
  });
}

/** Every function by its name. The queued ones come first, and the place of each is its code in the queue. */
export const SIGNATURES: ReadonlyMap<string, Signature> = new Map([
  ...parseRows(QUEUED, true),
  ...parseRows([...GL, GLU, GLUT], false),
]);
