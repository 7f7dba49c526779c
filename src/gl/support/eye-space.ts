// Positions, directions and planes take the modelview matrix of the moment that they are given.
import { mat4, vec4 } from 'gl-matrix';
import type { Vector } from '../../state/numbers.js';
import type { Store } from '../../state/store.js';

const matrix = new Float64Array(16);
const vector = new Float64Array(4);

function transformed(values: Vector): number[] {
  vector.set(values);
  vec4.transformMat4(vector, vector, matrix);
  return values.map((_, i) => Math.fround(vector[i]));
}

/** A point, or with w = 0 a direction, in eye coordinates. */
export function pointInEyeSpace({ modelview }: Store, point: Vector): number[] {
  matrix.set(modelview.top);
  return transformed(point);
}

/** A plane in eye coordinates. A matrix with no inverse leaves it alone, as it does in Mesa. */
export function planeInEyeSpace({ modelview }: Store, plane: Vector): number[] {
  matrix.set(modelview.top);
  if (!mat4.invert(matrix, matrix)) return plane.map(Math.fround);
  mat4.transpose(matrix, matrix);
  return transformed(plane);
}
