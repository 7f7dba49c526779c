// Logic operations that blending does, against table 4.2: those of colours whose channels are 0 or 1.
import { expect, test } from '../browsers/fixtures.js';

const OPERATIONS = {
  CLEAR: () => 0,
  AND: (s, d) => s & d,
  AND_REVERSE: (s, d) => s & ~d,
  AND_INVERTED: (s, d) => ~s & d,
  NOOP: (_, d) => d,
  XOR: (s, d) => s ^ d,
  OR: (s, d) => s | d,
  NOR: (s, d) => ~(s | d),
  EQUIV: (s, d) => ~(s ^ d),
  INVERT: (_, d) => ~d,
  OR_REVERSE: (s, d) => s | ~d,
  COPY_INVERTED: (s) => ~s,
  OR_INVERTED: (s, d) => ~s | d,
  NAND: (s, d) => ~(s & d),
  SET: () => 255,
};

/** The colours of rectangles that are drawn over each other in one batch. */
const PILES = [
  [[255, 0, 255, 255]],
  [
    [0, 255, 255, 0],
    [0, 255, 255, 0],
  ],
  [
    [255, 255, 0, 255],
    [0, 255, 255, 255],
  ],
  [[90, 255, 0, 17]],
];

for (const [name, operation] of Object.entries(OPERATIONS)) {
  test(`GL_${name} is exact over every value of a channel`, async ({ stage }) => {
    const under = Array.from({ length: 1024 }, (_, at) => ((at >> 2) + 64 * (at & 3)) & 255);
    const drawn = await stage.run(
      { width: 16, height: 16, alpha: true, input: { name, under, PILES } },
      ({ name, under, PILES }) =>
        PILES.map((pile) => {
          glDisable(GL_COLOR_LOGIC_OP);
          glWindowPos2i(0, 0);
          glDrawPixels(16, 16, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.from(under));
          glEnable(GL_COLOR_LOGIC_OP);
          glLogicOp(constant(name));
          for (const color of pile) {
            glColor4ubv(color);
            glRecti(-1, -1, 1, 1);
          }
          return read(0, 0, 16, 16);
        }),
    );
    const expected = PILES.map((pile) =>
      under.map((d, at) => pile.reduce((value, color) => operation(color[at & 3], value) & 255, d)),
    );
    expect(drawn).toEqual(expected);
  });
}
