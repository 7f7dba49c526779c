import { GL_LINES, GL_POINTS, GL_QUADS, GL_TRIANGLES } from '../../constants/index.js';
import type { Stats } from '../../context/stats.js';
import type { Store } from '../../context/store.js';
import { Mesh } from '../../objects/mesh.js';
import { PIECE_VERTICES } from '../../software/pieces.js';
import { Layout, lowestAttribute, POSITION } from '../../util/attributes.js';
import type { Batcher } from '../batch/batcher.js';
import { checksEyePlane, MOST_VERTICES_CHECKED, touchesEyePlane } from '../eye-plane.js';
import type { BlockBuilder } from '../immediate/blocks.js';
import { type Route, takesGpu } from '../routes.js';
import { ArrayGeometry } from './array-geometry.js';
import type { ArraySet } from './array-set.js';
import { drawsDirectly } from './direct.js';
import type { Elements } from './elements.js';

/** A long draw of separate primitives is copied in runs, to bound the memory that it takes. Twelve suits every size. */
const SEPARATE_MODES = [GL_POINTS, GL_LINES, GL_TRIANGLES, GL_QUADS];
const LONGEST_RUN = 12 * 4096;

/** Picking one vertex out of client arrays costs about as much as sending this many as they are. */
const SENT_FOR_ONE_PICKED = 3;

const fewPositions = new Float32Array(4 * MOST_VERTICES_CHECKED);

/** Whether WebGL can read the arrays, and sending them from the lowest vertex to the highest is not wasteful. */
function canSend({ readers, mask }: ArraySet, span: number, count: number): boolean {
  for (let rest = mask; rest; rest &= rest - 1) {
    const reader = readers[lowestAttribute(rest)];
    if (!reader.uploadable || (!reader.buffer && span > count * SENT_FOR_ONE_PICKED)) return false;
  }
  return true;
}

/** Draws from vertex arrays. */
export class ArrayDrawer {
  private readonly geometry: ArrayGeometry;

  constructor(
    private readonly store: Store,
    batcher: Batcher,
    private readonly blocks: BlockBuilder,
    private readonly stats: Stats,
  ) {
    this.geometry = new ArrayGeometry(batcher);
  }

  /** Draws `count` vertices from `first` on, or those that `elements` lists. */
  draw(route: Route, mode: number, arrays: ArraySet, first: number, count: number, elements: Elements | null): void {
    const { blocks } = this;
    if (!takesGpu(route, count)) return this.drawInSoftware(mode, arrays, first, count, elements);
    const lowest = elements ? elements.lowest : first;
    const span = elements ? elements.highest - lowest + 1 : count;
    const direct = drawsDirectly(route, arrays.mask, Math.min(span, count)) && canSend(arrays, span, count);
    const checked = checksEyePlane(route, span);
    // Where indices share their vertices, each is copied once.
    const shared = elements !== null && span <= count && mode !== GL_POINTS && route.assembly !== 'outline';
    const whole = direct || (shared && (checked || !route.avoidsEyePlane));
    if (!whole || (checked && this.mayTouchEyePlane(route, arrays, lowest, span, count)))
      return this.drawAsBlocks(mode, arrays, first, count, elements);

    blocks.begin(mode);
    if (direct) {
      blocks.endWithGeometry(this.geometry.of(route, mode, arrays, first, count, elements));
      this.stats.vertices += count;
    } else if (elements) {
      arrays.appendTo(blocks.stream, lowest, span, null);
      blocks.endUnassembled();
      blocks.assembleElements(elements.values(), count, lowest);
    }
  }

  /** Copies every vertex in its turn, as glArrayElement would. */
  private drawAsBlocks(mode: number, arrays: ArraySet, first: number, count: number, elements: Elements | null): void {
    const { blocks } = this;
    const indices = elements && elements.values();
    const run = count > LONGEST_RUN && SEPARATE_MODES.includes(mode) ? LONGEST_RUN : count;
    for (let done = 0; done < count; done += run) {
      blocks.begin(mode);
      arrays.appendTo(blocks.stream, first + done, Math.min(run, count - done), indices);
      blocks.end();
    }
  }

  private drawInSoftware(
    mode: number,
    arrays: ArraySet,
    first: number,
    count: number,
    elements: Elements | null,
  ): void {
    const { blocks } = this;
    const indices = elements && elements.values();
    blocks.begin(mode);
    for (let done = 0; done < count; done += PIECE_VERTICES) {
      if (done) blocks.spill();
      arrays.appendTo(blocks.stream, first + done, Math.min(PIECE_VERTICES, count - done), indices);
    }
    blocks.end();
  }

  /** Indices that are scattered over a far longer span count as touching it, since a block of them is quicker to check. */
  private mayTouchEyePlane(
    { state }: Route,
    { readers }: ArraySet,
    lowest: number,
    span: number,
    count: number,
  ): boolean {
    if (span > MOST_VERTICES_CHECKED + count * SENT_FOR_ONE_PICKED) return true;
    const reader = readers[POSITION];
    const { floats, start, step, size } = reader;
    if (floats) return touchesEyePlane(this.store, state.primitive, floats, start + lowest * step, step, span, size);
    const positions = span > MOST_VERTICES_CHECKED ? new Float32Array(4 * span) : fewPositions;
    reader.gather(positions, 0, 4, lowest, span, null);
    return touchesEyePlane(this.store, state.primitive, positions, 0, 4, span, 4);
  }
}

/** Copies what such a draw takes from its arrays into a mesh, for a display list. */
export function meshFromArrays(
  mode: number,
  arrays: ArraySet,
  first: number,
  count: number,
  elements: Elements | null,
): Mesh {
  const span = elements ? elements.highest - elements.lowest + 1 : count;
  const indices = elements && elements.values();
  const shared = elements !== null && span < count && mode !== GL_POINTS;
  const mesh = new Mesh(Layout.of(arrays.mask), shared ? span : count, [mode, count]);
  const { floats, start, layout, vertexCount } = mesh;
  const from = shared ? elements.lowest : first;
  for (const attribute of layout.attributes) {
    const at = start + layout.offsets[attribute];
    arrays.readers[attribute].gather(floats, at, layout.stride, from, vertexCount, shared ? null : indices);
  }
  if (shared && indices) mesh.elements = indices.slice(0, count).map((index) => index - from);
  return mesh;
}
