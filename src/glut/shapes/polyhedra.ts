// The five Platonic solids, in GLUT's sizes and orientations. Faces run anticlockwise, seen from outside.
import { GL_LINE_LOOP, GL_TRIANGLES, glBegin, glEnd, glNormal3f, glVertex3f } from '../../index.js';
import { requireNumbers } from '../report.js';

type Point = number[];

interface Face {
  normal: Point;
  outline: Point[];
  triangles: Point[];
}

/** The corners of the triangles that fill a face, by its number of sides. The diagonals show under a near light. */
const TRIANGULATIONS: Record<number, number[]> = {
  3: [0, 1, 2],
  4: [0, 1, 2, 0, 2, 3],
  5: [0, 1, 2, 0, 2, 4, 4, 2, 3],
};

/** Builds a solid from its corners, lettered from "a", and a word for each face. */
function polyhedron(corners: Point[], faces: string, normalLength = 1): Face[] {
  return faces.split(' ').map((word) => {
    const outline = Array.from(word, (letter) => corners[letter.charCodeAt(0) - 'a'.charCodeAt(0)]);
    // A face of a regular solid looks along the line from the origin through its centre.
    const centre = [0, 1, 2].map((axis) => outline.reduce((sum, corner) => sum + corner[axis], 0));
    const normal = centre.map((component) => (component * normalLength) / Math.hypot(...centre));
    return { normal, outline, triangles: TRIANGULATIONS[outline.length].map((corner) => outline[corner]) };
  });
}

/** The corners of a regular polygon on the unit sphere, around the x axis, starting `turn` of a step past +y. */
function ring(x: number, count: number, turn: number): Point[] {
  const radius = Math.sqrt(1 - x * x);
  return Array.from({ length: count }, (_, step) => {
    const angle = (2 * Math.PI * (step + turn)) / count;
    return [x, radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

const PHI = (1 + Math.sqrt(5)) / 2;

// prettier-ignore
const CUBE_CORNERS = [
  [1, 1, 1], [-1, 1, 1], [-1, -1, 1], [1, -1, 1], [1, -1, -1], [1, 1, -1], [-1, 1, -1], [-1, -1, -1],
];

// The corners that a dodecahedron adds to the cube inside it: three golden rectangles.
// prettier-ignore
const GOLDEN_CORNERS = [
  [0, PHI, 1 / PHI], [0, PHI, -1 / PHI], [0, -PHI, 1 / PHI], [0, -PHI, -1 / PHI],
  [1 / PHI, 0, PHI], [-1 / PHI, 0, PHI], [1 / PHI, 0, -PHI], [-1 / PHI, 0, -PHI],
  [PHI, 1 / PHI, 0], [PHI, -1 / PHI, 0], [-PHI, 1 / PHI, 0], [-PHI, -1 / PHI, 0],
];

const TETRAHEDRON = polyhedron([[1, 0, 0], ...ring(-1 / 3, 3, 0)], 'bdc acd adb abc');
const CUBE = polyhedron(CUBE_CORNERS, 'abcd adef afgb bghc hedc ehgf');
const OCTAHEDRON = polyhedron([[1, 0, 0], ...ring(0, 4, 0), [-1, 0, 0]], 'abc aeb acd ade fcb fbe fdc fed');
const DODECAHEDRON = polyhedron(
  [...CUBE_CORNERS, ...GOLDEN_CORNERS],
  'ibnma jfopg kdmnc lhpoe mdrqa nbstc ofqre phtsg qfjia rdkle sbijg thlkc',
);
const ICOSAHEDRON = polyhedron(
  [[1, 0, 0], ...ring(1 / Math.sqrt(5), 5, 0), ...ring(-1 / Math.sqrt(5), 5, 0.5), [-1, 0, 0]],
  'abc acd ade aef afb bgc chd die ejf fkb bkg cgh dhi eij fjk lkj lgk lhg lih lji',
  // freeglut's normals fall short of unit length. Programs were lit for that, so these do too.
  0.957454,
);

function sendCorners(normal: Point, corners: Point[], scale: number): void {
  glNormal3f(normal[0], normal[1], normal[2]);
  for (const corner of corners) glVertex3f(corner[0] * scale, corner[1] * scale, corner[2] * scale);
}

function drawSolid(faces: Face[], scale = 1): void {
  glBegin(GL_TRIANGLES);
  for (const face of faces) sendCorners(face.normal, face.triangles, scale);
  glEnd();
}

function drawWire(faces: Face[], scale = 1): void {
  for (const face of faces) {
    glBegin(GL_LINE_LOOP);
    sendCorners(face.normal, face.outline, scale);
    glEnd();
  }
}

/** Draws a cube at the origin, with edges `size` long. */
export function glutSolidCube(size: number): void {
  requireNumbers('glutSolidCube', { size });
  drawSolid(CUBE, size / 2);
}

/** Draws the edges of {@link glutSolidCube}. */
export function glutWireCube(size: number): void {
  requireNumbers('glutWireCube', { size });
  drawWire(CUBE, size / 2);
}

/** Draws a tetrahedron at the origin, with its corners at a distance of 1. */
export function glutSolidTetrahedron(): void {
  drawSolid(TETRAHEDRON);
}

/** Draws the edges of {@link glutSolidTetrahedron}. */
export function glutWireTetrahedron(): void {
  drawWire(TETRAHEDRON);
}

/** Draws an octahedron at the origin, with its corners at a distance of 1. */
export function glutSolidOctahedron(): void {
  drawSolid(OCTAHEDRON);
}

/** Draws the edges of {@link glutSolidOctahedron}. */
export function glutWireOctahedron(): void {
  drawWire(OCTAHEDRON);
}

/** Draws a dodecahedron at the origin, with its corners at a distance of √3. */
export function glutSolidDodecahedron(): void {
  drawSolid(DODECAHEDRON);
}

/** Draws the edges of {@link glutSolidDodecahedron}. */
export function glutWireDodecahedron(): void {
  drawWire(DODECAHEDRON);
}

/** Draws an icosahedron at the origin, with its corners at a distance of 1. */
export function glutSolidIcosahedron(): void {
  drawSolid(ICOSAHEDRON);
}

/** Draws the edges of {@link glutSolidIcosahedron}. */
export function glutWireIcosahedron(): void {
  drawWire(ICOSAHEDRON);
}
