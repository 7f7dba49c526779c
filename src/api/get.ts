import {
  GL_EXTENSIONS,
  GL_FEEDBACK_BUFFER_POINTER,
  GL_NO_ERROR,
  GL_RENDERER,
  GL_SELECTION_BUFFER_POINTER,
  GL_VENDOR,
  GL_VERSION,
} from '../constants/index.js';
import { ADDRESSES, valueAt } from '../context/table.js';
import type { Output, Pointer } from '../util/memory.js';
import { ARRAY_POINTERS } from './support/array-names.js';
import { immediate, query } from './support/command.js';
import { DERIVED_VALUES, FIXED_VALUES, NORMALIZED_VALUES } from './support/derived-values.js';
import { invalidEnum, lookUp } from './support/errors.js';
import { EXTENSIONS } from './support/extensions.js';
import type { GLContext } from './support/gl-context.js';
import { type ResultType, writePointer, writeResult } from './support/values.js';

function getValue(gl: GLContext, pname: number, out: Output, type: ResultType): void {
  const address = ADDRESSES.get(pname);
  if (address) return writeResult(out, valueAt(gl.state, address), address.row.kind, type);
  const normalized = NORMALIZED_VALUES[pname];
  const value = FIXED_VALUES[pname] ?? (normalized ?? DERIVED_VALUES[pname])?.(gl);
  if (value === undefined) throw invalidEnum('pname', pname);
  writeResult(out, value, normalized ? 'normalized' : 'float', type);
}

/** Gets a value of the state. */
export const glGetFloatv = immediate('glGetFloatv', (gl, pname: number, params: Output) =>
  getValue(gl, pname, params, 'float'),
);
/** Gets a value of the state. */
export const glGetDoublev = immediate('glGetDoublev', (gl, pname: number, params: Output) =>
  getValue(gl, pname, params, 'float'),
);
/** Gets a value of the state, rounded. Colours, normals and depths map to the whole range of an integer. */
export const glGetIntegerv = immediate('glGetIntegerv', (gl, pname: number, params: Output) =>
  getValue(gl, pname, params, 'integer'),
);
/** Gets a value of the state, as GL_FALSE for 0 and GL_TRUE for anything else. */
export const glGetBooleanv = immediate('glGetBooleanv', (gl, pname: number, params: Output) =>
  getValue(gl, pname, params, 'boolean'),
);

/** Returns the first error since it was last called, or GL_NO_ERROR. */
export const glGetError = query('glGetError', GL_NO_ERROR, (gl): number => gl.errors.take());

const STRINGS = new Map([
  [GL_VENDOR, 'gl1x'],
  [GL_RENDERER, 'gl1x on WebGL2'],
  [GL_VERSION, '1.5 gl1x'],
  [GL_EXTENSIONS, EXTENSIONS.join(' ')],
]);

/** Returns the vendor, the renderer, the version or the list of extensions; null after an error. */
export const glGetString = query('glGetString', null, (_, name: number): string | null =>
  lookUp('name', name, STRINGS),
);

const POINTERS = new Map<number, (gl: GLContext) => Pointer | number | null>([
  ...ARRAY_POINTERS,
  [GL_SELECTION_BUFFER_POINTER, ({ selector }) => selector.buffer.pointer],
  [GL_FEEDBACK_BUFFER_POINTER, ({ feedback }) => feedback.buffer.pointer],
]);

/** Puts in `params[0]` the pointer or offset that an array or buffer was given. */
export const glGetPointerv = immediate('glGetPointerv', (gl, pname: number, params: unknown[]) => {
  writePointer(params, lookUp('pname', pname, POINTERS)(gl));
});
