import { type DrawState, NOTHING, PLAIN_STATE } from '../../backend/draw-state.js';
import { GL_POLYGON } from '../../constants/index.js';
import type { Store } from '../../context/store.js';
import { assembleNaturally } from '../../software/assembly.js';
import type { ShapeSink } from '../../software/shape-sink.js';
import {
  CLIP_AT,
  FOG_AT,
  OBJECT_AT,
  type TransformedVertices,
  SECONDARY_AFTER_COLOR,
  TEX_AT,
  WINDOW_AT,
} from '../../software/transformed-vertices.js';
import { ATTRIBUTE_SIZES, FOG_COORD, SECONDARY_COLOR, SLOT_OFFSET, TEX_COORD } from '../../util/attributes.js';
import { saturate, type Vector } from '../../util/numbers.js';
import type { Router } from '../router.js';
import type { Batcher } from './batcher.js';

/** Adds what software has transformed to the queue. `ShapeSink` describes its methods. */
export class ShapeWriter implements ShapeSink {
  private state = PLAIN_STATE;
  private first = 0;
  /** For a state of shapes, that of each antialiased kind. */
  private readonly smoothStates = new WeakMap<DrawState, (DrawState | undefined)[]>();

  constructor(
    private readonly store: Store,
    private readonly router: Router,
    private readonly batcher: Batcher,
  ) {}

  get shapeState(): DrawState {
    return this.router.shapes;
  }

  begin(state: DrawState): void {
    const { vertices, constants } = this.batcher;
    this.batcher.prepare(state.layout);
    this.state = state;
    this.first = vertices.count;
    vertices.slot = state.vertex ? constants.slotFor(this.store, state.vertex) : constants.floats.length >> 2;
  }

  beginSmooth(state: DrawState, kind: number): void {
    let states = this.smoothStates.get(state);
    if (!states) this.smoothStates.set(state, (states = []));
    this.begin((states[kind] ??= { ...state, smoothShape: kind }));
  }

  describe(x: number, y: number, z: number, w: number): void {
    const { floats } = this.batcher.constants;
    floats.reserve(4);
    const { data, length: at } = floats;
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
    data[at + 3] = w;
    floats.length += 4;
  }

  corner(x: number, y: number, transformed: TransformedVertices, vertex: number): void {
    const at = this.addVertex(transformed, vertex);
    const out = this.batcher.vertices.data;
    out[at] = x;
    out[at + 1] = y;
    out[at + 2] = saturate(transformed.data[vertex + WINDOW_AT + 2] + transformed.depthOffset);
    out[at + 3] = transformed.data[vertex + CLIP_AT + 3];
  }

  end(): void {
    const { batcher, state, first } = this;
    const { vertices } = batcher;
    batcher.add(state, state.textureUnits ? this.router.samplers : NOTHING, first, vertices.slot, null);
    assembleNaturally(batcher.indices, GL_POLYGON, first, vertices.count - first);
  }

  rectangle(
    left: number,
    bottom: number,
    right: number,
    top: number,
    transformed: TransformedVertices,
    vertex: number,
  ): void {
    this.corner(left, bottom, transformed, vertex);
    this.corner(right, bottom, transformed, vertex);
    this.corner(right, top, transformed, vertex);
    this.corner(left, top, transformed, vertex);
    this.end();
  }

  triangle(transformed: TransformedVertices, corners: Vector): void {
    this.begin(this.router.shadedTriangles);
    // A polygon's first triangle is its corners 1, 2 and 0. Keeping their order keeps the rounding of the depths.
    for (let i = 2; i < 5; i++) {
      const vertex = corners[i % 3];
      const at = this.addVertex(transformed, vertex);
      for (let c = 0; c < 4; c++) this.batcher.vertices.data[at + c] = transformed.data[vertex + OBJECT_AT + c];
    }
    this.end();
  }

  /** Adds a vertex with all of a transformed one's values but its position, and returns where it starts. */
  private addVertex(transformed: TransformedVertices, vertex: number): number {
    const { vertices } = this.batcher;
    const { attributes, offsets } = vertices.layout;
    const at = vertices.extend(1);
    const out = vertices.data;
    const { data } = transformed;
    const color = transformed.colorOf(vertex);
    out[at + SLOT_OFFSET] = vertices.slot;
    for (let i = 1; i < attributes.length; i++) {
      const attribute = attributes[i];
      let from = attribute === SECONDARY_COLOR ? color + SECONDARY_AFTER_COLOR : color;
      if (attribute === FOG_COORD) from = vertex + FOG_AT;
      if (attribute >= TEX_COORD) from = vertex + TEX_AT + (attribute - TEX_COORD) * 4;
      const to = at + offsets[attribute];
      for (let c = 0, size = ATTRIBUTE_SIZES[attribute]; c < size; c++) out[to + c] = data[from + c];
    }
    return at;
  }
}
