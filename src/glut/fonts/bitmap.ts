import {
  GL_CLIENT_PIXEL_STORE_BIT,
  GL_UNPACK_ALIGNMENT,
  GL_UNPACK_LSB_FIRST,
  GL_UNPACK_ROW_LENGTH,
  GL_UNPACK_SKIP_PIXELS,
  GL_UNPACK_SKIP_ROWS,
  glBitmap,
  glPixelStorei,
  glPopClientAttrib,
  glPushClientAttrib,
} from '../../index.js';
import * as GLUT from '../constants.js';
import * as data from '../data/bitmap-fonts.js';
import { type Character, Font, fontFinder, textOf } from './font.js';

/** The arguments of glBitmap, in the order that a glyph's record lists them. A blank has only its advance. */
interface Glyph {
  advance: number;
  width: number;
  height: number;
  originX: number;
  originY: number;
  rows: Uint8Array;
}

function parse(record: string): Glyph {
  const fields = record.split(' ');
  const [advance, width = 0, height = 0, originX = 0, originY = 0] = fields.map(Number);
  const rows = Uint8Array.from(atob(fields[5] ?? ''), (byte) => byte.charCodeAt(0));
  return { advance, width, height, originX, originY, rows };
}

const findFont = fontFinder('GLUT_BITMAP', {
  [GLUT.GLUT_BITMAP_9_BY_15]: new Font(data.FIXED_9_BY_15, parse),
  [GLUT.GLUT_BITMAP_8_BY_13]: new Font(data.FIXED_8_BY_13, parse),
  [GLUT.GLUT_BITMAP_TIMES_ROMAN_10]: new Font(data.TIMES_ROMAN_10, parse),
  [GLUT.GLUT_BITMAP_TIMES_ROMAN_24]: new Font(data.TIMES_ROMAN_24, parse),
  [GLUT.GLUT_BITMAP_HELVETICA_10]: new Font(data.HELVETICA_10, parse),
  [GLUT.GLUT_BITMAP_HELVETICA_12]: new Font(data.HELVETICA_12, parse),
  [GLUT.GLUT_BITMAP_HELVETICA_18]: new Font(data.HELVETICA_18, parse),
});

const NO_ROWS = new Uint8Array(0);

/** Sets the pixel store to how glyphs are packed, until glPopClientAttrib gives the program its own back. */
function pushGlyphPacking(): void {
  glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
  glPixelStorei(GL_UNPACK_LSB_FIRST, 0);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
  glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
  glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
}

function draw({ width, height, originX, originY, advance, rows }: Glyph): void {
  glBitmap(width, height, originX, originY, advance, 0, rows);
}

/** Draws a character at the raster position, and moves the raster position past it. */
export function glutBitmapCharacter(font: number, character: Character): void {
  const glyph = findFont('glutBitmapCharacter', font)?.glyph(character);
  if (!glyph) return;
  pushGlyphPacking();
  draw(glyph);
  glPopClientAttrib();
}

/** Draws a text at the raster position. A newline starts the next line. From freeglut. */
export function glutBitmapString(font: number, text: string | null): void {
  const face = findFont('glutBitmapString', font);
  const checked = textOf('glutBitmapString', text);
  if (!face) return;
  pushGlyphPacking();
  face.layOut(checked, draw, (width) => glBitmap(0, 0, 0, 0, -width, -face.height, NO_ROWS));
  glPopClientAttrib();
}

/** How many pixels a character moves the raster position. */
export function glutBitmapWidth(font: number, character: Character): number {
  return findFont('glutBitmapWidth', font)?.glyph(character)?.advance ?? 0;
}

/** The width of a text's longest line, in pixels. */
export function glutBitmapLength(font: number, text: string | null): number {
  return findFont('glutBitmapLength', font)?.measure(textOf('glutBitmapLength', text)) ?? 0;
}

/** The distance between lines, in pixels. From freeglut. */
export function glutBitmapHeight(font: number): number {
  return findFont('glutBitmapHeight', font)?.height ?? 0;
}
