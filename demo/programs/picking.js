// Selection mode finds the pillar under the pointer. A click paints it.

const SIDE = 9;
const painted = new Set([22, 40, 47, 60]);
const hits = new Uint32Array(4 * SIDE * SIDE);
const viewport = new Int32Array(4);
let hovered = -1;

function drawPillars() {
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  gluLookAt(11, 12, 15, 0, 0, 0, 0, 1, 0);
  for (let name = 0; name < SIDE * SIDE; name++) {
    const x = (name % SIDE) - (SIDE - 1) / 2;
    const z = Math.floor(name / SIDE) - (SIDE - 1) / 2;
    const height = 1.4 + Math.cos(0.95 * Math.hypot(x, z));

    if (name === hovered) glColor3f(1, 1, 1);
    else if (painted.has(name)) glColor3f(1, 0.6, 0.1);
    else glColor3f(0.15, 0.25 + 0.2 * height, 0.8);
    glLoadName(name);
    glPushMatrix();
    glTranslatef(x, height / 2, z);
    glScalef(0.82, height, 0.82);
    glutSolidCube(1);
    glPopMatrix();
  }
}

// With a position, the view narrows to that one pixel.
function project(position) {
  glGetIntegerv(GL_VIEWPORT, viewport);
  const [, , width, height] = viewport;
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  if (position) gluPickMatrix(position.x, height - position.y, 1, 1, viewport);
  gluPerspective(27, width / height, 5, 50);
}

function pick(x, y) {
  glSelectBuffer(hits.length, hits);
  glRenderMode(GL_SELECT);
  glInitNames();
  glPushName(0);
  project({ x, y });
  drawPillars();
  const count = glRenderMode(GL_RENDER);

  // Each hit is: how many names, nearest depth, farthest depth, the name.
  hovered = -1;
  let nearest = Infinity;
  for (let at = 0; at < 4 * count; at += 4) {
    if (hits[at + 1] < nearest) [nearest, hovered] = [hits[at + 1], hits[at + 3]];
  }
  glutPostRedisplay();
}

function mouse(button, state, x, y) {
  if (button !== GLUT_LEFT_BUTTON || state !== GLUT_DOWN) return;
  pick(x, y);
  if (hovered >= 0 && !painted.delete(hovered)) painted.add(hovered);
  hovered = -1;
}

function display() {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  project();
  drawPillars();
  glutSwapBuffers();
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Picking');
glClearColor(0.05, 0.06, 0.09, 1);
glEnable(GL_DEPTH_TEST);
glEnable(GL_NORMALIZE);
glEnable(GL_LIGHTING);
glEnable(GL_LIGHT0);
glEnable(GL_COLOR_MATERIAL);
glLightfv(GL_LIGHT0, GL_POSITION, [-0.5, 0.9, 0.9, 0]);
glutDisplayFunc(display);
glutMouseFunc(mouse);
glutPassiveMotionFunc(pick);
glutMainLoop();
