// gl1x/glut: GLUT 3.7, the few calls of freeglut's that programs lean on, and glutInitCanvas.
export * from './constants.js';
export type { CanvasOptions } from './state.js';

export * from './init.js';
export { glutIdleFunc, glutLeaveMainLoop, glutMainLoop, glutMainLoopEvent, glutTimerFunc } from './loop.js';
export {
  glutCreateSubWindow,
  glutCreateWindow,
  glutDestroyWindow,
  glutFullScreen,
  glutGetWindow,
  glutHideWindow,
  glutIconifyWindow,
  glutLeaveFullScreen,
  glutPopWindow,
  glutPositionWindow,
  glutPostRedisplay,
  glutPostWindowRedisplay,
  glutPushWindow,
  glutReshapeWindow,
  glutSetIconTitle,
  glutSetWindow,
  glutSetWindowTitle,
  glutShowWindow,
  glutSwapBuffers,
} from './windows.js';
export * from './game-mode.js';
export * from './colormap.js';
export { glutDeviceGet, glutExtensionSupported, glutGet, glutReportErrors } from './queries.js';
export * from './absent.js';

export * from './callbacks.js';
export { glutSetCursor } from './input/cursor.js';
export { glutIgnoreKeyRepeat, glutSetKeyRepeat } from './input/keyboard.js';
export { glutGetModifiers } from './input/modifiers.js';
export { glutWarpPointer } from './input/pointer.js';
export {
  glutAddMenuEntry,
  glutAddSubMenu,
  glutAttachMenu,
  glutChangeToMenuEntry,
  glutChangeToSubMenu,
  glutCreateMenu,
  glutDestroyMenu,
  glutDetachMenu,
  glutGetMenu,
  glutMenuStateFunc,
  glutMenuStatusFunc,
  glutRemoveMenuItem,
  glutSetMenu,
} from './menus.js';

export * from './fonts/bitmap.js';
export * from './fonts/stroke.js';
export * from './shapes/polyhedra.js';
export * from './shapes/round.js';
export * from './shapes/teapot.js';
