import { PNG } from 'pngjs';
import { expect, test } from './app.js';

/** The colours that the user sees at some places in the viewport, in hexadecimal. */
async function seen(page, ...places: number[][]) {
  const { data, width } = PNG.sync.read(
    await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 300 }, scale: 'css' }),
  );
  return places.map(([x, y]) => data.toString('hex', 4 * (y * width + x), 4 * (y * width + x) + 3));
}

const sizeOf = (canvas) =>
  canvas.evaluate(({ width, height, clientWidth, clientHeight }) => ({
    pixels: [width, height],
    shown: [clientWidth, clientHeight],
  }));

function openInPageCanvas() {
  glutInitCanvas('canvas');
  glutInitWindowSize(400, 200);
  glutCreateWindow('Sized');
  glutReshapeFunc(note('reshape'));
  glutMainLoop();
}

test('a program that names no canvas gets a new one, with the title and the keys', async ({ app, page, gl }) => {
  await app.load('', () => {
    glutInit([1], ['demo']);
    glutInitWindowSize(120, 80);
    glutCreateWindow('<Hello>');
    glutDisplayFunc(paint(1, 0, 0));
    glutMainLoop();
  });
  await gl.runFrames(1);
  expect(await seen(page, [119, 79], [130, 79])).toEqual(['ff0000', 'ffffff']);
  await expect(page).toHaveTitle('<Hello>');
  await expect(page.getByRole('application', { name: '<Hello>' })).toBeFocused();
  await page.evaluate(() => [glutSetWindowTitle('Again'), glutSetIconTitle('Icon'), glutDestroyWindow(1)]);
  await expect(page).toHaveTitle('Again');
  await expect(gl.canvas).toHaveCount(0);
});

test("a page's canvas keeps its label, and the page its title and focus", async ({ app, page, gl }) => {
  await app.load('<canvas aria-label="Figure 1"></canvas>', openInPageCanvas);
  expect(await app.calls(1)).toEqual(['reshape 400 200']);
  await expect(page).toHaveTitle('gl1x tests');
  await expect(gl.canvas).toHaveAccessibleName('Figure 1');
  await expect(gl.canvas).not.toBeFocused();
});

test("the page's CSS decides the size, down and up again, and the proportions hold", async ({ app, page }) => {
  await app.load(
    '<div style="width: 320px"><canvas style="max-width: 100%; box-sizing: border-box; border: 10px solid">',
    openInPageCanvas,
  );
  expect(await app.calls(1)).toEqual(['reshape 300 150']);
  for (const [style, expected] of [
    [['div', 'width', '900px'], '400 200'],
    [['canvas', 'width', '620px'], '600 300'],
    [['canvas', 'height', '120px'], '600 100'],
  ]) {
    await page.evaluate(([selector, name, value]) => (document.querySelector(selector).style[name] = value), style);
    await app.expectSoon([`reshape ${expected}`]);
  }
});

test('a canvas that the page shows later has its size from the start', async ({ app, gl }) => {
  await app.load('<canvas hidden style="width: 100px"></canvas>', openInPageCanvas);
  expect(await app.calls(1)).toEqual(['reshape 400 200']);
  await gl.canvas.evaluate((canvas) => (canvas.hidden = false));
  await app.expectSoon(['reshape 100 50']);
});

test('glutReshapeWindow takes effect in the next frame, and the viewport follows by default', async ({
  app,
  page,
  gl,
}) => {
  await app.start(() => glutDisplayFunc(() => [glRectf(-1, -1, 1, 1), glFlush()]));
  expect(await page.evaluate(() => (glutReshapeWindow(250, 160), glutGet(GLUT_WINDOW_WIDTH)))).toBe(200);
  await gl.runFrames(1);
  expect(await sizeOf(gl.canvas)).toEqual({ pixels: [250, 160], shown: [250, 160] });
  expect(await gl.pixel(249, 159)).toEqual([255, 255, 255, 255]);
});

