// WebGL's own occlusion queries answer late, and only yes or no. So a queried draw is first made against a copy of the
// depth and stencil buffers, adding 1 to a byte for each fragment. A pass sums each row of those bytes, and the sums
// stay on the GPU until some query's result is wanted.
import {
  GL_LINES,
  GL_LINE_STRIP,
  GL_POINTS,
  GL_RGBA8,
  GL_TRIANGLES,
  GL_TRIANGLE_STRIP,
} from '../../constants/index.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { Vector } from '../../util/numbers.js';
import type { QueryResult } from '../backend.js';
import { Attachments, type RenderTexture } from './attachments.js';
import { isEmpty, touchedBox } from './boxes.js';
import { type Device, REPLACING, SUMMING } from './device.js';
import type { DrawCall } from './draw-call.js';
import type { TargetBuffers } from './target-buffers.js';

/** For each mode, how far on the next primitive starts, and how many more vertices than that it takes. */
const PRIMITIVE_STEPS: Readonly<Record<number, readonly [number, number]>> = {
  [GL_POINTS]: [1, 0],
  [GL_LINES]: [2, 0],
  [GL_LINE_STRIP]: [1, 1],
  [GL_TRIANGLES]: [3, 0],
  [GL_TRIANGLE_STRIP]: [1, 2],
};

/** A byte counts this far without doubt. It is even, so that a strip split by it keeps its winding. */
const COUNTABLE = 254;

/** Each row is summed in this many parts, so that the GPU can share out the work. */
const PARTS = 8;

/** The texture of sums has this many bands, each a line for each part, and long enough for the rows of any one draw. */
const BANDS = 8;

interface Query {
  samples: number;
  /** How many of its tallies have not been read. */
  unread: number;
}

/** The sums of one draw's rows: a run of a band, where each texel has a sum in RGB and the largest of its bytes in alpha. */
interface Tally {
  readonly query: Query;
  readonly samplesPerFragment: number;
  readonly x: number;
  readonly y: number;
  readonly length: number;
  /** Set once it is read, if a byte ran over. It has then added nothing to its query. */
  overflowed: boolean;
}

/** Counts the samples that queried draws pass. */
export class OcclusionCounter {
  private query: Query = { samples: 0, unread: 0 };
  private unread: Tally[] = [];
  private readonly attachments: Attachments;
  private sums: RenderTexture | null = null;

  constructor(
    private readonly device: Device,
    limits: DeviceLimits,
  ) {
    this.attachments = new Attachments(device, [limits.viewportSize, BANDS * PARTS]);
  }

  /** Counts what a draw will pass. Call it just before the draw itself is made. */
  count(call: DrawCall, buffers: TargetBuffers): void {
    const box = touchedBox(buffers.size, call.bounds, call.state.scissor);
    if (isEmpty(box)) return;
    const [step, overlap] = PRIMITIVE_STEPS[call.mode];
    const { blend, colorMask, drawBuffer } = SUMMING;
    const state = { ...call.state, blend, colorMask, drawBuffer, scissor: box };
    const tested = state.depth !== null || state.stencil !== null;
    const start = (): WebGLFramebuffer => (tested ? buffers.copyDepthStencil(box) : buffers.scratch).framebuffer;
    const tally = (framebuffer: WebGLFramebuffer, first: number, count: number): Tally => {
      this.device.fill(framebuffer, 0, box);
      call.issue(state, framebuffer, first, count, true);
      return this.sumRows(buffers, box);
    };

    const whole = tally(start(), 0, call.count);
    // A primitive covers a pixel once at most, so only a longer draw can make a byte run over.
    const safeCount = COUNTABLE * step;
    if (call.count <= safeCount + overlap) return;
    this.readSums();
    if (!whole.overflowed) return;
    const framebuffer = start();
    for (let first = 0; first < call.count - overlap; first += safeCount)
      tally(framebuffer, first, Math.min(safeCount + overlap, call.count - first));
  }

  endQuery(): QueryResult {
    const { query } = this;
    this.query = { samples: 0, unread: 0 };
    return () => {
      if (query.unread) this.readSums();
      return query.samples;
    };
  }

  dispose(): void {
    this.attachments.dispose();
  }

  /** Where a run of some length fits in the texture of sums. */
  private placeFor(length: number): Vector {
    const last = this.unread.at(-1);
    if (!last) return [0, 0];
    if (last.x + last.length + length <= this.attachments.size[0]) return [last.x + last.length, last.y];
    if (last.y + PARTS < BANDS * PARTS) return [0, last.y + PARTS];
    this.readSums();
    return [0, 0];
  }

  private sumRows({ scratch, target }: TargetBuffers, box: Vector): Tally {
    const length = box[3];
    const { attachments, query } = this;
    const [x, y] = this.placeFor(length);
    this.device.runPass({
      name: 'SUM_ROWS',
      framebuffer: (this.sums ??= attachments.renderTexture(GL_RGBA8)).framebuffer,
      size: attachments.size,
      textures: [scratch.texture],
      values: [...box, x, y, PARTS, 0],
      state: { ...REPLACING, scissor: [x, y, length, PARTS] },
    });
    const tally = { query, samplesPerFragment: Math.max(target.samples, 1), x, y, length, overflowed: false };
    query.unread++;
    this.unread.push(tally);
    return tally;
  }

  /** Waits for every sum that is on the GPU, and adds each to its query. */
  private readSums(): void {
    const { sums, unread } = this;
    const last = unread.at(-1);
    if (!sums || !last) return;
    const width = last.y ? this.attachments.size[0] : last.x + last.length;
    const height = last.y + PARTS;
    // What a lost context had is gone, and counts as nothing.
    const bytes = this.device.gl.isFramebuffer(sums.framebuffer)
      ? this.device.readBytes(sums.framebuffer, [0, 0, width, height])
      : new Uint8Array(width * height * 4);
    for (const tally of unread) {
      let fragments = 0;
      for (let line = tally.y; line < tally.y + PARTS; line++) {
        const start = (line * width + tally.x) * 4;
        for (let at = start; at < start + tally.length * 4; at += 4) {
          fragments += bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
          tally.overflowed ||= bytes[at + 3] > COUNTABLE;
        }
      }
      if (!tally.overflowed) tally.query.samples += fragments * tally.samplesPerFragment;
      tally.query.unread--;
    }
    this.unread = [];
  }
}
