// A cubic NURBS surface with a round hole trimmed from it,
// and its net of control points.

const N = 5;
const KNOTS = [0, 0, 0, 0, 0.5, 1, 1, 1, 1];
const HEIGHTS = [
  [1.2, 0.2, -0.9, -0.4, 0.6],
  [0.2, -0.6, 0.6, 0.2, -0.5],
  [-0.8, 0.6, 2.2, 0.6, -0.8],
  [-0.5, 0.2, 0.6, -0.6, 0.2],
  [0.6, -0.4, -0.9, 0.2, 1.2],
];
const POINTS = HEIGHTS.flatMap((row, u) => row.flatMap((z, v) => [u - 2, v - 2, z]));
let surface;

// What lies to the left of a trimming curve stays.
function trim(nurbs, path) {
  gluBeginTrim(nurbs);
  gluPwlCurve(nurbs, path.length / 2, path, 2, GLU_MAP1_TRIM_2);
  gluEndTrim(nurbs);
}

function makeSurface() {
  const hole = [];
  for (let i = 0; i <= 48; i++) {
    const angle = ((i % 48) * Math.PI) / 24;
    hole.push(0.5 + 0.17 * Math.cos(angle), 0.5 - 0.17 * Math.sin(angle));
  }

  const nurbs = gluNewNurbsRenderer();
  gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
  gluNurbsProperty(nurbs, GLU_U_STEP, 48);
  gluNurbsProperty(nurbs, GLU_V_STEP, 48);

  surface = glGenLists(1);
  glNewList(surface, GL_COMPILE);
  gluBeginSurface(nurbs);
  gluNurbsSurface(nurbs, 9, KNOTS, 9, KNOTS, 3 * N, 3, POINTS, 4, 4, GL_MAP2_VERTEX_3);
  trim(nurbs, [0, 0, 1, 0, 1, 1, 0, 1, 0, 0]);
  trim(nurbs, hole);
  gluEndSurface(nurbs);
  glEndList();
  gluDeleteNurbsRenderer(nurbs);
}

function drawNet() {
  glColor3f(0.4, 0.45, 0.55);
  glBegin(GL_LINES);
  for (let i = 0; i < N * N; i++) {
    for (const next of [i % N < N - 1 ? i + 1 : Infinity, i + N]) {
      if (next >= N * N) continue;
      glArrayElement(i);
      glArrayElement(next);
    }
  }
  glEnd();
  glColor3f(1, 0.75, 0.25);
  glDrawArrays(GL_POINTS, 0, N * N);
}

function display() {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, -8.5, 6, 0, 0, 0.2, 0, 0, 1);
  glRotatef(15 + glutGet(GLUT_ELAPSED_TIME) * 0.015, 0, 0, 1);

  glEnable(GL_LIGHTING);
  glCallList(surface);
  glDisable(GL_LIGHTING);
  drawNet();
  glutSwapBuffers();
}

function init() {
  glClearColor(0.05, 0.06, 0.09, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_AUTO_NORMAL);
  glEnable(GL_NORMALIZE);
  glEnable(GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, [0.6, 0.8, 0.7, 0]);
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [0.1, 0.65, 0.6, 1]);
  glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, [0.9, 0.3, 0.3, 1]);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [0.5, 0.5, 0.5, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 40);

  glPointSize(6);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(3, GL_FLOAT, 0, new Float32Array(POINTS));
  makeSurface();
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(31, width / height, 2, 30);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutInitWindowSize(640, 480);
glutCreateWindow('NURBS');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
