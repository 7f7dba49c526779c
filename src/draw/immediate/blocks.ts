import { GL_POINTS } from '../../constants/index.js';
import { CURRENT, type Layout, POINT_SIZE, SLOT_OFFSET } from '../../util/attributes.js';
import type { Batch } from '../../backend/draw.js';
import { LARGE_DRAW } from '../../util/limits.js';
import type { Pipeline, VertexStages } from '../../backend/draw-state.js';
import { MAX_PALETTE_TEXELS } from '../../backend/slot.js';
import type { Store } from '../../context/store.js';
import { assembleBlock, turnOver } from '../../software/assembly.js';
import type { Batcher } from '../batch/batcher.js';
import { touchesEyePlane } from '../eye-plane.js';
import { FloatList } from '../../util/growable.js';
import { writeSlot } from '../batch/palette.js';
import type { Route, Router } from '../router.js';
import { VertexStream } from '../batch/vertex-stream.js';

/** Vertices that the CPU will transform, with the slots that they refer to. */
export interface Block {
  readonly mode: number;
  readonly stages: VertexStages;
  readonly layout: Layout;
  readonly vertices: Float32Array;
  readonly first: number;
  readonly count: number;
  readonly palette: Float32Array;
}

/** Takes the vertices between a glBegin and a glEnd, and sends them by their route. */
export class BlockBuilder {
  /** Where the open block's vertices go. */
  stream: VertexStream;
  /** The open block's route. */
  route: Route;
  /** The open block's batch; null if the CPU will transform it. */
  batch: Batch | null = null;
  /** Whether a material has changed since the open block's last vertex. */
  slotStale = false;
  private mode = 0;
  private first = 0;
  /** Whether ending the block may take more than adding its indices. */
  private needsCare = false;
  /** The state's revision if the last block took the GPU's route with nothing to check, or else -1. */
  private plainRevision = -1;
  private plainKey = 0;
  private readonly cpuVertices = new VertexStream(1 << 10);
  private readonly cpuPalette = new FloatList(1 << 8);

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
    private readonly drawOnCpu: (block: Block) => void,
  ) {
    this.stream = batcher.vertices;
    this.route = router.route(GL_POINTS);
  }

  /** The pipeline that a route takes for `count` vertices at the current point size, or null for the CPU. */
  pipelineOf(route: Route, count: number): Pipeline | null {
    if (route.largeOnly && count <= LARGE_DRAW) return null;
    return CURRENT[POINT_SIZE * 4] > route.largestPoint ? null : route.pipeline;
  }

  /** Opens a block that is like the last in every way, if it is. Most are, and they need nothing worked out. */
  resume(mode: number): boolean {
    const { store } = this;
    this.first = this.stream.count;
    return (
      mode === this.mode &&
      store.revision === this.plainRevision &&
      store.switches.key === this.plainKey &&
      store.slotChanges === 0 &&
      this.batcher.hasRoomIn(this.batch)
    );
  }

  /** Opens a block. `count` is its number of vertices, where that is known. */
  begin(mode: number, count = 0): void {
    const route = this.router.route(mode);
    const pipeline = this.pipelineOf(route, count);
    const { batcher } = this;
    const batch =
      pipeline && batcher.batchFor((route.member ??= batcher.families.memberFor(route.turnedOver ?? pipeline)));
    this.mode = mode;
    if (batch === null || batch !== this.batch || route !== this.route) this.redirect(route, batch);
    else if (this.store.slotChanges) this.refreshSlot();
    this.first = this.stream.count;
    const plain = batch !== null && route.largestPoint === Infinity && !route.largeOnly;
    this.plainRevision = plain ? this.store.revision : -1;
    this.plainKey = this.store.switches.key;
  }

  private redirect(route: Route, batch: Batch | null): void {
    this.route = route;
    this.batch = batch;
    this.needsCare = !batch || route.avoidsEyePlane || route.assembly !== 'natural' || route.turnedOver !== null;
    this.stream = batch ? this.batcher.vertices : this.cpuVertices;
    if (!batch) {
      this.stream.length = this.cpuPalette.length = 0;
      this.stream.setLayout(route.layout);
    }
    this.refreshSlot();
  }

  /** Gives the vertices to come a slot with the present matrix and materials. */
  refreshSlot(): void {
    const { store, batch } = this;
    const { lighting } = this.route.stages;
    this.slotStale = false;
    if (!batch) {
      // The CPU takes only materials from a slot.
      this.stream.slot = lighting ? writeSlot(this.cpuPalette, store, lighting) : 0;
      return;
    }
    this.batcher.takeSlot(batch, store, lighting);
    if (this.batcher.palette.floats.length > MAX_PALETTE_TEXELS * 4) this.needsCare = true;
  }

  end(): void {
    if (this.needsCare) this.endWithCare();
    else if (this.mode !== GL_POINTS) this.batcher.assemble(this.mode, this.first, this.stream.count - this.first);
  }

  private endWithCare(): void {
    const { batcher, stream, route, mode, first } = this;
    if (!this.batch) this.endOnCpu();
    else if (batcher.palette.floats.length > MAX_PALETTE_TEXELS * 4 || (route.avoidsEyePlane && this.touchesEyePlane()))
      this.takeBack();
    else if (route.assembly !== 'natural' || route.turnedOver) {
      const start = batcher.indices.length;
      assembleBlock(batcher.indices, route.assembly, mode, first, stream.count - first, stream);
      if (route.turnedOver) turnOver(batcher.indices, start, route.assembly);
    } else if (mode !== GL_POINTS) batcher.assemble(mode, first, stream.count - first);
  }

  /** Ends a block on the GPU's route whose indices, counted from its first vertex, are already known. */
  endIndexed(known: Uint32Array): void {
    if (this.mode === GL_POINTS) return;
    const { indices } = this.batcher;
    indices.reserve(known.length);
    const { data, length: at } = indices;
    const { first } = this;
    for (let i = 0; i < known.length; i++) data[at + i] = first + known[i];
    indices.length += known.length;
    if (this.route.turnedOver) turnOver(indices, at, this.route.assembly);
  }

  private touchesEyePlane(): boolean {
    const { data, layout, count } = this.stream;
    return touchesEyePlane(this.store, data, layout.stride, this.first, count);
  }

  private endOnCpu(): void {
    const { data, length, count, slot } = this.stream;
    // A block that has turned out large goes to the GPU after all, if its one slot has the materials as they are now.
    if (slot !== 0 || this.slotStale || !this.pipelineOf(this.route, count))
      return this.drawOnCpu(this.block(this.cpuPalette));
    this.begin(this.mode, count);
    const { stream } = this;
    const start = stream.extend(count);
    stream.data.set(data.subarray(0, length), start);
    for (let at = start + SLOT_OFFSET; at < stream.length; at += stream.layout.stride) stream.data[at] = stream.slot;
    this.end();
  }

  /** Takes a block out of its batch, for the CPU. One reason is that it has more materials than the palette's texture holds. */
  private takeBack(): void {
    const { floats } = this.batcher.palette;
    const block = this.block(floats);
    this.stream.truncate(this.first);
    this.plainRevision = -1;
    floats.length = Math.min(floats.length, MAX_PALETTE_TEXELS * 4);
    // The CPU reads all of a block before it adds anything to the batch, so nothing need be copied.
    this.drawOnCpu(block);
  }

  private block(palette: FloatList): Block {
    const { mode, first, stream } = this;
    const { stages, layout } = this.route;
    return { mode, stages, layout, vertices: stream.data, first, count: stream.count - first, palette: palette.data };
  }
}
