// SwiftShader interpolates from vertices that it has divided by w before clipping them, so one in the plane of the eye
// spoils what is left of its primitive. There, software clips a draw that has such a vertex.
import type { Store } from '../context/store.js';

/** A direct draw of more vertices than this is not looked through. */
export const MOST_VERTICES_CHECKED = 512;

/** A w that is this small a share of the terms that make it is as good as 0. */
const VANISHING = 2 ** -12;

/** Whether any of `count` positions, `stride` floats apart from `start` on, has a clip w of 0, or nearly. */
export function touchesEyePlane(
  { modelview, projection }: Store,
  floats: Float32Array,
  start: number,
  stride: number,
  count: number,
): boolean {
  const m = modelview.top;
  const p = projection.top;
  const perX = p[3] * m[0] + p[7] * m[1] + p[11] * m[2] + p[15] * m[3];
  const perY = p[3] * m[4] + p[7] * m[5] + p[11] * m[6] + p[15] * m[7];
  const perZ = p[3] * m[8] + p[7] * m[9] + p[11] * m[10] + p[15] * m[11];
  const perW = p[3] * m[12] + p[7] * m[13] + p[11] * m[14] + p[15] * m[15];
  for (let at = start, end = start + count * stride; at < end; at += stride) {
    const offset = perW * floats[at + 3];
    const w = perX * floats[at] + perY * floats[at + 1] + perZ * floats[at + 2] + offset;
    if (Math.abs(w) <= VANISHING * (Math.abs(offset) + 1e-3)) return true;
  }
  return false;
}
