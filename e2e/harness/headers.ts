// Prototypes and constants, read from the system's C headers.
import { existsSync, readFileSync } from 'node:fs';

export interface Prototype {
  result: string;
  /** C types without `const` or spaces, such as `GLfloat*`. */
  parameters: string[];
}

const PROTOTYPE = /^GLAPI\s+([\w\s*]+?)\s*(?:GL)?APIENTRY\s+(\w+)\s*\(([^)]*)\)/gm;
const CONSTANT = /^#define\s+(GLU?_\w+)\s+(0x[\dA-F]+|\d[\d.e]*)\s/gim;

const bare = (type: string) => type.replace(/\bconst\b|\s/g, '');

function parameterType(declaration: string) {
  const [, type, brackets] = /^(.*?)\w+\s*(\[\d*\])?$/s.exec(declaration.trim())!;
  return bare(type) + (brackets ? '*' : '');
}

export function readHeaders(...names: string[]) {
  const text = names
    .map((name) => {
      const file = `/usr/include/GL/${name}`;
      if (!existsSync(file)) throw new Error(`${file} is missing: install libosmesa6-dev and libglu1-mesa-dev`);
      return readFileSync(file, 'utf8');
    })
    .join('\n');
  const prototypes = new Map<string, Prototype>();
  for (const [, result, name, list] of text.matchAll(PROTOTYPE)) {
    const parameters = list.trim() === 'void' ? [] : list.split(',').map(parameterType);
    prototypes.set(name, { result: bare(result), parameters });
  }
  const constants = Object.fromEntries([...text.matchAll(CONSTANT)].map(([, name, value]) => [name, Number(value)]));
  return { text, prototypes, constants };
}
