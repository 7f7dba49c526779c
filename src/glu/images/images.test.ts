import { expect, test } from 'vitest';
import { expectSameValues, logOf, ours } from '../testing/mesa.js';
import { ask, constant, constants, integers, noise, product, range, words } from '../../../e2e/harness/tools.js';

const PLAIN_TYPES = {
  UNSIGNED_BYTE: Uint8Array,
  BYTE: Int8Array,
  UNSIGNED_SHORT: Uint16Array,
  SHORT: Int16Array,
  UNSIGNED_INT: Uint32Array,
  INT: Int32Array,
  FLOAT: Float32Array,
};
const RGB_TYPES = words('UNSIGNED_BYTE_3_3_2 UNSIGNED_BYTE_2_3_3_REV UNSIGNED_SHORT_5_6_5 UNSIGNED_SHORT_5_6_5_REV');
const RGBA_TYPES =
  words(`UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_4_4_4_4_REV UNSIGNED_SHORT_5_5_5_1 UNSIGNED_SHORT_1_5_5_5_REV
  UNSIGNED_INT_8_8_8_8 UNSIGNED_INT_8_8_8_8_REV UNSIGNED_INT_10_10_10_2 UNSIGNED_INT_2_10_10_10_REV`);
const TYPES = [...Object.keys(PLAIN_TYPES), ...RGB_TYPES, ...RGBA_TYPES];
const COLOR_FORMATS = constants('RED GREEN BLUE ALPHA LUMINANCE LUMINANCE_ALPHA RGB BGR RGBA BGRA');

const formatsOf = (type) =>
  type in PLAIN_TYPES ? COLOR_FORMATS : RGB_TYPES.includes(type) ? [GL_RGB] : [GL_RGBA, GL_BGRA];

/** Noise from 0 to 1: C's GLU wraps negative colours around. */
function imageOf(type) {
  if (type === 'FLOAT') return Float32Array.from(noise(4096), (byte) => byte / 255);
  return new (PLAIN_TYPES[type] ?? Uint32Array)(noise(16384).buffer).map((value) => (value < 0 ? ~value : value));
}

/** The step between values of a type's coarsest component, or of the 16 bits that C's GLU works in. */
function stepOf(type) {
  const bits = type.match(/\d+/g)?.map(Number) ?? [8 * PLAIN_TYPES[type].BYTES_PER_ELEMENT];
  const signed = !type.startsWith('UNSIGNED');
  return 1 / (2 ** (Math.min(...bits, 16) - Number(signed)) - 1);
}

/** Each level of a texture: its size, then its texels. */
function levelsOf(target) {
  return range(6).map((level) => {
    const size = constants('TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_DEPTH').map(
      (name) => ask('glGetTexLevelParameteriv', target, level, name)[0],
    );
    const texels = new Float32Array(4 * size[0] * size[1] * size[2]);
    if (texels.length) glGetTexImage(target, level, GL_RGBA, GL_FLOAT, texels);
    return [size.join(), texels];
  });
}

function mipmaps(size, format, type, data, levels = []) {
  const target = constant(`TEXTURE_${size.length}D`);
  const name = [0];
  glGenTextures(1, name);
  glBindTexture(target, name[0]);
  const build = globalThis[`gluBuild${size.length}DMipmap${levels.length ? 'Levels' : 's'}`];
  return [build(target, GL_RGBA16, ...size, format, type, ...levels, data), levelsOf(target)];
}

// C's GLU rounds every level down before it makes the next, and here each is rounded once.
const MIPMAP_STEPS = 3;

test.each(TYPES)('builds the mipmaps of C from %s', (type) => {
  const data = imageOf(type);
  const sizes = [
    [8, 4],
    [7, 6],
    [9, 11],
    [1, 5],
    [4, 2, 4],
    [3, 5, 3],
  ];
  // C's GLU misreads the packed types in one dimension.
  if (type in PLAIN_TYPES) sizes.push([8], [7], [9]);
  const step = stepOf(type);
  // The first level must be within a step even of a coarse type, where three steps would allow anything.
  const program = (levels) => () =>
    [...sizes.map((size) => [size, formatsOf(type).at(-1)]), ...formatsOf(type).map((format) => [[4, 4], format])].map(
      ([size, format]) => {
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        const [status, built] = mipmaps(size, format, constant(type), data);
        return [status, built.slice(0, levels)];
      },
    );
  expectSameValues(program(1), step);
  expectSameValues(program(6), MIPMAP_STEPS * step);
});

