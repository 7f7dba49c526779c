import { expect, test } from './app.js';

test.describe('keys', () => {
  test('come as character codes and special keys, with their modifiers', async ({ app, page, gl }) => {
    await app.start(() => {
      glutKeyboardFunc((key) => note('key')(key, glutGetModifiers()));
      glutSpecialFunc((key) => note('special')(key, glutGetModifiers()));
    });
    await gl.canvas.focus();
    const expected = {
      q: 'key 113 0',
      'Shift+Q': 'key 81 1',
      'Control+c': 'key 3 2',
      'Alt+x': 'key 120 4',
      Space: 'key 32 0',
      Enter: 'key 13 0',
      Escape: 'key 27 0',
      Backspace: 'key 8 0',
      Delete: 'key 127 0',
      F1: 'special 1 0',
      F9: 'special 9 0',
      ArrowLeft: 'special 100 0',
      'Shift+ArrowUp': 'special 101 1',
      ArrowRight: 'special 102 0',
      ArrowDown: 'special 103 0',
      PageUp: 'special 104 0',
      PageDown: 'special 105 0',
      Home: 'special 106 0',
      End: 'special 107 0',
      Insert: 'special 108 0',
    };
    for (const key of [...Object.keys(expected), 'Meta+k', 'CapsLock']) await page.keyboard.press(key);
    expect(await app.calls()).toEqual(Object.values(expected));
  });

  test('of other layouts come as Latin-1, or not at all', async ({ app, page, gl }) => {
    await app.start(() => glutKeyboardFunc(note('key')));
    await gl.canvas.focus();
    const session = await page.context().newCDPSession(page);
    for (const key of ['é', 'ж', 'Dead']) await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key });
    expect(await app.calls()).toEqual(['key 233 0 0']);
  });

  test('go to the focused canvas only, which keeps them from the page, except Tab', async ({ app, page, gl }) => {
    await app.start(() => {
      glutKeyboardFunc(note('key'));
      addEventListener('keydown', (event) => event.defaultPrevented || note('page')(event.key));
    });
    await page.keyboard.press('a');
    await gl.canvas.click({ position: { x: 30, y: 20 } });
    for (const key of ['Space', 'ArrowRight', 'Tab', 'b']) await page.keyboard.press(key);
    expect(await app.calls()).toEqual([
      'page a',
      'key 32 30 20',
      'page ArrowRight',
      'key 9 30 20',
      'page Tab',
      'page b',
    ]);
    await expect(page.getByRole('button')).toBeFocused();
  });

  test('are released with the code of their press, and when the focus leaves', async ({ app, page, gl }) => {
    await app.start(() => [glutKeyboardUpFunc(note('up')), glutSpecialUpFunc(note('special up'))]);
    await gl.canvas.focus();
    await page.keyboard.down('KeyW');
    await page.keyboard.down('Shift');
    await page.keyboard.up('KeyW');
    await page.keyboard.down('ArrowLeft');
    expect(await app.calls()).toEqual(['up 119 0 0']);
    await page.getByRole('button').focus();
    expect(await app.calls()).toEqual(['special up 100 0 0']);
  });

  test('repeat unless the program says otherwise', async ({ app, page, gl }) => {
    await app.start(() => glutKeyboardFunc(note('key')));
    await gl.canvas.focus();
    const hold = async (setting) => {
      await page.evaluate(setting);
      for (const action of ['down', 'down', 'down', 'up']) await page.keyboard[action]('a');
      const settings = await page.evaluate(() =>
        [GLUT_DEVICE_IGNORE_KEY_REPEAT, GLUT_DEVICE_KEY_REPEAT].map(glutDeviceGet),
      );
      return [(await app.calls()).length, ...settings];
    };
    expect(await hold(() => glutIgnoreKeyRepeat(1))).toEqual([1, 1, 1]);
    expect(await hold(() => glutIgnoreKeyRepeat(0))).toEqual([3, 0, 1]);
    expect(await hold(() => glutSetKeyRepeat(GLUT_KEY_REPEAT_OFF))).toEqual([1, 0, 0]);
    expect(await hold(() => glutSetKeyRepeat(GLUT_KEY_REPEAT_DEFAULT))).toEqual([3, 0, 1]);
  });
});

function noteMouse() {
  glutMouseFunc(note('mouse'));
  glutMotionFunc(note('motion'));
  glutPassiveMotionFunc(note('passive'));
}

