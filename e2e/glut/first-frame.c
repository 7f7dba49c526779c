/* Linked with -Wl,--wrap=glutSwapBuffers, this makes a GLUT program write its first frame to frame.rgba, and exit. */
#include <GL/glut.h>
#include <stdio.h>

void __wrap_glutSwapBuffers(void) {
  int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
  GLubyte *pixels = malloc(4 * width * height);
  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  fwrite(pixels, 4, width * height, fopen("frame.rgba", "wb"));
  exit(0);
}
