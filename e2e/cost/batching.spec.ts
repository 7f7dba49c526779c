// What a frame asks of WebGL, counted by wrapping it.
import { expect, test } from '../harness/fixtures.js';

/** What a whole frame asks of WebGL. */
function cost(frame: () => void) {
  return countWebGL(() => {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    frame();
    glFlush();
  });
}

test.beforeEach(({ stage }) => stage.page.evaluate(`globalThis.cost = ${cost}; 0`));

/** Puts a model of over 512 vertices in a buffer object. Returns what binds it, calls `point`, and draws it. */
function copiesFromBuffer(point: () => void) {
  const vertices = Float32Array.from(
    [...corners(0, 0, 1).slice(0, 3), ...corners(0, 0, 1).toSpliced(1, 1), ...Array(600).fill([0, 0, 0])].flat(),
  );
  glBindBuffer(GL_ARRAY_BUFFER, 1);
  glBufferData(GL_ARRAY_BUFFER, vertices.byteLength, vertices, GL_STATIC_DRAW);
  return () => {
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    point();
    glDrawArrays(GL_TRIANGLES, 0, 516);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
  };
}

/** Each makes a function that draws one of 4,096 things, as a pixel at the origin. */
const WORKLOADS = {
  'blocks with a matrix and a material each': () => {
    constants('LIGHTING LIGHT0 DEPTH_TEST').forEach((name) => glEnable(name));
    return (index: number) => {
      glMaterialfv(GL_FRONT, GL_DIFFUSE, [1, index / 4096, 0, 1]);
      glMaterialf(GL_FRONT, GL_SHININESS, index % 128);
      block([GL_QUADS, GL_POLYGON, GL_TRIANGLE_FAN][index % 3], corners(0, 0, 1));
    };
  },
  'points of changing size': () => (index: number) => {
    glPointSize(1 + (index % 5));
    block(GL_POINTS, [[0.5, 0.5]]);
  },
  'smooth points of changing size': () => {
    glEnable(GL_POINT_SMOOTH);
    return (index: number) => {
      glPointSize(1 + (index % 50) / 10);
      block(GL_POINTS, [[0.5, 0.5]]);
    };
  },
  'small lists with materials': () => {
    constants('LIGHTING LIGHT0').forEach((name) => glEnable(name));
    const lists = [RED, WHITE].map((color) =>
      compile(() => {
        glMaterialfv(GL_FRONT, GL_DIFFUSE, color);
        glRecti(0, 0, 1, 1);
      }),
    );
    return (index: number) => glCallList(lists[index % 2]);
  },
  'a large list in changing colours': () => {
    const list = compile(() => block(GL_QUADS, [...corners(0, 0, 1), ...Array(512).fill([0, 0, 0])]));
    return (index: number) => {
      glColor3ub(255, index & 255, 0);
      glCallList(list);
    };
  },
  'a buffer object that is bound and pointed at for each copy': () => {
    glEnableClientState(GL_VERTEX_ARRAY);
    return copiesFromBuffer(() => glVertexPointer(3, GL_FLOAT, 0, 0));
  },
  'a buffer object that is given to glInterleavedArrays for each copy': () =>
    copiesFromBuffer(() => glInterleavedArrays(GL_V3F, 0, 0)),
  'small array draws': () => {
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, Float32Array.from(corners(0, 0, 1).flat()));
    return () => glDrawArrays(GL_QUADS, 0, 4);
  },
  'bitmaps in changing colours': () => {
    const glyphs = range(96).map((seed) => noise(52, seed + 1).with(0, 255));
    return (index: number) => {
      glColor3ub(255, index & 255, 0);
      glRasterPos2f(0.25, 0.25);
      glBitmap(8, 13, 0, 0, 8, 0, glyphs[index % 96]);
    };
  },
  'a font in display lists': () => {
    const base = range(96).map((seed) =>
      compile(() => glBitmap(8, 13, 0, 0, 8, 0, noise(52, seed + 1).with(0, 255))),
    )[0];
    glListBase(base);
    return (index: number) => {
      glRasterPos2f(0.25, 0.25);
      glCallLists(1, GL_UNSIGNED_BYTE, Uint8Array.of(index % 96));
    };
  },
  'state that is set to what it is, or undone before anything is drawn': () => {
    glBindTexture(GL_TEXTURE_2D, 1);
    noiseTexture(1, 2);
    return () => {
      glBindTexture(GL_TEXTURE_2D, 1);
      glEnable(GL_TEXTURE_2D);
      glBlendFunc(GL_SRC_ALPHA, GL_ONE);
      glPushAttrib(GL_CURRENT_BIT | GL_ENABLE_BIT);
      glRecti(0, 0, 1, 1);
      glPopAttrib();
      glDisable(GL_TEXTURE_2D);
      glBindTexture(GL_TEXTURE_2D, 0);
    };
  },
};

