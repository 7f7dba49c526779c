import type { Geometry } from '../../backend/draw.js';
import { MAX_CONSTANT_FLOATS } from '../../backend/slot.js';
import { GL_POINTS, GL_TRIANGLES } from '../../constants/index.js';
import type { Store } from '../../context/store.js';
import { assembleBlock, turnOver } from '../../software/assembly.js';
import { PIECE_VERTICES } from '../../software/pieces.js';
import type { Block } from '../../software/transform.js';
import type { Batcher } from '../batch/batcher.js';
import type { VertexStream } from '../batch/vertex-stream.js';
import { touchesEyePlane } from '../eye-plane.js';
import { mayExpand } from '../lines/line-expander.js';
import type { Router } from '../router.js';
import { type Route, takesGpu } from '../routes.js';

/**
 * Takes the vertices between a glBegin and a glEnd. Arrays and display lists make blocks too, so this is the one way
 * into the queue.
 */
export class BlockBuilder {
  /** Where the open block's vertices go. */
  readonly stream: VertexStream;
  /** Whether a material has changed since the open block's last vertex. */
  slotStale = false;
  private route: Route;
  private mode = 0;
  private first = 0;
  private firstSlot = 0;
  /** Whether software has had the start of the open block. */
  private spilled = false;

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
    private readonly drawInSoftware: (block: Block, begins: boolean, ends: boolean) => void,
  ) {
    this.stream = batcher.vertices;
    this.stream.onFull = () => this.spill();
    this.route = router.route(GL_POINTS);
  }

  /** Opens a block. Its vertices go to the queue whichever path it is to take. */
  begin(mode: number): void {
    // Most blocks are like the last in every way, and need nothing worked out.
    if (mode !== this.mode || !this.store.isClean || !this.batcher.canResume) this.beginAfresh(mode);
    this.first = this.stream.count;
    this.firstSlot = this.stream.slot;
  }

  /** If the open block is software's however long it grows, draws the vertices that it has so far, and lets them go. */
  spill(): void {
    if (takesGpu(this.route, Number.MAX_SAFE_INTEGER)) return;
    const { count } = this;
    if (!this.spilled && mayExpand(this.route, count)) return;
    this.passToSoftware(count, false);
    this.begin(this.mode);
    this.spilled = true;
  }

  /** Gives the vertices to come a slot with the present materials. */
  refreshSlot(): void {
    this.stream.slot = this.batcher.constants.slotFor(this.store, this.router.route(this.mode).stages);
    this.slotStale = false;
  }

  /** Ends the block, and chooses its path. */
  end(): void {
    if (this.route.avoidsEyePlane && this.touchesEyePlane()) this.passToSoftware(this.count, true);
    else if ((this.batcher.resume() || this.endAfresh()) && this.mode !== GL_POINTS)
      this.assemble(this.mode, 0, this.count);
  }

  /** Ends a block that is known to be for the GPU, and leaves it to the caller to say what primitives it makes. */
  endUnassembled(): void {
    this.batcher.add(this.route.batchState, this.router.samplers, this.first, this.firstSlot, null);
  }

  /** Makes lines or polygons of `count` of that block's vertices, from its vertex `from` on. */
  assemble(mode: number, from: number, count: number): void {
    const { route } = this;
    const { indices } = this.batcher;
    const start = indices.length;
    assembleBlock(indices, route.assembly, mode, this.first + from, count, this.stream);
    if (route.batchState !== route.state) turnOver(indices, start, route.assembly);
  }

  /** Makes them of the vertices that `count` elements name, where the block's first is number `lowest`. */
  assembleElements(elements: Uint32Array, count: number, lowest: number): void {
    const { indices } = this.batcher;
    const { first } = this;
    const start = indices.length;
    if (this.mode === GL_TRIANGLES && this.route.assembly === 'natural' && this.route.batchState === this.route.state) {
      const whole = count - (count % 3);
      indices.reserve(whole);
      indices.length += whole;
      const { data } = indices;
      for (let i = 0; i < whole; i++) data[start + i] = first + elements[i] - lowest;
      return;
    }
    this.assemble(this.mode, 0, count);
    const { data, length } = indices;
    for (let i = start; i < length; i++) data[i] = first + elements[data[i] - first] - lowest;
  }

  /** Ends a block that has no vertices as one instance of some geometry, with the current values. */
  endWithGeometry(geometry: Geometry): void {
    const { batcher, stream } = this;
    const { state } = this.route;
    const first = stream.count;
    stream.add();
    batcher.add(state, this.router.samplers, first, this.firstSlot, geometry);
    // A query may have to count a draw in parts, which it can do only for a single instance.
    if (state.query) batcher.endBatch('query');
  }

  private get count(): number {
    return this.stream.count - this.first;
  }

  private beginAfresh(mode: number): void {
    const { batcher, stream } = this;
    const route = this.router.route(mode);
    this.route = route;
    this.mode = mode;
    batcher.prepare(route.state.layout);
    stream.slot = batcher.constants.slotFor(this.store, route.stages);
    this.slotStale = this.spilled = false;
  }

  /** Returns false if software has taken the block, as it also does one with more materials than the GPU can hold. */
  private endAfresh(): boolean {
    const { route, batcher, count } = this;
    if (!takesGpu(route, count) || batcher.constants.floats.length > MAX_CONSTANT_FLOATS) {
      this.passToSoftware(count, true);
      return false;
    }
    this.endUnassembled();
    if (route.fewestVertices === 0 && route.largestPoint === Infinity) batcher.allowResuming();
    return true;
  }

  private touchesEyePlane(): boolean {
    if (!takesGpu(this.route, this.count)) return false;
    const { data, layout } = this.stream;
    const { primitive } = this.route.state;
    return touchesEyePlane(this.store, primitive, data, this.first * layout.stride, layout.stride, this.count, 4);
  }

  private passToSoftware(count: number, ends: boolean): void {
    const { batcher, mode } = this;
    const { stages, state } = this.route;
    const { layout } = state;
    const { floats } = batcher.constants;
    let { first } = this;
    let vertices = this.stream.data;
    let constants = floats.data;
    batcher.discard(first);
    // Software reads a piece before it adds anything to the queue. What it adds may overwrite any more than that.
    if (count > PIECE_VERTICES) {
      vertices = vertices.slice(first * layout.stride, (first + count) * layout.stride);
      if (stages.lighting) constants = constants.slice(0, floats.length);
      first = 0;
    }
    this.drawInSoftware({ mode, stages, layout, vertices, first, count, constants }, !this.spilled, ends);
  }
}
