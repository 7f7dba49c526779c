// Follows docs/porting.md in an empty folder with the packed tarball, and builds its C program natively beside it.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startDisplay } from '../../src/glut/testing/freeglut.js';
import { toPng } from '../harness/expected.js';
import { expect, test } from '../harness/fixtures.js';
import { serve } from '../harness/server.js';
import { installTarball, removeFolder, ROOT, run } from '../package/project.js';
import { expectSamePicture } from './compare.js';

let folder, server;

/** A 64 × 64 picture that differs top to bottom, so that loading it upside down shows. */
const GLAZE_ROWS = Array.from({ length: 64 }, (_, y) =>
  Buffer.from(Array.from({ length: 64 }, (_, x) => [255, 128 + 2 * y, 255 - 2 * x, 255]).flat()),
);

test.beforeAll(async () => {
  const guide = await readFile(join(ROOT, 'docs/porting.md'), 'utf8');
  const [install, html, c, port, loader] = [...guide.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  expect(install).toMatch(/^npm install path\/to\/gl1x-.*\.tgz\n$/);
  folder = await installTarball();
  const files = {
    'index.html': html,
    'teapot.c': c,
    'teapot.js': port,
    'load-image.js': loader,
    'glaze.rgba': Buffer.concat(GLAZE_ROWS),
    'glaze.png': toPng(Buffer.concat(GLAZE_ROWS.toReversed()), 64, 64),
  };
  for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content);
  server = await serve({ '/': folder });
});

test.afterAll(async () => {
  server?.close();
  if (folder) await removeFolder(folder);
});

test.beforeEach(async ({ gl }) => {
  await gl.goto(`${server.origin}/`);
  await gl.canvas.waitFor();
  await gl.runFrames(1);
});

test('the port draws what the C program draws', async ({ gl }) => {
  const capture = [join(import.meta.dirname, 'first-frame.c'), '-Wl,--wrap=glutSwapBuffers'];
  await run(folder, 'gcc', 'teapot.c', ...capture, '-lglut', '-lGLU', '-lGL', '-o', 'teapot');
  await run(folder, './teapot', '-display', await startDisplay());
  await expectSamePicture(await gl.pixels(), await readFile(join(folder, 'frame.rgba')), { edges: true });
});

test('its keys and menu do what the guide says', async ({ page, gl }) => {
  const first = (await gl.pixels()).data;
  const looksAsAtFirst = async (keys: string[], frames = 1) => {
    for (const key of keys) await page.keyboard.press(key);
    await gl.runFrames(frames);
    return Buffer.from((await gl.pixels()).data).equals(first);
  };
  expect(await looksAsAtFirst(['ArrowLeft'])).toBe(false);
  // Fifteen frames of spinning undo one press of the arrow.
  expect(await looksAsAtFirst(['Space'], 15)).toBe(true);
  expect(await looksAsAtFirst(['Space'], 5)).toBe(true);
  for (const name of ['Wire', 'Solid']) {
    await gl.canvas.click({ button: 'right' });
    await page.getByRole('menuitem', { name }).click();
    expect(await looksAsAtFirst([])).toBe(name === 'Solid');
  }
  await page.keyboard.press('Escape');
  await expect(gl.canvas).toHaveCount(0);
});
