// Calls C functions with the arguments that their gl1x namesakes take.
import koffi from 'koffi';
import type { Prototype } from './headers.js';

/** For each GL type, its name in koffi and the typed array that holds it. */
const SCALARS = {
  GLbitfield: ['uint32_t', Uint32Array],
  GLboolean: ['uint8_t', Uint8Array],
  GLbyte: ['int8_t', Int8Array],
  GLclampd: ['double', Float64Array],
  GLclampf: ['float', Float32Array],
  GLdouble: ['double', Float64Array],
  GLenum: ['uint32_t', Uint32Array],
  GLfloat: ['float', Float32Array],
  GLint: ['int32_t', Int32Array],
  GLintptr: ['intptr_t'],
  GLshort: ['int16_t', Int16Array],
  GLsizei: ['int32_t', Int32Array],
  GLsizeiptr: ['intptr_t'],
  GLubyte: ['uint8_t', Uint8Array],
  GLuint: ['uint32_t', Uint32Array],
  GLushort: ['uint16_t', Uint16Array],
  void: ['void'],
};

const koffiType = (type: string) => SCALARS[type.replace(/ARB$/, '')]?.[0] ?? 'void*';

/** Arrays that C may still point at. Emptied when a scene ends. */
export const retained = new Set<unknown>();

function toC(value: unknown, type: string) {
  if (koffiType(type) !== 'void*') return typeof value === 'boolean' ? Number(value) : value;
  if (typeof value === 'number') return BigInt(value);
  if (Array.isArray(value)) {
    return type.endsWith('**')
      ? BigUint64Array.from(value, (pointer) => addressOf(toC(pointer, 'void*')))
      : SCALARS[type.slice(0, -1)][1].from(value);
  }
  retained.add(value);
  return value;
}

const addressOf = (pointer: unknown) => (typeof pointer === 'bigint' ? pointer : koffi.address(pointer));

/** Wraps the C function that `find` looks up by koffi's names for its types. The look-up waits for the first call. */
export function bind({ result, parameters }: Prototype, find: (result: string, parameters: string[]) => unknown) {
  let native;
  return (...values: unknown[]) => {
    native ??= find(result === 'GLubyte*' ? 'const char*' : koffiType(result), parameters.map(koffiType));
    const converted = values.map((value, at) => toC(value, parameters[at]));
    const returned = native(...converted);
    // A plain array went as a copy, so bring back what was written to it.
    values.forEach((value, at) => {
      if (Array.isArray(value) && /^GL(?!void)\w+\*$/.test(parameters[at])) {
        const before = toC(value, parameters[at]);
        converted[at].forEach((item, index) => item !== before[index] && (value[index] = item));
      }
    });
    return returned;
  };
}
