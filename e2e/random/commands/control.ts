// Stacks, lists and queries.
import fc from 'fast-check';
import { command, name, numbers, only, out, strictly, whole, words } from '../arguments.js';
import { constants } from './forms.js';
import { CAPABILITIES, VALUES } from '../names.js';

// Mesa often fails to pop the current values, and pops the lights' enables only with the rest of lighting.
const groups = words(`POINT LINE POLYGON POLYGON_STIPPLE PIXEL_MODE LIGHTING FOG DEPTH_BUFFER ACCUM_BUFFER
  STENCIL_BUFFER VIEWPORT TRANSFORM COLOR_BUFFER HINT EVAL LIST TEXTURE SCISSOR MULTISAMPLE`);
const groupMask = fc
  .subarray([
    ...groups.map((group) => constants[`GL_${group}_BIT`]),
    constants.GL_ENABLE_BIT | constants.GL_LIGHTING_BIT,
  ])
  .map((bits) => bits.reduce((mask, bit) => mask | bit, 0));
export const stacks = [
  command('PushAttrib', { good: groupMask }),
  command('PushClientAttrib', whole(0, 3)),
  command('PopAttrib PopAttrib PopClientAttrib'),
];

export const lists = [
  command('CallList IsList', numbers([1000, 2000])),
  command('GenLists', whole(0, 2, -1)),
  command('ListBase', numbers([0, 1000])),
  command('CallLists', whole(1, 2, -1), strictly('UNSIGNED_SHORT SHORT'), only('names')),
  command('DeleteLists', name, numbers([0, 1, 1001], [-1])),
];

export const queries = [
  command('Enable Disable IsEnabled', strictly(CAPABILITIES.join(' '))),
  command('GetBooleanv GetFloatv GetDoublev', strictly(VALUES.join(' ')), out),
  command('GetString', strictly('VENDOR RENDERER VERSION EXTENSIONS')),
  command('GetError'),
  // Mesa scales a matrix to the range of an integer, as if it were a colour.
  command('GetIntegerv', strictly(VALUES.filter((value) => !value.endsWith('_MATRIX')).join(' ')), out),
];

export const nameStack = [command('InitNames PopName'), command('PushName PushName LoadName', whole(0, 9))];
