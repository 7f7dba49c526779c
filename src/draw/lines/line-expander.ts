import type { DrawState, VertexStages } from '../../backend/draw-state.js';
import type { Geometry } from '../../backend/draw.js';
import type { LineExpansion } from '../../backend/line-expansion.js';
import type { Stats } from '../../context/stats.js';
import type { Store } from '../../context/store.js';
import { ByteStore } from '../../objects/byte-store.js';
import type { Mesh } from '../../objects/mesh.js';
import type { Block } from '../../software/transform.js';
import { COLOR, CURRENT, EDGE_FLAG, NORMAL, SLOT_OFFSET } from '../../util/attributes.js';
import { bytesOf } from '../../util/data-types.js';
import type { IndexList } from '../../util/growable.js';
import { Interner } from '../../util/interner.js';
import type { Vector } from '../../util/numbers.js';
import type { Batcher } from '../batch/batcher.js';
import type { Router } from '../router.js';
import type { Route } from '../routes.js';
import { extentOf, isBeforeEye } from './reach.js';
import { RUN_SEGMENTS, SegmentFormat } from './segment-format.js';
import { hasManySides, type LineSource, SEGMENT_LENGTH, segmentsOf } from './segments.js';

/** Software takes draws of up to this many vertices, which it can batch. It places thin lines better than WebGL does. */
const FEW_FOR_QUADS = 128;
const FEW_FOR_THIN_LINES = 512;
/** It also takes a block longer than this, in pieces, and a mesh whose copy would be larger than this. */
const MOST_BLOCK_VERTICES = 2 ** 18;
const MOST_MESH_FLOATS = 2 ** 26;

/** Whether a block that has `count` vertices so far should be kept whole, for the GPU to expand. */
export const mayExpand = (route: Route, count: number): boolean =>
  route.expanded !== null && count <= MOST_BLOCK_VERTICES;

/** The route's expansion, if a draw of `count` vertices is large enough for it. */
function expansionFor({ expanded }: Route, count: number): LineExpansion | null {
  const expansion = expanded?.expansion;
  return expansion && count > (expansion.quads ? FEW_FOR_QUADS : FEW_FOR_THIN_LINES) ? expansion : null;
}

function runsOf({ data, length }: IndexList): Uint32Array[] {
  const runs: Uint32Array[] = [];
  const step = RUN_SEGMENTS * SEGMENT_LENGTH;
  for (let at = 0; at < length; at += step) runs.push(data.subarray(at, Math.min(at + step, length)));
  return runs;
}

/** Makes a mesh's expanded copy, which lasts as long as the mesh; or gives null if it cannot have one. */
function expandMesh(mesh: Mesh, format: SegmentFormat, faces: boolean): Geometry[] | null {
  if ((faces && hasManySides(mesh)) || (mesh.vertexCount / 2) * format.length > MOST_MESH_FLOATS) return null;
  const segments = segmentsOf(mesh);
  if ((segments.length / SEGMENT_LENGTH) * format.length > MOST_MESH_FLOATS) return null;
  const stores = (mesh.stores ??= [mesh.vertexStore]);
  return runsOf(segments).map((run) => {
    const count = run.length / SEGMENT_LENGTH;
    const floats = new Float32Array(count * format.length);
    format.write(floats, 0, mesh.floats, run);
    const store = new ByteStore(bytesOf(floats));
    stores.push(store);
    return format.geometry(store, 0, count);
  });
}

/**
 * Has the GPU draw large draws of wide, smooth or culled lines. A mesh is expanded once, and any other block as it is
 * drawn. Each method returns false, having done nothing, where software must take the draw.
 */
