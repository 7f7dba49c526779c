import { GL_STATIC_DRAW } from '../../constants/index.js';
import { type ByteStore, PAGE_BYTES } from '../../objects/byte-store.js';

interface Copy {
  readonly buffer: WebGLBuffer;
  /** The store's bytes when the buffer was last given storage. */
  bytes: Uint8Array | null;
  /** The version of each page that the buffer has; -1 for none. */
  pageVersions: Float64Array;
  /** At this version of the store, the bytes from `start` up to `end` were known to be right. */
  version: number;
  start: number;
  end: number;
}

/** The GPU's copies of stores, for one target: WebGL keeps vertices and indices apart. */
export class StoreCopies {
  private readonly copies = new Map<ByteStore, Copy>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly target: number,
    private readonly bind: (buffer: WebGLBuffer) => void,
  ) {}

  /** The buffer that has a store's bytes. Those from `start` up to `end` are brought up to date, and no others. */
  bufferOf(store: ByteStore, start: number, end: number): WebGLBuffer {
    const copy = this.copies.get(store) ?? this.create(store);
    if (copy.version !== store.version || start < copy.start || end > copy.end) this.update(copy, store, start, end);
    return copy.buffer;
  }

  release(store: ByteStore): void {
    const copy = this.copies.get(store);
    if (copy) this.gl.deleteBuffer(copy.buffer);
    this.copies.delete(store);
  }

  dispose(): void {
    for (const store of this.copies.keys()) this.release(store);
  }

  private create(store: ByteStore): Copy {
    const copy = {
      buffer: this.gl.createBuffer(),
      bytes: null,
      pageVersions: new Float64Array(0),
      version: 0,
      start: 0,
      end: 0,
    };
    this.copies.set(store, copy);
    return copy;
  }

  private update(copy: Copy, { bytes, pageVersions, version }: ByteStore, start: number, end: number): void {
    const { gl, target } = this;
    if (copy.bytes !== bytes) {
      this.bind(copy.buffer);
      gl.bufferData(target, bytes.length, GL_STATIC_DRAW);
      copy.bytes = bytes;
      if (copy.pageVersions.length !== pageVersions.length) copy.pageVersions = new Float64Array(pageVersions.length);
      copy.pageVersions.fill(-1);
    }
    const own = copy.pageVersions;
    const firstPage = Math.floor(start / PAGE_BYTES);
    const endPage = Math.min(Math.ceil(end / PAGE_BYTES), own.length);
    for (let page = firstPage; page < endPage; page++) {
      const from = page * PAGE_BYTES;
      for (; page < endPage && own[page] !== pageVersions[page]; page++) own[page] = pageVersions[page];
      const length = Math.min(page * PAGE_BYTES, bytes.length) - from;
      if (length <= 0) continue;
      this.bind(copy.buffer);
      gl.bufferSubData(target, from, bytes, from, length);
    }
    copy.version = version;
    copy.start = firstPage * PAGE_BYTES;
    copy.end = endPage * PAGE_BYTES;
  }
}
