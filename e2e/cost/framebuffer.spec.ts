// What it costs to show a frame, and to read, count or combine a few pixels of a large one.
import { expect, test } from '../harness/fixtures.js';

const SIDE = 512;

/**
 * Runs in the page. Counts, for a steady frame and the end of its task, WebGL's calls by name, and the pixels that it
 * `read`, `copied` between framebuffers and textures, and `cleared`.
 */
async function measure(frame) {
  frame();
  await new Promise((resolve) => setTimeout(resolve));
  const counts = { calls: {}, read: 0, copied: 0, cleared: 0 };
  const stop = spyOnWebGL((gl, name, args) => {
    counts.calls[name] = (counts.calls[name] ?? 0) + 1;
    if (name === 'readPixels') counts.read += args[2] * args[3];
    if (name === 'blitFramebuffer') counts.copied += (args[2] - args[0]) * (args[3] - args[1]);
    if (name === 'copyTexSubImage2D') counts.copied += args[6] * args[7];
    if (name !== 'clearBufferfv') return;
    const scissor = gl.isEnabled(gl.SCISSOR_TEST) && gl.getParameter(gl.SCISSOR_BOX);
    counts.cleared += scissor ? scissor[2] * scissor[3] : gl.canvas.width * gl.canvas.height;
  });
  frame();
  await new Promise((resolve) => setTimeout(resolve));
  stop();
  return counts;
}

/** The counts for `frame(context)`, in a large context with coordinates in pixels. */
const costOf = (stage, options, frame) =>
  stage.run(
    { width: SIDE, height: SIDE, doubleBuffer: true, ...options },
    `(_, context) => (windowSpace(), (${measure})(() => (${frame})(context)))`,
  );

const plainFrame = (context) => {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glRecti(0, 0, 8, 8);
  glFinish();
  context.swapBuffers();
};

for (const options of [{ doubleBuffer: false }, {}, { alpha: true }, { colorIndex: true }]) {
  test(`a frame with ${JSON.stringify(options)} is shown by one draw, with no wait and no copy`, async ({ stage }) => {
    const { calls, ...pixels } = await costOf(stage, options, plainFrame);
    expect(pixels).toEqual({ read: 0, copied: 0, cleared: 0 });
    expect(calls.finish).toBeUndefined();
    expect((calls.drawArrays ?? 0) + (calls.drawElements ?? 0)).toBe(2);
    expect(calls.bindFramebuffer).toBe(2);
  });
}

test('a multisampled frame is resolved once', async ({ stage }) => {
  const { read, copied } = await costOf(stage, { antialias: true, alpha: true }, plainFrame);
  expect({ read, copied }).toEqual({ read: 0, copied: SIDE * SIDE });
});

for (const antialias of [false, true]) {
  const kind = antialias ? 'multisampled' : 'plain';

  test(`reading one colour, depth and stencil index touches single ${kind} pixels`, async ({ stage }) => {
    const { calls, read, copied, cleared } = await costOf(stage, { antialias, stencil: true }, () => {
      glRecti(0, 0, 8, 8);
      for (const format of constants('RED DEPTH_COMPONENT STENCIL_INDEX')) readFloats(format, 5, 5);
    });
    expect({ waits: calls.readPixels, read, cleared }).toEqual({ waits: 3, read: 3, cleared: 1 });
    expect(copied).toBe(antialias ? 3 : 1);
  });

  test(`a logic operation copies only the ${kind} pixels near what it draws`, async ({ stage }) => {
    const { read, copied } = await costOf(stage, { antialias }, () => {
      glEnable(GL_COLOR_LOGIC_OP);
      glLogicOp(GL_XOR);
      for (let i = 0; i < 5; i++) glRecti(100, 100, 108, 108);
    });
    expect(read).toBe(0);
    expect(copied).toBeLessThanOrEqual(5 * 16 * 16);
  });

  test(`many queries of ${kind} pixels in small scissor boxes wait once, and touch only those`, async ({ stage }) => {
    const { calls, read, copied, cleared } = await costOf(stage, { antialias }, () => {
      constants('DEPTH_TEST SCISSOR_TEST').forEach((name) => glEnable(name));
      for (const id of range(20)) {
        glScissor(id * 20, 100, 8, 8);
        glBeginQuery(GL_SAMPLES_PASSED, id + 1);
        glRecti(0, 0, 512, 512);
        glEndQuery(GL_SAMPLES_PASSED);
      }
      for (const id of range(20)) glGetQueryObjectuiv(id + 1, GL_QUERY_RESULT, []);
    });
    expect(calls.readPixels).toBe(1);
    for (const pixels of [read, copied, cleared]) expect(pixels).toBeLessThanOrEqual(20 * 8 * 8);
  });
}

test('many queries of small polygons wait once, and touch only the pixels near them', async ({ stage }) => {
  const { calls, read, copied, cleared } = await costOf(stage, {}, () => {
    glEnable(GL_DEPTH_TEST);
    for (const id of range(20)) {
      glBeginQuery(GL_SAMPLES_PASSED, id + 1);
      block(GL_QUADS, corners(id * 20, 100, 8));
      glEndQuery(GL_SAMPLES_PASSED);
    }
    for (const id of range(20)) glGetQueryObjectuiv(id + 1, GL_QUERY_RESULT, []);
  });
  expect(calls.readPixels).toBe(1);
  for (const pixels of [read, copied, cleared]) expect(pixels).toBeLessThanOrEqual(20 * 16 * 16);
});

test('a query whose result is not asked for never waits', async ({ stage }) => {
  const { read } = await costOf(stage, {}, () => {
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glRecti(0, 0, 8, 8);
    glEndQuery(GL_SAMPLES_PASSED);
  });
  expect(read).toBe(0);
});
