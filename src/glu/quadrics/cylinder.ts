import { glNormal3f, glTexCoord2f, glVertex3f } from '../../index.js';
import { GLU_FILL, GLU_FLAT, GLU_INSIDE, GLU_LINE, GLU_NONE, GLU_POINT } from '../constants.js';
import { around } from './arc.js';
import { drawBand, drawPoints, drawRing, drawSlice, type Vertex } from './lattice.js';
import { quadricFor, type GLUquadric } from './quadric.js';

/** Draws an open cylinder or cone along the z axis, of radius `base` at z = 0 and `top` at z = `height`. */
export function gluCylinder(
  quad: GLUquadric,
  base: number,
  top: number,
  height: number,
  slices: number,
  stacks: number,
): void {
  const slant = Math.hypot(base - top, height);
  const badSize =
    !(base >= 0 && top >= 0 && height >= 0 && slant > 0) &&
    `sizes must not be negative, and must leave a surface: base ${base}, top ${top}, height ${height}`;
  const quadric = quadricFor('gluCylinder', quad, slices, stacks, badSize);
  if (!quadric) return;
  const { drawStyle, normals, texture } = quadric;
  const inside = quadric.orientation === GLU_INSIDE;
  slices = around.divide(slices, 0, 360);
  stacks = Math.trunc(stacks);

  // As in C's GLU, GLU_INSIDE turns a cone's normals toward the axis but leaves their z.
  const outward = (inside ? -height : height) / slant;
  const upward = (base - top) / slant;
  const position: Vertex = (slice, stack) => {
    const along = stack / stacks;
    const radius = base + (top - base) * along;
    if (texture) glTexCoord2f(1 - slice / slices, along);
    glVertex3f(radius * around.sin(slice), radius * around.cos(slice), height * along);
  };
  /** Vertices whose normal is that of `lag` slices earlier. */
  const withNormal = (lag: number, z: number): Vertex =>
    normals === GLU_NONE
      ? position
      : (slice, stack) => {
          glNormal3f(outward * around.sin(slice - lag), outward * around.cos(slice - lag), z);
          position(slice, stack);
        };

  if (drawStyle === GLU_POINT) return drawPoints(withNormal(0, upward), slices, stacks);
  // The last vertex of a face or line gives it its flat colour.
  const vertex = withNormal(normals === GLU_FLAT ? 0.5 : 0, upward);
  if (drawStyle === GLU_FILL) {
    for (let stack = 0; stack < stacks; stack++) {
      drawBand(vertex, inside ? stack + 1 : stack, position, inside ? stack : stack + 1, slices);
    }
    return;
  }
  if (drawStyle === GLU_LINE) for (let stack = 1; stack < stacks; stack++) drawRing(vertex, stack, slices);
  drawRing(vertex, 0, slices);
  drawRing(vertex, stacks, slices);
  const level = withNormal(0, 0);
  for (let slice = 0; slice < slices; slice++) drawSlice(level, slice, stacks);
}
