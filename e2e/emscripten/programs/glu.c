/* GLU's objects, and its callbacks into C. */
#include <GL/glut.h>
#include <math.h>

#include "report.h"

typedef void (*Callback)(void);

static void print_error(GLenum code) { printf("error callback %u\n", code); }

static void combine(GLdouble coords[3], GLdouble *data[4], GLfloat weights[4], void **result, int *crossings) {
  GLdouble *vertex = malloc(3 * sizeof *vertex);
  double weighted = 0;
  int i;
  if (++*crossings == 2) grow_heap();
  for (i = 0; i < 4; i++) weighted += data[i] ? weights[i] * data[i][0] : 0;
  printf("weights agree %d\n", fabs(weighted - coords[0]) < 1e-3);
  for (i = 0; i < 3; i++) vertex[i] = coords[i];
  *result = vertex;
}

static void star(void) {
  GLdouble points[5][3] = {{32, 62, 0}, {50, 6, 0}, {2, 40, 0}, {62, 40, 0}, {14, 6, 0}};
  GLUtesselator *tess = gluNewTess();
  GLdouble rule;
  int i, crossings = 0;

  view_in_pixels();
  gluTessCallback(tess, GLU_TESS_BEGIN, (Callback)glBegin);
  gluTessCallback(tess, GLU_TESS_VERTEX, (Callback)glVertex3dv);
  gluTessCallback(tess, GLU_TESS_EDGE_FLAG, (Callback)glEdgeFlag);
  gluTessCallback(tess, GLU_TESS_END, glEnd);
  gluTessCallback(tess, GLU_TESS_COMBINE_DATA, (Callback)combine);
  gluTessCallback(tess, GLU_TESS_ERROR, (Callback)print_error);
  gluTessProperty(tess, GLU_TESS_TOLERANCE, 2);
  gluGetTessProperty(tess, GLU_TESS_WINDING_RULE, &rule);
  gluTessBeginPolygon(tess, &crossings);
  gluTessBeginContour(tess);
  for (i = 0; i < 5; i++) gluTessVertex(tess, points[i], points[i]);
  gluTessEndContour(tess);
  gluTessEndPolygon(tess);
  gluDeleteTess(tess);
  printf("rule %.0f, %d crossings\n", rule, crossings);
  print_picture();
}

static void tinted_vertex(GLfloat *vertex, GLfloat *blue) {
  glColor3f(vertex[0] / SIDE, vertex[1] / SIDE, *blue);
  glVertex3fv(vertex);
}

static void nurbs(void) {
  GLfloat knots[] = {0, 0, 1, 1}, backwards[] = {1, 1, 0, 0}, blue = 0.5;
  GLfloat control[] = {8, 8, 0, 8, 56, 0, 56, 8, 0, 56, 56, 0};
  GLUnurbs *renderer = gluNewNurbsRenderer();

  view_in_pixels();
  gluNurbsProperty(renderer, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
  gluNurbsCallback(renderer, GLU_NURBS_BEGIN, (Callback)glBegin);
  gluNurbsCallback(renderer, GLU_NURBS_VERTEX_DATA, (Callback)tinted_vertex);
  gluNurbsCallback(renderer, GLU_NURBS_END, glEnd);
  gluNurbsCallback(renderer, GLU_NURBS_ERROR, (Callback)print_error);
  gluNurbsCallbackData(renderer, &blue);
  gluBeginSurface(renderer);
  gluNurbsSurface(renderer, 4, knots, 4, knots, 6, 3, control, 2, 2, GL_MAP2_VERTEX_3);
  grow_heap();
  gluEndSurface(renderer);
  print_picture();

  gluBeginCurve(renderer);
  gluNurbsCurve(renderer, 4, backwards, 3, control, 2, GL_MAP1_VERTEX_3);
  gluDeleteNurbsRenderer(renderer);
}

static void textured_disk(void) {
  static const GLubyte texels[] = {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 255};
  GLUquadric *quadric = gluNewQuadric();
  GLdouble model[16], projection[16], x, y, z;
  GLint viewport[4];

  view_in_pixels();
  printf("mipmaps %d\n", gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, texels));
  gluQuadricCallback(quadric, GLU_ERROR, (Callback)print_error);
  gluQuadricDrawStyle(quadric, 1);
  gluQuadricTexture(quadric, GL_TRUE);
  glEnable(GL_TEXTURE_2D);
  glColor3f(1, 1, 1);
  glTranslatef(32, 32, 0);
  glRotatef(30, 1, 0, 0);
  gluDisk(quadric, 8, 28, 8, 2);
  gluDeleteQuadric(quadric);
  print_picture();

  glGetDoublev(GL_MODELVIEW_MATRIX, model);
  glGetDoublev(GL_PROJECTION_MATRIX, projection);
  glGetIntegerv(GL_VIEWPORT, viewport);
  printf("projected %d", gluProject(1, 2, 3, model, projection, viewport, &x, &y, &z));
  printf(" to %.2f %.2f %.3f\n", x, y, z);
}

static void display(void) {
  star();
  nurbs();
  textured_disk();
  exit(0);
}

int main(int argc, char **argv) {
  open_window(&argc, argv, GLUT_RGB, display);
  glutMainLoop();
  return 1;
}
