import { ATTRIBUTE_COUNT, ATTRIBUTE_SIZES, EDGE_FLAG, type Layout, SLOT_OFFSET } from '../state/attributes.js';
import type { BatchQueue, DirectDraw, DrawData } from '../state/draws.js';
import type { DataStore } from '../state/memory.js';
import { ANY_VARIES, PALETTE_WIDTH } from '../state/slot.js';
import type { Device } from './device.js';
import { PALETTE_UNIT } from './texture-units.js';

/** Where the shaders take the slot from. Edge flags never reach the GPU, so their location is free. */
const SLOT_LOCATION = EDGE_FLAG;

/** A vertex array object, and which of its locations are enabled. */
interface Binding {
  readonly handle: WebGLVertexArrayObject;
  enabled: number;
}

/** Gets vertices, indices and the palette to the GPU. */
export class VertexInput {
  private readonly gl: WebGL2RenderingContext;
  private readonly queueBinding: Binding;
  private readonly directBinding: Binding;
  private readonly queueVertices: WebGLBuffer;
  private readonly queueIndices: WebGLBuffer;
  /** For a direct draw's data that is uploaded each time: one for each location, then one for indices. */
  private readonly transient: (WebGLBuffer | undefined)[] = [];
  /** The copies of stores, by target: WebGL keeps vertices and indices apart. */
  private readonly resident: Record<number, Map<DataStore, { buffer: WebGLBuffer; revision: number }>>;
  private readonly palette: WebGLTexture;
  private paletteRows = 0;
  private queueLayout: Layout | null = null;

  constructor(private readonly device: Device) {
    const gl = (this.gl = device.gl);
    this.queueBinding = { handle: gl.createVertexArray(), enabled: 0 };
    this.directBinding = { handle: gl.createVertexArray(), enabled: 0 };
    this.queueVertices = gl.createBuffer();
    this.queueIndices = gl.createBuffer();
    this.resident = { [gl.ARRAY_BUFFER]: new Map(), [gl.ELEMENT_ARRAY_BUFFER]: new Map() };
    this.palette = gl.createTexture();
    device.bindVertexArray(this.queueBinding.handle);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.queueIndices);
    device.editTexture(PALETTE_UNIT, gl.TEXTURE_2D, this.palette);
    for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, name, gl.NEAREST);
  }

  /** Each upload gives its buffer new storage, so that none waits for a draw that still reads the old. */
  uploadQueue({ batches, vertices, indices, palette }: BatchQueue): void {
    const { gl } = this;
    this.device.bindVertexArray(this.queueBinding.handle);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.queueVertices);
    gl.bufferData(gl.ARRAY_BUFFER, vertices.data, gl.STREAM_DRAW, 0, Math.min(vertices.length, vertices.data.length));
    if (indices.length) gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices.data, gl.STREAM_DRAW, 0, indices.length);
    if (!batches.some(({ pipeline, traits }) => !pipeline.vertex || traits & ANY_VARIES)) return;
    const texels = palette.length / 4;
    const rows = Math.ceil(texels / PALETTE_WIDTH);
    this.device.editTexture(PALETTE_UNIT, gl.TEXTURE_2D, this.palette);
    if (rows > this.paletteRows) {
      this.paletteRows = 2 ** Math.ceil(Math.log2(rows));
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, PALETTE_WIDTH, this.paletteRows, 0, gl.RGBA, gl.FLOAT, null);
    }
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, Math.min(texels, PALETTE_WIDTH), rows, gl.RGBA, gl.FLOAT, palette.data);
  }

  /** Reads the queue's vertices in a layout. */
  bindQueue(layout: Layout): void {
    const { gl } = this;
    this.device.bindVertexArray(this.queueBinding.handle);
    if (layout === this.queueLayout) return;
    this.queueLayout = layout;
    this.enable(this.queueBinding, layout.mask | (1 << SLOT_LOCATION));
    gl.vertexAttribPointer(SLOT_LOCATION, 1, gl.FLOAT, false, layout.stride * 4, SLOT_OFFSET * 4);
    for (const attribute of layout.attributes) {
      if (attribute === EDGE_FLAG) continue;
      gl.vertexAttribPointer(
        attribute,
        ATTRIBUTE_SIZES[attribute],
        gl.FLOAT,
        false,
        layout.stride * 4,
        layout.offsets[attribute] * 4,
      );
    }
  }

  /** Reads a direct draw's arrays, and its current values where it has none. */
  bindDirect({ pipeline, arrays, indices, current }: DirectDraw): void {
    const { gl } = this;
    const uploaded = new Map<Uint8Array, WebGLBuffer>();
    let enabled = 0;
    this.device.bindVertexArray(this.directBinding.handle);
    for (const array of arrays) {
      const shared = uploaded.get(array.bytes);
      if (shared) gl.bindBuffer(gl.ARRAY_BUFFER, shared);
      else uploaded.set(array.bytes, this.bindData(gl.ARRAY_BUFFER, array, array.attribute));
      gl.vertexAttribPointer(
        array.attribute,
        array.size,
        array.type.name,
        array.normalized,
        array.stride,
        array.offset,
      );
      enabled |= 1 << array.attribute;
    }
    this.enable(this.directBinding, enabled);
    for (const attribute of pipeline.layout.attributes) {
      const at = attribute * 4;
      if (!(enabled & (1 << attribute)))
        gl.vertexAttrib4f(attribute, current[at], current[at + 1], current[at + 2], current[at + 3]);
    }
    if (indices) this.bindData(gl.ELEMENT_ARRAY_BUFFER, indices, ATTRIBUTE_COUNT);
  }

  release(store: DataStore): void {
    for (const copies of Object.values(this.resident)) {
      const copy = copies.get(store);
      if (copy) this.gl.deleteBuffer(copy.buffer);
      copies.delete(store);
    }
  }

  dispose(): void {
    const { gl } = this;
    for (const copies of Object.values(this.resident)) for (const store of copies.keys()) this.release(store);
    for (const buffer of [this.queueVertices, this.queueIndices, ...this.transient]) gl.deleteBuffer(buffer ?? null);
    for (const { handle } of [this.queueBinding, this.directBinding]) gl.deleteVertexArray(handle);
    gl.deleteTexture(this.palette);
  }

  private enable(binding: Binding, mask: number): void {
    for (let location = 0, changed = binding.enabled ^ mask; changed; location++, changed >>= 1) {
      if (!(changed & 1)) continue;
      if (mask & (1 << location)) this.gl.enableVertexAttribArray(location);
      else this.gl.disableVertexAttribArray(location);
    }
    binding.enabled = mask;
  }

  private bindData(target: number, { store, bytes }: DrawData, transientIndex: number): WebGLBuffer {
    const { gl } = this;
    if (!store) {
      const buffer = (this.transient[transientIndex] ??= gl.createBuffer());
      gl.bindBuffer(target, buffer);
      gl.bufferData(target, bytes, gl.STREAM_DRAW);
      return buffer;
    }
    const copy = this.resident[target].get(store) ?? { buffer: gl.createBuffer(), revision: -1 };
    gl.bindBuffer(target, copy.buffer);
    if (copy.revision === store.revision) return copy.buffer;
    const { since, start, end } = store.changed;
    if (copy.revision === since && end !== Infinity) gl.bufferSubData(target, start, bytes.subarray(start, end));
    else gl.bufferData(target, bytes, gl.STATIC_DRAW);
    store.settle();
    copy.revision = store.revision;
    this.resident[target].set(store, copy);
    return copy.buffer;
  }
}
