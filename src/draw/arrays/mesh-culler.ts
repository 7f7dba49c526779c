import { mat4 } from 'gl-matrix';
import type { Store } from '../../context/store.js';
import type { Mesh } from '../../objects/mesh.js';
import { PIECE_VERTICES } from '../../software/pieces.js';

/** A mesh with no more vertices than this is clipped about as quickly as a box is tested. */
const FEW_VERTICES = 32;
/** A box is its least x, y, z and w, and then its greatest. */
const BOX_FLOATS = 8;
/** Clipping rounds differently, so a box must be outside by this share of the terms that make its distance. */
const MARGIN = 2 ** -30;

const toClip = new Float64Array(16);

/** A box for each `PIECE_VERTICES` of a mesh's vertices, in the order that they are drawn. */
function boxesOf({ floats, start, layout: { stride }, elements, vertexCount }: Mesh): Float32Array {
  const count = elements ? elements.length : vertexCount;
  const boxes = new Float32Array(Math.ceil(count / PIECE_VERTICES) * BOX_FLOATS);
  for (let first = 0, box = 0; first < count; first += PIECE_VERTICES, box += BOX_FLOATS) {
    const end = Math.min(first + PIECE_VERTICES, count);
    for (let c = 0; c < 4; c++) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let i = first; i < end; i++) {
        const value = floats[start + (elements ? elements[i] : i) * stride + c];
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
      boxes[box + c] = least;
      boxes[box + 4 + c] = greatest;
    }
  }
  return boxes;
}

/** A bit for each plane of the view volume that all of a box is outside. A box that is not finite has none. */
function outcodeOf(boxes: Float32Array, box: number): number {
  let bits = 0;
  for (let plane = 0; plane < 6; plane++) {
    let furthestIn = 0;
    let size = 0;
    for (let c = 0; c < 4; c++) {
      const weight = toClip[c * 4 + 3] + (plane & 1 ? 1 : -1) * toClip[c * 4 + (plane >> 1)];
      const low = weight * boxes[box + c];
      const high = weight * boxes[box + 4 + c];
      furthestIn += Math.max(low, high);
      size += Math.abs(low) + Math.abs(high);
    }
    if (furthestIn < -MARGIN * size) bits |= 1 << plane;
  }
  return bits;
}

/** Finds the parts of a mesh that software need not transform. In selection that is nearly all of a scene. */
export class MeshCuller {
  /** They are made when they are first wanted, so a mesh that only the GPU draws has none. */
  private readonly boxes = new WeakMap<Mesh, Float32Array>();
  /** Those of the open mesh's boxes, or null if it has none. */
  private outcodes: Uint8Array | null = null;
  private room = new Uint8Array(64);

  /** Tests a mesh against the present view. */
  open(mesh: Mesh, { projection, modelview }: Store): void {
    this.outcodes = null;
    if (mesh.vertexCount <= FEW_VERTICES) return;
    let boxes = this.boxes.get(mesh);
    if (!boxes) this.boxes.set(mesh, (boxes = boxesOf(mesh)));
    const count = boxes.length / BOX_FLOATS;
    if (count > this.room.length) this.room = new Uint8Array(count);
    mat4.multiply(toClip, projection.top, modelview.top);
    for (let i = 0; i < count; i++) this.room[i] = outcodeOf(boxes, i * BOX_FLOATS);
    this.outcodes = this.room;
  }

  /** Whether its vertices from `first` up to `end` are surely all outside one plane. */
  hides(first: number, end: number): boolean {
    const { outcodes } = this;
    if (!outcodes) return false;
    let shared = -1;
    for (let i = Math.floor(first / PIECE_VERTICES); shared && i * PIECE_VERTICES < end; i++) shared &= outcodes[i];
    return shared !== 0;
  }
}
