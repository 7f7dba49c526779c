// The per-fragment operations of section 4.1.
import { expect, test } from '../browsers/fixtures.js';

test('an alpha test that nothing passes draws nothing, and WebGL takes its shader', async ({ stage }) => {
  const result = await stage.run((_, _context, canvas) => {
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glRecti(-1, -1, 1, 1);
    return { red: read(0, 0)[0], error: canvas.getContext('webgl2').getError() };
  });
  expect(result).toEqual({ red: 0, error: 0 });
});
