// Positions, directions and planes take the modelview matrix of the moment that they are given.
import { mat4, vec4 } from 'gl-matrix';
import type { Vector } from '../../state/numbers.js';
import type { Store } from '../../state/store.js';

/** A point, or with w = 0 a direction, in eye coordinates. */
export function pointInEyeSpace({ modelview }: Store, point: Vector): number[] {
  return (vec4.transformMat4([], point as vec4, modelview.top) as number[]).map(Math.fround);
}

/** A plane in eye coordinates. A matrix with no inverse leaves it alone, as it does in Mesa. */
export function planeInEyeSpace({ modelview }: Store, plane: Vector): number[] {
  const inverse = mat4.invert([], modelview.top) ?? mat4.create();
  return (vec4.transformMat4([], plane as vec4, mat4.transpose(inverse, inverse)) as number[]).map(Math.fround);
}
