/* Pointers, strings and the order of calls. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <string.h>

#include "report.h"

static void set_square(GLfloat *corners, float x, float y) {
  int i;
  for (i = 0; i < 4; i++) {
    corners[2 * i] = x + (i == 1 || i == 2 ? 12 : 0);
    corners[2 * i + 1] = y + (i > 1 ? 12 : 0);
  }
}

static void client_arrays(void) {
  static const GLubyte lower[] = {0, 1, 2}, upper[] = {0, 2, 3};
  static const GLsizei counts[] = {3, 3};
  const GLvoid *halves[2];
  GLfloat corners[8] = {0};
  GLvoid *found;
  GLuint list = glGenLists(1);
  int i;

  view_in_pixels();
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, corners);
  glGetPointerv(GL_VERTEX_ARRAY_POINTER, &found);
  printf("same array %d\n", found == corners);

  /* Read at the draw, and not before or after it. */
  set_square(corners, 2, 2);
  glColor3ub(255, 0, 0);
  glDrawArrays(GL_QUADS, 0, 4);
  grow_heap();
  set_square(corners, 18, 2);
  halves[0] = lower;
  halves[1] = upper;
  glColor3ub(0, 255, 0);
  glMultiDrawElements(GL_TRIANGLES, counts, GL_UNSIGNED_BYTE, halves, 2);

  set_square(corners, 34, 2);
  glBegin(GL_QUADS);
  for (i = 0; i < 4; i++) glArrayElement(i);
  set_square(corners, 50, 2);
  glEnd();

  glNewList(list, GL_COMPILE);
  glColor3ub(0, 0, 255);
  glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, upper);
  glEndList();
  set_square(corners, 2, 40);
  glCallList(list);
  print_picture();
}

static void buffer_objects(void) {
  static const GLushort indices[] = {9, 9, 0, 1, 2, 3};
  GLuint buffers[2];
  GLfloat *mapped;
  GLvoid *found;

  view_in_pixels();
  glGenBuffers(2, buffers);
  glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
  glBufferData(GL_ARRAY_BUFFER, 16 * sizeof *mapped, NULL, GL_DYNAMIC_DRAW);
  mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
  set_square(mapped, 4, 4);
  grow_heap();
  set_square(mapped + 8, 30, 30);
  glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &found);
  printf("same mapping %d\n", found == mapped);
  printf("mapped twice %d\n", glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY) != NULL);
  printf("error %x\n", glGetError());
  printf("unmapped %d\n", glUnmapBuffer(GL_ARRAY_BUFFER));

  glVertexPointer(2, GL_FLOAT, 0, NULL);
  glDrawArrays(GL_QUADS, 0, 4);
  glVertexPointer(2, GL_FLOAT, 0, (GLvoid *)(8 * sizeof *mapped));
  glGetPointerv(GL_VERTEX_ARRAY_POINTER, &found);
  printf("offset %d\n", (int)(size_t)found);
  glBindBufferARB(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
  glBufferDataARB(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
  glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, (GLvoid *)4);

  mapped = glMapBufferARB(GL_ARRAY_BUFFER, GL_READ_ONLY);
  printf("read back %g %g\n", mapped[0], mapped[12]);
  glUnmapBufferARB(GL_ARRAY_BUFFER);
  glDeleteBuffers(2, buffers);
  print_picture();
}

static void selection_and_feedback(void) {
  GLuint hits[16] = {0};
  GLfloat values[16] = {0};
  int i, count;

  glSelectBuffer(16, hits);
  glRenderMode(GL_SELECT);
  glPushName(7);
  glRecti(1, 1, 9, 9);
  glLoadName(0xfffffff0u);
  grow_heap();
  glRecti(1, 1, 9, 9);
  count = glRenderMode(GL_RENDER);
  printf("%d hits: %u %u\n", count, hits[3], hits[7]);

  glFeedbackBuffer(16, GL_2D, values);
  glRenderMode(GL_FEEDBACK);
  glPassThrough(2.5);
  glBegin(GL_POINTS);
  glVertex2s(8, 16);
  grow_heap();
  glVertex2d(32, 48);
  glEnd();
  count = glRenderMode(GL_RENDER);
  for (i = 0; i < count; i++) printf("feedback %g\n", values[i]);
}

