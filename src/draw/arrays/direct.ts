// A draw is either merged, by copying its vertices into a batch, or direct: the GPU reads them as they are laid out.
import { CURRENT, EDGE_FLAG } from '../../util/attributes.js';
import type { Route } from '../routes.js';

/** Merging about this many vertices costs as much as the WebGL calls of a direct draw. */
const MOST_MERGED_VERTICES = 128;
/** A query counts over a merged draw's bounds, and over the whole window for a direct one, which costs about this many. */
const MOST_MERGED_FOR_QUERY = 1 << 15;

/** Whether a draw for the GPU that has arrays for the attributes of `mask` should be direct. */
export function drawsDirectly({ state, assembly }: Route, mask: number, vertexCount: number): boolean {
  if (vertexCount <= (state.query ? MOST_MERGED_FOR_QUERY : MOST_MERGED_VERTICES)) return false;
  // Splitting a logic operation's draw, and following edge flags, take a look at each vertex.
  const flagged = assembly === 'outline' && ((mask & (1 << EDGE_FLAG)) !== 0 || CURRENT[EDGE_FLAG * 4] === 0);
  return !state.logicOp && !flagged;
}