test.describe('the mouse', () => {
  test('enters, moves, and drags beyond the edge with two buttons', async ({ app, page: { mouse }, page }) => {
    await mouse.move(400, 400);
    await app.start(noteMouse);
    await page.evaluate(() => glutEntryFunc(note('entry')));
    await mouse.move(10, 20);
    await mouse.down();
    await mouse.move(250, 30);
    await mouse.down({ button: 'right' });
    await mouse.move(260, 40);
    await mouse.up();
    await mouse.up({ button: 'right' });
    await mouse.move(270, 40);
    expect(await app.calls()).toEqual([
      'entry 1',
      'passive 10 20',
      'mouse 0 0 10 20',
      'motion 250 30',
      'mouse 2 0 250 30',
      'motion 260 40',
      'mouse 0 1 260 40',
      'mouse 2 1 260 40',
      'entry 0',
    ]);
  });

  test("is measured from the picture's corner, whatever the border, padding, transform and scroll", async ({
    app,
    page,
    gl,
  }) => {
    await app.start(() => glutMouseFunc((...args) => note('mouse')(...args, glutGetModifiers())));
    await gl.canvas.evaluate((canvas) => {
      canvas.style.cssText += 'margin: 100px; border: 5px solid; padding: 10px; scale: 2; transform-origin: 0 0';
      scrollTo(0, 40);
    });
    await page.keyboard.down('Shift');
    await page.mouse.click(100 + 2 * (15 + 7), 60 + 2 * (15 + 9), { button: 'middle' });
    expect(await app.calls()).toEqual(['mouse 1 0 7 9 1', 'mouse 1 1 7 9 1']);
  });

  test('wheel is buttons 3 and 4 once the canvas has the focus, and until then scrolls the page', async ({
    app,
    page,
    gl,
  }) => {
    await app.start(() => glutMouseFunc(note('mouse')));
    await page.mouse.move(10, 10);
    await page.mouse.wheel(0, 50);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(50);
    await gl.canvas.evaluate((canvas) => canvas.focus({ preventScroll: true }));
    await page.mouse.move(20, 10);
    await page.mouse.wheel(0, -100);
    await app.expectSoon(['mouse 3 0 20 60', 'mouse 3 1 20 60']);
    await page.mouse.wheel(0, 100);
    await app.expectSoon(['mouse 4 0 20 60', 'mouse 4 1 20 60']);
    expect(await page.evaluate(() => scrollY)).toBe(50);
  });

  test("wheel goes to a wheel callback, and a touchpad's small steps add up", async ({ app, page }) => {
    await app.start(() => [glutMouseWheelFunc(note('wheel')), glutMouseFunc(note('mouse'))]);
    await page.mouse.move(10, 10);
    for (let step = 0; step < 3; step++) await page.mouse.wheel(0, 15);
    await app.expectSoon(['wheel 0 -1 10 10']);
    await page.mouse.wheel(-100, 0);
    await app.expectSoon(['wheel 1 1 10 10']);
  });

  test('carries on from where it was warped to, until it leaves', async ({ app, page: { mouse } }) => {
    await app.start(() => glutPassiveMotionFunc((x, y) => [note('passive')(x, y), glutWarpPointer(100, 50)]));
    for (const [x, y] of [
      [10, 10],
      [15, 10],
      [15, 7],
      [300, 300],
      [20, 20],
    ])
      await mouse.move(x, y);
    expect(await app.calls()).toEqual(['passive 10 10', 'passive 105 50', 'passive 100 47', 'passive 20 20']);
  });

  test('is locked by a click if the program hides and warps it, and freed when it shows again', async ({
    app,
    page,
  }) => {
    await app.start(() => [glutSetCursor(GLUT_CURSOR_NONE), glutWarpPointer(100, 50)]);
    const isLocked = () => page.evaluate(() => document.pointerLockElement !== null);
    await page.mouse.click(10, 10);
    await expect.poll(isLocked).toBe(true);
    await page.evaluate(() => [glutWarpPointer(100, 50), glutPassiveMotionFunc(note('passive'))]);
    await page.mouse.move(300, 5);
    expect((await app.calls())[0]).toBe('passive 390 45');
    await page.evaluate(() => glutSetCursor(GLUT_CURSOR_INHERIT));
    await expect.poll(isLocked).toBe(false);
  });
});

test.describe('a finger', () => {
  test.use({ hasTouch: true });

  test('is the left button, and drags without scrolling the page', async ({ app, page }) => {
    await app.start(noteMouse);
    await app.touch('touchStart', [50, 90]);
    await app.touch('touchMove', [50, 10]);
    await app.touch('touchEnd');
    await app.expectSoon(['mouse 0 0 50 90', 'motion 50 10', 'mouse 0 1 50 10']);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test('scrolls the page if the program has no motion callback, and the button is released', async ({ app, page }) => {
    await app.start(() => glutMouseFunc((button, state) => note('mouse')(button, state)));
    await app.touch('touchStart', [50, 90]);
    for (const y of [60, 30, 10]) await app.touch('touchMove', [50, y]);
    await app.touch('touchEnd');
    await app.expectSoon(['mouse 0 0', 'mouse 0 1']);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  });
});
