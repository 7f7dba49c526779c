import { type DrawData, type Geometry, interleavedArray } from '../../backend/draw.js';
import { CORNERS_LOCATION, FAR_LOCATIONS, WIDTH_LOCATION } from '../../backend/line-expansion.js';
import { GL_LINES, GL_TRIANGLES, GL_UNSIGNED_SHORT } from '../../constants/index.js';
import { ByteStore } from '../../objects/byte-store.js';
import { ATTRIBUTE_SIZES, CURRENT, type Layout, POSITION, SLOT_OFFSET } from '../../util/attributes.js';
import { bytesOf, DATA_TYPES } from '../../util/data-types.js';
import type { IndexList } from '../../util/growable.js';
import { range } from '../../util/numbers.js';
import { CORNERS, SEGMENT_LENGTH } from './segments.js';

/** Segments are expanded this many at a time. That bounds the queue, and lets all lasting quads share their indices. */
export const RUN_SEGMENTS = 8192;

/** The two triangles of a quad. */
const QUAD = [0, 1, 2, 0, 2, 3];
let quadIndices: DrawData | null = null;

function indicesOfQuads(): DrawData {
  const values = Uint16Array.from({ length: 6 * RUN_SEGMENTS }, (_, i) => 4 * Math.floor(i / 6) + QUAD[i % 6]);
  return { store: new ByteStore(bytesOf(values)), offset: 0, type: DATA_TYPES[GL_UNSIGNED_SHORT] };
}

/** What an expanded vertex has at a location: an attribute of its own end (0), of the far end (1), or of a corner. */
interface Column {
  readonly location: number;
  readonly attribute: number;
  readonly vertex: number;
}

function columnAt(location: number, quads: boolean): Column {
  if (location >= CORNERS_LOCATION)
    return { location, attribute: POSITION, vertex: CORNERS + location - CORNERS_LOCATION };
  const near = quads
    ? range(ATTRIBUTE_SIZES.length).find((attribute) => FAR_LOCATIONS[attribute] === location)
    : undefined;
  return { location, attribute: near ?? location, vertex: near === undefined ? 0 : 1 };
}

/** How segments whose vertices have one layout are expanded into vertices of another. */
export class SegmentFormat {
  private static readonly known = new Map<number, SegmentFormat>();

  /** The vertices that a segment takes. */
  readonly vertexCount: number;
  /** The columns that the source has values for. The rest take the current values. */
  private readonly given: Column[];
  /** For each float of those, at one end and then at the other: where it goes, which vertex it is from, and where in that. */
  private readonly copies: Int32Array;
  /** For each float of the rest: where it goes, and where it is among the current values. */
  private readonly defaults: Int32Array;

  private constructor(
    source: Layout,
    readonly layout: Layout,
    private readonly quads: boolean,
  ) {
    const { attributes, offsets, stride } = layout;
    const columns = attributes.filter((at) => at !== WIDTH_LOCATION).map((location) => columnAt(location, quads));
    const eachFloat = (some: Column[], describe: (column: Column, c: number) => number[]): number[] =>
      some.flatMap((column) => range(ATTRIBUTE_SIZES[column.location]).flatMap((c) => describe(column, c)));
    this.vertexCount = quads ? 4 : 2;
    this.given = columns.filter(({ attribute }) => source.offsets[attribute] >= 0);
    const copiesAt = (end: number): number[] =>
      eachFloat(this.given, ({ location, attribute, vertex }, c) => [
        (end * stride * this.vertexCount) / 2 + offsets[location] + c,
        vertex < CORNERS ? vertex ^ end : vertex,
        source.offsets[attribute] + c,
      ]);
    this.copies = Int32Array.from([0, 1].flatMap(copiesAt));
    const rest = columns.filter((column) => !this.given.includes(column));
    this.defaults = Int32Array.from(
      eachFloat(rest, ({ location, attribute }, c) => [offsets[location] + c, attribute * 4 + c]),
    );
  }

  /** The one format between two layouts. */
  static of(source: Layout, layout: Layout, quads: boolean): SegmentFormat {
    const key = (source.mask << 16) ^ layout.mask;
    let format = SegmentFormat.known.get(key);
    if (!format) SegmentFormat.known.set(key, (format = new SegmentFormat(source, layout, quads)));
    return format;
  }

  /** Copies what `floats` give of `count` segments, from number `first` on, into vertices that start at `at`. */
  writeGiven(
    out: Float32Array,
    at: number,
    floats: Float32Array,
    rows: Uint32Array,
    first: number,
    count: number,
  ): void {
    const { copies } = this;
    const { stride } = this.layout;
    const second = this.quads ? stride : 0;
    const step = stride * this.vertexCount;
    for (let row = first * SEGMENT_LENGTH, end = at + count * step; at < end; row += SEGMENT_LENGTH, at += step) {
      for (let k = 0; k < copies.length; k += 3) {
        const to = at + copies[k];
        out[to] = out[to + second] = floats[rows[row + copies[k + 1]] + copies[k + 2]];
      }
    }
  }

  /** Gives the vertices from `start` up to `end` all else that they have. */
  writeShared(out: Float32Array, start: number, end: number, slot: number, width: number): void {
    const { defaults } = this;
    const { stride, offsets } = this.layout;
    for (let at = start + SLOT_OFFSET; at < end; at += stride) out[at] = slot;
    if (this.quads) for (let at = start + offsets[WIDTH_LOCATION]; at < end; at += stride) out[at] = width;
    for (let k = 0; k < defaults.length; k += 2) {
      const value = CURRENT[defaults[k + 1]];
      for (let at = start + defaults[k]; at < end; at += stride) out[at] = value;
    }
  }

  /** Appends the indices of `count` segments whose vertices start at number `first`. */
  writeIndices(indices: IndexList, first: number, count: number): void {
    indices.reserve(QUAD.length * count);
    const { data } = indices;
    let at = indices.length;
    const end = first + count * this.vertexCount;
    if (!this.quads) for (let i = first; i < end; i++) data[at++] = i;
    else for (let i = first; i < end; i += 4) for (let k = 0; k < QUAD.length; k++) data[at++] = i + QUAD[k];
    indices.length = at;
  }

  /** Makes lasting geometry of what `floats` give of `count` segments, from number `first` on. */
  makeGeometry(floats: Float32Array, rows: Uint32Array, first: number, count: number): Geometry {
    const { quads, vertexCount, layout } = this;
    const out = new Float32Array(count * vertexCount * layout.stride);
    this.writeGiven(out, 0, floats, rows, first, count);
    const store = new ByteStore(bytesOf(out));
    return {
      mode: quads ? GL_TRIANGLES : GL_LINES,
      count: count * (quads ? QUAD.length : 2),
      arrays: this.given.map(({ location }) => interleavedArray(store, layout, location)),
      indices: quads ? (quadIndices ??= indicesOfQuads()) : null,
      lowest: 0,
      highest: count * vertexCount - 1,
      lasting: true,
    };
  }
}
