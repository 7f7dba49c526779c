import {
  GL_ARRAY_BUFFER,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_FLOAT,
  GL_NEAREST,
  GL_RGBA,
  GL_STATIC_DRAW,
  GL_STREAM_DRAW,
  GL_TEXTURE_2D,
  GL_TEXTURE_MAG_FILTER,
  GL_TEXTURE_MIN_FILTER,
} from '../../constants/index.js';
import { ATTRIBUTE_COUNT, ATTRIBUTE_SIZES, EDGE_FLAG, type Layout, SLOT_OFFSET } from '../../util/attributes.js';
import type { Batch, BatchQueue, DrawArray, DrawData, Model } from '../draw.js';
import type { DataStore } from '../../util/memory.js';
import { ANY_VARIES, PALETTE_WIDTH } from '../slot.js';
import type { Device } from './device.js';
import { PALETTE_UNIT } from './texture-units.js';

/** Where the shaders take the slot from. Edge flags never reach the GPU, so their location is free. */
const SLOT_LOCATION = EDGE_FLAG;

/** There is a vertex array object for each layout, up to this many. */
const MOST_LAYOUTS = 64;

function forEachBit(mask: number, visit: (bit: number) => void): void {
  for (let rest = mask; rest; rest &= rest - 1) visit(31 - Math.clz32(rest & -rest));
}

/** Gets vertices, indices and the palette to the GPU. */
export class VertexInput {
  private readonly gl: WebGL2RenderingContext;
  private readonly queueBindings = new Map<Layout, WebGLVertexArrayObject>();
  private readonly modelBinding: WebGLVertexArrayObject;
  private readonly queueVertices: WebGLBuffer;
  private readonly queueIndices: WebGLBuffer;
  /** For a model's data that is uploaded each time: one for each location, then one for indices. */
  private readonly transient: WebGLBuffer[] = [];
  /** The copies of stores, by target: WebGL keeps vertices and indices apart. */
  private readonly resident: Record<number, Map<DataStore, { buffer: WebGLBuffer; revision: number }>>;
  private readonly palette: WebGLTexture;
  private paletteRows = 0;
  /** By target, the buffer that is bound; for indices, that of models. */
  private readonly bound: Record<number, WebGLBuffer | undefined> = {};
  /** What each location of models points at, which are enabled, and which step once for each copy. */
  private readonly pointers: (DrawArray | null)[] = [];
  private enabled = 0;
  private perCopy = 0;
  /** How many of the last queue's indices the GPU has, and the client indices that models have bound. */
  private indicesSent = 0;
  private modelIndices: DrawData | null = null;

  constructor(private readonly device: Device) {
    const gl = (this.gl = device.gl);
    this.modelBinding = gl.createVertexArray();
    this.queueVertices = gl.createBuffer();
    this.queueIndices = gl.createBuffer();
    this.resident = { [GL_ARRAY_BUFFER]: new Map(), [GL_ELEMENT_ARRAY_BUFFER]: new Map() };
    this.palette = gl.createTexture();
    device.editTexture(PALETTE_UNIT, GL_TEXTURE_2D, this.palette);
    for (const name of [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER])
      gl.texParameteri(GL_TEXTURE_2D, name, GL_NEAREST);
  }

  /** Each upload gives its buffer new storage, so that none waits for a draw that still reads the old. */
  uploadQueue({ batches, vertices, indices, reusedIndices, palette: { floats: palette } }: BatchQueue): void {
    const { gl } = this;
    if (batches.every(({ model, count }) => model && count === 1)) return;
    this.bindBuffer(GL_ARRAY_BUFFER, this.queueVertices);
    gl.bufferData(GL_ARRAY_BUFFER, vertices.data, GL_STREAM_DRAW, 0, Math.min(vertices.length, vertices.data.length));
    if (indices.length > Math.min(reusedIndices, this.indicesSent)) {
      this.bindQueue(batches[0].pipeline.layout);
      gl.bufferData(GL_ELEMENT_ARRAY_BUFFER, indices.data, GL_STREAM_DRAW, 0, indices.length);
      this.indicesSent = indices.length;
    }
    if (!batches.some(({ pipeline, traits }) => !pipeline.vertex || traits & ANY_VARIES)) return;
    const texels = palette.length / 4;
    const rows = Math.ceil(texels / PALETTE_WIDTH);
    this.device.editTexture(PALETTE_UNIT, GL_TEXTURE_2D, this.palette);
    if (rows > this.paletteRows) {
      this.paletteRows = 2 ** Math.ceil(Math.log2(rows));
      gl.texImage2D(GL_TEXTURE_2D, 0, gl.RGBA32F, PALETTE_WIDTH, this.paletteRows, 0, GL_RGBA, GL_FLOAT, null);
    }
    gl.texSubImage2D(GL_TEXTURE_2D, 0, 0, 0, Math.min(texels, PALETTE_WIDTH), rows, GL_RGBA, GL_FLOAT, palette.data);
  }

