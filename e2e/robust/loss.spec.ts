// The browser may take the WebGL context away at any moment.
import { expect, test } from '../harness/fixtures.js';

const GREEN = [0, 255, 0, 255];

test.beforeEach(({ stage }) =>
  stage.page.evaluate(() => {
    /** Loses a context's WebGL. Resolves to a function that has it restored. */
    globalThis.lose = async (context) => {
      const { canvas } = context;
      const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      extension.loseContext();
      await new Promise((lost) => canvas.addEventListener('webglcontextlost', () => setTimeout(lost), { once: true }));
      return () =>
        new Promise((restored) => {
          context.onRestore(restored);
          extension.restoreContext();
        });
    };
  }),
);

for (const listed of [false, true]) {
  test(`a block${listed ? ' in a list' : ''} that a loss interrupts is drawn whole`, async ({ stage }) => {
    const pixels = await stage.run({ input: listed }, async (listed, context) => {
      noiseTexture();
      glRecti(0, 0, 1, 1);
      glDisable(GL_TEXTURE_2D);
      const [first, second, ...rest] = corners(-1, -1, 2);
      if (listed) glNewList(1, GL_COMPILE_AND_EXECUTE);
      glColor4fv(GREEN);
      glBegin(GL_QUADS);
      glVertex3fv(first);
      const restore = await lose(context);
      glVertex3fv(second);
      await restore();
      for (const corner of rest) glVertex3fv(corner);
      glEnd();
      const drawn = [read(0, 0), read(63, 63)];
      if (!listed) return drawn;
      glEndList();
      glClear(GL_COLOR_BUFFER_BIT);
      glCallList(1);
      return [...drawn, read(0, 0), read(63, 63)];
    });
    expect(pixels).toEqual(Array(listed ? 4 : 2).fill(GREEN));
  });
}

test('calls while it is lost are harmless and are kept, however often it is lost', async ({ stage }) => {
  const rounds = await stage.run({ stencil: true, accum: true, doubleBuffer: true }, async (_, context) => {
    const pixels = [];
    for (const color of [RED, GREEN, BLUE]) {
      const restore = await lose(context);
      glEnable(GL_TEXTURE_2D);
      filter(GL_NEAREST);
      glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0);
      glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(64));
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, Float32Array.from(color));
      glBeginQuery(GL_SAMPLES_PASSED, 1);
      glRecti(-1, -1, 1, 1);
      glEndQuery(GL_SAMPLES_PASSED);
      for (const operation of constants('LOAD RETURN')) glAccum(operation, 1);
      for (const type of constants('COLOR DEPTH STENCIL')) glCopyPixels(0, 0, 4, 4, type);
      for (const format of constants('RED DEPTH_COMPONENT STENCIL_INDEX')) readFloats(format, 0, 0);
      glFinish();
      context.swapBuffers();
      await restore();
      glRecti(-1, -1, 1, 1);
      pixels.push(read(0, 0));
    }
    return pixels;
  });
  expect(rounds).toEqual([[255, 0, 0, 255], GREEN, [0, 0, 255, 255]]);
});
