import { GL_UNSIGNED_BYTE, GL_UNSIGNED_INT, GL_UNSIGNED_SHORT } from '../constants/index.js';
import type { Elements } from '../draw/arrays/array-drawer.js';
import { meshFromArrays } from '../draw/arrays/mesh.js';
import { ATTRIBUTE_COUNT, POSITION } from '../util/attributes.js';
import { DATA_TYPES } from '../util/data-types.js';
import { MAX_DRAW_VERTICES } from '../util/limits.js';
import type { Floats, Pointer } from '../util/memory.js';
import { idleContext } from './support/active.js';
import { sourceOf } from './support/array-sources.js';
import { capturing, immediate } from './support/command.js';
import { countOf, invalidEnum, oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { numbersOf, requireLength } from './support/values.js';
import { attribute, isMode, vertex } from './support/vertices.js';

/** Indices, or a byte offset while an element buffer is bound. */
type Indices = Pointer | number | null;

const INDEX_TYPES = [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT];
/** Stands for the type of the indices in a draw that has none. No program can pass it. */
const NO_INDICES = Symbol();

function checkMode(mode: number): void {
  if (!isMode(mode)) throw invalidEnum('mode', mode);
}

/** Checks a draw's arrays, and returns what makes it. For a display list, that has a copy of the vertices. */
function captureDraw(gl: GLContext, mode: number, first: number, count: number, elements: Elements | null): () => void {
  const { recorder, state, arraySources } = gl;
  if (!count || !state.vertexArray.enabled) {
    return () => {
      if (count)
        gl.errors.warn('glDrawArrays or glDrawElements', 'GL_VERTEX_ARRAY is not enabled, so nothing is drawn');
    };
  }
  const highest = elements ? elements.highest : first + count - 1;
  if (recorder) {
    const all = arraySources.resolve(state, null, highest);
    const mesh = meshFromArrays(mode, all, first, count, elements?.values ?? null);
    recorder.own(mesh);
    return () => gl.arrayDrawer.drawMesh(mesh);
  }
  const route = gl.router.route(mode);
  const arrays = arraySources.resolve(state, route.layout.attributes, highest);
  return () => {
    const model = gl.arrayDrawer.drawArrays(mode, arrays, first, count, elements);
    const [type, start] = [elements?.type.name ?? NO_INDICES, elements?.offset ?? first];
    arraySources.lastDraw = model && { model, route, arrayRevision: gl.arrayRevision, type, start };
  };
}

function captureArrays(gl: GLContext, mode: number, first: number, count: number): () => void {
  checkMode(mode);
  return captureDraw(gl, mode, countOf('first', first), countOf('count', count, MAX_DRAW_VERTICES), null);
}

function captureElements(gl: GLContext, mode: number, count: number, type: number, indices: Indices): () => void {
  const total = countOf('count', count, MAX_DRAW_VERTICES);
  checkMode(mode);
  const indexType = DATA_TYPES[oneOf('type', type, INDEX_TYPES)];
  const source = sourceOf('indices', indices, gl.buffers.get(gl.state.bufferBindings.elements));
  return captureDraw(gl, mode, 0, total, total ? gl.arraySources.elements(source, indexType, total) : null);
}

const inTurn = (draws: (() => void)[]) => (): void => draws.forEach((draw) => draw());

/** Programs draw one model many times over. If a call is the last one again, this draws it with nothing to check. */
function repeatDraw(mode: number, count: number, type: unknown, start: Indices): boolean {
  const gl = idleContext();
  const last = gl?.arraySources.lastDraw;
  if (!gl || !last || type !== last.type || start !== last.start) return false;
  const { model, route } = last;
  gl.writePending();
  const same = mode === model.mode && count === model.count && gl.arrayRevision === last.arrayRevision;
  const pipeline = same && gl.router.route(mode) === route && gl.blocks.pipelineOf(route, count);
  if (pipeline) gl.batcher.addModel(gl, pipeline, model, count, true);
  return Boolean(pipeline);
}

const checkedArrays = capturing('glDrawArrays', captureArrays);
const checkedElements = capturing('glDrawElements', captureElements);

/** Draws `count` vertices of the enabled arrays, from `first` on. */
export function glDrawArrays(mode: number, first: number, count: number): void {
  if (!repeatDraw(mode, count, NO_INDICES, first)) checkedArrays(mode, first, count);
}

/** Draws the vertices of the enabled arrays that `count` indices name. */
export function glDrawElements(mode: number, count: number, type: number, indices: Indices): void {
  if (!repeatDraw(mode, count, type, indices)) checkedElements(mode, count, type, indices);
}

/** glDrawElements, with the promise that every index is from `start` to `end`. */
export const glDrawRangeElements = capturing(
  'glDrawRangeElements',
  (gl, mode: number, start: number, end: number, count: number, type: number, indices: Indices) => {
    within('end', end >>> 0, start >>> 0, Infinity);
    return captureElements(gl, mode, count, type, indices);
  },
);

/** Does `primcount` glDrawArrays, with the firsts and counts in two arrays. */
export const glMultiDrawArrays = capturing(
  'glMultiDrawArrays',
  (gl, mode: number, first: Floats, count: Floats, primcount: number) => {
    checkMode(mode);
    const counts = numbersOf('count', count, countOf('primcount', primcount));
    return inTurn(
      numbersOf('first', first, counts.length).map((start, i) => captureArrays(gl, mode, start, counts[i])),
    );
  },
);

/** Does `primcount` glDrawElements, with the counts in one array and the pointers or offsets in another. */
export const glMultiDrawElements = capturing(
  'glMultiDrawElements',
  (gl, mode: number, count: Floats, type: number, indices: ArrayLike<Indices>, primcount: number) => {
    checkMode(mode);
    oneOf('type', type, INDEX_TYPES);
    const counts = numbersOf('count', count, countOf('primcount', primcount));
    requireLength('indices', indices, counts.length);
    return inTurn(counts.map((total, i) => captureElements(gl, mode, total, type, indices[i])));
  },
);

const element = new Float32Array(4);

/** Makes the glColor, glNormal, glVertex and other calls for one element of the enabled arrays. */
export const glArrayElement = immediate(
  'glArrayElement',
  (gl, i: number) => {
    const index = countOf('i', i);
    const arrays = gl.arraySources.resolve(gl.state, null, index);
    // The position is attribute 0, so it comes last.
    for (let which = ATTRIBUTE_COUNT - 1; which >= 0; which--) {
      const reader = arrays[which];
      if (!reader) continue;
      reader.read(element, 0, index, 4);
      if (which === POSITION) vertex(element[0], element[1], element[2], element[3]);
      else attribute(which, element[0], element[1], element[2], element[3]);
    }
  },
  { inBlock: true },
);
