// A planetary gear set: three display lists and two lights.

const SUN = 15; // teeth
const PLANET = 12;
const RING = SUN + 2 * PLANET;
const PITCH = 0.1; // radius for each tooth

// One tooth: how far round it each corner is, and how far out.
const PROFILE = [
  [-0.36, -0.2],
  [-0.12, 0.2],
  [0.12, 0.2],
  [0.36, -0.2],
];

let sun, planet, ring;
let tilt = -38;
let turn = 20;

function polar(radius, angle, z) {
  glVertex3f(radius * Math.cos(angle), radius * Math.sin(angle), z);
}

// The solid between a toothed outline and a circle.
function makeGear(teeth, circle, half, color) {
  const outline = [];
  for (let tooth = 0; tooth < teeth; tooth++) {
    for (const [along, out] of PROFILE) {
      const angle = ((tooth + along) * 2 * Math.PI) / teeth;
      outline.push([teeth * PITCH + out, angle]);
    }
  }
  outline.push(outline[0]);
  const side = circle < teeth * PITCH ? 1 : -1;

  const list = glGenLists(1);
  glNewList(list, GL_COMPILE);
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, color);

  for (const z of [half, -half]) {
    glNormal3f(0, 0, Math.sign(z));
    glBegin(GL_QUAD_STRIP);
    for (const [radius, angle] of outline) {
      polar(circle, angle, z);
      polar(radius, angle, z);
    }
    glEnd();
  }

  glBegin(GL_QUADS);
  for (let i = 1; i < outline.length; i++) {
    const [r0, a0] = outline[i - 1];
    const [r1, a1] = outline[i];
    const dx = r1 * Math.cos(a1) - r0 * Math.cos(a0);
    const dy = r1 * Math.sin(a1) - r0 * Math.sin(a0);
    glNormal3f(side * dy, -side * dx, 0);
    polar(r0, a0, half);
    polar(r0, a0, -half);
    polar(r1, a1, -half);
    polar(r1, a1, half);
  }
  glEnd();

  glBegin(GL_QUAD_STRIP);
  for (const [, angle] of outline) {
    glNormal3f(-side * Math.cos(angle), -side * Math.sin(angle), 0);
    polar(circle, angle, half);
    polar(circle, angle, -half);
  }
  glEnd();
  glEndList();
  return list;
}

function place(gear, direction, distance, angle) {
  glPushMatrix();
  glRotatef(direction, 0, 0, 1);
  glTranslatef(distance, 0, 0);
  glRotatef(angle, 0, 0, 1);
  glCallList(gear);
  glPopMatrix();
}

function display() {
  const drive = glutGet(GLUT_ELAPSED_TIME) * 0.04;
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  glTranslatef(0, 0.35, -17);
  glRotatef(tilt, 1, 0, 0);
  glRotatef(turn, 0, 1, 0);

  place(sun, 0, 0, drive);
  for (const direction of [0, 120, 240]) {
    const angle = 180 + (180 - SUN * (drive - direction)) / PLANET;
    place(planet, direction, (SUN + PLANET) * PITCH, angle);
  }
  place(ring, 0, 0, (180 * (PLANET + 1) - SUN * drive) / RING);
  glutSwapBuffers();
}

function special(key) {
  if (key === GLUT_KEY_UP) tilt -= 5;
  if (key === GLUT_KEY_DOWN) tilt += 5;
  if (key === GLUT_KEY_LEFT) turn -= 5;
  if (key === GLUT_KEY_RIGHT) turn += 5;
}

function init() {
  glClearColor(0.04, 0.05, 0.08, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_NORMALIZE);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_LIGHT1);
  glLightfv(GL_LIGHT0, GL_POSITION, [4, 6, -9, 1]);
  glLightfv(GL_LIGHT1, GL_POSITION, [-1, -0.6, 0.4, 0]);
  glLightfv(GL_LIGHT1, GL_DIFFUSE, [0.3, 0.33, 0.45, 1]);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [0.3, 0.3, 0.3, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 30);

  sun = makeGear(SUN, 0.55, 0.6, [1, 0.62, 0.12, 1]);
  planet = makeGear(PLANET, 0.45, 0.45, [0.9, 0.2, 0.2, 1]);
  ring = makeGear(RING, 4.6, 0.35, [0.16, 0.45, 0.9, 1]);
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(32, width / height, 5, 40);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Gears');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutSpecialFunc(special);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
