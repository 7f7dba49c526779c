import { GL_LINE_LOOP, GL_LINES, GL_POLYGON, GL_TRIANGLES } from '../../constants/index.js';
import { forEachPolygon, usesEdgeFlags } from '../../software/assembly.js';
import { EDGE_FLAG, type Layout } from '../../util/attributes.js';
import type { IndexList } from '../../util/growable.js';
import type { Vector } from '../../util/numbers.js';

/** Interleaved vertices, and the blocks that they make, as a mesh has them. */
export interface LineSource {
  readonly floats: Float32Array;
  readonly start: number;
  readonly layout: Layout;
  readonly vertexCount: number;
  readonly blocks: Vector;
  readonly elements: Uint32Array | null;
}

// A segment is a row that says where some vertices are among the floats: its two ends, then its polygon's four corners.
export const CORNERS = 2;
export const SEGMENT_LENGTH = 6;

/** Whether a polygon has more corners than a segment holds. */
export function hasManySides({ blocks }: LineSource): boolean {
  for (let i = 0; i < blocks.length; i += 2) if (blocks[i] === GL_POLYGON && blocks[i + 1] > 4) return true;
  return false;
}

function placeOf({ start, layout, elements }: LineSource, vertex: number): number {
  return start + (elements ? elements[vertex] : vertex) * layout.stride;
}

function addLines(rows: IndexList, source: LineSource, mode: number, first: number, count: number): void {
  rows.reserve(count * SEGMENT_LENGTH);
  const { data } = rows;
  const step = mode === GL_LINES ? 2 : 1;
  for (let to = 1, end = mode === GL_LINE_LOOP && count > 1 ? count + 1 : count; to < end; to += step) {
    data[rows.length] = placeOf(source, first + to - 1);
    data[rows.length + 1] = placeOf(source, to < count ? first + to : first);
    rows.length += SEGMENT_LENGTH;
  }
}

function addOutlines(rows: IndexList, source: LineSource, mode: number, first: number, count: number): void {
  const flagAt = usesEdgeFlags(mode) ? source.layout.offsets[EDGE_FLAG] : -1;
  forEachPolygon(mode, count, (corners) => {
    const sides = corners.length;
    for (let k = 0; k < sides; k++) corners[k] = placeOf(source, first + corners[k]);
    rows.reserve(sides * SEGMENT_LENGTH);
    const { data } = rows;
    // As in Mesa, an outline starts at the vertex that would colour it.
    for (let k = mode === GL_POLYGON ? 0 : sides - 1, end = k + sides; k < end; k++) {
      const from = corners[k % sides];
      if (flagAt >= 0 && source.floats[from + flagAt] === 0) continue;
      data[rows.length] = from;
      data[rows.length + 1] = corners[(k + 1) % sides];
      for (let c = 0; c < 4; c++) data[rows.length + CORNERS + c] = corners[c % sides];
      rows.length += SEGMENT_LENGTH;
    }
  });
}

/** Lists in `rows` the segments of some lines, or of polygons' outlines, and returns how many they are. */
export function listSegments(rows: IndexList, source: LineSource): number {
  const { blocks } = source;
  rows.clear();
  for (let i = 0, first = 0; i < blocks.length; first += blocks[i + 1], i += 2) {
    if (blocks[i] < GL_TRIANGLES) addLines(rows, source, blocks[i], first, blocks[i + 1]);
    else addOutlines(rows, source, blocks[i], first, blocks[i + 1]);
  }
  return rows.length / SEGMENT_LENGTH;
}
