// gl1x on a WebGL2 with no extensions and the specification's minimum limits.
import { expect, Stage, test as base } from '../browsers/fixtures.js';
import { catalogue } from '../harness/catalogue.js';
import { wrongPixels } from '../harness/compare.js';
import { runOnMesa } from '../harness/mesa.js';
import { read } from '../harness/tools.js';
import { expectLikeMesa } from '../harness/verdict.js';
import { drawWithEverything } from './largest-programs.js';
import { leastWebGL } from './least-webgl.js';

const test = base.extend({
  stage: async ({ page }, use) => {
    const stage = await Stage.patched(page, leastWebGL);
    await use(stage);
    await stage.gl.checkErrors();
    expect(stage.refusals).toEqual([]);
  },
});

/** Links a program, and counts the stand-in's refusals. */
async function refusalsOf(stage: Stage, sources: { VERTEX: string; FRAGMENT: string }) {
  await stage.run({ input: sources }, (sources, _context, canvas) => {
    const gl = canvas.getContext('webgl2');
    const program = gl.createProgram();
    for (const [kind, source] of Object.entries(sources)) {
      const shader = gl.createShader(gl[`${kind}_SHADER`]);
      gl.shaderSource(shader, `#version 300 es\nprecision highp float; ${source}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
  });
  await stage.gl.checkErrors();
  return stage.refusals.splice(0).length;
}

test('the stand-in takes a program at the limits, and refuses one just past each', async ({ stage }) => {
  const refusals = ([vertex, fragment, varyings]: number[]) =>
    refusalsOf(stage, {
      VERTEX: `uniform vec4 a[${vertex}]; out vec4 v[${varyings}];
        void main() { for (int i = 0; i < ${varyings}; i++) v[i] = a[gl_VertexID + i]; }`,
      FRAGMENT: `uniform vec4 b[${fragment}]; in vec4 v[${varyings}]; out vec4 color;
        void main() { for (int i = 0; i < ${varyings}; i++) color += b[int(v[i].x)]; }`,
    });
  expect(await refusals([256, 224, 15])).toBe(0);
  expect(await refusals([257, 224, 15])).toBe(1);
  expect(await refusals([256, 225, 15])).toBe(1);
  expect(await refusals([256, 224, 16])).toBe(1);
});

test('the stand-in takes 16 samplers in each stage, and refuses 17 in either', async ({ stage }) => {
  const reading = (name: string, length: number, output: string) => {
    const sum = Array.from({ length }, (_, at) => `texelFetch(${name}[${at}], ivec2(0), 0)`).join(' + ');
    return `uniform sampler2D ${name}[${length}]; void main() { ${output} = ${sum}; }`;
  };
  const refusals = (vertex: number, fragment: number) =>
    refusalsOf(stage, {
      VERTEX: reading('a', vertex, 'gl_Position'),
      FRAGMENT: `out vec4 color; ${reading('b', fragment, 'color')}`,
    });
  expect(await refusals(16, 16)).toBe(0);
  expect(await refusals(17, 1)).toBe(1);
  expect(await refusals(1, 17)).toBe(1);
});

for (const mode of ['TRIANGLES', 'POINTS', 'LARGE_POINTS']) {
  test(`${mode} with every stage on at once look as they do on Mesa`, async ({ stage }) => {
    const size = { width: 64, height: 64 };
    const draw = () => {
      drawWithEverything(mode);
      return read(0, 0, 64, 64);
    };
    const expected = Uint8Array.from(runOnMesa({ ...size, draw }).values);
    await stage.page.evaluate(`globalThis.drawWithEverything = ${drawWithEverything}; globalThis.mode = '${mode}'`);
    const actual = Uint8Array.from(await stage.run({ alpha: true }, draw));
    expect(new Set(expected).size).toBeGreaterThan(40);
    expect(wrongPixels(actual, expected, { ...size, tolerance: 2 })).toEqual([]);
  });
}

const SOME =
  /flat shaded|six clip|counted each time|point s|biased|three-dimensional|each face of a cube|plane of the eye|16 textures take/;

test('scenes look as they do on Mesa', async ({ stage }) => {
  const chosen = catalogue.filter(({ scene }) => process.env.GL1X_ALL || SOME.test(scene.title));
  test.setTimeout(chosen.length * 10_000);
  expect(chosen.length).toBeGreaterThan(7);
  for (const { group, scene } of chosen) await expectLikeMesa(stage, group, scene);
});

test("gl1x reports the GPU's limits, takes images that reach them, and refuses those past them", async ({ stage }) => {
  const result = await stage.run(() => {
    const limits = each('MAX_TEXTURE_SIZE MAX_CUBE_MAP_TEXTURE_SIZE MAX_3D_TEXTURE_SIZE MAX_VIEWPORT_DIMS', integers);
    const load = (level: number, width: number, height: number, border: number) => {
      const texels = new Uint8Array(width * height).fill(200);
      const error = errorOf(() =>
        glTexImage2D(GL_TEXTURE_2D, level, 1, width, height, border, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels),
      );
      glClear(GL_COLOR_BUFFER_BIT);
      glRecti(-1, -1, 1, 1);
      return error === GL_INVALID_VALUE ? 'refused' : read(0, 0)[0];
    };
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glViewport(0, 0, 5000, 5000);
    glEnable(GL_TEXTURE_2D);
    filter(GL_NEAREST);
    const loads = [load(0, 2048, 1, 0), load(0, 2049, 1, 0), load(1, 1025, 1, 0), load(0, 2050, 6, 1)];
    return { limits: Object.values(limits).flat(), loads };
  });
  expect(result).toEqual({ limits: [2048, 2048, 256, 2048, 2048], loads: [200, 'refused', 'refused', 200] });
  await stage.gl.takeErrors();
});

test('pixel rectangles and bitmaps may be wider than any texture', async ({ stage }) => {
  const drawn = await stage.run(() => {
    const width = 5000;
    glWindowPos2i(64 - width, 0);
    const ramp = Uint8Array.from(range(width), (x) => x % 251);
    glDrawPixels(width, 1, GL_RED, GL_UNSIGNED_BYTE, ramp);
    glWindowPos2i(64 - width, 1);
    glBitmap(width, 1, 0, 0, 0, 0, new Uint8Array(width / 8).fill(1));
    glWindowPos2i(0, 2);
    glPixelZoom(64 / width, 1);
    glDrawPixels(width, 1, GL_RED, GL_UNSIGNED_BYTE, new Uint8Array(width).fill(9));
    return range(3).map((y) => read(63, y)[0]);
  });
  expect(drawn).toEqual([4999 % 251, 255, 9]);
});

for (const width of [2048, 2100]) {
  test(`a multisampled canvas ${width} wide is drawn as far as the limit, points included`, async ({ stage }) => {
    const seen = await stage.run({ width, height: 4, antialias: true, stencil: true }, (_, _context, canvas) => {
      windowSpace();
      glRecti(0, 0, 2048, 1);
      glPointSize(3);
      block(GL_POINTS, [[2047.5, 3.5]]);
      glFlush();
      return range(4).map((y) => shown(canvas, 2046, y)[0]);
    });
    expect(seen).toEqual([255, 0, 255, 255]);
  });
}

test('one block may have more materials than the largest texture holds', async ({ stage }) => {
  const pixels = await stage.run(() => {
    windowSpace();
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
    glBegin(GL_TRIANGLES);
    for (let at = 0; at < 300_000; at++) {
      glMaterialfv(GL_FRONT, GL_EMISSION, at % 2 ? RED : BLUE);
      glVertex2i(0, 0);
    }
    glMaterialfv(GL_FRONT, GL_EMISSION, GREEN);
    for (const corner of corners(0, 0, 64).slice(1)) glVertex3fv(corner);
    glEnd();
    return read(60, 60);
  });
  expect(pixels).toEqual([0, 255, 0, 255]);
});
