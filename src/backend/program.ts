// What runs on each vertex and fragment, as the layers above the backend see it.
import { GL_FOG_COORD } from '../constants/index.js';
import type { RenderTarget } from '../context/render-target.js';
import { COLOR, COLOR_INDEX, FOG_COORD, NORMAL, POINT_SIZE, SECONDARY_COLOR, TEX_COORD } from '../util/attributes.js';
import type { DrawState } from './draw-state.js';

export interface Program {
  /** Whether each vertex finds its constants by its own slot, so that draws with different ones can be merged. */
  readonly mergeable: boolean;
  /** Whether it places vertices by the modelview and projection matrices, so that where a draw falls can be known. */
  readonly reorderable: boolean;
  /** Whether src/software does the same, and can take over where WebGL cannot follow GL's rules. */
  readonly runsInSoftware: boolean;
  /** A bit for each attribute that it reads in some state, besides the position. */
  attributes(state: DrawState, target: RenderTarget): number;
}

class FixedFunction implements Program {
  readonly mergeable = true;
  readonly reorderable = true;
  readonly runsInSoftware = true;

  attributes({ vertex, textureUnits, colorSum, fog }: DrawState, { colorIndex }: RenderTarget): number {
    const lighting = vertex?.lighting;
    let mask = textureUnits << TEX_COORD;
    if (vertex?.normals) mask |= 1 << NORMAL;
    // A shape has its index in place of red, and its distance as a fog coordinate.
    if (!lighting || lighting.trackedColors) mask |= 1 << (vertex && colorIndex ? COLOR_INDEX : COLOR);
    if (fog && (!vertex || fog.source === GL_FOG_COORD)) mask |= 1 << FOG_COORD;
    if (!lighting && colorSum) mask |= 1 << SECONDARY_COLOR;
    if (vertex?.point) mask |= 1 << POINT_SIZE;
    return mask;
  }
}

/** GL's own transform, lighting, texturing and fog. */
export const FIXED_FUNCTION: Program = new FixedFunction();
