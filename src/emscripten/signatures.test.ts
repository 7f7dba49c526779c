import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as glu from '../glu/index.js';
import * as glut from '../glut/index.js';
import * as gl from '../index.js';
import { SIGNATURES } from './signatures.js';

/** The table's word for each of the headers' types. */
const SCALARS = Object.fromEntries(
  Object.entries({
    void: 'void GLvoid',
    byte: 'GLbyte',
    ubyte: 'GLubyte GLboolean',
    short: 'GLshort',
    ushort: 'GLushort',
    int: 'int GLint GLsizei GLintptr GLsizeiptr GLintptrARB GLsizeiptrARB',
    uint: 'unsignedint GLuint GLenum GLbitfield',
    float: 'float GLfloat GLclampf',
    double: 'double GLdouble GLclampd',
  }).flatMap(([word, types]) => types.split(' ').map((type) => [type, word])),
);

const PROTOTYPE = /^(?:GLAPI|FGAPI)\s+([\w\s*]+?)\s*(?:GL|FG)?APIENTRY\s+(\w+)\s*\(([^;]*)\)\s*;/gm;

function typeOf(declaration: string) {
  const bare = declaration.replace(/\bconst\b|\s/g, '');
  if (bare === '_GLUfuncptr') return 'function*';
  return bare.replace(/^\w+/, (type) => SCALARS[type] ?? type);
}

function declared() {
  const headers = ['gl.h', 'glext.h', 'glu.h', 'freeglut_std.h', 'freeglut_ext.h'];
  const text = headers.map((name) => readFileSync(`/usr/include/GL/${name}`, 'utf8')).join('\n');
  return new Map(
    [...text.matchAll(PROTOTYPE)].map(([, result, name, list]) => {
      const flat = list.replace(/\w+\s*\([^()]*\)\s*\([^()]*\)/g, 'function *callback').trim();
      const parameters = flat === 'void' ? [] : flat.split(',');
      const types = parameters.map((one) => one.trim().replace(/\w+\s*(\[\d*\])?$/, (_, array) => (array ? '*' : '')));
      return [name, [result, ...types].map(typeOf)];
    }),
  );
}

/** A number must be the same type, and so must the elements of a typed pointer. Any other word stands for a pointer. */
function agrees(word: string, type: string) {
  const [element] = word.split(/[*[]/);
  if (word === 'void*' || !Object.values(SCALARS).includes(element)) return type.endsWith('*');
  return word.replace(/\[\d+\]/, '*') === type;
}

test('the table has every function of GL, GLU and GLUT, and no other', () => {
  const exported = Object.keys({ ...gl, ...glu, ...glut }).filter((name) => /^gl(ut?)?[A-Z]/.test(name));
  expect([...SIGNATURES.keys(), 'glutInitCanvas'].sort()).toEqual(exported.sort());
});

test("each signature is that of Mesa's and freeglut's headers", () => {
  const prototypes = declared();
  const wrong = [...SIGNATURES].filter(([name, { result, parameters }]) => {
    const [words, types] = [[result, ...parameters], prototypes.get(name) ?? []];
    return words.length !== types.length || !words.every((word, i) => agrees(word, types[i]));
  });
  expect(wrong).toEqual([]);
});
