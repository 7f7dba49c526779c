/* How the programs tell the tests what they see: as lines on standard output. */
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 64 };

/* Prints the read buffer's RGBA bytes in hexadecimal, from the bottom row up. */
static void print_picture(void) {
  static unsigned char pixels[SIDE * SIDE * 4];
  static char text[2 * sizeof pixels + 1];
  size_t i;
  glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  for (i = 0; i < sizeof pixels; i++) sprintf(text + 2 * i, "%02x", i % 4 == 3 ? 255 : pixels[i]);
  printf("picture %s\nerror %x\n", text, glGetError());
}

static void view_in_pixels(void) {
  glViewport(0, 0, SIDE, SIDE);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(0, SIDE, 0, SIDE, -SIDE, SIDE);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

/* Makes WebAssembly's memory grow, which detaches every JavaScript view of it. */
static void grow_heap(void) {
  static void *volatile block;
#ifdef __wasm__
  size_t pages = __builtin_wasm_memory_size(0);
  while (__builtin_wasm_memory_size(0) == pages) {
    if (!(block = malloc(16 << 20))) abort();
  }
#endif
}

#ifdef GLUT_API_VERSION
static void open_window(int *argc, char **argv, unsigned mode, void (*display)(void)) {
  glutInit(argc, argv);
  glutInitDisplayMode(mode);
  glutInitWindowSize(SIDE, SIDE);
  glutCreateWindow("caf\xc3\xa9");
  glutDisplayFunc(display);
}
#endif
