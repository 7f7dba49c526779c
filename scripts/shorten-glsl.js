// Gives short names to the shaders' own variables and functions, and to the macros that src/render/shader-source.ts defines.
import { readdirSync, readFileSync } from 'node:fs';
import { strip } from './strip-glsl.js';

const FEATURES = 'src/render/shader-source.ts';
/** A key in capitals is a macro's name. */
const FEATURE_KEY = /(?<=^\s+)[A-Z][A-Z_]+(?=: )/gm;
/** A template writes a unit's macro as `NAME_$`. */
const WORD = /\b[A-Za-z]\w*?(?=_\$)|\b[A-Za-z][\w$]*/g;
const DECLARED = /(?<=(?:\b(?:float|int|bool|void|i?vec\d|mat\d|struct)|#define) )\w{3,}(?![\w$])\(?/g;
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/**
 * The short name of each name that nothing else could know by its long one.
 * @param {string} glsl all the shaders, with no comments
 * @param {string} features the code that defines macros, by the keys of its objects
 * @param {string} others the rest of the code that writes GLSL or looks up uniforms
 * @returns {Map<string, string>}
 */
export function shortNames(glsl, features, others) {
  const words = new Set(glsl.match(WORD));
  const spelt = `main ${features.replace(FEATURE_KEY, '')} ${others}`;
  const declared = glsl.match(DECLARED) ?? [];
  // A variable may be named like one of the language's functions.
  const own = declared.filter((text) => text.endsWith('(') || !glsl.includes(`${text}(`));
  const names = new Set([...own.map((text) => text.replace('(', '')), ...(features.match(FEATURE_KEY) ?? [])]);
  for (const word of spelt.match(WORD) ?? []) names.delete(word);
  const free = ['', ...LETTERS].flatMap((first) => LETTERS.map((last) => first + last));
  const unused = free.filter((name) => !words.has(name));
  return new Map([...names].map((name, i) => [name, unused[i]]));
}

/** @type {(folder: string, wanted: (path: string) => boolean) => string} */
const readAll = (folder, wanted) =>
  readdirSync(folder)
    .map((file) => `${folder}/${file}`)
    .filter(wanted)
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');

/** @type {Map<string, string>} */
let names;
const shorten = (/** @type {string} */ word) => names.get(word) ?? word;

/**
 * Loads `*.glsl?raw` stripped and with short names, and renames the features to match.
 * @type {import('vite').Plugin}
 */
export const shortenGlsl = {
  name: 'shorten-glsl',
  enforce: 'pre',
  buildStart() {
    const others = readAll('src/render', (path) => path !== FEATURES && !path.includes('.test.'));
    names = shortNames(strip(readAll('shaders', () => true)), readFileSync(FEATURES, 'utf8'), others);
  },
  load: {
    filter: { id: /\.glsl\?raw$/ },
    handler(id) {
      const glsl = strip(readFileSync(id.replace(/\?raw$/, ''), 'utf8'));
      return `export default ${JSON.stringify(glsl.replace(WORD, shorten))};`;
    },
  },
  transform: {
    filter: { id: /render\/shader-source\.ts$/ },
    // Spaces keep every column where the source map has it.
    handler: (code) => ({ code: code.replace(FEATURE_KEY, (key) => shorten(key).padEnd(key.length)), map: null }),
  },
};
