// Edit this, and the picture follows. GL, GLU and GLUT are in scope.
// Try a shininess of 200 to see how a GL error is reported.

function display() {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, 2, 6, 0, 0, 0, 0, 1, 0);
  glRotatef(glutGet(GLUT_ELAPSED_TIME) / 30, 0, 1, 0);

  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [0.9, 0.4, 0.1, 1]);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [1, 1, 1, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 60);
  glutSolidTorus(0.45, 1.1, 40, 80);
  glutSwapBuffers();
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(38, width / height, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutCreateWindow('Playground');

glClearColor(0.04, 0.05, 0.08, 1);
glEnable(GL_DEPTH_TEST);
glEnable(GL_LIGHTING);
glEnable(GL_LIGHT0);
glLightfv(GL_LIGHT0, GL_POSITION, [-1, 1, 2, 0]);

glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
