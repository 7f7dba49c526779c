// Spheres, cones and tori. Their vertices come in freeglut's order, which flat shading, blending and stipples show.
import { GL_LINE_LOOP, GL_LINE_STRIP, glNormal3f, glVertex3f } from '../../index.js';
import { requireNumbers } from '../report.js';
import { drawBand, drawRows, type Grid, transposed } from './grid.js';

const MAX_DIVISIONS = 4096;

/** Checks a number of divisions, and drops its fraction as C's int does. */
function divisions(call: string, count: number): number {
  if (!(count <= MAX_DIVISIONS)) {
    throw new RangeError(`${call}: the number of divisions must be at most ${MAX_DIVISIONS}, got ${count}`);
  }
  return Math.max(Math.trunc(count), 0);
}

/** The cosines and sines of `steps` equal steps through an angle, both ends included. */
function arc(angle: number, steps: number): { cos: number[]; sin: number[] } {
  const cos = [1];
  const sin = [0];
  // In single precision, as in C. That decides which side of a clip plane through the centre the equator falls on.
  const stride = Math.fround(Math.fround(angle) / steps);
  for (let step = 1; step < steps; step++) {
    cos.push(Math.cos(Math.fround(stride * step)));
    sin.push(Math.sin(Math.fround(stride * step)));
  }
  // An arc is a half or a whole turn. It ends exactly on the axis, so that no seam opens.
  cos.push(Math.round(Math.cos(angle)));
  sin.push(0);
  return { cos, sin };
}

/** A grid with the number of steps that it takes down its rows and along its columns. */
interface Shape {
  grid: Grid;
  rows: number;
  columns: number;
}

/** Rows run from the +z pole to the -z pole, and columns go clockwise around z. */
function sphere(call: string, radius: number, slices: number, stacks: number): Shape | null {
  requireNumbers(call, { radius, slices, stacks });
  const [rows, columns] = [divisions(call, stacks), divisions(call, slices)];
  if (rows < 2 || columns < 1) return null;
  const [down, around] = [arc(Math.PI, rows), arc(-2 * Math.PI, columns)];
  const grid: Grid = (row, column) => {
    const x = around.cos[column] * down.sin[row];
    const y = around.sin[column] * down.sin[row];
    const z = down.cos[row];
    glNormal3f(x, y, z);
    glVertex3f(x * radius, y * radius, z * radius);
  };
  return { grid, rows, columns };
}

/** Draws a sphere at the origin, with `slices` divisions around the z axis and `stacks` along it. */
export function glutSolidSphere(radius: number, slices: number, stacks: number): void {
  const shape = sphere('glutSolidSphere', radius, slices, stacks);
  if (!shape) return;
  for (let row = 0; row < shape.rows; row++) drawBand(shape.grid, row + 1, row, shape.columns);
}

/** Draws the meridians and parallels of {@link glutSolidSphere}. */
export function glutWireSphere(radius: number, slices: number, stacks: number): void {
  const shape = sphere('glutWireSphere', radius, slices, stacks);
  if (!shape) return;
  drawRows(GL_LINE_STRIP, transposed(shape.grid), 0, shape.columns, shape.rows + 1);
  drawRows(GL_LINE_LOOP, shape.grid, 1, shape.rows, shape.columns);
}

/** Rows run from the rim to the tip. In the `floor`, row 0 is the centre and row 1 the rim. */
function cone(
  call: string,
  base: number,
  height: number,
  slices: number,
  stacks: number,
): (Shape & { floor: Grid }) | null {
  requireNumbers(call, { base, height, slices, stacks });
  const [rows, columns] = [divisions(call, stacks), divisions(call, slices)];
  if (rows < 1 || columns < 1) return null;
  const { cos, sin } = arc(-2 * Math.PI, columns);
  const slant = Math.hypot(base, height) || 1;
  const grid: Grid = (row, column) => {
    const radius = base * (1 - row / rows);
    glNormal3f((cos[column] * height) / slant, (sin[column] * height) / slant, base / slant);
    glVertex3f(cos[column] * radius, sin[column] * radius, (height * row) / rows);
  };
  const floor: Grid = (row, column) => {
    glNormal3f(0, 0, -1);
    glVertex3f(cos[column] * base * row, sin[column] * base * row, 0);
  };
  return { grid, floor, rows, columns };
}

/** Draws a closed cone along the z axis, with a base of radius `base` at z = 0 and its tip at z = `height`. */
export function glutSolidCone(base: number, height: number, slices: number, stacks: number): void {
  const shape = cone('glutSolidCone', base, height, slices, stacks);
  if (!shape) return;
  drawBand(shape.floor, 0, 1, shape.columns);
  for (let row = 0; row < shape.rows; row++) drawBand(shape.grid, row, row + 1, shape.columns);
}

/** Draws the rings of {@link glutSolidCone}, and its lines from the rim to the tip. */
export function glutWireCone(base: number, height: number, slices: number, stacks: number): void {
  const shape = cone('glutWireCone', base, height, slices, stacks);
  if (!shape) return;
  const rimToTip: Grid = (slice, end) => shape.grid(end * shape.rows, slice);
  drawRows(GL_LINE_STRIP, rimToTip, 0, shape.columns, 2);
  drawRows(GL_LINE_LOOP, shape.grid, 0, shape.rows, shape.columns);
}

/** Rows go around the tube, and columns around the z axis. */
function torus(call: string, innerRadius: number, outerRadius: number, sides: number, rings: number): Shape | null {
  requireNumbers(call, { innerRadius, outerRadius, sides, rings });
  const [rows, columns] = [divisions(call, sides), divisions(call, rings)];
  if (rows < 2 || columns < 2) return null;
  const [tube, around] = [arc(-2 * Math.PI, rows), arc(2 * Math.PI, columns)];
  const grid: Grid = (row, column) => {
    const reach = outerRadius + tube.cos[row] * innerRadius;
    glNormal3f(around.cos[column] * tube.cos[row], around.sin[column] * tube.cos[row], tube.sin[row]);
    glVertex3f(around.cos[column] * reach, around.sin[column] * reach, tube.sin[row] * innerRadius);
  };
  return { grid, rows, columns };
}

/** Draws a torus around the z axis. `innerRadius` is the tube's, and `outerRadius` reaches the tube's centre. */
export function glutSolidTorus(innerRadius: number, outerRadius: number, sides: number, rings: number): void {
  const shape = torus('glutSolidTorus', innerRadius, outerRadius, sides, rings);
  if (!shape) return;
  const { grid, rows, columns } = shape;
  for (let row = 0; row < rows; row++) drawBand(grid, row, row + 1, columns);
}

/** Draws the rings of {@link glutSolidTorus}, in both directions. */
export function glutWireTorus(innerRadius: number, outerRadius: number, sides: number, rings: number): void {
  const shape = torus('glutWireTorus', innerRadius, outerRadius, sides, rings);
  if (!shape) return;
  const { grid, rows, columns } = shape;
  drawRows(GL_LINE_LOOP, transposed(grid), 0, columns, rows);
  drawRows(GL_LINE_LOOP, grid, 0, rows, columns);
}
