// Contexts, their buffers, and how a picture reaches the page.
import { PNG } from 'pngjs';
import { BLANK, expect, expectNear, skipWithoutOffscreenWebGL, test } from '../browsers/fixtures.js';

const [BLACK, RED, GREEN, BLUE] = [
  [0, 0, 0, 255],
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];

test('the options decide which buffers there are', async ({ stage }) => {
  const buffers = () =>
    constants('ALPHA_BITS DEPTH_BITS STENCIL_BITS ACCUM_RED_BITS DOUBLEBUFFER SAMPLE_BUFFERS')
      .flatMap(integers)
      .map(Math.sign);
  expect(await stage.run(buffers)).toEqual([0, 1, 0, 0, 0, 0]);
  const opposite = { alpha: true, depth: false, stencil: true, accum: true, doubleBuffer: true, antialias: true };
  expect(await stage.run(opposite, buffers)).toEqual([1, 0, 1, 1, 1, 1]);
});

test('a buffer that is missing passes its test, and cannot be read', async ({ stage }) => {
  const result = await stage.run({ depth: false }, () => {
    constants('DEPTH_TEST STENCIL_TEST BLEND').forEach((name) => glEnable(name));
    glDepthFunc(GL_NEVER);
    glStencilFunc(GL_NEVER, 0, 255);
    glClearColor(0, 0, 0, 0.2);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    // Without an alpha buffer, destination alpha is 1.
    glBlendFunc(GL_DST_ALPHA, GL_ZERO);
    glColor4f(0, 1, 0, 0.2);
    glRecti(-1, -1, 1, 1);
    glRecti(-1, -1, 1, 1);
    const calls = [
      () => readFloats(GL_DEPTH_COMPONENT, 0, 0),
      () => readFloats(GL_STENCIL_INDEX, 0, 0),
      () => glAccum(GL_LOAD, 1),
    ];
    return { pixel: read(0, 0), refused: calls.map((call) => errorOf(call) === GL_INVALID_OPERATION) };
  });
  expect(result).toEqual({ pixel: GREEN, refused: [true, true, true] });
  await stage.gl.takeErrors();
});

test('a single buffer shows at glFlush, at glFinish, and by itself when the task ends', async ({ stage }) => {
  const seen = await stage.run(async (_, _context, canvas) => {
    const colors = [];
    for (const [color, finish] of [[RED, glFlush], [GREEN, glFinish], [BLUE]]) {
      glColor4fv(color);
      glRecti(-1, -1, 1, 1);
      if (finish) finish();
      else await new Promise((resolve) => setTimeout(resolve));
      colors.push(shown(canvas));
    }
    return colors;
  });
  expect(seen).toEqual([RED, GREEN, BLUE]);
});

test('a block may stay open from one task to the next', async ({ stage }) => {
  const pixel = await stage.run(async () => {
    glRecti(0, 0, 1, 1);
    glBegin(GL_QUADS);
    for (const corner of corners(-1, -1, 2)) {
      glColor4fv(GREEN);
      glVertex3fv(corner);
      await new Promise((resolve) => setTimeout(resolve));
    }
    glEnd();
    return read(0, 0);
  });
  expect(pixel).toEqual(GREEN);
});

for (const transparent of [false, true]) {
  test(`the picture stays on screen from frame to frame, ${transparent ? 'over the page' : 'opaque'}`, async ({
    page,
  }) => {
    await page.goto(BLANK);
    await page.evaluate(async (transparent) => {
      const gl = await import('gl1x');
      document.body.style.background = '#00f';
      document.body.innerHTML = '<canvas width="4" height="2" style="display: block"></canvas>';
      gl.createContext(document.querySelector('canvas'), { alpha: true, transparent });
      for (const [left, color] of [
        [-1, [1, 0, 0, 1]],
        [-0.5, [0, 1, 0, 1]],
        [0, [0, 0, 0, 0.6]],
      ]) {
        gl.glColor4fv(color);
        gl.glRectf(left, -1, left + 0.5, 1);
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      }
    }, transparent);
    const { data } = PNG.sync.read(await page.screenshot());
    expectNear(
      [...data.subarray(0, 16)],
      [RED, GREEN, ...(transparent ? [[0, 0, 102, 255], BLUE] : [BLACK, BLACK])].flat(),
    );
  });
}

