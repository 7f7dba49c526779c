/* Needs more than gl1x has. Emscripten has all three functions. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

int main(void) {
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glUseProgram(glCreateShader(GL_VERTEX_SHADER));
  return 0;
}
