// The canvas under a context: one that was used before, one that is resized, and one larger than its drawing buffer.
import { BLANK, expect, expectNear, test } from '../browsers/fixtures.js';

const [BLACK, RED, GREEN, BLUE] = [
  [0, 0, 0, 255],
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];

for (const [attributes, options, expected] of [
  [{}, { alpha: true }, [0, 51, 102, 255]],
  [{ stencil: true, premultipliedAlpha: false }, { doubleBuffer: true, antialias: true }, [0, 51, 102, 255]],
  [{}, { transparent: true }, [0, 85, 170, 153]],
  [{ premultipliedAlpha: false }, { transparent: true }, [0, 85, 170, 153]],
]) {
  const title = `${JSON.stringify(options)} draws where the page got a context with ${JSON.stringify(attributes)}`;
  test(title, async ({ stage }) => {
    const seen = await stage.run({ input: { attributes, options } }, ({ attributes, options }) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
      canvas.getContext('webgl2', attributes);
      const context = createContext(canvas, options);
      glColor4f(0, 0.2, 0.4, 0.6);
      glRecti(-1, -1, 1, 1);
      context.swapBuffers();
      const pixel = shown(canvas, 7, 7);
      context.dispose();
      return pixel;
    });
    expectNear(seen, expected);
  });
}

test('whatever state other code left in the context, gl1x draws, and says that it cannot share', async ({ stage }) => {
  const { pixels, warnings } = await stage.run(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
    const gl = canvas.getContext('webgl2', { stencil: true });
    for (const name of words('RASTERIZER_DISCARD SCISSOR_TEST STENCIL_TEST DEPTH_TEST CULL_FACE')) gl.enable(gl[name]);
    for (const name of words('PACK_SKIP_ROWS UNPACK_SKIP_PIXELS UNPACK_FLIP_Y_WEBGL')) gl.pixelStorei(gl[name], 1);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 8);
    for (const name of words('ARRAY PIXEL_PACK PIXEL_UNPACK')) gl.bindBuffer(gl[`${name}_BUFFER`], gl.createBuffer());
    for (const unit of range(32)) gl.bindSampler(unit, gl.createSampler());
    gl.enableVertexAttribArray(3);
    gl.drawBuffers([gl.NONE]);
    gl.colorMask(false, false, false, false);

    const [warnings, { warn }] = [[], console];
    console.warn = (text) => warnings.push(text);
    const context = createContext(canvas);
    console.warn = warn;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_FLOAT, [...RED, ...GREEN]);
    filter(GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    square(-1, -1, 2);
    glFlush();
    const pixels = [read(0, 3, 1, 2), shown(canvas, 0, 0), shown(canvas, 7, 7)];
    context.dispose();
    return { pixels, warnings };
  });
  expect(pixels).toEqual([[...RED, ...GREEN], RED, GREEN]);
  expect(warnings).toEqual([expect.stringContaining('another library')]);
});

test('a canvas that was first opaque says that it cannot be transparent', async ({ stage }) => {
  const warnings = await stage.run((_, _context, canvas) => {
    const [warnings, { warn }] = [[], console];
    console.warn = (text) => warnings.push(text);
    createContext(canvas, { transparent: true }).dispose();
    console.warn = warn;
    return warnings;
  });
  expect(warnings).toEqual([expect.stringContaining('cannot be transparent')]);
});

test('using a canvas again, and disposing, say nothing and leave other contexts alone', async ({ page }) => {
  const messages: string[] = [];
  // The driver remarks on any read.
  page.on('console', (message) => void (/GPU stall/.test(message.text()) || messages.push(message.text())));
  await page.goto(BLANK);
  const depth = await page.evaluate(async () => {
    await import('/e2e/harness/browser.js');
    const lasting = createContext(document.createElement('canvas'));
    glClearDepth(0.25);
    glClear(GL_DEPTH_BUFFER_BIT);
    glClearDepth(1);
    for (let i = 0; i < 6; i++) {
      const canvas = document.createElement('canvas');
      for (let use = 0; use < 2; use++) {
        const context = createContext(canvas);
        noiseTexture();
        square(-1, -1, 2);
        context.dispose();
      }
    }
    lasting.makeCurrent();
    const [depth] = readFloats(GL_DEPTH_COMPONENT, 0, 0);
    await new Promise((resolve) => setTimeout(resolve, 100));
    return depth;
  });
  expectNear(depth, 0.25, 1e-6);
  expect(messages).toEqual([]);
});

