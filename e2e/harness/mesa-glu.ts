// Debian's GLU, drawing on Mesa.
import koffi from 'koffi';
import { readHeaders } from './headers.js';
import { bind } from './native.js';

/** What a program has given C to keep, by the number that C knows it as. */
const kept: unknown[] = [null];
const keep = (value: unknown) => (value === null ? 0 : kept.push(value) - 1);

const array = (type: string, length: number) => ['void*', (address) => [...koffi.decode(address, type, length)]];

/** Each kind of argument to a callback: its C type, and how to read it. */
const ARGUMENTS = {
  enum: ['uint32_t', Number],
  boolean: ['uint8_t', Number],
  data: ['intptr_t', (key) => kept[key]],
  fourData: ['void*', (address) => [...koffi.decode(address, 'intptr_t', 4)].map((key) => kept[key])],
  outData: ['void*', () => [null]],
  coords: array('double', 3),
  three: array('float', 3),
  four: array('float', 4),
  // C does not say how many texture coordinates there are.
  two: array('float', 2),
};

/** The arguments of each callback. A `_DATA` form has one more. */
const CALLBACKS = {
  GLU_TESS_BEGIN: ['enum'],
  GLU_TESS_VERTEX: ['data'],
  GLU_TESS_END: [],
  GLU_TESS_ERROR: ['enum'],
  GLU_TESS_EDGE_FLAG: ['boolean'],
  GLU_TESS_COMBINE: ['coords', 'fourData', 'four', 'outData'],
  GLU_NURBS_BEGIN: ['enum'],
  GLU_NURBS_VERTEX: ['three'],
  GLU_NURBS_NORMAL: ['three'],
  GLU_NURBS_COLOR: ['four'],
  GLU_NURBS_TEXTURE_COORD: ['two'],
  GLU_NURBS_END: [],
};

/** Makes C function pointers. koffi has room for only so many, so an object at the same address reuses them. */
function callbackMaker(constants) {
  const kinds = new Map();
  for (const [name, parameters] of Object.entries(CALLBACKS)) {
    kinds.set(constants[name], parameters).set(constants[`${name}_DATA`], [...parameters, 'data']);
  }
  const slots = new Map();
  return (owner, which: number, callback) => {
    const parameters = kinds.get(which);
    if (!callback || !parameters) return null;
    const key = `${koffi.address(owner)} ${which}`;
    const forward = (...raw) => {
      const values = raw.map((value, at) => ARGUMENTS[parameters[at]][1](value));
      slots.get(key).callback(...values);
      const out = parameters.indexOf('outData');
      if (out >= 0) koffi.encode(raw[out], 'intptr_t', keep(values[out][0]));
    };
    const types = parameters.map((kind) => ARGUMENTS[kind][0]);
    const pointer = slots.get(key)?.pointer ?? koffi.register(forward, koffi.pointer(koffi.proto('void', types)));
    slots.set(key, { callback, pointer });
    return pointer;
  };
}

/** GLU's functions and constants, under their C names. Callbacks and their data are as gl1x takes them. */
export function loadGlu() {
  const library = koffi.load('libGLU.so.1');
  const { prototypes, constants } = readHeaders('glu.h');
  const glu = { ...constants };
  for (const [name, prototype] of prototypes) {
    glu[name] = bind(prototype, (result, parameters) => library.func(name, result, parameters));
  }

  const toPointer = callbackMaker(constants);
  for (const name of ['gluTessCallback', 'gluNurbsCallback', 'gluQuadricCallback']) {
    const native = glu[name];
    glu[name] = (owner, which, callback) => native(owner, which, toPointer(owner, which, callback));
  }
  for (const name of ['gluTessBeginPolygon', 'gluTessVertex', 'gluNurbsCallbackData', 'gluNurbsCallbackDataEXT']) {
    const native = glu[name];
    glu[name] = (...values) => native(...values.slice(0, -1), keep(values.at(-1)));
  }
  glu.gluCheckExtension = library.func('uint8_t gluCheckExtension(const char*, const char*)');
  return glu;
}
