// Each scene must draw and return on gl1x what it does on Mesa.
// `npm run expected` (--update-snapshots) first renders Mesa's outcome again. gl1x's own is never kept.
import { catalogue } from './harness/catalogue.js';
import { renderExpected, stemOf } from './harness/expected.js';
import { test } from './harness/fixtures.js';
import { expectLikeMesa } from './harness/verdict.js';

for (const { group, scene } of catalogue) {
  test(`${group}: ${scene.title}`, async ({ stage }, { config }) => {
    if (['all', 'changed'].includes(config.updateSnapshots)) await renderExpected(stemOf(group, scene), scene);
    await expectLikeMesa(stage, group, scene);
  });
}
