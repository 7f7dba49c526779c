import { GL_FLOAT, GL_UNSIGNED_INT } from '../../constants/index.js';
import { ATTRIBUTE_COUNT, ATTRIBUTE_SIZES, initialAttributes, Layout, SLOT_OFFSET } from '../../util/attributes.js';
import { bytesOf, DATA_TYPES } from '../../util/data-types.js';
import type { DrawData } from '../../backend/draw.js';
import { DataStore } from '../../util/memory.js';
import { range, type Vector } from '../../util/numbers.js';
import { ArrayReader, type ArraySet, fillAttribute, gatherVertices } from './array-reader.js';
import { assembleBlock, type Assembly } from '../../software/assembly.js';
import { IndexList } from '../../util/growable.js';
import { VertexStream } from '../batch/vertex-stream.js';

interface MeshIndices extends DrawData {
  readonly store: DataStore;
  readonly values: Uint32Array;
}

/** Whole blocks of one kind of primitive, compiled from a display list. */
export class Mesh {
  readonly vertexCount: number;
  readonly arrays: ArraySet;
  readonly vertexStore: DataStore;
  readonly indexLists: Partial<Record<Assembly, MeshIndices>> = {};
  /** The vertices in the layout of the batch that they were last copied into. */
  private baked: { layout: Layout; revision: number; vertices: Float32Array; missing: Vector } | null = null;
  /** The attributes that some vertices take from the current values. */
  readonly inherited: Vector;

  constructor(
    /** It has the attributes that the list sets. The rest take their current values when it is called. */
    readonly layout: Layout,
    readonly vertices: Float32Array,
    readonly blocks: readonly { mode: number; first: number; count: number }[],
    /** For each attribute, how many vertices come before the list first sets it. */
    private readonly inheriting: Vector,
    /** The values that the list leaves behind, laid out like the current ones. Arrays leave none. */
    private readonly last: Float32Array | null,
  ) {
    this.vertexCount = vertices.length / layout.stride;
    this.inherited = layout.attributes.filter((attribute) => inheriting[attribute] > 0);
    const store = (this.vertexStore = new DataStore(bytesOf(vertices)));
    this.arrays = layout.offsets.map((offset, attribute) =>
      offset < 0
        ? null
        : new ArrayReader(
            attribute,
            store.bytes.subarray(offset * 4),
            DATA_TYPES[GL_FLOAT],
            ATTRIBUTE_SIZES[attribute],
            layout.stride * 4,
            store,
          ),
    );
  }

  /** Gives the current values to the vertices that come before the list sets them. */
  inherit(current: Float32Array): void {
    const { vertices } = this;
    const { offsets, stride } = this.layout;
    for (const attribute of this.inherited) {
      const count = this.inheriting[attribute];
      let same = true;
      for (let c = 0; c < ATTRIBUTE_SIZES[attribute]; c++)
        same &&= vertices[offsets[attribute] + c] === current[attribute * 4 + c];
      if (same) continue;
      fillAttribute(vertices, offsets[attribute], stride, count, current, attribute);
      this.vertexStore.touch(0, count * stride * 4);
    }
  }

  /** Appends the vertices to a stream. After the first time, that is one copy and a pass for each thing that varies. */
  copyTo(stream: VertexStream, current: Float32Array): void {
    const { baked, vertexCount } = this;
    const { layout, slot, length: at } = stream;
    if (baked?.layout !== layout || baked.revision !== this.vertexStore.revision) {
      gatherVertices(stream, this.arrays, current, 0, vertexCount, null);
      const missing = layout.attributes.filter((attribute) => !this.arrays[attribute]);
      this.baked = {
        layout,
        revision: this.vertexStore.revision,
        vertices: stream.data.slice(at, stream.length),
        missing,
      };
      return;
    }
    stream.extend(vertexCount);
    const { data, length: end } = stream;
    const { stride, offsets } = layout;
    data.set(baked.vertices, at);
    for (let i = at + SLOT_OFFSET; i < end; i += stride) data[i] = slot;
    for (const attribute of baked.missing)
      fillAttribute(data, at + offsets[attribute], stride, vertexCount, current, attribute);
  }

  /** Leaves the list's last values as the current ones. */
  bequeath(current: Float32Array): void {
    const { last } = this;
    const { attributes } = this.layout;
    for (let i = 1; last && i < attributes.length; i++) {
      for (let at = attributes[i] * 4; at < attributes[i] * 4 + 4; at++) current[at] = last[at];
    }
  }

  /** The indices of all the blocks, made once. An outline's take every edge to be flagged. */
  indices(assembly: Assembly): MeshIndices {
    return (this.indexLists[assembly] ??= this.assemble(assembly));
  }

  private assemble(assembly: Assembly): MeshIndices {
    const list = new IndexList(64);
    for (const { mode, first, count } of this.blocks) assembleBlock(list, assembly, mode, first, count, null);
    const values = list.data.slice(0, list.length);
    const bytes = bytesOf(values);
    return { store: new DataStore(bytes), bytes, offset: 0, type: DATA_TYPES[GL_UNSIGNED_INT], values };
  }
}

/** Copies what one draw takes from vertex arrays into a mesh. */
export function meshFromArrays(
  mode: number,
  arrays: ArraySet,
  first: number,
  count: number,
  indices: ArrayLike<number> | null,
): Mesh {
  const layout = Layout.of(arrays.reduce((mask, reader, attribute) => (reader ? mask | (1 << attribute) : mask), 0));
  const stream = new VertexStream(count * layout.stride);
  stream.setLayout(layout);
  gatherVertices(stream, arrays, initialAttributes(), first, count, indices);
  return new Mesh(layout, stream.data, [{ mode, first: 0, count }], range(ATTRIBUTE_COUNT).fill(0), null);
}
