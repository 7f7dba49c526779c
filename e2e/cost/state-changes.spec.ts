// Blended and opaque things share a draw only where there is no alpha buffer, and Mesa's scenes always have one.
import { expect, test } from '../harness/fixtures.js';

/** Draws overlapping squares of noise, blended and opaque by turns: a frame in one go, then with a flush after each. */
function drawByTurns({ factors = 'SRC_ALPHA ONE_MINUS_SRC_ALPHA', enables = '', textures = 3 }, context) {
  windowSpace();
  for (const name of range(textures)) {
    glBindTexture(GL_TEXTURE_2D, name + 1);
    noiseTexture(4, name + 1);
  }
  glBlendFunc(...constants(factors));
  glAlphaFunc(GL_GREATER, 0.3);
  if (enables) constants(enables).forEach((name) => glEnable(name));
  const frame = (flush: boolean) => {
    const before = context.stats.draws;
    glClear(GL_COLOR_BUFFER_BIT);
    for (const index of range(400)) {
      (index & 1 ? glEnable : glDisable)(GL_BLEND);
      glBindTexture(GL_TEXTURE_2D, ((index % 7) % Math.max(textures, 1)) + 1);
      glColor4ubv(noise(4, index + 1).map((value) => value | 128));
      square((index % 20) * 3 + 0.3, Math.floor(index / 20) * 3, 9);
      if (flush) glFlush();
    }
    return { pixels: read(0, 0, 64, 64), draws: context.stats.draws - before };
  };
  return { first: frame(false), steady: frame(false), flushed: frame(true) };
}

const SHARED = {
  'plain colours': { input: { textures: 0 } },
  textures: { input: {} },
  'the alpha test': { input: { enables: 'ALPHA_TEST' } },
  multisampling: { input: {}, antialias: true },
};
const APART = {
  'other factors': { input: { factors: 'SRC_ALPHA ONE' } },
  'an alpha buffer': { input: {}, alpha: true },
  'coverage from alpha': { input: { enables: 'SAMPLE_ALPHA_TO_COVERAGE' }, antialias: true },
};

for (const [name, options] of Object.entries({ ...SHARED, ...APART })) {
  test(`blending by turns with ${name} gives the very pixels of separate draws`, async ({ stage }) => {
    const { first, steady, flushed } = await stage.run(options, drawByTurns);
    expect(flushed.draws).toBe(400);
    expect(new Set(flushed.pixels).size).toBeGreaterThan(100);
    expect(first.pixels).toEqual(flushed.pixels);
    expect(steady.pixels).toEqual(flushed.pixels);
    expect(steady.draws === 1).toBe(name in SHARED);
  });
}

test('a texture is blended over another by the formula, in a shared draw', async ({ stage }) => {
  const { pixels, draws } = await stage.run((_, context) => {
    windowSpace();
    glEnable(GL_TEXTURE_2D);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    [
      [200, 0, 0, 51],
      [0, 100, 0, 51],
    ].forEach((texel, at) => {
      glBindTexture(GL_TEXTURE_2D, at + 1);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.from(texel));
      filter(GL_NEAREST);
    });
    for (const index of range(64)) {
      (index & 1 ? glEnable : glDisable)(GL_BLEND);
      glBindTexture(GL_TEXTURE_2D, (index & 1) + 1);
      square(index & ~1, 0, 2 - (index & 1));
    }
    return { pixels: read(62, 0, 2), draws: context.stats.draws };
  });
  expect(pixels).toEqual([160, 20, 0, 255, 200, 0, 0, 255]);
  expect(draws).toBeLessThanOrEqual(2);
});

/** How many draws and shaders a steady frame of squares takes, whose textures come in no order. */
function scatter({ squares, side, textures }, context) {
  windowSpace();
  for (const name of range(textures)) {
    glBindTexture(GL_TEXTURE_2D, name + 1);
    noiseTexture();
  }
  const bytes = noise(squares * 3);
  const draws = range(2).map(() => {
    for (const index of range(squares)) {
      glBindTexture(GL_TEXTURE_2D, (bytes[index * 3] % textures) + 1);
      square(bytes[index * 3 + 1] * 2, bytes[index * 3 + 2] * 2, side);
    }
    glFlush();
    return context.stats.draws;
  });
  return { draws: draws[1] - draws[0], shaders: context.stats.shadersCompiled };
}
const scattered = (stage, input) => stage.run({ width: 512, height: 512, input }, scatter);

test('a few things, or large ones, are spared the shader that chooses a texture', async ({ stage }) => {
  const plain = await scattered(stage, { squares: 1, side: 8, textures: 1 });
  expect((await scattered(stage, { squares: 8, side: 8, textures: 4 })).shaders).toBe(plain.shaders);
  const large = await scattered(stage, { squares: 100, side: 100, textures: 4 });
  expect(large.shaders).toBe(plain.shaders);
  expect(large.draws).toBeGreaterThan(20);
});

test('1,000 sprites of 64 textures take at most 100 draws', async ({ stage }) => {
  expect((await scattered(stage, { squares: 1000, side: 8, textures: 64 })).draws).toBeLessThanOrEqual(100);
});
