// Compares what a scene does on gl1x with what it did on Mesa.
import { writeFileSync } from 'node:fs';
import { wrongPixels, wrongValues } from './compare.js';
import { readExpected, stemOf, toPng } from './expected.js';
import { expect, test, type Stage } from './fixtures.js';
import type { Scene } from './scene.js';

export async function expectLikeMesa(stage: Stage, group: string, scene: Scene) {
  const { width, height } = scene;
  const expected = readExpected(stemOf(group, scene), scene);
  const actual = await stage.runScene(group, scene.title);
  const logged = await stage.gl.takeErrors();

  const wrong = wrongPixels(actual.picture, expected.picture, scene);
  const faults = wrongValues(actual.values, expected.values, scene.epsilon);
  faults.unshift(...stage.refusals.splice(0));
  if (actual.error) faults.unshift(`an error was left unread: ${logged.join('; ')}`);
  if (wrong.length > scene.strays) {
    const [at] = wrong;
    const [got, want] = [actual, expected].map(({ picture }) => [...picture.subarray(at * 4, at * 4 + 4)]);
    const place = `(${at % width}, ${height - 1 - Math.floor(at / width)})`;
    faults.unshift(`${wrong.length} wrong pixels; ${place} is ${got}, expected ${want}`);

    const marked = actual.picture.map((value, index) => (index % 4 === 3 ? 255 : value >> 2));
    for (const pixel of wrong) marked[pixel * 4] = 255;
    const path = test.info().outputPath('mesa-gl1x-difference.png');
    writeFileSync(path, toPng(Buffer.concat([expected.picture, actual.picture, marked]), width, height * 3));
    await test.info().attach('From the top: Mesa, gl1x, the difference', { path });
  }
  expect(faults.slice(0, 20), scene.title).toEqual([]);
}
