// What changing textures and drawing pixels send to the GPU, and when they wait for it.
import { expect, test } from '../harness/fixtures.js';

/** The most that a frame sends besides its texels. */
const GEOMETRY = 20_000;

test('a whole image is sent in its own format', async ({ stage }) => {
  const sent = await stage.run(() => {
    glEnable(GL_TEXTURE_2D);
    filter(GL_LINEAR);
    const pixels = noise(512 * 512 * 4);
    return each('ALPHA LUMINANCE INTENSITY LUMINANCE_ALPHA RGB RGBA', (internalFormat) => {
      const { bytes } = countWebGL(() => {
        glTexImage2D(GL_TEXTURE_2D, 0, internalFormat, 512, 512, 0, GL_BGRA, GL_UNSIGNED_BYTE, pixels);
        glRecti(0, 0, 1, 1);
        glFlush();
      });
      return Math.round(bytes / (512 * 512));
    });
  });
  expect(Object.values(sent)).toEqual([1, 1, 1, 2, 3, 4]);
});

for (const mipmaps of [false, true]) {
  test(`patches far apart send only themselves${mipmaps ? ', and what they change of each mipmap' : ''}`, async ({
    stage,
  }) => {
    const counts = await stage.run({ input: mipmaps }, (mipmaps) => {
      glEnable(GL_TEXTURE_2D);
      glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, Number(mipmaps));
      if (!mipmaps) filter(GL_LINEAR);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1024, 1024, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
      const frame = () => {
        for (const at of [0, 496, 1008])
          glTexSubImage2D(GL_TEXTURE_2D, 0, at, at, 16, 16, GL_RGBA, GL_UNSIGNED_BYTE, noise(1024));
        glRecti(0, 0, 1, 1);
        glFlush();
      };
      frame();
      return countWebGL(frame);
    });
    expect(counts.bytes).toBeGreaterThanOrEqual(3 * 1024);
    expect(counts.bytes).toBeLessThan(2 * 3 * 1024 + GEOMETRY);
    expect(counts.waits).toBe(0);
  });
}

for (const antialias of [false, true]) {
  test(`copies from ${antialias ? 'a multisampled' : 'the'} framebuffer stay on the GPU, with their mipmaps`, async ({
    stage,
  }) => {
    const counts = await stage.run({ antialias, width: 256, height: 256 }, () => {
      glEnable(GL_TEXTURE_2D);
      return product(constants('RGB RGBA LUMINANCE ALPHA INTENSITY DEPTH_COMPONENT'), [false, true])
        .filter(([format, mipmaps]) => !(mipmaps && format === GL_DEPTH_COMPONENT))
        .map(([format, mipmaps], at) => {
          glBindTexture(GL_TEXTURE_2D, at + 1);
          glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, Number(mipmaps));
          if (!mipmaps) filter(GL_LINEAR);
          const frame = () => {
            glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, 256, 256, 0);
            // Texels from memory can join those that only the GPU has.
            const kind = format === GL_DEPTH_COMPONENT ? format : GL_RGBA;
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, kind, GL_UNSIGNED_BYTE, noise(16));
            glRecti(0, 0, 1, 1);
            glFlush();
          };
          frame();
          const { bytes, waits } = countWebGL(frame);
          glDeleteTextures(1, [at + 1]);
          return { format, mipmaps, bytes, waits };
        });
    });
    expect(counts).toHaveLength(11);
    expect(counts.filter(({ bytes, waits }) => waits || bytes > GEOMETRY)).toEqual([]);
  });
}

