// The teapot is ten bicubic Bézier patches, repeated by symmetry to make 32.
import { GL_LINE_STRIP, GL_TRIANGLES, glBegin, glEnd, glNormal3f, glTexCoord2f, glVertex3f } from '../../index.js';
import { TEAPOT_PATCHES, TEAPOT_POINTS } from '../data/teapot.js';
import { requireNumbers } from '../report.js';
import { drawRows, type Grid, transposed } from './grid.js';

type Point = number[];

/** Sixteen control points, row by row. */
type Patch = Point[];

/** A patch's vertices, by row and column. */
type Mesh = { position: Point; normal: Point }[][];

/** The first patches are quarters of the body and the lid. The rest are halves of the handle and the spout. */
const QUARTER_PATCHES = 6;

/** Steps along each side of a patch. */
const SOLID_STEPS = 7;
const WIRE_STEPS = 9;

const range = (length: number) => Array.from({ length }, (_, index) => index);

/** The table has z up, and a pot 3.15 tall. GLUT's pot is half that size, with y up and its middle at the origin. */
function controlPoint(index: number): Point {
  const [x, y, z] = TEAPOT_POINTS.slice(3 * index, 3 * index + 3);
  return [x / 2, (z - 3.15 / 2) / 2, -y / 2];
}

const turned = (patch: Patch): Patch => patch.map(([x, y, z]) => [z, y, -x]);

/** Reverses the rows too, so that the mirror image still faces outwards. */
const mirrored = (patch: Patch): Patch =>
  range(16)
    .map((i) => patch[i ^ 12])
    .map(([x, y, z]) => [x, y, -z]);

function allPatches(): Patch[] {
  return range(TEAPOT_PATCHES.length / 16).flatMap((index) => {
    const patch = TEAPOT_PATCHES.slice(16 * index, 16 * index + 16).map(controlPoint);
    if (index >= QUARTER_PATCHES) return [patch, mirrored(patch)];
    return [patch, turned(patch), turned(turned(patch)), turned(turned(turned(patch)))];
  });
}

/** The cubic Bernstein polynomials, and their derivatives. */
const weights = (t: number) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
const slopes = (t: number) => [-3 * (1 - t) ** 2, 3 * (1 - t) * (1 - 3 * t), 3 * t * (2 - 3 * t), 3 * t * t];

function blend(patch: Patch, byRow: number[], byColumn: number[]): Point {
  return range(3).map((axis) =>
    patch.reduce((sum, point, i) => sum + point[axis] * byRow[i >> 2] * byColumn[i & 3], 0),
  );
}

function normalAt(patch: Patch, u: number, v: number): Point {
  // At the top of the knob and the middle of the base, a patch's first row shrinks to a point on the axis.
  const [x, y, z] = patch[0];
  if (u === 0 && x === 0 && z === 0) return [0, Math.sign(y), 0];
  const [ax, ay, az] = blend(patch, slopes(u), weights(v));
  const [bx, by, bz] = blend(patch, weights(u), slopes(v));
  const normal = [by * az - bz * ay, bz * ax - bx * az, bx * ay - by * ax];
  const length = Math.hypot(...normal);
  return normal.map((component) => component / length);
}

function tessellate(steps: number): Mesh[] {
  const stops = range(steps + 1).map((step) => step / steps);
  return allPatches().map((patch) =>
    stops.map((u) =>
      stops.map((v) => ({ position: blend(patch, weights(u), weights(v)), normal: normalAt(patch, u, v) })),
    ),
  );
}

function gridOf(mesh: Mesh, size: number): Grid {
  return (row, column) => {
    const { position, normal } = mesh[row][column];
    glNormal3f(normal[0], normal[1], normal[2]);
    glVertex3f(position[0] * size, position[1] * size, position[2] * size);
  };
}

let solidMeshes: Mesh[] | undefined;
let wireMeshes: Mesh[] | undefined;

/** Draws the Utah teapot, with texture coordinates. As in every GLUT, its front faces run clockwise. */
export function glutSolidTeapot(size: number): void {
  requireNumbers('glutSolidTeapot', { size });
  solidMeshes ??= tessellate(SOLID_STEPS);
  for (const mesh of solidMeshes) {
    const grid = gridOf(mesh, size);
    const send: Grid = (row, column) => {
      glTexCoord2f(row / SOLID_STEPS, column / SOLID_STEPS);
      grid(row, column);
    };
    glBegin(GL_TRIANGLES);
    for (let row = 0; row < SOLID_STEPS; row++) {
      for (let column = 0; column < SOLID_STEPS; column++) {
        send(row, column);
        send(row + 1, column);
        send(row + 1, column + 1);
        send(row, column);
        send(row + 1, column + 1);
        send(row, column + 1);
      }
    }
    glEnd();
  }
}

/** Draws the Utah teapot as a grid of lines. */
export function glutWireTeapot(size: number): void {
  requireNumbers('glutWireTeapot', { size });
  wireMeshes ??= tessellate(WIRE_STEPS);
  const grids = wireMeshes.map((mesh) => gridOf(mesh, size));
  for (const grid of [...grids.map(transposed), ...grids])
    drawRows(GL_LINE_STRIP, grid, 0, WIRE_STEPS + 1, WIRE_STEPS + 1);
}
