import {
  GL_2_BYTES,
  GL_BYTE,
  GL_COMPILE,
  GL_COMPILE_AND_EXECUTE,
  GL_FALSE,
  GL_UNSIGNED_BYTE,
} from '../constants/index.js';
import { type DisplayList, ListCompiler, storesOf } from '../objects/display-list.js';
import { DATA_TYPES, valuesAt } from '../util/data-types.js';
import { MAX_DRAW_VERTICES, MAX_GENERATED_NAMES } from '../util/limits.js';
import type { Pointer } from '../util/memory.js';
import { range } from '../util/numbers.js';
import { activate, active, DIVERTING } from './support/active.js';
import { capturing, command, immediate, query } from './support/command.js';
import { countOf, invalidOperation, invalidValue, lookUp, oneOf } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { forgetListCosts, playList } from './support/list-player.js';
import { pointerOf, toGLboolean } from './support/values.js';

const EMPTY_LIST: DisplayList<GLContext> = [];

function release(gl: GLContext, list = EMPTY_LIST): void {
  forgetListCosts(gl);
  for (const store of storesOf(list)) gl.release(store);
}

/** Starts to record a display list. With GL_COMPILE_AND_EXECUTE, commands run as well. */
export const glNewList = immediate('glNewList', (gl, list: number, mode: number) => {
  if (!(list >>> 0)) throw invalidValue('list cannot be 0');
  oneOf('mode', mode, [GL_COMPILE, GL_COMPILE_AND_EXECUTE]);
  if (gl.recorder) throw invalidOperation(`list ${gl.recorder.name} is still being recorded; is a glEndList missing?`);
  gl.recorder = new ListCompiler(list >>> 0, mode === GL_COMPILE_AND_EXECUTE);
  activate(gl);
});

/** Finishes the display list, which only now replaces any that had its name. */
export const glEndList = immediate('glEndList', (gl) => {
  const { recorder } = gl;
  if (!recorder) throw invalidOperation('no list is being recorded; is a glNewList missing?');
  gl.recorder = null;
  activate(gl);
  release(gl, gl.lists.get(recorder.name));
  gl.lists.set(recorder.name, recorder.finish());
});

/** Makes `range` empty lists with neighbouring names, and returns the first name. */
export const glGenLists = query('glGenLists', 0, (gl, range: number) => {
  const count = countOf('range', range, MAX_GENERATED_NAMES);
  const first = count ? gl.lists.reserve(count) : 0;
  for (let i = 0; i < count; i++) gl.lists.set(first + i, EMPTY_LIST);
  return first;
});

/** Deletes the lists that have the `range` names from `list` on. */
export const glDeleteLists = immediate('glDeleteLists', (gl, list: number, range: number) => {
  for (const name of gl.lists.within(list >>> 0, countOf('range', range))) release(gl, gl.lists.delete(name));
});

/** Whether a name is that of a display list. */
export const glIsList = query('glIsList', GL_FALSE, (gl, list: number) => toGLboolean(gl.lists.get(list)));

const checkedCallList = command('glCallList', (gl, list: number) => playList(gl, list >>> 0), { inBlock: true });

/** Runs a display list. */
export function glCallList(list: number): void {
  // Programs call a list for every object, so that skips the wrapper when it has nothing to decide.
  const { gl } = active;
  if (gl !== null && active.phase !== DIVERTING && list >>> 0 === list) playList(gl, list);
  else checkedCallList(list);
}

/** Sets what glCallLists adds to each name. */
export const glListBase = command('glListBase', (gl, base: number) => gl.set('list', { base: base >>> 0 }));

/** For each type of name: its elements, and how many of them, the most significant first, make one name. */
const NAME_TYPES = new Map<number, readonly [number, number]>([
  ...range(7).map((i) => [GL_BYTE + i, [GL_BYTE + i, 1]] as const),
  ...range(3).map((i) => [GL_2_BYTES + i, [GL_UNSIGNED_BYTE, 2 + i]] as const),
]);

function readNames(n: number, type: number, lists: Pointer): number[] {
  const count = countOf('n', n, MAX_DRAW_VERTICES);
  const [elementType, width] = lookUp('type', type, NAME_TYPES);
  if (!count) return [];
  const values = valuesAt('lists', pointerOf('lists', lists), DATA_TYPES[elementType], count * width);
  const names: number[] = [];
  for (let at = 0; at < count * width; at += width) {
    let name = 0;
    for (let k = 0; k < width; k++) name = name * 256 + Math.trunc(values[at + k]);
    names.push(name);
  }
  return names;
}

const callNames = capturing(
  'glCallLists',
  (_, n: number, type: number, lists: Pointer) => readNames(n, type, lists),
  (gl, names) => {
    const { base } = gl.state.list;
    for (const name of names) playList(gl, (base + name) >>> 0);
  },
  { inBlock: true },
);

/** Runs `n` display lists, each named by the list base plus a value of `lists`. A string stands for its characters' codes. */
export function glCallLists(n: number, type: number, lists: Pointer | string): void {
  callNames(
    n,
    type,
    typeof lists === 'string' ? Array.from(lists, (character) => character.codePointAt(0) ?? 0) : lists,
  );
}
