// Points, against the formulas of glPointSize's reference page.
import { expect, expectNear, Stage, test } from '../browsers/fixtures.js';
import { product, range } from '../harness/tools.js';

/** Makes WebGL report, and keep to, a largest point size. */
function capPointSize(cap: number) {
  const { prototype } = WebGL2RenderingContext;
  const { getParameter, shaderSource } = prototype;
  prototype.getParameter = function (name) {
    return name === this.ALIASED_POINT_SIZE_RANGE ? Float32Array.of(1, cap) : getParameter.call(this, name);
  };
  prototype.shaderSource = function (shader, source) {
    shaderSource.call(this, shader, source.replace(/gl_PointSize\s*=([^;]+);/g, `gl_PointSize = min($1, ${cap}.0);`));
  };
}

/** Draws each point alone, and returns the red of every pixel. White on black with blending, that is its coverage. */
const drawPoints = (stage: Stage, side: number, points, smooth = false) =>
  stage.run({ width: side, height: side, input: { side, points, smooth } }, ({ side, points, smooth }) => {
    windowSpace();
    if (smooth) glEnable(GL_POINT_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    return points.map(([size, x, y]) => {
      glClear(GL_COLOR_BUFFER_BIT);
      glPointSize(size);
      block(GL_POINTS, [[x, y]]);
      return reds(side);
    });
  });

const picture = (side: number, shade) => range(side * side).map((at) => 255 * shade(at % side, Math.floor(at / side)));

function aliased(side: number, [size, x, y]: number[]) {
  const width = Math.max(1, Math.round(size));
  const centre = (at: number) => (width % 2 ? Math.floor(at) + 0.5 : Math.floor(at + 0.5));
  const inside = (pixel: number, at: number) => Math.abs(pixel + 0.5 - centre(at)) < width / 2;
  return picture(side, (column, row) => Number(inside(column, x) && inside(row, y)));
}

/** The area that each pixel shares with the disc, summed over thin upright slices. */
function disc(side: number, [size, x, y]: number[]) {
  const slices = range(200);
  return picture(side, (column, row) =>
    slices.reduce((area, slice) => {
      const half = Math.sqrt(Math.max(0, (size / 2) ** 2 - (column + (slice + 0.5) / slices.length - x) ** 2));
      return area + Math.max(0, Math.min(row + 1, y + half) - Math.max(row, y - half)) / slices.length;
    }, 0),
  );
}

for (const cap of [undefined, 4]) {
  test.describe(cap ? `on a GPU whose points stop at ${cap} pixels` : 'on this GPU', () => {
    const open = (page) => Stage.patched(page, cap ? capPointSize : () => {}, cap);

    test('aliased points are rounded and snapped, and clipped by their centres', async ({ page }) => {
      const stage = await open(page);
      const places = [
        [8, 8],
        [8.5, 7.5],
        [8.49, 7.99],
        [0.2, 15.8],
        [15.9, 0],
      ];
      const points = product([0.1, 1, 1.51, 2, 3, 4, 4.49, 5, 6, 11], places).map(([size, place]) => [size, ...place]);
      expectNear(
        await drawPoints(stage, 16, points),
        points.map((point) => aliased(16, point)),
        0,
      );
      const outside = await drawPoints(stage, 16, [
        [3, -0.1, 8],
        [11, 8, 16.1],
      ]);
      expect(Math.max(...outside.flat())).toBe(0);
      const large = [
        [255, 140.2, 130.7],
        [200, 20, 250],
      ];
      expectNear(
        await drawPoints(stage, 280, large),
        large.map((point) => aliased(280, point)),
        0,
      );
    });

    test('smooth points cover each pixel by the area that they share', async ({ page }) => {
      const stage = await open(page);
      const points = product(
        [1, 1.5, 2, 3.25, 4, 9.5],
        [
          [8, 8],
          [7.5, 8.5],
          [8.25, 7.125],
          [0.5, 15],
        ],
      ).map(([size, place]) => [size, ...place]);
      expectNear(
        await drawPoints(stage, 16, points, true),
        points.map((point) => disc(16, point)),
        1.5,
      );
      const large = [255, 2.25, 3.5];
      expectNear(await drawPoints(stage, 140, [large], true), [disc(140, large)], 1.5);
    });

    test('small and large points keep their order, their sprites and their light', async ({ page }) => {
      const stage = await open(page);
      const { layers, sprite } = await stage.run(() => {
        windowSpace();
        glEnable(GL_LIGHTING);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
        glEnable(GL_CULL_FACE);
        glCullFace(GL_FRONT_AND_BACK);
        [
          [2, WHITE],
          [20, RED],
          [4, GREEN],
          [2, BLUE],
        ].forEach(([size, color]) => {
          glPointSize(size);
          glMaterialfv(GL_FRONT, GL_EMISSION, color);
          block(GL_POINTS, [[16, 16]]);
        });
        const layers = [16, 17, 18].map((x) => read(x, 16).slice(0, 3));
        glDisable(GL_LIGHTING);
        glTexImage2D(
          GL_TEXTURE_2D,
          0,
          GL_RGBA,
          2,
          2,
          0,
          GL_RGBA,
          GL_FLOAT,
          Float32Array.from([RED, GREEN, BLUE, WHITE].flat()),
        );
        filter(GL_NEAREST);
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_POINT_SPRITE);
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
        glPointSize(20);
        block(GL_POINTS, [[48, 48]]);
        return { layers, sprite: [read(40, 56), read(56, 56), read(40, 40)].map((pixel) => pixel.slice(0, 3)) };
      });
      expect(layers).toEqual([
        [0, 0, 255],
        [0, 255, 0],
        [255, 0, 0],
      ]);
      expect(sprite).toEqual([
        [255, 0, 0],
        [0, 255, 0],
        [0, 0, 255],
      ]);
    });

    test('sizes up to 255 are offered', async ({ page }) => {
      const stage = await open(page);
      const limits = await stage.run(() =>
        each(
          `ALIASED_POINT_SIZE_RANGE SMOOTH_POINT_SIZE_RANGE POINT_SIZE_RANGE ALIASED_POINT_SIZE_GRANULARITY
          SMOOTH_POINT_SIZE_GRANULARITY POINT_SIZE_GRANULARITY`,
          floats,
        ),
      );
      for (const [least, most] of [limits.ALIASED_POINT_SIZE_RANGE, limits.SMOOTH_POINT_SIZE_RANGE]) {
        expect(least).toBeLessThanOrEqual(1);
        expect(most).toBeGreaterThanOrEqual(255);
      }
      expect(limits.POINT_SIZE_RANGE).toEqual(limits.SMOOTH_POINT_SIZE_RANGE);
      expect(limits.POINT_SIZE_GRANULARITY).toEqual(limits.SMOOTH_POINT_SIZE_GRANULARITY);
      expect(limits.ALIASED_POINT_SIZE_GRANULARITY).toEqual([1]);
    });
  });
}

