import { GL_LINES, GL_POINTS, GL_QUADS, GL_TRIANGLES, GL_UNSIGNED_INT } from '../../constants/index.js';
import { EDGE_FLAG } from '../../util/attributes.js';
import { bytesOf, DATA_TYPES } from '../../util/data-types.js';
import { DRAW_MODES, type DrawData, type Model } from '../../backend/draw.js';
import { LARGE_DRAW } from '../../util/limits.js';
import type { Pipeline } from '../../backend/draw-state.js';
import type { Store } from '../../context/store.js';
import { type ArraySet, gatherVertices } from './array-reader.js';
import { ArrayUploads } from './array-uploads.js';
import { assembleBlock, MODES } from '../../software/assembly.js';
import type { Batcher } from '../batch/batcher.js';
import type { BlockBuilder } from '../immediate/blocks.js';
import { touchesEyePlane } from '../eye-plane.js';
import { IndexList } from '../../util/growable.js';
import type { Mesh } from './mesh.js';
import type { Route, Router } from '../router.js';

/** A long draw of separate primitives is copied in runs, to bound the memory that it takes. Twelve suits every size. */
const SEPARATE_MODES = [GL_POINTS, GL_LINES, GL_TRIANGLES, GL_QUADS];
const LONGEST_RUN = 12 * 4096;

/** The indices of one glDrawElements. */
export interface Elements extends DrawData {
  readonly values: ArrayLike<number>;
  readonly lowest: number;
  readonly highest: number;
}

/** Draws vertex arrays and display lists' meshes: small ones by copying them into the batch, large ones directly. */
export class ArrayDrawer {
  private readonly uploads = new ArrayUploads();
  private readonly assembled = new IndexList(1 << 10);
  private lastModel: Model | null = null;

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
    private readonly blocks: BlockBuilder,
  ) {}

  /** Draws `count` vertices from `first` on, or those that `elements` lists. Returns the model, if the GPU keeps it. */
  drawArrays(mode: number, arrays: ArraySet, first: number, count: number, elements: Elements | null): Model | null {
    const route = this.router.route(mode);
    const pipeline = count > LARGE_DRAW ? this.wholePipeline(route, arrays, count) : null;
    if (!pipeline || !route.layout.attributes.every((attribute) => arrays[attribute]?.uploadable ?? true)) {
      this.drawBlock(mode, arrays, first, count, elements?.values ?? null);
      return null;
    }
    const last = elements ? elements.highest : first + count - 1;
    // WebGL takes the largest index of each type to restart the primitive, so those indices must be widened.
    const usable =
      !elements ||
      (last < 2 ** (8 * elements.type.bytes) - 1 &&
        elements.offset % elements.type.bytes === 0 &&
        elements.lowest < count);
    const model =
      MODES[mode].native && route.assembly === 'natural' && usable
        ? { mode, count, arrays: this.uploads.arraysOf(arrays, route.layout, first, last), indices: elements }
        : {
            mode: DRAW_MODES[pipeline.primitive],
            indices: this.assemble(route, mode, count, elements),
            count: this.assembled.length,
            arrays: this.uploads.arraysOf(arrays, route.layout, elements ? elements.lowest : first, last),
          };
    const lasts = model.indices?.store !== null && model.arrays.every(({ store }) => store);
    this.drawModel(pipeline, model, count, lasts);
    return lasts ? this.lastModel : null;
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
      const indices = mesh.indices(route.assembly);
      const model = {
        mode: DRAW_MODES[pipeline.primitive],
        count: indices.values.length,
        arrays: this.uploads.arraysOf(arrays, route.layout, 0, vertexCount - 1),
        indices,
      };
      this.drawModel(pipeline, model, vertexCount, !mesh.inherited.length);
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

  /** Makes indices that WebGL can draw, counted from the lowest vertex. */
  private assemble({ assembly }: Route, mode: number, count: number, elements: Elements | null): DrawData {
    const { assembled } = this;
    assembled.length = 0;
    assembleBlock(assembled, assembly, mode, 0, count, null);
    const { data, length } = assembled;
    if (elements) for (let i = 0; i < length; i++) data[i] = elements.values[data[i]] - elements.lowest;
    return { store: null, bytes: bytesOf(data.subarray(0, length)), offset: 0, type: DATA_TYPES[GL_UNSIGNED_INT] };
  }

  /** A model that is drawn again and again stays one object, so that its copies share a batch. */
  private drawModel(pipeline: Pipeline, model: Model, vertexCount: number, lasts: boolean): void {
    const old = this.lastModel;
    const same =
      old?.arrays === model.arrays &&
      old.indices === model.indices &&
      old.mode === model.mode &&
      old.count === model.count;
    this.batcher.addModel(this.store, pipeline, (this.lastModel = same ? old : model), vertexCount, lasts);
  }
}
