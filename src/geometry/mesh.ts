import { GL_FLOAT } from '../constants/index.js';
import { ATTRIBUTE_COUNT, ATTRIBUTE_SIZES, initialAttributes, Layout } from '../state/attributes.js';
import { bytesOf, DATA_TYPES } from '../state/data-types.js';
import { DataStore } from '../state/memory.js';
import { range, type Vector } from '../state/numbers.js';
import { ArrayReader, type ArraySet, fillAttribute, gatherVertices } from './array-reader.js';
import { assembleBlock, type Assembly } from './assembly.js';
import { IndexList } from './growable.js';
import { VertexStream } from './vertex-stream.js';

/** Whole blocks of one kind of primitive, compiled from a display list. */
export class Mesh {
  readonly arrays: ArraySet;
  readonly vertexStore: DataStore;
  readonly indexStores = new Map<Assembly, DataStore>();
  private readonly indexArrays = new Map<Assembly, Uint32Array>();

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

  get vertexCount(): number {
    return this.vertices.length / this.layout.stride;
  }

  /** Gives the current values to the vertices that come before the list sets them. */
  inherit(current: Float32Array): void {
    const { vertices } = this;
    const { attributes, offsets, stride } = this.layout;
    for (const attribute of attributes) {
      const count = this.inheriting[attribute];
      let same = true;
      for (let c = 0; count && c < ATTRIBUTE_SIZES[attribute]; c++)
        same &&= vertices[offsets[attribute] + c] === current[attribute * 4 + c];
      if (same) continue;
      fillAttribute(vertices, offsets[attribute], stride, count, current, attribute);
      this.vertexStore.touch(0, count * stride * 4);
    }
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
  indices(assembly: Assembly): Uint32Array {
    let known = this.indexArrays.get(assembly);
    if (!known) {
      const list = new IndexList(64);
      for (const { mode, first, count } of this.blocks) assembleBlock(list, assembly, mode, first, count, null);
      this.indexArrays.set(assembly, (known = list.data.slice(0, list.length)));
      this.indexStores.set(assembly, new DataStore(bytesOf(known)));
    }
    return known;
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