test('a smooth point makes fragments only where it touches', async ({ stage }) => {
  const point = [7, 8.25, 7.75];
  const drawn = await stage.run({ width: 16, height: 16, input: point }, ([size, x, y]) => {
    windowSpace();
    glEnable(GL_POINT_SMOOTH);
    glPointSize(size);
    block(GL_POINTS, [[x, y]]);
    return reds(16);
  });
  expect(drawn).toEqual(disc(16, point).map((area) => (area > 0 ? 255 : 0)));
});

test('a smooth size outside the range takes the nearest one, but reads back as given', async ({ stage }) => {
  const { least, sizes } = await stage.run(() => ({
    least: floats(GL_SMOOTH_POINT_SIZE_RANGE)[0],
    sizes: [1 / 1024, 2.75, 1e6].flatMap((size) => {
      glPointSize(size);
      return floats(GL_POINT_SIZE);
    }),
  }));
  expect(sizes).toEqual([1 / 1024, 2.75, 1e6]);
  expectNear(await drawPoints(stage, 4, [[least / 8, 1.5, 1.5]], true), [disc(4, [least, 1.5, 1.5])], 1.5);
});

test('glVertex2i lands on its own pixel, whatever the size of the window', async ({ stage }) => {
  for (const side of [37, 100, 301]) {
    const drawn = await stage.run({ width: side, height: side, input: side }, (side) => {
      windowSpace();
      glBegin(GL_POINTS);
      for (const at of range(side)) glVertex2i(at, side - 1 - at);
      glEnd();
      return reds(side).flatMap((red, at) => (red ? [at] : []));
    });
    expect(drawn).toEqual(range(side).map((row) => row * side + side - 1 - row));
  }
});

test('a point that is attenuated by nothing at the eye takes the greatest size', async ({ stage }) => {
  const covered = await stage.run(() => {
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [0, 0, 1]);
    glPointParameterf(GL_POINT_SIZE_MAX, 6);
    block(GL_POINTS, [[0, 0]]);
    return reds(64).filter(Boolean).length;
  });
  expect(covered).toBe(36);
});

for (const environment of ['MODULATE', 'REPLACE']) {
  test(`a multisampled point fades after texturing, under GL_${environment}`, async ({ stage }) => {
    const [samples, ...alphas] = await stage.run(
      { antialias: true, alpha: true, input: environment },
      (environment) => {
        windowSpace();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.of(255, 255, 255, 200));
        filter(GL_NEAREST);
        glEnable(GL_TEXTURE_2D);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, constant(environment));
        glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 8);
        const alphaOf = (size: number) => {
          glPointSize(size);
          block(GL_POINTS, [[32, 32]]);
          return read(32, 32)[3];
        };
        return [integers(GL_SAMPLES)[0], ...[2, 4, 6, 8, 12].map(alphaOf)];
      },
    );
    expect(samples).toBeGreaterThan(1);
    // Below the threshold, alpha is scaled by (size / threshold)² (3.3), as the last step of rasterisation (3.12).
    expectNear(alphas, [200 / 16, 200 / 4, (200 * 9) / 16, 200, 200]);
  });
}
