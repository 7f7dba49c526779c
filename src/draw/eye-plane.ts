// SwiftShader interpolates from vertices that it has divided by w before clipping them, so one in the plane of the eye
// spoils what is left of its primitive. It also loses any thin line that crosses that plane. There, such draws are clipped
// by software, or by the shader of expanded lines.
import type { Primitive } from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import type { Mesh } from '../objects/mesh.js';
import type { Route } from './routes.js';

/** A direct draw of polygons with more vertices than this is not looked through. */
export const MOST_VERTICES_CHECKED = 512;

/** Whether a draw of `count` vertices that is not a block is looked through. */
export function checksEyePlane({ avoidsEyePlane, state }: Route, count: number): boolean {
  return avoidsEyePlane && (count <= MOST_VERTICES_CHECKED || state.primitive === 'lines');
}

/** A w that is this small a share of the terms that make it is as good as 0. */
const VANISHING = 2 ** -12;

const BEFORE = 1;
const BEHIND = 2;

/** What gives a position's clip w. */
const toW = new Float64Array(4);

function findW({ modelview, projection }: Store): void {
  const m = modelview.top;
  const p = projection.top;
  for (let c = 0; c < 4; c++)
    toW[c] = p[3] * m[4 * c] + p[7] * m[4 * c + 1] + p[11] * m[4 * c + 2] + p[15] * m[4 * c + 3];
}

/**
 * Whether any of `count` positions of `size` numbers, `stride` apart from `start` on, has a clip w of 0, or nearly; or,
 * for lines, whether they lie on both sides of that.
 */
export function touchesEyePlane(
  store: Store,
  primitive: Primitive,
  values: Float32Array,
  start: number,
  stride: number,
  count: number,
  size: number,
): boolean {
  findW(store);
  const perX = toW[0];
  const perY = toW[1];
  const perZ = toW[2];
  const perW = toW[3];
  const forbidden = primitive === 'lines' ? BEFORE | BEHIND : -1;
  let sides = 0;
  for (let at = start, end = start + count * stride; at < end; at += stride) {
    const offset = size > 3 ? perW * values[at + 3] : perW;
    const w = perX * values[at] + perY * values[at + 1] + (size > 2 ? perZ * values[at + 2] : 0) + offset;
    sides |= w > 0 ? BEFORE : BEHIND;
    if (sides === forbidden || Math.abs(w) <= VANISHING * (Math.abs(offset) + 1e-3)) return true;
  }
  return false;
}

/** The same for a mesh. Most lie wholly to one side, as their radius shows. */
export function meshTouchesEyePlane(store: Store, primitive: Primitive, mesh: Mesh): boolean {
  findW(store);
  const reach = mesh.radius * Math.sqrt(toW[0] * toW[0] + toW[1] * toW[1] + toW[2] * toW[2]);
  if (Math.abs(toW[3]) * (1 - VANISHING) - reach > VANISHING) return false;
  return touchesEyePlane(store, primitive, mesh.floats, mesh.start, mesh.layout.stride, mesh.vertexCount, 4);
}
