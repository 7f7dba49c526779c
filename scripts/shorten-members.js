// Gives the members of the core's classes short names, wherever nothing could know them by their long ones.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { minify, parseAst, Visitor } from 'vite';

/** @type {(text: string) => string[]} */
const wordsOf = (text) => text.match(/[\w$]+/g) ?? [];

/** The members of everything that the language and the browser provide, from TypeScript's declarations of them. */
function platformNames() {
  const folder = dirname(createRequire(import.meta.url).resolve('typescript'));
  return readdirSync(folder)
    .filter((file) => /^lib\.(es|dom).*\.d\.ts$/.test(file))
    .flatMap(
      (file) => readFileSync(join(folder, file), 'utf8').match(/(?<=^ +(?:readonly |get )?)\w+(?=\??[(:<])/gm) ?? [],
    );
}

/**
 * The names of class members that are safe to change throughout `code`. A name stays if the platform has it, if a plain
 * object has it as a key (those are handed out, and looked into by computed keys), or if a string could supply it.
 * @param {string} code
 * @param {string[]} reserved names that users' objects bring in
 * @returns {string[]}
 */
export function internalMembers(code, reserved) {
  const members = new Set();
  const kept = new Set([...platformNames(), ...reserved]);
  const addMember = ({ key, computed }) => !computed && key.type === 'Identifier' && members.add(key.name);
  // A sentence is a message. Any other string may be a key, or a shader whose uniforms become keys.
  const keepText = (text) =>
    (!text.includes(' ') || text.includes('\n')) && wordsOf(text).forEach((word) => kept.add(word));
  new Visitor({
    MethodDefinition: addMember,
    PropertyDefinition: addMember,
    ObjectExpression: ({ properties }) => properties.forEach(({ key }) => kept.add(key?.name)),
    Literal: ({ value }) => typeof value === 'string' && keepText(value),
    TemplateElement: ({ value }) => keepText(value.cooked),
  }).visit(parseAst(code));
  return [...members].filter((name) => !kept.has(name));
}

/** @type {import('vite').Plugin} */
export const shortenMembers = {
  name: 'shorten-members',
  applyToEnvironment: ({ name }) => name === 'core',
  async renderChunk(code, { fileName }) {
    const include = new RegExp(`^(${internalMembers(code, ['memory']).join('|')})$`);
    return minify(fileName, code, {
      module: true,
      compress: false,
      mangle: false,
      mangleProps: { include },
      sourcemap: true,
    });
  },
};
