import { sameSamplers } from '../../backend/draw-state.js';
import { firstDifference, sameData } from '../../util/numbers.js';
import type { Batch } from './batch.js';

/** Names what ended a batch, for `stats.batchEnds`. */
export function causeOfEnd({ state, samplers, scissor, endedBy }: Batch): string {
  if (typeof endedBy === 'string') return endedBy;
  const next = endedBy.state;
  if (state.primitive !== next.primitive) return 'primitive';
  if (!sameSamplers(samplers, endedBy.samplers)) return 'textures';
  if (state === next) return sameData(scissor, endedBy.scissor) ? 'large draw' : 'scissor';
  const field = firstDifference(state, next) ?? 'layout';
  if (field !== 'layout' && field !== 'vertex') return field;
  return (state.vertex && next.vertex && firstDifference(state.vertex, next.vertex)) ?? 'attributes';
}
