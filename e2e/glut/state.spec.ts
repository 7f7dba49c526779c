import { expect, test } from './app.js';

test('a window has the buffers that its display mode names, and no others', async ({ app }) => {
  const found = await app.load('', () => {
    const names = [
      'DOUBLEBUFFER',
      'RGBA',
      'RED_SIZE',
      'GREEN_SIZE',
      'BLUE_SIZE',
      'ALPHA_SIZE',
      'DEPTH_SIZE',
      'STENCIL_SIZE',
    ].concat(
      'ACCUM_RED_SIZE',
      'ACCUM_GREEN_SIZE',
      'ACCUM_BLUE_SIZE',
      'ACCUM_ALPHA_SIZE',
      'NUM_SAMPLES',
      'COLORMAP_SIZE',
      'STEREO',
    );
    const open = () => {
      glutCreateWindow('Mode');
      return [
        glutGet(GLUT_WINDOW_BUFFER_SIZE),
        names.filter((name) => glutGet(globalThis[`GLUT_WINDOW_${name}`]) > 0).join(' '),
      ];
    };
    return [
      open(),
      (glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE), open()),
      (glutInitDisplayString('rgba stencil~2 acca depth=0'), open()),
    ];
  });
  const rgb = 'RGBA RED_SIZE GREEN_SIZE BLUE_SIZE';
  expect(found).toEqual([
    [24, rgb],
    [24, `DOUBLEBUFFER ${rgb} DEPTH_SIZE NUM_SAMPLES`],
    [32, `${rgb} ALPHA_SIZE STENCIL_SIZE ACCUM_RED_SIZE ACCUM_GREEN_SIZE ACCUM_BLUE_SIZE ACCUM_ALPHA_SIZE`],
  ]);
});

test('a double-buffered window shows its picture at glutSwapBuffers', async ({ app, page, gl }) => {
  await app.load('', () => {
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow('Double');
    paint(1, 0, 0)();
    glRectf(-1, -1, 1, 1);
    glFinish();
  });
  expect(await gl.pixel(5, 5)).toEqual([255, 0, 0, 255]);
  await page.evaluate(() => glutSwapBuffers());
  expect(await gl.pixel(5, 5)).toEqual([255, 255, 255, 255]);
});

test('colour maps are set, read and copied', async ({ app, page, gl }) => {
  const read = await app.load('', () => {
    const cell = (index) => [GLUT_RED, GLUT_GREEN, GLUT_BLUE].map((component) => glutGetColor(index, component));
    glutInitDisplayMode(GLUT_INDEX);
    for (const setUp of [() => glutSetColor(5, 2, 0.25, -1), () => glutCopyColormap(1)]) {
      glutCreateWindow('Index');
      setUp();
      glClearIndex(5);
      glClear(GL_COLOR_BUFFER_BIT);
      glFinish();
    }
    glutSetColor(256, 1, 1, 1);
    return [
      cell(5),
      cell(256),
      glutGet(GLUT_WINDOW_COLORMAP_SIZE),
      glutGet(GLUT_WINDOW_RGBA),
      glutGet(GLUT_WINDOW_BUFFER_SIZE),
    ];
  });
  expect(read).toEqual([[1, 0.25, 0], [-1, -1, -1], 256, 0, 8]);
  expect(await gl.pixel(5, 5, page.locator('canvas').last())).toEqual([255, 64, 0, 255]);
  await page.evaluate(() => [glutSetWindow(1), glutSetColor(5, 0, 0, 1)]);
  expect(await gl.pixel(5, 5)).toEqual([0, 0, 255, 255]);
  expect(app.logged).toEqual(["glutSetColor: the window's colour map has 256 cells, got cell 256"]);
});

