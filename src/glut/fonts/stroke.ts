import { GL_LINE_STRIP, glBegin, glEnd, glTranslatef, glVertex2f } from '../../index.js';
import { GLUT_STROKE_MONO_ROMAN, GLUT_STROKE_ROMAN } from '../constants.js';
import { MONO_ROMAN, ROMAN } from '../data/stroke-fonts.js';
import { type Character, Font, fontFinder, textOf } from './font.js';

/** A glyph's record is its advance and then its strokes, between semicolons. A stroke is a list of x and y. */
interface Glyph {
  advance: number;
  strokes: Float32Array[];
}

function parse(record: string): Glyph {
  const [advance, ...strokes] = record.split(';').map((part) => Float32Array.from(part.split(' '), Number));
  return { advance: advance[0], strokes };
}

const findFont = fontFinder('GLUT_STROKE', {
  [GLUT_STROKE_ROMAN]: new Font(ROMAN, parse),
  [GLUT_STROKE_MONO_ROMAN]: new Font(MONO_ROMAN, parse),
});

function draw({ advance, strokes }: Glyph): void {
  for (const stroke of strokes) {
    glBegin(GL_LINE_STRIP);
    for (let i = 0; i < stroke.length; i += 2) glVertex2f(stroke[i], stroke[i + 1]);
    glEnd();
  }
  glTranslatef(advance, 0, 0);
}

/** Draws a character as lines, a capital 100 units tall, and translates the current matrix past it. */
export function glutStrokeCharacter(font: number, character: Character): void {
  const glyph = findFont('glutStrokeCharacter', font)?.glyph(character);
  if (glyph) draw(glyph);
}

/** Draws a text as lines. A newline starts the next line. From freeglut. */
export function glutStrokeString(font: number, text: string | null): void {
  const face = findFont('glutStrokeString', font);
  face?.layOut(textOf('glutStrokeString', text), draw, (width) => glTranslatef(-width, -face.height, 0));
}

/** How far a character translates the current matrix. */
export function glutStrokeWidthf(font: number, character: Character): number {
  return findFont('glutStrokeWidthf', font)?.glyph(character)?.advance ?? 0;
}

/** How far a character translates the current matrix, to the nearest unit. */
export function glutStrokeWidth(font: number, character: Character): number {
  return Math.round(findFont('glutStrokeWidth', font)?.glyph(character)?.advance ?? 0);
}

/** The width of a text's longest line. */
export function glutStrokeLengthf(font: number, text: string | null): number {
  return findFont('glutStrokeLengthf', font)?.measure(textOf('glutStrokeLengthf', text)) ?? 0;
}

/** The width of a text's longest line, to the nearest unit. */
export function glutStrokeLength(font: number, text: string | null): number {
  return Math.round(findFont('glutStrokeLength', font)?.measure(textOf('glutStrokeLength', text)) ?? 0);
}

/** The distance between lines. From freeglut. */
export function glutStrokeHeight(font: number): number {
  return Math.fround(findFont('glutStrokeHeight', font)?.height ?? 0);
}
