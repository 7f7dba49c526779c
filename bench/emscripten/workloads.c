/* `blocks` and `objects` of ../workloads/common.js, call for call. run.js writes data.h from the same data. */
#include <GL/gl.h>
#include <emscripten/emscripten.h>
#include <emscripten/html5.h>

#include "data.h"

EMSCRIPTEN_KEEPALIVE void start(int lit) {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.alpha = attributes.antialias = 0;
  emscripten_webgl_make_context_current(emscripten_webgl_create_context("#canvas", &attributes));
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, SIZE, 0, SIZE, -SIZE, SIZE);
  glMatrixMode(GL_MODELVIEW);
  if (!lit) return;
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_DEPTH_TEST);
}

static void begin_frame(int drift) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  glTranslatef(drift, 0, 0);
}

EMSCRIPTEN_KEEPALIVE void blocks(int frame, int drift) {
  begin_frame(drift);
  for (int index = 0; index < BLOCKS; index++) {
    const float *thing = things + index * THING;
    glColor3f(thing[3], thing[4], thing[5]);
    glBegin(GL_QUADS);
    glVertex2f(thing[0], thing[1]);
    glVertex2f(thing[0] + 4, thing[1]);
    glVertex2f(thing[0] + 4, thing[1] + 4);
    glVertex2f(thing[0], thing[1] + 4);
    glEnd();
  }
  glFlush();
}

EMSCRIPTEN_KEEPALIVE void objects(int frame, int drift) {
  begin_frame(drift);
  for (int index = 0; index < BOXES; index++) {
    const float *thing = things + index * THING;
    const float color[] = {thing[3], thing[4], thing[5], 1};
    glPushMatrix();
    glTranslatef(thing[0], thing[1], thing[2]);
    glRotatef(index + frame, 0.8, 0.6, 0);
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, color);
    glBegin(GL_QUADS);
    for (const float *vertex = box; vertex < box + sizeof box / sizeof *box; vertex += VERTEX) {
      glNormal3f(vertex[3], vertex[4], vertex[5]);
      glVertex3f(vertex[0], vertex[1], vertex[2]);
    }
    glEnd();
    glPopMatrix();
  }
  glFlush();
}

/* Waits for the picture. */
EMSCRIPTEN_KEEPALIVE void finish(void) {
  GLubyte pixel[4];
  glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
}
