// The whole way to the screen: shapes and text on gl1x in the browser, against freeglut on Mesa.
import { freeglut, gl as mesa, openWindow, pictureOf, SIZE } from '../../src/glut/testing/freeglut.js';
import { test } from './app.js';
import { expectSamePicture } from './compare.js';

// Each runs in both places, so it takes GL and GLUT as its argument.
const PICTURES = {
  shapes: (api) => {
    const shapes = {
      Cube: [1.1],
      Sphere: [0.9, 12, 8],
      Cone: [0.7, 1, 10, 3],
      Torus: [0.25, 0.6, 8, 12],
      Teapot: [0.55],
      Tetrahedron: [],
      Octahedron: [],
      Icosahedron: [],
      Dodecahedron: [],
    };
    api.glMatrixMode(api.GL_PROJECTION);
    api.glOrtho(-1, 5, -1, 5, -2, 2);
    api.glMatrixMode(api.GL_MODELVIEW);
    for (const capability of [api.GL_DEPTH_TEST, api.GL_LIGHTING, api.GL_LIGHT0, api.GL_NORMALIZE])
      api.glEnable(capability);
    Object.entries(shapes).forEach(([name, args], index) => {
      api.glPushMatrix();
      api.glTranslatef(2 * (index % 3), 2 * Math.floor(index / 3), 0);
      api.glRotatef(50, 1, 0.7, 0.2);
      if (name === 'Dodecahedron') api.glScalef(0.5, 0.5, 0.5);
      api[`glutSolid${name}`](...args);
      api.glPopMatrix();
    });
  },
  'bitmap text': (api) => {
    api.glOrtho(0, 512, 0, 512, -1, 1);
    for (let font = api.GLUT_BITMAP_9_BY_15; font <= api.GLUT_BITMAP_HELVETICA_18; font++) {
      api.glColor3f(1, font % 2, 1);
      api.glRasterPos2i(10, 590 - 65 * font);
      api.glutBitmapString(font, 'Sphinx of black quartz, judge my vow!\n0123456789 ¿Größe? {½ × µ}');
      api.glutBitmapCharacter(font, 64);
    }
  },
  'stroke text and wire shapes': (api) => {
    api.glOrtho(-50, 950, -850, 150, -500, 500);
    api.glutStrokeString(api.GLUT_STROKE_ROMAN, 'Stroke & wire\n');
    api.glutStrokeString(api.GLUT_STROKE_MONO_ROMAN, 'Mono 123\n');
    api.glTranslatef(200, -250, 0);
    api.glRotatef(25, 1, 0.1, 0);
    api.glutWireTorus(50, 150, 6, 12);
    api.glTranslatef(480, 0, 0);
    api.glutWireSphere(200, 10, 6);
  },
};

for (const [name, draw] of Object.entries(PICTURES)) {
  test(`${name} look as they do in freeglut`, async ({ app, page, gl }) => {
    await openWindow();
    const expected = pictureOf(() => draw({ ...mesa, ...freeglut }));
    await app.load('', () => glutInitDisplayMode(GLUT_DEPTH));
    await page.evaluate(`
      glutInitWindowSize(${SIZE}, ${SIZE});
      glutCreateWindow('Picture');
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      (${draw})(globalThis);
      glFinish();`);
    await expectSamePicture(await gl.pixels(), expected, { edges: name !== 'bitmap text' });
  });
}
