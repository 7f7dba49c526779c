// Every quadric is a lattice of slices around the z axis, crossed by rings. This draws the parts of one.
import { GL_LINE_STRIP, GL_POINTS, GL_QUAD_STRIP, GL_TRIANGLE_FAN, glBegin, glEnd } from '../../index.js';

/** Sends the vertex where a slice meets a ring, with its normal and texture coordinates. */
export type Vertex = (slice: number, ring: number) => void;

/** Draws a point on each of the first `slices` slices, at each ring from 0 to `lastRing`. */
export function drawPoints(vertex: Vertex, slices: number, lastRing: number): void {
  glBegin(GL_POINTS);
  for (let slice = 0; slice < slices; slice++) {
    for (let ring = 0; ring <= lastRing; ring++) vertex(slice, ring);
  }
  glEnd();
}

/** Draws the line around a ring. */
export function drawRing(vertex: Vertex, ring: number, lastSlice: number): void {
  glBegin(GL_LINE_STRIP);
  for (let slice = 0; slice <= lastSlice; slice++) vertex(slice, ring);
  glEnd();
}

/** Draws the line along a slice. */
export function drawSlice(vertex: Vertex, slice: number, lastRing: number): void {
  glBegin(GL_LINE_STRIP);
  for (let ring = 0; ring <= lastRing; ring++) vertex(slice, ring);
  glEnd();
}

/** Fills between two rings. Swapping them turns the faces over. */
export function drawBand(
  first: Vertex,
  firstRing: number,
  second: Vertex,
  secondRing: number,
  lastSlice: number,
): void {
  glBegin(GL_QUAD_STRIP);
  for (let slice = 0; slice <= lastSlice; slice++) {
    first(slice, firstRing);
    second(slice, secondRing);
  }
  glEnd();
}

/** Fills between a ring that is a single point, and the ring beside it. */
export function drawFan(vertex: Vertex, hub: number, rim: number, lastSlice: number, backward: boolean): void {
  glBegin(GL_TRIANGLE_FAN);
  vertex(backward ? lastSlice : 0, hub);
  for (let slice = 0; slice <= lastSlice; slice++) vertex(backward ? lastSlice - slice : slice, rim);
  glEnd();
}
