/* Prints the input that it gets. */
#include <GL/freeglut.h>

#include "report.h"

static void display(void) {
  view_in_pixels();
  glColor3f(1, 1, 0);
  glutSolidCube(SIDE);
  glFlush();
}

static void keyboard(unsigned char key, int x, int y) {
  printf("key %d\n", key);
  if (key == 27) glutLeaveMainLoop();
}

static void mouse(int button, int state, int x, int y) { printf("button %d %d at %d %d\n", button, state, x, y); }

static void choose(int value) { printf("chose %d\n", value); }

int main(int argc, char **argv) {
  open_window(&argc, argv, GLUT_RGB, display);
  glutKeyboardFunc(keyboard);
  glutMouseFunc(mouse);
  glutCreateMenu(choose);
  glutAddMenuEntry("Latin-1 \xe9", 5);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
  glutMainLoop();
  return 1;
}
