// State and attribute groups, where Mesa departs from the state tables.
import { expect, test } from '../browsers/fixtures.js';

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
