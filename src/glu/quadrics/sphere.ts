import { glNormal3f, glTexCoord2f, glVertex3f } from '../../index.js';
import { GLU_FILL, GLU_FLAT, GLU_INSIDE, GLU_NONE, GLU_POINT } from '../constants.js';
import { Arc, around } from './arc.js';
import { drawBand, drawFan, drawPoints, drawRing, drawSlice, type Vertex } from './lattice.js';
import { MAX_SLICES, quadricFor, type GLUquadric } from './quadric.js';

/** The stacks, from the pole at +z. */
const down = new Arc();

/** Draws a sphere about the origin, with its poles on the z axis. */
export function gluSphere(quad: GLUquadric, radius: number, slices: number, stacks: number): void {
  const badSize = !(radius >= 0) && `radius must not be negative, got ${radius}`;
  const quadric = quadricFor('gluSphere', quad, slices, Math.min(stacks, MAX_SLICES), badSize);
  if (!quadric) return;
  const { drawStyle, normals, texture } = quadric;
  const inside = quadric.orientation === GLU_INSIDE;
  const sign = inside ? -1 : 1;
  slices = around.divide(slices, 0, 360);
  stacks = down.divide(stacks, 0, 180);

  const normal = (slice: number, stack: number): void => {
    const across = sign * down.sin(stack);
    if (normals !== GLU_NONE)
      glNormal3f(across * around.sin(slice), across * around.cos(slice), sign * down.cos(stack));
  };
  const position: Vertex = (slice, stack) => {
    const across = radius * down.sin(stack);
    if (texture) glTexCoord2f(1 - slice / slices, 1 - stack / stacks);
    glVertex3f(across * around.sin(slice), across * around.cos(slice), radius * down.cos(stack));
  };
  const smooth: Vertex = (slice, stack) => {
    normal(slice, stack);
    position(slice, stack);
  };
  /** The last vertex of a face or line gives it its flat colour, so it takes the normal of the middle of that. */
  const shaded = (sliceToMiddle: number, stackToMiddle: number): Vertex =>
    normals !== GLU_FLAT
      ? smooth
      : (slice, stack) => {
          normal(slice + sliceToMiddle, stack + stackToMiddle);
          position(slice, stack);
        };

  // A sphere's points go stack by stack.
  if (drawStyle === GLU_POINT) return drawPoints((stack, slice) => smooth(slice, stack), stacks + 1, slices - 1);
  if (drawStyle !== GLU_FILL) {
    const [onRing, onSlice] = [shaded(-0.5, 0), shaded(0, -0.5)];
    for (let stack = 1; stack < stacks; stack++) drawRing(onRing, stack, slices);
    for (let slice = 0; slice < slices; slice++) drawSlice(onSlice, slice, stacks);
    return;
  }

  // A textured pole needs a vertex for each slice, so it cannot be the hub of a fan.
  const caps = texture ? 0 : 1;
  // With flat normals, a vertex that ends no face has none of its own.
  const leading = normals === GLU_FLAT ? position : smooth;
  const drawCap = (pole: number, rim: number, backward: boolean): void => {
    const onRim = shaded(backward ? 0.5 : -0.5, (pole - rim) / 2);
    const vertex: Vertex = (slice, stack) =>
      (stack === pole || (backward && slice === slices) ? leading : onRim)(slice, stack);
    drawFan(vertex, pole, rim, slices, backward);
  };
  if (caps) {
    drawCap(0, 1, !inside);
    drawCap(stacks, stacks - 1, inside);
  }
  const second = shaded(-0.5, sign / 2);

  for (let stack = caps; stack < stacks - caps; stack++) {
    drawBand(leading, inside ? stack : stack + 1, second, inside ? stack + 1 : stack, slices);
  }
}
