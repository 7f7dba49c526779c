// SwiftShader interpolates from vertices that it has divided by w before clipping them, so one in the plane of the eye
// spoils what is left of its primitive. There, a block with such a vertex is clipped on the CPU.
import type { Store } from '../context/store.js';

/** A w that is this small a share of the terms that make it is as good as 0. */
const VANISHING = 2 ** -12;

/** Whether any of some interleaved vertices has a clip w of 0, or nearly. */
export function touchesEyePlane(
  { modelview, projection }: Store,
  vertices: Float32Array,
  stride: number,
  first: number,
  end: number,
): boolean {
  const m = modelview.top;
  const p = projection.top;
  const perX = p[3] * m[0] + p[7] * m[1] + p[11] * m[2] + p[15] * m[3];
  const perY = p[3] * m[4] + p[7] * m[5] + p[11] * m[6] + p[15] * m[7];
  const perZ = p[3] * m[8] + p[7] * m[9] + p[11] * m[10] + p[15] * m[11];
  const perW = p[3] * m[12] + p[7] * m[13] + p[11] * m[14] + p[15] * m[15];
  for (let at = first * stride; at < end * stride; at += stride) {
    const offset = perW * vertices[at + 3];
    const w = perX * vertices[at] + perY * vertices[at + 1] + perZ * vertices[at + 2] + offset;
    if (Math.abs(w) <= VANISHING * (Math.abs(offset) + 1e-3)) return true;
  }
  return false;
}
