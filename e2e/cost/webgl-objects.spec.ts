// What is disposed or deleted is given back.
import { BLANK, expect, Stage, test } from '../browsers/fixtures.js';

const GREEN = [0, 255, 0, 255];

test('200 contexts come and go while an older one stays usable, and the first canvas can be used again', async ({
  page,
}) => {
  await page.goto(BLANK);
  const result = await new Stage(page).run(async (_, older, canvas) => {
    const paint = () => {
      glColor4fv(GREEN);
      glRecti(-1, -1, 1, 1);
      return read(0, 0);
    };
    let losses = 0;
    canvas.addEventListener('webglcontextlost', () => losses++);
    const canvases = range(200).map(() => Object.assign(document.createElement('canvas'), { width: 2, height: 2 }));
    for (const each of canvases) createContext(each).dispose();
    await new Promise((resolve) => setTimeout(resolve));
    older.makeCurrent();
    const kept = paint();
    const again = createContext(canvases[0]);
    await new Promise((resolve) => again.onRestore(resolve));
    return { losses, kept, reused: paint() };
  });
  expect(result).toEqual({ losses: 0, kept: GREEN, reused: GREEN });
});

/** Keeps the set of WebGL objects that have been made and not deleted. */
function trackObjects() {
  const live = (globalThis.live = new Set());
  const { prototype } = WebGL2RenderingContext;
  for (const kind of ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'VertexArray', 'Sampler', 'Program']) {
    const [create, remove] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
    prototype[`create${kind}`] = function () {
      const object = create.call(this);
      live.add(object);
      return object;
    };
    prototype[`delete${kind}`] = function (object) {
      live.delete(object);
      remove.call(this, object);
    };
  }
}

test('deleting or replacing textures, lists and buffers frees their WebGL objects, and disposing frees all', async ({
  page,
}) => {
  const stage = await Stage.patched(page, trackObjects);
  const { made, left, disposed } = await stage.run((_, context) => {
    const count = () => {
      glFinish();
      return live.size;
    };
    const make = (name: number) => {
      glBindTexture(GL_TEXTURE_2D, name);
      glEnable(GL_TEXTURE_2D);
      filter(GL_NEAREST);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(64));
      glNewList(name, GL_COMPILE);
      block(GL_TRIANGLES, Array(3000).fill([0, 0]));
      glEndList();
      glCallList(name);
      glBindBuffer(GL_ARRAY_BUFFER, name);
      glBufferData(GL_ARRAY_BUFFER, 24_000, null, GL_STATIC_DRAW);
      glVertexPointer(2, GL_FLOAT, 0, 0);
      glEnableClientState(GL_VERTEX_ARRAY);
      glDrawArrays(GL_TRIANGLES, 0, 3000);
    };
    const round = (names: number[]) => {
      [...names, ...names].forEach(make);
      const during = count();
      glDeleteTextures(names.length, names);
      glDeleteBuffers(names.length, names);
      for (const name of names) glDeleteLists(name, 1);
      return [during, count()];
    };
    // The first round also makes what a context keeps for itself.
    const [, before] = round([1]);
    const [during, after] = round([2, 3, 4, 5]);
    context.dispose();
    return { made: during - before, left: after - before, disposed: [...live].map(String) };
  });
  expect(made).toBeGreaterThanOrEqual(12);
  expect({ left, disposed }).toEqual({ left: 0, disposed: [] });
});

test('256 programs are kept, and one more for one that was dropped and is made again', async ({ page }) => {
  const stage = await Stage.patched(page, trackObjects);
  const result = await stage.run((_, context) => {
    const paint = () => {
      glColor4fv(GREEN);
      glRecti(-1, -1, 1, 1);
      return read(0, 0);
    };
    paint();
    // Linking is enough, and a software GPU takes far longer over a program's first draw.
    const { prototype } = WebGL2RenderingContext;
    const { drawElements } = prototype;
    prototype.drawElements = () => {};
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    constants('ALPHA_TEST FOG').forEach((name) => glEnable(name));
    const switches = constants('CLIP_PLANE0 POLYGON_STIPPLE COLOR_SUM LIGHTING');
    for (const [test, fog, bits] of product(range(7), constants('LINEAR EXP EXP2'), range(16))) {
      glAlphaFunc(GL_LESS + test, 0.5);
      glFogi(GL_FOG_MODE, fog);
      glShadeModel(bits & 4 ? GL_FLAT : GL_SMOOTH);
      switches.forEach((name, bit) => ((bits >> bit) & 1 ? glEnable : glDisable)(name));
      glRecti(-1, -1, 1, 1);
    }
    glPopAttrib();
    glClear(GL_COLOR_BUFFER_BIT);
    prototype.drawElements = drawElements;
    const pixel = paint();
    const kept = [...live].filter((object) => object instanceof WebGLProgram).length;
    return { pixel, kept, compiled: context.stats.shadersCompiled };
  });
  expect(result.compiled).toBeGreaterThan(300);
  expect(result).toMatchObject({ pixel: GREEN, kept: 257 });
});
