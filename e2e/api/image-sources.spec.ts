// The browser's pictures as pixels: canvases, images and video.
import { expect, expectNear, test } from '../browsers/fixtures.js';

const SOURCES = ['canvas', 'OffscreenCanvas', 'image', 'ImageBitmap', 'ImageData', 'video'];

for (const kind of SOURCES) {
  test(`${kind} as pixels is the array whose first row is its top row`, async ({ stage }) => {
    const [fromSource, fromArray] = await stage.run({ alpha: true, input: kind }, async (kind) => {
      // Canvases premultiply, which only full and zero components survive. Video has no alpha.
      const translucent = (at: number) => kind !== 'video' && at < 16;
      const bytes = noise(64).map((value, at) =>
        !translucent(at) ? (at % 4 === 3 ? 255 : value) : at % 4 === 3 ? 102 : value & 1 ? 255 : 0,
      );
      // Video keeps colour at half resolution, so there only brightness varies.
      if (kind === 'video')
        noise(16).forEach((value, at) =>
          bytes.set(
            [60, 30, 10].map((tint) => tint + (value >> 1)),
            at * 4,
          ),
        );
      const data = new ImageData(new Uint8ClampedArray(bytes), 4, 4);
      const paint = (canvas) => {
        Object.assign(canvas, { width: 4, height: 4 }).getContext('2d').putImageData(data, 0, 0);
        return canvas;
      };
      const canvas = paint(document.createElement('canvas'));
      const source = await {
        canvas: () => canvas,
        OffscreenCanvas: () => paint(new OffscreenCanvas(1, 1)),
        ImageData: () => data,
        ImageBitmap: () => createImageBitmap(data),
        image: async () => {
          const image = Object.assign(new Image(), { src: canvas.toDataURL() });
          await image.decode();
          return image;
        },
        video: async () => {
          const video = Object.assign(document.createElement('video'), {
            muted: true,
            srcObject: canvas.captureStream(),
          });
          const timer = setInterval(() => paint(canvas), 10);
          await video.play();
          clearInterval(timer);
          video.pause();
          // Its colours are the browser's to convert, so the array is what the browser shows of it.
          const copy = new OffscreenCanvas(4, 4).getContext('2d');
          copy.drawImage(video, 0, 0);
          bytes.set(copy.getImageData(0, 0, 4, 4).data);
          return video;
        },
      }[kind]();
      return [source, bytes].map((pixels) => {
        const image = [4, 4, GL_RGBA, GL_UNSIGNED_BYTE, pixels];
        glDisable(GL_TEXTURE_2D);
        glWindowPos2i(0, 0);
        glDrawPixels(...image);
        glEnable(GL_TEXTURE_2D);
        filter(GL_NEAREST);
        const load = (format: number) => () => glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, ...image.slice(2));
        const replace = () => {
          noiseTexture(4, 9);
          glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, ...image);
        };
        const list = compile(load(GL_RGB));
        grid([load(GL_RGBA), load(GL_LUMINANCE_ALPHA), replace, () => glCallList(list)], 4, (change) => {
          change();
          square(4, 0, 4);
        });
        return read(0, 0, 20, 4);
      });
    });
    expect(new Set(fromArray).size).toBeGreaterThan(20);
    expectNear(fromSource, fromArray, kind === 'video' ? 2 : 0);
  });
}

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
