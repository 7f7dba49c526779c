import type { DrawData, Geometry } from '../../backend/draw.js';
import {
  CORNERS_LOCATION,
  END_COLOR_LOCATION,
  END_NORMAL_LOCATION,
  END_POSITION_LOCATION,
} from '../../backend/line-expansion.js';
import { GL_FLOAT, GL_LINES, GL_TRIANGLES, GL_UNSIGNED_SHORT } from '../../constants/index.js';
import { ByteStore } from '../../objects/byte-store.js';
import { ATTRIBUTE_SIZES, COLOR, EDGE_FLAG, type Layout, NORMAL, POSITION } from '../../util/attributes.js';
import { bytesOf, DATA_TYPES } from '../../util/data-types.js';
import { range } from '../../util/numbers.js';
import { CORNERS, FROM, SEGMENT_LENGTH, TO } from './segments.js';

/** Segments are expanded and drawn this many at a time. That bounds the queue, and lets all quads share their indices. */
export const RUN_SEGMENTS = 8192;

const END_LOCATIONS: Readonly<Record<number, number>> = {
  [POSITION]: END_POSITION_LOCATION,
  [NORMAL]: END_NORMAL_LOCATION,
  [COLOR]: END_COLOR_LOCATION,
};

/** The two triangles of a quad. */
const QUAD = [0, 1, 2, 0, 2, 3];
let quadIndices: DrawData | null = null;

function indicesOfQuads(): DrawData {
  const values = Uint16Array.from({ length: 6 * RUN_SEGMENTS }, (_, i) => 4 * Math.floor(i / 6) + QUAD[i % 6]);
  return { store: new ByteStore(bytesOf(values)), offset: 0, type: DATA_TYPES[GL_UNSIGNED_SHORT] };
}

/** One of an expanded vertex's attributes: which attribute of which of the segment's vertices goes to a location. */
interface Column {
  readonly location: number;
  readonly attribute: number;
  readonly vertex: number;
}

/** The columns of each of a segment's expanded vertices. */
function columnsOf({ attributes }: Layout, quads: boolean, faces: boolean): Column[][] {
  const kept = attributes.filter((a) => (quads ? a in END_LOCATIONS : a !== EDGE_FLAG && a < CORNERS_LOCATION));
  const own = (vertex: number): Column[] => kept.map((attribute) => ({ location: attribute, attribute, vertex }));
  const corners = range(faces ? 4 : 0).map((k) => ({
    location: CORNERS_LOCATION + k,
    attribute: POSITION,
    vertex: CORNERS + k,
  }));
  if (!quads) return [FROM, TO].map((end) => [...own(end), ...corners]);
  const end = kept.map((attribute) => ({ location: END_LOCATIONS[attribute], attribute, vertex: TO }));
  return range(4).map(() => [...own(FROM), ...end, ...corners]);
}

/** How the segments of vertices of one layout are expanded. */
export class SegmentFormat {
  private static readonly known = new Map<number, SegmentFormat>();

  /** The floats that a segment takes. */
  readonly length: number;
  private readonly columns: Column[][];
  /** For each of those floats, which of the segment's vertices it is from, and where in that. */
  private readonly vertices: Uint8Array;
  private readonly offsets: Uint8Array;

  private constructor(
    layout: Layout,
    private readonly quads: boolean,
    faces: boolean,
  ) {
    this.columns = columnsOf(layout, quads, faces);
    const sources = this.columns
      .flat()
      .flatMap(({ attribute, vertex }) =>
        range(ATTRIBUTE_SIZES[attribute]).map((c) => ({ vertex, offset: layout.offsets[attribute] + c })),
      );
    this.length = sources.length;
    this.vertices = Uint8Array.from(sources, ({ vertex }) => vertex);
    this.offsets = Uint8Array.from(sources, ({ offset }) => offset);
  }

  /** The one format for quads or thin lines, with or without their polygons' corners. */
  static of(layout: Layout, quads: boolean, faces: boolean): SegmentFormat {
    const key = layout.mask * 4 + Number(quads) * 2 + Number(faces);
    let format = SegmentFormat.known.get(key);
    if (!format) SegmentFormat.known.set(key, (format = new SegmentFormat(layout, quads, faces)));
    return format;
  }

  /** Expands some segments of `floats` into `out`, from `at` on. */
  write(out: Float32Array, at: number, floats: Float32Array, segments: Uint32Array): void {
    const { vertices, offsets, length } = this;
    for (let row = 0; row < segments.length; row += SEGMENT_LENGTH)
      for (let k = 0; k < length; k++) out[at++] = floats[segments[row + vertices[k]] + offsets[k]];
  }

  /** Describes `count` segments that have been written into a store, or else the queue, `offset` bytes in. */
  geometry(store: ByteStore | null, offset: number, count: number): Geometry {
    const { quads, columns } = this;
    const stride = (4 * this.length) / columns.length;
    const arrays = columns[0].map(({ location, attribute }) => {
      const size = ATTRIBUTE_SIZES[attribute];
      const array = { store, offset, type: DATA_TYPES[GL_FLOAT], attribute: location, size, stride, normalized: false };
      offset += 4 * size;
      return array;
    });
    return {
      mode: quads ? GL_TRIANGLES : GL_LINES,
      count: count * (quads ? QUAD.length : 2),
      arrays,
      indices: quads ? (quadIndices ??= indicesOfQuads()) : null,
      lowest: 0,
      highest: count * columns.length - 1,
      lasting: store !== null,
    };
  }
}
