// How faults are reported, and what happens to calls that C could not have written.
import { expect, test } from '../browsers/fixtures.js';

const SHININESS = 'glMaterialf: GL_SHININESS must be in [0, 128], got 200 (GL_INVALID_VALUE)';

test('a fault is logged once, with its call, its argument and its cause', async ({ stage }) => {
  const errors = await stage.run(() =>
    range(3).map(() => errorOf(() => glMaterialf(GL_FRONT, GL_SHININESS, 200)) === GL_INVALID_VALUE),
  );
  expect(errors).toEqual([true, true, true]);
  expect(await stage.gl.takeErrors()).toEqual([SHININESS]);
});

test('a fault whose argument keeps changing does not flood the console', async ({ stage }) => {
  await stage.run(() => range(5000).forEach((frame) => glPointSize(-frame)));
  expect((await stage.gl.takeErrors()).length).toBeLessThan(200);
});

test('with debug, a fault throws, and the context carries on', async ({ stage }) => {
  const result = await stage.run({ debug: true }, () => {
    const list = compile(() => glMaterialf(GL_FRONT, GL_SHININESS, 200));
    const messages = range(70).map(() => {
      try {
        glCallList(list);
      } catch (error) {
        return error.message;
      }
    });
    glCallList(compile(() => glRecti(-1, -1, 1, 1)));
    return { messages: [...new Set(messages)], red: read(0, 0)[0] };
  });
  expect(result).toEqual({ messages: [SHININESS], red: 255 });
});

test('a call with no current context throws, and says so', async ({ stage }) => {
  for (const call of ['glClear(0)', 'glVertex2f(0, 0)', 'glTranslatef(0, 0, 0)', 'glGetError()']) {
    await expect(stage.run(`(_, context) => { context.dispose(); ${call}; }`)).rejects.toThrow(/context/);
  }
});

test('every v form that is given no array says so, and changes nothing', async ({ stage }) => {
  const { tried, silent, color } = await stage.run(() => {
    const calls = product(
      Object.keys(globalThis).filter((name) => /^gl(?!Get)\w+v(ARB|EXT|NV|SGIS)?$/.test(name)),
      [undefined, null],
    );
    const saysSo = ([name, missing]) => {
      const command = globalThis[name];
      try {
        if (name.startsWith('glMultiTexCoord')) command(GL_TEXTURE0, missing);
        else if (name.startsWith('glRect')) command([0, 0], missing);
        else return errorOf(() => command(missing)) === GL_INVALID_VALUE;
      } catch ({ message }) {
        return message.includes('needs an array');
      }
    };
    return { tried: calls.length, silent: calls.filter((call) => !saysSo(call)), color: floats(GL_CURRENT_COLOR) };
  });
  await stage.gl.takeErrors();
  expect(tried).toBeGreaterThan(300);
  expect({ silent, color }).toEqual({ silent: [], color: [1, 1, 1, 1] });
});

test('createContext says what is wrong with its canvas', async ({ stage }) => {
  await expect(stage.run(() => createContext(document.querySelector('#missing')))).rejects.toThrow(/canvas/i);
  const taken = () => createContext(document.createElement('canvas').getContext('2d').canvas);
  await expect(stage.run(taken)).rejects.toThrow(/WebGL/);
});

