// Small rules of the specification that Mesa does not keep, so that no scene can hold them.
import { expect, expectNear, test } from '../browsers/fixtures.js';

test('feedback marks each line at which the stipple starts again', async ({ stage }) => {
  const resets = await stage.run(() =>
    each('LINES LINE_STRIP LINE_LOOP', (mode) => {
      const buffer = new Float32Array(20);
      glFeedbackBuffer(20, GL_2D, buffer);
      glRenderMode(GL_FEEDBACK);
      block(mode, corners(0, 0, 0.5));
      return range(glRenderMode(GL_RENDER) / 5).map((line) => buffer[line * 5] === GL_LINE_RESET_TOKEN);
    }),
  );
  expect(resets).toEqual({
    LINES: [true, true],
    LINE_STRIP: [true, false, false],
    LINE_LOOP: [true, false, false, false],
  });
});

test('a single-buffered RGBA context has no back buffer and no indexes', async ({ stage }) => {
  await stage.run(() => {
    glDrawBuffer(GL_BACK);
    glReadBuffer(GL_BACK);
    readFloats(GL_COLOR_INDEX, 0, 0);
  });
  const refusal = (name: string) => expect.stringMatching(`^${name}: .*GL_INVALID_OPERATION`);
  expect(await stage.gl.takeErrors()).toEqual(['glDrawBuffer', 'glReadBuffer', 'glReadPixels'].map(refusal));
});

test('attribute groups hold what the state tables give them', async ({ stage }) => {
  const lost = await stage.run(() =>
    [
      ['FOG', 'FOG_COORDINATE_SOURCE', (name) => glFogi(name, GL_FOG_COORDINATE)],
      ['FOG', 'COLOR_SUM', glEnable],
      ['ENABLE', 'COLOR_SUM', glEnable],
      ['ENABLE', 'LIGHT7', glEnable],
      ['HINT', 'GENERATE_MIPMAP_HINT', (name) => glHint(name, GL_NICEST)],
    ].filter(([group, name, change]) => {
      const [before] = integers(constant(name));
      glPushAttrib(constant(`${group}_BIT`));
      change(constant(name));
      glPopAttrib();
      return integers(constant(name))[0] !== before;
    }),
  );
  expect(lost).toEqual([]);
});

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

test('evaluating leaves the current values as they were', async ({ stage }) => {
  const result = await stage.run({ width: 1, height: 1 }, () => {
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 1, [0, 0, 0]);
    glMap1f(GL_MAP1_COLOR_4, 0, 1, 4, 1, RED);
    constants('MAP1_VERTEX_3 MAP1_COLOR_4').forEach((map) => glEnable(map));
    glColor4fv(GREEN);
    block(GL_POINTS, [[0, 0]], () => glEvalCoord1f(0));
    return [read(0, 0), floats(GL_CURRENT_COLOR)];
  });
  expect(result).toEqual([
    [0, 255, 0, 255],
    [0, 1, 0, 1],
  ]);
});

test('the raster position normalises its normal before it generates coordinates', async ({ stage }) => {
  const coordinates = await stage.run(() => {
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
    constants('TEXTURE_GEN_S NORMALIZE').forEach((name) => glEnable(name));
    glNormal3f(3, 4, 0);
    glRasterPos2i(0, 0);
    return floats(GL_CURRENT_RASTER_TEXTURE_COORDS);
  });
  expectNear(coordinates, [0.6, 0, 0, 1], 0);
});

test('feedback is flat shaded', async ({ stage }) => {
  const colors = await stage.run(() => {
    const buffer = new Float32Array(23);
    glFeedbackBuffer(23, GL_3D_COLOR, buffer);
    glRenderMode(GL_FEEDBACK);
    glShadeModel(GL_FLAT);
    block(GL_TRIANGLES, corners(0, 0, 0.5).slice(1), (index) => glColor4fv([RED, GREEN, BLUE][index]));
    glRenderMode(GL_RENDER);
    return [5, 12, 19].map((at) => buffer.slice(at, at + 4));
  });
  expect(colors).toEqual(Array(3).fill([0, 0, 1, 1]));
});

test("unmapping leaves a buffer's access as it was mapped", async ({ stage }) => {
  const kept = await stage.run(() => {
    const access = [0];
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 4, null, GL_STATIC_DRAW);
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_ACCESS, access);
    return access[0] === GL_READ_ONLY;
  });
  expect(kept).toBe(true);
});

test('a draw from a buffer is refused while that is mapped', async ({ stage }) => {
  const refused = await stage.run(() => {
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 600 * 12, null, GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, 0);
    const steps = [
      () => undefined,
      () => glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY),
      () => glUnmapBuffer(GL_ARRAY_BUFFER),
    ];
    return steps.map((step) => {
      step();
      return errorOf(() => glDrawArrays(GL_TRIANGLES, 0, 600)) === GL_INVALID_OPERATION;
    });
  });
  expect(refused).toEqual([false, true, false]);
  expect(await stage.gl.takeErrors()).toEqual([expect.stringContaining('is mapped')]);
});

test('a short form of glColor or glTexCoord resets the components that it leaves out', async ({ stage }) => {
  const current = await stage.run(() => {
    glColor4f(0, 0, 0, 0);
    glColor3f(1, 0.5, 0.25);
    glTexCoord4f(5, 6, 7, 8);
    glTexCoord2f(2, 3);
    return [floats(GL_CURRENT_COLOR), floats(GL_CURRENT_TEXTURE_COORDS)];
  });
  expect(current).toEqual([
    [1, 0.5, 0.25, 1],
    [2, 3, 0, 1],
  ]);
});

test("the transposed texture matrix is the active unit's", async ({ stage }) => {
  const matrix = await stage.run(() => {
    glActiveTexture(GL_TEXTURE1);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(2, 3, 4);
    return floats(GL_TRANSPOSE_TEXTURE_MATRIX);
  });
  expect(matrix).toEqual([1, 0, 0, 2, 0, 1, 0, 3, 0, 0, 1, 4, 0, 0, 0, 1]);
});
