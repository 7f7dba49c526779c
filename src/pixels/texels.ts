// Between `Pixels` and the texels of a texture image.
import { GL_DEPTH_COMPONENT } from '../constants/index.js';
import { range, saturate, type Vector } from '../util/numbers.js';
import type { TextureImage } from '../objects/texture.js';
import { LUMINANCE_CHANNEL, pixelCount, type PixelFormat, type Pixels } from './formats.js';
import { COARSE_FORMATS, STORED_COMPONENTS } from './internal-formats.js';

type Texels = TextureImage['texels'];

/** Texels for an image that has no data yet. */
export function blankTexels(format: number, size: Vector): Texels {
  return format === GL_DEPTH_COMPONENT ? new Float32Array(pixelCount(size)) : new Uint8Array(pixelCount(size) * 4);
}

/** Clamps pixels and stores them as a texture does. An index goes in the red channel. Bytes are not copied. */
export function toTexels({ kind, size, values }: Pixels): Texels {
  if (kind === 'depth') return new Float32Array(values).map(saturate);
  if (kind === 'color' && values instanceof Uint8Array) return values;
  const texels = new Uint8Array(pixelCount(size) * 4);
  if (kind === 'color') for (let i = 0; i < values.length; i++) texels[i] = saturate(values[i]) * 255 + 0.5;
  else for (let i = 0; i < values.length; i++) texels[i * 4] = values[i];
  return texels;
}

/** Rounds texels to the bits that an internal format keeps. They are not copied if it keeps all. */
export function coarsened(texels: Texels, internalFormat: number): Texels {
  const steps = COARSE_FORMATS.get(internalFormat)?.map((bits) => 2 ** bits - 1);
  return steps
    ? texels.map((byte, i) => Math.round((Math.round((byte * steps[i & 3]) / 255) * 255) / steps[i & 3]))
    : texels;
}

/** An image as glGetTexImage gives it: 0 for the colours that its format lacks, and 1 for alpha (table 6.1). */
export function fromTexels({ format, size, texels }: TextureImage, wanted: PixelFormat): Pixels {
  if (format === GL_DEPTH_COMPONENT) return { kind: 'depth', size, values: texels };
  // As in Mesa, luminance is red alone here, and not the sum that glReadPixels makes.
  const grey = wanted.channels.includes(LUMINANCE_CHANNEL);
  const stored = Object.values(STORED_COMPONENTS[format]).filter((channel) => !grey || channel === 0 || channel === 3);
  const values = texels.slice();
  for (const channel of range(4).filter((c) => !stored.includes(c))) {
    for (let at = channel; at < values.length; at += 4) values[at] = channel === 3 ? 255 : 0;
  }
  return { kind: 'color', size, values };
}

/** Some values of a box-shaped image, and where a smaller box starts in it. */
export interface Region {
  readonly values: Pixels['values'];
  readonly size: Vector;
  readonly offset: Vector;
}

/** Copies a box of `size` from one image to another. */
export function copyBox(to: Region, from: Region, size: Vector): void {
  if (!pixelCount(size)) return;
  const perPixel = to.values.length / pixelCount(to.size);
  const start = ({ size: [width, height], offset }: Region, y: number, z: number): number =>
    (((offset[2] + z) * height + offset[1] + y) * width + offset[0]) * perPixel;
  for (let z = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++) {
      const source = start(from, y, z);
      to.values.set(from.values.subarray(source, source + size[0] * perPixel), start(to, y, z));
    }
  }
}

/** For each texel along one axis of the next level, the two above it that it lies between, and its share of the second. */
function sourcesAlong(length: number, border: number): number[][] {
  const inner = length - 2 * border;
  const reduced = Math.max(1, inner >> 1);
  const sources = range(reduced).map((i) => {
    const centre = ((i + 0.5) * inner) / reduced - 0.5;
    return [border + Math.floor(centre), border + Math.ceil(centre), centre % 1];
  });
  return border ? [[0, 0, 0], ...sources, [length - 1, length - 1, 0]] : sources;
}

/** The next mipmap level: a box filter where sizes are even, and a linear one where they are odd. */
export function reduceImage(image: TextureImage, borders: Vector): TextureImage {
  const [xs, ys, zs] = image.size.map((length, axis) => sourcesAlong(length, borders[axis]));
  const [width, height] = image.size;
  const size = [xs.length, ys.length, zs.length];
  const texels = blankTexels(image.format, size);
  const channels = texels instanceof Uint8Array ? 4 : 1;
  const sums = new Float32Array(xs.length * channels);
  let at = 0;
  for (const z of zs) {
    for (const y of ys) {
      sums.fill(channels === 4 ? 0.5 : 0);
      for (let corner = 0; corner < 4; corner++) {
        const weight = (corner & 1 ? y[2] : 1 - y[2]) * (corner & 2 ? z[2] : 1 - z[2]);
        const row = (z[corner >> 1] * height + y[corner & 1]) * width;
        for (let i = 0; weight && i < sums.length; i++) {
          const x = xs[Math.floor(i / channels)];
          const c = i % channels;
          sums[i] +=
            weight *
            ((1 - x[2]) * image.texels[(row + x[0]) * channels + c] + x[2] * image.texels[(row + x[1]) * channels + c]);
        }
      }
      texels.set(sums, at);
      at += sums.length;
    }
  }
  return { ...image, size, texels, changed: null, stale: false };
}
