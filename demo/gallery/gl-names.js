import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The GL, GLU and GLUT names that the demo programs use as globals. The linter takes them on trust, so that it needs no
 * build, and a test holds them to what gl1x exports.
 * @returns {string[]}
 */
export function glNamesInDemos() {
  const programs = join(import.meta.dirname, '../programs');
  const files = [...readdirSync(programs).filter((name) => name.endsWith('.js')), '../playground/starter.js'];
  const text = files.map((file) => readFileSync(join(programs, file), 'utf8')).join('\n');
  return [...new Set(text.match(/\b(gl(ut?)?[A-Z]|GL(UT?)?_)\w+/g))];
}
