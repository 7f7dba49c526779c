// Vertex arrays, where Mesa departs from section 2.8.
import { expect, test } from '../browsers/fixtures.js';

test('glMultiDrawElements passes over an empty first list, and draws the rest', async ({ stage }) => {
  const pixel = await stage.run(() => {
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, Float32Array.from(corners(-1, -1, 2).flat()));
    const indices = Uint16Array.of(0, 1, 2, 3);
    glMultiDrawElements(GL_QUADS, [0, 4], GL_UNSIGNED_SHORT, [indices, indices], 2);
    return read(32, 32);
  });
  expect(pixel).toEqual([255, 255, 255, 255]);
});