export class LineExpander {
  private readonly states = new Interner<DrawState>();
  private readonly copies = new WeakMap<Mesh, Map<SegmentFormat, Geometry[] | null>>();
  private readonly extents = new WeakMap<LineSource, Vector[]>();

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
    private readonly stats: Stats,
  ) {}

  drawMesh(mesh: Mesh, route: Route): boolean {
    const { layout, vertexCount, elements } = mesh;
    const expansion = expansionFor(route, elements ? elements.length : vertexCount);
    // A copy would not follow the current values that these take.
    if (!expansion || mesh.inheriting || (CURRENT[EDGE_FLAG * 4] === 0 && layout.offsets[EDGE_FLAG] < 0)) return false;
    if (this.mayLoseLines(route, expansion, mesh, vertexCount)) return false;
    const faces = expansion.facing !== null;
    const format = SegmentFormat.of(layout, expansion.quads, faces);
    let copies = this.copies.get(mesh);
    if (!copies) this.copies.set(mesh, (copies = new Map<SegmentFormat, Geometry[] | null>()));
    if (!copies.has(format)) copies.set(format, expandMesh(mesh, format, faces));
    const runs = copies.get(format);
    if (!runs) return false;
    const state = this.stateFor(route, expansion, mesh);
    for (const geometry of runs) {
      this.batcher.prepare(state.layout);
      this.add(state, route.stages, geometry);
    }
    this.stats.vertices += vertexCount;
    return true;
  }

  /** Takes a whole block, which has just been taken back from the queue. */
  drawBlock({ mode, stages, layout, vertices, first, count }: Block): boolean {
    const { batcher } = this;
    const route = this.router.route(mode);
    const expansion = expansionFor(route, count);
    if (!expansion) return false;
    const own = vertices.subarray(first * layout.stride, (first + count) * layout.stride);
    // Its materials must be the present ones throughout.
    if (own[SLOT_OFFSET] !== batcher.constants.slotFor(this.store, stages)) return false;
    const floats = vertices === batcher.vertices.data ? own.slice() : own;
    const source = { floats, start: 0, layout, blocks: [mode, count], elements: null };
    const faces = expansion.facing !== null;
    if ((faces && hasManySides(source)) || this.mayLoseLines(route, expansion, source, count)) return false;
    const format = SegmentFormat.of(layout, expansion.quads, faces);
    const state = this.stateFor(route, expansion, source);
    for (const run of runsOf(segmentsOf(source))) {
      const segments = run.length / SEGMENT_LENGTH;
      batcher.prepare(layout);
      // The open batch must not take in the floats that are appended here.
      batcher.endBatch('large draw');
      const at = batcher.vertices.extend(Math.ceil((segments * format.length) / layout.stride));
      format.write(batcher.vertices.data, at, floats, run);
      this.add(state, stages, format.geometry(null, at * 4, segments));
    }
    this.stats.vertices += count;
    return true;
  }

  /** Whether the GPU would clip a draw badly, as reach.ts says. The shader clips quads itself. */
  private mayLoseLines(route: Route, { quads }: LineExpansion, source: LineSource, count: number): boolean {
    if (quads || !route.avoidsEyePlane) return false;
    let extent = this.extents.get(source);
    if (!extent) this.extents.set(source, (extent = extentOf(source, count)));
    return !isBeforeEye(extent, this.store);
  }

  private stateFor({ expanded }: Route, expansion: LineExpansion, { layout }: LineSource): DrawState {
    const { width } = this.store.state.line;
    const endAttributes = layout.mask & ((1 << NORMAL) | (1 << COLOR));
    return this.states.intern({ ...(expanded as DrawState), expansion: { ...expansion, width, endAttributes } }).value;
  }

  /** Adds one instance of some geometry, with the current values. */
  private add(state: DrawState, stages: VertexStages, geometry: Geometry): void {
    const { batcher } = this;
    const { vertices } = batcher;
    const first = vertices.count;
    vertices.slot = batcher.constants.slotFor(this.store, stages);
    vertices.extendWithCurrent(1, 0);
    batcher.add(state, this.router.samplers, first, vertices.slot, geometry);
    // A query may have to count a draw in parts, which it can do only for a single instance.
    if (state.query) batcher.endBatch('query');
  }
}
