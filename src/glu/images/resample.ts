// A box filter, applied to one axis after another. It works a row at a time, so no step holds a whole image.

/** The components of a row of pixels. */
export type Row = Float32Array | Uint8Array;

export interface Image {
  /** Width, then height and depth where it has them. */
  readonly size: number[];
  readonly components: number;
  /** Gives a row, counting on through the slices. It stays as it is while the row after or before it is asked for. */
  readonly row: (index: number) => Row;
}

export function product(numbers: number[]): number {
  return numbers.reduce((total, factor) => total * factor, 1);
}

export const rowCount = ({ size }: Image): number => product(size.slice(1));

/** An image whose rows are worked out by `fill` as they are asked for. */
export function computedImage(
  size: number[],
  components: number,
  fill: (row: Float32Array, index: number) => void,
): Image {
  const kept = [0, 1].map(() => ({ index: -1, values: new Float32Array(size[0] * components) }));
  const row = (index: number): Row => {
    const slot = kept[index & 1];
    if (slot.index !== index) fill(slot.values, (slot.index = index));
    return slot.values;
  };
  return { size, components, row };
}

/**
 * Each new pixel is the mean of the old ones under it. With `blend`, an enlarged pixel still takes in a whole old
 * pixel's width, which interpolates, and wraps around at the edges.
 */
export function resample(image: Image, size: number[], blend: boolean): Image {
  if (size.length === 2 && size.every((side, axis) => 2 * side === image.size[axis])) return halve(image, size);
  // Shrinking comes first, so that no step is larger than both ends.
  const axes = [...size.keys()].sort((a, b) => size[a] / image.size[a] - size[b] / image.size[b]);
  return axes.reduce((result, axis) => resampleAxis(result, axis, size[axis], blend), image);
}

function halveRows(out: Float32Array, lower: Row, upper: Row, components: number): void {
  for (let c = 0; c < components; c++) {
    for (let i = c, at = c; i < out.length; i += components, at += 2 * components) {
      const next = at + components;
      out[i] = (Math.fround((lower[at] + lower[next]) * 0.5) + Math.fround((upper[at] + upper[next]) * 0.5)) * 0.5;
    }
  }
}

/** The same for bytes, whose sums need no rounding. Three quarters of a texture's mipmaps come from its first level. */
function halveByteRows(out: Float32Array, lower: Uint8Array, upper: Uint8Array, components: number): void {
  const { length } = out;
  for (let c = 0; c < components; c++) {
    for (let i = c, at = c; i < length; i += components, at += 2 * components)
      out[i] = (lower[at] + lower[at + components] + upper[at] + upper[at + components]) * 0.25;
  }
}

/** Both axes in one step, rounded as two would be. Nearly every mipmap is made so. */
function halve({ components, row }: Image, size: number[]): Image {
  return computedImage(size, components, (out, y) => {
    const [lower, upper] = [row(2 * y), row(2 * y + 1)];
    if (lower instanceof Uint8Array && upper instanceof Uint8Array) halveByteRows(out, lower, upper, components);
    else halveRows(out, lower, upper, components);
  });
}

function resampleRow(out: Float32Array, source: Row, { starts, sources, weights }: Taps, components: number): void {
  for (let pixel = 0, i = 0; i < out.length; pixel++) {
    for (let c = 0; c < components; c++, i++) {
      let sum = 0;
      for (let tap = starts[pixel]; tap < starts[pixel + 1]; tap++)
        sum = Math.fround(sum + weights[tap] * source[sources[tap] * components + c]);
      out[i] = sum;
    }
  }
}

function addRow(out: Float32Array, source: Row, weight: number): void {
  for (let i = 0; i < out.length; i++) out[i] += weight * source[i];
}

function resampleAxis(image: Image, axis: number, to: number, blend: boolean): Image {
  const { components, row } = image;
  const from = image.size[axis];
  if (from === to) return image;
  const size = image.size.map((length, i) => (i === axis ? to : length));
  const taps = tapsFor(from, to, blend);
  if (axis === 0) return computedImage(size, components, (out, y) => resampleRow(out, row(y), taps, components));
  // The rows between one step along the axis and the next.
  const stride = product(size.slice(1, axis));
  return computedImage(size, components, (out, index) => {
    const pixel = Math.floor(index / stride) % to;
    const first = Math.floor(index / (stride * to)) * stride * from + (index % stride);
    out.fill(0);
    for (let tap = taps.starts[pixel]; tap < taps.starts[pixel + 1]; tap++)
      addRow(out, row(first + taps.sources[tap] * stride), taps.weights[tap]);
  });
}

/** The old pixels that make up each new one, and their shares. A new pixel's run from its start to the next one's. */
interface Taps {
  readonly starts: number[];
  readonly sources: number[];
  readonly weights: number[];
}

function tapsFor(from: number, to: number, blend: boolean): Taps {
  const scale = from / to;
  const width = blend ? Math.max(scale, 1) : scale;
  const taps: Taps = { starts: [0], sources: [], weights: [] };
  for (let pixel = 0; pixel < to; pixel++) {
    const low = (pixel + 0.5) * scale - width / 2;
    const high = low + width;
    for (let old = Math.floor(low); old < high; old++) {
      taps.sources.push((old + from) % from);
      taps.weights.push((Math.min(high, old + 1) - Math.max(low, old)) / width);
    }
    taps.starts.push(taps.sources.length);
  }
  return taps;
}
