import {
  GL_ARRAY_BUFFER,
  GL_BUFFER_ACCESS,
  GL_BUFFER_MAPPED,
  GL_BUFFER_MAP_POINTER,
  GL_BUFFER_SIZE,
  GL_BUFFER_USAGE,
  GL_DYNAMIC_DRAW,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_FALSE,
  GL_READ_ONLY,
  GL_READ_WRITE,
  GL_STATIC_DRAW,
  GL_STREAM_DRAW,
  GL_TRUE,
  GL_WRITE_ONLY,
} from '../constants/index.js';
import { FIELDS } from '../context/table.js';
import { BufferObject, checkBufferSize } from '../objects/buffer.js';
import { bytesAt, type Floats, isPlainArray, isPointer, type Output, type Pointer } from '../util/memory.js';
import { unbindMissingBuffers } from './support/bindings.js';
import { immediate, query } from './support/command.js';
import { enumName, invalidOperation, invalidValue, lookUp, oneOf } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { generateNames, namesOf, toGLboolean, writePointer, writeResult } from './support/values.js';

const BINDINGS = new Map<number, 'array' | 'elements'>([
  [GL_ARRAY_BUFFER, 'array'],
  [GL_ELEMENT_ARRAY_BUFFER, 'elements'],
]);

const USAGES = [GL_STREAM_DRAW, GL_STATIC_DRAW, GL_DYNAMIC_DRAW].flatMap((draw) => [draw, draw + 1, draw + 2]);

/** The bytes of a buffer's data. A plain array has no element type here, so it will not do. */
type BufferBytes = Exclude<Pointer, readonly number[]>;

function boundBuffer(gl: GLContext, target: number): BufferObject {
  const buffer = gl.buffers.get(gl.state.bufferBindings[lookUp('target', target, BINDINGS)]);
  if (!buffer) throw invalidOperation(`no buffer object is bound to ${enumName(target)}`);
  return buffer;
}

function firstBytes(data: BufferBytes, size: number): Uint8Array {
  if (!isPointer(data) || isPlainArray(data))
    throw invalidValue('data must be a typed array, since the type of its elements is not known');
  const bytes = bytesAt(data);
  if (bytes.length < size) throw invalidOperation(`data has ${bytes.length} bytes, and size is ${size}`);
  return bytes.subarray(0, size);
}

/** Writes `n` buffer names that are not in use. */
export const glGenBuffers = immediate('glGenBuffers', (gl, n: number, buffers: Output) =>
  generateNames(gl.buffers, n, buffers),
);

/** Binds a buffer object, making it if the name is new. While one is bound, pointers for that target are byte offsets. */
export const glBindBuffer = immediate('glBindBuffer', (gl, target: number, buffer: number) => {
  const binding = lookUp('target', target, BINDINGS);
  const name = buffer >>> 0;
  if (name && !gl.buffers.get(name)) gl.buffers.set(name, new BufferObject(name));
  gl.setValue(FIELDS.bufferBindings[binding], name);
});

/** Deletes buffer objects, and resets every binding to them. */
export const glDeleteBuffers = immediate('glDeleteBuffers', (gl, n: number, buffers: Floats) => {
  for (const name of namesOf(n, buffers)) {
    const buffer = gl.buffers.delete(name);
    if (buffer) gl.release(buffer);
  }
  gl.forgetArrays();
  unbindMissingBuffers(gl);
});

/** Whether a name is that of a buffer object that has been bound. */
export const glIsBuffer = query('glIsBuffer', GL_FALSE, (gl, buffer: number) => toGLboolean(gl.buffers.get(buffer)));

/** Gives the bound buffer `size` bytes: a copy of `data`, or zeros if that is null. */
export const glBufferData = immediate(
  'glBufferData',
  (gl, target: number, size: number, data: BufferBytes | null, usage: number) => {
    const buffer = boundBuffer(gl, target);
    const length = checkBufferSize(size);
    oneOf('usage', usage, USAGES);
    const bytes = data ? firstBytes(data, length).slice() : new Uint8Array(length);
    gl.willChangeBytes(buffer);
    buffer.define(bytes, usage);
  },
);

/** Replaces a part of the bound buffer. */
export const glBufferSubData = immediate(
  'glBufferSubData',
  (gl, target: number, offset: number, size: number, data: BufferBytes) => {
    const buffer = boundBuffer(gl, target);
    const part = buffer.part(offset, size);
    gl.willChangeBytes(buffer);
    part.set(firstBytes(data, part.length));
    buffer.touch(part.byteOffset, part.byteOffset + part.length);
  },
);

/** Copies a part of the bound buffer into `data`. */
export const glGetBufferSubData = immediate(
  'glGetBufferSubData',
  (gl, target: number, offset: number, size: number, data: BufferBytes) => {
    const part = boundBuffer(gl, target).part(offset, size);
    firstBytes(data, part.length).set(part);
  },
);

/** Returns the bound buffer's own bytes, to read or write until glUnmapBuffer. They start at byte 0 of their ArrayBuffer. */
export const glMapBuffer = query('glMapBuffer', null, (gl, target: number, access: number): Uint8Array | null => {
  oneOf('access', access, [GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE]);
  const buffer = boundBuffer(gl, target);
  if (access !== GL_READ_ONLY) gl.willChangeBytes(buffer);
  return buffer.map(access);
});

/** Ends the mapping of the bound buffer. Its data is never lost, so this gives GL_TRUE. */
export const glUnmapBuffer = query('glUnmapBuffer', GL_FALSE, (gl, target: number): number => {
  boundBuffer(gl, target).unmap();
  return GL_TRUE;
});

const BUFFER_PARAMETERS = new Map<number, (buffer: BufferObject) => number | boolean>([
  [GL_BUFFER_SIZE, ({ bytes }) => bytes.length],
  [GL_BUFFER_USAGE, ({ usage }) => usage],
  [GL_BUFFER_ACCESS, ({ access }) => access],
  [GL_BUFFER_MAPPED, ({ mapped }) => mapped],
]);

/** Gets the bound buffer's size, usage or access, or whether it is mapped. */
export const glGetBufferParameteriv = immediate(
  'glGetBufferParameteriv',
  (gl, target: number, pname: number, params: Output) => {
    const buffer = boundBuffer(gl, target);
    writeResult(params, lookUp('pname', pname, BUFFER_PARAMETERS)(buffer), 'integer', 'integer');
  },
);

/** Puts in `params[0]` what glMapBuffer returned, or null if the bound buffer is not mapped. */
export const glGetBufferPointerv = immediate(
  'glGetBufferPointerv',
  (gl, target: number, pname: number, params: unknown[]) => {
    oneOf('pname', pname, [GL_BUFFER_MAP_POINTER]);
    const { mapped, bytes } = boundBuffer(gl, target);
    writePointer(params, mapped ? bytes : null);
  },
);