test('a back buffer shows only when it is swapped', async ({ stage }) => {
  const seen = await stage.run({ doubleBuffer: true }, async (_, context, canvas) => {
    const paint = (color) => {
      glColor4fv(color);
      glRecti(-1, -1, 1, 1);
    };
    paint(RED);
    context.swapBuffers();
    const first = shown(canvas);
    paint(GREEN);
    glFinish();
    await new Promise((resolve) => setTimeout(resolve));
    const unswapped = shown(canvas);
    context.swapBuffers();
    return [
      first,
      unswapped,
      shown(canvas),
      constants('DRAW_BUFFER READ_BUFFER').map((name) => integers(name)[0] === GL_BACK),
    ];
  });
  expect(seen).toEqual([RED, RED, GREEN, [true, true]]);
});

for (const antialias of [false, true]) {
  test(`front and back are drawn, read and copied apart${antialias ? ', multisampled' : ''}`, async ({ stage }) => {
    const steps = await stage.run({ doubleBuffer: true, antialias }, (_, context, canvas) => {
      const paint = (buffer: number, color) => () => {
        glDrawBuffer(buffer);
        glColor4fv(color);
        glRecti(-1, -1, 1, 1);
      };
      const copy = () => {
        glReadBuffer(GL_FRONT);
        glDrawBuffer(GL_BACK);
        glWindowPos2i(0, 0);
        glCopyPixels(0, 0, 4, 4, GL_COLOR);
      };
      const clear = () => {
        glDrawBuffer(GL_LEFT);
        glClear(GL_COLOR_BUFFER_BIT);
      };
      const buffer = (name: number) => {
        glReadBuffer(name);
        return read(0, 0);
      };
      // The depth buffer is shared, and a fragment is tested once however many buffers it goes to.
      const both = () => {
        glEnable(GL_DEPTH_TEST);
        glClear(GL_DEPTH_BUFFER_BIT);
        paint(GL_FRONT_AND_BACK, RED)();
        glDisable(GL_DEPTH_TEST);
      };
      return trace({ both, front: paint(GL_FRONT, GREEN), back: paint(GL_BACK_LEFT, BLUE), copy, clear }, () => {
        glFlush();
        return [shown(canvas), ...constants('FRONT BACK').map(buffer)];
      });
    });
    expect(steps).toEqual({
      both: [RED, RED, RED],
      front: [GREEN, GREEN, RED],
      back: [GREEN, GREEN, BLUE],
      copy: [GREEN, GREEN, GREEN],
      clear: [BLACK, BLACK, BLACK],
    });
  });
}

test('the buffers follow the canvas, and the viewport stays', async ({ stage }) => {
  const sizes = await stage.run({ width: 8, height: 8, stencil: true, accum: true }, (_, _context, canvas) => {
    glEnable(GL_DEPTH_TEST);
    glRecti(-1, -1, 1, 1);
    return [
      [40, 20],
      [0, 0],
      [3, 50],
    ].map(([width, height]) => {
      Object.assign(canvas, { width, height });
      const kept = integers(GL_VIEWPORT);
      glViewport(0, 0, width, height);
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      glColor4fv(GREEN);
      glRecti(0, 0, 1, 1);
      glAccum(GL_LOAD, 1);
      glAccum(GL_RETURN, 1);
      glFlush();
      return width
        ? [
            kept,
            shown(canvas, width - 1, height - 1),
            shown(canvas),
            readFloats(GL_DEPTH_COMPONENT, width - 1, height - 1),
          ]
        : [kept];
    });
  });
  expectNear(sizes, [[[0, 0, 8, 8], GREEN, BLACK, [0.5]], [[0, 0, 40, 20]], [[0, 0, 0, 0], GREEN, BLACK, [0.5]]], 1e-4);
});

