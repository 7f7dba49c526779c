// A mirror floor. The scene is drawn again upside down, and the
// stencil buffer keeps that copy inside the floor.

function drawFloor() {
  glDisable(GL_LIGHTING);
  glBegin(GL_QUADS);
  for (let x = -3; x < 3; x++) {
    for (let z = -3; z < 3; z++) {
      if ((x + z) & 1) glColor4f(0.35, 0.42, 0.55, 0.55);
      else glColor4f(0.08, 0.1, 0.16, 0.55);
      glVertex3f(x, 0, z);
      glVertex3f(x, 0, z + 1);
      glVertex3f(x + 1, 0, z + 1);
      glVertex3f(x + 1, 0, z);
    }
  }
  glEnd();
  glEnable(GL_LIGHTING);
}

function drawShapes(time) {
  glLightfv(GL_LIGHT0, GL_POSITION, [1, 3, 2, 0]);

  glPushMatrix();
  glTranslatef(0, 1.35, 0);
  glRotatef(time * 40, 0, 1, 0);
  glColor3f(1, 0.65, 0.15);
  glutSolidTorus(0.28, 0.95, 20, 48);
  glScalef(0.5, 0.5, 0.5);
  glColor3f(0.9, 0.9, 1);
  glutSolidIcosahedron();
  glPopMatrix();

  for (let i = 0; i < 5; i++) {
    glPushMatrix();
    glRotatef(72 * i - time * 20, 0, 1, 0);
    glTranslatef(2.4, 0.38 + Math.abs(Math.sin(2 * time + i)), 0);
    glColor3f(0.15 + 0.2 * i, 0.75 - 0.14 * i, 0.9 - 0.12 * i);
    glutSolidSphere(0.38, 28, 18);
    glPopMatrix();
  }
}

function display() {
  const time = glutGet(GLUT_ELAPSED_TIME) / 1000;
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(5.4, 4.8, 10.2, -0.2, 0.1, 0, 0, 1, 0);

  // Mark the floor's pixels, and draw nothing yet.
  glEnable(GL_STENCIL_TEST);
  glStencilFunc(GL_NEVER, 1, 1);
  glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
  drawFloor();

  glStencilFunc(GL_EQUAL, 1, 1);
  glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
  glPushMatrix();
  glScalef(1, -1, 1);
  drawShapes(time);
  glPopMatrix();
  glDisable(GL_STENCIL_TEST);

  glEnable(GL_BLEND);
  drawFloor();
  glDisable(GL_BLEND);
  drawShapes(time);
  glutSwapBuffers();
}

function init() {
  glClearColor(0.04, 0.05, 0.08, 1);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_NORMALIZE);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [0.6, 0.6, 0.6, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 50);
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(33, width / height, 2, 30);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(
  GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE | GLUT_STENCIL,
);
glutInitWindowSize(640, 480);
glutCreateWindow('Reflections');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
