// gl1x/playwright itself.
import { GLPage, launchOptions } from '../../src/playwright/index.js';
import { expect, test } from '../harness/fixtures.js';

const ANIMATION = '/e2e/harness/animation.html';

test('the browser draws on SwiftShader', async ({ page }) => {
  const renderer = await page.evaluate(() => {
    const webgl = new OffscreenCanvas(1, 1).getContext('webgl2');
    return webgl.getParameter(webgl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  });
  expect(renderer).toContain('SwiftShader');
});

test("launch options keep the user's own", () => {
  const options = launchOptions({ args: ['--lang=fr'], executablePath: '/opt/browser', slowMo: 3 });
  expect(options).toMatchObject({ executablePath: '/opt/browser', slowMo: 3 });
  expect(options.args).toEqual(expect.arrayContaining(['--lang=fr', '--use-angle=swiftshader']));
  expect(launchOptions(options)).toEqual(options);
  expect(launchOptions({ channel: 'chrome' }).executablePath).toBeUndefined();
});

test('exactly the frames asked for run, 16 ms apart', async ({ gl, page }) => {
  const times = () => page.evaluate('log.map(({ time }) => time)');
  await gl.goto(ANIMATION);
  await gl.runFrames(0);
  await gl.canvas.screenshot();
  expect(await times()).toEqual([]);
  await gl.runFrames(2);
  await gl.runFrames(1);
  expect(await times()).toEqual([16, 32, 48]);
});

test('time, chance and pixels repeat, and the seed changes only chance', async ({ browser, baseURL }) => {
  const run = async (seed?: number) => {
    const page = await browser.newPage({ baseURL });
    const gl = new GLPage(page);
    await gl.goto(ANIMATION, { seed });
    await gl.runFrames(20);
    const result = { log: await page.evaluate('log'), picture: await gl.canvas.screenshot() };
    await page.close();
    return result;
  };
  const [first, again, other] = [await run(), await run(), await run(2)];
  expect(again).toEqual(first);
  expect(other.picture).not.toEqual(first.picture);
  expect(other.log.at(-1).date).toBe(first.log.at(-1).date);
  const randoms = first.log.map(({ random }) => random);
  expect(new Set(randoms).size).toBe(20);
  expect(randoms.filter((random) => random < 0 || random >= 1)).toEqual([]);
});

test('pixels are read from the bottom left, at the resolution of the canvas', async ({ gl }) => {
  await gl.goto(ANIMATION);
  await gl.runFrames(3);
  await gl.canvas.screenshot();
  expect(await gl.pixels()).toMatchObject({ width: 32, height: 16 });
  expect((await gl.pixel(2, 3))[0]).toBe(255);
  expect([await gl.pixel(3, 3), await gl.pixel(2, 4)]).toEqual([
    [0, 0, 0, 255],
    [0, 0, 0, 255],
  ]);
});

test('a GL error or an exception is a failure that names its cause', async ({ gl, page }) => {
  await gl.goto(ANIMATION);
  await page.evaluate('requestAnimationFrame(() => glPointSize(-1))');
  await expect(gl.runFrames(1)).rejects.toThrow(/glPointSize: .*GL_INVALID_VALUE/);
  await page.evaluate('requestAnimationFrame(() => glTypo())');
  await expect(gl.runFrames(1)).rejects.toThrow(/glTypo/);
  await page.evaluate('console.error("Not about GL"); glLineWidth(0)');
  expect(await gl.takeErrors()).toEqual([expect.stringMatching(/^glLineWidth: /)]);
});

test('misuse is refused, with the reason', async ({ gl }) => {
  await expect(gl.runFrames(1)).rejects.toThrow('gl.goto');
  await expect(gl.goto(ANIMATION, { seed: 0.5 })).rejects.toThrow('seed must be a whole number');
  await expect(gl.goto('/missing.html')).rejects.toThrow('404');
  await expect(gl.goto(ANIMATION, { seed: 2 })).rejects.toThrow('already has seed 1');
  await gl.goto(ANIMATION);
  await expect(gl.runFrames(-1)).rejects.toThrow('count must be a whole number');
  await expect(gl.pixel(32, 0)).rejects.toThrow('(32, 0) is not a pixel of the 32 × 16 canvas');
});
