/** Changes are tracked by pages of this many bytes. */
export const PAGE_BYTES = 1024;

/** Bytes that outlive a draw, and so are worth keeping on the GPU. A backend finds what it lacks by their versions. */
export class ByteStore {
  /** Goes up at each change. */
  version = 1;
  /** For each page, the version that last changed it; 0 for none since `bytes` were given. */
  pageVersions: Float64Array;

  constructor(public bytes: Uint8Array) {
    this.pageVersions = new Float64Array(Math.ceil(bytes.length / PAGE_BYTES));
  }

  /** Notes that some bytes have changed. */
  touch(start: number, end: number): void {
    this.pageVersions.fill(++this.version, Math.floor(start / PAGE_BYTES), Math.ceil(end / PAGE_BYTES));
  }

  /** Takes other bytes, of any length. */
  replace(bytes: Uint8Array): void {
    const pages = Math.ceil(bytes.length / PAGE_BYTES);
    this.bytes = bytes;
    this.pageVersions = pages === this.pageVersions.length ? this.pageVersions.fill(0) : new Float64Array(pages);
    this.version++;
  }
}
