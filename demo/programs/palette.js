// Colour-index mode. The picture never changes; only the colour map turns.

const COLORS = 255; // index 0 stays dark
let image;

// How soon a point escapes from a Julia set, as a colour index.
function escapeIndex(x, y) {
  for (let step = 0; step < 250; step++) {
    [x, y] = [x * x - y * y - 0.78, 2 * x * y + 0.15];
    const square = x * x + y * y;
    if (square > 256) {
      const smooth = step + 4 - Math.log2(Math.log2(square));
      return 1 + (Math.floor(70 * Math.log(smooth + 2)) % COLORS);
    }
  }
  return 0;
}

function reshape(width, height) {
  glViewport(0, 0, width, height);
  const pixels = new Uint8Array(width * height).map((_, at) => {
    const x = (at % width) - width / 2;
    const y = Math.floor(at / width) - height / 2;
    return escapeIndex((3.2 * x) / width, (3.2 * y) / width);
  });
  image = { width, height, pixels };
}

function display() {
  const shift = glutGet(GLUT_ELAPSED_TIME) / 9000;
  for (let index = 1; index <= COLORS; index++) {
    const wave = (phase) =>
      0.5 + 0.5 * Math.cos(2 * Math.PI * (index / COLORS - shift + phase));
    glutSetColor(index, wave(0), 0.85 * wave(0.1), 0.15 + 0.6 * wave(0.25));
  }
  glWindowPos2i(0, 0);
  glDrawPixels(
    image.width,
    image.height,
    GL_COLOR_INDEX,
    GL_UNSIGNED_BYTE,
    image.pixels,
  );
  glutSwapBuffers();
}

function init() {
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glutSetColor(0, 0.02, 0.02, 0.06);
}

glutInit();
glutInitDisplayMode(GLUT_INDEX | GLUT_DOUBLE);
glutInitWindowSize(640, 480);
glutCreateWindow('Palette');
init();
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutIdleFunc(glutPostRedisplay);
glutMainLoop();
