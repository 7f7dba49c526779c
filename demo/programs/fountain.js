// 4,000 smooth points, each in a glBegin block with a size of its own.
// They all go in one draw call.

const GRAVITY = 4;
const LIFE = 3.6; // seconds
const drops = [];

function drawDrop({ birth, heading, spread, lift, size }, time) {
  const age = (time + birth) % LIFE;
  const landing = (2 * lift) / GRAVITY;
  // After it lands, a drop bounces once, and lower.
  const [speed, t] = age < landing ? [lift, age] : [0.35 * lift, age - landing];
  const height = Math.max(0, speed * t - (GRAVITY * t * t) / 2);
  const old = age / LIFE;

  glPointSize(size);
  glBegin(GL_POINTS);
  glColor4f(1 - 1.1 * old, 0.55 + 0.1 * old, 0.15 + 1.3 * old, 0.75 * (1 - old ** 6));
  glVertex3f(
    spread * age * Math.cos(heading),
    height,
    spread * age * Math.sin(heading),
  );
  glEnd();
}

function display() {
  const time = glutGet(GLUT_ELAPSED_TIME) / 1000;
  glClear(GL_COLOR_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, 3.4, 9.5, 0, 1.35, 0, 0, 1, 0);
  glRotatef(time * 8, 0, 1, 0);
  for (const drop of drops) drawDrop(drop, time);
  glutSwapBuffers();
}

function init() {
  glClearColor(0.02, 0.03, 0.07, 1);
  glEnable(GL_POINT_SMOOTH);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  for (let i = 0; i < 4000; i++) {
    const tall = i % 2 === 0;
    drops.push({
      birth: LIFE * Math.random(),
      heading: 2 * Math.PI * Math.random(),
      spread: (tall ? 0.25 : 0.8) + 0.25 * Math.random(),
      lift: (tall ? 5.2 : 3.6) + 0.5 * Math.random(),
      size: 1.5 + 5 * Math.random() ** 4,
    });
  }
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(38, width / height, 1, 30);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Fountain');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
