// Runaway lists, and canvases, arrays and contexts that are no longer fit for use.
import { expect, test } from '../browsers/fixtures.js';

const WHITE = [255, 255, 255, 255];

test('lists that call each other twice over end, and say why', async ({ stage }) => {
  const pixel = await stage.run(() => {
    for (const name of [1, 2]) {
      glNewList(name, GL_COMPILE);
      glCallList(3 - name);
      glCallList(3 - name);
      glEndList();
    }
    glCallList(1);
    glCallList(compile(() => glRecti(-1, -1, 1, 1)));
    return read(0, 0);
  });
  expect(await stage.gl.takeErrors()).toEqual([expect.stringMatching(/^glCallList: .*loop.*GL_OUT_OF_MEMORY/)]);
  expect(pixel).toEqual(WHITE);
});

test('a context made on a canvas of no size draws once the canvas has one', async ({ stage }) => {
  const pixel = await stage.run({ width: 0, height: 0, doubleBuffer: true }, (_, context, canvas) => {
    const frame = () => {
      glViewport(0, 0, canvas.width, canvas.height);
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      glRecti(-1, -1, 1, 1);
      read(0, 0);
      context.swapBuffers();
    };
    frame();
    Object.assign(canvas, { width: 8, height: 8 });
    frame();
    return shown(canvas, 7, 7);
  });
  expect(pixel).toEqual(WHITE);
});

test('a detached array is refused, and the next frame is right', async ({ stage }) => {
  const result = await stage.run(() => {
    const array = new Float32Array(6000);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, array);
    glDrawArrays(GL_QUADS, 0, 4);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    structuredClone(array.buffer, { transfer: [array.buffer] });
    const calls = [
      () => glDrawArrays(GL_QUADS, 0, 4),
      () => glDrawArrays(GL_QUADS, 0, 3000),
      () => glArrayElement(0),
      () => glLoadMatrixf(array),
      () => glGetFloatv(GL_VIEWPORT, array),
      () => glBufferData(GL_ARRAY_BUFFER, 16, array, GL_STATIC_DRAW),
      () => glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, array),
      () => glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, array),
    ];
    const refused = (call) => {
      try {
        return errorOf(call) !== GL_NO_ERROR;
      } catch (error) {
        return /detached/.test(error.message);
      }
    };
    const accepted = calls.filter((call) => !refused(call)).map(String);
    glRecti(-1, -1, 1, 1);
    return { accepted, pixel: read(0, 0) };
  });
  await stage.gl.takeErrors();
  expect(result).toEqual({ accepted: [], pixel: WHITE });
});

test('a context may be disposed inside a block and a list; its methods then say so', async ({ stage }) => {
  const result = await stage.run(async (_, context, canvas) => {
    glRecti(0, 0, 1, 1);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glBegin(GL_QUADS);
    glVertex2i(0, 0);
    context.dispose();
    await new Promise((resolve) => setTimeout(resolve));
    const messages = words('makeCurrent swapBuffers setColor').map((method) => {
      try {
        context[method]();
      } catch (error) {
        return error.message.replace(`${method}: `, '');
      }
    });
    const next = createContext(canvas);
    glRecti(-1, -1, 1, 1);
    const pixel = read(0, 0);
    next.dispose();
    return { messages, pixel };
  });
  expect(result).toEqual({ messages: Array(3).fill('the context has been disposed'), pixel: WHITE });
});

test('without WebGL2, createContext says so, and the current context stays', async ({ stage }) => {
  const result = await stage.run((_, context) => {
    const canvas = Object.assign(document.createElement('canvas'), { getContext: () => null });
    try {
      createContext(canvas);
    } catch ({ message }) {
      glRecti(-1, -1, 1, 1);
      return { message, stays: getCurrentContext() === context, pixel: read(0, 0) };
    }
  });
  expect(result).toEqual({ message: expect.stringContaining('no WebGL2'), stays: true, pixel: WHITE });
});

test('the console hears of 64 different faults, then that there are more, and glGetError goes on', async ({
  stage,
}) => {
  const { messages, errors } = await stage.run(() => {
    const { error, warn } = console;
    const messages = [];
    console.error = console.warn = (message) => messages.push(message);
    const names = Object.keys(globalThis).filter((name) => /^GL_MAX_|_BITS$/.test(name));
    const calls = product([glEnable, glDisable, glShadeModel], names);
    const errors = calls.map(([command, name]) => errorOf(() => command(globalThis[name])) === GL_INVALID_ENUM);
    Object.assign(console, { error, warn });
    return { messages, errors };
  });
  expect(messages).toHaveLength(65);
  expect(messages[64]).toContain('no more will be shown');
  expect(errors.length).toBeGreaterThan(100);
  expect(errors).not.toContain(false);
});
