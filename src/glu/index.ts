// GLU 1.3, on the core's current context.
export * from './constants.js';
export * from './strings.js';
export {
  gluLookAt,
  gluOrtho2D,
  gluPerspective,
  gluPickMatrix,
  gluProject,
  gluUnProject,
  gluUnProject4,
} from './viewing.js';

export {
  gluDeleteQuadric,
  gluNewQuadric,
  gluQuadricCallback,
  gluQuadricDrawStyle,
  gluQuadricNormals,
  gluQuadricOrientation,
  gluQuadricTexture,
  type GLUquadric,
  type GLUquadric as GLUquadricObj,
} from './quadrics/quadric.js';
export * from './quadrics/cylinder.js';
export * from './quadrics/disk.js';
export * from './quadrics/sphere.js';

export * from './images/mipmaps.js';
export { gluScaleImage } from './images/scale.js';

export * from './tess/tessellator.js';
export type { GLUtesselator as GLUtesselatorObj, GLUtesselator as GLUtriangulatorObj } from './tess/tessellator.js';

export * from './nurbs/commands.js';
export {
  gluDeleteNurbsRenderer,
  gluGetNurbsProperty,
  gluLoadSamplingMatrices,
  gluNewNurbsRenderer,
  gluNurbsCallback,
  gluNurbsCallbackData,
  gluNurbsCallbackDataEXT,
  gluNurbsProperty,
  type GLUnurbs,
  type GLUnurbs as GLUnurbsObj,
  type NurbsCallbacks,
} from './nurbs/renderer.js';
