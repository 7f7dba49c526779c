// Makes a mipmap level from the one above: a box filter where sizes are even, and a linear one where they are odd.
import { range, type Vector } from '../util/numbers.js';
import type { ImageInMemory } from './memory-layout.js';

/** A corner and a size, each as x, y and z. */
export interface Box {
  readonly offset: Vector;
  readonly size: Vector;
}

/** The two texels above that one lies between along an axis, and its share of the second. */
type Sources = readonly [number, number, number];

function sourcesOf(texel: number, length: number, lengthAbove: number, border: number): Sources {
  if (border && texel === 0) return [0, 0, 0];
  if (border && texel === length - 1) return [lengthAbove - 1, lengthAbove - 1, 0];
  const centre = ((texel - border + 0.5) * (lengthAbove - 2 * border)) / (length - 2 * border) - 0.5;
  return [border + Math.floor(centre), border + Math.ceil(centre), centre % 1];
}

/** The texels of a level that may depend on a box of the level above. */
export function reducedBox({ offset, size }: Box, sizeAbove: Vector, levelSize: Vector): Box {
  const edges = levelSize.map((length, axis) => {
    const scale = length / sizeAbove[axis];
    const reach = scale === 0.5 ? 0 : 2;
    const [low, high] = [offset[axis] - reach, offset[axis] + size[axis] + reach];
    return [Math.max(0, Math.floor(low * scale)), Math.min(length, Math.ceil(high * scale))];
  });
  return { offset: edges.map(([low]) => low), size: edges.map(([low, high]) => high - low) };
}

/** The usual case: each byte is the mean of four. */
function halve(to: ImageInMemory, from: ImageInMemory, { offset: [left, bottom], size: [width, height] }: Box): void {
  const [target, source] = [to.memory as Uint8Array, from.memory as Uint8Array];
  const { components } = to.layout;
  const up = from.layout.size[0] * components;
  for (let y = bottom; y < bottom + height; y++) {
    for (let c = 0; c < components; c++) {
      let into = to.layout.rowStart(y) + left * components + c;
      let at = 2 * (y * up + left * components) + c;
      for (let x = 0; x < width; x++, into += components, at += 2 * components)
        target[into] = (source[at] + source[at + components] + source[at + up] + source[at + up + components] + 2) >> 2;
    }
  }
}

function interpolate(to: ImageInMemory, from: ImageInMemory, { offset, size }: Box, borders: Vector): void {
  const [xs, ys, zs] = size.map((count, axis) =>
    range(count).map((i) => sourcesOf(offset[axis] + i, to.layout.size[axis], from.layout.size[axis], borders[axis])),
  );
  const { components, type } = to.layout;
  const source = from.memory;
  const sums = new Float32Array(xs.length * components);
  const addRow = (row: number, weight: number): void => {
    for (let x = 0, i = 0; weight && x < xs.length; x++) {
      const [low, high, share] = [row + xs[x][0] * components, row + xs[x][1] * components, xs[x][2]];
      for (let c = 0; c < components; c++, i++)
        sums[i] += weight * ((1 - share) * source[low + c] + share * source[high + c]);
    }
  };
  zs.forEach((z, slice) => {
    ys.forEach((y, line) => {
      sums.fill(type.element.float ? 0 : 0.5);
      for (let corner = 0; corner < 4; corner++) {
        const weight = (corner & 1 ? y[2] : 1 - y[2]) * (corner & 2 ? z[2] : 1 - z[2]);
        addRow(from.layout.rowStart(z[corner >> 1] * from.layout.size[1] + y[corner & 1]), weight);
      }
      const row = (offset[2] + slice) * to.layout.size[1] + offset[1] + line;
      to.memory.set(sums, to.layout.rowStart(row) + offset[0] * components);
    });
  });
}

/** Works out a box of a level. Both images are whole, and have these borders along each axis. */
export function reduce(to: ImageInMemory, from: ImageInMemory, box: Box, borders: Vector): void {
  const [[width, height], above] = [to.layout.size, from.layout.size];
  const halves = above[0] === 2 * width && above[1] === 2 * height && above[2] === 1 && !borders[0];
  if (halves && to.memory instanceof Uint8Array) halve(to, from, box);
  else interpolate(to, from, box, borders);
}