test('contexts keep their state, their objects and their unfinished work apart', async ({ stage }) => {
  await skipWithoutOffscreenWebGL(stage);
  const result = await stage.run(async (_, first, canvas) => {
    glColor4fv(RED);
    const list = compile(() => glRecti(-1, -1, 1, 1));
    glCallList(list);
    const offscreen = new OffscreenCanvas(4, 4);
    const second = createContext(offscreen);
    const fresh = [getCurrentContext() === second, glIsList(list), floats(GL_CURRENT_COLOR)];
    glColor4fv(GREEN);
    glBegin(GL_QUADS);
    glVertex2i(-1, -1);
    first.makeCurrent();
    glTranslatef(1, 0, 0);
    block(GL_TRIANGLES, corners(0, 0, 1));
    second.makeCurrent();
    for (const corner of corners(-1, -1, 2).slice(1)) glVertex3fv(corner);
    glEnd();
    await new Promise((resolve) => setTimeout(resolve));
    const pictures = [shown(canvas), shown(offscreen)];
    second.dispose();
    return { fresh, pictures, current: getCurrentContext() };
  });
  expect(result).toEqual({ fresh: [true, 0, [1, 1, 1, 1]], pictures: [RED, GREEN], current: null });
});

test('antialiasing shades slanted edges, and sample coverage thins a polygon', async ({ stage }) => {
  const draw = () => {
    block(GL_TRIANGLES, [
      [-1, -1],
      [1, -1],
      [1, 0.3],
    ]);
    const shades = new Set(reds(64)).size;
    const covered = (set) => {
      glPushAttrib(GL_MULTISAMPLE_BIT);
      glClear(GL_COLOR_BUFFER_BIT);
      set();
      glRecti(-1, -1, 1, 1);
      glPopAttrib();
      return reds(8).reduce((sum, red) => sum + red / 64 / 255, 0);
    };
    glColor4f(1, 1, 1, 0.5);
    glSampleCoverage(0.25, true);
    return {
      shades,
      coverage: [GL_SAMPLE_COVERAGE, GL_SAMPLE_ALPHA_TO_COVERAGE].map((name) => covered(() => glEnable(name))),
    };
  };
  const [plain, smooth] = [await stage.run(draw), await stage.run({ antialias: true }, draw)];
  expect(plain.shades).toBe(2);
  expect(smooth.shades).toBeGreaterThan(3);
  expectNear(
    [plain.coverage, smooth.coverage],
    [
      [1, 1],
      [0.75, 0.5],
    ],
    0.05,
  );
});

test('a multisampled context still reads depth and stencil, accumulates, and does logic', async ({ stage }) => {
  const result = await stage.run({ antialias: true, stencil: true, accum: true }, () => {
    constants('DEPTH_TEST STENCIL_TEST').forEach((name) => glEnable(name));
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glStencilFunc(GL_ALWAYS, 9, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glRecti(-1, -1, 1, 1);
    glAccum(GL_LOAD, 0.8);
    glAccum(GL_RETURN, 1);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glColor3ub(0x0f, 0xff, 0);
    block(GL_QUADS, corners(-1, -1, 2, 2, -0.5));
    return [read(5, 5), readFloats(GL_DEPTH_COMPONENT, 5, 5), readFloats(GL_STENCIL_INDEX, 5, 5)];
  });
  expectNear(result, [[0xcc ^ 0x0f, 0x33, 0xcc, 255], [0.25], [9]], 1e-4);
});

test('textures, lists, buffers and state come back after a lost context', async ({ stage }) => {
  const [before, after] = await stage.run(async (_, context, canvas) => {
    noiseTexture();
    glColor3f(1, 0.5, 1);
    const list = compile(() => range(4000).forEach(() => square(-1, -1, 1)));
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 48, Float32Array.from(corners(0, 0, 1).flat()), GL_STATIC_DRAW);
    glVertexPointer(3, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    const draw = () => {
      glClear(GL_COLOR_BUFFER_BIT);
      glCallList(list);
      glDrawArrays(GL_QUADS, 0, 4);
      glWindowPos2i(40, 4);
      glBitmap(8, 8, 0, 0, 0, 0, noise(32));
      return reds(64);
    };
    const first = draw();
    const loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    loser.loseContext();
    await new Promise((resolve) => canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)));
    draw();
    loser.restoreContext();
    await new Promise((resolve) => context.onRestore(resolve));
    return [first, draw()];
  });
  expect(new Set(before).size).toBeGreaterThan(10);
  expectNear(after, before, 0);
});
