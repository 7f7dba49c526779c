import type { DrawState } from '../backend/draw-state.js';
import type { Vector } from '../util/numbers.js';
import type { TransformedVertices } from './transformed-vertices.js';

/**
 * Takes what software rasterises. A shape is a convex outline in window coordinates, with a slot among the constants
 * that tells shaders/coverage.glsl which of its pixels to keep.
 */
export interface ShapeSink {
  /** The state that shapes have now. */
  readonly shapeState: DrawState;
  begin(state: DrawState): void;
  /** Begins an antialiased shape, whose kind has a program of its own. */
  beginSmooth(state: DrawState, kind: number): void;
  /** Adds a texel to the shape's slot. Every shape has at least two. */
  describe(x: number, y: number, z: number, w: number): void;
  /** Adds a corner at (x, y) that has a vertex's depth, colours, fog and texture coordinates. */
  corner(x: number, y: number, transformed: TransformedVertices, vertex: number): void;
  end(): void;
  /** Adds the corners of an upright rectangle that has one vertex's values all over, and ends the shape. */
  rectangle(
    left: number,
    bottom: number,
    right: number,
    top: number,
    transformed: TransformedVertices,
    vertex: number,
  ): void;
  /** Fills a triangle that has its vertices' colours and texture coordinates. The GPU places and clips it. */
  triangle(transformed: TransformedVertices, corners: Vector): void;
}
