// Small rules of the specification that Mesa does not keep, so that no scene can hold them.
import { expect, expectNear, test } from '../harness/fixtures.js';

test('feedback marks each line at which the stipple starts again', async ({ stage }) => {
  const resets = await stage.run(() =>
    each('LINES LINE_STRIP LINE_LOOP', (mode) => {
      const buffer = new Float32Array(20);
      glFeedbackBuffer(20, GL_2D, buffer);
      glRenderMode(GL_FEEDBACK);
      block(mode, corners(0, 0, 0.5));
      return range(glRenderMode(GL_RENDER) / 5).map((line) => buffer[line * 5] === GL_LINE_RESET_TOKEN);
    }),
  );
  expect(resets).toEqual({
    LINES: [true, true],
    LINE_STRIP: [true, false, false],
    LINE_LOOP: [true, false, false, false],
  });
});

test('a single-buffered RGBA context has no back buffer and no indexes', async ({ stage }) => {
  await stage.run(() => {
    glDrawBuffer(GL_BACK);
    glReadBuffer(GL_BACK);
    readFloats(GL_COLOR_INDEX, 0, 0);
  });
  const refusal = (name: string) => expect.stringMatching(`^${name}: .*GL_INVALID_OPERATION`);
  expect(await stage.gl.takeErrors()).toEqual(['glDrawBuffer', 'glReadBuffer', 'glReadPixels'].map(refusal));
});
