// A draw must know the range of its indices, to check it and to upload no more of its arrays than it reads.
import type { Elements } from '../../draw/arrays/array-drawer.js';
import { bytesOf, type DataType, type NumberArray, viewAs } from '../../util/data-types.js';
import { LARGE_DRAW } from '../../util/limits.js';
import type { DataStore } from '../../util/memory.js';

/** The copies of client indices are dropped before they take more than this many bytes. */
const MOST_COPIED = 1 << 23;

/** Finds the range of some indices. Those in a store start at `offset` in it. */
export function findElements(values: NumberArray, type: DataType, store: DataStore | null, offset: number): Elements {
  let lowest = values[0];
  let highest = lowest;
  for (let i = 1; i < values.length; i++) {
    const index = values[i];
    if (index < lowest) lowest = index;
    if (index > highest) highest = index;
  }
  return { store, bytes: store?.bytes ?? bytesOf(values), offset, type, values, lowest, highest };
}

const wordsOf = ({ buffer, byteOffset, length }: Uint8Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length >> 2);

/** Both must start at a multiple of four. */
function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  const left = wordsOf(a);
  const right = wordsOf(b);
  let at = 0;
  for (const last = left.length - 1; at < last; at += 2)
    if ((left[at] ^ right[at]) | (left[at + 1] ^ right[at + 1])) return false;
  for (at *= 4; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Keeps copies of large client indices. They seldom change, and a comparison is quicker than a search and an upload. */
export class ClientElements {
  private readonly byLength = new Map<number, Elements>();
  private copied = 0;

  /** It gives the same object for as long as the indices are the same. */
  find(values: NumberArray, type: DataType): Elements {
    const { length } = values;
    const bytes = bytesOf(values);
    if (length <= LARGE_DRAW || bytes.length > MOST_COPIED || bytes.byteOffset % 4)
      return findElements(values, type, null, 0);
    const known = this.byLength.get(bytes.length);
    if (known?.type === type && sameBytes(bytes, known.bytes)) return known;
    if (!known && (this.copied += bytes.length) > MOST_COPIED) {
      this.byLength.clear();
      this.copied = bytes.length;
    }
    const copy = known?.bytes ?? new Uint8Array(bytes.length);
    copy.set(bytes);
    const found = findElements(viewAs(copy, type, length), type, null, 0);
    this.byLength.set(bytes.length, found);
    return found;
  }
}
