// Texture objects and their images.
import {
  GL_LINEAR,
  GL_NEAREST,
  GL_PROXY_TEXTURE_1D,
  GL_PROXY_TEXTURE_2D,
  GL_PROXY_TEXTURE_3D,
  GL_PROXY_TEXTURE_CUBE_MAP,
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_BINDING_1D,
  GL_TEXTURE_BINDING_2D,
  GL_TEXTURE_BINDING_3D,
  GL_TEXTURE_BINDING_CUBE_MAP,
  GL_TEXTURE_CUBE_MAP,
} from '../constants/index.js';
import { NameTable } from './names.js';
import { range, sameData, type Vector } from '../util/numbers.js';
import { initialValues } from '../context/rows.js';
import { TEXTURE_PARAMETERS, type TextureParameters } from '../context/sections-texture.js';
import { addressOf, type ElementOf, type State } from '../context/table.js';

/** The four targets, from the lowest priority to the highest, with the fields of a unit that belong to each. */
export const TEXTURE_TARGETS = [
  {
    name: GL_TEXTURE_1D,
    proxy: GL_PROXY_TEXTURE_1D,
    dimensions: 1,
    bound: 'bound1D',
    binding: addressOf(GL_TEXTURE_BINDING_1D),
    limit: 'textureSize',
  },
  {
    name: GL_TEXTURE_2D,
    proxy: GL_PROXY_TEXTURE_2D,
    dimensions: 2,
    bound: 'bound2D',
    binding: addressOf(GL_TEXTURE_BINDING_2D),
    limit: 'textureSize',
  },
  {
    name: GL_TEXTURE_3D,
    proxy: GL_PROXY_TEXTURE_3D,
    dimensions: 3,
    bound: 'bound3D',
    binding: addressOf(GL_TEXTURE_BINDING_3D),
    limit: 'texture3DSize',
  },
  {
    name: GL_TEXTURE_CUBE_MAP,
    proxy: GL_PROXY_TEXTURE_CUBE_MAP,
    dimensions: 2,
    bound: 'boundCube',
    binding: addressOf(GL_TEXTURE_BINDING_CUBE_MAP),
    limit: 'cubeMapSize',
  },
] as const;

export type TextureTarget = (typeof TEXTURE_TARGETS)[number];

/** A corner and a size, each as x, y and z. */
export interface Box {
  readonly offset: Vector;
  readonly size: Vector;
}

export interface TextureImage {
  /** Width, height and depth, with the border. */
  readonly size: Vector;
  readonly border: number;
  readonly internalFormat: number;
  /** The base internal format. It says which channels count: all four are stored whatever it is. */
  readonly format: number;
  /** RGBA bytes, or a float for each depth. */
  readonly texels: Uint8Array | Float32Array;
  /** What has changed since the GPU's copy was made. */
  changed: Box | null;
  /** Set where the GPU's copy is newer than `texels`, after a copy from the framebuffer. */
  stale: boolean;
}

/** What a draw reads of a complete texture, besides its texels. It never changes, so a queued draw can keep it. */
export interface TextureView {
  readonly texture: Texture;
  readonly parameters: TextureParameters;
  readonly levelCount: number;
  readonly format: number;
  readonly border: number;
  /** Of the base image, within its border. */
  readonly size: Vector;
}

const DEFAULT_PARAMETERS = initialValues(TEXTURE_PARAMETERS);

/** The size of the mipmap level `steps` below one of `size`. */
export function reducedSize(size: Vector, steps: number): number[] {
  return size.map((length) => Math.max(1, length >> steps));
}

export class Texture {
  /** For each face, the image at each level. Only a cube map has more than one face. */
  readonly faces: (TextureImage | undefined)[][];
  /** Goes up whenever an image changes. */
  revision = 0;
  private currentParameters = DEFAULT_PARAMETERS;
  private knownView: TextureView | null | undefined;

  constructor(readonly target: TextureTarget) {
    this.faces = range(target.name === GL_TEXTURE_CUBE_MAP ? 6 : 1).map(() => []);
  }

  get parameters(): TextureParameters {
    return this.currentParameters;
  }

  set parameters(parameters: TextureParameters) {
    this.currentParameters = parameters;
    this.knownView = undefined;
  }

