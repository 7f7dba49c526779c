// A box filter, applied to one axis after another.

export interface Image {
  /** Width, then height and depth where it has them. */
  size: number[];
  components: number;
  values: Float32Array;
}

export function product(numbers: number[]): number {
  return numbers.reduce((total, factor) => total * factor, 1);
}

export function newImage(size: number[], components: number): Image {
  return { size, components, values: new Float32Array(product(size) * components) };
}

/**
 * Each new pixel is the mean of the old ones under it. With `blend`, an enlarged pixel still takes in a whole old
 * pixel's width, which interpolates, and wraps around at the edges.
 */
export function resample(image: Image, size: number[], blend: boolean): Image {
  // Shrinking comes first, so that no step is larger than both ends.
  const axes = [...size.keys()].sort((a, b) => size[a] / image.size[a] - size[b] / image.size[b]);
  return axes.reduce((result, axis) => resampleAxis(result, axis, size[axis], blend), image);
}

function resampleAxis(image: Image, axis: number, to: number, blend: boolean): Image {
  const from = image.size[axis];
  if (from === to) return image;
  const result = newImage(
    image.size.map((length, i) => (i === axis ? to : length)),
    image.components,
  );
  const [source, target] = [image.values, result.values];
  // The values between one step along the axis and the next, and how many lines run along it.
  const run = image.components * product(image.size.slice(0, axis));
  const lines = product(image.size.slice(axis + 1));
  const taps = tapsFor(from, to, blend);
  for (let line = 0; line < lines; line++) {
    for (let tap = 0; tap < taps.length; tap += 3) {
      const into = (line * to + taps[tap]) * run;
      const outOf = (line * from + taps[tap + 1]) * run;
      const weight = taps[tap + 2];
      for (let i = 0; i < run; i++) target[into + i] += weight * source[outOf + i];
    }
  }
  return result;
}

/** Triples of a new pixel, an old pixel, and the share of the new one that it makes up. */
function tapsFor(from: number, to: number, blend: boolean): number[] {
  const scale = from / to;
  const width = blend ? Math.max(scale, 1) : scale;
  const taps: number[] = [];
  for (let pixel = 0; pixel < to; pixel++) {
    const low = (pixel + 0.5) * scale - width / 2;
    const high = low + width;
    for (let old = Math.floor(low); old < high; old++) {
      taps.push(pixel, (old + from) % from, (Math.min(high, old + 1) - Math.max(low, old)) / width);
    }
  }
  return taps;
}
