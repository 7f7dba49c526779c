/* GLUT's loop, windows and fonts, and how a program ends. */
#include <GL/freeglut.h>

#include "report.h"

/* Programs often give a pointer the name of its function. */
static void (*find(const char *name))(void) { return (void (*)(void))glutGetProcAddress(name); }
PFNGLWINDOWPOS2IPROC glWindowPos2i;

static int *local_of_main, first_window, second_window;

static void goodbye(void) { printf("atexit, with no newline"); }

static void never(int value) { printf("timer %d ran after exit\n", value); }

static void idle(void) {
  static int calls;
  if (++calls < 3) return;
  glutSetWindow(second_window);
  print_picture();
  glutTimerFunc(0, never, 1);
  printf("main's local is %d\n", *local_of_main);
  exit(3);
}

static void display_second(void) {
  view_in_pixels();
  /* Nothing flushes this, and the next callback is another window's. */
  glColor3f(0, 1, 1);
  glBegin(GL_QUADS);
  glVertex2i(8, 8);
  glVertex2i(40, 8);
  glVertex2i(40, 24);
  glVertex2i(8, 24);
  glEnd();
  glutIdleFunc(idle);
}

static void open_second(int value) {
  printf("timer %d\n", value);
  glutInitDisplayMode(GLUT_RGB);
  glutInitWindowPosition(200, 0);
  second_window = glutCreateWindow("second");
  glutDisplayFunc(display_second);
}

static void display(void) {
  static int calls;
  const unsigned char *text = (const unsigned char *)"G\xe9l";
  view_in_pixels();
  glWindowPos2i(4, 40);
  glutBitmapString(GLUT_BITMAP_HELVETICA_18, text);
  glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'x');
  if (!calls++) {
    print_picture();
    printf("bitmap widths %d %d %d %d %d %d %d\n", glutBitmapLength(GLUT_BITMAP_9_BY_15, text),
           glutBitmapLength(GLUT_BITMAP_8_BY_13, text), glutBitmapLength(GLUT_BITMAP_TIMES_ROMAN_10, text),
           glutBitmapLength(GLUT_BITMAP_TIMES_ROMAN_24, text), glutBitmapLength(GLUT_BITMAP_HELVETICA_10, text),
           glutBitmapLength(GLUT_BITMAP_HELVETICA_12, text), glutBitmapLength(GLUT_BITMAP_HELVETICA_18, text));
    printf("stroke widths %d %d\n", glutStrokeWidth(GLUT_STROKE_ROMAN, 'i'),
           glutStrokeWidth(GLUT_STROKE_MONO_ROMAN, 'i'));
    printf("window %d is %d wide\n", glutGetWindow() == first_window, glutGet(GLUT_WINDOW_WIDTH));
    glutTimerFunc(20, open_second, -7);
  }
  glutSwapBuffers();
}

int main(int argc, char **argv) {
  int local = 42;
  local_of_main = &local;
  atexit(goodbye);
  open_window(&argc, argv, GLUT_RGB | GLUT_DOUBLE, display);
  first_window = glutGetWindow();
  glWindowPos2i = (PFNGLWINDOWPOS2IPROC)find("glWindowPos2i");
  glutMainLoop();
  printf("glutMainLoop returned\n");
  return 1;
}