test.each(TYPES)('scales %s as C does, from floats and to them', (type) => {
  const [data, floats] = [imageOf(type), imageOf('FLOAT')];
  const cases = product(formatsOf(type), [
    [6, 4],
    [3, 2],
    [11, 7],
    [5, 9],
  ]);
  const toFloats = (format, from, to, pixels) => {
    const out = new Float32Array(4 * to[0] * to[1]);
    return [gluScaleImage(format, ...from, constant(type), pixels, ...to, GL_FLOAT, out), out];
  };
  expectSameValues(() => cases.map(([format, size]) => toFloats(format, [6, 4], size, data)), 2 ** -15);
  expectSameValues(
    () =>
      cases.map(([format, size]) => {
        const out = new Uint8Array(2048);
        gluScaleImage(format, 6, 4, GL_FLOAT, floats, ...size, constant(type), out);
        return toFloats(format, size, size, out);
      }),
    1.01 * stepOf(type),
  );
});

test('keeps negative values and floats above 1, and clamps them for a type that has no room', () => {
  const scaled = (type, out) =>
    ours(() => (gluScaleImage(GL_RED, 4, 1, GL_FLOAT, [-1, -0.2, 2, 4], 2, 1, type, out), out)).values;
  expect(scaled(GL_FLOAT, [0, 0])).toEqual([expect.closeTo(-0.6), 3]);
  expect(scaled(GL_BYTE, [0, 0])).toEqual([-76, 127]);
  expect(scaled(GL_UNSIGNED_BYTE, [0, 0])).toEqual([0, 255]);
});

test('keeps the values of indices and scales those of depths, as C does', () => {
  const types = ['UNSIGNED_BYTE', 'SHORT', 'UNSIGNED_INT'];
  expectSameValues(
    () =>
      product(constants('COLOR_INDEX STENCIL_INDEX DEPTH_COMPONENT'), types).map(([format, type]) => {
        const out = new Uint16Array(16);
        gluScaleImage(
          format,
          4,
          2,
          constant(type),
          PLAIN_TYPES[type].from(range(8), (i) => 16 * i),
          2,
          2,
          GL_UNSIGNED_SHORT,
          out,
        );
        return out;
      }),
    1,
  );
});

test.each([0, 1])('reads and writes a bitmap as C does, with LSB_FIRST %d', (lsbFirst) => {
  expectSameValues(() => {
    for (const way of ['PACK', 'UNPACK']) {
      glPixelStorei(constant(`${way}_LSB_FIRST`), lsbFirst);
      glPixelStorei(constant(`${way}_ROW_LENGTH`), 24);
    }
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 11);
    const indices = new Uint8Array(72);
    gluScaleImage(GL_COLOR_INDEX, 10, 3, GL_BITMAP, noise(16), 10, 3, GL_UNSIGNED_BYTE, indices);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 3);
    const bits = noise(16, 2);
    gluScaleImage(GL_COLOR_INDEX, 10, 3, GL_UNSIGNED_BYTE, indices, 10, 3, GL_BITMAP, bits);
    return [indices.map((index) => Math.sign(index)), bits];
  });
});

test('builds mipmaps of a bitmap through the index maps', () => {
  const [status, [[, texels]]] = ours(() => {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, [0, 1]);
    return mipmaps([4, 2], GL_COLOR_INDEX, GL_BITMAP, Uint8Array.of(0b1010_0000, 0, 0, 0, 0b0110_0000));
  }).values;
  expect([status, texels.filter((_, at) => at % 4 === 0)]).toEqual([0, [1, 0, 1, 0, 0, 1, 1, 0]]);
});

const STORE = {
  ROW_LENGTH: 7,
  SKIP_ROWS: 2,
  SKIP_PIXELS: 1,
  ALIGNMENT: 8,
  SWAP_BYTES: 1,
  IMAGE_HEIGHT: 5,
  SKIP_IMAGES: 1,
};
const setStore = (way) =>
  Object.entries(STORE).forEach(([name, value]) => glPixelStorei(constant(`${way}_${name}`), value));

test('scales by the pixel store as C does', () => {
  expectSameValues(() => {
    ['UNPACK', 'PACK'].forEach(setStore);
    const out = new Uint16Array(200).fill(7);
    gluScaleImage(GL_RGB, 4, 3, GL_UNSIGNED_SHORT, imageOf('UNSIGNED_SHORT'), 4, 3, GL_UNSIGNED_SHORT, out);
    return out;
  });
});

