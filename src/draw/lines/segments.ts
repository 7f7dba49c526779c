import { GL_POLYGON, GL_TRIANGLES } from '../../constants/index.js';
import { assembleNaturally, forEachPolygon, usesEdgeFlags } from '../../software/assembly.js';
import { EDGE_FLAG, type Layout } from '../../util/attributes.js';
import { IndexList } from '../../util/growable.js';
import type { Vector } from '../../util/numbers.js';

/** Interleaved vertices, and the blocks that they make, as a mesh has them. */
export interface LineSource {
  readonly floats: Float32Array;
  readonly start: number;
  readonly layout: Layout;
  readonly blocks: Vector;
  readonly elements: Uint32Array | null;
}

// A segment is a row that says where some vertices are among the floats: its two ends, then its polygon's four corners.
export const FROM = 0;
export const TO = 1;
export const CORNERS = 2;
export const SEGMENT_LENGTH = 6;

/** Whether a polygon has more corners than a segment holds. */
export function hasManySides({ blocks }: LineSource): boolean {
  return blocks.some((mode, i) => i % 2 === 0 && mode === GL_POLYGON && blocks[i + 1] > 4);
}

/** Lists the segments of some lines, or of polygons' outlines, in the order that software draws them. */
export function segmentsOf({ floats, start, layout, blocks, elements }: LineSource): IndexList {
  const segments = new IndexList(1 << 10);
  const ends = new IndexList(64);
  const flagAt = layout.offsets[EDGE_FLAG];
  let first = 0;
  const placeOf = (vertex: number): number =>
    start + (elements ? elements[first + vertex] : first + vertex) * layout.stride;

  function add(from: number, to: number, corners: Vector | null): void {
    segments.reserve(SEGMENT_LENGTH);
    const { data, length: at } = segments;
    data[at + FROM] = placeOf(from);
    data[at + TO] = placeOf(to);
    if (corners) for (let k = 0; k < 4; k++) data[at + CORNERS + k] = placeOf(corners[k % corners.length]);
    segments.length += SEGMENT_LENGTH;
  }

  function addLines(mode: number, count: number): void {
    ends.clear();
    assembleNaturally(ends, mode, 0, count);
    for (let i = 0; i < ends.length; i += 2) add(ends.data[i], ends.data[i + 1], null);
  }

  function addOutlines(mode: number, count: number): void {
    const flagged = flagAt >= 0 && usesEdgeFlags(mode);
    forEachPolygon(mode, count, (corners) => {
      const sides = corners.length;
      const colouring = mode === GL_POLYGON ? 0 : sides - 1;
      for (let k = colouring; k < colouring + sides; k++) {
        const from = corners[k % sides];
        if (!flagged || floats[placeOf(from) + flagAt] !== 0) add(from, corners[(k + 1) % sides], corners);
      }
    });
  }

  for (let i = 0; i < blocks.length; first += blocks[i + 1], i += 2)
    (blocks[i] < GL_TRIANGLES ? addLines : addOutlines)(blocks[i], blocks[i + 1]);
  return segments;
}
