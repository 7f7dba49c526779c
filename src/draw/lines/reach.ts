// SwiftShader loses parts of a thin line that has an end behind the eye. There, software clips the outlines of such a draw.
import type { Store } from '../../context/store.js';
import { range, type Vector } from '../../util/numbers.js';
import type { LineSource } from './segments.js';

/** The least and the greatest of each of the four coordinates of some vertices. */
export function extentOf({ floats, start, layout: { stride }, vertexCount }: LineSource): Vector[] {
  return range(4).map((axis) => {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = start + axis, end = start + vertexCount * stride; at < end; at += stride) {
      least = Math.min(least, floats[at]);
      greatest = Math.max(greatest, floats[at]);
    }
    return [least, greatest];
  });
}

/** Whether all of an extent has a clip w above 0. */
export function isBeforeEye(extent: readonly Vector[], { modelview, projection }: Store): boolean {
  let leastW = 0;
  for (let axis = 0; axis < 4; axis++) {
    let weight = 0;
    for (let row = 0; row < 4; row++) weight += projection.top[row * 4 + 3] * modelview.top[axis * 4 + row];
    leastW += Math.min(weight * extent[axis][0], weight * extent[axis][1]);
  }
  return leastW > 0;
}
