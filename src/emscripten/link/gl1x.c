/*
 * What JavaScript cannot do for gl1x, or cannot do quickly. This is compiled with the program's own flags, so it keeps
 * to what C89 and C++ share. The build fills in each @ line from the table of signatures.
 */
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma clang diagnostic ignored "-Weverything"

#define EXPORT __attribute__((used))
#define IMPORT(name) __attribute__((import_module("env"), import_name(#name)))

EXPORT void *gl1x_malloc(size_t bytes) { return malloc(bytes); }
EXPORT void gl1x_free(void *pointer) { free(pointer); }

/* A GLUT font is the address of one of these. Each holds the number that gl1x knows it by. */
/* @fonts */

/* Emscripten's own would leave the loop running, and call no `atexit` function. */
void emscripten_force_exit(int status) __attribute__((noreturn));
void exit(int status) { emscripten_force_exit(status); }

/* Under a name of its own, this is what `gl1x-config --own-loop` tells Asyncify about. */
void gl1x_main_loop_event(void);
void glutMainLoopEvent(void) { gl1x_main_loop_event(); }

/*
 * A call from WebAssembly to JavaScript costs more than a vertex does, so the commonest calls wait here: a code, then
 * the arguments. runtime/queue.ts empties the queue before any other call, and when the task ends.
 */
enum { CAPACITY = 2048, LONGEST_CALL = 7 };

static struct {
  int used, limit;
  double values[CAPACITY + LONGEST_CALL];
} queue;

void gl1x_make_room(void *queue, int capacity);

/* Adds a call, and declares `to` as the place for its arguments. A function would not be inlined without -O. */
#define ENQUEUE(code, count)                                       \
  double *to;                                                      \
  if (queue.used >= queue.limit) gl1x_make_room(&queue, CAPACITY); \
  to = queue.values + queue.used;                                  \
  queue.used += 1 + count;                                         \
  *to++ = code

/* @queued */

/*
 * Every *GetProcAddress. The linker drops all this from a program that calls none. The functions are declared under
 * other names, since such a program often gives their own to its pointers.
 */
/* @imports */

typedef void (*Procedure)(void);

static const struct {
  const char *name;
  Procedure procedure;
} procedures[] = {
/* @procedures */
};

static void *find_procedure(const char *name) {
  size_t i;
  for (i = 0; name && i < sizeof procedures / sizeof *procedures; i++) {
    if (!strcmp(name, procedures[i].name)) return (void *)procedures[i].procedure;
  }
  return NULL;
}

/* They are weak because a library such as SDL 2 brings its own, which calls one of the others. */
#define FINDER(finder) \
  __attribute__((weak)) void *finder(const char *name) { return find_procedure(name); }

FINDER(SDL_GL_GetProcAddress)
FINDER(eglGetProcAddress)
FINDER(emscripten_GetProcAddress)
FINDER(emscripten_webgl1_get_proc_address)
FINDER(emscripten_webgl2_get_proc_address)
FINDER(emscripten_webgl_get_proc_address)
FINDER(glfwGetProcAddress)
FINDER(glutGetProcAddress)

#ifdef __cplusplus
}
#endif
