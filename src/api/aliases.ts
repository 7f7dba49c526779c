// The ARB and EXT names of commands that became part of OpenGL unchanged.

export {
  glDrawRangeElements as glDrawRangeElementsEXT,
  glMultiDrawArrays as glMultiDrawArraysEXT,
  glMultiDrawElements as glMultiDrawElementsEXT,
  glArrayElement as glArrayElementEXT,
  glDrawArrays as glDrawArraysEXT,
} from './array-draws.js';
export {
  glClientActiveTexture as glClientActiveTextureARB,
  glFogCoordPointer as glFogCoordPointerEXT,
  glSecondaryColorPointer as glSecondaryColorPointerEXT,
} from './array-pointers.js';
export {
  glBlendColor as glBlendColorEXT,
  glBlendFuncSeparate as glBlendFuncSeparateEXT,
  glBlendEquation as glBlendEquationEXT,
} from './blending.js';
export {
  glBindBuffer as glBindBufferARB,
  glDeleteBuffers as glDeleteBuffersARB,
  glGenBuffers as glGenBuffersARB,
  glIsBuffer as glIsBufferARB,
  glBufferData as glBufferDataARB,
  glBufferSubData as glBufferSubDataARB,
  glGetBufferSubData as glGetBufferSubDataARB,
  glMapBuffer as glMapBufferARB,
  glUnmapBuffer as glUnmapBufferARB,
  glGetBufferParameteriv as glGetBufferParameterivARB,
  glGetBufferPointerv as glGetBufferPointervARB,
} from './buffer-objects.js';
export {
  glSecondaryColor3b as glSecondaryColor3bEXT,
  glSecondaryColor3bv as glSecondaryColor3bvEXT,
  glSecondaryColor3d as glSecondaryColor3dEXT,
  glSecondaryColor3dv as glSecondaryColor3dvEXT,
  glSecondaryColor3f as glSecondaryColor3fEXT,
  glSecondaryColor3fv as glSecondaryColor3fvEXT,
  glSecondaryColor3i as glSecondaryColor3iEXT,
  glSecondaryColor3iv as glSecondaryColor3ivEXT,
  glSecondaryColor3s as glSecondaryColor3sEXT,
  glSecondaryColor3sv as glSecondaryColor3svEXT,
  glSecondaryColor3ub as glSecondaryColor3ubEXT,
  glSecondaryColor3ubv as glSecondaryColor3ubvEXT,
  glSecondaryColor3ui as glSecondaryColor3uiEXT,
  glSecondaryColor3uiv as glSecondaryColor3uivEXT,
  glSecondaryColor3us as glSecondaryColor3usEXT,
  glSecondaryColor3usv as glSecondaryColor3usvEXT,
} from './color.js';
export {
  glFogCoordf as glFogCoordfEXT,
  glFogCoordfv as glFogCoordfvEXT,
  glFogCoordd as glFogCoorddEXT,
  glFogCoorddv as glFogCoorddvEXT,
} from './fog.js';
export { glGetPointerv as glGetPointervEXT } from './get.js';
export {
  glLoadTransposeMatrixf as glLoadTransposeMatrixfARB,
  glLoadTransposeMatrixd as glLoadTransposeMatrixdARB,
  glMultTransposeMatrixf as glMultTransposeMatrixfARB,
  glMultTransposeMatrixd as glMultTransposeMatrixdARB,
} from './matrix.js';
export {
  glGenQueries as glGenQueriesARB,
  glDeleteQueries as glDeleteQueriesARB,
  glIsQuery as glIsQueryARB,
  glBeginQuery as glBeginQueryARB,
  glEndQuery as glEndQueryARB,
  glGetQueryiv as glGetQueryivARB,
  glGetQueryObjectiv as glGetQueryObjectivARB,
  glGetQueryObjectuiv as glGetQueryObjectuivARB,
} from './occlusion-queries.js';
export { glSampleCoverage as glSampleCoverageARB } from './per-fragment.js';
export {
  glPointParameterf as glPointParameterfARB,
  glPointParameterfv as glPointParameterfvARB,
  glPointParameterf as glPointParameterfEXT,
  glPointParameterfv as glPointParameterfvEXT,
} from './point.js';
export {
  glWindowPos2d as glWindowPos2dARB,
  glWindowPos2dv as glWindowPos2dvARB,
  glWindowPos2f as glWindowPos2fARB,
  glWindowPos2fv as glWindowPos2fvARB,
  glWindowPos2i as glWindowPos2iARB,
  glWindowPos2iv as glWindowPos2ivARB,
  glWindowPos2s as glWindowPos2sARB,
  glWindowPos2sv as glWindowPos2svARB,
  glWindowPos3d as glWindowPos3dARB,
  glWindowPos3dv as glWindowPos3dvARB,
  glWindowPos3f as glWindowPos3fARB,
  glWindowPos3fv as glWindowPos3fvARB,
  glWindowPos3i as glWindowPos3iARB,
  glWindowPos3iv as glWindowPos3ivARB,
  glWindowPos3s as glWindowPos3sARB,
  glWindowPos3sv as glWindowPos3svARB,
} from './raster-position.js';
export {
  glMultiTexCoord1d as glMultiTexCoord1dARB,
  glMultiTexCoord1dv as glMultiTexCoord1dvARB,
  glMultiTexCoord1f as glMultiTexCoord1fARB,
  glMultiTexCoord1fv as glMultiTexCoord1fvARB,
  glMultiTexCoord1i as glMultiTexCoord1iARB,
  glMultiTexCoord1iv as glMultiTexCoord1ivARB,
  glMultiTexCoord1s as glMultiTexCoord1sARB,
  glMultiTexCoord1sv as glMultiTexCoord1svARB,
  glMultiTexCoord2d as glMultiTexCoord2dARB,
  glMultiTexCoord2dv as glMultiTexCoord2dvARB,
  glMultiTexCoord2f as glMultiTexCoord2fARB,
  glMultiTexCoord2fv as glMultiTexCoord2fvARB,
  glMultiTexCoord2i as glMultiTexCoord2iARB,
  glMultiTexCoord2iv as glMultiTexCoord2ivARB,
  glMultiTexCoord2s as glMultiTexCoord2sARB,
  glMultiTexCoord2sv as glMultiTexCoord2svARB,
  glMultiTexCoord3d as glMultiTexCoord3dARB,
  glMultiTexCoord3dv as glMultiTexCoord3dvARB,
  glMultiTexCoord3f as glMultiTexCoord3fARB,
  glMultiTexCoord3fv as glMultiTexCoord3fvARB,
  glMultiTexCoord3i as glMultiTexCoord3iARB,
  glMultiTexCoord3iv as glMultiTexCoord3ivARB,
  glMultiTexCoord3s as glMultiTexCoord3sARB,
  glMultiTexCoord3sv as glMultiTexCoord3svARB,
  glMultiTexCoord4d as glMultiTexCoord4dARB,
  glMultiTexCoord4dv as glMultiTexCoord4dvARB,
  glMultiTexCoord4f as glMultiTexCoord4fARB,
  glMultiTexCoord4fv as glMultiTexCoord4fvARB,
  glMultiTexCoord4i as glMultiTexCoord4iARB,
  glMultiTexCoord4iv as glMultiTexCoord4ivARB,
  glMultiTexCoord4s as glMultiTexCoord4sARB,
  glMultiTexCoord4sv as glMultiTexCoord4svARB,
} from './tex-coord.js';
export {
  glCompressedTexImage3D as glCompressedTexImage3DARB,
  glCompressedTexImage2D as glCompressedTexImage2DARB,
  glCompressedTexImage1D as glCompressedTexImage1DARB,
  glCompressedTexSubImage3D as glCompressedTexSubImage3DARB,
  glCompressedTexSubImage2D as glCompressedTexSubImage2DARB,
  glCompressedTexSubImage1D as glCompressedTexSubImage1DARB,
  glGetCompressedTexImage as glGetCompressedTexImageARB,
} from './texture-compression.js';
export {
  glCopyTexImage1D as glCopyTexImage1DEXT,
  glCopyTexImage2D as glCopyTexImage2DEXT,
  glCopyTexSubImage1D as glCopyTexSubImage1DEXT,
  glCopyTexSubImage2D as glCopyTexSubImage2DEXT,
  glCopyTexSubImage3D as glCopyTexSubImage3DEXT,
} from './texture-copies.js';
export {
  glTexSubImage1D as glTexSubImage1DEXT,
  glTexSubImage2D as glTexSubImage2DEXT,
  glTexImage3D as glTexImage3DEXT,
  glTexSubImage3D as glTexSubImage3DEXT,
} from './texture-images.js';
export {
  glActiveTexture as glActiveTextureARB,
  glAreTexturesResident as glAreTexturesResidentEXT,
  glBindTexture as glBindTextureEXT,
  glDeleteTextures as glDeleteTexturesEXT,
  glGenTextures as glGenTexturesEXT,
  glIsTexture as glIsTextureEXT,
  glPrioritizeTextures as glPrioritizeTexturesEXT,
} from './texture-objects.js';
