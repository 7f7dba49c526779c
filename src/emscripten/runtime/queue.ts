// The JavaScript end of the queue in link/gl1x.c.
import { getCurrentContext } from '../../index.js';
import type { Host } from './heap.js';

/** Makes the calls in the first `used` values. */
export type Player = (values: Float64Array, used: number) => void;

/** The two ints that the C struct starts with. Its doubles follow. */
const [USED, LIMIT] = [0, 1];
const HEADER_BYTES = 8;

const ignored = new Set<string>();

/** Whether there is a current context. On the desktop a GL call without one does nothing, and programs lean on that. */
export function hasContext(call: string): boolean {
  if (getCurrentContext()) return true;
  if (!ignored.has(call)) console.warn(`${call}: ignored, because there is no window or context yet`);
  ignored.add(call);
  return false;
}

export class Queue {
  private address = 0;
  private header: Int32Array = new Int32Array(0);
  private values: Float64Array = new Float64Array(0);

  constructor(
    private readonly memory: Host['memory'],
    private readonly play: Player,
    private readonly names: readonly string[],
  ) {}

  /** Makes the calls that are waiting. Whatever else reaches GL must do this first. */
  drain(): void {
    if (!this.address) return;
    // A heap that has grown leaves its old views empty.
    if (!this.header.length) this.findMemory();
    const { header, values } = this;
    const used = header[USED];
    header[USED] = 0;
    if (used && hasContext(this.names[values[0] | 0])) this.play(values, used);
  }

  /** C calls this when the queue has reached its limit. Between tasks that is 0, so the first call of each comes here. */
  makeRoom(address: number, capacity: number): void {
    if (!this.address) {
      this.address = address >>> 0;
      this.findMemory();
    }
    this.drain();
    if (this.header[LIMIT]) return;
    this.header[LIMIT] = capacity;
    queueMicrotask(() => {
      this.findMemory();
      this.header[LIMIT] = 0;
      this.drain();
    });
  }

  private findMemory(): void {
    this.header = new Int32Array(this.memory.buffer, this.address, 2);
    this.values = new Float64Array(this.memory.buffer, this.address + HEADER_BYTES);
  }
}
