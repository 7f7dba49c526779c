// Makes the source files that follow from Khronos's registry and a table of features.
import { format, resolveConfig } from 'prettier';
import { signatureOf } from './signatures.js';

const NOTICE =
  "// Written by `npm run generate`, from Khronos's registry and scripts/registry/features.js. Do not edit.";

/**
 * @typedef {import('./read.js').Registry} Registry
 * @typedef {Record<string, import('./features.js').Feature>} Features
 */

/**
 * The names that each feature adds to those before it.
 * @type {(registry: Registry, features: Features) => [string, string[]][]}
 */
function namesByFeature(registry, features) {
  const seen = new Set();
  return Object.entries(features).map(([feature, { only, unregistered }]) => {
    const names = unregistered ? [] : registry.features.get(feature);
    if (!names) throw new Error(`The registry has no version or extension named ${feature}`);
    const stray = only?.find((name) => !names.includes(name));
    if (stray) throw new Error(`${feature} has no ${stray}`);
    return [feature, (only ?? names).filter((name) => !seen.has(name) && seen.add(name))];
  });
}

/** @type {(registry: Registry, added: [string, string[]][]) => string} */
function constantsFile({ constants }, added) {
  const sections = added.map(([feature, names]) => {
    const lines = names
      .filter((name) => constants.has(name))
      .map((name) => `export const ${name} = ${constants.get(name)};\n`);
    return lines.length ? `// ${feature}\n${lines.join('')}` : '';
  });
  return sections.join('\n');
}

/**
 * An alias of a command that gl1x lacks is left out, and must be written under its own name.
 * @type {(registry: Registry, features: Features, names: string[]) => string}
 */
function aliasesFile({ commands }, features, names) {
  const unmarked = Object.values(features).flatMap(({ aliases = [] }) => aliases);
  const aliases = names.flatMap((name) => {
    const original = unmarked.includes(name) ? name.replace(/(ARB|EXT)$/, '') : commands.get(name).alias;
    return names.includes(original) ? `${original} as ${name}` : [];
  });
  return `// The names that extensions gave to commands that became part of OpenGL unchanged.
    export { ${aliases} } from './index.js';`;
}

/** @type {(features: Features) => string} */
function extensionsFile(features) {
  const extensions = Object.keys(features).filter((name) => !name.startsWith('GL_VERSION_'));
  return `/** The extensions that gl1x has in full. */
    export const EXTENSIONS = ${JSON.stringify(extensions)};`;
}

/** @type {(registry: Registry, names: string[]) => string} */
function signaturesFile({ commands }, names) {
  const rows = names.map((name) => `${name}: '${signatureOf(commands.get(name))}'`);
  return `/** The C signature of each GL command, in the words that signatures.ts explains. */
    export const GL_SIGNATURES: Readonly<Record<string, string>> = { ${rows} };`;
}

/**
 * The text of each generated file, by its path.
 * @type {(registry: Registry, features: Features) => Promise<Record<string, string>>}
 */
export async function generateSources(registry, features) {
  const added = namesByFeature(registry, features);
  const commands = added.flatMap(([, names]) => names).filter((name) => registry.commands.has(name));
  const sources = {
    'src/constants/registry.ts': constantsFile(registry, added),
    'src/api/aliases.ts': aliasesFile(registry, features, commands),
    'src/api/support/extensions.ts': extensionsFile(features),
    'src/emscripten/gl-signatures.ts': signaturesFile(registry, commands),
  };
  for (const [filepath, text] of Object.entries(sources)) {
    sources[filepath] = await format(`${NOTICE}\n\n${text}`, { ...(await resolveConfig(filepath)), filepath });
  }
  return sources;
}
