// Motion blur: each frame is the mean of eight moments,
// added up in the accumulation buffer.

const MOMENTS = 8;
const SHUTTER = 0.09; // seconds
const BALLS = 7;
let pendulum;

function drawMoment(time) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  for (let i = 0; i < BALLS; i++) {
    const along = i / (BALLS - 1);
    glLoadIdentity();
    gluLookAt(0, 1, 11.5, 0, -2.5, 0, 0, 1, 0);
    glTranslatef(0, 0, 1.1 * (i - BALLS / 2));
    glRotatef(44 * Math.sin(time * (2.6 + 0.12 * i) + 0.62 * i), 0, 0, 1);
    glColor3f(0.2 + 0.8 * along, 0.75 - 1.8 * along * (1 - along), 1 - 0.9 * along);
    glCallList(pendulum);
  }
}

function display() {
  const time = glutGet(GLUT_ELAPSED_TIME) / 1000;
  for (let i = 0; i < MOMENTS; i++) {
    drawMoment(time - (SHUTTER * i) / MOMENTS);
    glAccum(i === 0 ? GL_LOAD : GL_ACCUM, 1 / MOMENTS);
  }
  glAccum(GL_RETURN, 1);
  glutSwapBuffers();
}

function init() {
  glClearColor(0.05, 0.05, 0.08, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glLightfv(GL_LIGHT0, GL_POSITION, [-0.5, 0.8, 1, 0]);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [0.7, 0.7, 0.7, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 30);

  pendulum = glGenLists(1);
  glNewList(pendulum, GL_COMPILE);
  glRotatef(90, 1, 0, 0);
  gluCylinder(gluNewQuadric(), 0.03, 0.03, 4, 6, 1);
  glTranslatef(0, 0, 4);
  glutSolidSphere(0.5, 24, 16);
  glEndList();
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(34, width / height, 3, 30);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_ACCUM);
glutInitWindowSize(640, 480);
glutCreateWindow('Motion blur');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
