// Three textures made in code: mipmapped land, blended clouds,
// and a one-dimensional ring.

const LAND = 1;
const CLOUDS = 2;
const RING = 3;
let globe;

// Waves summed over the sphere, so that the map has no seam.
function relief(x, y, z, phase) {
  let sum = 0;
  for (let scale = 2.1; scale < 40; scale *= 1.9) {
    sum += Math.sin(scale * x + phase + 2 * Math.sin(scale * y * 0.7)) / scale;
    [x, y, z] = [0.8 * y + 0.6 * z, 0.8 * z - 0.6 * y, x];
  }
  return sum;
}

function land(x, y, z) {
  const height = relief(x, y, z, 1) - 0.1;
  if (Math.abs(z) + 0.1 * height > 0.92) return [235, 242, 250, 255];
  if (height < 0) return [25, 110 + 80 * height, 200 + 90 * height, 255];
  if (height < 0.05) return [215, 200, 140, 255];
  return [50 + 220 * height, 150, 60 + 70 * height, 255];
}

function clouds(x, y, z) {
  return [255, 255, 255, 600 * (relief(y, 2.5 * z, x, 4) - 0.25)];
}

function makeMap(texture, paint) {
  const [width, height] = [512, 256];
  const image = new Uint8ClampedArray(width * height * 4);
  for (let row = 0; row < height; row++) {
    const z = -Math.cos((Math.PI * (row + 0.5)) / height);
    const radius = Math.sqrt(1 - z * z);
    for (let column = 0; column < width; column++) {
      const angle = (2 * Math.PI * column) / width;
      const color = paint(radius * Math.cos(angle), radius * Math.sin(angle), z);
      image.set(color, 4 * (row * width + column));
    }
  }
  glBindTexture(GL_TEXTURE_2D, texture);
  gluBuild2DMipmaps(
    GL_TEXTURE_2D,
    GL_RGBA,
    width,
    height,
    GL_RGBA,
    GL_UNSIGNED_BYTE,
    image,
  );
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

function makeRing() {
  const image = new Uint8Array(128 * 4);
  for (let i = 0; i < 128; i++) {
    const density = Math.abs(Math.sin(i / 13.5)) * (0.75 + 0.25 * Math.sin(i * 0.7));
    image.set([250, 215 - i / 3, 170 - i / 2, 220 * density], 4 * i);
  }
  glBindTexture(GL_TEXTURE_1D, RING);
  gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGBA, 128, GL_RGBA, GL_UNSIGNED_BYTE, image);
}

function drawShell(texture, radius, angle) {
  glPushMatrix();
  glRotatef(angle, 0, 0, 1);
  glBindTexture(GL_TEXTURE_2D, texture);
  gluSphere(globe, radius, 64, 32);
  glPopMatrix();
}

function display() {
  const time = glutGet(GLUT_ELAPSED_TIME) / 1000;
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, -5.6, 1.6, 0, 0, 0, -0.3, 0, 1);

  glEnable(GL_LIGHTING);
  glEnable(GL_TEXTURE_2D);
  drawShell(LAND, 1, time * 12);
  drawShell(CLOUDS, 1.025, time * 18);
  glDisable(GL_TEXTURE_2D);
  glDisable(GL_LIGHTING);

  glEnable(GL_TEXTURE_1D);
  glBegin(GL_QUAD_STRIP);
  for (let i = 0; i <= 120; i++) {
    const x = Math.cos((i * Math.PI) / 60);
    const y = Math.sin((i * Math.PI) / 60);
    glTexCoord1f(0);
    glVertex2f(1.3 * x, 1.3 * y);
    glTexCoord1f(1);
    glVertex2f(2 * x, 2 * y);
  }
  glEnd();
  glDisable(GL_TEXTURE_1D);
  glutSwapBuffers();
}

function init() {
  glClearColor(0.02, 0.02, 0.05, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, [-1, 0.5, 0.8, 0]);
  glMaterialfv(GL_FRONT, GL_DIFFUSE, [1, 1, 1, 1]);
  glMaterialfv(GL_FRONT, GL_AMBIENT, [0.4, 0.5, 0.8, 1]);

  globe = gluNewQuadric();
  gluQuadricTexture(globe, GL_TRUE);
  makeMap(LAND, land);
  makeMap(CLOUDS, clouds);
  makeRing();
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(32, width / height, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

glutInit();
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Planet');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
