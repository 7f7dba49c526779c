// Writes the font and teapot tables in this folder from Debian's libglut-dev. Run it with Node, from anywhere.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import koffi from 'koffi';
import { format, resolveConfig } from 'prettier';

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const freeglut = koffi.load('libglut.so');
const list = (pointer, type, length) => (length ? Array.from(koffi.decode(pointer, type, length)) : []);
const fontAt = (symbol, layout) => koffi.decode(freeglut.symbol(symbol, 'int'), koffi.struct(layout));
const FONT = { name: 'void *', count: 'int' };

/** The shortest decimal that is the same single-precision number. */
function shortest(value) {
  for (let digits = 1; ; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
}

/** Crops a character cell to its ink, in the format that fonts/bitmap.ts reads. */
function bitmapGlyph(pointer, font) {
  const advance = koffi.decode(pointer, 'uint8');
  const stride = Math.ceil(advance / 8);
  const cell = list(pointer, 'uint8', 1 + stride * font.height).slice(1);
  const ink = [];
  for (let y = 0; y < font.height; y++) {
    for (let x = 0; x < advance; x++) if (cell[y * stride + (x >> 3)] & (0x80 >> (x & 7))) ink.push({ x, y });
  }
  if (ink.length === 0) return `${advance}`;
  const [left, bottom] = [Math.min(...ink.map(({ x }) => x)), ink[0].y];
  const [width, height] = [Math.max(...ink.map(({ x }) => x)) - left + 1, ink.at(-1).y - bottom + 1];
  const rowBytes = Math.ceil(width / 8);
  const rows = Buffer.alloc(rowBytes * height);
  for (const { x, y } of ink) rows[(y - bottom) * rowBytes + ((x - left) >> 3)] |= 0x80 >> ((x - left) & 7);
  return [advance, width, height, font.originX - left, font.originY - bottom, rows.toString('base64')].join(' ');
}

function bitmapFont(symbol) {
  const font = fontAt(symbol, { ...FONT, height: 'int', glyphs: 'void *', originX: 'float', originY: 'float' });
  const glyphs = list(font.glyphs, 'void *', font.count).map((pointer) => bitmapGlyph(pointer, font));
  return { height: font.height, glyphs: glyphs.join(',') };
}

function strokeFont(symbol) {
  const font = fontAt(symbol, { ...FONT, height: 'float', glyphs: 'void *' });
  const glyphs = list(font.glyphs, 'void *', font.count).map((pointer) => {
    if (!pointer) return '0';
    const glyph = koffi.decode(pointer, koffi.struct({ advance: 'float', count: 'int', strips: 'void *' }));
    const strips = list(glyph.strips, koffi.struct({ count: 'int', points: 'void *' }), glyph.count);
    const lines = strips.map(({ count, points }) =>
      list(points, 'float', 2 * count)
        .map(shortest)
        .join(' '),
    );
    return [shortest(glyph.advance), ...lines].join(';');
  });
  return { height: shortest(font.height), glyphs: glyphs.join(',') };
}

/** The teapot's tables are not exported, so they are read from the static library. */
function teapot() {
  const folder = mkdtempSync(join(tmpdir(), 'teapot-'));
  const [object, section] = [join(folder, 'fg_teapot.c.o'), join(folder, 'data')];
  run('ar', 'x', `--output=${folder}`, run('gcc', '-print-file-name=libglut.a'), 'fg_teapot.c.o');
  run('objcopy', '-O', 'binary', '-j', '.data', object, section);
  const [symbols, data] = [run('nm', '-S', object), new Uint8Array(readFileSync(section))];
  rmSync(folder, { recursive: true });
  const table = (name, Type) => {
    const [, start, size] = symbols.match(new RegExp(`(\\w+) (\\w+) d ${name}$`, 'm'));
    return Array.from(new Type(data.buffer, parseInt(start, 16), parseInt(size, 16) / 4));
  };
  return {
    TEAPOT_POINTS: table('cpdata_teapot', Float32Array).map(shortest),
    TEAPOT_PATCHES: table('patchdata_teapot', Int32Array),
  };
}

async function write(name, tables) {
  const filepath = join(import.meta.dirname, name);
  const lines = Object.entries(tables).map(([key, value]) => `export const ${key} = ${JSON.stringify(value)};`);
  const source = ['// Written by extract.mjs from freeglut. See LICENSE in this folder.', ...lines].join('\n');
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

await write('bitmap-fonts.ts', {
  FIXED_9_BY_15: bitmapFont('fgFontFixed9x15'),
  FIXED_8_BY_13: bitmapFont('fgFontFixed8x13'),
  TIMES_ROMAN_10: bitmapFont('fgFontTimesRoman10'),
  TIMES_ROMAN_24: bitmapFont('fgFontTimesRoman24'),
  HELVETICA_10: bitmapFont('fgFontHelvetica10'),
  HELVETICA_12: bitmapFont('fgFontHelvetica12'),
  HELVETICA_18: bitmapFont('fgFontHelvetica18'),
});
await write('stroke-fonts.ts', { ROMAN: strokeFont('fgStrokeRoman'), MONO_ROMAN: strokeFont('fgStrokeMonoRoman') });
await write('teapot.ts', teapot());
