// Positions, directions and planes take the modelview matrix of the moment that they are given.
import { mat4 } from 'gl-matrix';
import type { Floats } from '../../util/memory.js';
import type { Vector } from '../../util/numbers.js';
import type { Store } from '../../context/store.js';

const matrix = new Float64Array(16);

const { fround } = Math;

function transformed(m: ArrayLike<number>, x: number, y: number, z: number, w: number): number[] {
  const row = (i: number): number => fround(m[i] * x + m[i + 4] * y + m[i + 8] * z + m[i + 12] * w);
  return [row(0), row(1), row(2), row(3)];
}

/** A point, or with w = 0 a direction, in eye coordinates. */
export function pointInEyeSpace({ modelview }: Store, point: Floats): number[] {
  return transformed(modelview.top, fround(point[0]), fround(point[1]), fround(point[2]), fround(point[3]));
}

/** A plane in eye coordinates. A matrix with no inverse leaves it alone, as it does in Mesa. */
export function planeInEyeSpace({ modelview }: Store, plane: Vector): number[] {
  matrix.set(modelview.top);
  if (!mat4.invert(matrix, matrix)) return plane.map(Math.fround);
  mat4.transpose(matrix, matrix);
  return transformed(matrix, plane[0], plane[1], plane[2], plane[3]);
}
