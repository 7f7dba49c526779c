// The parts of sections 3.6 and 4.3 that Mesa gets wrong, against their formulas.
import { expect, expectNear, test } from '../browsers/fixtures.js';
import { noise, product, range } from '../harness/tools.js';

test('a zoomed pixel covers the fragments whose centres are in its rectangle', async ({ stage }) => {
  const [origin, zooms] = [
    16.15,
    [
      [1.5, 2.5],
      [0.6, 0.6],
      [-1.7, 0.4],
    ],
  ];
  const drawn = await stage.run({ input: { origin, zooms } }, ({ origin, zooms }) =>
    zooms.map((zoom) => {
      glClear(GL_COLOR_BUFFER_BIT);
      glPixelZoom(...zoom);
      glWindowPos2f(origin, origin);
      glDrawPixels(4, 4, GL_RED, GL_UNSIGNED_BYTE, noise(16));
      return reds(32);
    }),
  );
  const shade = (zoom: number[], [y, x]: number[]) => {
    const [column, row] = [x, y].map((at, axis) => Math.floor((at + 0.5 - origin) / zoom[axis]));
    return Math.min(column, row) >= 0 && Math.max(column, row) < 4 ? noise(16)[row * 4 + column] : 0;
  };
  expectNear(
    drawn,
    zooms.map((zoom) => product(range(32), range(32)).map((pixel) => shade(zoom, pixel))),
    0,
  );
});

test('drawn pixels, and copies to the screen or a texture, are scaled, biased and then mapped', async ({ stage }) => {
  const [sources, map] = [
    [0, 60, 130, 250],
    [0.8, 0.2, 1, 0.4],
  ];
  const rows = await stage.run({ input: { sources, map } }, ({ sources, map }) => {
    const draw = (y: number) => {
      glWindowPos2i(0, y);
      glDrawPixels(4, 1, GL_RED, GL_UNSIGNED_BYTE, sources);
    };
    draw(0);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferf(GL_RED_SCALE, -1.5);
    glPixelTransferf(GL_RED_BIAS, 1.1);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 4, map);
    draw(1);
    glWindowPos2i(0, 2);
    glCopyPixels(0, 0, 4, 1, GL_COLOR);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 1, 0);
    glPopAttrib();
    const texels = new Float32Array(4);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT, texels);
    return [readFloats(GL_RED, 0, 1, 4), readFloats(GL_RED, 0, 2, 4), texels];
  });
  const mapped = sources.map((red) => map[Math.round(3 * Math.min(Math.max(1.1 - (1.5 * red) / 255, 0), 1))]);
  expectNear(rows, [mapped, mapped, mapped], 1 / 255);
});

const SHIFTS = [
  [0, 0],
  [1, 3],
  [-2, 1],
];
const shifted = (index: number, [shift, offset]: number[]) => Math.floor(index * 2 ** shift) + offset;

test('colour indexes are shifted, offset, and looked up in maps that wrap', async ({ stage }) => {
  const indexes = [0, 1, 2, 9, 200, 255];
  const drawn = await stage.run({ input: { indexes, SHIFTS } }, ({ indexes, SHIFTS }) => {
    glPixelMapfv(
      GL_PIXEL_MAP_I_TO_R,
      8,
      range(8).map((index) => index / 15),
    );
    glWindowPos2i(0, 0);
    return SHIFTS.flatMap(([shift, offset]) => {
      glPixelTransferi(GL_INDEX_SHIFT, shift);
      glPixelTransferi(GL_INDEX_OFFSET, offset);
      return [
        [GL_UNSIGNED_BYTE, Uint8Array.from(indexes)],
        [GL_INT, Int32Array.from(indexes)],
        [GL_BITMAP, Uint8Array.of(0b01011000)],
      ].map((image) => {
        glDrawPixels(6, 1, GL_COLOR_INDEX, ...image);
        return reds(6).slice(0, 6);
      });
    });
  });
  const rows = product(SHIFTS, [indexes, indexes, [0, 1, 0, 1, 1, 0]]);
  expect(drawn).toEqual(rows.map(([change, row]) => row.map((index) => (shifted(index, change) % 8) * 17)));
});

test('drawn stencil indexes are shifted, offset, and mapped on request', async ({ stage }) => {
  const [indexes, map] = [
    [1, 2, 131, 255],
    [10, 20, 30, 40],
  ];
  const cases = product(SHIFTS, [0, 1]);
  const drawn = await stage.run({ stencil: true, input: { indexes, map, cases } }, ({ indexes, map, cases }) =>
    cases.map(([[shift, offset], mapped]) => {
      glPushAttrib(GL_PIXEL_MODE_BIT);
      glPixelTransferi(GL_INDEX_SHIFT, shift);
      glPixelTransferi(GL_INDEX_OFFSET, offset);
      glPixelTransferi(GL_MAP_STENCIL, mapped);
      glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 4, map);
      glWindowPos2i(0, 0);
      glDrawPixels(4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, indexes);
      glPopAttrib();
      return readFloats(GL_STENCIL_INDEX, 0, 0, 4);
    }),
  );
  expect(drawn).toEqual(
    cases.map(([change, mapped]) =>
      indexes.map((index) => (mapped ? map[shifted(index, change) % 4] : shifted(index, change) % 256)),
    ),
  );
});

test('luminance is read as the sum of red, green and blue, clamped', async ({ stage }) => {
  const read = await stage.run(() => {
    const out = new Uint32Array(1);
    glRecti(-1, -1, 1, 1);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_INT, out);
    return out;
  });
  expect(read).toEqual([2 ** 32 - 1]);
});
