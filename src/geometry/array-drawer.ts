import { GL_LINES, GL_POINTS, GL_QUADS, GL_TRIANGLES, GL_UNSIGNED_INT } from '../constants/index.js';
import { EDGE_FLAG, type Layout } from '../state/attributes.js';
import { bytesOf, DATA_TYPES } from '../state/data-types.js';
import { DRAW_MODES, type DrawArray, type DrawData } from '../state/draws.js';
import type { Pipeline } from '../state/pipeline.js';
import { SLOT_TEXELS } from '../state/slot.js';
import type { Store } from '../state/store.js';
import { type ArraySet, gatherVertices } from './array-reader.js';
import { assembleBlock, MODES } from './assembly.js';
import type { Batcher } from './batcher.js';
import type { BlockBuilder } from './blocks.js';
import { touchesEyePlane } from './eye-plane.js';
import { FloatList, IndexList } from './growable.js';
import type { Mesh } from './mesh.js';
import { slotTraits, writeSlot } from './palette.js';
import { LARGE_DRAW, type Route, type Router } from './router.js';

/** A long draw of separate primitives is copied in runs, to bound the memory that it takes. Twelve suits every size. */
const SEPARATE_MODES = [GL_POINTS, GL_LINES, GL_TRIANGLES, GL_QUADS];
const LONGEST_RUN = 12 * 4096;

/** The indices of one glDrawElements. */
export interface Elements extends DrawData {
  readonly values: ArrayLike<number>;
  readonly lowest: number;
  readonly highest: number;
}

/** The arrays that a layout reads, as vertices `base` to `last`. Arrays that interleave share one upload. */
function drawArraysOf(arrays: ArraySet, layout: Layout, base: number, last: number): DrawArray[] {
  const parts = layout.attributes
    .flatMap((attribute) => arrays[attribute] ?? [])
    .map((reader) => {
      const bytes = reader.data as Uint8Array;
      const start = bytes.byteOffset + base * reader.stride;
      return {
        reader,
        buffer: bytes.buffer,
        start,
        end: bytes.byteOffset + last * reader.stride + reader.size * reader.type.bytes,
      };
    });
  const uploads = new Map<object, Uint8Array>();
  return parts.map(({ reader, buffer, start }) => {
    const { attribute, type, size, stride, normalized, store } = reader;
    const array = { attribute, type, size, stride, normalized, store };
    if (store) return { ...array, bytes: store.bytes, offset: reader.offsetInStore + base * stride };
    const group = parts.filter(
      (other) => other.buffer === buffer && other.reader.stride === stride && Math.abs(other.start - start) < stride,
    );
    const from = Math.min(...group.map((part) => part.start));
    const to = Math.max(...group.map((part) => part.end));
    let bytes = uploads.get(group[0]);
    const shareable = (start - from) % type.bytes === 0;
    if (!shareable) return { ...array, bytes: new Uint8Array(buffer, start, to - start), offset: 0 };
    if (bytes?.byteOffset !== from || bytes.length !== to - from)
      uploads.set(group[0], (bytes = new Uint8Array(buffer, from, to - from)));
    return { ...array, bytes, offset: start - from };
  });
}

