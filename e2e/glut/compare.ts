import { writeFile } from 'node:fs/promises';
import { wrongPixels } from '../harness/compare.js';
import { toPng } from '../harness/expected.js';
import { expect, test } from '../harness/fixtures.js';

/**
 * The share of the ink that may be wrong in a picture with slanted edges. SwiftShader places vertices to 1/16 of a pixel
 * and Mesa to 1/256, so they disagree on faces seen edge-on and on the gap around the teapot's lid.
 */
const STRAYS = 0.005;

/** Checks a canvas against RGBA bytes read from Mesa, by the rule of the scenes. A failure leaves both as PNG files. */
export async function expectSamePicture({ width, height, data }, native: Uint8Array, { edges }) {
  const opaque = native.map((value, at) => (at % 4 === 3 ? 255 : value));
  expect(data.length).toBe(native.length);
  const wrong = wrongPixels(data, opaque, { width, height, tolerance: 2, edges });
  const colors = new Uint32Array(Uint8Array.from(opaque).buffer);
  const ink = colors.filter((color) => color !== colors[0]).length;
  const allowed = edges ? Math.floor(STRAYS * ink) : 0;
  const topFirst = (bytes) =>
    Buffer.concat(
      Array.from({ length: height }, (_, y) => bytes.subarray(4 * width * y, 4 * width * (y + 1))).reverse(),
    );
  for (const [name, bytes] of wrong.length > allowed ? Object.entries({ gl1x: data, freeglut: opaque }) : []) {
    await writeFile(test.info().outputPath(`${name}.png`), toPng(topFirst(bytes), width, height));
  }
  expect(ink).toBeGreaterThan(0);
  expect(wrong.length, `wrong pixels, of ${ink} with ink`).toBeLessThanOrEqual(allowed);
}
