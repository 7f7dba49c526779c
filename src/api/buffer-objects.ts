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
  GL_OUT_OF_MEMORY,
  GL_READ_ONLY,
  GL_READ_WRITE,
  GL_STATIC_DRAW,
  GL_STREAM_DRAW,
  GL_TRUE,
  GL_WRITE_ONLY,
} from '../constants/index.js';
import { MAX_BUFFER_BYTES } from '../util/limits.js';
import {
  BufferObject,
  bytesAt,
  type Floats,
  isPlainArray,
  isPointer,
  type Output,
  type Pointer,
} from '../util/memory.js';
import { unbindMissingBuffers } from './support/array-sources.js';
import { immediate, query } from './support/command.js';
import { countOf, enumName, GLError, invalidOperation, invalidValue, lookUp, oneOf } from './support/errors.js';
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

function partOf(buffer: BufferObject, offset: number, size: number): Uint8Array {
  const start = countOf('offset', offset);
  const end = start + countOf('size', size);
  if (end > buffer.bytes.length)
    throw invalidValue(`offset and size reach byte ${end} of a buffer that has ${buffer.bytes.length}`);
  if (buffer.mapped) throw invalidOperation('the buffer object is mapped');
  return buffer.bytes.subarray(start, end);
}

/** Writes `n` buffer names that are not in use. */
export const glGenBuffers = immediate('glGenBuffers', (gl, n: number, buffers: Output) =>
  generateNames(gl.buffers, n, buffers),
);

/** Binds a buffer object, making it if the name is new. While one is bound, pointers for that target are byte offsets. */
export const glBindBuffer = immediate('glBindBuffer', (gl, target: number, buffer: number) => {
  const binding = lookUp('target', target, BINDINGS);
  const name = buffer >>> 0;
  if (name && !gl.buffers.get(name)) gl.buffers.set(name, new BufferObject());
  gl.set('bufferBindings', { [binding]: name });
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
    const length = countOf('size', size, Infinity);
    oneOf('usage', usage, USAGES);
    if (length > MAX_BUFFER_BYTES)
      throw new GLError(GL_OUT_OF_MEMORY, `a buffer may have ${MAX_BUFFER_BYTES} bytes, and size is ${length}`);
    gl.editBuffers();
    buffer.bytes = data ? firstBytes(data, length).slice() : new Uint8Array(length);
    buffer.usage = usage;
    buffer.access = GL_READ_WRITE;
    buffer.mapped = false;
    buffer.touch();
  },
);

/** Replaces a part of the bound buffer. */
export const glBufferSubData = immediate(
  'glBufferSubData',
  (gl, target: number, offset: number, size: number, data: BufferBytes) => {
    const buffer = boundBuffer(gl, target);
    const part = partOf(buffer, offset, size);
    gl.editBuffers();
    part.set(firstBytes(data, part.length));
    buffer.touch(part.byteOffset, part.byteOffset + part.length);
  },
);

/** Copies a part of the bound buffer into `data`. */
export const glGetBufferSubData = immediate(
  'glGetBufferSubData',
  (gl, target: number, offset: number, size: number, data: BufferBytes) => {
    const part = partOf(boundBuffer(gl, target), offset, size);
    firstBytes(data, part.length).set(part);
  },
);

/** Returns the bound buffer's own bytes, to read or write until glUnmapBuffer. They start at byte 0 of their ArrayBuffer. */
export const glMapBuffer = query('glMapBuffer', null, (gl, target: number, access: number): Uint8Array | null => {
  oneOf('access', access, [GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE]);
  const buffer = boundBuffer(gl, target);
  if (buffer.mapped) throw invalidOperation('the buffer object is already mapped');
  gl.editBuffers();
  buffer.mapped = true;
  buffer.access = access;
  return buffer.bytes;
});

/** Ends the mapping of the bound buffer. Its data is never lost, so this gives GL_TRUE. */
export const glUnmapBuffer = query('glUnmapBuffer', GL_FALSE, (gl, target: number): number => {
  const buffer = boundBuffer(gl, target);
  if (!buffer.mapped) throw invalidOperation('the buffer object is not mapped');
  buffer.mapped = false;
  if (buffer.access !== GL_READ_ONLY) buffer.touch();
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
