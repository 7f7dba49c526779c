import type { Batch, BatchQueue } from '../state/draws.js';
import { IndexList } from './growable.js';
import { Palette } from './palette.js';
import { VertexStream } from './vertex-stream.js';

/** Batches that wait to be drawn, and what they draw from. */
export class Queue implements BatchQueue {
  batches: Batch[] = [];
  readonly vertices = new VertexStream(1 << 16);
  readonly indices = new IndexList(1 << 14);
  readonly palette = new Palette();

  protected clear(): void {
    this.batches.length = this.indices.length = 0;
    this.vertices.truncate(0);
    this.palette.clear();
  }
}
