// The one table that the bindings are made from: the C signature of every function of GL, GLU and GLUT. Those of GL
// come from Khronos's registry.
//
// `3 int` is three ints, and `gluFoo{,EXT}` is gluFoo and gluFooEXT. Beside C's own types there are:
//   vertices, indices   a pointer, or an offset while an array or element buffer is bound
//   indices*            an array of those, whose length is the next argument
//   mapping             the bytes of a mapped buffer object
//   address*            where a pointer is written
//   opaque              a pointer that is only handed back
//   object, freed       a GLU object, and one that the call deletes
//   string, latin1      text that is UTF-8 if it can be, and text with a byte for each character
//   font, callback      a GLUT font, and a GLUT callback
//   handler             a GLU callback, whose kind is the argument before it
import { GL_SIGNATURES } from './gl-signatures.js';

/** Names by their signature. */
type Rows = Record<string, string>;

/**
 * Calls that C queues, and hands over many at a time. They return nothing, and read no more than the values that they
 * are given. All are in GL/gl.h: a program may use any other name for a function pointer of its own.
 */
const QUEUED = [
  /^gl(Vertex|Normal|Color|TexCoord|MultiTexCoord)\d(u?[bsi]|[fd])v?(ARB)?$/,
  /^gl(Index(ub|[sifd])|EdgeFlag)v?$/,
  /^gl(Rotate|Scale|Translate)[fd]$/,
  /^gl(Begin|End|CallList|PushMatrix|PopMatrix|PointSize|Materialfv)$/,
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

function parseRow(name: string, signature: string): [string, Signature] {
  const [result, list] = signature.split(/[()]/);
  return [name, { result, parameters: parseParameters(list), queued: QUEUED.some((names) => names.test(name)) }];
}

const ROWS = [
  ...Object.entries(GL_SIGNATURES).map(([name, signature]) => parseRow(name, signature)),
  ...[GLU, GLUT]
    .flatMap(Object.entries<string>)
    .flatMap(([signature, names]) => expandNames(names).map((name) => parseRow(name, signature))),
];

/** Every function by its name. The queued ones come first, and the place of each is its code in the queue. */
export const SIGNATURES: ReadonlyMap<string, Signature> = new Map([
  ...ROWS.filter(([, { queued }]) => queued),
  ...ROWS.filter(([, { queued }]) => !queued),
]);
