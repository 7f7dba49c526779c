import {
  GL_BACK,
  GL_CCW,
  GL_FILL,
  GL_FRONT,
  GL_LINE,
  GL_LINE_LOOP,
  GL_LINES,
  GL_POINT,
  GL_POLYGON,
  GL_QUADS,
} from '../constants/index.js';
import { DEPTH_RESOLUTION } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';
import type { Store } from '../context/store.js';
import { assembleNaturally, forEachPolygon, MODES, usesEdgeFlags } from './assembly.js';
import { Clipper } from './clipper.js';
import { IndexList } from '../util/growable.js';
import { EDGE_AT, TransformedVertices, WINDOW_AT } from './transformed-vertices.js';
import { overlapOf, PIECE_VERTICES } from './pieces.js';
import { type Block, placeVertices, shadeVertices } from './transform.js';
import { visibleRuns } from './vertex-culler.js';

/** Takes clipped primitives, as transformed vertices: the rasteriser, selection or feedback. */
export interface PrimitiveSink {
  point(transformed: TransformedVertices, vertex: number): void;
  /** `restart` is set where the line stipple starts again. */
  line(transformed: TransformedVertices, from: number, to: number, restart: boolean): void;
  /** `unclipped` has the corners as they were given. */
  polygon(transformed: TransformedVertices, corners: Vector, unclipped: Vector): void;
  /** Set where it needs filled polygons whole. Otherwise it gets them as triangles. */
  readonly takesWholePolygons?: boolean;
  /** Set where it has no use for colours, texture coordinates, fog or point sizes. */
  readonly readsOnlyPositions?: boolean;
}

/** A shape's depth is rounded to a float twice on its way, so one step of the buffer might not last. */
const OFFSET_UNIT = 2 * DEPTH_RESOLUTION;

/** Transforms, lights, clips and culls blocks, applies the polygon modes, and hands what is left to a sink. */
export class SoftwarePipeline {
  readonly transformed = new TransformedVertices();
  private readonly clipper = new Clipper(this.transformed);
  private readonly triangles = new IndexList(64);
  private readonly triangle = [0, 0, 0];
  /** A polygon's normal in window coordinates; its z is twice the signed area. */
  private readonly normal = new Float64Array(3);
  /** Whether the line stipple starts again at the block's next segment. */
  private restart = true;
  /** Whether an earlier piece of the block has been drawn. */
  private resumed = false;

  constructor(private readonly store: Store) {}

  /** Transforms a block of one vertex into vertex 0, and says whether it is inside the clip volume. */
  place(block: Block): boolean {
    const { transformed, store } = this;
    this.start(block);
    placeVertices(transformed, block, block.first, 1, store);
    shadeVertices(transformed, 0, block, block.first, store);
    this.clipper.classify(0);
    return !this.clipper.outside(0);
  }

  /**
   * Draws a block, or the part of one that has come since the last call. It reads `PIECE_VERTICES` vertices at a time,
   * and gives the sink what they make before it reads more.
   */
  draw(block: Block, sink: PrimitiveSink, begins: boolean, ends: boolean): void {
    const { transformed, store } = this;
    const end = block.first + block.count;
    if (begins) this.start(block);
    let { first } = block;
    do {
      const count = Math.min(PIECE_VERTICES, end - first);
      const last = ends && first + count === end;
      const runs = visibleRuns(block, first, count, transformed.end / transformed.stride, store);
      for (let i = 0; i < runs.length; i += 2) {
        const start = placeVertices(transformed, block, runs.data[i], runs.data[i + 1], store);
        this.clipper.classify(start);
        if (!sink.readsOnlyPositions) shadeVertices(transformed, start, block, runs.data[i], store);
      }
      if (last) this.drawTransformed(block, transformed.end / transformed.stride, true, sink);
      else this.drawPiece(block, sink);
      first += count;
    } while (first < end);
    if (ends) transformed.trim();
  }

  private start({ stages }: Block): void {
    this.transformed.reset(stages);
    this.clipper.planes = stages.clipPlanes;
    this.restart = true;
    this.resumed = false;
  }

  /** Draws what it can of an unfinished block, and keeps the vertices that later primitives need. */
  private drawPiece(block: Block, sink: PrimitiveSink): void {
    const { transformed } = this;
    const { end, stride } = transformed;
    const { step, leading, trailing } = overlapOf(block.mode);
    const count = end / stride - ((end / stride) % step);
    if (count <= leading + trailing) return;
    this.drawTransformed(block, count, false, sink);
    transformed.end = end;
    transformed.remove(leading * stride, (count - trailing) * stride);
    this.resumed = true;
  }

  private drawTransformed(block: Block, count: number, last: boolean, sink: PrimitiveSink): void {
    const { primitive } = MODES[block.mode];
    if (primitive === 'points') this.drawPoints(count, sink);
    else if (primitive === 'lines') this.drawLines(block, count, last, sink);
    else this.drawPolygons(block, count, sink);
  }

  private drawPoints(count: number, sink: PrimitiveSink): void {
    const { transformed } = this;
    for (let vertex = 0, end = count * transformed.stride; vertex < end; vertex += transformed.stride) {
      if (!this.clipper.outside(vertex)) sink.point(transformed, vertex);
    }
  }

