// What gl1x keeps in the page's own memory, measured after collecting garbage.
import { BLANK, expect, Stage, test as base } from '../harness/fixtures.js';

const MEGABYTE = 2 ** 20;

/** A stage whose page has `await used()`: the bytes of live objects and typed arrays. */
const test = base.extend({
  stage: async ({ page }, use) => {
    const devtools = await page.context().newCDPSession(page);
    await page.exposeFunction('used', async () => {
      // The memory of a typed array is freed a collection later than the array.
      for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    });
    await page.goto(BLANK);
    const stage = new Stage(page);
    await use(stage);
    await stage.gl.checkErrors();
  },
});

test('deleting a texture, a list or a buffer gives its memory back', async ({ stage }) => {
  const kinds = await stage.run(async () => {
    const bytes = 16 * 2 ** 20;
    const steps = {
      texture: [
        () => {
          glBindTexture(GL_TEXTURE_2D, 1);
          glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2048, 2048, 0, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(bytes));
          filter(GL_NEAREST);
          glEnable(GL_TEXTURE_2D);
          glRecti(0, 0, 1, 1);
        },
        () => glDeleteTextures(1, [1]),
      ],
      list: [
        () => {
          glNewList(1, GL_COMPILE);
          glBegin(GL_TRIANGLES);
          for (let at = 0; at < bytes / 16; at++) glVertex2i(0, 0);
          glEnd();
          glEndList();
          glCallList(1);
        },
        () => glDeleteLists(1, 1),
      ],
      buffer: [
        () => {
          glBindBuffer(GL_ARRAY_BUFFER, 1);
          glBufferData(GL_ARRAY_BUFFER, bytes, null, GL_STATIC_DRAW);
          glVertexPointer(2, GL_FLOAT, 0, 0);
          glEnableClientState(GL_VERTEX_ARRAY);
          glDrawArrays(GL_TRIANGLES, 0, 3000);
        },
        () => glDeleteBuffers(1, [1]),
      ],
    };
    const kinds = {};
    for (const [kind, [make, remove]] of Object.entries(steps)) {
      const before = await used();
      make();
      const held = (await used()) - before;
      remove();
      glRecti(0, 0, 1, 1);
      glFinish();
      kinds[kind] = { held, left: (await used()) - before };
    }
    return kinds;
  });
  for (const [kind, { held, left }] of Object.entries(kinds)) {
    expect(held, kind).toBeGreaterThan(15 * MEGABYTE);
    expect.soft(left, kind).toBeLessThan(2 * MEGABYTE);
  }
});

for (const dressed of [false, true]) {
  const quad = dressed ? 'a quad with colours, normals and texture coordinates' : 'a bare quad';
  test(`100,000 lists of ${quad} take under 40 MB, before and after they are called`, async ({ stage }) => {
    await stage.page.evaluate((dressed) => Object.assign(globalThis, { dressed }), dressed);
    const bytes = await stage.run(async () => {
      const { prototype } = WebGL2RenderingContext;
      prototype.drawArrays = prototype.drawElements = () => {};
      const count = 100_000;
      const before = await used();
      const first = glGenLists(count);
      for (let at = 0; at < count; at++) {
        glNewList(first + at, GL_COMPILE);
        glBegin(GL_QUADS);
        for (let corner = 0; corner < 4; corner++) {
          if (globalThis.dressed) {
            glColor3f(corner, 0, 0);
            glNormal3f(0, corner, 1);
            glTexCoord2f(corner, at);
          }
          glVertex2f(at, corner);
        }
        glEnd();
        glEndList();
      }
      const compiled = (await used()) - before;
      for (let at = 0; at < count; at++) glCallList(first + at);
      glFinish();
      const called = (await used()) - before;
      glDeleteLists(first, count);
      return { compiled, called, deleted: (await used()) - before };
    });
    expect(bytes.compiled).toBeLessThan(40e6);
    // Drawing also grows the queue, which is what stays when the lists are gone.
    expect(bytes.called - bytes.deleted).toBeLessThan(40e6);
    expect(bytes.deleted).toBeLessThan(8e6);
  });
}

test('a block of 3 million vertices leaves nothing large behind, in the page or in WebGL', async ({ stage }) => {
  const left = await stage.run(async () => {
    const { prototype } = WebGL2RenderingContext;
    const { bufferData } = prototype;
    const sizes = new Map();
    prototype.drawArrays = prototype.drawElements = () => {};
    prototype.bufferData = function (target, ...rest) {
      bufferData.call(this, target, ...rest);
      const binding = target === this.ARRAY_BUFFER ? this.ARRAY_BUFFER_BINDING : this.ELEMENT_ARRAY_BUFFER_BINDING;
      sizes.set(this.getParameter(binding), this.getBufferParameter(target, this.BUFFER_SIZE));
    };
    const before = await used();
    const draw = async (mode: number) => {
      glBegin(mode);
      for (let at = 0; at < 3e6; at++) glVertex2f(at, 2);
      glEnd();
      glFinish();
      return [(await used()) - before, ...sizes.values()].reduce((sum, bytes) => sum + bytes);
    };
    const left = { drawn: await draw(GL_TRIANGLES), points: await draw(GL_POINTS), selected: 0 };
    glSelectBuffer(4, new Uint32Array(4));
    glRenderMode(GL_SELECT);
    left.selected = await draw(GL_TRIANGLES);
    return left;
  });
  for (const [kind, bytes] of Object.entries(left)) expect.soft(bytes, kind).toBeLessThan(4 * MEGABYTE);
});

