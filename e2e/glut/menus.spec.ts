import { expect, test } from './app.js';

function makeMenus() {
  const chosen = (name) => (value) => note(name)(value, 'menu', glutGetMenu(), 'window', glutGetWindow());
  const colours = glutCreateMenu(chosen('colour'));
  glutAddMenuEntry('Red', 10);
  glutAddMenuEntry('Green', 11);
  glutCreateMenu(chosen('main'));
  glutAddMenuEntry('Spin', 1);
  glutAddSubMenu('Colour', colours);
  glutAddMenuEntry('Quit', 2);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
  glutMouseFunc(note('mouse'));
  glutKeyboardFunc(note('key'));
}

const item = (page, name) => page.getByRole('menuitem', { name });
const rightClick = (page, x = 20, y = 30) => page.mouse.click(x, y, { button: 'right' });

test.beforeEach(({ app }) => app.start(makeMenus));

test('a click opens the menu, and another chooses from a submenu', async ({ app, page, gl }) => {
  await page.evaluate(() => glutMenuStatusFunc(note('status')));
  await rightClick(page);
  await expect(page.getByRole('menuitem')).toHaveText(['Spin', 'Colour', 'Quit']);
  expect(await page.getByRole('menu', { name: 'Test' }).boundingBox()).toMatchObject({ x: 20, y: 30 });
  await item(page, 'Colour').hover();
  await expect(item(page, 'Colour')).toHaveAttribute('aria-expanded', 'true');
  await item(page, 'Green').click();
  expect(await app.calls()).toEqual(['status 1 20 30', 'status 0 20 30', 'colour 11 menu 1 window 1']);
  await expect(page.getByRole('menu')).toHaveCount(0);
  await expect(gl.canvas).toBeFocused();
});

test('press, drag and release chooses too', async ({ app, page }) => {
  await page.mouse.move(20, 30);
  await page.mouse.down({ button: 'right' });
  await item(page, 'Colour').hover();
  await item(page, 'Quit').hover();
  await expect(page.getByRole('menu')).toHaveCount(1);
  await page.mouse.up({ button: 'right' });
  expect(await app.calls()).toEqual(['main 2 menu 2 window 1']);
});

test('a click outside closes it, and does not reach the program', async ({ app, page }) => {
  await page.evaluate(() => glutMenuStateFunc(note('state')));
  await rightClick(page);
  await page.mouse.click(5, 5);
  expect(await app.calls()).toEqual(['state 1', 'state 0']);
});

test('it works from the keyboard alone', async ({ app, page, gl }) => {
  await gl.canvas.focus();
  const steps = [
    ['Shift+F10', 'Spin'],
    ['ArrowUp', 'Quit'],
    ['ArrowDown', 'Spin'],
    ['End', 'Quit'],
    ['Home', 'Spin'],
    ['c', 'Colour'],
    ['ArrowRight', 'Red'],
    ['ArrowLeft', 'Colour'],
    ['Enter', 'Red'],
    ['Escape', 'Colour'],
    ['Space', 'Red'],
    ['ArrowDown', 'Green'],
  ];
  for (const [key, focused] of steps) {
    await page.keyboard.press(key);
    await expect(item(page, focused), key).toBeFocused();
  }
  await page.keyboard.press('Enter');
  await page.keyboard.press('ContextMenu');
  await expect(item(page, 'Spin')).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('z');
  expect(await app.calls()).toEqual(['colour 11 menu 1 window 1', 'key 122 0 0']);
  await rightClick(page);
  for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
  expect(await app.calls()).toEqual(['main 2 menu 2 window 1']);
});

test('items can be changed and removed, and labels stay text', async ({ app, page }) => {
  const count = await page.evaluate(() => {
    glutChangeToMenuEntry(2, '<b>bold</b> &amp;', 7);
    glutChangeToSubMenu(3, 'More', 1);
    glutRemoveMenuItem(1);
    glutRemoveMenuItem(3);
    glutAddSubMenu('Lost', 9);
    return glutGet(GLUT_MENU_NUM_ITEMS);
  });
  expect(count).toBe(2);
  await rightClick(page);
  await expect(page.getByRole('menuitem')).toHaveText(['<b>bold</b> &amp;', 'More']);
  await item(page, 'More').click();
  await expect(item(page, 'Red')).toBeVisible();
  await item(page, 'bold').click();
  expect(await app.calls()).toEqual(['main 7 menu 2 window 1']);
  expect(app.logged).toEqual([
    'glutRemoveMenuItem: item must be in [1, 2], got 3',
    'glutAddSubMenu: there is no menu 9',
  ]);
});

test('a button goes back to the mouse callback when its menu is detached or destroyed', async ({ app, page }) => {
  await page.evaluate(() => [glutDetachMenu(GLUT_RIGHT_BUTTON), glutSetMenu(1), glutAttachMenu(GLUT_LEFT_BUTTON)]);
  await rightClick(page);
  await page.mouse.click(20, 30);
  await expect(page.getByRole('menuitem')).toHaveText(['Red', 'Green']);
  expect(await page.evaluate(() => (glutDestroyMenu(1), glutGetMenu()))).toBe(0);
  await page.mouse.click(20, 30);
  expect(await app.calls()).toEqual(['mouse 2 0 20 30', 'mouse 2 1 20 30', 'mouse 0 0 20 30', 'mouse 0 1 20 30']);
});

test('it stays in a small viewport, is not chosen by the click that opened it, and goes with its window', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 240, height: 150 });
  await rightClick(page, 150, 90);
  await item(page, 'Colour').hover();
  await expect(page.getByRole('menu')).toHaveCount(2);
  for (const menu of await page.getByRole('menu').all()) await expect(menu).toBeInViewport({ ratio: 1 });
  await page.evaluate(() => glutDestroyWindow(1));
  await expect(page.getByRole('menu')).toHaveCount(0);
  expect(await app.calls()).toEqual([]);
});

test('it works in a modal dialog, and keeps its look under a Content-Security-Policy', async ({ app, page, gl }) => {
  await gl.canvas.evaluate((canvas) => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'none'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.append(canvas);
    dialog.showModal();
  });
  await gl.canvas.click({ button: 'right' });
  await expect(page.getByRole('menu')).toHaveCSS('position', 'absolute');
  await item(page, 'Quit').click();
  expect(await app.calls()).toEqual(['main 2 menu 2 window 1']);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a long touch opens it, and taps choose', async ({ app, page }) => {
    await app.touch('touchStart', [20, 30]);
    await app.expectSoon(['mouse 0 0 20 30']);
    expect(await app.calls(40)).toEqual(['mouse 0 1 20 30']);
    await app.touch('touchEnd');
    await item(page, 'Colour').tap();
    await item(page, 'Red').tap();
    await app.expectSoon(['colour 10 menu 1 window 1']);
  });
});
