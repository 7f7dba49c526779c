import { type DrawState, type Sampler, sameSamplers } from '../../backend/draw-state.js';
import type { DrawData, DrawQueue, Geometry } from '../../backend/draw.js';
import type { Stats } from '../../context/stats.js';
import type { State } from '../../context/table.js';
import type { ByteStore } from '../../objects/byte-store.js';
import type { Texture } from '../../objects/texture.js';
import type { Layout } from '../../util/attributes.js';
import { IndexList } from '../../util/growable.js';
import { sameData, type Vector } from '../../util/numbers.js';
import { Batch, type BatchData } from './batch.js';
import { causeOfEnd } from './batch-ends.js';
import { Constants } from './constants.js';
import { regroup } from './regroup.js';
import { separateOverlaps } from './overlaps.js';
import { VertexStream } from './vertex-stream.js';

// The queue is drawn when it passes any of these, so a program that never flushes stays within them.
const FULL_VERTEX_FLOATS = 1 << 19;
const FULL_CONSTANT_FLOATS = 1 << 19;
const FULL_INDICES = 1 << 20;
const FULL_BATCHES = 4096;

const samePlace = (a: DrawData | null, b: DrawData | null): boolean =>
  a === b || (a !== null && b !== null && a.store === b.store && a.offset === b.offset && a.type === b.type);

/** Whether two draws are instances of one thing. What is in the queue is never at the same offset twice. */
function sameGeometry(a: Geometry | null, b: Geometry | null): boolean {
  if (a === b || a === null || b === null) return a === b;
  if (a.mode !== b.mode || a.count !== b.count || a.lowest !== b.lowest || !samePlace(a.indices, b.indices))
    return false;
  return (
    a.arrays.length === b.arrays.length &&
    a.arrays.every((array, i) => {
      const { attribute, size, stride } = b.arrays[i];
      return (
        samePlace(array, b.arrays[i]) && array.attribute === attribute && array.size === size && array.stride === stride
      );
    })
  );
}

/** Gathers vertices into batches, and batches into a queue that is uploaded in one go. */
export class Batcher implements BatchData {
  readonly vertices = new VertexStream(1 << 16);
  readonly indices = new IndexList(1 << 14);
  readonly constants = new Constants();
  private batches: Batch[] = [];
  private open: Batch | null = null;
  /** The open batch, while nothing has happened since a block was added that the next one could simply follow. */
  private resumable: Batch | null = null;
  /** The objects that the batches read, as far as they have been looked through. */
  private readonly objects = new Set<Texture | ByteStore | null | undefined>();
  private lookedThrough = 0;

  constructor(
    private readonly draw: (queue: DrawQueue) => void,
    private readonly stats: Stats,
    /** The context's own section, which follows glScissor. */
    private readonly scissorTest: State['scissor'],
    /** Called when the queue stops being empty. */
    private readonly onFirstBatch: () => void,
  ) {}

  /** Call it before appending vertices. It may draw the queue, which nothing else does until they have been added. */
  prepare(layout: Layout): void {
    const { vertices } = this;
    this.resumable = null;
    if (
      vertices.length > FULL_VERTEX_FLOATS ||
      this.constants.floats.length > FULL_CONSTANT_FLOATS ||
      this.indices.length > FULL_INDICES ||
      this.batches.length >= FULL_BATCHES
    )
      this.flush('full');
    if (vertices.layout !== layout) vertices.setLayout(layout);
  }

  /**
   * Adds the vertices from `first` on, whose first slot is `slot`. They join the open batch if it has the same state,
   * samplers, geometry and scissor box. Their indices are appended after this.
   */
  add(state: DrawState, samplers: readonly Sampler[], first: number, slot: number, geometry: Geometry | null): void {
    const { constants } = this;
    const scissor = this.scissorTest.enabled ? this.scissorTest.box : null;
    let batch = this.open;
    if (
      batch === null ||
      batch.state !== state ||
      batch.samplers !== samplers ||
      batch.geometry !== geometry ||
      batch.scissor !== scissor
    )
      batch = this.batchFor(state, samplers, first, slot, geometry, scissor);
    batch.endVertex = this.vertices.count;
    if (batch.lastSlot === constants.slot || state.vertex === null) return;
    batch.lastSlot = constants.slot;
    batch.slotFlags = constants.flagsSince(batch.slot);
    if (!state.program.mergeable) this.endBatch('program');
  }

