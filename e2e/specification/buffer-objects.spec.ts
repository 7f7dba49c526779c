// Buffer objects, where Mesa departs from section 2.9.
import { expect, test } from '../browsers/fixtures.js';

test('a draw from a buffer is refused while that is mapped', async ({ stage }) => {
  const refused = await stage.run(() => {
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 600 * 12, null, GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, 0);
    const steps = [
      () => undefined,
      () => glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY),
      () => glUnmapBuffer(GL_ARRAY_BUFFER),
    ];
    return steps.map((step) => {
      step();
      return errorOf(() => glDrawArrays(GL_TRIANGLES, 0, 600)) === GL_INVALID_OPERATION;
    });
  });
  expect(refused).toEqual([false, true, false]);
  expect(await stage.gl.takeErrors()).toEqual([expect.stringContaining('is mapped')]);
});
