// A letter from three contours that overlap, cut into triangles by GLU.
// A click moves on to the next winding rule.

const RULES = [
  ['GLU_TESS_WINDING_NONZERO', GLU_TESS_WINDING_NONZERO],
  ['GLU_TESS_WINDING_ODD', GLU_TESS_WINDING_ODD],
  ['GLU_TESS_WINDING_ABS_GEQ_TWO', GLU_TESS_WINDING_ABS_GEQ_TWO],
];
let rule = 0;

function arc(x, y, width, height, from, to) {
  const steps = Math.round(Math.abs(to - from) / 15);
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / steps) * Math.PI) / 180;
    return [x + width * Math.cos(angle), y + height * Math.sin(angle), 0];
  });
}

const BOWL = arc(-0.1, 0.9, 1.5, 1.5, 0, 345);
const COUNTER = arc(-0.05, 0.9, 0.7, 0.85, 345, 0);
const STEM = [
  [1.55, 2.3, 0],
  [0.8, 2.3, 0],
  ...arc(-0.1, -0.8, 0.9, 0.75, 0, -150),
  ...arc(-0.1, -0.8, 1.65, 1.45, -150, 0),
];

function tessellate(boundaryOnly) {
  const tess = gluNewTess();
  gluTessCallback(tess, GLU_TESS_BEGIN, glBegin);
  gluTessCallback(tess, GLU_TESS_VERTEX, (vertex) => {
    const up = (vertex[1] + 2.3) / 4.7;
    if (!boundaryOnly) glColor3f(0.85 + 0.15 * up, 0.15 + 0.6 * up, 0.45 - 0.3 * up);
    glVertex3dv(vertex);
  });
  gluTessCallback(tess, GLU_TESS_END, glEnd);
  gluTessCallback(tess, GLU_TESS_COMBINE, (coords, data, weights, out) => {
    out[0] = Array.from(coords);
  });
  gluTessProperty(tess, GLU_TESS_WINDING_RULE, RULES[rule][1]);
  gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundaryOnly);

  gluTessBeginPolygon(tess, null);
  for (const contour of [BOWL, COUNTER, STEM]) {
    gluTessBeginContour(tess);
    for (const vertex of contour) gluTessVertex(tess, vertex, vertex);
    gluTessEndContour(tess);
  }
  gluTessEndPolygon(tess);
  gluDeleteTess(tess);
}

function display() {
  glClear(GL_COLOR_BUFFER_BIT);
  glLoadIdentity();
  glTranslatef(-1.9, 0.15, 0);
  tessellate(GL_FALSE);

  glTranslatef(3.8, 0, 0);
  glLineWidth(1);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  tessellate(GL_FALSE);
  glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  glLineWidth(2);
  glColor3f(0.9, 0.92, 1);
  tessellate(GL_TRUE);

  glWindowPos2i(12, 12);
  glutBitmapString(GLUT_BITMAP_8_BY_13, RULES[rule][0]);
  glutSwapBuffers();
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluOrtho2D((-3.1 * width) / height, (3.1 * width) / height, -3.1, 3.1);
  glMatrixMode(GL_MODELVIEW);
}

function mouse(button, state) {
  if (button !== GLUT_LEFT_BUTTON || state !== GLUT_DOWN) return;
  rule = (rule + 1) % RULES.length;
  glutPostRedisplay();
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_MULTISAMPLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Glyph');
glClearColor(0.06, 0.05, 0.09, 1);
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutMouseFunc(mouse);
glutMainLoop();
