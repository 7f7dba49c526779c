// Selection and feedback.
import {
  GL_FEEDBACK,
  GL_PASS_THROUGH_TOKEN,
  GL_SELECT,
  GL_STACK_OVERFLOW,
  GL_STACK_UNDERFLOW,
} from '../constants/index.js';
import { type Feedback, FEEDBACK_TYPES } from '../software/feedback.js';
import type { ResultBuffer } from '../software/result-buffer.js';
import type { Selector } from '../software/selection.js';
import { MAX_NAME_STACK_DEPTH } from '../util/limits.js';
import { isPointer, type Pointer } from '../util/memory.js';
import { SECTIONS } from '../context/table.js';
import { command, immediate, query } from './support/command.js';
import { countOf, enumName, GLError, invalidOperation, invalidValue, lookUp, oneOf } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';

function useBuffer(buffer: ResultBuffer, size: number, pointer: Pointer | null): void {
  const count = countOf('size', size);
  if (count && !isPointer(pointer)) throw invalidValue('buffer must be an array or { memory, byteOffset }');
  if (pointer && buffer.roomAt(pointer) < count)
    throw invalidValue(`buffer has room for ${buffer.roomAt(pointer)} values, and size is ${count}`);
  buffer.use(pointer, count);
}

/** Gives selection the array, of unsigned integers, that it writes hit records into. */
export const glSelectBuffer = immediate('glSelectBuffer', (gl, size: number, buffer: Pointer) => {
  if (gl.state.rendering.mode === GL_SELECT) throw invalidOperation('not allowed in GL_SELECT mode');
  useBuffer(gl.selector.buffer, size, buffer);
});

/** Gives feedback the array, of floats, that it writes into, and says how much it reports of each vertex. */
export const glFeedbackBuffer = immediate('glFeedbackBuffer', (gl, size: number, type: number, buffer: Pointer) => {
  if (gl.state.rendering.mode === GL_FEEDBACK) throw invalidOperation('not allowed in GL_FEEDBACK mode');
  lookUp('type', type, FEEDBACK_TYPES);
  useBuffer(gl.feedback.buffer, size, buffer);
  gl.feedback.type = type;
});

/** Enters GL_RENDER, GL_SELECT or GL_FEEDBACK. Returns the hits or values of the mode that it leaves; -1 if they overflowed. */
export const glRenderMode = query('glRenderMode', 0, (gl, mode: number) => {
  const sinks: Record<number, Selector | Feedback | undefined> = {
    [GL_SELECT]: gl.selector,
    [GL_FEEDBACK]: gl.feedback,
  };
  oneOf('mode', mode, SECTIONS.rendering.rows.mode.allowed);
  if (sinks[mode]?.buffer.given === false)
    throw invalidOperation(
      `${enumName(mode)} needs ${mode === GL_SELECT ? 'glSelectBuffer' : 'glFeedbackBuffer'} first`,
    );
  const result = sinks[gl.state.rendering.mode]?.finish() ?? 0;
  gl.set('rendering', { mode });
  return result;
});

/** In feedback mode, writes a marker with a value of the program's own. */
export const glPassThrough = command('glPassThrough', (gl, token: number) => {
  if (gl.state.rendering.mode !== GL_FEEDBACK) return;
  gl.feedback.buffer.write(GL_PASS_THROUGH_TOKEN);
  gl.feedback.buffer.write(token);
});

/** Outside selection mode, the commands of the name stack do nothing. */
function selecting({ state, selector }: GLContext): Selector | null {
  return state.rendering.mode === GL_SELECT ? selector : null;
}

/** Empties the name stack. */
export const glInitNames = command('glInitNames', (gl) => selecting(gl)?.replaceNames(Infinity));

/** Pushes a name, which the hit records from now on will carry. */
export const glPushName = command('glPushName', (gl, name: number) => {
  if (selecting(gl)?.names.length === MAX_NAME_STACK_DEPTH)
    throw new GLError(GL_STACK_OVERFLOW, `the stack already has ${MAX_NAME_STACK_DEPTH} names`);
  selecting(gl)?.replaceNames(0, name >>> 0);
});

/** Takes the top name off the stack. */
export const glPopName = command('glPopName', (gl) => {
  if (selecting(gl)?.names.length === 0) throw new GLError(GL_STACK_UNDERFLOW, 'the name stack is empty');
  selecting(gl)?.replaceNames(1);
});

/** Replaces the top name. */
export const glLoadName = command('glLoadName', (gl, name: number) => {
  if (selecting(gl)?.names.length === 0) throw invalidOperation('the name stack is empty; call glPushName first');
  selecting(gl)?.replaceNames(1, name >>> 0);
});
