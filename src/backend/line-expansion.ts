// WebGL's lines are thin, and belong to no polygon. For other lines each vertex carries more of its neighbours' values,
// and shaders/expanded-lines.glsl widens and culls them. src/draw/lines lays those vertices out.
import type { State } from '../context/table.js';

export interface LineExpansion {
  /** Whether each segment is a quad whose corners all have both its ends. Otherwise it is one of WebGL's lines. */
  readonly quads: boolean;
  readonly width: number;
  /** A bit for each attribute that the segments' ends have a value of their own for. */
  readonly endAttributes: number;
  /** Set for outlines that depend on which way their polygon faces. Each vertex then has the polygon's corners. */
  readonly facing: Pick<State['polygon'], 'cull' | 'cullFace' | 'frontFace'> | null;
}

// These take the locations of texture coordinates, so quads can have no textures, and thin lines only the first four.
export const END_POSITION_LOCATION = 9;
export const END_NORMAL_LOCATION = 10;
export const END_COLOR_LOCATION = 11;
/** The first of a polygon's four corners. A triangle's fourth is its first again. */
export const CORNERS_LOCATION = 12;
