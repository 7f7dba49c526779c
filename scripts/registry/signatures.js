// Puts a command's C declaration in the words of src/emscripten/signatures.ts.

/** The registry's types, by the word for each. A pointer and its size are 32 bits wide in WebAssembly. */
const SCALARS = {
  void: 'void',
  byte: 'GLbyte GLchar GLcharARB',
  ubyte: 'GLubyte GLboolean',
  short: 'GLshort',
  ushort: 'GLushort',
  int: 'GLint GLsizei GLintptr GLsizeiptr GLintptrARB GLsizeiptrARB GLfixed GLclampx',
  uint: 'GLuint GLenum GLbitfield GLhandleARB',
  float: 'GLfloat GLclampf',
  double: 'GLdouble GLclampd',
};
const WORDS = new Map(Object.entries(SCALARS).flatMap(([word, types]) => types.split(' ').map((type) => [type, word])));

/** Pointers that mean more than their type says, by `command.parameter`, or by `command.command` for a result. */
const POINTERS = [
  [/^glGetString\.glGetString$/, 'string'],
  [/^(glMapBuffer\w*)\.\1$/, 'mapping'],
  [/^glGet\w*Pointerv\w*\.(params|pointer)$/, 'address*'],
  [/^gl(\w+Pointer\w*|InterleavedArrays)\.pointer$/, 'vertices'],
  [/^glMultiDrawElements\w*\.indices$/, 'indices*'],
  [/^glDraw\w*Elements\w*\.indices$/, 'indices'],
  // The call is queued with the most values that it reads. Where it has fewer, gl1x ignores what lies after them.
  [/^glMaterialfv\.params$/, 'float[4]'],
  // These are read as pixels are, or written after the call, when the heap may have moved.
  [/^gl(Bitmap|(Get)?PolygonStipple|FeedbackBuffer|SelectBuffer)\./, 'void*'],
];

/** @type {(command: string, declaration: import('./read.js').Declaration) => string} */
function wordFor(command, { name, type, isConst, pointers, length }) {
  const special = pointers && POINTERS.find(([pattern]) => pattern.test(`${command}.${name}`));
  if (special) return special[1];
  const word = WORDS.get(type);
  if (!word || pointers > 1) {
    throw new Error(`${command}: ${name} is a ${type}${'*'.repeat(pointers)}, which the bindings have no word for`);
  }
  if (!pointers) return word;
  if (isConst && type.startsWith('GLchar')) return 'string';
  return length && word !== 'void' ? `${word}[${length}]` : `${word}*`;
}

/**
 * For glColor3fv, `void(float[3])`.
 * @param {import('./read.js').Command} command
 */
export function signatureOf({ result, parameters }) {
  const [first, ...rest] = [result, ...parameters].map((declaration) => wordFor(result.name, declaration));
  return `${first}(${rest.join(', ')})`;
}
