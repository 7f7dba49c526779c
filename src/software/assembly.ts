// Turns the ten kinds of block into indices for points, lines and triangles.
import {
  GL_POLYGON,
  GL_QUADS,
  GL_QUAD_STRIP,
  GL_TRIANGLES,
  GL_TRIANGLE_FAN,
  GL_TRIANGLE_STRIP,
} from '../constants/index.js';
import { EDGE_FLAG, type Layout } from '../util/attributes.js';
import { range, type Vector } from '../util/numbers.js';
import type { IndexList } from '../util/growable.js';

/** Writes the indices of `count` vertices from `first` on into `out` at `at`, and returns where they end. */
type Assemble = (out: Uint32Array, at: number, first: number, count: number) => number;

interface Vertices {
  readonly data: Float32Array;
  readonly layout: Layout;
}

interface Mode {
  readonly primitive: 'points' | 'lines' | 'triangles';
  readonly assemble: Assemble;
  /** Whether WebGL draws it well as it is. Direct3D and Metal emulate fans and loops. */
  readonly native: boolean;
}

function triangle(out: Uint32Array, at: number, a: number, b: number, c: number): number {
  out[at] = a;
  out[at + 1] = b;
  out[at + 2] = c;
  return at + 3;
}

/** Separate primitives of `size` vertices each. */
const separate =
  (size: number): Assemble =>
  (out, at, first, count) => {
    for (let i = first, end = first + count - (count % size); i < end; i++) out[at++] = i;
    return at;
  };

const lineStrip: Assemble = (out, at, first, count) => {
  for (let i = first + 1; i < first + count; i++) {
    out[at++] = i - 1;
    out[at++] = i;
  }
  return at;
};

const lineLoop: Assemble = (out, at, first, count) => {
  if (count < 2) return at;
  at = lineStrip(out, at, first, count);
  out[at] = first + count - 1;
  out[at + 1] = first;
  return at + 2;
};

// Each triangle ends with the vertex that colours it when shading is flat. Quads are split as Mesa splits them.

const triangleStrip: Assemble = (out, at, first, count) => {
  for (let i = 0; i < count - 2; i++)
    at = triangle(out, at, first + i + (i & 1), first + i + 1 - (i & 1), first + i + 2);
  return at;
};

const triangleFan: Assemble = (out, at, first, count) => {
  for (let i = first + 2; i < first + count; i++) at = triangle(out, at, first, i - 1, i);
  return at;
};

const quads: Assemble = (out, at, first, count) => {
  for (let i = first; i + 3 < first + count; i += 4)
    at = triangle(out, triangle(out, at, i, i + 1, i + 3), i + 1, i + 2, i + 3);
  return at;
};

const quadStrip: Assemble = (out, at, first, count) => {
  for (let i = first; i + 3 < first + count; i += 2)
    at = triangle(out, triangle(out, at, i + 2, i, i + 3), i, i + 1, i + 3);
  return at;
};

const polygon: Assemble = (out, at, first, count) => {
  for (let i = first + 2; i < first + count; i++) at = triangle(out, at, i - 1, i, first);
  return at;
};

/** Indexed by the mode's constant, GL_POINTS to GL_POLYGON. */
export const MODES: readonly Mode[] = [
  { primitive: 'points', native: true, assemble: separate(1) },
  { primitive: 'lines', native: true, assemble: separate(2) },
  { primitive: 'lines', native: false, assemble: lineLoop },
  { primitive: 'lines', native: true, assemble: lineStrip },
  { primitive: 'triangles', native: true, assemble: separate(3) },
  { primitive: 'triangles', native: true, assemble: triangleStrip },
  { primitive: 'triangles', native: false, assemble: triangleFan },
  { primitive: 'triangles', native: false, assemble: quads },
  { primitive: 'triangles', native: false, assemble: quadStrip },
  { primitive: 'triangles', native: false, assemble: polygon },
];

