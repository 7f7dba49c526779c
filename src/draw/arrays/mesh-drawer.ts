import { DRAW_MODES, type DrawData, type Geometry, interleavedArray } from '../../backend/draw.js';
import { GL_POINTS, GL_UNSIGNED_INT, GL_UNSIGNED_SHORT } from '../../constants/index.js';
import type { Stats } from '../../context/stats.js';
import type { Store } from '../../context/store.js';
import { ByteStore } from '../../objects/byte-store.js';
import type { Mesh } from '../../objects/mesh.js';
import { assembleBlock, type Assembly } from '../../software/assembly.js';
import { overlapOf, PIECE_VERTICES } from '../../software/pieces.js';
import { ATTRIBUTE_SIZES, CURRENT, EDGE_FLAG, lowestAttribute } from '../../util/attributes.js';
import { bytesOf, DATA_TYPES } from '../../util/data-types.js';
import { IndexList } from '../../util/growable.js';
import type { Batcher } from '../batch/batcher.js';
import type { VertexStream } from '../batch/vertex-stream.js';
import { checksEyePlane, meshTouchesEyePlane } from '../eye-plane.js';
import type { BlockBuilder } from '../immediate/blocks.js';
import type { LineExpander } from '../lines/line-expander.js';
import type { Router } from '../router.js';
import { type Route, takesGpu } from '../routes.js';
import { drawsDirectly } from './direct.js';
import { MeshCuller } from './mesh-culler.js';

/** Appends `count` of a mesh's vertices: those from `first` on, or those that `indices` lists from there. */
export function appendMesh(
  stream: VertexStream,
  mesh: Mesh,
  first: number,
  count: number,
  indices: Uint32Array | null,
): void {
  const { floats, start, layout } = mesh;
  const { mask, offsets, stride } = stream.layout;
  const at = stream.extendWithCurrent(count, layout.mask);
  const out = stream.data;
  for (let rest = mask & layout.mask; rest; rest &= rest - 1) {
    const attribute = lowestAttribute(rest);
    const size = ATTRIBUTE_SIZES[attribute];
    const source = start + layout.offsets[attribute];
    for (let i = first, to = at + offsets[attribute]; i < first + count; i++, to += stride) {
      const from = source + (indices ? indices[i] : i) * layout.stride;
      out[to] = floats[from];
      if (size === 1) continue;
      out[to + 1] = floats[from + 1];
      out[to + 2] = floats[from + 2];
      if (size === 4) out[to + 3] = floats[from + 3];
    }
  }
}

function meshGeometry(mesh: Mesh, { state, assembly }: Route): Geometry {
  const { layout, blocks, elements, vertexCount, vertexStore } = mesh;
  const list = new IndexList(64);
  for (let i = 0, first = 0; i < blocks.length; first += blocks[i + 1], i += 2)
    assembleBlock(list, assembly, blocks[i], first, blocks[i + 1], null);
  let values = list.data.subarray(0, list.length);
  if (elements) values = values.map((place) => elements[place]);
  let indices: DrawData | null = null;
  if (values.some((index, place) => index !== place)) {
    const type = DATA_TYPES[vertexCount < 0xffff ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT];
    const store = new ByteStore(bytesOf(new type.Array(values)));
    mesh.stores?.push(store);
    indices = { store, offset: 0, type };
  }
  const arrays = layout.attributes
    .filter((attribute) => attribute !== EDGE_FLAG)
    .map((attribute) => interleavedArray(vertexStore, layout, attribute));
  const mode = DRAW_MODES[state.primitive];
  return { mode, count: values.length, arrays, indices, lowest: 0, highest: vertexCount - 1, lasting: true };
}

/** Draws the meshes of display lists. */
export class MeshDrawer {
  private readonly geometries = new WeakMap<Mesh, Partial<Record<Assembly, Geometry>>>();
  private readonly culler = new MeshCuller();

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
    private readonly blocks: BlockBuilder,
    private readonly lines: LineExpander,
    private readonly stats: Stats,
  ) {}

  draw(mesh: Mesh): void {
    const route = this.router.route(mesh.blocks[0]);
    if (mesh.inheritsAnew(CURRENT)) {
      if (mesh.stores && this.batcher.reads(mesh.vertexStore)) this.batcher.flush('data changed');
      mesh.inherit(CURRENT);
    }
    if (!this.drawWhole(mesh, route) && !this.lines.drawMesh(mesh, route)) this.drawBlocks(mesh, 0);
    mesh.bequeath(CURRENT);
  }

  /** Draws a mesh's blocks one by one, after the first `skipped`. What is surely out of view is left out. */
  drawBlocks(mesh: Mesh, skipped: number): void {
    const { blocks, culler } = this;
    culler.open(mesh, this.store);
    for (let i = 0, end = 0; i < mesh.blocks.length; i += 2) {
      const mode = mesh.blocks[i];
      const first = end;
      end += mesh.blocks[i + 1];
      if (i < 2 * skipped || culler.hides(first, end)) continue;
      const separate = overlapOf(mode).trailing === 0;
      blocks.begin(mode);
      for (let from = first; from < end; from += PIECE_VERTICES) {
        const to = Math.min(from + PIECE_VERTICES, end);
        if (separate && culler.hides(from, to)) continue;
        if (from > first) blocks.spill();
        appendMesh(blocks.stream, mesh, from, to - from, mesh.elements);
      }
      blocks.end();
    }
  }

  /** Has the GPU draw a mesh in one go. It returns false, having done nothing, if that cannot be done. */
  private drawWhole(mesh: Mesh, route: Route): boolean {
    const { vertexCount, elements } = mesh;
    if (!takesGpu(route, elements ? elements.length : vertexCount)) return false;
    if (checksEyePlane(route, vertexCount) && meshTouchesEyePlane(this.store, route.state.primitive, mesh))
      return false;
    if (drawsDirectly(route, mesh.layout.mask, vertexCount)) this.drawDirectly(mesh, route);
    else if (elements && route.assembly === 'outline') return false;
    else this.merge(mesh);
    return true;
  }

  private merge(mesh: Mesh): void {
    const { blocks } = this;
    const { blocks: runs, elements } = mesh;
    blocks.begin(runs[0]);
    appendMesh(blocks.stream, mesh, 0, mesh.vertexCount, null);
    blocks.endUnassembled();
    if (elements) blocks.assembleElements(elements, elements.length, 0);
    else if (runs[0] !== GL_POINTS)
      for (let i = 0, first = 0; i < runs.length; first += runs[i + 1], i += 2)
        blocks.assemble(runs[i], first, runs[i + 1]);
  }

  private drawDirectly(mesh: Mesh, route: Route): void {
    let known = this.geometries.get(mesh);
    if (!known) this.geometries.set(mesh, (known = {}));
    this.blocks.begin(mesh.blocks[0]);
    this.blocks.endWithGeometry((known[route.assembly] ??= meshGeometry(mesh, route)));
    this.stats.vertices += mesh.vertexCount;
  }
}
