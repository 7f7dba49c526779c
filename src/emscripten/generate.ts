// Makes the files that emcc is given, from those in link/ and the table of signatures. The build runs this.
import { readFileSync } from 'node:fs';
import { type Signature, SIGNATURES } from './signatures.js';

/** The symbols that GLUT's header takes the addresses of, in the order of gl1x's GLUT_STROKE_* and GLUT_BITMAP_*. */
const FONTS = [
  'glutStrokeRoman',
  'glutStrokeMonoRoman',
  'glutBitmap9By15',
  'glutBitmap8By13',
  'glutBitmapTimesRoman10',
  'glutBitmapTimesRoman24',
  'glutBitmapHelvetica10',
  'glutBitmapHelvetica12',
  'glutBitmapHelvetica18',
];

const C_TYPES: Partial<Record<string, string>> = {
  void: 'void',
  byte: 'signed char',
  ubyte: 'unsigned char',
  short: 'short',
  ushort: 'unsigned short',
  int: 'int',
  uint: 'unsigned',
  float: 'float',
  double: 'double',
};

const ROWS = [...SIGNATURES];
const QUEUED = ROWS.filter(([, { queued }]) => queued);
const GL = ROWS.filter(([name]) => /^gl[A-Z]/.test(name));

const read = (file: string) => readFileSync(new URL(`link/${file}`, import.meta.url), 'utf8');
const count = (length: number) => Array.from({ length }, (_, i) => i);

/** Splits `float[3]` into its element and its length. Any other type has a length of 0. */
function splitVector(type: string): [string, number] {
  const [element, length = 0] = type.split(/[[\]]/);
  return [element, Number(length)];
}

function cType(type: string): string {
  const [element, length] = splitVector(type);
  const scalar = C_TYPES[element];
  return scalar && !length ? `${scalar} ` : `const ${scalar ?? 'void'} *`;
}

function prototype(name: string, { result, parameters }: Signature): string {
  return `${cType(result)}${name}(${parameters.map((type, i) => `${cType(type)}p${i}`).join(', ') || 'void'})`;
}

/** The C expression of each value that a queued call carries. */
function queuedValues({ parameters }: Signature): string[] {
  return parameters.flatMap((type, i) => {
    const [, length] = splitVector(type);
    return length ? count(length).map((k) => `p${i}[${k}]`) : `p${i}`;
  });
}

/** A v form is queued as the form that takes the same values one by one, if there is one. */
function scalarName(name: string): string {
  const scalar = name.replace(/v?(ARB)?$/, '');
  return SIGNATURES.get(scalar)?.queued ? scalar : name;
}

function queuedFunction(name: string, signature: Signature): string {
  const code = QUEUED.findIndex(([other]) => other === scalarName(name));
  const values = queuedValues(signature);
  const stores = values.map((value, i) => ` to[${i}] = ${value};`).join('');
  return `${prototype(name, signature)} { ENQUEUE(${code}, ${values.length});${stores} }`;
}

/** The loop that plays the queue. With a call site for each function, the engine inlines those that a program leans on. */
function player(): string {
  const played = [...QUEUED.entries()].filter(([, [name]]) => name === scalarName(name));
  const cases = played.map(([code, [name, signature]]) => {
    const { length } = queuedValues(signature);
    const values = count(length).map((i) => `values[at + ${i + 1}]`);
    const args = signature.parameters.map((type) => {
      const [, size] = splitVector(type);
      return size ? `[${values.splice(0, size).join(', ')}]` : values.shift();
    });
    return `case ${code}: ${name}(${args.join(', ')}); at += ${length + 1}; break;`;
  });
  return `function (gl) {
    const ${played.map(([, [name]]) => `${name} = gl.${name}`).join(', ')};
    return function (values, used) {
      for (let at = 0; at < used;) switch (values[at] | 0) {
        ${cases.join('\n        ')}
        default: throw new Error('gl1x: the program has written over the queue of GL calls');
      }
    };
  }`;
}

function cFile(): string {
  const sections: Record<string, string[]> = {
    fonts: FONTS.map((name, number) => `void *${name} = (void *)${number};`),
    queued: QUEUED.map((row) => queuedFunction(...row)),
    imports: GL.filter(([, { queued }]) => !queued).map(
      ([name, signature]) => `IMPORT(${name}) ${prototype(`gl1x_${name}`, signature)};`,
    ),
    procedures: GL.map(([name, { queued }]) => `  {"${name}", (Procedure)${queued ? '' : 'gl1x_'}${name}},`),
  };
  return read('gl1x.c').replace(/\/\* @(\w+) \*\//g, (_, section: string) => sections[section].join('\n'));
}

function library(): string {
  const bindings = ROWS.filter(([, { queued }]) => !queued).map(
    ([name]) => `  ${name}: '=gl1x.bind("${name}")', ${name}__deps: ['$gl1x'],`,
  );
  return `${read('overrides.js')}
mergeInto(LibraryManager.library, {
  $gl1xPlayer: ${player()},
${bindings.join('\n')}
});
`;
}

/** The text of each file, by its path in dist/emscripten. */
export function linkFiles(): Record<string, string> {
  const headers = ['include/GL/freeglut.h', 'include/GL/freeglut_ext.h'];
  return {
    'gl1x.c': cFile(),
    'library.js': library(),
    ...Object.fromEntries(headers.map((header) => [header, read(header)])),
  };
}
