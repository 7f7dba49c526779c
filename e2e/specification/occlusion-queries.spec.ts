// A query counts the samples that pass the depth test (section 4.1.7), however many counts wait to be read.
import { expect, test } from '../browsers/fixtures.js';

test('each of many queries has its own count, read late and in any order', async ({ stage }) => {
  const count = 150;
  const samples = await stage.run({ width: 16, height: 1000, input: count }, (count) => {
    windowSpace();
    for (const at of range(count)) {
      glBeginQuery(GL_SAMPLES_PASSED, at + 1);
      glRecti(0, 0, 1 + (at % 16), 1000 - at);
      glEndQuery(GL_SAMPLES_PASSED);
    }
    return range(count).map((at) => ask('glGetQueryObjectiv', count - at, GL_QUERY_RESULT)[0]);
  });
  expect(samples.reverse()).toEqual(Array.from({ length: count }, (_, at) => (1 + (at % 16)) * (1000 - at)));
});

for (const antialias of [false, true]) {
  test(`a count outlasts later draws, other queries and a resize${antialias ? ', multisampled' : ''}`, async ({
    stage,
  }) => {
    const samples = await stage.run({ antialias }, (_, _context, canvas) => {
      const counting = (id: number, draw) => {
        glBeginQuery(GL_SAMPLES_PASSED, id);
        draw();
        glEndQuery(GL_SAMPLES_PASSED);
      };
      windowSpace();
      glEnable(GL_DEPTH_TEST);
      glClear(GL_DEPTH_BUFFER_BIT);
      counting(1, () => glRecti(0, 0, 10, 10));
      counting(2, () => glRecti(0, 0, 64, 3));
      // The name is used again before its first count is read.
      counting(2, () => glRecti(0, 0, 20, 20));
      counting(3, () => glRecti(100, 100, 110, 110));
      glDepthFunc(GL_ALWAYS);
      counting(4, () => range(1000).forEach(() => glRecti(30, 30, 32, 33)));
      counting(5, () => glRecti(60, 60, 70, 70));
      canvas.width = 8;
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      const perPixel = integers(GL_SAMPLES)[0] || 1;
      return range(5).map((at) => ask('glGetQueryObjectiv', at + 1, GL_QUERY_RESULT)[0] / perPixel);
    });
    expect(samples).toEqual([100, 400 - 100 - 30, 0, 6000, 16]);
  });
}

test('a pixel is counted each time that large and repeated draws cover it, in every mode', async ({ stage }) => {
  const samples = await stage.run(() => {
    windowSpace();
    glEnableClientState(GL_VERTEX_ARRAY);
    // Each shape is a few vertices, repeated. A line or a square covers 16 pixels.
    const shapes = {
      POINTS: [8.5, 8.5],
      LINES: [0.5, 8.5, 16.5, 8.5],
      LINE_STRIP: [0.5, 8.5, 16.5, 8.5],
      LINE_LOOP: [0.5, 8.5, 16.5, 8.5],
      TRIANGLES: [0, 0, 4, 0, 4, 4, 0, 0, 4, 4, 0, 4],
      QUADS: [0, 0, 4, 0, 4, 4, 0, 4],
      QUAD_STRIP: [0, 0, 0, 4, 4, 0, 4, 4],
    };
    return each(Object.keys(shapes).join(' '), (mode, name) => {
      const vertices = Float32Array.from(range(600).flatMap(() => shapes[name]));
      const draw = () => glDrawArrays(mode, 0, vertices.length / 2);
      bindNewBuffer(GL_ARRAY_BUFFER, vertices);
      glVertexPointer(2, GL_FLOAT, 0, 0);
      const list = compile(draw);
      return [draw, () => glCallList(list)].map((once) => {
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        range(3).forEach(once);
        glEndQuery(GL_SAMPLES_PASSED);
        return ask('glGetQueryObjectiv', 1, GL_QUERY_RESULT)[0] / 3;
      });
    });
  });
  const twice = (count: number) => [count, count];
  expect(samples).toEqual({
    POINTS: twice(600),
    LINES: twice(600 * 16),
    LINE_STRIP: twice(1199 * 16),
    LINE_LOOP: twice(1200 * 16),
    TRIANGLES: twice(600 * 16),
    QUADS: twice(600 * 16),
    QUAD_STRIP: twice(1199 * 16),
  });
});

test('a count that a lost context took with it is 0, and disturbs nothing after', async ({ stage }) => {
  const samples = await stage.run(async (_, context) => {
    const countScreen = (id: number) => {
      glBeginQuery(GL_SAMPLES_PASSED, id);
      glRecti(-1, -1, 1, 1);
      glEndQuery(GL_SAMPLES_PASSED);
    };
    countScreen(1);
    const restore = await lose(context);
    await restore();
    countScreen(2);
    return [1, 2].map((id) => ask('glGetQueryObjectiv', id, GL_QUERY_RESULT)[0]);
  });
  expect(samples).toEqual([0, 64 * 64]);
});
