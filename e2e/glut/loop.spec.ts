import { expect, test } from './app.js';

test('nothing is called until glutMainLoop, and then reshape, visibility and display come before idle', async ({
  app,
}) => {
  await app.load('', () => {
    glutCreateWindow('Order');
    glutReshapeFunc(note('reshape'));
    glutVisibilityFunc(note('visibility'));
    glutDisplayFunc(note('display'));
    glutIdleFunc(note('idle'));
  });
  expect(await app.calls(2)).toEqual([]);
  expect(await app.after(() => glutMainLoop())).toEqual(['reshape 300 300', 'visibility 1', 'display']);
  expect(await app.calls(2)).toEqual(['idle', 'idle']);
  expect(await app.after(() => glutIdleFunc(null))).toEqual([]);
});

test('redisplays merge into one a frame, and a still program asks for no frames', async ({ app }) => {
  await app.start(() => glutDisplayFunc(() => note('display')(glutLayerGet(GLUT_NORMAL_DAMAGED))));
  expect(await app.calls()).toEqual(['display 1']);
  expect(await app.after(() => [glutPostRedisplay(), glutPostRedisplay(), glutPostWindowRedisplay(1)])).toEqual([
    'display 0',
  ]);
  await app.page.evaluate(() => {
    const request = requestAnimationFrame;
    globalThis.requestAnimationFrame = (callback) => (note('frame')(), request(callback));
  });
  // The observers' first reports may still cost one frame each.
  expect((await app.calls(50)).length).toBeLessThanOrEqual(2);
  await app.page.evaluate(() => glutDisplayFunc(() => [note('display')(), glutPostRedisplay()]));
  expect((await app.calls(5)).filter((call) => call === 'display')).toHaveLength(5);
});

test('timers fire once, in order, and not early', async ({ app }) => {
  await app.start(() => {
    const timer = (value) => note('timer')(value, glutGet(GLUT_ELAPSED_TIME));
    glutTimerFunc(45, timer, 1);
    glutTimerFunc(40, timer, 2);
    glutTimerFunc(100, timer, 3);
    glutTimerFunc(0, timer, 4);
  });
  expect(await app.calls(20)).toEqual(['timer 4 16', 'timer 2 48', 'timer 1 48', 'timer 3 112']);
});

test('a chain of timers keeps its rate, up to once a frame', async ({ app }) => {
  await app.start(() => {
    globalThis.counts = {};
    const tick = (interval) => {
      counts[interval] = (counts[interval] ?? 0) + 1;
      glutTimerFunc(interval, tick, interval);
    };
    for (const interval of [0, 5, 20, 100]) glutTimerFunc(interval, tick, interval);
  });
  await app.gl.runFrames(49);
  expect(await app.page.evaluate(() => counts)).toEqual({ 0: 50, 5: 50, 20: 800 / 20, 100: 800 / 100 });
});

test('an exception stops every callback, and is reported once', async ({ app, page, gl }) => {
  await app.start(() => {
    glutKeyboardFunc(note('key'));
    glutDisplayFunc(note('display'));
    glutIdleFunc(() => {
      glutPostRedisplay();
      throw new Error('out of teapots');
    });
  });
  await app.calls();
  await page.clock.runFor(200);
  await gl.canvas.press('a');
  expect(await gl.takeErrors()).toEqual(['out of teapots']);
  expect(await app.calls(3)).toEqual([]);
});

test('glutLeaveMainLoop pauses with the picture kept, and glutMainLoopEvent steps', async ({ app, gl }) => {
  await app.start(() => {
    glutDisplayFunc(() => [paint(0, 1, 0)(), note('display')()]);
    glutIdleFunc(() => [note('idle')(), glutPostRedisplay(), glutLeaveMainLoop()]);
  });
  expect(await app.calls(5)).toEqual(['display', 'idle']);
  expect(await gl.pixel(5, 5)).toEqual([0, 255, 0, 255]);
  expect(await app.after(() => glutMainLoopEvent())).toEqual(['display']);
  expect(await app.after(() => glutMainLoop())).toEqual(['idle']);
});

