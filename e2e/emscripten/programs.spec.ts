// C programs, built with the gl1x-config of the packed tarball, against the same sources on Mesa.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { wrongPixels } from '../harness/compare.js';
import { expect, test } from '../harness/fixtures.js';
import type { SceneOptions } from '../harness/scene.js';
import { serve } from '../harness/server.js';
import { installTarball, removeFolder } from '../package/project.js';
import { hasEmcc, NO_EMCC, runNatively, shell, sourceOf } from './toolchain.js';

const SIDE = 64;
const PICTURE = 'picture ';

test.skip(!hasEmcc, NO_EMCC);
if (!hasEmcc && process.env.TEST_WORKER_INDEX === undefined) console.warn(`Skipping the C programs. ${NO_EMCC}`);

let project: string;
let server: Awaited<ReturnType<typeof serve>>;

test.beforeAll(async () => {
  project = await installTarball();
  await mkdir(join(project, 'site'));
  server = await serve({ '/': join(project, 'site') });
});

test.afterAll(async () => {
  server?.close();
  if (project) await removeFolder(project);
});

/** Builds site/demo.html, which is all that is served. Nothing may be said on the way. */
async function build(name: string, flags = '', options = '') {
  const line = `emcc "$1" ${flags} $(npx gl1x-config ${options}) -o site/demo.html`;
  expect((await shell(project, line, sourceOf(name))).stderr).toBe('');
}

/** Opens the program, and gathers what it prints and exits with. */
async function open(page: Page) {
  const outcome = { lines: [] as string[], status: undefined as number | undefined };
  page.on('console', (message) => {
    if (message.type() === 'log') outcome.lines.push(message.text());
    if (message.type() === 'info') outcome.status = Number(message.text());
  });
  await page.route('**/demo.js', async (route) => {
    const script = await (await route.fetch()).text();
    await route.fulfill({ contentType: 'text/javascript', body: `Module.onExit = console.info;\n${script}` });
  });
  await page.goto(`${server.origin}/demo.html`);
  return outcome;
}

async function runToExit(page: Page) {
  const outcome = await open(page);
  await expect.poll(() => outcome.status, { timeout: 60_000 }).toBeDefined();
  // Whatever was still scheduled has its chance to run.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return outcome;
}

const isPicture = (line: string) => line.startsWith(PICTURE);
const textOf = (lines: string[]) => lines.map((line) => (isPicture(line) ? PICTURE : line));
const picturesOf = (lines: string[]) =>
  lines.filter(isPicture).map((line) => Buffer.from(line.slice(PICTURE.length), 'hex'));

function expectSamePicture(actual: Uint8Array, expected: Uint8Array, edges = false) {
  expect(
    expected.some((value, at) => value !== expected[at % 4]),
    "Mesa's picture has ink",
  ).toBe(true);
  const options = { width: SIDE, height: SIDE, tolerance: 2, edges } as SceneOptions;
  expect(wrongPixels(actual, expected, options)).toEqual([]);
}

/** Runs the program that was last built, expects what `name` does natively, and returns Mesa's pictures. */
async function expectLikeNative(page: Page, name: string, { edges = false } = {}) {
  const [native, web] = await Promise.all([runNatively(project, name), runToExit(page)]);
  expect([textOf(web.lines), web.status]).toEqual([textOf(native.lines), native.status]);
  const expected = picturesOf(native.lines);
  expect(expected).not.toEqual([]);
  picturesOf(web.lines).forEach((picture, i) => expectSamePicture(picture, expected[i], edges));
  return expected;
}

test('pointers, mapped buffers and strings behave as in C while the heap grows', async ({ page, gl }) => {
  await build('memory.c');
  await expectLikeNative(page, 'memory.c');
  expect(await gl.takeErrors()).toEqual([
    expect.stringMatching(/^glMapBuffer: /),
    expect.stringMatching(/^glGetString: /),
  ]);
});

test("GLU's objects and callbacks work, in an optimised build", async ({ page, gl }) => {
  await build('glu.c', '-O3 -sMINIFY_HTML=0 -lGL -lGLU -lglut -lm');
  // Its shapes have slanted edges, which two rasterisers may place a pixel apart.
  await expectLikeNative(page, 'glu.c', { edges: true });
  await gl.checkErrors();
});

test('glutMainLoop does not return, and exit ends the program', async ({ page, gl }) => {
  await build('loop.c', '-std=c89 -Wall -Werror -Wno-unused-function -Wno-comment');
  const [first, second] = await expectLikeNative(page, 'loop.c');
  expectSamePicture((await gl.pixels()).data, first);
  expectSamePicture((await gl.pixels(page.locator('canvas').last())).data, second);
});

test('keys, buttons and menus reach a program that is compiled as C++, and then linked', async ({ page, gl }) => {
  await shell(project, 'em++ -x c++ -std=c++17 -c "$1" $(npx gl1x-config --cflags) -o input.o', sourceOf('input.c'));
  await shell(project, 'em++ input.o $(npx gl1x-config --libs) -o site/demo.html');
  const outcome = await open(page);
  await expect(page).toHaveTitle('café');
  await expect.poll(() => gl.pixel(10, 10)).toEqual([255, 255, 0, 255]);

  await page.keyboard.press('a');
  // The pixel's centre: Emscripten's page may put the canvas at a fraction, and Playwright rounds where it clicks.
  await gl.canvas.click({ position: { x: 10.5, y: 20.5 } });
  await gl.canvas.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Latin-1 é' }).click();
  await gl.canvas.press('Escape');
  await gl.canvas.press('b');
  const lines = ['key 97', 'button 0 0 at 10 20', 'button 0 1 at 10 20', 'chose 5', 'key 27'];
  await expect.poll(() => outcome).toEqual({ lines, status: 0 });
});

for (const [toolkit, flags] of Object.entries({
  'SDL 1.2': '-DWITH_SDL',
  GLFW: '-DWITH_GLFW -sUSE_GLFW=3',
  GLUT: '',
})) {
  test(`${toolkit} gets gl1x and finds its functions, and its own loop lets the page draw`, async ({ page, gl }) => {
    await build('toolkits.c', flags, '--own-loop');
    // A frame that the page draws between two of the program's shows that the loop gave way.
    await page.addInitScript(() => {
      const { log } = console;
      let waiting = false;
      console.log = (line) => {
        if (line.startsWith('frame ')) {
          if (waiting) log('the loop held the page');
          waiting = true;
          requestAnimationFrame(() => (waiting = false));
        }
        log(line);
      };
    });
    const [picture] = await expectLikeNative(page, 'toolkits.c');
    expectSamePicture((await gl.pixels()).data, picture);
  });
}

test('emscripten_webgl_create_context gets gl1x, and a frame shows without a flush', async ({ page, gl }) => {
  await build('toolkits.c', '-DWITH_HTML5 -O2 -sMINIFY_HTML=0');
  const [native, web] = await Promise.all([runNatively(project, 'toolkits.c'), runToExit(page)]);
  expect(web).toEqual({ lines: native.lines.filter((line) => line.startsWith('frame ')), status: 0 });
  expectSamePicture((await gl.pixels()).data, picturesOf(native.lines)[0]);
});

test('a function that gl1x lacks fails to link, by name', async () => {
  const failure = await build('shaders.c', '-lGL').catch((error) => error);
  for (const name of ['glBindFramebuffer', 'glCreateShader', 'glUseProgram']) {
    expect(failure?.stderr).toContain(`undefined symbol: ${name}`);
  }
});
