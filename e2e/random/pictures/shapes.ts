// The small shapes that random pictures are made of. Their vertices lie on sixteenths of a pixel, which every
// rasteriser keeps exactly, and their edges stay clear of pixel centres, so that GL's rules leave no pixel in doubt.
import { noise, product, range, words } from '../../harness/tools.js';

export const [WIDTH, HEIGHT] = [64, 32];
/** Pixels to a unit of eye space, on the near plane. */
export const SCALE = 16;

/** Each vertex as steps along two vectors. Open lines only go forwards, so WebGL's own end where GL's do. */
const OUTLINES = {
  POINTS: '00 10 01 21',
  LINES: '00 20 01 02',
  LINE_STRIP: '00 10 11 21',
  LINE_LOOP: '00 20 21 01',
  TRIANGLES: '00 20 02 11 12 21',
  TRIANGLE_STRIP: '01 00 11 10 21',
  TRIANGLE_FAN: '10 20 11 01 00',
  QUADS: '00 10 12 02 10 11 21 20',
  QUAD_STRIP: '02 00 12 10 22 20',
  POLYGON: '10 20 21 12 02 01',
};
export type Mode = keyof typeof OUTLINES;
export const MODES = Object.keys(OUTLINES) as Mode[];

/** Where a vertex is from its pixel's centre: inside the diamond, and on no boundary. */
const OFFSET = [-1 / 4, -1 / 8];

const gcd = (a: number, b: number) => (b ? gcd(b, a % b) : Math.abs(a));

/** Whether an edge in this direction misses every pixel's centre by more than clipping can move it. */
function isClear([x, y]: number[]) {
  const [p, q] = [x / gcd(x, y), y / gcd(x, y)];
  const across = q * OFFSET[0] - p * OFFSET[1];
  return Math.abs(across - Math.round(across)) / Math.hypot(p, q) > 0.05;
}

/** The pairs of vectors. Where along a slanted line a pixel lies may be approximated (3.4.1), so lines are upright. */
const SLANTED = product([4, 5, 6], range(7), range(7), [3, 4, 5, 6])
  .map(([ux, uy, vx, vy]) => [ux, uy - 3, vx - 3, vy])
  .filter(
    ([ux, uy, vx, vy]) =>
      [
        [ux, uy],
        [vx, vy],
        [ux + vx, uy + vy],
        [ux - vx, uy - vy],
      ].every(isClear) && ux * vy - uy * vx > 12,
  );
const UPRIGHT = [4, 5, 6].map((side) => [side, 0, 0, side]);

export interface Shape {
  mode: Mode;
  /** Chooses the vectors and the values at the vertices. */
  seed: number;
  /** What each vertex has besides a position. */
  attributes: Attribute[];
  /** Whether its depth varies. */
  tilted: boolean;
  /** Whether it is padded, with what draws nothing, to more vertices than a batch takes. */
  large: boolean;
  /** The polygon modes of its front and back, unless both are filled. */
  faces?: string[];
  /** For triangles that stand for another kind of polygon: its vertices, and which of them each corner is. */
  split?: { of: Mode; corners: number[] };
}

/** For each attribute: its number of values, and their range. */
const RANGES = {
  color: [4, 0, 1],
  normal: [3, -0.9, 1.1],
  texCoord: [2, -0.7, 1.7],
  otherTexCoord: [3, -0.7, 1.7],
  secondaryColor: [3, 0, 0.6],
  fogCoord: [1, 0, 3],
  material: [4, 0, 1],
  edgeFlag: [1, 0, 1],
};
export type Attribute = keyof typeof RANGES;
export type Vertex = Partial<Record<Attribute | 'position', number[]>>;

export const isFilled = ({ mode, faces }: Shape) => MODES.indexOf(mode) > 3 && !faces;

/** An attribute's values at a vertex. They lie in a plane, since GL leaves open how a polygon is split. */
function valuesAt(attribute: Attribute, seed: number, i: number, j: number) {
  const [count, low, high] = RANGES[attribute];
  const bytes = noise(16, seed * 16 + Object.keys(RANGES).indexOf(attribute) + 1).subarray(4);
  if (attribute === 'edgeFlag') return [Number(bytes[i * 3 + j] > 80)];
  return range(count).map((at) => {
    const [base, across, up] = [0, 4, 8].map((part) => bytes[part + at] / 255 - 0.5);
    const value = low + (high - low) * (0.5 + base * 0.4 + (across * (i - 1) + up * (j - 1)) * 0.3);
    // A colour must fit in bytes too.
    return Math.fround(attribute === 'color' ? Math.round(value * 255) / 255 : value);
  });
}

const LARGE = 528;

function padded(mode: Mode, vertices: Vertex[]) {
  const separate = /^(POINTS|LINES|TRIANGLES|QUADS)$/.test(mode);
  const outside = { ...vertices.at(-1), position: [99, 0, 0] };
  const padding = (at: number) => (separate ? outside : vertices.at(mode === 'QUAD_STRIP' ? (at % 2) - 2 : -1));
  return range(LARGE).map((at) => vertices[at] ?? padding(at));
}

/** A shape's vertices, around the origin. In perspective it is to be seen from z = 1, and covers the same pixels. */
export function verticesOf(shape: Shape, perspective: boolean): Vertex[] {
  const { mode, seed, attributes, tilted, large, split } = shape;
  const vectors = isFilled(shape) || mode === 'POINTS' ? SLANTED : UPRIGHT;
  const [ux, uy, vx, vy] = vectors[seed % vectors.length];
  const vertices = words(OUTLINES[split?.of ?? mode]).map((steps) => {
    const [i, j] = [...steps].map(Number);
    const [x, y] = [(i - 1) * ux + (j - 1) * vx + OFFSET[0], (i - 1) * uy + (j - 1) * vy + OFFSET[1]];
    const rise = tilted ? 0.113 * (i - 1) + 0.071 * (j - 1) : 0;
    const distance = perspective ? 1 / (1 + rise) : 1;
    const position = [(x * distance) / SCALE, (y * distance) / SCALE, perspective ? 1 - distance : rise];
    return Object.fromEntries([
      ...attributes.map((attribute) => [attribute, valuesAt(attribute, seed, i, j)]),
      ['position', position.map(Math.fround)],
    ]);
  });
  if (split) return split.corners.map((at) => vertices[at]);
  return large ? padded(mode, vertices) : vertices;
}

/** Each triangle ends with the vertex that colours it. A spare vertex follows, to leave the same current values. */
const SPLITS = { QUADS: '013 123 457 567 7', QUAD_STRIP: '203 013 425 235 5', POLYGON: '120 230 340 450 5' };

/** A filled shape as the triangles that gl1x makes of it. */
export function asTriangles(shape: Shape): Shape {
  if (!isFilled(shape) || !(shape.mode in SPLITS)) return shape;
  const corners = SPLITS[shape.mode].match(/\d/g).map(Number);
  return { ...shape, mode: 'TRIANGLES', split: { of: shape.mode, corners } };
}
