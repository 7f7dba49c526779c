import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as C from '../constants/index.js';
import { PIXEL_FORMATS, PIXEL_TYPES } from './formats.js';
import { ImageLayout } from './memory-layout.js';
import { packPixels } from './pack.js';
import { unpackBitmap, unpackPixels } from './unpack.js';

const small = fc.integer({ min: 0, max: 9 });
const storage = fc.record({
  swapBytes: fc.boolean(),
  lsbFirst: fc.boolean(),
  rowLength: fc.constantFrom(0, 60),
  skipRows: small,
  skipPixels: small,
  alignment: fc.constantFrom(1, 2, 4, 8),
});
const size = fc.tuple(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 3 }), fc.constant(1));
const layoutOf = (format, type, ...rest) => new ImageLayout(PIXEL_FORMATS.get(format), PIXEL_TYPES.get(type), ...rest);

test('bytes survive packing and unpacking in every type that has 8 bits a channel', () => {
  const format = fc.constantFrom(C.GL_RGBA, C.GL_BGRA);
  const type = fc.constantFrom(C.GL_UNSIGNED_SHORT, C.GL_SHORT, C.GL_INT, C.GL_FLOAT, C.GL_UNSIGNED_INT_8_8_8_8_REV);
  const property = fc.property(format, type, size, storage, (...shape) => {
    const layout = layoutOf(...shape);
    const values = Uint8Array.from({ length: layout.size[0] * layout.size[1] * 4 }, (_, i) => i * 37);
    const memory = new layout.type.element.Array(layout.elementCount);
    packPixels(memory, { kind: 'color', size: layout.size, values }, layout);
    expect(Uint8Array.from(unpackPixels(memory, layout).values, (value) => Math.round(value * 255))).toEqual(values);
  });
  fc.assert(property, { seed: 1 });
});

test("a bitmap's bits are where section 3.6.4 says", () => {
  const property = fc.property(size, storage, ([width, height], modes) => {
    const layout = layoutOf(C.GL_COLOR_INDEX, C.GL_BITMAP, [width, height, 1], modes);
    const memory = Uint8Array.from({ length: layout.elementCount }, (_, i) => i * 151 + 77);
    const { words, rowWords } = unpackBitmap(memory, layout);
    const rowBytes = modes.alignment * Math.ceil((modes.rowLength || width) / (8 * modes.alignment));
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const bit = modes.skipPixels + x;
        const byte = memory[(modes.skipRows + y) * rowBytes + (bit >> 3)];
        const expected = (byte >> (modes.lsbFirst ? bit % 8 : 7 - (bit % 8))) & 1;
        expect((words[y * rowWords + (x >> 4)] >> (x & 15)) & 1).toBe(expected);
      }
    }
  });
  fc.assert(property, { seed: 1 });
});
