// The specification settles ties by moving a line left by a tiny amount, and down by its square (OpenGL 1.5, 3.4.1).
import { MAX_LINE_WIDTH } from '../util/limits.js';
import { clamp, saturate } from '../util/numbers.js';
import { type DrawState, SHAPE_KINDS } from '../backend/draw-state.js';
import type { State } from '../context/table.js';
import { CLIP_AT, type TransformedVertices, TEX_AT } from './transformed-vertices.js';
import type { ShapeSink } from './shape-sink.js';

const NUDGE = [2 ** -13, 2 ** -26];

/**
 * Along the major axis, the first pixel whose diamond a line leaves after passing a point. A segment has the pixels
 * from its start's up to, but not including, its end's.
 */
function firstPixelAfter(major: number, minor: number, direction: number): number {
  const pixel = Math.floor(major);
  const along = major - pixel - 0.5;
  // As in Mesa, a line that starts on the edge between two pixels starts in the one ahead.
  const inDiamond = along < 0.499 && Math.abs(along) + Math.abs(minor - Math.floor(minor) - 0.5) < 0.5;
  return inDiamond || along * direction < 0 ? pixel : pixel + direction;
}

/** Adds the vertex that lies a share `t` of the way along a segment on the screen, which may be past an end. */
function alongScreen(transformed: TransformedVertices, from: number, to: number, t: number): number {
  const near = 1 / transformed.data[from + CLIP_AT + 3];
  const far = 1 / transformed.data[to + CLIP_AT + 3];
  const inverseW = near + t * (far - near);
  // Close to the vanishing point there is nothing to extrapolate to.
  return transformed.between(from, to, inverseW > Math.min(near, far) / 2 ? (t * far) / inverseW : saturate(t));
}

/** Makes shapes of wide, stippled and smooth lines. */
export class LineRasteriser {
  /** How far into the stipple pattern, in pixels, the next segment starts. */
  private stippleCounter = 0;
  /** The segment's ends: x and y, then x and y. */
  private readonly ends = new Float64Array(4);

  constructor(private readonly writer: ShapeSink) {}

  draw(
    state: DrawState,
    line: State['line'],
    transformed: TransformedVertices,
    from: number,
    to: number,
    restart: boolean,
  ): void {
    const { ends } = this;
    for (let i = 0; i < 4; i++) ends[i] = transformed.snapped(i < 2 ? from : to, i & 1);
    if (restart) this.stippleCounter = 0;
    if (ends[0] === ends[2] && ends[1] === ends[3]) return;
    const rectangular = line.smooth || state.multisample !== null;
    const length = rectangular
      ? this.drawRectangle(state, line, transformed, from, to)
      : this.drawAliased(state, line, transformed, from, to);
    this.stippleCounter = (this.stippleCounter + length) % (16 * line.repeat);
  }

  private begin(state: DrawState, line: State['line'], kind: number, width: number): void {
    const { writer } = this;
    if (kind === SHAPE_KINDS.smoothLine) writer.beginSmooth(state, kind);
    else writer.begin(state);
    writer.describe(
      kind,
      line.stipple ? line.pattern + 0x10000 * (line.repeat - 1) : 0xffff,
      this.stippleCounter,
      width,
    );
  }

  /** Draws a column of pixels at each step along the major axis, and returns the number of steps. */
  private drawAliased(
    state: DrawState,
    line: State['line'],
    transformed: TransformedVertices,
    from: number,
    to: number,
  ): number {
    const { ends, writer } = this;
    const width = clamp(Math.round(line.width), 1, MAX_LINE_WIDTH);
    const major = Math.abs(ends[2] - ends[0]) >= Math.abs(ends[3] - ends[1]) ? 0 : 1;
    const minor = 1 - major;
    const run = ends[2 + major] - ends[major];
    const slope = (ends[2 + minor] - ends[minor]) / run;
    const direction = Math.sign(run);
    const first = firstPixelAfter(ends[major] - NUDGE[major], ends[minor] - NUDGE[minor], direction);
    const stop = firstPixelAfter(ends[2 + major] - NUDGE[major], ends[2 + minor] - NUDGE[minor], direction);
    const steps = (stop - first) * direction;
    if (!(steps > 0)) return 0;

    this.begin(state, line, major ? SHAPE_KINDS.lineAlongY : SHAPE_KINDS.lineAlongX, width);
    // The shader's floats are too coarse for the nudge, so it is told only which way a tie falls.
    const tie = major || slope <= 0 ? -1 : 1;
    writer.describe(first + 0.5, ends[minor] + slope * (first + 0.5 - ends[major]) - (width - 1) / 2, slope, tie);
    for (let end = 0; end < 2; end++) {
      const edge = (end ? stop : first) + (1 - direction) / 2;
      const vertex = alongScreen(transformed, from, to, (edge - ends[major]) / run);
      // Lines often start on a pixel's centre and a texel's edge, and a GPU's rounding must not take the texel before.
      const { data, stride } = transformed;
      for (let at = TEX_AT; at < stride; at++)
        data[vertex + at] += Math.abs((data[to + at] - data[from + at]) / run) / 1024;
      for (let side = 0; side < 2; side++) {
        const across = ends[minor] + slope * (edge - ends[major]) + (side === end ? -1 : 1) * (width / 2 + 0.25);
        writer.corner(major ? across : edge, major ? edge : across, transformed, vertex);
      }
    }
    writer.end();
    return steps;
  }

  /** Draws the rectangle centred on the segment, by area or by multisampling, and returns its length. */
  private drawRectangle(
    state: DrawState,
    line: State['line'],
    transformed: TransformedVertices,
    from: number,
    to: number,
  ): number {
    const { ends, writer } = this;
    const width = clamp(line.width, 1, MAX_LINE_WIDTH);
    const dx = ends[2] - ends[0];
    const dy = ends[3] - ends[1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const margin = state.multisample ? 0 : 0.8;
    this.begin(state, line, SHAPE_KINDS.smoothLine, width);
    writer.describe(ends[0], ends[1], dx, dy);
    for (let end = 0; end < 2; end++) {
      const t = end ? 1 + margin / length : -margin / length;
      const vertex = alongScreen(transformed, from, to, t);
      for (let side = 0; side < 2; side++) {
        const across = ((side === end ? -1 : 1) * (width / 2 + margin)) / length;
        writer.corner(ends[0] + t * dx - across * dy, ends[1] + t * dy + across * dx, transformed, vertex);
      }
    }
    writer.end();
    return length;
  }
}
