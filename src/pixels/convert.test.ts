import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as C from '../constants/index.js';
import { convertByStages, convertImage } from './convert.js';
import { PIXEL_FORMATS, PIXEL_TYPES } from './formats.js';
import { BASE_FORMATS, texelFormat } from './internal-formats.js';
import { ImageLayout, TIGHT } from './memory-layout.js';

const colorForms = [...PIXEL_FORMATS.values()]
  .filter(({ kind }) => kind === 'color')
  .flatMap((format) => [...PIXEL_TYPES.values()].map((type) => ({ format, type })))
  .filter(
    ({ format, type }) =>
      type.name !== C.GL_BITMAP &&
      !type.element.float &&
      (type.fields ?? format.channels).length === format.channels.length,
  );
const texelForms = [...BASE_FORMATS]
  .filter(([, base]) => base !== C.GL_DEPTH_COMPONENT)
  .map(([name, base]) => texelFormat(name, base));

const storage = fc.record({
  swapBytes: fc.boolean(),
  rowLength: fc.constantFrom(0, 300),
  skipPixels: fc.constantFrom(0, 1),
  alignment: fc.constantFrom(1, 4),
});
const side = fc.tuple(fc.oneof(fc.constantFrom(...colorForms), fc.constantFrom(...texelForms)), storage);

/** An image of noise that ends where its memory does. */
function noisy([{ format, type }, modes], size) {
  const layout = new ImageLayout(format, type, size, { ...TIGHT, ...modes, rowLength: modes.rowLength || size[0] + 1 });
  const bytes = new Uint8Array(layout.elementCount * type.element.bytes);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Math.imul(i, 2654435761) >>> 13;
  return { memory: new type.element.Array(bytes.buffer, 0, layout.elementCount), layout };
}

const invert = (pixels) => {
  const unit = pixels.values instanceof Uint8Array ? 255 : 1;
  return { ...pixels, values: Float32Array.from(pixels.values).map((value) => 1 - value / unit) };
};

test("copying and tables give what the specification's stages give, and touch nothing between the rows", () => {
  const property = fc.property(side, side, fc.constantFrom(null, invert), (to, from, transfer) => {
    const twoBytes = noisy(from, [1, 1, 1]).layout.pixelBytes === 2;
    // The first is large enough for a table, which the second then finds.
    for (const size of [twoBytes ? [257, 256, 1] : [41, 26, 1], [2, 3, 1]]) {
      const [quick, staged, source] = [noisy(to, size), noisy(to, size), noisy(from, size)];
      convertImage(quick, source, transfer);
      convertByStages(staged, source, transfer);
      expect(quick.memory.findIndex((value, i) => value !== staged.memory[i])).toBe(-1);
    }
  });
  const plain = (format, type) => [{ format: PIXEL_FORMATS.get(format), type: PIXEL_TYPES.get(type) }, TIGHT];
  const rgba = plain(C.GL_RGBA, C.GL_UNSIGNED_BYTE);
  const examples = [C.GL_RGBA, C.GL_BGRA].map((format) => [rgba, plain(format, C.GL_UNSIGNED_INT_8_8_8_8_REV), null]);
  fc.assert(property, { seed: 1, numRuns: 300, examples });
}, 30_000);

test('a very large image, which has a table of its own kind, comes out the same', () => {
  const [rgb, coarse] = [texelFormat(C.GL_RGB, C.GL_RGB), texelFormat(C.GL_RGB5_A1, C.GL_RGBA)];
  const bgra = { format: PIXEL_FORMATS.get(C.GL_BGRA), type: PIXEL_TYPES.get(C.GL_UNSIGNED_BYTE) };
  for (const [to, from] of [
    [coarse, bgra],
    [rgb, bgra],
    [bgra, rgb],
  ]) {
    const [quick, staged, source] = [to, to, from].map((form) => noisy([form, TIGHT], [1023, 513, 1]));
    convertImage(quick, source, null);
    convertByStages(staged, source, null);
    expect(Buffer.compare(quick.memory, staged.memory)).toBe(0);
  }
});