  get baseImage(): TextureImage | undefined {
    return this.faces[0][this.parameters.baseLevel];
  }

  /** Null while the texture is incomplete (OpenGL 1.5, 3.8.10). It is the same object until something in it changes. */
  get view(): TextureView | null {
    if (this.knownView === undefined) this.knownView = this.makeView();
    return this.knownView;
  }

  setImage(face: number, level: number, image: TextureImage | undefined): void {
    this.faces[face][level] = image;
    this.revision++;
    this.knownView = undefined;
  }

  /** Notes that a part of an image has new texels. */
  touch(image: TextureImage, box: Box): void {
    const old = image.changed ?? box;
    const offset = box.offset.map((at, axis) => Math.min(at, old.offset[axis]));
    const end = (of: Box, axis: number): number => of.offset[axis] + of.size[axis];
    image.changed = { offset, size: offset.map((at, axis) => Math.max(end(box, axis), end(old, axis)) - at) };
    this.revision++;
  }

  /** A border's width along each axis: it lies only along those that the target has. */
  borders(border: number): number[] {
    return range(3).map((axis) => (axis < this.target.dimensions ? border : 0));
  }

  /** An image's size without its border. */
  innerSize({ size, border }: TextureImage): number[] {
    return this.borders(border).map((width, axis) => size[axis] - 2 * width);
  }

  /** How many levels a full set of mipmaps has from this base image down, within the maximum level. */
  chainLength(base: TextureImage): number {
    const { baseLevel, maxLevel } = this.parameters;
    return Math.min(32 - Math.clz32(Math.max(...this.innerSize(base))), maxLevel - baseLevel + 1);
  }

  private makeView(): TextureView | null {
    const { parameters, baseImage } = this;
    const levelCount = this.countLevels();
    if (!baseImage || !levelCount) return null;
    const { format, border } = baseImage;
    return { texture: this, parameters, levelCount, format, border, size: this.innerSize(baseImage) };
  }

  /** How many levels, from the base on, sampling uses; 0 if the texture is incomplete. */
  private countLevels(): number {
    const { baseLevel, minFilter } = this.parameters;
    const base = this.baseImage;
    if (!base || this.innerSize(base).includes(0)) return 0;
    const count = minFilter === GL_NEAREST || minFilter === GL_LINEAR ? 1 : Math.max(0, this.chainLength(base));
    const fits = (image: TextureImage | undefined, step: number): boolean =>
      image?.internalFormat === base.internalFormat &&
      image.border === base.border &&
      sameData(this.innerSize(image), reducedSize(this.innerSize(base), step));
    return this.faces.every((levels) => range(count).every((step) => fits(levels[baseLevel + step], step))) ? count : 0;
  }
}

/** A context's textures: the named ones, and for each target the default one and the proxy. */
export class TextureSet extends NameTable<Texture> {
  readonly defaults = TEXTURE_TARGETS.map((target) => new Texture(target));
  readonly proxies = TEXTURE_TARGETS.map((target) => new Texture(target));
  private lastBound = { units: [] as State['units'], found: [] as Texture[] };

  override delete(name: number): Texture | undefined {
    this.lastBound = { units: [], found: [] };
    return super.delete(name);
  }

  /** The texture that a unit has bound to a target. */
  bound(unit: ElementOf<'units'>, target: TextureTarget): Texture {
    return this.get(unit[target.bound]) ?? this.defaults[TEXTURE_TARGETS.indexOf(target)];
  }

  /** The textures that any of some units has bound to any target. */
  allBound(units: State['units']): Texture[] {
    if (units === this.lastBound.units) return this.lastBound.found;
    const found: Texture[] = [];
    this.lastBound = { units, found };
    for (const { bound1D, bound2D, bound3D, boundCube } of units) {
      [bound1D, bound2D, bound3D, boundCube].forEach((name, target) => {
        const texture = (name ? this.get(name) : undefined) ?? this.defaults[target];
        if (!found.includes(texture)) found.push(texture);
      });
    }
    return found;
  }
}

/** An image that the GPU has not seen yet. */
export function newImage(
  format: number,
  size: Vector,
  border: number,
  texels: TextureImage['texels'],
  internalFormat = format,
): TextureImage {
  return { size, border, internalFormat, format, texels, changed: null, stale: false };
}