  private drawLines(block: Block, count: number, last: boolean, sink: PrimitiveSink): void {
    const loop = block.mode === GL_LINE_LOOP;
    const step = block.mode === GL_LINES ? 2 : 1;
    // A loop's first vertex stays at the front, only to close it.
    for (let to = loop && this.resumed ? 2 : 1; to < count; to += step) this.drawSegment(block, to - 1, to, sink);
    if (loop && last && count > 1) this.drawSegment(block, count - 1, 0, sink);
  }

  private drawSegment({ mode, stages }: Block, from: number, to: number, sink: PrimitiveSink): void {
    const { transformed, clipper } = this;
    const { end, stride } = transformed;
    if (!clipper.clipLine(from * stride, to * stride)) return;
    transformed.flatFrom = stages.flat ? to * stride : -1;
    sink.line(transformed, clipper.from, clipper.to, this.restart);
    this.restart = mode === GL_LINES;
    transformed.end = end;
  }

  private drawPolygons({ mode, stages }: Block, count: number, sink: PrimitiveSink): void {
    const { transformed, clipper } = this;
    const { end, stride } = transformed;
    if (!usesEdgeFlags(mode))
      for (let vertex = 0; vertex < end; vertex += stride) transformed.data[vertex + EDGE_AT] = 1;
    forEachPolygon(mode, count, (corners) => {
      let outside = -1;
      for (let i = 0; i < corners.length; i++) outside &= clipper.outside((corners[i] *= stride));
      if (outside) return;
      transformed.end = end;
      transformed.flatFrom = stages.flat ? corners[mode === GL_POLYGON ? 0 : corners.length - 1] : -1;
      this.drawPolygon(corners, mode, stages.lighting?.twoSide ?? false, sink);
    });
  }

  private drawPolygon(corners: Vector, mode: number, twoSide: boolean, sink: PrimitiveSink): void {
    const { transformed } = this;
    const { polygon } = this.store.state;
    const whole = this.clipper.clipPolygon(corners);
    if (whole.length < 3) return;
    const back = this.measure(whole) > 0 !== (polygon.frontFace === GL_CCW);
    const style = polygon.modes[Number(back)];
    if (style === GL_FILL && corners.length > 3 && !sink.takesWholePolygons) {
      this.drawInTriangles(corners, mode, twoSide, sink);
      return;
    }
    if (polygon.cull && polygon.cullFace !== (back ? GL_FRONT : GL_BACK)) return;
    transformed.back = back && twoSide;
    const offset =
      style === GL_FILL ? polygon.offsetFill : style === GL_LINE ? polygon.offsetLine : polygon.offsetPoint;
    transformed.depthOffset = offset ? this.depthSlope() * polygon.offsetFactor + OFFSET_UNIT * polygon.offsetUnits : 0;
    if (style === GL_FILL) {
      sink.polygon(transformed, whole, corners);
      return;
    }
    let restart = true;
    // As in Mesa, an unclipped outline starts at the vertex that would colour it. That decides where the stipple falls.
    const start = mode === GL_POLYGON || whole !== corners ? 0 : whole.length - 1;
    for (let step = 0; step < whole.length; step++) {
      const i = (start + step) % whole.length;
      if (!transformed.data[whole[i] + EDGE_AT]) continue;
      if (style === GL_POINT) sink.point(transformed, whole[i]);
      else sink.line(transformed, whole[i], whole[(i + 1) % whole.length], restart);
      restart = false;
    }
  }

  /** Fills a polygon as the same triangles that the GPU's route makes of it, so that its colours run the same way. */
  private drawInTriangles(corners: Vector, mode: number, twoSide: boolean, sink: PrimitiveSink): void {
    const { triangles, triangle } = this;
    assembleNaturally(triangles, mode === GL_POLYGON ? mode : GL_QUADS, 0, corners.length);
    const { data, length } = triangles;
    triangles.clear();
    for (let i = 0; i < length; i += 3) {
      for (let k = 0; k < 3; k++) triangle[k] = corners[data[i + k]];
      this.drawPolygon(triangle, mode, twoSide, sink);
    }
  }

  /** Finds a polygon's normal by Newell's method, and returns twice its signed area. */
  private measure(corners: Vector): number {
    const { normal } = this;
    const { data } = this.transformed;
    normal.fill(0);
    for (let i = 0; i < corners.length; i++) {
      const a = corners[i] + WINDOW_AT;
      const b = corners[(i + 1) % corners.length] + WINDOW_AT;
      normal[0] += (data[a + 1] - data[b + 1]) * (data[a + 2] + data[b + 2]);
      normal[1] += (data[a + 2] - data[b + 2]) * (data[a] + data[b]);
      normal[2] += (data[a] - data[b]) * (data[a + 1] + data[b + 1]);
    }
    return normal[2];
  }

  private depthSlope(): number {
    const { normal } = this;
    return normal[2] ? Math.max(Math.abs(normal[0]), Math.abs(normal[1])) / Math.abs(normal[2]) : 0;
  }
}
