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

test('a count that a lost context took with it is 0, and disturbs nothing after', async ({ stage }) => {
  const samples = await stage.run(async (_, context, canvas) => {
    const countScreen = (id: number) => {
      glBeginQuery(GL_SAMPLES_PASSED, id);
      glRecti(-1, -1, 1, 1);
      glEndQuery(GL_SAMPLES_PASSED);
    };
    countScreen(1);
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await new Promise((lost) => canvas.addEventListener('webglcontextlost', () => setTimeout(lost)));
    extension.restoreContext();
    await new Promise((restored) => context.onRestore(restored));
    countScreen(2);
    return [1, 2].map((id) => ask('glGetQueryObjectiv', id, GL_QUERY_RESULT)[0]);
  });
  expect(samples).toEqual([0, 64 * 64]);
});
