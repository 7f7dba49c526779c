import type { DrawState } from '../../backend/draw-state.js';
import type { Geometry } from '../../backend/draw.js';
import type { Stats } from '../../context/stats.js';
import type { Store } from '../../context/store.js';
import type { ByteStore } from '../../objects/byte-store.js';
import { Mesh } from '../../objects/mesh.js';
import type { Block } from '../../software/transform.js';
import { CURRENT, EDGE_FLAG, Layout, SLOT_OFFSET } from '../../util/attributes.js';
import { FloatList, IndexList } from '../../util/growable.js';
import { MAX_LINE_WIDTH } from '../../util/limits.js';
import { clamp } from '../../util/numbers.js';
import type { Batcher } from '../batch/batcher.js';
import { meshTouchesEyePlane, touchesEyePlane } from '../eye-plane.js';
import type { Router } from '../router.js';
import type { Route } from '../routes.js';
import { RUN_SEGMENTS, SegmentFormat } from './segment-format.js';
import { hasManySides, type LineSource, listSegments } from './segments.js';

/**
 * Software keeps two kinds of draw that have up to this many vertices: thin outlines, which it places better than WebGL
 * does, and aliased lines under a parallel projection, which then share a batch with thin and stippled ones.
 */
const FEW_VERTICES = 512;
/** It also takes a block longer than this, in pieces. */
const MOST_VERTICES = 2 ** 18;
/** A mesh keeps an expanded copy if it has more vertices than this, and the copy would not have more floats than this. */
const MOST_MERGED_VERTICES = 64;
const MOST_KEPT_FLOATS = 2 ** 26;

/** Whether a block that has `count` vertices so far should be kept whole, for the GPU to expand. */
export const mayExpand = (route: Route, count: number): boolean => route.expanded !== null && count <= MOST_VERTICES;

/**
 * Has the GPU draw wide, smooth or culled lines. A large mesh is expanded once, and all else into the queue as it is
 * drawn. Each method returns false, having done nothing, where software must take the draw.
 */