test('glutExit, even from a callback, leaves the canvas as it was, ready for another program', async ({
  app,
  page,
  gl,
}) => {
  const html = '<canvas width="60" style="cursor: wait;"></canvas>';
  await app.load(html, () => {
    glutInitCanvas('canvas');
    glutInitWindowSize(40, 40);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateSubWindow(glutCreateWindow('First'), 0, 0, 10, 10);
    glutSetWindow(1);
    glutSetCursor(GLUT_CURSOR_NONE);
    glutDisplayFunc(paint(1, 0, 0));
    glutKeyboardFunc(note('old key'));
    glutCreateMenu(null);
    glutIdleFunc(note('old idle'));
    glutTimerFunc(20, () => glutExit(), 0);
    glutTimerFunc(21, note('old timer'), 0);
    glutMainLoop();
  });
  expect(await app.calls(4)).toEqual([]);
  expect(await page.evaluate(() => document.body.innerHTML)).toBe(html);
  expect(await page.evaluate(() => [glutGetWindow(), glutGetMenu(), glutGet(GLUT_INIT_DISPLAY_MODE)])).toEqual([
    0, 0, 0,
  ]);
  await app.after(() => {
    glutInitCanvas('canvas');
    glutCreateWindow('Second');
    glutDisplayFunc(paint(0, 0, 1));
    glutKeyboardFunc(note('key'));
    glutMainLoop();
  });
  await gl.canvas.press('a');
  expect(await app.calls(2)).toEqual(['key 97 0 0']);
  expect(await gl.pixel(59, 149)).toEqual([0, 0, 255, 255]);
});

test('the loop goes on while any window is left, and ends with the last', async ({ app }) => {
  await app.start(() => {
    glutCreateWindow('Second');
    glutIdleFunc(() => [note('idle')(glutGetWindow()), glutDestroyWindow(glutGetWindow())]);
  });
  expect(await app.calls(5)).toEqual(['idle 2', 'idle 1']);
});

test('a window is drawn again when its lost context comes back', async ({ app, page, gl }) => {
  await app.start(() => glutDisplayFunc(() => [paint(1, 1, 0)(), note('display')(glutLayerGet(GLUT_NORMAL_DAMAGED))]));
  await app.calls();
  await page.evaluate(async () => {
    const canvas = document.querySelector('canvas');
    globalThis.loss = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    loss.loseContext();
    await new Promise((lost) => canvas.addEventListener('webglcontextlost', lost));
  });
  await page.evaluate(() => loss.restoreContext());
  await app.expectSoon(['display 1']);
  expect(await gl.pixel(5, 5)).toEqual([255, 255, 0, 255]);
});

test('callbacks get their own context back from one that the page made', async ({ app, gl }) => {
  await app.start(() => glutIdleFunc(paint(0, 1, 1)));
  await app.after(() => void createContext(document.createElement('canvas')));
  expect(await gl.pixel(5, 5)).toEqual([0, 255, 255, 255]);
});

test('the program hears when its window is scrolled away or hidden', async ({ app, page }) => {
  await app.start(() => glutWindowStatusFunc(note('status')));
  expect(await app.calls()).toEqual(['status 1']);
  for (const [top, status] of [
    [50, 2],
    [200, 3],
    [0, 1],
  ]) {
    await page.evaluate((y) => scrollTo(0, y), top);
    await app.expectSoon([`status ${status}`]);
  }
  await app.after(() => [glutVisibilityFunc(note('visible')), glutDisplayFunc(note('display'))]);
  expect(await app.after(() => [glutHideWindow(), glutPostRedisplay()])).toEqual(['visible 0']);
  await expect(app.gl.canvas).toBeHidden();
  await page.evaluate(() => glutShowWindow());
  await expect.poll(async () => (await app.calls(1)).includes('visible 1')).toBe(true);
  await expect(app.gl.canvas).toBeVisible();
  // A headless page is never in the background, so this says that it is. No frame runs, as in a hidden tab.
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  expect(await app.calls()).toEqual(['visible 0']);
  await app.after(() => glutIconifyWindow());
  await expect(app.gl.canvas).toBeHidden();
});

test('the joystick is the first gamepad', async ({ app, page }) => {
  await app.start(() => glutJoystickFunc(note('joystick'), 40));
  const describe = () =>
    page.evaluate(() =>
      [GLUT_HAS_JOYSTICK, GLUT_OWNS_JOYSTICK, GLUT_JOYSTICK_BUTTONS, GLUT_JOYSTICK_AXES, GLUT_JOYSTICK_POLL_RATE].map(
        glutDeviceGet,
      ),
    );
  expect([await describe(), await app.calls(2)]).toEqual([[0, 0, 0, 0, 40], []]);
  await page.evaluate(() => {
    navigator.getGamepads = () => [
      null,
      { buttons: [true, false, true].map((pressed) => ({ pressed })), axes: [-1, 0.25] },
    ];
  });
  expect(await describe()).toEqual([1, 1, 3, 2, 40]);
  expect(await app.calls(6)).toEqual(['joystick 5 -1000 250 0', 'joystick 5 -1000 250 0']);
  expect(await app.after(() => [glutJoystickFunc(note('forced'), 0), glutForceJoystickFunc()])).toEqual([
    'forced 5 -1000 250 0',
  ]);
});
