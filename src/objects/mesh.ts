import { ATTRIBUTE_SIZES, type Layout, SLOT_OFFSET } from '../util/attributes.js';
import { bytesOf } from '../util/data-types.js';
import type { Vector } from '../util/numbers.js';
import { ByteStore } from './byte-store.js';

/** Small meshes share arrays of this many floats, since an array of its own would outweigh a quad's vertices. */
const SLAB_FLOATS = 4096;

let slab = new Float32Array(0);
let slabUsed = 0;

/** Whole blocks of one kind of primitive, compiled from a display list. */
export class Mesh {
  /** Its vertices are in these, from `start` on. */
  readonly floats: Float32Array;
  readonly start: number;
  /** Which vertex has the values that the list leaves behind, or -1 for none. It may be the spare one. */
  lastValues = -1;
  /** Where it was compiled from indices, which of the vertices its one block takes. */
  elements: Uint32Array | null = null;
  /** Where there are any, how many vertices come before the list first sets each attribute. */
  inheriting: Vector | null = null;
  /** What backends keep copies of: the vertices, and then any indices that have been made for them. */
  stores: ByteStore[] | null = null;

  private knownRadius = -1;

  /** The caller fills in the vertices. */
  constructor(
    /** It has the attributes that the list sets. The rest take their current values when it is called. */
    readonly layout: Layout,
    readonly vertexCount: number,
    /** The mode of each block, and then how many vertices it takes. */
    readonly blocks: Vector,
    /** Whether it has room for one more vertex, which is not drawn. */
    spare = false,
  ) {
    const length = (vertexCount + Number(spare)) * layout.stride;
    const shares = length <= SLAB_FLOATS / 4;
    if (shares && slabUsed + length > slab.length) [slab, slabUsed] = [new Float32Array(SLAB_FLOATS), 0];
    this.floats = shares ? slab : new Float32Array(length);
    this.start = shares ? slabUsed : 0;
    if (shares) slabUsed += length;
  }

  get vertexStore(): ByteStore {
    const { floats, start, layout, vertexCount } = this;
    return (this.stores ??= [new ByteStore(bytesOf(floats.subarray(start, start + vertexCount * layout.stride)))])[0];
  }

  /** How far its positions are from the origin at most. It is infinite unless each has a w of 1. */
  get radius(): number {
    if (this.knownRadius >= 0) return this.knownRadius;
    const { floats, start, layout, vertexCount } = this;
    let most = 0;
    for (let at = start; at < start + vertexCount * layout.stride; at += layout.stride)
      most = Math.max(
        most,
        floats[at + 3] === 1 ? floats[at] ** 2 + floats[at + 1] ** 2 + floats[at + 2] ** 2 : Infinity,
      );
    return (this.knownRadius = most >= 0 ? Math.sqrt(most) : Infinity);
  }

  /** One that can inherit other values. */
  copy(): Mesh {
    const { layout, vertexCount, start } = this;
    const copy = new Mesh(layout, vertexCount, this.blocks);
    copy.floats.set(this.floats.subarray(start, start + vertexCount * layout.stride), copy.start);
    copy.inheriting = this.inheriting;
    return copy;
  }

  /** Whether the vertices that come before the list sets an attribute have other values than the current ones. */
  inheritsAnew(current: Float32Array): boolean {
    const { inheriting, floats, start, layout } = this;
    if (!inheriting) return false;
    return layout.places.some(
      (place, i) => inheriting[place >> 2] && floats[start + SLOT_OFFSET + 1 + i] !== current[place],
    );
  }

  /** Gives them the current values. */
  inherit(current: Float32Array): void {
    const { floats, start, stores } = this;
    const { offsets, stride } = this.layout;
    this.inheriting?.forEach((count, attribute) => {
      const value = current.subarray(attribute * 4, attribute * 4 + ATTRIBUTE_SIZES[attribute]);
      for (let i = 0; i < count; i++) floats.set(value, start + i * stride + offsets[attribute]);
      if (count) stores?.[0].touch(0, count * stride * 4);
    });
  }

  /** Leaves the list's last values as the current ones. */
  bequeath(current: Float32Array): void {
    if (this.lastValues < 0) return;
    const { floats } = this;
    const { places, stride } = this.layout;
    const from = this.start + this.lastValues * stride + SLOT_OFFSET + 1;
    for (let i = 0; i < places.length; i++) current[places[i]] = floats[from + i];
  }
}
