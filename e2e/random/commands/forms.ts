// Arguments that several subjects share, and the means to describe every form of a command at once.
import fc from 'fast-check';
import {
  between,
  boxed,
  command,
  flag,
  name,
  numbers,
  oneOf,
  only,
  out,
  real,
  several,
  strictly,
  whole,
  words,
  type Argument,
} from '../arguments.js';
import { readHeaders } from '../../harness/headers.js';

export const { prototypes, constants } = readHeaders('gl.h', 'glext.h');

export const times = (count: number, argument: Argument) => Array(count).fill(argument);
export const four = several(4, real);
export const small = whole(-3, 3);
export const positive = between(0, 3, -1);
export const face = oneOf('FRONT BACK FRONT_AND_BACK');
export const comparison = oneOf('NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS');
export const unit = numbers(words('TEXTURE0 TEXTURE1 TEXTURE7'), [0x7fff]);
export const names = several(2, name);
export const bytes = only('bytes');
export const toggle = (names: string) => [
  command('Enable', only(names)),
  command('Enable Disable IsEnabled', only(names)),
];
// Mesa also takes the adjacency primitives and patches, which are numbered 10 to 14.
export const primitive = numbers([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], [0x7fff]);

/** Every form of a setter such as glFog, and of its getter. A parameter is [names, value] or, for vectors, [names]. */
export function parameters(setter: string, getter: string, first: Argument[], rows: [string, Argument?][]) {
  const forms = (...suffixes: string[]) => suffixes.map((suffix) => setter + suffix).join(' ');
  const setters = rows.flatMap(([names, value]) => {
    const pname = strictly(names);
    if (!value)
      return [
        command(forms('fv'), ...first, pname, four),
        command(forms('iv'), ...first, pname, several(4, /POSITION|PLANE|DIR|ATTEN/.test(names) ? small : anyInt)),
      ];
    const integral = fc.sample(value.good, { seed: 1, numRuns: 4 }).every((item) => !String(item).includes('.'));
    return [
      command(integral ? forms('f', 'i') : forms('f'), ...first, pname, value),
      command(integral ? forms('fv', 'iv') : forms('fv'), ...first, pname, boxed(value)),
    ];
  });
  if (!getter) return setters;
  return [
    ...setters,
    command(`${getter}fv ${getter}iv`, ...first, strictly(rows.map(([names]) => names).join(' ')), out),
  ];
}
const anyInt = numbers([0, 2 ** 31 - 1, 2 ** 30, -(2 ** 29), 123456789]);

/** Every form, in the headers, of the commands whose names match. */
export function everyForm(pattern: RegExp, integer?: Argument) {
  const ranges = {
    GLbyte: 2 ** 7,
    GLubyte: 2 ** 8,
    GLshort: 2 ** 15,
    GLushort: 2 ** 16,
    GLint: 2 ** 31,
    GLuint: 2 ** 32,
  };
  const argumentOf = (type: string): Argument => {
    if (type.endsWith('*')) return several(4, argumentOf(type.slice(0, -1)));
    if (type === 'GLenum') return only('TEXTURE0 TEXTURE1 TEXTURE7');
    if (!(type in ranges)) return type === 'GLboolean' ? flag : real;
    return integer ?? whole(type.startsWith('GLu') ? 0 : -ranges[type], ranges[type] - 1);
  };
  const forms = [...prototypes]
    .filter(([name]) => pattern.test(name))
    .map(([name, { parameters }]) => command(name.slice(2), ...parameters.map(argumentOf)).good);
  const good = fc.oneof(...forms);
  return { good, any: good };
}
