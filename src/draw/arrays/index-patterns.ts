// WebGL has no quads or polygons, so glDrawArrays needs indices for them. Those of a shorter draw are the start of those
// of a longer one, so one list for each mode stays on the GPU and serves every draw.
import {
  GL_LINE_STRIP,
  GL_LINES,
  GL_POLYGON,
  GL_QUAD_STRIP,
  GL_QUADS,
  GL_TRIANGLE_FAN,
  GL_TRIANGLE_STRIP,
  GL_TRIANGLES,
} from '../../constants/index.js';
import { ByteStore } from '../../objects/byte-store.js';
import { assembleBlock, type Assembly } from '../../software/assembly.js';
import { bytesOf } from '../../util/data-types.js';
import { IndexList } from '../../util/growable.js';

/** A longer draw makes its own indices, so that none holds much memory for ever. */
const MOST_VERTICES = 2 ** 20;

const inStrip = (vertices: number): number => 3 * (vertices - 2);

/** How many indices a draw of at least three vertices has. A loop's last ones depend on its length. */
const INDEX_COUNTS: Readonly<Record<number, ((vertices: number) => number) | undefined>> = {
  [GL_LINES]: (vertices) => vertices - (vertices % 2),
  [GL_LINE_STRIP]: (vertices) => 2 * (vertices - 1),
  [GL_TRIANGLES]: (vertices) => vertices - (vertices % 3),
  [GL_TRIANGLE_STRIP]: inStrip,
  [GL_TRIANGLE_FAN]: inStrip,
  [GL_QUADS]: (vertices) => 6 * (vertices >> 2),
  [GL_QUAD_STRIP]: (vertices) => 6 * ((vertices >> 1) - 1),
  [GL_POLYGON]: inStrip,
};

/** The first `count` of a store's 32-bit indices. */
export interface IndexPattern {
  readonly store: ByteStore;
  readonly count: number;
}

export class IndexPatterns {
  /** By mode. */
  private readonly stores = { natural: [] as ByteStore[], firstVertex: [] as ByteStore[] };

  /** The indices of `vertices` vertices in order, or null if no pattern has them. */
  find(assembly: Assembly, mode: number, vertices: number): IndexPattern | null {
    const count = INDEX_COUNTS[mode]?.(vertices);
    if (count === undefined || assembly === 'outline' || vertices > MOST_VERTICES) return null;
    const store = (this.stores[assembly][mode] ??= new ByteStore(new Uint8Array(0)));
    if (store.bytes.length < count * 4) {
      const list = new IndexList(64);
      assembleBlock(list, assembly, mode, 0, 2 ** Math.ceil(Math.log2(vertices)), null);
      // Draws that are queued find their indices at the start of the new ones.
      store.replace(bytesOf(list.data.slice(0, list.length)));
    }
    return { store, count };
  }
}
