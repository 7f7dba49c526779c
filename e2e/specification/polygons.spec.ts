// Polygons, where Mesa departs from sections 2.6.2 and 3.5.
import { expect, expectNear, test } from '../browsers/fixtures.js';

test('strips and fans ignore edge flags', async ({ stage }) => {
  const pictures = await stage.run({ width: 32, height: 32 }, () => {
    windowSpace();
    return product(constants('LINE POINT'), constants('TRIANGLE_STRIP TRIANGLE_FAN QUAD_STRIP')).map(([mode, kind]) =>
      [true, false].map((flag) => {
        glClear(GL_COLOR_BUFFER_BIT);
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        glEdgeFlag(flag);
        block(kind, outlineFor(kind));
        return reds(32);
      }),
    );
  });
  for (const [flagged, unflagged] of pictures) {
    expect(flagged).toContain(255);
    expect(unflagged).toEqual(flagged);
  }
});

test('polygon offset follows the slope, and only in the mode that it is enabled for', async ({ stage }) => {
  const offsets = await stage.run({ width: 8, height: 8 }, () => {
    windowSpace();
    glEnable(GL_DEPTH_TEST);
    glPointSize(3);
    return constants('FILL LINE POINT').map((mode) => {
      glPolygonMode(GL_FRONT_AND_BACK, mode);
      const depth = (factor: number) => {
        glClear(GL_DEPTH_BUFFER_BIT);
        glPolygonOffset(factor, 0);
        // Depth falls by 0.05 a pixel.
        block(
          GL_QUADS,
          corners(0.5, 0.5, 5).map(([x, y]) => [x, y, x / 10]),
        );
        return Math.min(...readFloats(GL_DEPTH_COMPONENT, 0, 0, 8, 8));
      };
      return constants('POLYGON_OFFSET_FILL POLYGON_OFFSET_LINE POLYGON_OFFSET_POINT').map((capability) => {
        glEnable(capability);
        const offset = depth(2) - depth(0);
        glDisable(capability);
        return offset;
      });
    });
  });
  expectNear(
    offsets,
    [
      [0.1, 0, 0],
      [0, 0.1, 0],
      [0, 0, 0.1],
    ],
    1e-3,
  );
});
