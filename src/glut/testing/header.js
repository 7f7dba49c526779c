// What Debian's freeglut declares.
import { existsSync, readFileSync } from 'node:fs';

/** The functions, with their C types, and the numeric constants of headers in /usr/include/GL. */
export function readGlutHeaders(...names) {
  const files = names.map((name) => `/usr/include/GL/${name}`);
  if (!files.every(existsSync)) throw new Error("freeglut's headers are missing: install libglut-dev");
  const text = files.map((file) => readFileSync(file, 'utf8')).join('\n');
  const functions = text.matchAll(/^FGAPI\s+(\w+)\s+FGAPIENTRY\s+(glut\w+)\s*\((.*)\);/gm);
  const constants = text.matchAll(/^#\s*define\s+(GLUT_\w+)\s+(?:\(\(void \*\))?(0x[\dA-F]+|\d+)/gm);
  return {
    functions: new Map([...functions].map(([, result, name, parameters]) => [name, { result, parameters }])),
    constants: Object.fromEntries([...constants].map(([, name, value]) => [name, Number(value)])),
  };
}