// C's GLU is no guide here: it slips on padded rows.
test.each([[[4]], [[4, 2]], [[2, 2, 2]]])(
  'reads an image of %j by the pixel store as GL does, and leaves the store as it was',
  (size) => {
    const data = imageOf('UNSIGNED_SHORT');
    const [built, loaded, store] = ours(() => {
      setStore('UNPACK');
      // Mesa's own glTexImage cannot swap bytes and skip at once.
      glPixelStorei(GL_UNPACK_SWAP_BYTES, 0);
      const [, [first]] = mipmaps(size, GL_RGB, GL_UNSIGNED_SHORT, data);
      const target = constant(`TEXTURE_${size.length}D`);
      globalThis[`glTexImage${size.length}D`](target, 0, GL_RGBA16, ...size, 0, GL_RGB, GL_UNSIGNED_SHORT, data);
      return [first, levelsOf(target)[0], Object.keys(STORE).flatMap((name) => integers(constant(`UNPACK_${name}`)))];
    }).values;
    expect(built).toEqual(loaded);
    expect(store).toEqual(Object.values({ ...STORE, SWAP_BYTES: 0 }));
  },
);

test('makes each texel of a small RGB level the mean of four, whatever the alignment', () => {
  const data = noise(48);
  const [, [, [, texels]]] = ours(() => mipmaps([4, 4], GL_RGB, GL_UNSIGNED_BYTE, data)).values;
  const means = product([0, 24], [0, 6], [0, 1, 2]).map(([row, column, c]) =>
    Math.round([0, 3, 12, 15].reduce((sum, at) => sum + data[row + column + c + at], 0) / 4),
  );
  expect(texels.filter((_, at) => at % 4 < 3).map((value) => Math.round(255 * value))).toEqual(means);
});

test('loads only the levels asked for, and refuses those that C does', () => {
  const levels = [
    [0, 0, 3],
    [0, 1, 2],
    [2, 3, 5],
    [1, 0, 2],
    [0, 2, 1],
    [0, 0, 4],
    [-1, -1, 1],
  ];
  const data = imageOf('FLOAT');
  logOf(() =>
    expectSameValues(
      () =>
        product([[8], [8, 4], [2, 8, 4]], levels).map(([size, which]) => mipmaps(size, GL_RGB, GL_FLOAT, data, which)),
      1e-4,
    ),
  );
});

test('halves an image that is larger than a texture can be, and loads the faces of a cube', () => {
  expectSameValues(() => {
    const width = 2 * integers(GL_MAX_TEXTURE_SIZE)[0];
    gluBuild2DMipmaps(GL_TEXTURE_2D, 1, width, 4, GL_RED, GL_UNSIGNED_BYTE, new Uint8Array(4 * width));
    gluBuild2DMipmaps(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, GL_RGBA8, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(64));
    return [levelsOf(GL_TEXTURE_2D).map(([size]) => size), levelsOf(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y)];
  }, 1 / 255);
});

test('returns the error codes of C, and logs the cause', () => {
  const cases = [
    [-1, GL_RGB, GL_UNSIGNED_BYTE],
    [0, GL_RGB, GL_UNSIGNED_BYTE],
    [2, 3, GL_UNSIGNED_BYTE],
    [2, GL_RGB, GL_DOUBLE],
    [2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE],
    [2, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5],
    [2, GL_BGR, GL_UNSIGNED_SHORT_5_6_5],
    [2, GL_RGB, GL_UNSIGNED_INT_8_8_8_8],
  ];
  const log = logOf(() =>
    expectSameValues(() =>
      cases.map(([width, format, type]) => [
        gluBuild2DMipmaps(GL_TEXTURE_2D, 3, width, 2, format, type, noise(64)),
        gluScaleImage(format, width, 2, type, noise(64), 1, 1, type, noise(64)),
      ]),
    ),
  );
  expect(log).toContain('gluScaleImage: this packed type needs GL_RGB (GLU error 100904)');
});

test('takes a plain array, a view at any offset and WebAssembly memory, and writes nothing beyond the image', () => {
  const memory = new WebAssembly.Memory({ initial: 1 });
  new Uint8Array(memory.buffer).set(new Uint8Array(Uint16Array.of(100, 300).buffer), 3);
  const outputs = ours(() =>
    [[100, 300], new Uint8Array(memory.buffer, 3), { memory, byteOffset: 3 }].map((pixels) => {
      const out = [9, 9];
      gluScaleImage(GL_RED, 2, 1, GL_UNSIGNED_SHORT, pixels, 1, 1, GL_UNSIGNED_SHORT, out);
      return out;
    }),
  ).values;
  expect(outputs).toEqual(range(3).map(() => [200, 9]));
});

test('refuses an image that is too large, or longer than its array', () => {
  ours(() => {
    const build = (side, data) => gluBuild2DMipmaps(GL_TEXTURE_2D, 3, side, side, GL_RGB, GL_UNSIGNED_BYTE, data);
    logOf(() => expect(build(1e6, noise(4))).toBe(GLU_OUT_OF_MEMORY));
    expect(() => build(2, noise(12))).toThrow('gluBuild2DMipmaps: data needs 14 bytes, but has 12');
    expect(() => build(2, null)).toThrow('data must be a typed array or an array of numbers');
  });
});
