// Texels that were copied on the GPU are the one thing that a lost context can take with it.
import { BLANK, expect, expectNear, Stage, test as base } from '../harness/fixtures.js';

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
  const pixels = await stage.run(async (_, context) => {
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

    const restore = await lose(context);
    await wait(1000);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(64));
    await restore();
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

test('copies of every kind come back, with their mipmaps and with texels that were added from memory', async ({
  stage,
}) => {
  const [before, after] = await stage.run({ alpha: true }, async (_, context) => {
    const formats = constants('RGB LUMINANCE_ALPHA ALPHA INTENSITY DEPTH_COMPONENT');
    glWindowPos2i(0, 0);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, noise(256));
    glColorMask(0, 0, 0, 0);
    glDrawPixels(8, 8, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, noise(64, 2));
    glColorMask(1, 1, 1, 1);
    glDisable(GL_DEPTH_TEST);
    for (const format of formats) {
      glBindTexture(GL_TEXTURE_2D, format);
      glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
      glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, 8, 8, 0);
      const kind = format === GL_DEPTH_COMPONENT ? format : GL_RGBA;
      glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 4, 2, kind, GL_UNSIGNED_BYTE, noise(32, 3));
    }
    glEnable(GL_TEXTURE_2D);
    const picture = () => {
      glClear(GL_COLOR_BUFFER_BIT);
      grid(formats, 12, (format) => {
        glBindTexture(GL_TEXTURE_2D, format);
        square(0, 0, 8);
        square(8, 0, 2);
      });
      return read(0, 0, 60, 8);
    };
    const before = picture();
    await wait(1000);
    const restore = await lose(context);
    await restore();
    return [before, picture()];
  });
  expect(new Set(before).size).toBeGreaterThan(100);
  // Depths come back as floats, so the mean of four can round the other way.
  expectNear(after, before, 1);
});

test('canvases come back at once, as they were when they were given', async ({ stage }) => {
  const rows = await stage.run(async (_, context) => {
    const picture = new OffscreenCanvas(4, 4);
    const painted = (fillStyle: string) => {
      Object.assign(picture.getContext('2d'), { fillStyle }).fillRect(0, 0, 4, 4);
      return [GL_RGBA, GL_UNSIGNED_BYTE, picture];
    };
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    filter(GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    windowSpace();
    const row = () => {
      square(0, 0, 4);
      return reds(4).slice(0, 4);
    };
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, ...painted('#100000'));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, ...painted('#200000'));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 1, 1, ...painted('#300000'));
    painted('#400000');
    const before = row();
    const restore = await lose(context);
    await restore();
    return [before, row()];
  });
  expect(rows).toEqual([
    [0x20, 0x20, 0x30, 0x20],
    [0x20, 0x20, 0x30, 0x20],
  ]);
});
