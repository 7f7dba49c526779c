// WebGL's lines are thin, and belong to no polygon. For other lines each vertex carries some of its neighbours' values,
// and shaders/expanded-lines.glsl widens and culls them. src/draw/lines lays those vertices out.
import type { State } from '../context/table.js';
import { COLOR, NORMAL, POINT_SIZE, POSITION, SECONDARY_COLOR, TEX_COORD } from '../util/attributes.js';

export interface LineExpansion {
  /**
   * Whether each segment is a quad: two vertices at its start, the first of which has a number that four divides, and two
   * at its end. Otherwise it is one of WebGL's lines.
   */
  readonly quads: boolean;
  /** Set for outlines that depend on which way their polygon faces. Each vertex then has the polygon's corners. */
  readonly facing: State['polygon'] | null;
}

// What an expanded vertex carries takes the places of attributes of the same sizes, which its draw cannot then have.

/** For each attribute that a quad may have, where its value at the segment's other end is. */
export const FAR_LOCATIONS: Readonly<Record<number, number>> = {
  [POSITION]: TEX_COORD + 1,
  [NORMAL]: SECONDARY_COLOR,
  [COLOR]: TEX_COORD + 2,
  [TEX_COORD]: TEX_COORD + 3,
};
export const WIDTH_LOCATION = POINT_SIZE;
/** The first of a polygon's four corners. A triangle's fourth is its first again. */
export const CORNERS_LOCATION = TEX_COORD + 4;
