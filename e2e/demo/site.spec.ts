// The demo site, built to static files and served from a subfolder.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { build, createServer } from 'vite';
import { CATALOGUE } from '../../demo/gallery/catalogue.js';
import { expect, test as base } from '../../src/playwright/index.js';
import { ROOT, serve } from '../harness/server.js';
import { makeFolder, removeFolder } from '../package/project.js';

const root = join(ROOT, 'demo');
const test = base.extend<object, { site: string }>({
  site: [
    // Playwright reads a fixture's needs from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const outDir = await makeFolder();
      await build({ root, logLevel: 'error', build: { outDir } });
      const server = await serve({ '/gl1x/': outDir });
      await use(`${server.origin}/gl1x/`);
      server.close();
      await removeFolder(outDir);
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
});

const eventually = expect.configure({ timeout: 60_000 });
const stat = (page: Page, name: string) => page.locator('#stats div', { hasText: name }).locator('dd');
const TRIANGLE = `createContext(document.querySelector('canvas'));
glBegin(GL_TRIANGLES); glVertex2f(0, 0); glVertex2f(1, 0); glVertex2f(0, 1); glEnd();`;

test('every page fits a phone, and finds all its files', async ({ page, gl }) => {
  const missing: string[] = [];
  page.on('response', (response) => response.ok() || missing.push(response.url()));
  await page.setViewportSize({ width: 360, height: 740 });
  for (const path of [
    '',
    'program.html?name=text',
    'playground.html',
    'material-lab.html',
    'point-lab.html',
    'script-tag.html',
  ]) {
    await gl.goto(`./${path}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(360);
  }
  expect(missing).toEqual([]);
});

test('a card of the gallery leads to the program, its source and its stats', async ({ page }) => {
  await page.goto('./');
  await expect(page.locator('#programs img[src$=".png"]')).toHaveCount(CATALOGUE.length);
  await page.getByRole('link', { name: 'Fountain' }).click();
  await eventually(stat(page, 'Vertices')).toHaveText('4,000');
  await expect(stat(page, 'Draw calls')).toHaveText('1');
  await expect(page.getByLabel('Source code')).toContainText('const GRAVITY');
  await page.getByRole('link', { name: 'Edit' }).click();
  await eventually(page.getByLabel('Start from')).toHaveValue('fountain');
});

test('the server behind npm start shows the gears', async ({ page, gl }) => {
  const server = await (
    await createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0, watch: null } })
  ).listen();
  try {
    await page.goto(`${server.resolvedUrls!.local[0]}program.html?name=gears`);
    await eventually(stat(page, 'Draw calls')).toHaveText(/\d/);
    await gl.checkErrors();
  } finally {
    await page.goto('about:blank');
    await server.close();
  }
});

// A stopped clock hides what the browser does to a context between the frames that it shows.
test('WebGL refuses nothing over real frames, single-buffered or double', async ({ page }) => {
  const refusals: string[] = [];
  page.on('console', (message) => /INVALID|WebGL:/.test(message.text()) && refusals.push(message.text()));
  for (const path of ['point-lab.html', 'program.html?name=text']) {
    await page.goto(path);
    if (path.startsWith('program')) await eventually(stat(page, 'Draw calls')).toHaveText(/\d/);
    const frame = page.frames().at(-1)!;
    for (let i = 0; i < 5; i++) await frame.evaluate(() => new Promise(requestAnimationFrame));
    const canvas = frame.locator('canvas').last();
    expect((await canvas.screenshot()).equals(await canvas.screenshot()), `${path} moves`).toBe(false);
  }
  expect(refusals).toEqual([]);
});

test('the script-tag page opens from file://', async ({ gl }) => {
  await gl.goto(pathToFileURL(join(root, 'script-tag.html')).href);
  await gl.runFrames(2);
  await eventually(gl.canvas).toHaveScreenshot('script-tag.png');
});

test.describe('the playground', () => {
  const errors = (page: Page) => page.getByLabel('Errors').getByRole('listitem');
  async function write(page: Page, source: string) {
    await page.getByLabel('Source code').press('ControlOrMeta+a');
    await page.keyboard.insertText(source);
  }
  test.beforeEach(({ page }) => page.goto('playground.html'));

  test('runs what is typed, keeps it over a reload, and resets', async ({ page }) => {
    await write(page, TRIANGLE);
    await eventually(stat(page, 'Vertices')).toHaveText('3');
    await page.reload();
    await eventually(stat(page, 'Vertices')).toHaveText('3');
    await page.getByRole('button', { name: 'Reset' }).click();
    await eventually(stat(page, 'Vertices')).toHaveText(/\d,\d{3}/);
    await expect(errors(page)).toHaveCount(0);
  });

  test('shows GL errors, exceptions and syntax errors as text, at their lines', async ({ page }) => {
    await write(page, `${TRIANGLE}\nglMaterialf(GL_FRONT, GL_SHININESS, 200);\nthrow Error('<i>no</i>');`);
    await eventually(errors(page)).toHaveText([/^Line 3 glMaterialf: .*GL_INVALID_VALUE/, 'Line 4 Error: <i>no</i>']);
    await expect(page.locator('.cm-lint-marker-error')).toHaveCount(2);
    await write(page, '\nlet 1;');
    await eventually(errors(page)).toHaveText([/^Line 2 SyntaxError/]);
  });

  test('stops an endless loop', async ({ page }) => {
    await write(page, '\nwhile (true) {}');
    await eventually(errors(page)).toHaveText([/^Line 2 Error: A loop ran for/]);
  });

  test("completes GL's names", async ({ page }) => {
    await write(page, ' ');
    await page.keyboard.type('glutSolidTea');
    await eventually(page.getByRole('option', { name: 'glutSolidTeapot' })).toBeVisible();
  });
});

test('the material lab draws what its calls say, for either face', async ({ page, gl }) => {
  await gl.goto('material-lab.html');
  await page.getByText('Light', { exact: true }).click();
  await page.getByText('Light model').click();
  await page.getByText('Back material').click();
  // With the light's reach cut to nothing, only emission and the scene's ambient light are left.
  await page.getByLabel('Light GL_SPOT_CUTOFF').fill('0');
  await page.getByLabel('Front material GL_EMISSION green').fill('0.55');
  await page.getByLabel('Back material GL_EMISSION red').fill('0.78');
  await expect(page.locator('#calls')).toContainText('glMaterialfv(GL_FRONT, GL_EMISSION, [0, 0.55, 0, 1]);');

  const near = (...colour: number[]) => [...colour, 1].map((value) => expect.closeTo(255 * value, -0.5));
  const [front, back] = [near(0.1, 0.6, 0.02), near(0.8, 0.05, 0.12)];
  expect(await gl.pixel(220, 300)).toEqual(front);
  expect(await gl.pixel(520, 300)).toEqual(back);
  await page.getByLabel('GL_LIGHT_MODEL_TWO_SIDE').uncheck();
  expect(await gl.pixel(520, 300)).toEqual(front);

  // Index 8, the front's ambient index, is a twelfth of the way up the amber ramp.
  await page.getByLabel('Colour-index mode, where').check();
  expect(await gl.pixel(220, 300, page.locator('#indexed'))).toEqual(near(0.95 / 12, 0.5 / 12, 0.1 / 12));
});

test("the point lab's pixels add up to the point's area", async ({ page, gl }) => {
  await gl.goto('point-lab.html');
  await gl.runFrames(1);
  await page.getByLabel('Size').fill('4.75');
  expect(Number(await page.locator('#covered').textContent())).toBeCloseTo(Math.PI * 2.375 ** 2, 1);
  await page.getByLabel('GL_POINT_SMOOTH').uncheck();
  await expect(page.locator('#covered')).toHaveText('25.00');
});
