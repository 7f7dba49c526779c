import { glNormal3f, glTexCoord2f, glVertex3f } from '../../index.js';
import { GLU_FILL, GLU_INSIDE, GLU_LINE, GLU_NONE, GLU_POINT } from '../constants.js';
import { around } from './arc.js';
import { drawBand, drawFan, drawPoints, drawRing, drawSlice, type Vertex } from './lattice.js';
import { quadricFor, type GLUquadric } from './quadric.js';

/** Draws a disk in the plane z = 0, with a hole of radius `inner`. */
export function gluDisk(quad: GLUquadric, inner: number, outer: number, slices: number, loops: number): void {
  drawDisk('gluDisk', quad, inner, outer, slices, loops, 0, 360);
}

/** Draws `sweep` degrees of a disk from the angle `start`. Angles run clockwise from +y, so 90 is along +x. */
export function gluPartialDisk(
  quad: GLUquadric,
  inner: number,
  outer: number,
  slices: number,
  loops: number,
  start: number,
  sweep: number,
): void {
  drawDisk('gluPartialDisk', quad, inner, outer, slices, loops, start, sweep);
}

function drawDisk(
  call: string,
  quad: GLUquadric,
  inner: number,
  outer: number,
  slices: number,
  loops: number,
  start: number,
  sweep: number,
): void {
  const badSize =
    !(outer > 0 && inner >= 0 && inner <= outer) &&
    `outer must be above 0, and inner in [0, outer], got inner ${inner}, outer ${outer}`;
  const quadric = quadricFor(call, quad, slices, loops, badSize);
  if (!quadric) return;
  const { drawStyle, texture } = quadric;
  const inside = quadric.orientation === GLU_INSIDE;
  if (Math.abs(sweep) > 360) sweep = 360;
  slices = around.divide(slices, Math.min(start, start + sweep), Math.abs(sweep));
  loops = Math.trunc(loops);
  const whole = Math.abs(sweep) === 360;
  const spokes = whole ? slices : slices + 1;

  // Loop 0 is the outer edge.
  const vertex: Vertex = (slice, loop) => {
    const radius = outer - (outer - inner) * (loop / loops);
    const x = radius * around.sin(slice);
    const y = radius * around.cos(slice);
    if (texture) glTexCoord2f(0.5 + x / (2 * outer), 0.5 + y / (2 * outer));
    glVertex3f(x, y, 0);
  };

  if (quadric.normals !== GLU_NONE) glNormal3f(0, 0, inside ? -1 : 1);
  if (drawStyle === GLU_POINT) {
    drawPoints(vertex, spokes, loops);
  } else if (drawStyle === GLU_FILL) {
    if (inner === 0) drawFan(vertex, loops, loops - 1, slices, !inside);
    for (let loop = 0; loop < (inner === 0 ? loops - 1 : loops); loop++) {
      drawBand(vertex, inside ? loop + 1 : loop, vertex, inside ? loop : loop + 1, slices);
    }
  } else if (drawStyle === GLU_LINE) {
    if (inner === outer) return drawRing(vertex, 0, slices);
    for (let loop = 0; loop <= loops; loop++) drawRing(vertex, loop, slices);
    for (let slice = 0; slice < spokes; slice++) drawSlice(vertex, slice, loops);
  } else {
    if (!whole) for (const slice of [0, slices]) drawSlice(vertex, slice, loops);
    drawRing(vertex, 0, slices);
    if (inner !== outer) drawRing(vertex, loops, slices);
  }
}
