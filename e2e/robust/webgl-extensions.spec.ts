// Scenes again, on a WebGL that lacks or has an extension that gl1x can use.
import { catalogue } from '../harness/catalogue.js';
import { expect, Stage, test } from '../harness/fixtures.js';
import { expectLikeMesa } from '../harness/verdict.js';

function hideExtensions() {
  const { prototype } = WebGL2RenderingContext;
  const { getExtension } = prototype;
  prototype.getSupportedExtensions = () => ['WEBGL_lose_context'];
  prototype.getExtension = function (name) {
    return name === 'WEBGL_lose_context' ? getExtension.call(this, name) : null;
  };
}

/**
 * SwiftShader has no WEBGL_provoking_vertex, so this makes one. Under the first-vertex rule it turns each triangle,
 * so that its first vertex comes last.
 */
function offerProvokingVertex() {
  const { prototype } = WebGL2RenderingContext;
  const { getExtension, drawArrays, drawElements } = prototype;
  const [FIRST, LAST] = [0x8e4d, 0x8e4e];
  const conventions = new WeakMap();
  prototype.getExtension = function (name) {
    if (name !== 'WEBGL_provoking_vertex') return getExtension.call(this, name);
    const provokingVertexWEBGL = (convention: number) => conventions.set(this, convention);
    return { FIRST_VERTEX_CONVENTION_WEBGL: FIRST, LAST_VERTEX_CONVENTION_WEBGL: LAST, provokingVertexWEBGL };
  };
  const drawTurned = (webgl, mode: number, indices) => {
    if (mode !== webgl.TRIANGLES) throw new Error('This stand-in can turn only separate triangles');
    const bound = webgl.getParameter(webgl.ELEMENT_ARRAY_BUFFER_BINDING);
    const turned = Uint32Array.from(indices, (_, at) => indices[at - (at % 3) + ((at + 1) % 3)]);
    webgl.bindBuffer(webgl.ELEMENT_ARRAY_BUFFER, webgl.createBuffer());
    webgl.bufferData(webgl.ELEMENT_ARRAY_BUFFER, turned, webgl.STREAM_DRAW);
    drawElements.call(webgl, mode, turned.length, webgl.UNSIGNED_INT, 0);
    webgl.bindBuffer(webgl.ELEMENT_ARRAY_BUFFER, bound);
    globalThis.turnedAny = true;
  };
  prototype.drawArrays = function (mode, first, count) {
    if (conventions.get(this) !== FIRST || mode === this.POINTS) return drawArrays.call(this, mode, first, count);
    drawTurned(
      this,
      mode,
      Array.from({ length: count }, (_, at) => first + at),
    );
  };
  prototype.drawElements = function (mode, count, type, offset) {
    if (conventions.get(this) !== FIRST) return drawElements.call(this, mode, count, type, offset);
    const indices = new ({ [this.UNSIGNED_BYTE]: Uint8Array, [this.UNSIGNED_SHORT]: Uint16Array }[type] ?? Uint32Array)(
      count,
    );
    this.getBufferSubData(this.ELEMENT_ARRAY_BUFFER, offset, indices);
    drawTurned(this, mode, indices);
  };
}

async function expectScenes(stage: Stage, titles: RegExp) {
  const chosen = catalogue.filter(({ scene }) => !scene.glu && titles.test(scene.title));
  expect(chosen.length).toBeGreaterThan(3);
  for (const { group, scene } of chosen) await expectLikeMesa(stage, group, scene);
}

const FLAT = /flat|obeys the state that it is called in|secondary colour is added|buffer objects are drawn/i;

test('flat shading, clip planes and accumulation need no extension', async ({ page }) => {
  const stage = await Stage.patched(page, hideExtensions);
  await expectScenes(stage, FLAT);
  await expectScenes(stage, /clip plane|accumulation|counted each time/);
});

test('flat shading is the same by the first-vertex rule', async ({ page }) => {
  await expectScenes(await Stage.patched(page, offerProvokingVertex), FLAT);
  expect(await page.evaluate('turnedAny')).toBe(true);
});