  /** Notes that the state has changed, and which of the constants with it. */
  invalidate(dirtyConstants: number): void {
    this.resumable = null;
    this.constants.invalidate(dirtyConstants);
  }

  /** Says that more vertices like those just added need only be appended, until the state changes. */
  allowResuming(): void {
    this.resumable = this.open;
  }

  get canResume(): boolean {
    return this.resumable !== null && this.vertices.length <= FULL_VERTEX_FLOATS && this.indices.length <= FULL_INDICES;
  }

  /** Adds such vertices to the open batch, and returns false if something has come between. */
  resume(): boolean {
    if (this.resumable === null) return false;
    this.resumable.endVertex = this.vertices.count;
    return true;
  }

  /** Takes back the vertices from `first` on, which have not been added. */
  discard(first: number): void {
    const { vertices, open } = this;
    this.resumable = null;
    if (open) vertices.layout = open.state.layout;
    vertices.truncate(open ? open.endVertex : first);
  }

  /** Ends the open batch, if there is one, without drawing it yet. */
  endBatch(cause: Batch | string): void {
    const { open, batches } = this;
    if (!open) return;
    const vertexCount = open.endVertex - open.firstVertex;
    open.count = open.indexed ? this.indices.length - open.first : vertexCount;
    open.endedBy = cause;
    if (!open.count) batches.pop();
    this.lookedThrough = Math.min(this.lookedThrough, batches.length);
    if (!open.geometry) this.stats.vertices += vertexCount;
    this.open = this.resumable = null;
  }

  /** Whether a queued draw reads an object. */
  reads(object: Texture | ByteStore): boolean {
    const { batches, objects } = this;
    for (; this.lookedThrough < batches.length; this.lookedThrough++) {
      const { state, samplers, geometry } = batches[this.lookedThrough];
      objects.add(state.image?.texture).add(geometry?.indices?.store);
      for (const { texture } of samplers) objects.add(texture);
      if (geometry) for (const { store } of geometry.arrays) objects.add(store);
    }
    return objects.has(object);
  }

  /** Draws everything queued. */
  flush(reason: string): void {
    const { vertices, indices, constants } = this;
    this.endBatch(reason);
    try {
      if (!this.batches.length) return;
      const draws = separateOverlaps(regroup(this.batches, this), this);
      const { batchEnds } = this.stats;
      for (const batch of draws) {
        const cause = causeOfEnd(batch);
        batchEnds[cause] = (batchEnds[cause] ?? 0) + 1;
      }
      this.draw({ draws, vertices, indices, constants: constants.floats });
    } finally {
      this.clear();
    }
  }

  private clear(): void {
    this.batches = [];
    this.vertices.clear();
    this.indices.clear();
    this.constants.clear();
    if (this.objects.size) this.objects.clear();
    this.lookedThrough = 0;
  }

  private batchFor(
    state: DrawState,
    samplers: readonly Sampler[],
    first: number,
    slot: number,
    geometry: Geometry | null,
    scissor: Vector | null,
  ): Batch {
    const { open } = this;
    if (
      open?.state === state &&
      sameSamplers(open.samplers, samplers) &&
      sameGeometry(open.geometry, geometry) &&
      sameData(open.scissor, scissor)
    ) {
      open.scissor = scissor;
      open.samplers = samplers;
      return open;
    }
    const batch = new Batch(state, samplers, geometry, first, slot);
    batch.first = batch.indexed ? this.indices.length : first;
    batch.scissor = scissor;
    this.endBatch(batch);
    if (this.batches.push(batch) === 1) this.onFirstBatch();
    return (this.open = batch);
  }
}
