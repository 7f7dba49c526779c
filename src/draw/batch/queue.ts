import type { Batch, BatchQueue } from '../../backend/draw.js';
import { assembleNaturally } from '../../software/assembly.js';
import { IndexList } from '../../util/growable.js';
import { Palette } from './palette.js';
import { VertexStream } from './vertex-stream.js';

/** Batches that wait to be drawn, and what they draw from. */
export class Queue implements BatchQueue {
  batches: Batch[] = [];
  readonly vertices = new VertexStream(1 << 16);
  readonly indices = new IndexList(1 << 14);
  readonly palette = new Palette();
  /** For each block of the last queue: its count and mode, its first vertex, and where its indices start and end. */
  private readonly blocks = new IndexList(1 << 10);
  private nextBlock = 0;
  reusedIndices = 0;

  /** Adds a block's indices. Most frames have the blocks of the frame before, whose indices are still in place. */
  assemble(mode: number, first: number, count: number): void {
    const { blocks, indices, nextBlock: at } = this;
    const { data } = blocks;
    const start = indices.length;
    const shape = count * 16 + mode;
    this.nextBlock = at + 4;
    if (at < blocks.length && data[at] === shape && data[at + 1] === first && data[at + 2] === start) {
      indices.length = data[at + 3];
      this.reusedIndices += indices.length - start;
      return;
    }
    assembleNaturally(indices, mode, first, count);
    blocks.length = at;
    blocks.reserve(4);
    blocks.data[at] = shape;
    blocks.data[at + 1] = first;
    blocks.data[at + 2] = start;
    blocks.data[at + 3] = indices.length;
    blocks.length += 4;
  }

  protected clear(): void {
    this.blocks.length = this.nextBlock;
    this.batches.length = this.indices.length = this.nextBlock = this.reusedIndices = 0;
    this.vertices.truncate(0);
    this.palette.clear();
  }
}