test('a canvas or a video frame is not read back', async ({ stage }) => {
  const counts = await stage.run(() => {
    const canvas = new OffscreenCanvas(256, 256);
    canvas.getContext('2d').fillRect(0, 0, 9, 9);
    const frames = [256, 300].map(
      (displayWidth) => new VideoFrame(canvas, { timestamp: 0, displayWidth, displayHeight: 256 }),
    );
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    const counts = [canvas, ...frames].map((source) => {
      const width = source.displayWidth ?? source.width;
      const frame = () => {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, width, 256, 0, GL_RGB, GL_UNSIGNED_BYTE, source);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 8, 8, 64, 64, GL_RGBA, GL_UNSIGNED_BYTE, source);
        glRecti(0, 0, 1, 1);
        glDrawPixels(width, 256, GL_RGBA, GL_UNSIGNED_BYTE, source);
        glFlush();
      };
      frame();
      return countWebGL(frame);
    });
    frames.forEach((frame) => frame.close());
    return counts;
  });
  expect(counts.map(({ waits }) => waits)).toEqual([0, 0, 0]);
  expect(Math.max(...counts.map(({ bytes }) => bytes))).toBeLessThan(GEOMETRY);
});

test('formats, filters and wrap modes share their programs', async ({ stage }) => {
  const programs = await stage.run(() => {
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    const draw = ([format, minFilter, wrapS, wrapT]) => {
      glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(64));
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minFilter);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrapS);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrapT);
      glRecti(0, 0, 1, 1);
      glFlush();
    };
    const wraps = constants('REPEAT CLAMP CLAMP_TO_BORDER');
    const filters = constants('NEAREST LINEAR LINEAR_MIPMAP_NEAREST LINEAR_MIPMAP_LINEAR');
    const cases = product(constants('RGB RGBA LUMINANCE LUMINANCE_ALPHA'), filters, wraps, wraps);
    draw(cases[0]);
    return countWebGL(() => cases.forEach(draw)).programs;
  });
  // One blends the border into a single level, and one into mipmaps.
  expect(programs).toBe(2);
});

test('small images share a draw, and each keeps its own pixels', async ({ stage }) => {
  const { counts, picture, expected } = await stage.run(() => {
    // There are more of them in all than one texture takes.
    const icon = (at: number) => noise(8 * 8 * 4, at + 1).map((value, i) => (i % 4 === 3 ? 255 : value));
    const frame = (count: number) => () => {
      for (const at of range(count)) {
        glWindowPos2i((at % 8) * 8, 0);
        glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, icon(at));
      }
      glFlush();
    };
    frame(1)();
    const counts = countWebGL(frame(200));
    frame(3904)();
    const picture = range(8).map((at) => read(at * 8, 0, 8, 8));
    return { counts, picture, expected: range(8).map((at) => [...icon(3896 + at)]) };
  });
  expect(counts.draws).toBeLessThanOrEqual(2);
  expect(counts.bytes).toBeLessThan(200 * 512 + GEOMETRY);
  expect(counts.waits).toBe(0);
  expect(picture).toEqual(expected);
});

test('an image of 16-bit pixels is sent as it is, until other pixels join it', async ({ stage }) => {
  const steps = await stage.run(() => {
    glEnable(GL_TEXTURE_2D);
    filter(GL_NEAREST);
    windowSpace();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 256, 256, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
    const part = (side: number, type: number, pixels) => () =>
      glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, side, side, GL_RGB, type, pixels);
    const packed = (side: number, value: number) =>
      part(side, GL_UNSIGNED_SHORT_5_6_5, new Uint16Array(side * side).fill(value));
    const changes = [
      packed(256, 0xf800),
      packed(1, 0x07e0),
      part(1, GL_UNSIGNED_BYTE, [1, 2, 3]),
      packed(256, 0x001f),
      () => glTexImage2D(GL_TEXTURE_2D, 1, GL_RGB, 128, 128, 0, GL_RGB, GL_UNSIGNED_BYTE, null),
      () => glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 9, 9, 1, 1),
    ];
    return changes.map((change) => {
      const { bytes } = countWebGL(() => {
        change();
        square(0, 0, 2, 0, 2 / 256);
        glFlush();
      });
      return [Math.round(bytes / 256 ** 2), read(0, 0).slice(0, 3), read(1, 1).slice(0, 3)];
    });
  });
  const [red, green, blue] = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ];
  // The bytes sent for each texel, and the colours of the first texel and of another.
  expect(steps).toEqual([
    [2, red, red],
    [0, green, red],
    [3, [1, 2, 3], red],
    [2, blue, blue],
    [3, blue, blue],
    [4, [0, 0, 0], blue],
  ]);
});
