// Aliased lines and their stipples, against section 3.4. Mesa places dashes only to within a pixel.
import { expect, test } from '../browsers/fixtures.js';
import { product, range } from '../harness/tools.js';

const CORNERS = [
  [2, 2],
  [29, 2],
  [29, 23],
  [2, 23],
];
const SEGMENTS = { LINES: [0, 2], LINE_STRIP: [0, 1, 2], LINE_LOOP: [0, 1, 2, 3] };

/** The offsets of the pixels that are drawn. Each segment takes its first pixel and leaves its last. */
function stippled(mode: string, pattern: number, factor: number) {
  const repeat = Math.min(Math.max(factor, 1), 256);
  let counter = 0;
  const pixels = SEGMENTS[mode].flatMap((corner: number) => {
    const [[x, y], [endX, endY]] = [CORNERS[corner], CORNERS[(corner + 1) % 4]];
    if (mode === 'LINES') counter = 0;
    return range(Math.abs(endX - x + endY - y))
      .filter(() => (pattern >> (Math.floor(counter++ / repeat) % 16)) & 1)
      .map((step) => (y + step * Math.sign(endY - y)) * 32 + x + step * Math.sign(endX - x));
  });
  return pixels.sort((one, other) => one - other);
}

for (const mode of Object.keys(SEGMENTS)) {
  test(`the pattern of ${mode} runs on or starts again, with any repeat factor`, async ({ stage }) => {
    const cases = product([0x0f3f, 0x1c47, 0x8001], [0, 1, 3, 300]);
    const drawn = await stage.run(
      { width: 32, height: 32, input: { mode, cases, CORNERS } },
      ({ mode, cases, CORNERS }) => {
        windowSpace();
        glTranslatef(0.5, 0.5, 0);
        glEnable(GL_LINE_STIPPLE);
        return cases.map(([pattern, factor]) => {
          glClear(GL_COLOR_BUFFER_BIT);
          glLineStipple(factor, pattern);
          // A second block starts the pattern again, and so draws the same pixels.
          range(2).forEach(() => block(constant(mode), CORNERS));
          return reds(32).flatMap((red, at) => (red ? [at] : []));
        });
      },
    );
    expect(drawn).toEqual(cases.map(([pattern, factor]) => stippled(mode, pattern, factor)));
  });
}

test('a wide line is stippled in whole columns', async ({ stage }) => {
  const rows = await stage.run(() => {
    windowSpace();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, 0b1101);
    glLineWidth(3);
    block(GL_LINES, [
      [0.5, 1.5],
      [40.5, 1.5],
    ]);
    return range(4).map((y) => readFloats(GL_RED, 0, y, 10).join(''));
  });
  expect(rows).toEqual(['1100111100', '1100111100', '1100111100', '0000000000']);
});

test("a line that starts on a pixel's centre takes the texel that starts there", async ({ stage }) => {
  const { firsts, texel } = await stage.run(() => {
    noiseTexture();
    windowSpace();
    const firsts = product(range(30), [1, -1]).map(([x, way], y) => {
      const ends = [x + 0.5, 63.5].map((at) => [at, y + 0.5]);
      block(GL_LINES, ends, (end) => glTexCoord2f(end * way, 0.1));
      return read(x, y).slice(0, 3);
    });
    return { firsts, texel: [...noise(64).subarray(0, 3)] };
  });
  expect(firsts).toEqual(Array(60).fill(texel));
});

for (const copies of [1, 400]) {
  test(`${copies} thin lines that run behind the eye are drawn up to the edge of the view`, async ({ stage }) => {
    const columns = await stage.run({ input: copies }, (copies) => {
      perspective();
      // A level line under the eye rises on the screen from the bottom to row 24, where it is 4 away.
      const vertices = range(copies).flatMap(() => [
        [0, -1, -4],
        [0, -1, 3],
      ]);
      glTranslatef(0.01, 0, 0);
      glEnableClientState(GL_VERTEX_ARRAY);
      const fromArray = (Type) => () => {
        glVertexPointer(3, Type === Int16Array ? GL_SHORT : GL_FLOAT, 0, Type.from(vertices.flat()));
        glDrawArrays(GL_LINES, 0, vertices.length);
      };
      const asBlock = () => block(GL_LINES, vertices);
      return [asBlock, () => glCallList(compile(asBlock)), fromArray(Float32Array), fromArray(Int16Array)].map(
        (draw) => {
          glClear(GL_COLOR_BUFFER_BIT);
          draw();
          const column = readFloats(GL_RED, 32, 0, 1, 64).join('');
          return [column.slice(1, 23), column.slice(25)];
        },
      );
    });
    expect(columns).toEqual(Array(4).fill(['1'.repeat(22), '0'.repeat(39)]));
  });
}