/** For each bad call, what its message must mention: the argument, or how much is needed. A vertex array of four corners is set up first. */
const BAD_CALLS = [
  [() => glEnable(undefined), /undefined/],
  [() => glBegin(undefined), /undefined/],
  [() => glClear(undefined), /undefined/],
  [() => glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, undefined), /undefined/],
  [() => glPointSize(NaN), /NaN/],
  [() => glColor4fv([1, 0, 0]), /too short/, 'glColor'],
  [() => glNormal3f(0, undefined, 1), /undefined/, 'glNormal'],
  [() => glMaterialfv(GL_FRONT, GL_DIFFUSE, [1, 0, 0]), /\b4\b/],
  [() => glLightfv(GL_LIGHT0, GL_POSITION, [1, 0, 0]), /\b4\b/],
  [() => glMultMatrixf(range(15)), /\b16\b/],
  [() => glClipPlane(GL_CLIP_PLANE0, [1]), /\b4\b/],
  [() => glGetFloatv(GL_MODELVIEW_MATRIX, new Float32Array(4)), /\b16\b/],
  [() => glGenTextures(3, new Uint32Array(2)), /\b3\b/],
  [() => glCallLists(3, GL_UNSIGNED_SHORT, new Uint16Array(2)), /\b3\b/],
  [() => glDrawArrays(GL_QUADS, 0, 8), /vertex array/],
  [() => glDrawArrays(GL_POINTS, 0, 2 ** 31 - 1), /count/],
  [() => glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, Uint8Array.of(0, 1, 2, 0, 2, 4)), /vertex array/],
  [() => glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, Uint8Array.of(0, 1, 2)), /indices/],
  [() => glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, Uint32Array.of(2 ** 32 - 1)), /vertex array/],
  [() => glMultiDrawArrays(GL_QUADS, [0], [4], 2), /\b2\b/],
  [() => glArrayElement(4), /vertex array/],
  [() => glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 3, 3, 0, GL_RGB, GL_UNSIGNED_BYTE, new Uint8Array(27)), /\b33\b/],
  [() => glDrawPixels(64, 64, GL_RGBA, GL_UNSIGNED_BYTE, noise(16_383)), /\b16384\b/],
  [() => glDrawPixels(1e6, 1e6, GL_RGBA, GL_FLOAT, noise(4)), /\b1000000\b/],
  [() => glReadPixels(0, 0, 1e6, 1e6, GL_RGBA, GL_FLOAT, noise(4)), /\b1000000\b/],
  [() => glBitmap(8, 8, 0, 0, 0, 0, noise(8)), /\b29\b/],
  [() => glPolygonStipple(noise(127)), /\b128\b/],
  [() => glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 4, range(11)), /\b12\b/],
  [() => glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 4, [1]), /\b4\b/],
  [() => glSelectBuffer(64, new Uint32Array(8)), /\b64\b/],
  [() => glBufferData(GL_ARRAY_BUFFER, 64, noise(8), GL_STATIC_DRAW), /\b64\b/],
  [() => glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2 ** 20, 2 ** 20, 0, GL_RGBA, GL_FLOAT, null), /1048576/],
  [() => glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, null), /2048/],
  [() => glBufferData(GL_ARRAY_BUFFER, 2 ** 45, null, GL_STATIC_DRAW), /35184372088832/],
];

// The typed forms of a per-vertex call report under the name of their family.
for (const [call, cause, family] of BAD_CALLS) {
  const text = String(call).replace('() => ', '');
  test(`${text} is refused, with its cause, and draws nothing`, async ({ stage }) => {
    await stage.page.evaluate(`globalThis.badCall = ${call}; 0`);
    const result = await stage.run(() => {
      glEnableClientState(GL_VERTEX_ARRAY);
      glVertexPointer(3, GL_FLOAT, 0, Float32Array.from(corners(-1, -1, 2).flat()));
      glBindBuffer(GL_ARRAY_BUFFER, 1);
      glWindowPos2i(0, 0);
      const raised = errorOf(badCall) !== GL_NO_ERROR;
      const untouched = Math.max(...reds(64));
      glDrawArrays(GL_QUADS, 0, 4);
      return { raised, untouched, after: read(0, 0) };
    });
    const messages = await stage.gl.takeErrors();
    expect(messages).toEqual([expect.stringMatching(`^${family ?? /\w+/.exec(text)}: `)]);
    expect(messages[0]).toMatch(cause);
    expect(result).toEqual({ raised: true, untouched: 0, after: [255, 255, 255, 255] });
  });
}

test("an image's last row needs no padding", async ({ stage }) => {
  const pixel = await stage.run(() => {
    glWindowPos2i(0, 0);
    glDrawPixels(1, 2, GL_RGB, GL_UNSIGNED_BYTE, Uint8Array.of(0, 0, 0, 0, 1, 2, 3));
    return read(0, 1);
  });
  expect(pixel).toEqual([1, 2, 3, 255]);
});

test('vertices that are not finite spoil nothing else in their batch', async ({ stage }) => {
  const pixel = await stage.run(() => {
    glLineWidth(3);
    for (const [mode, bad] of product(constants('POINTS LINES TRIANGLES'), [NaN, Infinity]))
      block(mode, [
        [bad, 0],
        [0, bad],
        [bad, bad],
      ]);
    glColor4fv(GREEN);
    glRecti(-1, -1, 1, 1);
    return read(5, 5);
  });
  expect(pixel).toEqual([0, 255, 0, 255]);
});

test('deleting or naming a vast range of lists takes no time for each', async ({ stage }) => {
  const listed = await stage.run(() => {
    const list = compile(() => {});
    glDeleteLists(1, 2 ** 31 - 1);
    return glIsList(list);
  });
  expect(listed).toBe(0);
});
