// Feedback, where Mesa departs from section 5.3.
import { expect, test } from '../browsers/fixtures.js';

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

test('feedback is flat shaded', async ({ stage }) => {
  const colors = await stage.run(() => {
    const buffer = new Float32Array(23);
    glFeedbackBuffer(23, GL_3D_COLOR, buffer);
    glRenderMode(GL_FEEDBACK);
    glShadeModel(GL_FLAT);
    block(GL_TRIANGLES, corners(0, 0, 0.5).slice(1), (index) => glColor4fv([RED, GREEN, BLUE][index]));
    glRenderMode(GL_RENDER);
    return [5, 12, 19].map((at) => buffer.slice(at, at + 4));
  });
  expect(colors).toEqual(Array(3).fill([0, 0, 1, 1]));
});
