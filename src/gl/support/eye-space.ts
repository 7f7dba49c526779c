// Positions, directions and planes take the modelview matrix of the moment that they are given.
import { mat4 } from 'gl-matrix';
import type { Vector } from '../../state/numbers.js';
import type { Store } from '../../state/store.js';

const matrix = new Float64Array(16);

function transformed(m: ArrayLike<number>, v: Vector): number[] {
  const result: number[] = [];
  for (let i = 0; i < 4; i++)
    result.push(Math.fround(m[i] * v[0] + m[i + 4] * v[1] + m[i + 8] * v[2] + m[i + 12] * v[3]));
  return result;
}

/** A point, or with w = 0 a direction, in eye coordinates. */
export function pointInEyeSpace({ modelview }: Store, point: Vector): number[] {
  return transformed(modelview.top, point);
}

/** A plane in eye coordinates. A matrix with no inverse leaves it alone, as it does in Mesa. */
export function planeInEyeSpace({ modelview }: Store, plane: Vector): number[] {
  matrix.set(modelview.top);
  if (!mat4.invert(matrix, matrix)) return plane.map(Math.fround);
  mat4.transpose(matrix, matrix);
  return transformed(matrix, plane);
}
