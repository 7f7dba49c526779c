// Texture borders, which Mesa throws away, against the filtering rules of section 3.8.8.
import { expect, expectNear, test } from '../browsers/fixtures.js';
import { noise, product, range } from '../harness/tools.js';

const SIZE = 4;
const FULL = SIZE + 2;
const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

/** The texels that a coordinate draws on, counted from the border, and their weights. */
function taps(coordinate: number, wrap: string, linear: boolean) {
  const margin = { CLAMP: 0, CLAMP_TO_EDGE: 0.5, CLAMP_TO_BORDER: -0.5 }[wrap];
  const u = wrap === 'REPEAT' ? coordinate * SIZE : clamp(coordinate * SIZE, margin, SIZE - margin);
  const place = (texel: number) => 1 + (wrap === 'REPEAT' ? (texel + 4 * SIZE) % SIZE : Math.min(texel, SIZE));
  if (!linear) return [[place(wrap === 'CLAMP' ? Math.min(Math.floor(u), SIZE - 1) : Math.floor(u)), 1]];
  const first = Math.floor(u - 0.5);
  return [
    [place(first), first + 1.5 - u],
    [place(first + 1), u - 0.5 - first],
  ];
}

for (const [dimensions, mode] of product([1, 2, 3], ['NEAREST', 'LINEAR'])) {
  test(`a ${dimensions}D texture with a border, ${mode}, in each wrap mode`, async ({ stage }) => {
    const wraps = ['CLAMP', 'CLAMP_TO_BORDER', 'CLAMP_TO_EDGE', 'REPEAT'];
    const depth = 0.95;
    const drawn = await stage.run(
      { width: 32, height: 32, input: { dimensions, mode, wraps, depth } },
      ({ dimensions, mode, wraps, depth }) => {
        const target = constant(`TEXTURE_${dimensions}D`);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        globalThis[`glTexImage${dimensions}D`](
          target,
          0,
          GL_LUMINANCE,
          ...Array(dimensions).fill(6),
          1,
          GL_LUMINANCE,
          GL_UNSIGNED_BYTE,
          noise(216),
        );
        glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, WHITE);
        filter(constant(mode), target);
        glEnable(target);
        return wraps.map((wrap) => {
          for (const name of constants('TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R'))
            glTexParameteri(target, name, constant(wrap));
          block(GL_QUADS, corners(-1, -1, 2), (index) => glTexCoord3fv(corners(-0.5, -0.5, 2, 2, depth)[index]));
          return reds(32);
        });
      },
    );
    const texels = noise(216);
    const sample = (wrap: string, [y, x]: number[]) => {
      const axes = [(x + 0.5) / 16 - 0.5, (y + 0.5) / 16 - 0.5, depth].slice(0, dimensions);
      return product(...axes.map((at) => taps(at, wrap, mode === 'LINEAR'))).reduce((sum, corner) => {
        const offset = corner.reduce((total, [texel], axis) => total + texel * FULL ** axis, 0);
        return sum + corner.reduce((value, [, weight]) => value * weight, texels[offset]);
      }, 0);
    };
    expectNear(
      drawn,
      wraps.map((wrap) => product(range(32), range(32)).map((pixel) => sample(wrap, pixel))),
      2,
    );
  });
}

test('the border is part of the image: it is measured, replaced and read back', async ({ stage }) => {
  const result = await stage.run(() => {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 4, 4, 1, GL_ALPHA, GL_UNSIGNED_BYTE, Uint8Array.from(range(16)));
    glTexSubImage2D(GL_TEXTURE_2D, 0, -1, 2, 2, 1, GL_ALPHA, GL_UNSIGNED_BYTE, Uint8Array.of(77, 88));
    const texels = new Uint8Array(16);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, texels);
    const sizes = constants('TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_BORDER').flatMap((name) =>
      ask('glGetTexLevelParameteriv', GL_TEXTURE_2D, 0, name),
    );
    return { texels, sizes };
  });
  expect(result).toEqual({ texels: [...range(12), 77, 88, 14, 15], sizes: [4, 4, 1] });
});

test('each mipmap has a border of its own, and all must have one', async ({ stage }) => {
  const shades = await stage.run({ width: 1, height: 1 }, () => {
    const load = (level: number, border: number, inside: number, rim: number) => {
      const size = (2 >> level) + 2 * border;
      const onRim = (at: number) => border && (at === 0 || at === size - 1);
      const texels = Float32Array.from(product(range(size), range(size)), (place) =>
        place.some(onRim) ? rim : inside,
      );
      glTexImage2D(GL_TEXTURE_2D, level, GL_LUMINANCE, size, size, border, GL_LUMINANCE, GL_FLOAT, texels);
    };
    // s stays at the edge, where half is border, while t changes fast enough to pick level 1.
    const sample = () => {
      block(GL_QUADS, corners(-1, -1, 2), (index) => glTexCoord2f(0, index < 2 ? -3.5 : 4.5));
      return read(0, 0)[0];
    };
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    load(0, 1, 0, 0);
    load(1, 1, 0.2, 0.6);
    const complete = sample();
    load(1, 0, 0.2, 0.6);
    return [complete, sample()];
  });
  expectNear(shades, [0.4 * 255, 255]);
});
