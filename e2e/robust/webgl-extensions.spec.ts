// Scenes again, on a WebGL that lacks or has an extension that gl1x can use.
import { catalogue } from '../harness/catalogue.js';
import { expect, Stage, test } from '../harness/fixtures.js';
import { expectLikeMesa } from '../harness/verdict.js';
import { offerProvokingVertex } from './provoking-vertex.js';

function hideExtensions() {
  const { prototype } = WebGL2RenderingContext;
  const { getExtension } = prototype;
  prototype.getSupportedExtensions = () => ['WEBGL_lose_context'];
  prototype.getExtension = function (name) {
    return name === 'WEBGL_lose_context' ? getExtension.call(this, name) : null;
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
  expect(await page.evaluate('draws')).toContainEqual({ flat: true, rule: 'first' });
});