/** For each polygon mode: the step from one polygon to the next, and its corners in order, the colouring one last. */
const POLYGON_SHAPES: Readonly<Record<number, { step: number; corners: Vector }>> = {
  [GL_TRIANGLES]: { step: 3, corners: [0, 1, 2] },
  [GL_TRIANGLE_STRIP]: { step: 1, corners: [0, 1, 2] },
  [GL_TRIANGLE_FAN]: { step: 1, corners: [0, 1, 2] },
  [GL_QUADS]: { step: 4, corners: [0, 1, 2, 3] },
  [GL_QUAD_STRIP]: { step: 2, corners: [2, 0, 1, 3] },
};

/** Whether edge flags count in a mode. In strips and fans every edge is drawn. */
export function usesEdgeFlags(mode: number): boolean {
  return mode === GL_TRIANGLES || mode === GL_QUADS || mode === GL_POLYGON;
}

/** Calls `visit` with each whole polygon of a block, as vertex numbers in one array that is used again. */
export function forEachPolygon(mode: number, count: number, visit: (corners: number[]) => void): void {
  if (mode === GL_POLYGON) {
    if (count >= 3) visit(range(count));
    return;
  }
  const { step, corners: pattern } = POLYGON_SHAPES[mode];
  const corners = pattern.slice();
  for (let i = 0; i + pattern.length <= count; i += step) {
    for (let k = 0; k < pattern.length; k++) corners[k] = i + pattern[k];
    if (mode === GL_TRIANGLE_FAN) corners[0] = 0;
    if (mode === GL_TRIANGLE_STRIP && i & 1) {
      corners[0] = i + 1;
      corners[1] = i;
    }
    visit(corners);
  }
}

/** How indices are made: as `MODES` makes them, turned so that the first vertex colours, or as polygons' edges. */
export type Assembly = 'natural' | 'firstVertex' | 'outline';

/** Appends a block's indices as `MODES` makes them. */
export function assembleNaturally(indices: IndexList, mode: number, first: number, count: number): void {
  indices.reserve(3 * count);
  indices.length = MODES[mode].assemble(indices.data, indices.length, first, count);
}

/** Appends a block's indices. For an outline, `flagged` holds the block's vertices if they have edge flags. */
export function assembleBlock(
  indices: IndexList,
  assembly: Assembly,
  mode: number,
  first: number,
  count: number,
  flagged: Vertices | null,
): void {
  if (assembly === 'outline') {
    assembleOutline(indices, mode, first, count, usesEdgeFlags(mode) ? flagged : null);
    return;
  }
  const start = indices.length;
  assembleNaturally(indices, mode, first, count);
  if (assembly === 'firstVertex') putLastFirst(indices, start, MODES[mode].primitive === 'lines' ? 2 : 3);
}

/** Turns each primitive from `start` on so that its last vertex comes first. */
function putLastFirst({ data, length }: IndexList, start: number, corners: number): void {
  for (let i = start; i < length; i += corners) {
    const last = data[i + corners - 1];
    for (let k = corners - 1; k > 0; k--) data[i + k] = data[i + k - 1];
    data[i] = last;
  }
}

/** Reverses the winding of the triangles from `start` on. The vertex that colours each stays where it is. */
export function turnOver({ data, length }: IndexList, start: number, assembly: Assembly): void {
  for (let i = assembly === 'firstVertex' ? start + 1 : start; i < length; i += 3) {
    const index = data[i];
    data[i] = data[i + 1];
    data[i + 1] = index;
  }
}

function assembleOutline(
  indices: IndexList,
  mode: number,
  first: number,
  count: number,
  flagged: Vertices | null,
): void {
  indices.reserve(6 * count);
  forEachPolygon(mode, count, (corners) => {
    for (let k = 0; k < corners.length; k++) {
      const from = first + corners[k];
      if (flagged?.data[from * flagged.layout.stride + flagged.layout.offsets[EDGE_FLAG]] === 0) continue;
      indices.data[indices.length++] = from;
      indices.data[indices.length++] = first + corners[(k + 1) % corners.length];
    }
  });
}