test.describe('on a high-density screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('a pixel is a CSS pixel', async ({ app, page, gl }) => {
    await app.start(() => glutMouseFunc(note('mouse')));
    await page.mouse.click(30, 20);
    expect(await sizeOf(gl.canvas)).toEqual({ pixels: [200, 100], shown: [200, 100] });
    expect(await app.calls()).toContain('mouse 0 0 30 20');
  });

  test('at full resolution it is a device pixel, and the window is as large as ever', async ({ app, page, gl }) => {
    await app.load('', () => {
      glutInitCanvas(null, { fullResolution: true });
      glutInitWindowSize(200, 100);
      glutCreateWindow('Sharp');
      glutReshapeFunc((width, height) => [note('reshape')(width, height), glutReshapeWindow(width, height)]);
      glutMouseFunc(note('mouse'));
      glutCreateSubWindow(1, 200, 100, 200, 100);
      glutMainLoop();
    });
    expect(await app.calls(5)).toEqual(['reshape 400 200']);
    await page.mouse.click(30, 20);
    expect(await app.calls()).toContain('mouse 0 0 60 40');
    expect(await sizeOf(gl.canvas)).toEqual({ pixels: [400, 200], shown: [200, 100] });
    expect(await page.locator('canvas').last().boundingBox()).toEqual({ x: 100, y: 50, width: 100, height: 50 });
  });
});

test.describe('subwindows', () => {
  test.beforeEach(async ({ app }) => {
    await app.load(
      '<style>canvas { display: block; width: 200px; margin: 20px }</style><p style="margin: 0"></p><canvas></canvas>',
      () => {
        const fill = (...colour) => {
          glutDisplayFunc(paint(...colour));
          glutMouseFunc((_button, state, x, y) => state === GLUT_DOWN && note('mouse')(glutGetWindow(), x, y));
          glutKeyboardFunc(() => note('key')(glutGetWindow()));
        };
        glutInitCanvas('canvas');
        glutCreateWindow('Parent');
        fill(1, 0, 0);
        glutCreateSubWindow(1, 10, 10, 60, 60);
        fill(0, 1, 0);
        glutCreateSubWindow(1, 50, 50, 300, 300);
        fill(0, 0, 1);
        glutCreateSubWindow(2, 5, 5, 10, 10);
        fill(1, 1, 0);
        glutMainLoop();
      },
    );
    await app.gl.runFrames(1);
  });

  test('draw on their own, clipped to their parent, and can be stacked, moved, hidden and destroyed', async ({
    app,
    page,
  }) => {
    const [parent, first, overlap, outside, inner] = [
      [25, 25],
      [50, 50],
      [80, 80],
      [230, 80],
      [40, 40],
    ];
    expect(await seen(page, parent, first, overlap, outside, inner)).toEqual([
      'ff0000',
      '00ff00',
      '0000ff',
      'ffffff',
      'ffff00',
    ]);
    await app.after(() => [glutSetWindow(2), glutPopWindow()]);
    expect(await seen(page, overlap, inner)).toEqual(['00ff00', 'ffff00']);
    await app.after(() => glutPushWindow());
    expect(await seen(page, overlap, first)).toEqual(['0000ff', '00ff00']);
    await app.after(() => [glutPositionWindow(100, 0), glutReshapeWindow(20, 20)]);
    expect(await seen(page, first, [122, 22], [130, 30], [145, 22])).toEqual(['ff0000', '00ff00', 'ffff00', 'ff0000']);
    const describe = () =>
      [GLUT_WINDOW_X, GLUT_WINDOW_Y, GLUT_WINDOW_WIDTH, GLUT_WINDOW_PARENT, GLUT_WINDOW_NUM_CHILDREN].map(glutGet);
    expect(await page.evaluate(`glutSetWindow(2), (${describe})()`)).toEqual([100, 0, 20, 1, 1]);
    await app.after(() => glutHideWindow());
    expect(await seen(page, [122, 22], [130, 30])).toEqual(['ff0000', 'ff0000']);
    await app.after(() => [glutDestroyWindow(2), glutSetWindow(1)]);
    await expect(page.locator('canvas')).toHaveCount(2);
    expect(await page.evaluate(describe)).toEqual([20, 20, 200, 0, 1]);
  });

  test('get their own input, inherit the cursor, and move with the page', async ({ app, page }) => {
    await page.mouse.click(50, 55);
    await page.keyboard.press('a');
    await page.mouse.click(25, 26);
    await page.keyboard.press('a');
    expect(await app.calls()).toEqual(['mouse 2 20 25', 'key 2', 'mouse 1 5 6', 'key 1']);
    await page.evaluate(() => [
      glutSetWindow(3),
      glutSetCursor(GLUT_CURSOR_NONE),
      glutSetWindow(1),
      glutSetCursor(GLUT_CURSOR_CROSSHAIR),
    ]);
    const cursors = await page
      .locator('canvas')
      .evaluateAll((all) => all.map((canvas) => getComputedStyle(canvas).cursor));
    expect(cursors).toEqual(['crosshair', 'crosshair', 'crosshair', 'none']);
    await page.locator('p').evaluate((text) => (text.style.height = '100px'));
    await expect.poll(async () => (await app.calls(1), seen(page, [40, 140], [40, 40]))).toEqual(['ffff00', 'ffffff']);
  });
});

