// The ten kinds of block, GL_POINTS to GL_POLYGON.
import { GL_POINTS, GL_POLYGON, GL_TRIANGLES } from '../constants/index.js';

/** What the modes make, in the order of `dimensionsOf`. */
export const PRIMITIVES = ['points', 'lines', 'triangles'] as const;

/** Whether a value is one of the modes. */
export function isMode(mode: number): boolean {
  return (mode & 15) === mode && mode <= GL_POLYGON;
}

/** 0 for points, 1 for the modes of lines, and 2 for those of polygons. */
export function dimensionsOf(mode: number): number {
  return mode === GL_POINTS ? 0 : mode < GL_TRIANGLES ? 1 : 2;
}
