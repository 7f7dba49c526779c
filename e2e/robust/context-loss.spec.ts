// The browser may take the WebGL context away at any moment.
import { expect, test } from '../browsers/fixtures.js';

const GREEN = [0, 255, 0, 255];

for (const listed of [false, true]) {
  test(`a block${listed ? ' in a list' : ''} that a loss interrupts is drawn whole`, async ({ stage }) => {
    const pixels = await stage.run({ input: listed }, async (listed, context) => {
      noiseTexture();
      glRecti(0, 0, 1, 1);
      glDisable(GL_TEXTURE_2D);
      const [first, second, ...rest] = corners(-1, -1, 2);
      if (listed) glNewList(1, GL_COMPILE_AND_EXECUTE);
      glColor4fv(GREEN);
      glBegin(GL_QUADS);
      glVertex3fv(first);
      const restore = await lose(context);
      glVertex3fv(second);
      await restore();
      for (const corner of rest) glVertex3fv(corner);
      glEnd();
      const drawn = [read(0, 0), read(63, 63)];
      if (!listed) return drawn;
      glEndList();
      glClear(GL_COLOR_BUFFER_BIT);
      glCallList(1);
      return [...drawn, read(0, 0), read(63, 63)];
    });
    expect(pixels).toEqual(Array(listed ? 4 : 2).fill(GREEN));
  });
}

test('calls while it is lost are harmless and are kept, however often it is lost', async ({ stage }) => {
  const rounds = await stage.run({ stencil: true, accum: true, doubleBuffer: true }, async (_, context) => {
    const pixels = [];
    for (const color of [RED, GREEN, BLUE]) {
      const restore = await lose(context);
      glEnable(GL_TEXTURE_2D);
      filter(GL_NEAREST);
      glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0);
      glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(64));
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, Float32Array.from(color));
      glBeginQuery(GL_SAMPLES_PASSED, 1);
      glRecti(-1, -1, 1, 1);
      glEndQuery(GL_SAMPLES_PASSED);
      for (const operation of constants('LOAD RETURN')) glAccum(operation, 1);
      for (const type of constants('COLOR DEPTH STENCIL')) glCopyPixels(0, 0, 4, 4, type);
      for (const format of constants('RED DEPTH_COMPONENT STENCIL_INDEX')) readFloats(format, 0, 0);
      glFinish();
      context.swapBuffers();
      await restore();
      glRecti(-1, -1, 1, 1);
      pixels.push(read(0, 0));
    }
    return pixels;
  });
  expect(rounds).toEqual([[255, 0, 0, 255], GREEN, [0, 0, 255, 255]]);
});

test('state, textures, lists and buffers may be made and deleted while it is lost', async ({ stage }) => {
  const result = await stage.run(async (_, context, canvas) => {
    noiseTexture();
    const old = compile(() => range(200).forEach(() => square(-1, -1, 2)));
    glCallList(old);
    const restore = await lose(context);
    Object.assign(canvas, { width: 80, height: 80 });
    glViewport(0, 0, 80, 80);
    glDeleteLists(old, 1);
    glDisable(GL_TEXTURE_2D);
    glEnable(GL_SCISSOR_TEST);
    glScissor(70, 70, 10, 10);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    const vertices = Float32Array.from(
      Array(200)
        .fill(corners(-1, -1, 2))
        .flat(2),
    );
    glBufferData(GL_ARRAY_BUFFER, vertices.byteLength, vertices, GL_STATIC_DRAW);
    glVertexPointer(3, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    const list = compile(() => glColor4fv(GREEN));
    glDrawArrays(GL_QUADS, 0, 800);
    const asked = [integers(GL_SCISSOR_BOX), glIsList(list), glGetError()];
    await restore();
    glCallList(list);
    glDrawArrays(GL_QUADS, 0, 800);
    glFlush();
    return { asked, pixels: [shown(canvas, 79, 79), shown(canvas, 69, 69)] };
  });
  expect(result).toEqual({ asked: [[70, 70, 10, 10], 1, 0], pixels: [GREEN, [0, 0, 0, 255]] });
});

for (const options of [{ antialias: true, stencil: true, accum: true, doubleBuffer: true }, { colorIndex: true }]) {
  test(`the next frame is the same, with ${Object.keys(options).join(', ')}`, async ({ stage }) => {
    const [before, ...after] = await stage.run(options, async (_, context, canvas) => {
      const { colorIndex, accum } = context.options;
      if (colorIndex) range(256).forEach((index) => context.setColor(index, index / 255, 1, 0));
      noiseTexture();
      constants('LIGHTING LIGHT0 DEPTH_TEST STENCIL_TEST CULL_FACE').forEach((name) => glEnable(name));
      glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, [10, 200, 255]);
      glMaterialf(GL_FRONT, GL_SHININESS, 20);
      glStencilFunc(GL_EQUAL, 3, 255);
      glClearStencil(3);
      glDepthRange(0.2, 0.6);
      glViewport(4, 4, 50, 50);
      const list = compile(() => range(4).forEach(dome));
      const frame = () => {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glCallList(list);
        if (accum) constants('LOAD RETURN').forEach((operation) => glAccum(operation, 0.9));
        context.swapBuffers();
        return range(50).map((at) => [...shown(canvas, at, 30), ...readFloats(GL_DEPTH_COMPONENT, at, 30)].join());
      };
      const frames = [frame()];
      while (frames.length < 3) {
        const restore = await lose(context);
        await restore();
        frames.push(frame());
      }
      return frames;
    });
    expect(new Set(before.map((pixel) => parseInt(pixel))).size).toBeGreaterThan(10);
    expect(after).toEqual([before, before]);
  });
}

test('onRestore calls back once for each loss, until it is cancelled or the context is disposed', async ({ stage }) => {
  const calls = await stage.run(async (_, context, canvas) => {
    const calls = [];
    context.onRestore(() => calls.push('kept'));
    const cancel = context.onRestore(() => calls.push('cancelled'));
    await (
      await lose(context)
    )();
    cancel();
    await (
      await lose(context)
    )();
    const restore = await lose(context);
    glRecti(-1, -1, 1, 1);
    context.dispose();
    const next = createContext(canvas);
    restore();
    await new Promise((resolve) => next.onRestore(resolve));
    glColor4fv(GREEN);
    glRecti(-1, -1, 1, 1);
    calls.push(read(0, 0));
    next.dispose();
    return calls;
  });
  expect(calls).toEqual(['kept', 'cancelled', 'kept', GREEN]);
});

test('a loss with work queued, in a query and in a list, is harmless before the page hears of it', async ({
  stage,
}) => {
  const pixel = await stage.run(async (_, context) => {
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glRecti(-1, -1, 1, 1);
    glNewList(1, GL_COMPILE);
    glColor4fv(GREEN);
    const lost = lose(context);
    read(0, 0);
    await (
      await lost
    )();
    glRecti(-1, -1, 1, 1);
    glEndList();
    glEndQuery(GL_SAMPLES_PASSED);
    glCallList(1);
    return read(0, 0);
  });
  expect(pixel).toEqual(GREEN);
});
