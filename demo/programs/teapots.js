// One display list of a teapot, called in six materials.

// Name, diffuse colour, specular colour, shininess.
const MATERIALS = [
  ['brass', [0.62, 0.42, 0.08], [1, 0.85, 0.45], 22],
  ['porcelain', [0.8, 0.82, 0.86], [0.7, 0.7, 0.7], 110],
  ['copper', [0.62, 0.22, 0.1], [0.9, 0.55, 0.35], 12],
  ['lacquer', [0.65, 0.02, 0.06], [1, 1, 1], 70],
  ['clay', [0.2, 0.58, 0.48], [0, 0, 0], 0],
  ['steel', [0.13, 0.18, 0.3], [0.7, 0.8, 1], 9],
];

let teapot;

function label(text) {
  const half = glutBitmapLength(GLUT_BITMAP_HELVETICA_12, text) / 2;
  glDisable(GL_LIGHTING);
  glColor3f(0.7, 0.74, 0.82);
  glRasterPos2f(0, -1.35);
  // An empty bitmap moves the raster position by pixels.
  glBitmap(0, 0, 0, 0, -half, 0, null);
  glutBitmapString(GLUT_BITMAP_HELVETICA_12, text);
  glEnable(GL_LIGHTING);
}

function moveToCell(i) {
  glLoadIdentity();
  glTranslatef(((i % 3) - 1) * 3.4, i < 3 ? 1.9 : -1.5, -24);
}

function display() {
  const angle = glutGet(GLUT_ELAPSED_TIME) * 0.03;
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  MATERIALS.forEach(([, diffuse, specular, shininess], i) => {
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [...diffuse, 1]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, [...specular, 1]);
    glMaterialf(GL_FRONT, GL_SHININESS, shininess);
    moveToCell(i);
    glRotatef(22, 1, 0, 0);
    glRotatef(angle - 40, 0, 1, 0);
    glCallList(teapot);
  });
  MATERIALS.forEach(([name], i) => {
    moveToCell(i);
    label(name);
  });
  glutSwapBuffers();
}

function init() {
  glClearColor(0.06, 0.07, 0.1, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_LIGHT1);
  glLightfv(GL_LIGHT0, GL_POSITION, [-0.6, 0.8, 1, 0]);
  glLightfv(GL_LIGHT1, GL_POSITION, [1, 0.1, -0.2, 0]);
  glLightfv(GL_LIGHT1, GL_DIFFUSE, [0.3, 0.35, 0.5, 1]);
  glLightfv(GL_LIGHT1, GL_SPECULAR, [0.3, 0.35, 0.5, 1]);

  teapot = glGenLists(1);
  glNewList(teapot, GL_COMPILE);
  glutSolidTeapot(1.05);
  glEndList();
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(20, width / height, 15, 35);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Teapots');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
