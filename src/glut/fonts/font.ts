import { warn } from '../report.js';

/** A Latin-1 character code, or a string of one character. */
export type Character = number | string;

/** A font as it is stored: the distance between lines, and one record for each character code, between commas. */
interface FontData {
  height: number;
  glyphs: string;
}

const NEWLINE = 10;

/** Text layout, which bitmap and stroke fonts share. */
export class Font<Glyph extends { advance: number }> {
  readonly height: number;
  private glyphs?: Glyph[];

  constructor(
    private readonly data: FontData,
    private readonly parse: (record: string) => Glyph,
  ) {
    this.height = data.height;
  }

  /** The glyph of a character, if the font has one. The font is unpacked on first use. */
  glyph(character: Character): Glyph | undefined {
    const code = typeof character === 'string' ? character.charCodeAt(0) : character;
    this.glyphs ??= this.data.glyphs.split(',').map(this.parse);
    return code > 0 ? this.glyphs[code] : undefined;
  }

  /** The width of the longest line of a text. */
  measure(text: string): number {
    let longest = 0;
    const keepLongest = (width: number) => (longest = Math.max(longest, width));
    keepLongest(this.layOut(text, () => {}, keepLongest));
    return longest;
  }

  /** Visits each glyph of a text, and each line break with the width of its line. Returns the last line's width. */
  layOut(text: string, onGlyph: (glyph: Glyph) => void, onBreak: (width: number) => void): number {
    let width = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const glyph = this.glyph(code);
      if (code === NEWLINE) {
        onBreak(width);
        width = 0;
      } else if (glyph) {
        onGlyph(glyph);
        // C adds in single precision, which decides how a length rounds.
        width = Math.fround(width + glyph.advance);
      }
    }
    return width;
  }
}

/** Makes the look-up for one kind of font. It logs any other handle. */
export function fontFinder<Found>(kind: string, fonts: Record<number, Found>) {
  return (call: string, font: number): Found | undefined => {
    if (Object.hasOwn(fonts, font)) return fonts[font];
    warn(call, `font must be a ${kind}_* constant, got ${font}`);
    return undefined;
  };
}

/** Checks a text argument. C's NULL is the empty text. */
export function textOf(call: string, text: string | null): string {
  if (text !== null && typeof text !== 'string')
    throw new TypeError(`${call}: text must be a string, got ${typeof text}`);
  return text ?? '';
}
