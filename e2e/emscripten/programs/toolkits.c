/* One picture, through whichever toolkit a macro names. All but HTML5 have an endless loop of their own. */
#if defined WITH_SDL
#include <SDL/SDL.h>
#include <SDL/SDL_opengl.h>
#define find SDL_GL_GetProcAddress
#define swap SDL_GL_SwapBuffers
static void start(int *argc, char **argv, int side) {
  SDL_Init(SDL_INIT_VIDEO);
  SDL_GL_SetAttribute(SDL_GL_STENCIL_SIZE, 8);
  SDL_GL_SetAttribute(SDL_GL_ACCUM_RED_SIZE, 16);
  SDL_SetVideoMode(side, side, 32, SDL_OPENGL);
}

#elif defined WITH_GLFW
#include <GLFW/glfw3.h>
#define find glfwGetProcAddress
static GLFWwindow *window;
static void swap(void) { glfwSwapBuffers(window); }
static void start(int *argc, char **argv, int side) {
  glfwInit();
  glfwWindowHint(GLFW_ACCUM_RED_BITS, 16);
  window = glfwCreateWindow(side, side, "GLFW", 0, 0);
  glfwMakeContextCurrent(window);
}

#elif defined WITH_HTML5
#include <GL/gl.h>
#include <emscripten/emscripten.h>
#include <emscripten/html5.h>
#define find emscripten_webgl_get_proc_address
static void start(int *argc, char **argv, int side) {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.stencil = 1;
  attributes.antialias = 0;
  emscripten_set_canvas_element_size("#canvas", side, side);
  emscripten_webgl_make_context_current(emscripten_webgl_create_context("#canvas", &attributes));
}

#else
#include <GL/freeglut.h>
#define find glutGetProcAddress
static void nothing(void) {}
static void swap(void) {
  glutSwapBuffers();
  glutMainLoopEvent();
}
static void start(int *argc, char **argv, int side) {
  glutInit(argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_STENCIL | GLUT_ACCUM);
  glutInitWindowSize(side, side);
  glutCreateWindow("GLUT");
  glutDisplayFunc(nothing);
}
#endif

#include "report.h"

static int frame;

static void draw(void) {
  void (*begin)(GLenum) = (void (*)(GLenum))find("glBegin");
  void (*clear_color)(float, float, float, float) = (void (*)(float, float, float, float))find("glClearColor");
  void (*blend_equation)(GLenum) = (void (*)(GLenum))find("glBlendEquationEXT");
  GLint stencil_bits;

  if (frame == 3) exit(0);
  glClearColor(0, 0, 0, 1);
  clear_color(1, 0.5, 0.25 * frame, 1);
  view_in_pixels();
  glGetIntegerv(GL_STENCIL_BITS, &stencil_bits);
  printf("frame %d, %d stencil bits\n", frame++, stencil_bits);
#ifndef WITH_HTML5
  glAccum(GL_LOAD, 1);
#endif
  glEnable(GL_BLEND);
  blend_equation(GL_MIN);
  /* The frame ends with calls that are queued. */
  glColor3f(0, 1, 1);
  begin(GL_QUADS);
  glVertex2i(8, 8);
  glVertex2i(16 * frame, 8);
  glVertex2i(16 * frame, 40);
  glVertex2i(8, 40);
  glEnd();
}

int main(int argc, char **argv) {
  start(&argc, argv, SIDE);
#ifdef __EMSCRIPTEN__
  /* GLX gives a pointer for any name at all. */
  if (find("glCreateShader")) abort();
#endif
#ifdef WITH_HTML5
  emscripten_set_main_loop(draw, 0, 1);
#else
  for (;;) {
    draw();
    if (frame == 3) print_picture();
    swap();
  }
#endif
}
