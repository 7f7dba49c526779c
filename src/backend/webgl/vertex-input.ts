import { GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_FLOAT, GL_STREAM_DRAW } from '../../constants/index.js';
import type { ByteStore } from '../../objects/byte-store.js';
import {
  ATTRIBUTE_COUNT,
  ATTRIBUTE_SIZES,
  type Layout,
  lowestAttribute,
  SLOT_LOCATION,
  SLOT_OFFSET,
} from '../../util/attributes.js';
import type { Draw, DrawArray, DrawQueue, Geometry } from '../draw.js';
import type { Device } from './device.js';
import { StoreCopies } from './store-copies.js';
import { VertexArrayObject } from './vertex-array-object.js';

/** There is a vertex array object for each layout of the queue's vertices, up to this many. */
const MOST_LAYOUTS = 64;

/** Storage for more of a queue's vertices or indices than this is given back as soon as they have been drawn. */
const MOST_KEPT = 1 << 21;

/** Whether the GPU must have the queue's vertices for a draw. A single instance's values go as constant attributes. */
function readsQueue({ geometry, count }: Draw): boolean {
  return !geometry || count > 1 || (!geometry.lasting && geometry.arrays.some(({ store }) => !store));
}

/** Lasting geometry has a vertex array object of its own. It needs no more than binding while its store is unchanged. */
interface LastingBinding {
  readonly array: VertexArrayObject;
  /** A bit for each attribute that has an array. */
  given: number;
  version: number | undefined;
}

/** Gets vertices and indices to the GPU, and points the attributes at them. */
export class VertexInput {
  private readonly gl: WebGL2RenderingContext;
  private readonly queueVertices: WebGLBuffer;
  private readonly queueIndices: WebGLBuffer;
  private readonly vertexCopies: StoreCopies;
  private readonly indexCopies: StoreCopies;
  private readonly ofLayouts = new Map<Layout, VertexArrayObject>();
  private readonly ofGeometry = new Map<Geometry, LastingBinding>();
  /** The keys of that, by the store of their positions. */
  private readonly ofStores = new Map<ByteStore | null, Geometry[]>();
  /** For all other geometry. */
  private readonly shared: VertexArrayObject;
  private arrayBuffer: WebGLBuffer | null = null;
  /** What each attribute has where it has no array. NaN is not known. */
  private readonly constantValues = new Float32Array(ATTRIBUTE_COUNT * 4).fill(NaN);

  constructor(private readonly device: Device) {
    const gl = (this.gl = device.gl);
    this.queueVertices = gl.createBuffer();
    this.queueIndices = gl.createBuffer();
    this.shared = this.newVertexArray();
    this.vertexCopies = new StoreCopies(gl, GL_ARRAY_BUFFER, this.bindArrayBuffer);
    this.indexCopies = new StoreCopies(gl, GL_ELEMENT_ARRAY_BUFFER, (buffer) => this.shared.bind().setIndices(buffer));
  }

  /** Each upload gives its buffer new storage, so that none waits for a draw that still reads the old. */
  upload({ draws, vertices, indices }: DrawQueue): void {
    const { gl } = this;
    if (draws.some(readsQueue)) {
      this.bindArrayBuffer(this.queueVertices);
      gl.bufferData(GL_ARRAY_BUFFER, vertices.data, GL_STREAM_DRAW, 0, Math.min(vertices.length, vertices.data.length));
    }
    if (!indices.length) return;
    if (draws[0].geometry) this.shared.bind().setIndices(this.queueIndices);
    else this.bindQueue(draws[0].state.layout);
    gl.bufferData(GL_ELEMENT_ARRAY_BUFFER, indices.data, GL_STREAM_DRAW, 0, indices.length);
  }

  /** Call it when a queue has been drawn. */
  trim({ vertices, indices }: DrawQueue): void {
    const { gl } = this;
    if (vertices.length > MOST_KEPT) {
      this.bindArrayBuffer(this.queueVertices);
      gl.bufferData(GL_ARRAY_BUFFER, 0, GL_STREAM_DRAW);
    }
    if (indices.length > MOST_KEPT) {
      this.shared.bind().setIndices(this.queueIndices);
      gl.bufferData(GL_ELEMENT_ARRAY_BUFFER, 0, GL_STREAM_DRAW);
    }
  }

  /** Makes the attributes a draw's. `vertices` are the queue's. */
  bind({ geometry, state: { layout }, first, count }: Draw, vertices: Float32Array): void {
    if (!geometry) return this.bindQueue(layout);
    const own = geometry.lasting && count === 1 ? this.bindLasting(geometry) : null;
    const array = own ? own.array : this.shared;
    const given = own ? own.given : this.pointAt(geometry, array);
    const rest = layout.mask & ~(1 << SLOT_LOCATION) & ~given;
    const instanced = count > 1 ? rest | (1 << SLOT_LOCATION) : 0;
    if (instanced) this.pointAtQueue(array, instanced, layout, first);
    else this.setConstants(rest, layout, vertices, first);
    array.enable(given | instanced, instanced);
  }

