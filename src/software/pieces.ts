// Software draws a long block in pieces, so that its memory does not grow with the block.

/** It is a whole number of separate primitives of any kind, and its vertices fit in the processor's cache. */
export const PIECE_VERTICES = 384;

/** Where a block can be cut, and what the next piece needs of the one before. */
export interface Overlap {
  /** A piece has a multiple of this many vertices. */
  readonly step: number;
  /** How many of its first vertices, and of its last, later primitives share. */
  readonly leading: number;
  readonly trailing: number;
}

/** Indexed by the mode's constant. */
const OVERLAPS: readonly Overlap[] = [
  { step: 1, leading: 0, trailing: 0 }, // GL_POINTS
  { step: 2, leading: 0, trailing: 0 }, // GL_LINES
  { step: 1, leading: 1, trailing: 1 }, // GL_LINE_LOOP
  { step: 1, leading: 0, trailing: 1 }, // GL_LINE_STRIP
  { step: 3, leading: 0, trailing: 0 }, // GL_TRIANGLES
  { step: 2, leading: 0, trailing: 2 }, // GL_TRIANGLE_STRIP, whose winding alternates
  { step: 1, leading: 1, trailing: 1 }, // GL_TRIANGLE_FAN
  { step: 4, leading: 0, trailing: 0 }, // GL_QUADS
  { step: 2, leading: 0, trailing: 2 }, // GL_QUAD_STRIP
  { step: 1, leading: 0, trailing: Infinity }, // GL_POLYGON, which faces one way as a whole
];

/** How the pieces of a block of some mode overlap. */
export const overlapOf = (mode: number): Overlap => OVERLAPS[mode];
