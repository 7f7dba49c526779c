// Each scene must draw and return on gl1x what it does on Mesa.
// `npm run expected` (--update-snapshots) first renders Mesa's outcome again. gl1x's own is never kept.
import { writeFileSync } from 'node:fs';
import { catalogue } from './harness/catalogue.js';
import { wrongPixels, wrongValues } from './harness/compare.js';
import { readExpected, renderExpected, stemOf, toPng } from './harness/expected.js';
import { expect, test } from './harness/fixtures.js';

for (const { group, scene } of catalogue) {
  test(`${group}: ${scene.title}`, async ({ stage }, info) => {
    const { width, height } = scene;
    const stem = stemOf(group, scene);
    if (['all', 'changed'].includes(info.config.updateSnapshots)) await renderExpected(stem, scene);
    const expected = readExpected(stem, scene);
    const actual = await stage.runScene(group, scene.title);
    const logged = await stage.gl.takeErrors();

    const wrong = wrongPixels(actual.picture, expected.picture, scene);
    const faults = wrongValues(actual.values, expected.values, scene.epsilon);
    if (actual.error) faults.unshift(`an error was left unread: ${logged.join('; ')}`);
    if (wrong.length > scene.strays) {
      const [at] = wrong;
      const [got, want] = [actual, expected].map(({ picture }) => [...picture.subarray(at * 4, at * 4 + 4)]);
      const place = `(${at % width}, ${height - 1 - Math.floor(at / width)})`;
      faults.unshift(`${wrong.length} wrong pixels; ${place} is ${got}, expected ${want}`);

      const marked = actual.picture.map((value, index) => (index % 4 === 3 ? 255 : value >> 2));
      for (const pixel of wrong) marked[pixel * 4] = 255;
      const path = info.outputPath('mesa-gl1x-difference.png');
      writeFileSync(path, toPng(Buffer.concat([expected.picture, actual.picture, marked]), width, height * 3));
      await info.attach('From the top: Mesa, gl1x, the difference', { path });
    }
    expect(faults.slice(0, 20)).toEqual([]);
  });
}
