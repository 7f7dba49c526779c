import type { BatchQueue, DirectDraw } from '../state/draws.js';
import { firstDifference } from '../state/numbers.js';
import type { Batch, Pipeline } from '../state/pipeline.js';
import { PALETTE_WIDTH } from '../state/slot.js';
import { FloatList, IndexList } from './growable.js';
import { VertexStream } from './vertex-stream.js';

/** Running totals for one context. */
export interface Stats {
  /** Vertices in the batches that have ended, and in large draws. */
  vertices: number;
  /** Draw calls made for the program's geometry. */
  draws: number;
  shadersCompiled: number;
  /** How often each cause has ended a batch. */
  batchEnds: Record<string, number>;
}

/** The part of the renderer that draws. */
export interface DrawTarget {
  drawQueue(queue: BatchQueue): void;
  drawDirect(draw: DirectDraw): void;
}

// The queue is drawn when it passes any of these, so a program that never flushes stays within them.
const FULL_VERTEX_FLOATS = 1 << 19;
const FULL_PALETTE_FLOATS = 1 << 19;
const FULL_BATCHES = 4096;

/** Names the first thing that differs between two pipelines, or gives null if they draw alike. */
function difference(a: Pipeline, b: Pipeline): string | null {
  if (a.primitive !== b.primitive) return 'primitive';
  const key = firstDifference(a, b);
  if (key !== 'layout' && key !== 'vertex') return key;
  return (a.vertex && b.vertex && firstDifference(a.vertex, b.vertex)) ?? 'attributes';
}

/** Gathers vertices into batches, and batches into a queue that is uploaded in one go. */
export class Batcher implements BatchQueue {
  readonly batches: Batch[] = [];
  readonly vertices = new VertexStream(1 << 16);
  readonly indices = new IndexList(1 << 14);
  /** Its capacity is a whole number of the texture's rows. */
  readonly palette = new FloatList(PALETTE_WIDTH * 4);
  private open: Batch | null = null;
  private firstVertex = 0;
  /** A pipeline known to draw like the open batch's. */
  private matched: Pipeline | null = null;

  constructor(
    private readonly target: DrawTarget,
    private readonly stats: Stats,
    /** Called when the queue stops being empty. */
    private readonly onFirstBatch: () => void,
  ) {}

  /** The batch to add to for a pipeline: the open one if it draws alike, or else a new one. */
  batchFor(pipeline: Pipeline): Batch {
    if (this.vertices.length > FULL_VERTEX_FLOATS || this.palette.length > FULL_PALETTE_FLOATS) this.flush('full');
    const { open } = this;
    return open !== null && pipeline === this.matched ? open : this.changePipeline(pipeline);
  }

  /** Whether a batch is the open one, and can take more vertices. */
  hasRoomIn(batch: Batch | null): boolean {
    return batch === this.open && this.vertices.length <= FULL_VERTEX_FLOATS;
  }

  /** Ends the open batch, if there is one, without drawing it yet. */
  endBatch(reason: string): void {
    const { open, stats, vertices } = this;
    if (!open) return;
    open.count = (open.pipeline.primitive === 'points' ? vertices.count : this.indices.length) - open.first;
    if (open.count) stats.batchEnds[reason] = (stats.batchEnds[reason] ?? 0) + 1;
    stats.vertices += vertices.count - this.firstVertex;
    this.open = this.matched = null;
  }

  /** Draws everything queued. */
  flush(reason: string): void {
    if (!this.batches.length) return;
    this.endBatch(reason);
    try {
      this.target.drawQueue(this);
    } finally {
      this.batches.length = this.indices.length = this.palette.length = 0;
      this.vertices.truncate(0);
    }
  }

  /** Draws from a program's own arrays, after whatever is queued. */
  drawDirect(draw: DirectDraw, vertexCount: number): void {
    this.flush('large draw');
    this.onFirstBatch();
    this.stats.vertices += vertexCount;
    this.target.drawDirect(draw);
  }

  private changePipeline(pipeline: Pipeline): Batch {
    const reason = this.open && difference(this.open.pipeline, pipeline);
    if (reason) this.endBatch(reason);
    const batch = this.open ?? this.startBatch(pipeline);
    this.matched = pipeline;
    return batch;
  }

  private startBatch(pipeline: Pipeline): Batch {
    if (this.batches.length >= FULL_BATCHES) this.flush('full');
    if (!this.batches.length) this.onFirstBatch();
    this.vertices.setLayout(pipeline.layout);
    this.firstVertex = this.vertices.count;
    const first = pipeline.primitive === 'points' ? this.vertices.count : this.indices.length;
    this.open = { pipeline, first, count: 0, slot: -1, traits: 0, bounds: null };
    this.batches.push(this.open);
    return this.open;
  }
}
