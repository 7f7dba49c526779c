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
  const texel = await stage.run({}, async (_, context) => {
    const restore = await lose(context);
    const picture = new OffscreenCanvas(1, 1);
    picture.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.of(10, 20, 30, 255), 1), 0, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    await restore();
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

/** Sources that WebGL takes at another size than the page sees, with the sizes to ask for. */
const RESIZED = [
  ['an SVG with only a viewBox', 'its own size'],
  ['an SVG with only a viewBox', '64 by 32'],
  ['an SVG with only a viewBox, from a blob', 'its own size'],
  ['an SVG in a larger element', 'its own size'],
  ['an SVG in a larger element', "its element's size"],
  ['an image with srcset 2x', 'its own size'],
  ['an image with srcset 2x', "its element's size"],
  ['an image in a smaller element', "its element's size"],
  ['an anamorphic video', 'its own size'],
  ['an anamorphic VideoFrame', 'its own size'],
];

for (const [kind, asked] of RESIZED) {
  test(`${kind}, at ${asked}, gives the whole picture`, async ({ stage }) => {
    const corners = await stage.run({ input: [kind, asked] }, async ([kind, asked]) => {
      if (kind.endsWith('video') && typeof MediaStreamTrackGenerator === 'undefined') return null;
      const quarters = ['red', 'lime', 'blue', 'white'].map((fill, at) => [fill, (at & 1) * 32, (at >> 1) * 16]);
      const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 32 });
      for (const [fillStyle, x, y] of quarters)
        Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(x, y, 32, 16);
      const rectangles = quarters.map(
        ([fill, x, y]) => `<rect x="${x}" y="${y}" width="32" height="16" fill="${fill}"/>`,
      );
      const svg = (size) =>
        `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 64 32">${rectangles.join('')}</svg>`;
      const image = async (properties) => {
        const element = Object.assign(new Image(), properties);
        await element.decode();
        return element;
      };
      const frame = () => new VideoFrame(canvas, { timestamp: 0, displayWidth: 128, displayHeight: 32 });
      const source = await {
        'an SVG with only a viewBox': () => image({ src: svg('') }),
        'an SVG with only a viewBox, from a blob': async () =>
          image({ src: URL.createObjectURL(await (await fetch(svg(''))).blob()) }),
        'an SVG in a larger element': () => image({ src: svg('width="64" height="32"'), width: 128, height: 64 }),
        'an image with srcset 2x': () => image({ srcset: `${canvas.toDataURL()} 2x` }),
        'an image in a smaller element': () => image({ src: canvas.toDataURL(), width: 16, height: 8 }),
        'an anamorphic VideoFrame': frame,
        'an anamorphic video': async () => {
          const track = new MediaStreamTrackGenerator({ kind: 'video' });
          const video = Object.assign(document.createElement('video'), {
            muted: true,
            srcObject: new MediaStream([track]),
          });
          await Promise.all([video.play(), track.writable.getWriter().write(frame())]);
          return video;
        },
      }[kind]();
      const prefix = ['natural', 'video', 'display'].find((name) => `${name}Width` in source);
      const [width, height] = {
        'its own size': [source[`${prefix}Width`], source[`${prefix}Height`]],
        "its element's size": [source.width, source.height],
        '64 by 32': [64, 32],
      }[asked];
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, source);
      source.close?.();
      const texels = new Uint8Array(width * height * 4);
      glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
      return [0, width - 1, width * (height - 1), width * height - 1].flatMap((at) => [
        ...texels.slice(at * 4, at * 4 + 4),
      ]);
    });
    test.skip(!corners, 'This browser cannot make such a video.');
    // A video's colours go through YUV.
    expectNear(
      corners,
      [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255],
      kind.endsWith('video') ? 4 : 0,
    );
  });
}

test('a photograph is turned as its EXIF orientation says', async ({ stage }) => {
  const { size, firstRow } = await stage.run({}, async () => {
    const canvas = new OffscreenCanvas(32, 16);
    Object.assign(canvas.getContext('2d'), { fillStyle: 'white' }).fillRect(0, 8, 32, 8);
    const jpeg = await canvas.convertToBlob({ type: 'image/jpeg' });
    // An APP1 segment whose one tag is orientation 6: turn it clockwise.
    const tiff = [77, 77, 0, 42, 0, 0, 0, 8, 0, 1, 1, 18, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0, 0, 0, 0, 0];
    const parts = [jpeg.slice(0, 2), Uint8Array.of(255, 225, 0, 34), 'Exif\0\0', Uint8Array.from(tiff), jpeg.slice(2)];
    const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob(parts, { type: jpeg.type })) });
    await image.decode();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, image.width, image.height, 0, GL_RGB, GL_UNSIGNED_BYTE, image);
    const reds = [];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT, reds);
    return { size: [image.width, image.height], firstRow: [reds[0], reds[15]].map(Math.round) };
  });
  expect(size).toEqual([16, 32]);
  expect(firstRow).toEqual([1, 0]);
});
