// Scenes, against the same pictures of Mesa's and within the same tolerances as on SwiftShader.
import { catalogue } from '../harness/catalogue.js';
import { expectLikeMesa } from '../harness/verdict.js';
import { expect, test } from './fixtures.js';

test('the browser is the one that was asked for, and its faults reach the tests', async ({ stage, tab, engine }) => {
  console.log(tab.version);
  const renderer = await stage.run((_, _context, canvas) => {
    const webgl = canvas.getContext('webgl2');
    glLineWidth(-1);
    webgl.enable(0);
    return webgl.getParameter(webgl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  });
  // WebKit gives every GPU the same name.
  expect(renderer).toMatch(engine === 'webkit' ? /Apple/ : /llvmpipe/);
  expect(await stage.gl.takeErrors()).toEqual([expect.stringMatching(/^glLineWidth/)]);
  expect(stage.refusals.splice(0)).toEqual(['WebGL: INVALID_ENUM']);
});

const ONE_IN = process.env.GL1X_ALL ? 1 : 8;

for (const { group, scene } of catalogue.filter((_, at) => at % ONE_IN === 0)) {
  test(`${group}: ${scene.title}`, ({ stage }) => expectLikeMesa(stage, group, scene));
}
