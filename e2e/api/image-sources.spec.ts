// Pictures are decoded by WebGL. These are the times that it cannot.
import { expect, test } from '../browsers/fixtures.js';

test('a picture given while the context is lost is kept', async ({ stage }) => {
  const texel = await stage.run({}, async (_, context, canvas) => {
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const lost = new Promise((resolve) => canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)));
    extension.loseContext();
    await lost;
    const picture = new OffscreenCanvas(1, 1);
    picture.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.of(10, 20, 30, 255), 1), 0, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    await new Promise((resolve) => (context.onRestore(resolve), extension.restoreContext()));
    const read = [];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, read);
    return read;
  });
  expect(texel).toEqual([10, 20, 30, 255]);
});

test('a part can be taken from a picture that is wider than any texture', async ({ stage }) => {
  const texel = await stage.run({}, () => {
    const picture = new ImageData(40_000, 1);
    picture.data.set([10, 20, 30, 40], 39_999 * 4);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 39_999);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    const read = [];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, read);
    return read;
  });
  expect(texel).toEqual([10, 20, 30, 40]);
});
