// Where a logic operation does the same to every bit of a channel, it takes a pixel d to a (1 - d) + b d, with a and b
// each 0 or 1. Blending does that exactly, so such a batch needs no copy of the framebuffer and may overlap itself.
import type { DrawState } from '../../backend/draw-state.js';
import { GL_CLEAR, GL_CONSTANT_COLOR, GL_FUNC_ADD, GL_ONE_MINUS_DST_COLOR } from '../../constants/index.js';
import { COLOR } from '../../util/attributes.js';
import { range, saturate } from '../../util/numbers.js';
import type { Batch, BatchData } from './batch.js';

/** For a state, the one that blends in its place for each source. */
const blendingStates = new WeakMap<DrawState, (DrawState | undefined)[]>();

/** An operation's result for one bit. The low bits of its constant are its truth table. */
const resultOf = (mode: number, source: number, destination: number): number =>
  ((mode - GL_CLEAR) >> (3 - 2 * source - destination)) & 1;

const ignoresSource = (mode: number): boolean =>
  resultOf(mode, 0, 0) === resultOf(mode, 1, 0) && resultOf(mode, 0, 1) === resultOf(mode, 1, 1);

/** Whether each fragment has its vertices' colour. Coverage and fading change a point's alpha. */
function keepsColors({ vertex, image, smoothShape, textureUnits, colorSum, fog, multisample }: DrawState): boolean {
  const changesAlpha = smoothShape || vertex?.point?.smooth || (multisample && (!vertex || vertex.point));
  return !(changesAlpha || vertex?.lighting || image || textureUnits || colorSum || fog);
}

/** A bit for each channel that is 1, if all of a batch's fragments have one colour whose channels are 0 or 1; or -1. */
function commonSource({ state, indexed, first, count }: Batch, { vertices, indices }: BatchData): number {
  if (!keepsColors(state)) return -1;
  const { stride, offsets } = state.layout;
  let common = -1;
  for (let i = first; i < first + count; i++) {
    const at = (indexed ? indices.data[i] : i) * stride + offsets[COLOR];
    let source = 0;
    for (let channel = 0; channel < 4; channel++) {
      const value = saturate(vertices.data[at + channel]);
      if (value !== 0 && value !== 1) return -1;
      source |= value << channel;
    }
    if (i > first && source !== common) return -1;
    common = source;
  }
  return common;
}

function blendingState(state: DrawState, mode: number, source: number): DrawState {
  const [overZero, overOne] = [0, 1].map((bit) => range(4).map((c) => resultOf(mode, (source >> c) & 1, bit)));
  const blend = {
    enabled: true,
    sourceRgb: GL_ONE_MINUS_DST_COLOR,
    sourceAlpha: GL_ONE_MINUS_DST_COLOR,
    destinationRgb: GL_CONSTANT_COLOR,
    destinationAlpha: GL_CONSTANT_COLOR,
    equation: GL_FUNC_ADD,
    color: overOne,
  };
  return { ...state, logicOp: null, blend, blendSource: overZero };
}

/** The state in which blending does a batch's logic operation, or null if none does. */
export function logicOpAsBlending(batch: Batch, queue: BatchData): DrawState | null {
  const { state } = batch;
  const { logicOp, multisample } = state;
  if (!logicOp?.rgba || multisample?.alphaToCoverage || multisample?.alphaToOne) return null;
  const source = ignoresSource(logicOp.mode) ? 0 : commonSource(batch, queue);
  if (source < 0) return null;
  let states = blendingStates.get(state);
  if (!states) blendingStates.set(state, (states = []));
  return (states[source] ??= blendingState(state, logicOp.mode, source));
}
