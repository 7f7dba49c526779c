// Both GLUTs draw on Mesa here, so any difference is GLUT's own.
import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import {
  firstDifference,
  freeglut,
  gl,
  isolated,
  openWindow,
  pictureOf,
  primitivesOf,
  SIZE,
} from '../testing/freeglut.js';
import * as bitmap from './bitmap.js';
import * as stroke from './stroke.js';

vi.mock('../../index.js', async () => (await import('../testing/freeglut.js')).gl);
beforeAll(openWindow);

const ours = { ...bitmap, ...stroke };
const onBoth = (use) => [ours, freeglut].map(use);
const fontsNamed = (prefix) =>
  Object.entries(freeglut).filter(([name]) => name.startsWith(prefix) && !name.includes('JOIN'));
const CODES = Array.from({ length: 260 }, (_, index) => index - 1);
const character = fc.oneof(fc.constant(10), fc.integer({ min: 1, max: 255 }), fc.integer({ min: 32, max: 126 }));
const text = fc.array(character, { maxLength: 30 }).map((codes) => String.fromCharCode(...codes));

function expectSameLengths(name, font) {
  const agrees = (value) => expect(ours[name](font, value)).toBe(freeglut[name](font, value));
  fc.assert(
    fc.property(text, (value) => void agrees(value)),
    { seed: 1 },
  );
}

function expectSamePicture(draw) {
  const [actual, expected] = onBoth((glut) =>
    pictureOf(() => {
      gl.glOrtho(0, SIZE, 0, SIZE, -1, 1);
      draw(glut);
    }),
  );
  expect(expected.some((value, at) => at % 4 === 0 && value === 255)).toBe(true);
  expect(actual.equals(expected)).toBe(true);
}

describe.each(fontsNamed('GLUT_BITMAP_'))('%s', (_name, font) => {
  test("has freeglut's pixels for every character", () => {
    expectSamePicture((glut) => {
      for (const [index, code] of CODES.entries()) {
        if (index % 20 === 0) gl.glRasterPos2f(10.25, 20.25 + 1.5 * index);
        glut.glutBitmapCharacter(font, code);
      }
    });
  });

  test('lays out lines as freeglut does, whatever the pixel store', () => {
    expectSamePicture((glut) => {
      for (const name of ['ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS', 'LSB_FIRST'])
        gl.glPixelStorei(gl[`GL_UNPACK_${name}`], 1);
      gl.glRasterPos2i(30, 400);
      glut.glutBitmapString(font, 'Größe: 12 µm\n\n  second line');
      glut.glutBitmapCharacter(font, 33);
    });
  });

  test("has freeglut's metrics", () => {
    const [actual, expected] = onBoth((glut) => [
      glut.glutBitmapHeight(font),
      CODES.map((code) => glut.glutBitmapWidth(font, code)),
    ]);
    expect(actual).toEqual(expected);
    expectSameLengths('glutBitmapLength', font);
  });
});

describe.each(fontsNamed('GLUT_STROKE_'))('%s', (_name, font) => {
  test("has freeglut's lines for every character, and for a text", () => {
    const [actual, expected] = onBoth((glut) =>
      primitivesOf(
        () => {
          for (const code of CODES) glut.glutStrokeCharacter(font, code);
          glut.glutStrokeString(font, 'Two\nlines é.');
        },
        { reach: 2 ** 14 },
      ),
    );
    expect(expected.length).toBeGreaterThan(500);
    expect(firstDifference(actual, expected, 0)).toBeNull();
  });

  test("has freeglut's metrics", () => {
    const [actual, expected] = onBoth((glut) => [
      glut.glutStrokeHeight(font),
      CODES.map((code) => [glut.glutStrokeWidth(font, code), glut.glutStrokeWidthf(font, code)]),
    ]);
    expect(actual).toEqual(expected);
    expectSameLengths('glutStrokeLength', font);
    expectSameLengths('glutStrokeLengthf', font);
  });
});

const { GLUT_BITMAP_HELVETICA_18: HELVETICA, GLUT_STROKE_ROMAN: ROMAN } = freeglut;

test('a character may be a string, and one beyond Latin-1 is left out', () => {
  expect(ours.glutBitmapWidth(HELVETICA, 'W')).toBe(freeglut.glutBitmapWidth(HELVETICA, 87));
  expect(ours.glutStrokeWidthf(ROMAN, 'W')).toBe(freeglut.glutStrokeWidthf(ROMAN, 87));
  expect(ours.glutBitmapLength(HELVETICA, 'a→😀b')).toBe(freeglut.glutBitmapLength(HELVETICA, 'ab'));
});

test("drawing leaves the program's pixel store as it was", () => {
  const alignment = [0];
  isolated(() => {
    gl.glPixelStorei(gl.GL_UNPACK_ALIGNMENT, 8);
    ours.glutBitmapCharacter(HELVETICA, 'a');
    ours.glutBitmapString(HELVETICA, 'a');
    gl.glGetIntegerv(gl.GL_UNPACK_ALIGNMENT, alignment);
  });
  expect(alignment).toEqual([8]);
});

test('a font of the wrong kind is logged once, and what is not text is refused', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect([ours.glutBitmapWidth(ROMAN, 65), ours.glutBitmapWidth(ROMAN, 66)]).toEqual([0, 0]);
  expect(logged.mock.calls).toEqual([['glutBitmapWidth: font must be a GLUT_BITMAP_* constant, got 0']]);
  expect(() => ours.glutStrokeString(ROMAN, 42)).toThrow('glutStrokeString: text must be a string, got number');
  expect(ours.glutStrokeLength(ROMAN, null)).toBe(0);
});