  release(store: ByteStore): void {
    for (const geometry of this.ofStores.get(store) ?? []) {
      this.ofGeometry.get(geometry)?.array.dispose();
      this.ofGeometry.delete(geometry);
    }
    this.ofStores.delete(store);
    // WebGL takes a deleted buffer out of the vertex array object that is bound, and keeps it for any other.
    this.shared.bind();
    this.vertexCopies.release(store);
    this.indexCopies.release(store);
  }

  dispose(): void {
    for (const array of this.ofLayouts.values()) array.dispose();
    for (const { array } of this.ofGeometry.values()) array.dispose();
    this.shared.dispose();
    this.vertexCopies.dispose();
    this.indexCopies.dispose();
    this.gl.deleteBuffer(this.queueVertices);
    this.gl.deleteBuffer(this.queueIndices);
  }

  private readonly bindArrayBuffer = (buffer: WebGLBuffer): void => {
    if (buffer !== this.arrayBuffer) this.gl.bindBuffer(GL_ARRAY_BUFFER, (this.arrayBuffer = buffer));
  };

  private newVertexArray(): VertexArrayObject {
    return new VertexArrayObject(this.device, this.bindArrayBuffer);
  }

  private bindQueue(layout: Layout): void {
    const { ofLayouts } = this;
    if (ofLayouts.get(layout)?.bind()) return;
    if (ofLayouts.size === MOST_LAYOUTS) {
      for (const array of ofLayouts.values()) array.dispose();
      ofLayouts.clear();
    }
    const array = this.newVertexArray().bind();
    const locations = layout.mask | (1 << SLOT_LOCATION);
    ofLayouts.set(layout, array);
    array.setIndices(this.queueIndices);
    this.pointAtQueue(array, locations, layout, 0);
    array.enable(locations, 0);
  }

  private bindLasting(geometry: Geometry): LastingBinding {
    const { store } = geometry.arrays[0];
    let binding = this.ofGeometry.get(geometry);
    if (!binding) {
      this.ofGeometry.set(geometry, (binding = { array: this.newVertexArray(), given: 0, version: 0 }));
      this.ofStores.set(store, [...(this.ofStores.get(store) ?? []), geometry]);
    }
    if (binding.version === store?.version) binding.array.bind();
    else binding.given = this.pointAt(geometry, binding.array);
    binding.version = store?.version;
    return binding;
  }

  /** Brings the GPU's copies up to date, points at them, and returns a bit for each attribute that has an array. */
  private pointAt(geometry: Geometry, vertexArray: VertexArrayObject): number {
    const { arrays, indices, count } = geometry;
    const indexBuffer = indices?.store
      ? this.indexCopies.bufferOf(indices.store, indices.offset, indices.offset + count * indices.type.bytes)
      : this.queueIndices;
    vertexArray.bind();
    if (indices) vertexArray.setIndices(indexBuffer);
    let given = 0;
    for (const array of arrays) {
      const { attribute, size, type, normalized, stride, offset } = array;
      vertexArray.point(attribute, this.bufferOf(array, geometry), size, type.name, normalized, stride, offset);
      given |= 1 << attribute;
    }
    return given;
  }

  private bufferOf({ store, offset, stride, size, type }: DrawArray, { lowest, highest }: Geometry): WebGLBuffer {
    if (!store) return this.queueVertices;
    return this.vertexCopies.bufferOf(store, offset + lowest * stride, offset + highest * stride + size * type.bytes);
  }

  /** Points some locations at the queue's vertices, from number `first` on. */
  private pointAtQueue(array: VertexArrayObject, locations: number, { stride, offsets }: Layout, first: number): void {
    for (let rest = locations; rest; rest &= rest - 1) {
      const location = lowestAttribute(rest);
      const offset = first * stride + (location === SLOT_LOCATION ? SLOT_OFFSET : offsets[location]);
      array.point(location, this.queueVertices, ATTRIBUTE_SIZES[location], GL_FLOAT, false, stride * 4, offset * 4);
    }
  }

  /** Gives some attributes the values of one of the queue's vertices. */
  private setConstants(attributes: number, { stride, offsets }: Layout, vertices: Float32Array, vertex: number): void {
    const values = this.constantValues;
    for (let rest = attributes; rest; rest &= rest - 1) {
      const attribute = lowestAttribute(rest);
      const at = attribute * 4;
      let changed = false;
      for (let c = 0; c < 4; c++) {
        const value = c < ATTRIBUTE_SIZES[attribute] ? vertices[vertex * stride + offsets[attribute] + c] : 0;
        changed ||= values[at + c] !== value;
        values[at + c] = value;
      }
      if (changed) this.gl.vertexAttrib4f(attribute, values[at], values[at + 1], values[at + 2], values[at + 3]);
    }
  }
}