static void print_current(GLenum name, int count) {
  GLfloat values[4];
  int i;
  glGetFloatv(name, values);
  printf("current %x:", name);
  for (i = 0; i < count; i++) printf(" %.3f", values[i]);
  printf("\n");
}

static void arguments(void) {
  static const GLshort normal[] = {-32768, 32767, 16384};
  static const GLfloat fog[] = {0.25, 0.5, 0.75, 1};
  union {
    double aligned;
    char bytes[32];
  } odd;
  GLfloat copy[4];
  GLdouble matrix[16];
  GLint mask;

  glColor4ui(0xffffffffu, 0x80000000u, 0, 0x40000000u);
  print_current(GL_CURRENT_COLOR, 4);
  glColor3ub(255, 128, 0);
  print_current(GL_CURRENT_COLOR, 4);
  glNormal3sv(normal);
  print_current(GL_CURRENT_NORMAL, 3);
  glMultiTexCoord4sARB(GL_TEXTURE0, -1, 2, -3, 4);
  print_current(GL_CURRENT_TEXTURE_COORDS, 4);
  glSecondaryColor3us(65535, 0, 32768);
  print_current(GL_CURRENT_SECONDARY_COLOR, 3);

  glMaterialfv(GL_FRONT, GL_SPECULAR, fog);
  glMaterialfv(GL_FRONT, GL_SHININESS, fog + 1);
  glGetMaterialfv(GL_FRONT, GL_SPECULAR, copy);
  glGetMaterialfv(GL_FRONT, GL_SHININESS, copy);
  printf("material %g %g %g\n", copy[0], copy[2], copy[3]);

  glStencilMask(0x55);
  glPushAttrib(GL_ALL_ATTRIB_BITS);
  glStencilMask(1);
  glPopAttrib();
  glGetIntegerv(GL_STENCIL_WRITEMASK, &mask);
  printf("mask %x\n", mask);

  glPushMatrix();
  glTranslated(1, 2, 3);
  glScalef(2, 4, 8);
  glGetDoublev(GL_MODELVIEW_MATRIX, matrix);
  glPopMatrix();
  printf("matrix %g %g\n", matrix[5], matrix[14]);

  memcpy(odd.bytes + 1, fog, sizeof fog);
  glFogfv(GL_FOG_COLOR, (GLfloat *)(odd.bytes + 1));
  glGetFloatv(GL_FOG_COLOR, (GLfloat *)(odd.bytes + 3));
  memcpy(copy, odd.bytes + 3, sizeof copy);
  printf("unaligned %g %g %g\n", copy[0], copy[1], copy[2]);
}

static void strings(void) {
  const char *version = (const char *)glGetString(GL_VERSION);
  const GLubyte *extensions = glGetString(GL_EXTENSIONS);
  char copy[256];
  strcpy(copy, version);
  grow_heap();
  printf("%s\n", gluErrorString(GL_INVALID_ENUM));
  printf("kept %d, same %d\n", !strcmp(copy, version), version == (const char *)glGetString(GL_VERSION));
  printf("multitexture %d\n", gluCheckExtension((const GLubyte *)"GL_ARB_multitexture", extensions));
  printf("no string %d\n", glGetString(GL_FOG) == NULL);
  printf("error %x\n", glGetError());
}

/* One block, many times the length of the queue, from an array that changes after each call. */
static void long_block(void) {
  GLfloat point[2];
  int i;
  view_in_pixels();
  glBegin(GL_POINTS);
  for (i = 0; i < SIDE * SIDE; i++) {
    point[0] = i % SIDE + 0.5f;
    point[1] = i / SIDE + 0.5f;
    glColor3ub(i * 37, i / 16, i * 4);
    glVertex2fv(point);
    if (i == 1000) grow_heap();
  }
  glEnd();
  print_picture();
}

static void display(void) {
  client_arrays();
  buffer_objects();
  selection_and_feedback();
  arguments();
  strings();
  long_block();
  exit(0);
}

int main(int argc, char **argv) {
  /* There is no context yet, so these do nothing. */
  glEnable(GL_LIGHTING);
  glTranslatef(9, 9, 9);
  open_window(&argc, argv, GLUT_RGB | GLUT_STENCIL, display);
  glutMainLoop();
  return 1;
}