/** Draws vertex arrays and display lists' meshes: small ones by copying them into the batch, large ones directly. */
export class ArrayDrawer {
  private readonly slot = new FloatList(SLOT_TEXELS * 4);
  private readonly assembled = new IndexList(1 << 10);

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
    private readonly blocks: BlockBuilder,
  ) {}

  /** Draws `count` vertices from `first` on, or those that `elements` lists. */
  drawArrays(mode: number, arrays: ArraySet, first: number, count: number, elements: Elements | null): void {
    const route = this.router.route(mode);
    const pipeline = count > LARGE_DRAW ? this.wholePipeline(route, arrays, count) : null;
    if (!pipeline || !route.layout.attributes.every((attribute) => arrays[attribute]?.uploadable ?? true)) {
      this.drawBlock(mode, arrays, first, count, elements?.values ?? null);
      return;
    }
    const last = elements ? elements.highest : first + count - 1;
    // WebGL takes the largest index of each type to restart the primitive, so those indices must be widened.
    const usable =
      !elements ||
      (last < 2 ** (8 * elements.type.bytes) - 1 &&
        elements.offset % elements.type.bytes === 0 &&
        elements.lowest < count);
    if (MODES[mode].native && route.assembly === 'natural' && usable) {
      this.drawDirect(pipeline, mode, count, drawArraysOf(arrays, route.layout, first, last), elements, count);
      return;
    }
    const { assembled } = this;
    const base = elements ? elements.lowest : first;
    assembled.length = 0;
    assembleBlock(assembled, route.assembly, mode, 0, count, null);
    const { data, length } = assembled;
    if (elements) for (let i = 0; i < length; i++) data[i] = elements.values[data[i]] - base;
    const indices = {
      store: null,
      bytes: bytesOf(data.subarray(0, length)),
      offset: 0,
      type: DATA_TYPES[GL_UNSIGNED_INT],
    };
    this.drawDirect(
      pipeline,
      DRAW_MODES[pipeline.primitive],
      length,
      drawArraysOf(arrays, route.layout, base, last),
      indices,
      count,
    );
  }

  drawMesh(mesh: Mesh): void {
    const { blocks } = this;
    const { current } = this.store;
    const { arrays, vertexCount } = mesh;
    const { mode } = mesh.blocks[0];
    const route = this.router.route(mode);
    const pipeline = this.wholePipeline(route, arrays, vertexCount);
    mesh.inherit(current);
    const small = vertexCount <= LARGE_DRAW;
    if (
      !pipeline ||
      (small && route.avoidsEyePlane && touchesEyePlane(this.store, mesh.vertices, mesh.layout.stride, 0, vertexCount))
    ) {
      for (const block of mesh.blocks) this.drawBlock(block.mode, arrays, block.first, block.count, null);
    } else if (small) {
      blocks.begin(mode);
      mesh.copyTo(blocks.stream, current);
      blocks.endIndexed(mesh.indices(route.assembly).values);
    } else {
      const { values, store } = mesh.indices(route.assembly);
      const { length } = values;
      const indices = { store, bytes: store.bytes, offset: 0, type: DATA_TYPES[GL_UNSIGNED_INT] };
      this.drawDirect(
        pipeline,
        DRAW_MODES[pipeline.primitive],
        length,
        drawArraysOf(arrays, route.layout, 0, vertexCount - 1),
        indices,
        vertexCount,
      );
    }
    mesh.bequeath(current);
  }

  /** The pipeline that can draw arrays whole, without a look at each vertex; null if there is none. */
  private wholePipeline(route: Route, arrays: ArraySet, count: number): Pipeline | null {
    const flagged =
      route.assembly === 'outline' && (arrays[EDGE_FLAG] !== null || this.store.current[EDGE_FLAG * 4] === 0);
    return flagged ? null : this.blocks.pipelineOf(route, count);
  }

  private drawBlock(
    mode: number,
    arrays: ArraySet,
    first: number,
    count: number,
    indices: ArrayLike<number> | null,
  ): void {
    const run = SEPARATE_MODES.includes(mode) ? LONGEST_RUN : count;
    for (let done = 0; done < count; done += run) {
      const length = Math.min(run, count - done);
      this.blocks.begin(mode, length);
      gatherVertices(this.blocks.stream, arrays, this.store.current, first + done, length, indices);
      this.blocks.end();
    }
  }

  private drawDirect(
    pipeline: Pipeline,
    mode: number,
    count: number,
    arrays: DrawArray[],
    indices: DrawData | null,
    vertexCount: number,
  ): void {
    const { store, slot } = this;
    const lighting = pipeline.vertex?.lighting ?? null;
    slot.length = 0;
    writeSlot(slot, store, lighting);
    const traits = slotTraits(store, lighting);
    this.batcher.drawDirect(
      { pipeline, mode, count, arrays, indices, current: store.current, slot: slot.data, traits },
      vertexCount,
    );
  }
}
