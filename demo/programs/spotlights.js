// Red, green and blue spotlights. Light is worked out at vertices,
// so the floor is a fine grid.

const COLORS = [
  [1, 0.1, 0.1, 1],
  [0.1, 1, 0.1, 1],
  [0.15, 0.25, 1, 1],
];
const CELLS = 90;
let stage;

function makeStage() {
  const at = (cell) => (cell / CELLS - 0.5) * 14;
  stage = glGenLists(1);
  glNewList(stage, GL_COMPILE);
  glNormal3f(0, 0, 1);
  for (let row = 0; row < CELLS; row++) {
    glBegin(GL_TRIANGLE_STRIP);
    for (let column = 0; column <= CELLS; column++) {
      glVertex2f(at(column), at(row + 1));
      glVertex2f(at(column), at(row));
    }
    glEnd();
  }
  glPushMatrix();
  glTranslatef(0, 0, 0.25);
  glutSolidTorus(0.25, 1.1, 20, 60);
  glTranslatef(0, 0, 0.3);
  glutSolidSphere(0.55, 40, 30);
  glPopMatrix();
  glEndList();
}

// A light takes the matrix of the moment, just as its shade does.
function hangLamp(i, time) {
  glPushMatrix();
  glRotatef(120 * i + 25 * time, 0, 0, 1);
  glTranslatef(1.6, 0, 3.6);
  glRotatef(2 + 12 * Math.sin(time * 1.3 * (1 + i / 4)), 0, 1, 0);
  glLightfv(GL_LIGHT0 + i, GL_POSITION, [0, 0, 0, 1]);
  glLightfv(GL_LIGHT0 + i, GL_SPOT_DIRECTION, [0, 0, -1]);

  glColor4fv(COLORS[i]);
  glutSolidSphere(0.15, 16, 8);
  glColor3f(0.45, 0.48, 0.55);
  glTranslatef(0, 0, -0.15);
  glutWireCone(0.3, 0.55, 12, 2);
  glPopMatrix();
}

function display() {
  const time = glutGet(GLUT_ELAPSED_TIME) / 1000;
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, -10.5, 7, 0, 0, 1, 0, 0, 1);

  glDisable(GL_LIGHTING);
  for (let i = 0; i < COLORS.length; i++) hangLamp(i, time);
  glEnable(GL_LIGHTING);
  glCallList(stage);
  glutSwapBuffers();
}

function init() {
  glClearColor(0.04, 0.04, 0.06, 1);
  glEnable(GL_DEPTH_TEST);
  glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0.04, 0.04, 0.06, 1]);
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [1, 1, 1, 1]);
  COLORS.forEach((color, i) => {
    glEnable(GL_LIGHT0 + i);
    glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
    glLightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, 60);
    glLightf(GL_LIGHT0 + i, GL_SPOT_EXPONENT, 9);
  });
  makeStage();
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(36, width / height, 2, 30);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Spotlights');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
