// Which of its constants a draw's program can fetch, and which it does. Uniforms stand in for the rest.
import type { Draw } from '../draw.js';
import { SlotFlag } from '../slot.js';

const { MATRIX_VARIES, DIFFUSE_VARIES, MATERIALS_VARY, LIGHTS_VARY, TEXTURE_MATRICES_VARY, SHINY } = SlotFlag;
const OF_LIGHTING = DIFFUSE_VARIES | MATERIALS_VARY | LIGHTS_VARY | SHINY;
const OF_OBJECTS = MATRIX_VARIES | DIFFUSE_VARIES | MATERIALS_VARY | TEXTURE_MATRICES_VARY;

/**
 * A program has code for one of these sets. A program for every combination would take too many links, and one for them
 * all is slow on a software GPU, which pays for the branches that it does not take.
 */
const FLAG_SETS = [SHINY, SHINY | MATRIX_VARIES | DIFFUSE_VARIES, SHINY | OF_OBJECTS, ~0];

/** For a draw of no more indices than this, fetching costs less than setting uniforms or changing the program does. */
const FEW_INDICES = 192;

/** A draw's flags, where the constants are on the GPU to be fetched. */
export function fetchingFlagsOf({ geometry, count, slotFlags }: Draw): number {
  return !geometry && count <= FEW_INDICES ? slotFlags | OF_OBJECTS : slotFlags;
}

/** The first set that will do for a draw, less the flags that mean nothing in its state. */
export function possibleFlagsOf(draw: Draw): number {
  const { vertex } = draw.state;
  if (!vertex) return 0;
  const meaningless = (vertex.lighting ? 0 : OF_LIGHTING) | (vertex.texCoords.length ? 0 : TEXTURE_MATRICES_VARY);
  const needed = fetchingFlagsOf(draw) & ~meaningless;
  let set = 0;
  while (needed & ~FLAG_SETS[set]) set++;
  return FLAG_SETS[set] & ~meaningless;
}
