import type { DrawState, Sampler } from '../../backend/draw-state.js';
import type { Draw, Geometry } from '../../backend/draw.js';
import type { IndexList } from '../../util/growable.js';
import type { Vector } from '../../util/numbers.js';
import type { Constants } from './constants.js';
import type { VertexStream } from './vertex-stream.js';

/** A draw while it is being gathered. */
export class Batch implements Draw {
  /** All but geometry and an unbroken run of points draw from the queue's indices. */
  indexed: boolean;
  first = 0;
  count = 0;
  slotFlags = 0;
  scissor: Vector | null = null;
  bounds: Vector | null = null;
  /** Where its vertices end. */
  endVertex = 0;
  /** The slot that `slotFlags` reach to. */
  lastSlot = -1;
  /** The batch that came next, or else the name of what ended it. */
  endedBy: Batch | string = '';

  constructor(
    public state: DrawState,
    public samplers: readonly Sampler[],
    readonly geometry: Geometry | null,
    readonly firstVertex: number,
    readonly slot: number,
  ) {
    this.indexed = !geometry && state.primitive !== 'points';
  }
}

/** What batches draw from. */
export interface BatchData {
  readonly vertices: VertexStream;
  readonly indices: IndexList;
  readonly constants: Constants;
}