test('disposed contexts give their memory back', async ({ stage }) => {
  const left = await stage.run(async () => {
    const before = await used();
    for (let round = 0; round < 12; round++) {
      const context = createContext(new OffscreenCanvas(1, 1));
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1024, 1024, 0, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(4 << 20));
      context.onRestore(() => context);
      context.dispose();
    }
    return (await used()) - before;
  });
  expect(left).toBeLessThan(2 * MEGABYTE);
});

test('state that never repeats leaves nothing behind in any cache', async ({ stage }) => {
  const grown = await stage.run(async () => {
    // A software GPU would take long over these draws, and they keep nothing in the page.
    const { prototype } = WebGL2RenderingContext;
    prototype.drawArrays = prototype.drawElements = () => {};
    constants('LIGHTING LIGHT0 FOG SCISSOR_TEST TEXTURE_2D').forEach((name) => glEnable(name));
    glEnableClientState(GL_VERTEX_ARRAY);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 1 << 16, null, GL_STATIC_DRAW);
    const run = (from: number, to: number) => {
      for (let at = from; at < to; at++) {
        glFogf(GL_FOG_DENSITY, at);
        glScissor(0, 0, at, at);
        glLightfv(GL_LIGHT0, GL_POSITION, [at, 0, 1, 1]);
        glBindTexture(GL_TEXTURE_2D, at);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        glNewList(at, GL_COMPILE_AND_EXECUTE);
        glRecti(0, 0, at, 1);
        glEndList();
        glVertexPointer(2, GL_FLOAT, 0, new Float32Array(8));
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, at);
        glDeleteLists(at, 1);
        glDeleteTextures(1, [at]);
      }
      glFinish();
      return used();
    };
    const before = await run(1, 5000);
    return (await run(5000, 25_000)) - before;
  });
  expect(grown).toBeLessThan(MEGABYTE);
});

test('a program that never flushes, swaps or returns stays within bounds', async ({ stage }) => {
  const peaks = await stage.run({ doubleBuffer: true }, () => {
    // Nothing can be asked of the browser within one task, so this watches what reaches WebGL, and skips the draws.
    const { prototype } = WebGL2RenderingContext;
    let uploads = 0;
    const { bufferData } = prototype;
    prototype.drawArrays = prototype.drawElements = () => {};
    prototype.bufferData = function (target, ...rest) {
      uploads += Number(target === this.ARRAY_BUFFER);
      bufferData.call(this, target, ...rest);
    };
    const bits = noise(4096);
    const kinds = {
      blocks: () => glRecti(0, 0, 1, 1),
      matrices: () => [glTranslatef(0, 0, 1e-9), block(GL_POINTS, [[0, 0]])],
      batches: (at: number) => [glDepthRange(0, at % 2), glRecti(0, 0, 1, 1)],
      shapes: () => [glLineWidth(3), block(GL_LINES, corners(0, 0, 0.5).slice(2))],
      bitmaps: () => glBitmap(32, 32, 0, 0, 0, 0, bits),
      lists: () => glCallList(1),
    };
    compile(() => glRecti(0, 0, 1, 1));
    return Object.entries(kinds).map(([kind, draw]) => {
      glFlush();
      let calls = (uploads = 0);
      while (uploads < 2 && calls < 250_000) draw(calls++);
      return [kind, uploads];
    });
  });
  expect(peaks.filter(([, uploads]) => uploads < 2)).toEqual([]);
});

test('a texture takes a byte for each of its components, and none until it has texels', async ({ stage }) => {
  const megabytes = await stage.run(async () => {
    const pixels = new Uint8Array(4096 * 4096);
    const megabytes = [];
    for (const [format, source] of [
      [GL_LUMINANCE, pixels],
      [GL_LUMINANCE_ALPHA, pixels],
      [GL_RGB, pixels],
      [GL_RGBA, null],
    ]) {
      const before = await used();
      glBindTexture(GL_TEXTURE_2D, format);
      glTexImage2D(GL_TEXTURE_2D, 0, format, 4096, 4096, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, source);
      megabytes.push(Math.abs(Math.round(((await used()) - before) / 2 ** 20)));
    }
    return megabytes;
  });
  expect(megabytes).toEqual([16, 32, 48, 0]);
});

test('gluBuild2DMipmaps makes floats of only a few rows at a time', async ({ stage }) => {
  const floatBytes = await stage.run(async () => {
    const { gluBuild2DMipmaps } = await import('gl1x/glu');
    let bytes = 0;
    globalThis.Float32Array = new Proxy(Float32Array, {
      construct(Floats, args) {
        const array = new Floats(...args);
        bytes += array.byteLength;
        return array;
      },
    });
    for (const side of [2048, 2000])
      gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, side, side, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(side * side * 4));
    return bytes;
  });
  expect(floatBytes).toBeGreaterThan(0);
  expect(floatBytes).toBeLessThan(MEGABYTE);
});
