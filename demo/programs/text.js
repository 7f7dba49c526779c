// GLUT's stroke and bitmap fonts, and a pop-up menu on the right button.

const FONTS = [
  ['Times Roman 24', GLUT_BITMAP_TIMES_ROMAN_24],
  ['Helvetica 18', GLUT_BITMAP_HELVETICA_18],
  ['Fixed 9 by 15', GLUT_BITMAP_9_BY_15],
  ['Helvetica 12: right-click or hold for a menu', GLUT_BITMAP_HELVETICA_12],
];
const WORDS = ['OpenGL', 'GLUT', '1.x'];
const INKS = { Amber: [1, 0.7, 0.2], Green: [0.3, 1, 0.5], Ice: [0.45, 0.8, 1] };

let word = WORDS[0];
let ink = INKS.Amber;

function display() {
  const time = glutGet(GLUT_ELAPSED_TIME) / 1000;
  glClear(GL_COLOR_BUFFER_BIT);

  // The word, with fainter copies behind it.
  for (let layer = 7; layer >= 0; layer--) {
    glLoadIdentity();
    glTranslatef(0, 65, -760);
    glRotatef(28 * Math.cos(time), 0.3, 1, 0);
    glTranslatef(-glutStrokeLength(GLUT_STROKE_ROMAN, word) / 2, -35, -14 * layer);
    glColor4f(...ink, layer === 0 ? 1 : 0.4 - 0.05 * layer);
    glLineWidth(layer === 0 ? 3.5 : 1.5);
    glutStrokeString(GLUT_STROKE_ROMAN, word);
  }

  glColor3f(0.85, 0.88, 0.95);
  FONTS.forEach(([text, font], line) => {
    glWindowPos2i(18, 86 - 23 * line);
    glutBitmapString(font, text);
  });
  glutSwapBuffers();
}

function makeMenu(labels, choose) {
  const menu = glutCreateMenu((value) => choose(labels[value]));
  labels.forEach((label, value) => glutAddMenuEntry(label, value));
  return menu;
}

function init() {
  glClearColor(0.04, 0.05, 0.08, 1);
  glEnable(GL_LINE_SMOOTH);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

  const inks = makeMenu(Object.keys(INKS), (label) => (ink = INKS[label]));
  makeMenu(WORDS, (label) => (word = label));
  glutAddSubMenu('Colour', inks);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(35, width / height, 100, 2000);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Text and menus');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
