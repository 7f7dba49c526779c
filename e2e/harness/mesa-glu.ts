// Debian's GLU, drawing on Mesa.
import koffi from 'koffi';
import { readHeaders } from './headers.js';
import { bind } from './native.js';

/** GLU's functions and constants, under their C names. */
export function loadGlu() {
  const library = koffi.load('libGLU.so.1');
  const { prototypes, constants } = readHeaders('glu.h');
  const glu = { ...constants };
  for (const [name, prototype] of prototypes) {
    glu[name] = bind(prototype, (result, parameters) => library.func(name, result, parameters));
  }
  return glu;
}
