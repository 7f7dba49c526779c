// Gives the members of the core's classes and objects short names, wherever nothing could know them by their long ones.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { minify, parseAst, Visitor } from 'vite';

/** @type {(text: string) => string[]} */
const wordsOf = (text) => text.match(/[\w$]+/g) ?? [];

/** The parts of the browser that the core and twgl.js touch. */
const BROWSER_TYPES =
  /^(WebGL|WEBGL_|OffscreenCanvas\b|HTML(Canvas|Image|Video|Script)Element|Image(Data|Bitmap)\b|VideoFrame\b|Event\b|EventTarget|(Add)?EventListener|Abort|Console|NonElementParentNode)/;

/** The members of all that the language provides, and of those types, from TypeScript's declarations. */
function platformNames() {
  const folder = dirname(createRequire(import.meta.url).resolve('typescript'));
  const read = (/** @type {string} */ file) => readFileSync(join(folder, file), 'utf8');
  const language = readdirSync(folder).filter((file) => /^lib\.es.*\.d\.ts$/.test(file));
  const browser = read('lib.dom.d.ts')
    .split(/^interface /m)
    .filter((text) => BROWSER_TYPES.test(text));
  return [...language.map(read), ...browser].flatMap(
    (text) => text.match(/(?<=^ +(?:readonly |get )?)\w+(?=\??[(:<])/gm) ?? [],
  );
}

/** The files that declare what programs see: contexts, options, pointers, stats, and the keys that name a batch's end. */
const PUBLIC_SHAPES = ['gl/create-context', 'state/config', 'state/memory', 'state/stats', 'state/pipeline'];

/** The members that those files declare. */
function publicNames() {
  return PUBLIC_SHAPES.flatMap(
    (file) => readFileSync(`src/${file}.ts`, 'utf8').match(/(?<=^ {2}(?:readonly )?)\w+(?=\??[(:])/gm) ?? [],
  );
}

/**
 * The names of members that are safe to change throughout `code`. A name stays if the platform has it, or if a string
 * or a template could supply it.
 * @param {string} code
 * @param {string[]} reserved names that programs use
 * @returns {string[]}
 */
export function internalMembers(code, reserved) {
  const members = new Set();
  const kept = new Set([...platformNames(), ...reserved]);
  /** @type {RegExp[]} */
  const composed = [];
  // Capitals are the names of constants and macros, which are written out.
  const addMember = ({ key, computed }) => !computed && /^[a-z]\w\w/.test(key?.name ?? '') && members.add(key.name);
  // A sentence is a message. Any other string may be a key, or a shader whose uniforms become keys.
  const keepText = (text) =>
    (!text.includes(' ') || text.includes('\n')) && wordsOf(text).forEach((word) => kept.add(word));
  new Visitor({
    MethodDefinition: addMember,
    PropertyDefinition: addMember,
    ObjectExpression: ({ properties }) => properties.forEach(addMember),
    MemberExpression({ object, property, computed }) {
      const { quasis } = property;
      // Fields are compiled to assignments.
      if (object.type === 'ThisExpression') addMember({ key: property, computed });
      if (quasis) composed.push(new RegExp(`^${quasis.map(({ value }) => value.cooked).join('.*')}$`));
    },
    Literal: ({ value }) => typeof value === 'string' && keepText(value),
    TemplateElement: ({ value }) => keepText(value.cooked),
  }).visit(parseAst(code));
  return [...members].filter((name) => !kept.has(name) && !composed.some((pattern) => pattern.test(name)));
}

/** @type {import('vite').Plugin} */
export const shortenMembers = {
  name: 'shorten-members',
  applyToEnvironment: ({ name }) => name === 'core',
  async renderChunk(code, { fileName }) {
    const include = new RegExp(`^(${internalMembers(code, publicNames()).join('|')})$`);
    return minify(fileName, code, {
      module: true,
      compress: false,
      mangle: false,
      mangleProps: { include },
      sourcemap: true,
    });
  },
};