for (const [name, workload] of Object.entries(WORKLOADS)) {
  test(`${name}: 4,096 take at most 10 draws and 100 calls`, async ({ stage }) => {
    await stage.page.evaluate(
      `globalThis.copiesFromBuffer = ${copiesFromBuffer}; globalThis.workload = ${workload}; 0`,
    );
    const { first, steady, dimmest } = await stage.run(() => {
      const drawOne = workload();
      windowSpace();
      const frame = () => {
        for (const index of range(4096)) {
          glPushMatrix();
          glTranslatef(index % 64, index >> 6, 0);
          drawOne(index);
          glPopMatrix();
        }
      };
      return { first: cost(frame), steady: cost(frame), dimmest: Math.min(...reds(64)) };
    });
    expect(dimmest).toBeGreaterThan(0);
    expect(first.programs).toBeGreaterThan(0);
    expect(steady.programs).toBe(0);
    expect(steady.draws).toBeLessThanOrEqual(10);
    expect(steady.calls).toBeLessThanOrEqual(100);
  });
}

test('a list of 500,000 triangles uploads no vertices when it is called again', async ({ stage }) => {
  const { first, second, pixel } = await stage.run(() => {
    windowSpace();
    let list;
    const first = cost(() => {
      list = compile(() => {
        glBegin(GL_TRIANGLES);
        for (let triangle = 0; triangle < 500_000; triangle++) {
          const [x, y] = [triangle % 32, (triangle >> 5) % 32];
          glVertex2f(x, y);
          glVertex2f(x + 1.2, y);
          glVertex2f(x, y + 1.2);
        }
        glEnd();
      });
      glCallList(list);
    });
    glTranslatef(32, 32, 0);
    glColor4fv(GREEN);
    return { first, second: cost(() => glCallList(list)), pixel: read(40, 40) };
  });
  expect(pixel).toEqual([0, 255, 0, 255]);
  expect(first.bytes).toBeGreaterThan(500_000 * 3 * 8);
  expect(second.bytes).toBe(0);
  expect(second.draws).toBeLessThanOrEqual(10);
});

test('changing values compiles no shader', async ({ stage }) => {
  const linked = await stage.run(() => {
    constants('LIGHTING LIGHT0 FOG ALPHA_TEST CLIP_PLANE0 TEXTURE_GEN_S').forEach((name) => glEnable(name));
    return [0.2, 0.3, 0.4].map(
      (value) =>
        cost(() => {
          noiseTexture(4, value * 10);
          glLightfv(GL_LIGHT0, GL_POSITION, [value, 0, 1, 1]);
          glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, value * 100);
          glMaterialf(GL_FRONT, GL_SHININESS, value);
          glFogf(GL_FOG_DENSITY, value);
          glAlphaFunc(GL_GREATER, value);
          glClipPlane(GL_CLIP_PLANE0, [1, 0, 0, value]);
          glTexGenfv(GL_S, GL_EYE_PLANE, [value, 0, 0, 0]);
          sphere();
        }).programs,
    );
  });
  expect(linked[0]).toBeGreaterThan(0);
  expect(linked.slice(1)).toEqual([0, 0]);
});

test('stats count vertices, draws and shaders, and say why batches ended', async ({ stage }) => {
  const stats = await stage.run((_, context) => {
    for (const test of constants('LESS GREATER EQUAL')) {
      glEnable(GL_DEPTH_TEST);
      glDepthFunc(test);
      glRecti(0, 0, 1, 1);
    }
    glFlush();
    return context.stats;
  });
  expect(stats).toMatchObject({ vertices: 12, draws: 3 });
  expect(stats.shadersCompiled).toBeGreaterThan(0);
  expect(Object.values(stats.batchEnds).reduce((sum, count) => sum + count)).toBe(3);
});

test('a buffer that is mapped after a draw gives that draw its old data', async ({ stage }) => {
  const pixel = await stage.run(() => {
    windowSpace();
    const triangles = Float32Array.from(range(200).flatMap(() => [0, 0, 8, 0, 0, 8]));
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, triangles.byteLength, triangles, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 600);
    glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY).fill(0);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    return read(1, 1);
  });
  expect(pixel).toEqual([255, 255, 255, 255]);
});