  /** Reads the queue's vertices in a layout. */
  bindQueue(layout: Layout): void {
    const { gl, queueBindings } = this;
    const known = queueBindings.get(layout);
    if (known) return this.device.bindVertexArray(known);
    if (queueBindings.size === MOST_LAYOUTS) this.dropQueueBindings();
    const binding = gl.createVertexArray();
    queueBindings.set(layout, binding);
    this.device.bindVertexArray(binding);
    gl.bindBuffer(GL_ELEMENT_ARRAY_BUFFER, this.queueIndices);
    forEachBit(layout.mask | (1 << SLOT_LOCATION), (location) => {
      gl.enableVertexAttribArray(location);
      this.pointAtQueue(location, layout, 0);
    });
  }

  /** Reads a model's arrays, and the rest from its batch's vertices. A single copy takes the rest as constants. */
  bindModel({ arrays, indices }: Model, { pipeline: { layout }, first, count }: Batch, vertices: Float32Array): void {
    const { gl } = this;
    let enabled = 0;
    this.device.bindVertexArray(this.modelBinding);
    for (const array of arrays) {
      const { attribute } = array;
      const owner = array.store ? array : (arrays.find(({ bytes }) => bytes === array.bytes) ?? array);
      const buffer = owner === array ? this.upload(GL_ARRAY_BUFFER, array, attribute) : this.transient[owner.attribute];
      enabled |= 1 << attribute;
      if (this.pointers[attribute] === array) continue;
      this.pointers[attribute] = array;
      this.bindBuffer(GL_ARRAY_BUFFER, buffer);
      gl.vertexAttribPointer(attribute, array.size, array.type.name, array.normalized, array.stride, array.offset);
    }
    const rest = (count > 1 ? layout.mask | (1 << SLOT_LOCATION) : layout.mask) & ~enabled;
    const perCopy = count > 1 ? rest : 0;
    this.enable(enabled | perCopy);
    forEachBit(perCopy ^ this.perCopy, (location) => gl.vertexAttribDivisor(location, (perCopy >> location) & 1));
    this.perCopy = perCopy;
    forEachBit(rest, (location) => {
      this.pointers[location] = null;
      const at = first * layout.stride + layout.offsets[location];
      if (perCopy) this.pointAtQueue(location, layout, first);
      else gl.vertexAttrib4f(location, vertices[at], vertices[at + 1], vertices[at + 2], vertices[at + 3]);
    });
    if (!indices || indices === this.modelIndices) return;
    this.modelIndices = indices.store ? null : indices;
    this.bindBuffer(GL_ELEMENT_ARRAY_BUFFER, this.upload(GL_ELEMENT_ARRAY_BUFFER, indices, ATTRIBUTE_COUNT));
  }

  release(store: DataStore): void {
    this.pointers.length = 0;
    for (const copies of Object.values(this.resident)) {
      const copy = copies.get(store);
      if (copy) this.gl.deleteBuffer(copy.buffer);
      copies.delete(store);
    }
  }

  dispose(): void {
    const { gl } = this;
    for (const copies of Object.values(this.resident)) for (const store of copies.keys()) this.release(store);
    for (const buffer of [this.queueVertices, this.queueIndices, ...this.transient.flat()]) gl.deleteBuffer(buffer);
    this.dropQueueBindings();
    gl.deleteVertexArray(this.modelBinding);
    gl.deleteTexture(this.palette);
  }

  private dropQueueBindings(): void {
    for (const binding of this.queueBindings.values()) this.gl.deleteVertexArray(binding);
    this.queueBindings.clear();
  }

  private pointAtQueue(location: number, { stride, offsets }: Layout, first: number): void {
    const { gl } = this;
    const offset = first * stride + (location === SLOT_LOCATION ? SLOT_OFFSET : offsets[location]);
    this.bindBuffer(GL_ARRAY_BUFFER, this.queueVertices);
    gl.vertexAttribPointer(location, ATTRIBUTE_SIZES[location], GL_FLOAT, false, stride * 4, offset * 4);
  }

  private enable(mask: number): void {
    forEachBit(mask & ~this.enabled, (location) => this.gl.enableVertexAttribArray(location));
    forEachBit(this.enabled & ~mask, (location) => this.gl.disableVertexAttribArray(location));
    this.enabled = mask;
  }

  private bindBuffer(target: number, buffer: WebGLBuffer): void {
    if (this.bound[target] !== buffer) this.gl.bindBuffer(target, buffer);
    this.bound[target] = buffer;
  }

  /** Returns the buffer that has some data, brought up to date. */
  private upload(target: number, { store, bytes }: DrawData, transientIndex: number): WebGLBuffer {
    const { gl } = this;
    if (!store) {
      const buffer = (this.transient[transientIndex] ??= gl.createBuffer());
      this.bindBuffer(target, buffer);
      gl.bufferData(target, bytes, GL_STREAM_DRAW);
      return buffer;
    }
    const copy = this.resident[target].get(store) ?? { buffer: gl.createBuffer(), revision: -1 };
    if (copy.revision === store.revision) return copy.buffer;
    this.bindBuffer(target, copy.buffer);
    const { since, start, end } = store.changed;
    if (copy.revision === since && end !== Infinity) gl.bufferSubData(target, start, bytes.subarray(start, end));
    else gl.bufferData(target, bytes, GL_STATIC_DRAW);
    store.settle();
    copy.revision = store.revision;
    this.resident[target].set(store, copy);
    return copy.buffer;
  }
}
