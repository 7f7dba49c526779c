// What changes of state cost, in draws and programs.
import { expect, test } from '../harness/fixtures.js';

/** Draws overlapping squares of noise, blended and opaque by turns: a frame in one go, then with a flush after each. */
function drawByTurns({ enables = '', textures = 3 }, context) {
  windowSpace();
  for (const name of range(textures)) {
    glBindTexture(GL_TEXTURE_2D, name + 1);
    noiseTexture(4, name + 1);
  }
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glAlphaFunc(GL_GREATER, 0.3);
  if (enables) constants(enables).forEach((name) => glEnable(name));
  const frame = (flush: boolean) => {
    const before = context.stats.draws;
    glClear(GL_COLOR_BUFFER_BIT);
    for (const index of range(400)) {
      (index & 1 ? glEnable : glDisable)(GL_BLEND);
      glBindTexture(GL_TEXTURE_2D, ((index % 7) % Math.max(textures, 1)) + 1);
      glColor4ubv(noise(4, index + 1).map((value) => value | 128));
      square(((index * 7) % 20) * 3 + 0.3, ((index * 3) % 19) * 3, 5);
      if (flush) glFlush();
    }
    return { pixels: read(0, 0, 64, 64), draws: context.stats.draws - before };
  };
  return { regrouped: frame(false), flushed: frame(true) };
}

for (const [name, options] of Object.entries({
  'plain colours': { input: { textures: 0 } },
  textures: { input: {} },
  'the alpha test': { input: { enables: 'ALPHA_TEST' } },
  multisampling: { input: {}, antialias: true },
  'an alpha buffer': { input: {}, alpha: true },
})) {
  test(`blending by turns with ${name} takes fewer draws, and gives the very pixels of separate ones`, async ({
    stage,
  }) => {
    const { regrouped, flushed } = await stage.run(options, drawByTurns);
    expect(flushed.draws).toBe(400);
    expect(new Set(flushed.pixels).size).toBeGreaterThan(100);
    expect(regrouped.pixels).toEqual(flushed.pixels);
    expect(regrouped.draws).toBeLessThan(400);
  });
}

test('1,000 sprites of 16 textures, in no order, take at most 300 draws and one program', async ({ stage }) => {
  const { draws, programs } = await stage.run({ width: 512, height: 512 }, (_, context) => {
    windowSpace();
    for (const name of range(16)) {
      glBindTexture(GL_TEXTURE_2D, name + 1);
      noiseTexture();
    }
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
    const bytes = noise(3000);
    for (const index of range(1000)) {
      glBindTexture(GL_TEXTURE_2D, (bytes[index * 3] % 16) + 1);
      square(bytes[index * 3 + 1] * 2, bytes[index * 3 + 2] * 2, 8);
    }
    const { programs } = countWebGL(() => read(0, 0));
    return { draws: context.stats.draws, programs };
  });
  expect(draws).toBeLessThanOrEqual(300);
  expect(programs).toBe(1);
});

test('a texture matrix for each tile takes one draw, and each tile has its own', async ({ stage }) => {
  const { draws, row } = await stage.run((_, context) => {
    windowSpace();
    glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 64, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, Uint8Array.from(range(64)));
    filter(GL_NEAREST);
    glTexCoord2f(0.5 / 64, 0);
    glMatrixMode(GL_TEXTURE);
    for (const x of range(64)) {
      glLoadIdentity();
      glTranslatef(x / 64, 0, 0);
      glRecti(x, 0, x + 1, 1);
    }
    return { row: range(64).map((x) => read(x, 0)[0]), draws: context.stats.draws };
  });
  expect(row).toEqual([...Array(64).keys()]);
  expect(draws).toBe(1);
});

test('a scissor box for each object takes a draw only where it cuts the object', async ({ stage }) => {
  const { draws, row } = await stage.run({ width: 512, height: 16 }, (_, context) => {
    windowSpace();
    glEnable(GL_SCISSOR_TEST);
    for (const i of range(32)) {
      glScissor(16 * i + 4, 4, i === 20 ? 3 : 8, 8);
      glRecti(16 * i + 4, 4, 16 * i + 12, 12);
    }
    return { row: range(512).map((x) => read(x, 8)[0]), draws: context.stats.draws };
  });
  const lit = (x: number) => x % 16 >= 4 && x % 16 < (x >> 4 === 20 ? 7 : 12);
  expect(row).toEqual(row.map((_, x) => (lit(x) ? 255 : 0)));
  expect(draws).toBe(2);
});

test('one set of enables takes at most four programs, whatever varies within its draws', async ({ stage }) => {
  const programs = await stage.run(() => {
    // The canvas has a program of its own.
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
    constants('LIGHTING LIGHT0').forEach((name) => glEnable(name));
    const changes = [
      () => {},
      (i) => glTranslatef(i / 100, 0, 0),
      (i) => glMaterialfv(GL_FRONT, GL_DIFFUSE, [i, 0, 0, 1]),
      (i) => glMaterialfv(GL_FRONT, GL_SPECULAR, [i, 1, 0, 1]),
      (i) => glLightfv(GL_LIGHT0, GL_POSITION, [i, 0, 1, 0]),
      (i) => glMultMatrixf([1, 0, 0, i / 100, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]),
    ];
    return countWebGL(() => {
      for (const change of changes) {
        for (const i of range(3)) {
          change(i);
          glRecti(0, 0, 1, 1);
        }
        read(0, 0);
      }
    }).programs;
  });
  expect(programs).toBeGreaterThan(0);
  expect(programs).toBeLessThanOrEqual(4);
});

test("a frame's new programs are all started before any is waited for", async ({ stage }) => {
  const order = await stage.run(() => {
    const names = [];
    const stop = spyOnWebGL((_gl, name) => /^(linkProgram|getProgramParameter)$/.test(name) && names.push(name));
    for (const name of constants('FOG LIGHTING ALPHA_TEST LIGHT0')) {
      glEnable(name);
      glRecti(0, 0, 1, 1);
    }
    read(0, 0);
    stop();
    return names;
  });
  expect(order.slice(0, 5)).toEqual([...Array(4).fill('linkProgram'), 'getProgramParameter']);
});

test('a frame with more programs than the cache starts with soon links none', async ({ stage }) => {
  const linked = await stage.run(() => {
    glEnable(GL_ALPHA_TEST);
    const frame = () => {
      for (const kind of range(270)) {
        glAlphaFunc(GL_NEVER + (kind & 7), 0.5);
        for (const [bit, name] of constants('FOG COLOR_SUM CLIP_PLANE0 POLYGON_STIPPLE LIGHTING').entries())
          ((kind >> 3) & (1 << bit) ? glEnable : glDisable)(name);
        glShadeModel(kind >> 8 ? GL_FLAT : GL_SMOOTH);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, (kind >> 4) & 1);
        glRecti(5, 5, 6, 6);
      }
      read(0, 0);
    };
    return range(3).map(() => countWebGL(frame).programs);
  });
  expect(linked[0]).toBe(270);
  expect(linked[2]).toBe(0);
});