test.describe('full screen', () => {
  test.use({ viewport: { width: 400, height: 300 } });

  test('fills the viewport without a gesture, until glutReshapeWindow or Escape', async ({ app, page }) => {
    // To the browser, whatever a test evaluates is a gesture.
    await page.addInitScript(() => Object.defineProperty(navigator, 'userActivation', { value: { isActive: false } }));
    await app.start(() => [glutReshapeFunc(note('reshape')), glutDisplayFunc(paint(0, 1, 0)), glutFullScreen()]);
    expect(await app.calls()).toEqual(['reshape 400 300']);
    expect(await seen(page, [0, 0], [399, 299])).toEqual(['00ff00', '00ff00']);
    expect(await app.after(() => glutReshapeWindow(100, 50))).toEqual(['reshape 100 50']);
    expect(await app.after(() => glutFullScreen())).toEqual(['reshape 400 300']);
    await page.keyboard.press('Escape');
    expect(await app.calls(1)).toEqual(['reshape 100 50']);
  });

  test('takes the screen for a key, and ends from either side', async ({ app, page, gl }) => {
    await app.start(() => glutKeyboardFunc((key) => (key === 102 ? glutFullScreen() : glutLeaveFullScreen())));
    const state = async () => (
      await gl.runFrames(1),
      page.evaluate(() => [document.fullscreenElement !== null, glutGet(GLUT_WINDOW_WIDTH)])
    );
    for (const leave of [() => gl.canvas.press('w'), () => page.evaluate(() => document.exitFullscreen())]) {
      await gl.canvas.press('f');
      await expect.poll(state).toEqual([true, 400]);
      await leave();
      await expect.poll(state).toEqual([false, 200]);
    }
  });

  test('game mode is a new full-screen window', async ({ app, page, gl }) => {
    const describe = () =>
      [
        GLUT_GAME_MODE_ACTIVE,
        GLUT_GAME_MODE_POSSIBLE,
        GLUT_GAME_MODE_WIDTH,
        GLUT_GAME_MODE_HEIGHT,
        GLUT_GAME_MODE_DISPLAY_CHANGED,
      ].map(glutGameModeGet);
    await app.load('', () => {
      for (const mode of ['640x480:32@60', ':16', 'width>=640 bpp=32', 'huge']) glutGameModeString(mode);
      glutEnterGameMode();
      glutReshapeFunc(note('reshape'));
      glutKeyboardFunc(() => glutLeaveGameMode());
      glutMainLoop();
    });
    expect([await app.calls(1), await page.evaluate(describe)]).toEqual([['reshape 400 300'], [1, 1, 400, 300, 0]]);
    await page.keyboard.press('q');
    await expect(gl.canvas).toHaveCount(0);
    expect(await page.evaluate(describe)).toEqual([0, 1, 400, 300, 0]);
    expect(app.logged).toEqual(['glutGameModeString: cannot read the mode "huge"']);
  });
});
