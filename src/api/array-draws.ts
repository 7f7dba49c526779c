import { NOTHING } from '../backend/draw-state.js';
import { GL_UNSIGNED_BYTE, GL_UNSIGNED_INT, GL_UNSIGNED_SHORT } from '../constants/index.js';
import { meshFromArrays } from '../draw/arrays/array-drawer.js';
import type { Elements } from '../draw/arrays/elements.js';
import type { Mesh } from '../objects/mesh.js';
import { POSITION } from '../util/attributes.js';
import { DATA_TYPES } from '../util/data-types.js';
import { MAX_DRAW_VERTICES } from '../util/limits.js';
import type { Floats, Pointer } from '../util/memory.js';
import { isMode } from '../util/modes.js';
import { capturing, immediate } from './support/command.js';
import { countOf, invalidEnum, oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { numbersOf, offsetOf, pointerOf, requireLength } from './support/values.js';
import { attribute, vertex } from './support/vertices.js';

/** Indices, or a byte offset while an element buffer is bound. */
type Indices = Pointer | number | null;

/** What is done with a draw that has passed its checks. */
type Action = (gl: GLContext, mode: number, first: number, count: number, elements: Elements | null) => readonly Mesh[];

const INDEX_TYPES = [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT];

function checkMode(mode: number): void {
  if (!isMode(mode)) throw invalidEnum('mode', mode);
}

/** Draws at once or, while a list is being recorded, gives a copy of the vertices. */
const draw: Action = (gl, mode, first, count, elements) => {
  if (gl.recorder) return [meshFromArrays(mode, gl.arrays, first, count, elements)];
  gl.arrayDrawer.draw(gl.router.route(mode), mode, gl.arrays, first, count, elements);
  return NOTHING;
};

const checkOnly: Action = () => NOTHING;

function drawMeshes(gl: GLContext, meshes: readonly Mesh[]): void {
  for (const mesh of meshes) gl.meshDrawer.draw(mesh);
}

/** Opens the arrays that a draw reads, and returns false if it has no positions. */
function openArrays(gl: GLContext, mode: number, highest: number): boolean {
  const { arrays, vertexArrays } = gl;
  if (!(vertexArrays.enabled & (1 << POSITION))) {
    gl.errors.warn('glDrawArrays or glDrawElements', 'GL_VERTEX_ARRAY is not enabled, so nothing is drawn');
    return false;
  }
  if (gl.recorder) arrays.openAll(vertexArrays, highest);
  else arrays.open(vertexArrays, gl.router.route(mode).state.layout.mask, highest);
  return true;
}

function withArrays(gl: GLContext, mode: number, first: number, count: number, action: Action): readonly Mesh[] {
  checkMode(mode);
  const start = countOf('first', first);
  const total = countOf('count', count, MAX_DRAW_VERTICES);
  return total && openArrays(gl, mode, start + total - 1) ? action(gl, mode, start, total, null) : NOTHING;
}

function withElements(
  gl: GLContext,
  mode: number,
  count: number,
  type: number,
  indices: Indices,
  action: Action,
): readonly Mesh[] {
  const total = countOf('count', count, MAX_DRAW_VERTICES);
  checkMode(mode);
  const indexType = DATA_TYPES[oneOf('type', type, INDEX_TYPES)];
  const { elements } = gl;
  const name = gl.state.bufferBindings.elements;
  const buffer = name ? gl.buffers.get(name) : undefined;
  const offset = buffer ? offsetOf('indices', indices) : 0;
  const pointer = buffer ? null : pointerOf('indices', indices);
  if (!total) return NOTHING;
  if (buffer) elements.openBuffer(buffer, offset, indexType, total);
  else elements.openPointer(pointer, indexType, total);
  return openArrays(gl, mode, elements.highest) ? action(gl, mode, 0, total, elements) : NOTHING;
}

/** A call that fails must draw nothing, so every part of one is checked before any is drawn. */
function inTurn(counts: number[], withPart: (count: number, i: number, action: Action) => readonly Mesh[]): Mesh[] {
  counts.forEach((count, i) => withPart(count, i, checkOnly));
  return counts.flatMap((count, i) => withPart(count, i, draw));
}

/** Draws `count` vertices of the enabled arrays, from `first` on. */
export const glDrawArrays = capturing(
  'glDrawArrays',
  (gl, mode: number, first: number, count: number) => withArrays(gl, mode, first, count, draw),
  drawMeshes,
);

/** Draws the vertices of the enabled arrays that `count` indices name. */
export const glDrawElements = capturing(
  'glDrawElements',
  (gl, mode: number, count: number, type: number, indices: Indices) =>
    withElements(gl, mode, count, type, indices, draw),
  drawMeshes,
);

/** glDrawElements, with the promise that every index is from `start` to `end`. */
export const glDrawRangeElements = capturing(
  'glDrawRangeElements',
  (gl, mode: number, start: number, end: number, count: number, type: number, indices: Indices) => {
    within('end', end >>> 0, start >>> 0, Infinity);
    return withElements(gl, mode, count, type, indices, draw);
  },
  drawMeshes,
);

/** Does `primcount` glDrawArrays, with the firsts and counts in two arrays. */
export const glMultiDrawArrays = capturing(
  'glMultiDrawArrays',
  (gl, mode: number, first: Floats, count: Floats, primcount: number) => {
    checkMode(mode);
    const counts = numbersOf('count', count, countOf('primcount', primcount));
    const firsts = numbersOf('first', first, counts.length);
    return inTurn(counts, (total, i, action) => withArrays(gl, mode, firsts[i], total, action));
  },
  drawMeshes,
);

/** Does `primcount` glDrawElements, with the counts in one array and the pointers or offsets in another. */
export const glMultiDrawElements = capturing(
  'glMultiDrawElements',
  (gl, mode: number, count: Floats, type: number, indices: ArrayLike<Indices>, primcount: number) => {
    checkMode(mode);
    oneOf('type', type, INDEX_TYPES);
    const counts = numbersOf('count', count, countOf('primcount', primcount));
    requireLength('indices', indices, counts.length);
    return inTurn(counts, (total, i, action) => withElements(gl, mode, total, type, indices[i], action));
  },
  drawMeshes,
);

const element = new Float32Array(4);

/** Makes the glColor, glNormal, glVertex and other calls for one element of the enabled arrays. */
export const glArrayElement = immediate(
  'glArrayElement',
  ({ arrays, vertexArrays }, i: number) => {
    const index = countOf('i', i);
    arrays.openAll(vertexArrays, index);
    // The position is attribute 0, so it comes last.
    for (let rest = arrays.mask, which; rest; rest ^= 1 << which) {
      which = 31 - Math.clz32(rest);
      element[1] = element[2] = 0;
      element[3] = 1;
      arrays.readers[which].gather(element, 0, 0, index, 1, null);
      if (which === POSITION) vertex(element[0], element[1], element[2], element[3]);
      else attribute(which, element[0], element[1], element[2], element[3]);
    }
  },
  { inBlock: true },
);