export class LineExpander {
  private readonly rows = new IndexList(1 << 10);
  private readonly copies = new WeakMap<Mesh, Map<SegmentFormat, Geometry[] | null>>();
  private readonly blockFloats = new FloatList(1 << 10);
  /** It describes each block in turn. */
  private readonly block = {
    floats: this.blockFloats.data,
    start: 0,
    layout: Layout.of(0),
    vertexCount: 0,
    blocks: [0, 0],
    elements: null,
  };

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
    private readonly stats: Stats,
  ) {}

  drawMesh(mesh: Mesh, route: Route): boolean {
    const state = route.expanded;
    const count = mesh.elements ? mesh.elements.length : mesh.vertexCount;
    if (!state || (CURRENT[EDGE_FLAG * 4] === 0 && mesh.layout.offsets[EDGE_FLAG] < 0)) return false;
    const format = this.formatFor(route, state, mesh, count);
    if (!format) return false;
    // A copy would not follow the current values that a mesh inherits.
    const runs = count > MOST_MERGED_VERTICES && !mesh.inheriting ? this.copyOf(mesh, format, count) : null;
    if (runs) {
      for (const geometry of runs) this.addInstance(route, state, format, geometry);
      this.stats.vertices += mesh.vertexCount;
    } else if (count <= MOST_VERTICES) this.merge(route, state, format, mesh);
    else return false;
    return true;
  }

  /** Takes a whole block, which has just been taken back from the queue. */
  drawBlock({ mode, stages, layout, vertices, first, count }: Block): boolean {
    const { block, blockFloats } = this;
    const route = this.router.route(mode);
    const state = route.expanded;
    const start = first * layout.stride;
    // Its materials must be the present ones throughout.
    if (
      !state ||
      count > MOST_VERTICES ||
      vertices[start + SLOT_OFFSET] !== this.batcher.constants.slotFor(this.store, stages)
    )
      return false;
    block.floats = vertices;
    block.start = start;
    block.layout = layout;
    block.blocks[0] = mode;
    block.blocks[1] = block.vertexCount = count;
    const format = this.formatFor(route, state, block, count);
    if (format) {
      // The queue is about to overwrite the vertices.
      const length = count * layout.stride;
      blockFloats.reserve(length);
      const floats = (block.floats = blockFloats.data);
      for (let i = 0; i < length; i++) floats[i] = vertices[start + i];
      block.start = 0;
      this.merge(route, state, format, block);
      blockFloats.clear();
    }
    block.floats = blockFloats.data;
    return format !== null;
  }

  /** How a draw of `count` vertices is expanded, or null if it is not. */
  private formatFor(
    route: Route,
    { expansion, layout, smoothShape }: DrawState,
    source: LineSource,
    count: number,
  ): SegmentFormat | null {
    if (!expansion || (expansion.facing && hasManySides(source))) return null;
    const { quads } = expansion;
    const parallel = route.stages.projection[11] === 0;
    if (count <= FEW_VERTICES && (!quads || (parallel && !smoothShape))) return null;
    if (!quads && route.avoidsEyePlane && this.touchesEyePlane(source)) return null;
    return SegmentFormat.of(source.layout, layout, quads);
  }

  private touchesEyePlane(source: LineSource): boolean {
    if (source instanceof Mesh) return meshTouchesEyePlane(this.store, 'lines', source);
    return touchesEyePlane(
      this.store,
      'lines',
      source.floats,
      source.start,
      source.layout.stride,
      source.vertexCount,
      4,
    );
  }

  /** A mesh's expanded copy, which lasts as long as the mesh does; null if that would be too large. */
  private copyOf(mesh: Mesh, format: SegmentFormat, count: number): Geometry[] | null {
    let copies = this.copies.get(mesh);
    if (!copies) this.copies.set(mesh, (copies = new Map<SegmentFormat, Geometry[] | null>()));
    let runs = copies.get(format);
    if (runs === undefined) copies.set(format, (runs = this.expand(mesh, format, count)));
    return runs;
  }

  private expand(mesh: Mesh, format: SegmentFormat, count: number): Geometry[] | null {
    const { rows } = this;
    const most = MOST_KEPT_FLOATS / (format.vertexCount * format.layout.stride);
    const segments = count / 2 > most ? Infinity : listSegments(rows, mesh);
    const runs: Geometry[] | null = segments > most ? null : [];
    for (let first = 0; runs && first < segments; first += RUN_SEGMENTS) {
      const geometry = format.makeGeometry(mesh.floats, rows.data, first, Math.min(RUN_SEGMENTS, segments - first));
      (mesh.stores ??= [mesh.vertexStore]).push(geometry.arrays[0].store as ByteStore);
      runs.push(geometry);
    }
    rows.clear();
    return runs;
  }

  /** Expands a draw into the queue, where it can join others. */
  private merge(route: Route, state: DrawState, format: SegmentFormat, source: LineSource): void {
    const { rows, batcher } = this;
    const { vertices } = batcher;
    const segments = listSegments(rows, source);
    for (let done = 0; done < segments; done += RUN_SEGMENTS) {
      const count = Math.min(RUN_SEGMENTS, segments - done);
      batcher.prepare(state.layout);
      // The shader tells a quad's corners apart by their numbers.
      if (format.vertexCount === 4) vertices.extend(-vertices.count & 3);
      const first = vertices.count;
      const at = this.addVertices(route, state, format, count * format.vertexCount, null);
      format.writeGiven(vertices.data, at, source.floats, rows.data, done, count);
      format.writeIndices(batcher.indices, first, count);
    }
    rows.clear();
  }

  private addInstance(route: Route, state: DrawState, format: SegmentFormat, geometry: Geometry): void {
    const { batcher } = this;
    batcher.prepare(state.layout);
    this.addVertices(route, state, format, 1, geometry);
    // A query may have to count a draw in parts, which it can do only for a single instance.
    if (state.query) batcher.endBatch('query');
  }

  /** Adds vertices that have the slot, the width and the current values, and returns where they start. */
  private addVertices(
    route: Route,
    state: DrawState,
    format: SegmentFormat,
    count: number,
    geometry: Geometry | null,
  ): number {
    const { batcher, store } = this;
    const { vertices } = batcher;
    const slot = batcher.constants.slotFor(store, route.stages);
    const first = vertices.count;
    const at = vertices.extend(count);
    format.writeShared(vertices.data, at, vertices.length, slot, clamp(store.state.line.width, 1, MAX_LINE_WIDTH));
    batcher.add(state, this.router.samplers, first, slot, geometry);
    return at;
  }
}
