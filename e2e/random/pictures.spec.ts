// Random pictures, against Mesa and against gl1x's own by another route. docs/testing.md says how to run more of them.
import { writeFileSync } from 'node:fs';
import type fc from 'fast-check';
import { toPng } from '../harness/expected.js';
import { expect, test, type Stage } from '../harness/fixtures.js';
import { describeStep } from './arguments.js';
import { arrayPictures } from './pictures/array-steps.js';
import { alternatingPictures, densePictures, mixedPictures, smoothPictures } from './pictures/generate.js';
import type { Drawn } from './pictures/play.js';
import { scriptOf, type Picture } from './pictures/script.js';
import { HEIGHT, WIDTH } from './pictures/shapes.js';
import * as properties from './pictures/properties.js';
import type { Draw, Property } from './pictures/properties.js';
import { shrink } from './pictures/shrink.js';
import { failuresOf, runsOr } from './trials.js';

test.afterAll(() => properties.mesaProcess.stop());

const drawer =
  (stage: Stage, { options }: Picture): Draw =>
  async (script) => {
    const inPage = `import('/e2e/random/pictures/page.js').then(({ draw }) => draw(${JSON.stringify(JSON.stringify({ options, script }))}))`;
    return JSON.parse(await stage.page.evaluate(inPage));
  };

const topFirst = ({ colors }: Drawn) =>
  Uint8Array.from(
    colors,
    (_, at) => colors[(HEIGHT - 1 - Math.floor(at / 4 / WIDTH)) * WIDTH * 4 + (at % (WIDTH * 4))],
  );

function holds(title: string, pictures: Record<string, fc.Arbitrary<Picture>>, property: Property, runs = runsOr(3)) {
  for (const [kind, arbitrary] of Object.entries(pictures)) {
    test(`${kind} pictures: ${title}`, async ({ stage }) => {
      test.setTimeout(600_000 + runs * 20_000);
      const check = (picture: Picture) => property(picture, drawer(stage, picture));
      const fails = async (picture: Picture) => (await check(picture)).faults.length > 0;
      const failures = await failuresOf(test.info().title, arbitrary, runs, async (picture, seed) => {
        if (!(await fails(picture))) return;
        const small = await shrink(picture, fails);
        const { actual, expected, faults } = await check(small);
        const path = test.info().outputPath(`${seed}-expected-above-actual.png`);
        writeFileSync(path, toPng(Buffer.concat([expected, actual].map(topFirst)), WIDTH, HEIGHT * 2));
        const calls = scriptOf(small).map((step) => describeStep(step).slice(0, 2000));
        return [...faults, `Shrunk, on ${JSON.stringify(small.options)}, to:`, ...calls].join('\n');
      });
      expect(failures).toEqual([]);
    });
  }
}

const portable = { alternating: alternatingPictures, dense: densePictures, mixed: mixedPictures };
const all = { ...portable, smooth: smoothPictures };
holds('the same as on Mesa', portable, properties.likeMesa);
holds('the same with a flush after each part', all, properties.sameWhenFlushed);
holds('the same from lists', all, properties.sameFromLists);
holds('the same from arrays', all, properties.sameFromArrays);

// These use few shaders, so many more of them fit in the same time.
holds('the same as on Mesa', { array: arrayPictures }, properties.likeMesa, runsOr(40));
holds('the same from lists', { array: arrayPictures }, properties.sameFromLists, runsOr(10));
