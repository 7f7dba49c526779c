import type { Batch, BatchQueue, Model } from '../../backend/draw.js';
import { firstDifference } from '../../util/numbers.js';
import type { Lighting, Pipeline } from '../../backend/draw-state.js';
import { MATRIX_VARIES, MAX_PALETTE_TEXELS } from '../../backend/slot.js';
import type { Stats } from '../../context/stats.js';
import type { Store } from '../../context/store.js';
import { Families, type Member, reconcile } from './families.js';
import { Queue } from './queue.js';
import { regroup } from './regroup.js';

// The queue is drawn when it passes any of these, so a program that never flushes stays within them.
const FULL_VERTEX_FLOATS = 1 << 19;
const FULL_PALETTE_FLOATS = 1 << 19;
const FULL_BATCHES = 4096;
const FULL_MODEL_VERTICES = 1 << 18;

/** With fewer batches than this, joining some would save less than the shaders that it might call for. */
const WORTH_REGROUPING = 12;

// Members of a family go straight into one batch only in a queue that has earned it, or after one. A change within the
// family earns 1. So many things must be small, as they should be: choosing a texture makes each fragment dearer.
const SHARING_CREDIT = 256;
/** What a change to another family costs. Among those, a batch of scattered things would keep the rest from regrouping. */
const STRANGER_COST = 16;

/** Names the first thing that differs between two pipelines. */
function difference(a: Pipeline, b: Pipeline): string {
  if (a.primitive !== b.primitive) return 'primitive';
  if (a.textures.at(0)?.texture !== b.textures.at(0)?.texture) return 'textures';
  const key = firstDifference(a, b) ?? 'layout';
  if (key !== 'layout' && key !== 'vertex') return key;
  return (a.vertex && b.vertex && firstDifference(a.vertex, b.vertex)) ?? 'attributes';
}

/** Gathers vertices into batches, and batches into a queue that is uploaded in one go. */
export class Batcher extends Queue {
  private open: Batch | null = null;
  /** The member that the open batch took last. */
  private matched: Member | null = null;
  /** What the vertices of that member add to their slot's number. */
  private fraction = 0;
  readonly families: Families;
  private started = false;
  private credit = 0;
  private lastCredit = 0;
  private modelVertices = 0;

  constructor(
    private readonly draw: (queue: BatchQueue) => void,
    private readonly stats: Stats,
    /** Called when the queue stops being empty. */
    private readonly onFirstBatch: () => void,
    hasAlphaBuffer: boolean,
  ) {
    super();
    this.families = new Families(hasAlphaBuffer);
  }

  /** The batch to add to for a member: the open one if it draws alike, or else a new one. */
  batchFor(member: Member, model: Model | null = null): Batch {
    const { vertices, palette } = this;
    if (vertices.length > FULL_VERTEX_FLOATS || palette.floats.length > FULL_PALETTE_FLOATS) this.flush('full');
    const { open } = this;
    return open !== null && member === this.matched && model === open.model ? open : this.change(member, model);
  }

  /** Gives the vertices to come in a batch a slot with the present matrix, materials and lights. */
  takeSlot(batch: Batch, store: Store, lighting: Lighting | null): void {
    const { palette } = this;
    const renewed = palette.update(store, lighting);
    // Past the limit a float has no room for the fraction, and the block will go to the CPU.
    this.vertices.slot = palette.slot + (palette.slot < MAX_PALETTE_TEXELS ? this.fraction : 0);
    batch.traits |= palette.traits;
    if (batch.slot < 0) batch.slot = palette.slot;
    else if (renewed) batch.traits |= palette.latestChanges & (lighting ? ~0 : MATRIX_VARIES);
  }

  /** Whether a batch is the open one, and can take more vertices. */
  hasRoomIn(batch: Batch | null): boolean {
    return batch === this.open && this.vertices.length <= FULL_VERTEX_FLOATS;
  }

  /** Ends the open batch, if there is one, without drawing it yet. */
  endBatch(cause: Pipeline | string): void {
    const { open, vertices } = this;
    if (!open) return;
    open.count = (open.indexed ? this.indices.length : vertices.count) - open.first;
    open.vertexCount = vertices.count - open.firstVertex;
    open.endedBy = cause;
    if (!open.count) this.batches.pop();
    if (!open.model) this.stats.vertices += open.vertexCount;
    this.open = this.matched = null;
  }

  /** Draws everything queued. */
  flush(reason: string): void {
    if (!this.started) return;
    this.endBatch(reason);
    const { batchEnds } = this.stats;
    try {
      if (this.batches.length > WORTH_REGROUPING) this.batches = regroup(this);
      for (const batch of this.batches) {
        reconcile(batch);
        const { pipeline, endedBy } = batch;
        const cause = typeof endedBy === 'string' ? endedBy : difference(pipeline, endedBy);
        batchEnds[cause] = (batchEnds[cause] ?? 0) + 1;
      }
      if (this.batches.length) this.draw(this);
    } finally {
      this.clear();
      this.started = false;
      this.lastCredit = this.credit;
      this.credit = this.modelVertices = 0;
    }
  }

  /** Queues a copy of a model. Its data is read when the queue is drawn, which is at once unless it `lasts`. */
  addModel(store: Store, pipeline: Pipeline, model: Model, vertexCount: number, lasts: boolean): void {
    this.takeSlot(this.batchFor(this.families.memberFor(pipeline), model), store, pipeline.vertex?.lighting ?? null);
    this.vertices.add();
    this.stats.vertices += vertexCount;
    this.modelVertices += vertexCount;
    // An occlusion query may have to count a draw in parts, which it can do only for a single copy.
    if (!lasts || pipeline.query || this.modelVertices > FULL_MODEL_VERTICES) this.flush('large draw');
  }

  /** Call it before changing or freeing data that a queued model may read. */
  flushModels(): void {
    if (this.modelVertices) this.flush('data changed');
  }

  private change(member: Member, model: Model | null): Batch {
    if (this.batches.length >= FULL_BATCHES) this.flush('full');
    if (!this.started) this.onFirstBatch();
    this.started = true;
    const { open } = this;
    const related = member.family === open?.family;
    if (member.fraction !== this.fraction || !related) this.credit += related ? 1 : -STRANGER_COST;
    const shares = Math.max(this.credit, this.lastCredit) > SHARING_CREDIT;
    if (!related || !(shares || open.members & member.bit)) this.endBatch(member.pipeline);
    else if (model !== open.model) this.endBatch('large draw');
    this.matched = member;
    this.fraction = member.fraction;
    const batch = (this.open ??= this.startBatch(member, model));
    batch.members |= member.bit;
    return batch;
  }

  private startBatch({ pipeline, family }: Member, model: Model | null): Batch {
    const { vertices } = this;
    if (vertices.layout !== pipeline.layout) vertices.setLayout(pipeline.layout);
    const indexed = !model && pipeline.primitive !== 'points';
    const firstVertex = vertices.count;
    const first = indexed ? this.indices.length : firstVertex;
    const batch = {
      pipeline,
      family,
      members: 0,
      model,
      indexed,
      first,
      count: 0,
      firstVertex,
      vertexCount: 0,
      endedBy: '',
      slot: -1,
      traits: 0,
      bounds: null,
    };
    this.batches.push(batch);
    return batch;
  }
}
