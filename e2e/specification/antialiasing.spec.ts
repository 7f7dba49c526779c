// Smooth lines and polygons, against the area that each pixel shares with the shape.
import { expect, expectNear, test, type Stage } from '../browsers/fixtures.js';
import { corners, product, range } from '../harness/tools.js';

const SIDE = 32;
const SAMPLES = product(range(32), range(32)).map((sample) => sample.map((at) => (at + 0.5) / 32));

/** Each pixel's share, out of 255, of a convex shape whose corners run anticlockwise. */
function coverage(shape: number[][]) {
  const edges = shape.map((from, at) => [from, shape[(at + 1) % shape.length]]);
  const inside = (x: number, y: number) =>
    edges.every(([a, b]) => (b[0] - a[0]) * (y - a[1]) >= (b[1] - a[1]) * (x - a[0]));
  const share = ([y, x]: number[]) => SAMPLES.filter(([dx, dy]) => inside(x + dx, y + dy)).length / SAMPLES.length;
  return product(range(SIDE), range(SIDE)).map((pixel) => 255 * share(pixel));
}

/** The rectangle that a smooth line is. */
function ribbon([[x0, y0], [x1, y1]]: number[][], width: number) {
  const scale = width / 2 / Math.hypot(x1 - x0, y1 - y0);
  const [x, y] = [(y0 - y1) * scale, (x1 - x0) * scale];
  return [
    [x0 - x, y0 - y],
    [x1 - x, y1 - y],
    [x1 + x, y1 + y],
    [x0 + x, y0 + y],
  ];
}

const draw = (stage: Stage, input) =>
  stage.run({ width: SIDE, height: SIDE, input }, ({ mode, vertices, width = 1, stipple }) => {
    windowSpace();
    constants('LINE_SMOOTH POLYGON_SMOOTH BLEND').forEach((name) => glEnable(name));
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glLineWidth(width);
    if (stipple) glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, stipple ?? 0);
    block(constant(mode), vertices);
    return reds(32);
  });

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/** Section 3.2 allows coverage to be approximate, so a slanted edge has some room. The total has little. */
function expectCoverage(drawn: number[], shape: number[][]) {
  const expected = coverage(shape);
  expectNear(drawn, expected, 32);
  expectNear(total(drawn) / total(expected), 1, 0.03);
}

for (const width of [1, 2.5, 6]) {
  test(`a level smooth line of width ${width} covers by area, ends included`, async ({ stage }) => {
    const vertices = [
      [4.25, 15.75],
      [26.5, 15.75],
    ];
    expectNear(await draw(stage, { mode: 'LINES', vertices, width }), coverage(ribbon(vertices, width)), 2);
  });

  test(`slanted smooth lines of width ${width} are rectangles`, async ({ stage }) => {
    for (const vertices of [
      [
        [5, 6],
        [27.3, 14.1],
      ],
      [
        [25, 5],
        [6, 24],
      ],
      [
        [14.2, 27],
        [17, 5],
      ],
    ]) {
      expectCoverage(await draw(stage, { mode: 'LINES', vertices, width }), ribbon(vertices, width));
    }
  });
}

test('a smooth line is stippled along its length', async ({ stage }) => {
  const drawn = await draw(stage, {
    mode: 'LINES',
    vertices: [
      [0, 8],
      [32, 8],
    ],
    width: 2,
    stipple: 0x0fc3,
  });
  expectNear(
    drawn.slice(8 * SIDE, 9 * SIDE),
    range(SIDE).map((x) => 255 * ((0x0fc3 >> (x % 16)) & 1)),
    2,
  );
});

test('a smooth triangle covers by area, either way round', async ({ stage }) => {
  const vertices = [
    [3.3, 4.1],
    [28.6, 9.4],
    [12.2, 28.8],
  ];
  expectCoverage(await draw(stage, { mode: 'TRIANGLES', vertices }), vertices);
  expectCoverage(await draw(stage, { mode: 'TRIANGLES', vertices: vertices.toReversed() }), vertices);
});

test('smooth polygons add up, with no seam inside', async ({ stage }) => {
  const vertices = corners(4.25, 5.5, 20.5, 19.25);
  for (const mode of ['QUADS', 'POLYGON', 'TRIANGLE_FAN'])
    expectCoverage(await draw(stage, { mode, vertices }), vertices);
});

for (const sides of [3, 7, 60, 5000]) {
  test(`a smooth polygon of ${sides} sides covers by area, either way round`, async ({ stage }) => {
    const ellipse = (count: number) =>
      range(count).map((at) => [
        15.7 + 14 * Math.cos((2 * Math.PI * at) / count + 0.2),
        16.2 + 9 * Math.sin((2 * Math.PI * at) / count + 0.2),
      ]);
    // Past 60 sides, the area changes by less than the samples can tell.
    for (const vertices of [ellipse(sides), ellipse(sides).reverse()])
      expectCoverage(await draw(stage, { mode: 'POLYGON', vertices }), ellipse(Math.min(sides, 60)));
  });
}

test('a translucent smooth polygon with sides far shorter than a pixel blends each pixel once', async ({ stage }) => {
  const inside = await stage.run(() => {
    constants('POLYGON_SMOOTH BLEND').forEach((name) => glEnable(name));
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glColor4f(1, 1, 1, 0.2);
    block(
      GL_POLYGON,
      range(5000).map((i) => [Math.cos, Math.sin].map((of) => 0.95 * of((i * Math.PI) / 2500))),
    );
    return [...new Set(read(12, 12, 40, 40).filter((_, at) => at % 4 === 0))];
  });
  expect(inside).toEqual([51]);
});

test('a smooth quad shows no diagonal under ordinary blending', async ({ stage }) => {
  const inside = await stage.run(() => {
    constants('POLYGON_SMOOTH BLEND').forEach((name) => glEnable(name));
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glRectf(-0.9, -0.8, 0.9, 0.9);
    return Math.min(...read(16, 16, 32, 32));
  });
  expect(inside).toBe(255);
});
