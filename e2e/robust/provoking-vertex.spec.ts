// A browser offers WEBGL_provoking_vertex where the last-vertex rule is slow: for a draw with a `flat` varying, ANGLE
// rewrites the indices on Metal, and adds a geometry shader on Direct3D. So no such draw may be made under that rule.
import { expect, Stage, test } from '../harness/fixtures.js';
import { offerProvokingVertex } from './provoking-vertex.js';

function drawEachPrimitive({ way, state }) {
  perspective();
  glTranslatef(-16, -16, -18);
  const STATES = {
    'flat shading': () => glShadeModel(GL_FLAT),
    'flat shading and two-sided lighting': () => {
      glShadeModel(GL_FLAT);
      constants('LIGHTING LIGHT0 COLOR_MATERIAL').forEach((name) => glEnable(name));
      glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    },
    'flat shading and outlines': () => {
      glShadeModel(GL_FLAT);
      glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    },
    'flat shading and wide lines': () => {
      glShadeModel(GL_FLAT);
      glLineWidth(3);
    },
  };
  STATES[state]();
  const inArrays = (vertices: number[][], store) => {
    constants('VERTEX_ARRAY COLOR_ARRAY').forEach((name) => glEnableClientState(name));
    glVertexPointer(2, GL_FLOAT, 0, store(Float32Array.from(vertices.flat())));
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, store(noise(vertices.length * 4)));
  };
  const WAYS = {
    blocks: (mode, vertices) => block(mode, vertices, rainbow),
    lists: (mode, vertices) => glCallList(compile(() => block(mode, vertices, rainbow))),
    'client arrays': (mode, vertices) => {
      inArrays(vertices, (data) => data);
      glDrawArrays(mode, 0, vertices.length);
    },
    'buffer objects': (mode, vertices) => {
      inArrays(vertices, (data) => (bindNewBuffer(GL_ARRAY_BUFFER, data), 0));
      bindNewBuffer(GL_ELEMENT_ARRAY_BUFFER, Uint16Array.from(vertices.keys()));
      glDrawElements(mode, vertices.length, GL_UNSIGNED_SHORT, 0);
    },
  };
  const modes = 'POINTS LINES LINE_STRIP LINE_LOOP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON';
  for (const [mode, copies] of product(constants(modes), [1, 300])) {
    WAYS[way](
      mode,
      range(copies).flatMap(() => outlineFor(mode)),
    );
    glFlush();
  }
}

function drawSpritesOfManyTextures() {
  windowSpace();
  for (const name of range(8)) {
    glBindTexture(GL_TEXTURE_2D, name + 1);
    noiseTexture(4, name + 1);
  }
  for (const index of range(600)) {
    glBindTexture(GL_TEXTURE_2D, (index % 8) + 1);
    square((index % 20) * 3, Math.floor(index / 20) * 2, 8);
  }
  glFlush();
}

/** The draws of `program(input)`, on a context of its own. */
async function drawsOf(page, program, input?: unknown) {
  const stage = await Stage.patched(page, offerProvokingVertex);
  await stage.run({ input }, program);
  const draws = await page.evaluate('draws');
  expect([...(await stage.gl.takeErrors()), ...stage.refusals]).toEqual([]);
  expect(draws).not.toEqual([]);
  return draws;
}

const slowCount = (draws) => draws.filter(({ flat, rule }) => flat && rule === 'last').length;

for (const [way, state] of [
  ['blocks', 'flat shading'],
  ['lists', 'flat shading'],
  ['client arrays', 'flat shading'],
  ['buffer objects', 'flat shading'],
  ['blocks', 'flat shading and two-sided lighting'],
  ['lists', 'flat shading and outlines'],
  ['buffer objects', 'flat shading and wide lines'],
]) {
  test(`small and large ${way} with ${state} never need the last-vertex rule`, async ({ page }) => {
    expect(slowCount(await drawsOf(page, drawEachPrimitive, { way, state }))).toBe(0);
  });
}

test('sprites of many textures never need the last-vertex rule', async ({ page }) => {
  expect(slowCount(await drawsOf(page, drawSpritesOfManyTextures))).toBe(0);
});

test('the stand-in sees a flat varying, and not one that the preprocessor drops', async ({ page }) => {
  const draws = await drawsOf(page, () => {
    const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
    for (const used of [1, 0]) {
      const program = gl.createProgram();
      const varying = (direction: string) => `#if ${used}\nflat\n#endif\n${direction} lowp vec4 shade;`;
      for (const [type, source] of [
        [gl.VERTEX_SHADER, `${varying('out')} void main() { gl_Position = shade = vec4(0); }`],
        [gl.FRAGMENT_SHADER, `${varying('in')} out lowp vec4 color; void main() { color = shade; }`],
      ]) {
        const shader = gl.createShader(type);
        gl.shaderSource(shader, `#version 300 es\n${source}`);
        gl.compileShader(shader);
        gl.attachShader(program, shader);
      }
      gl.linkProgram(program);
      gl.useProgram(program);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  });
  expect(draws.map(({ flat }) => flat)).toEqual([true, false]);
  expect(slowCount(draws)).toBe(1);
});