test('glutGet knows the screen and the initial settings', async ({ app, page }) => {
  const answers = await app.load('', () => {
    const initial = () =>
      [GLUT_INIT_WINDOW_X, GLUT_INIT_WINDOW_Y, GLUT_INIT_WINDOW_WIDTH, GLUT_INIT_WINDOW_HEIGHT].map(glutGet);
    const before = initial();
    glutInitWindowPosition(10, 20);
    glutInitWindowSize(30, 40);
    glutInitWindowSize(0, 1e9);
    const screen = [GLUT_SCREEN_WIDTH, GLUT_SCREEN_HEIGHT, GLUT_SCREEN_WIDTH_MM, GLUT_SCREEN_HEIGHT_MM].map(glutGet);
    return { before, after: initial(), screen, windowless: glutGet(GLUT_WINDOW_WIDTH), unknown: glutGet(12345) };
  });
  expect(answers).toEqual({
    before: [-1, -1, 300, 300],
    after: [10, 20, 30, 40],
    screen: [1280, 720, 339, 191],
    windowless: 0,
    unknown: -1,
  });
  expect(app.logged).toEqual([
    'glutInitWindowSize: width and height must be in [1, 16384], got 0 and 1000000000',
    'glutGet: unknown query 12345',
  ]);
  const formats = await page.evaluate(() =>
    [GLUT_RGB, GLUT_RGB, GLUT_DEPTH].map(
      (mode) => (glutInitDisplayMode(mode), glutCreateWindow(''), glutGet(GLUT_WINDOW_FORMAT_ID)),
    ),
  );
  expect(new Set(formats).size).toBe(2);
});

test('every cursor is one that CSS has', async ({ app }) => {
  const cursors = await app.load('', () => {
    glutCreateWindow('Cursors');
    const { style } = document.querySelector('canvas');
    const names = Object.keys(globalThis).filter((name) => name.startsWith('GLUT_CURSOR_'));
    return names.filter((name) => {
      style.cursor = '';
      glutSetCursor(globalThis[name]);
      return style.cursor === '' || glutGet(GLUT_WINDOW_CURSOR) !== globalThis[name];
    });
  });
  expect(cursors).toEqual(['GLUT_CURSOR_INHERIT']);
});

test('extensions and errors are reported', async ({ app, page, gl }) => {
  await app.start(() => {});
  const supported = await page.evaluate(() => {
    const [first] = glGetString(GL_EXTENSIONS).split(' ');
    glutReportErrors();
    glLineWidth(-1);
    glutReportErrors();
    return [...[first, first.slice(0, -1), ''].map(glutExtensionSupported), glGetError()];
  });
  expect(supported).toEqual([1, 0, 0, 0]);
  expect(await gl.takeErrors()).toHaveLength(1);
  expect(app.logged).toEqual(['glutReportErrors: GL_INVALID_VALUE']);
});

test('what would end a C program throws by name, and changes nothing', async ({ app, page }) => {
  const messages = await app.load('<canvas></canvas><p></p>', () =>
    [
      () => glutMainLoop(),
      () => glutPostRedisplay(),
      () => glutInitCanvas('p'),
      () => glutInitCanvas(document.getElementById('missing') ?? undefined),
      () => glutInitDisplayMode(undefined),
      () => [glutInitDisplayMode(GLUT_STEREO), glutCreateWindow('Stereo')],
      () => [glutInitDisplayMode(GLUT_RGB), glutCreateSubWindow(7, 0, 0, 1, 1)],
      () => [
        glutInitCanvas('canvas', { debug: true }),
        glutCreateWindow('One'),
        glutInitCanvas('canvas'),
        glutCreateWindow('Two'),
      ],
      () => glutDisplayFunc(null),
      () => glutIdleFunc('spin'),
      () => glLineWidth(-1),
    ].map((call) => {
      try {
        call();
      } catch (error) {
        return error.message;
      }
    }),
  );
  expect(messages).toEqual([
    'glutMainLoop: there is no window; call glutCreateWindow first',
    'glutPostRedisplay: there is no current window; call glutCreateWindow first',
    'glutInitCanvas: "p" does not select a canvas',
    'glutInitCanvas: expected a canvas, a selector or null',
    'glutInitDisplayMode: mode must be a number, got undefined',
    'glutCreateWindow: no window has this display mode; see glutGet(GLUT_DISPLAY_MODE_POSSIBLE)',
    'glutCreateSubWindow: there is no window 7',
    'glutCreateWindow: the canvas is already a window; call glutDestroyWindow or glutExit first',
    'glutDisplayFunc: the callback cannot be null',
    'glutIdleFunc: the callback must be a function or null, got string',
    expect.stringMatching(/^glLineWidth: /),
  ]);
  await expect(page.locator('canvas')).toHaveCount(1);
  expect(await page.evaluate(() => (glutSetWindow(9), glutGetWindow()))).toBe(1);
  expect(app.logged).toEqual(['glutSetWindow: there is no window 9']);
});