for (const antialias of [false, true]) {
  const kind = antialias ? 'multisampled' : 'plain';

  test(`a resize keeps the lower left corner of every ${kind} buffer`, async ({ stage }) => {
    const options = { width: 8, height: 8, antialias, doubleBuffer: true, stencil: true, accum: true };
    const seen = await stage.run(options, (_, context, canvas) => {
      const paint = (color) => {
        glClearColor(...color);
        glClear(GL_COLOR_BUFFER_BIT);
      };
      glClearDepth(0.25);
      glClearStencil(0xa5);
      glClearAccum(...BLUE);
      glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
      paint(RED);
      context.swapBuffers();
      return [
        [20, 5],
        [4, 30],
      ].map(([width, height]) => {
        paint(GREEN);
        Object.assign(canvas, { width, height });
        const colors = constants('FRONT BACK').map((buffer) => (glReadBuffer(buffer), read(3, 4)));
        glAccum(GL_RETURN, 1);
        glFlush();
        const rest = constants('DEPTH_COMPONENT STENCIL_INDEX').flatMap((format) => readFloats(format, 3, 4));
        return {
          colors,
          accumulated: read(3, 4),
          rest,
          shown: [shown(canvas, 3, 4), shown(canvas, width - 1, height - 1)],
        };
      });
    });
    const kept = { colors: [RED, GREEN], accumulated: BLUE, rest: [0.25, 0xa5], shown: [RED, BLACK] };
    expectNear(seen, [kept, kept], 1e-6);
  });

  test(`after a swap both ${kind} buffers have the picture, whatever is done to the other`, async ({ stage }) => {
    const seen = await stage.run({ antialias, doubleBuffer: true }, (_, context, canvas) => {
      const inBuffer = (buffer: number, draw) => () => (glDrawBuffer(buffer), draw());
      const rightHalf = () => glRecti(0, -1, 1, 1);
      const clear = () => glClear(GL_COLOR_BUFFER_BIT);
      const steps = {
        nothing() {},
        swapAgain: () => context.swapBuffers(),
        drawBack: rightHalf,
        drawFront: inBuffer(GL_FRONT, rightHalf),
        drawBoth: inBuffer(GL_FRONT_AND_BACK, rightHalf),
        clearBack: clear,
        clearFront: inBuffer(GL_FRONT, clear),
        clearPart: () => (glEnable(GL_SCISSOR_TEST), glScissor(32, 0, 32, 64), clear()),
        clearGreen: () => (glColorMask(0, 1, 0, 1), clear()),
        clearDepth: () => glClear(GL_DEPTH_BUFFER_BIT),
        invert: () => (glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_INVERT), rightHalf()),
        resize: () => (canvas.height += 1),
      };
      const letter = ([red, green, blue]) => 'krgybmcw'[(red >> 7) + (green >> 7) * 2 + (blue >> 7) * 4];
      const halves = (buffer) => (glReadBuffer(buffer), letter(read(0, 0)) + letter(read(63, 0)));
      glColor4fv(GREEN);
      const results = Object.entries(steps).map(([name, step]) => {
        glClearColor(...RED);
        clear();
        context.swapBuffers();
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glClearColor(...GREEN);
        step();
        glPopAttrib();
        return [name, constants('FRONT BACK').map(halves).join(' ')];
      });
      return Object.fromEntries(results);
    });
    // The left and right halves of the front, then of the back: red, green, yellow or cyan.
    expect(seen).toEqual({
      nothing: 'rr rr',
      swapAgain: 'rr rr',
      drawBack: 'rr rg',
      drawFront: 'rg rr',
      drawBoth: 'rg rg',
      clearBack: 'rr gg',
      clearFront: 'gg rr',
      clearPart: 'rr rg',
      clearGreen: 'rr yy',
      clearDepth: 'rr rr',
      invert: 'rr rc',
      resize: 'rr rr',
    });
  });
}

test('the widest picture reaches the canvas pixel for pixel', async ({ stage }) => {
  const wrong = await stage.run((_, _context, canvas) => {
    const width = Math.min(integers(GL_MAX_VIEWPORT_DIMS)[0], 16384) - 1;
    Object.assign(canvas, { width, height: 1 });
    const bytes = noise(width * 4).map((byte, at) => (at % 4 < 3 ? byte : 255));
    glWindowPos2i(0, 0);
    glDrawPixels(width, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glFlush();
    const copy = new OffscreenCanvas(width, 1).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    return copy.getImageData(0, 0, width, 1).data.filter((byte, at) => byte !== bytes[at]).length;
  });
  expect(wrong).toBe(0);
});

test('a canvas wider than its drawing buffer is not stretched, and the rest of it stays blank', async ({ stage }) => {
  const seen = await stage.run((_, _context, canvas) => {
    const [limit] = integers(GL_MAX_VIEWPORT_DIMS);
    Object.assign(canvas, { width: limit * 2, height: 4 });
    glViewport(0, 0, limit, 4);
    glColor4fv(RED);
    glRecti(-1, -1, 0, 1);
    glColor4fv(GREEN);
    glRecti(0, -1, 1, 1);
    glFlush();
    // The page shows the drawing buffer across the whole canvas. These are the middles of the canvas's quarters.
    const copy = new OffscreenCanvas(400, 4).getContext('2d');
    copy.drawImage(canvas, 0, 0, 400, 4);
    return range(4).map((quarter) => [...copy.getImageData(quarter * 100 + 50, 2, 1, 1).data]);
  });
  expect(seen).toEqual([RED, GREEN, BLACK, BLACK]);
});
