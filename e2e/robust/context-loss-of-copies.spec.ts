// Texels that were copied on the GPU are the one thing that a lost context can take with it.
import { BLANK, expect, Stage, test as base } from '../harness/fixtures.js';

/** A stage whose clock moves only by `await wait(milliseconds)`. */
const test = base.extend({
  stage: async ({ page }, use) => {
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.exposeFunction('wait', (time: number) => page.clock.runFor(time));
    await page.goto(BLANK);
    const stage = new Stage(page);
    await use(stage);
    await stage.gl.checkErrors();
    expect(stage.refusals).toEqual([]);
  },
});

test('a copy that has stood for a second comes back, and a newer one gives way to the texels before it', async ({
  stage,
}) => {
  const pixels = await stage.run(async (_, context, canvas) => {
    const copy = (name: number, color) => {
      glClearColor(...color);
      glClear(GL_COLOR_BUFFER_BIT);
      glBindTexture(GL_TEXTURE_2D, name);
      filter(GL_NEAREST);
      glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0);
    };
    copy(1, RED);
    copy(2, GREEN);
    await wait(1000);
    copy(2, BLUE);
    await wait(600);
    copy(2, BLUE);
    await wait(600);

    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await new Promise((lost) => canvas.addEventListener('webglcontextlost', lost));
    await wait(1000);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(64));
    extension.restoreContext();
    await new Promise((restored) => context.onRestore(restored));
    glEnable(GL_TEXTURE_2D);
    return [1, 2].map((name) => {
      glBindTexture(GL_TEXTURE_2D, name);
      glRecti(-1, -1, 1, 1);
      return read(0, 0).slice(0, 3);
    });
  });
  expect(pixels).toEqual([
    [255, 0, 0],
    [0, 255, 0],
  ]);
});

test('a texture that is copied for every frame is never read back, even as its size changes', async ({ stage }) => {
  const reads = await stage.run(async (_, _context, canvas) => {
    const webgl = canvas.getContext('webgl2');
    let reads = 0;
    webgl.readPixels = () => reads++;
    for (const frame of range(30)) {
      glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4 + frame, 4, 0);
      await wait(100);
    }
    const whileCopying = reads;
    await wait(1000);
    return [whileCopying, reads];
  });
  expect(reads).toEqual([0, 1]);
});
