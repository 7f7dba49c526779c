// A texture object, from its first image to its deletion. Its parts are in ./texture/.
import { GL_LINEAR, GL_NEAREST, GL_TEXTURE_CUBE_MAP } from '../constants/index.js';
import { initialValues } from '../context/rows.js';
import { TEXTURE_PARAMETERS, type TextureParameters } from '../context/sections-texture.js';
import type { ElementOf } from '../context/table.js';
import type { ImageInMemory } from '../pixels/memory-layout.js';
import type { Picture } from '../pixels/pictures.js';
import type { Box } from '../pixels/reduce.js';
import type { Transfer } from '../pixels/transfer.js';
import { invalidOperation, invalidValue } from '../util/errors.js';
import { firstDifference, range, type Vector } from '../util/numbers.js';
import { NameTable } from './names.js';
import { ORIGIN } from './texture/changes.js';
import { bordersOf, type ImageForm, innerSize, reducedForm, sameForm } from './texture/form.js';
import { type TexelHolder, TextureImage } from './texture/image.js';
import { mayWait, type MipmapChain, updateMipmaps } from './texture/mipmaps.js';
import { TEXTURE_TARGETS, type TextureTarget } from './texture/targets.js';

export { ORIGIN } from './texture/changes.js';
export { checkForm, type ImageForm, type ImagePlace, plainForm, requireSameKind, sameForm } from './texture/form.js';
export type { TexelHolder, TextureImage } from './texture/image.js';
export { TEXTURE_TARGETS, type TextureTarget } from './texture/targets.js';

/** What a draw reads of a complete texture, besides its texels. It never changes, so a queued draw can keep it. */
export interface TextureView {
  readonly texture: Texture;
  readonly parameters: TextureParameters;
  readonly levelCount: number;
  readonly format: number;
  readonly border: number;
  /** Of the base image, within its border. */
  readonly size: Vector;
  readonly renderable: boolean;
}

const DEFAULT_PARAMETERS = initialValues(TEXTURE_PARAMETERS);

/**
 * It knows nothing of any backend's copy but what an image's `holder` says. A backend compares versions to find what it
 * has not uploaded.
 */
export class Texture {
  /** Goes up whenever an image changes. */
  version = 0;
  /** Whether a backend has ever written to it. Copies of it must then be in a form that a GPU can write. */
  renderable = false;
  /** For each face, the image at each level. Only a cube map has more than one face. */
  private readonly faces: (TextureImage | undefined)[][];
  /** For each face, the levels that have been generated and not changed since. */
  private readonly chains: (MipmapChain | undefined)[];
  private currentParameters = DEFAULT_PARAMETERS;
  private latestView: TextureView | null = null;
  private viewInDoubt = false;

  constructor(readonly target: TextureTarget) {
    this.faces = range(target.name === GL_TEXTURE_CUBE_MAP ? 6 : 1).map(() => []);
    this.chains = this.faces.map(() => undefined);
  }

  get parameters(): TextureParameters {
    return this.currentParameters;
  }

  set parameters(parameters: TextureParameters) {
    if (firstDifference(parameters, this.currentParameters) === null) return;
    this.currentParameters = parameters;
    this.viewInDoubt = true;
  }

  /** Null while the texture is incomplete (OpenGL 1.5, 3.8.10). It is the same object until something in it changes. */
  get view(): TextureView | null {
    if (!this.viewInDoubt) return this.latestView;
    const [view, old] = [this.makeView(), this.latestView];
    this.viewInDoubt = false;
    if (!view || view.parameters !== old?.parameters || firstDifference(view, old)) this.latestView = view;
    return this.latestView;
  }

  /** Every image that it has. */
  get images(): TextureImage[] {
    return this.faces.flat().filter((image) => image !== undefined);
  }

  imageAt(face: number, level: number): TextureImage | undefined {
    return this.faces[face][level];
  }

  /** The images of every face but one, at a level. */
  otherFaces(face: number, level: number): (TextureImage | undefined)[] {
    return this.faces.filter((_, other) => other !== face).map((levels) => levels[level]);
  }

  /** Checks that a part lies within an image. `offsets` count from inside the border, and the result's from its edge. */
  checkPart(face: number, level: number, offsets: Vector, size: Vector): { image: TextureImage; offset: Vector } {
    const image = this.imageAt(face, level);
    if (!image) throw invalidOperation(`level ${level} has no image to change; give it one with glTexImage first`);
    const offset = bordersOf(this.target, image).map((border, axis) => {
      const start = Math.trunc(offsets[axis]) + border;
      if (start >= 0 && start + size[axis] <= image.size[axis]) return start;
      throw invalidValue(
        `${size[axis]} texels from ${'xyz'[axis]}offset ${offsets[axis]} do not fit in an image ${image.size[axis]} across`,
      );
    });
    return { image, offset };
  }

  /** Gives a level an image, of zeros if there is no source. */
  setImage(
    face: number,
    level: number,
    form: ImageForm,
    source: ImageInMemory | null = null,
    transfer: Transfer = null,
  ): TextureImage {
    const old = this.imageAt(face, level);
    const image = old && source && sameForm(old, form) ? old : new TextureImage(this, face, level, form);
    this.change(image, () => {
      if (source) image.write(ORIGIN, source, transfer);
      if (image !== old) this.install(image);
    });
    return image;
  }

  /** A level's image, given zeros first unless it has this form already. */
  ensureImage(face: number, level: number, form: ImageForm): TextureImage {
    const old = this.imageAt(face, level);
    return old && sameForm(old, form) ? old : this.setImage(face, level, form);
  }

  /** Takes a level's image away. It is how a proxy answers no. */
  removeImage(face: number, level: number): void {
    this.faces[face][level] = undefined;
    this.viewInDoubt = true;
  }

  /** Replaces a part of one of its images. */
  write(image: TextureImage, offset: Vector, source: ImageInMemory, transfer: Transfer = null): void {
    this.change(image, () => image.write(offset, source, transfer));
  }

  /** Replaces a part of one of its images in a backend's copy alone, by calling `copy`. */
  writeInBackend(image: TextureImage, box: Box, holder: TexelHolder, picture: Picture | null, copy: () => void): void {
    this.change(image, () => {
      this.viewInDoubt ||= !this.renderable;
      this.renderable = true;
      copy();
      image.noteHeld(holder, box, picture);
    });
  }

  /** The texels of one of its images as they are now. This may wait for the GPU. */
  read(image: TextureImage): ImageInMemory {
    this.updateMipmaps();
    return image.fetch();
  }

  /** Works out the generated levels that are out of date. Call it before looking at the texels of any. */
  updateMipmaps(): void {
    updateMipmaps(this.chains);
  }

  /** Drops its images, since a cache may go on naming the texture. Each backend must still release its copy. */
  delete(): void {
    for (const image of this.images) image.abandon();
    for (const levels of this.faces) levels.length = 0;
    this.chains.fill(undefined);
    this.version++;
    this.viewInDoubt = true;
  }

  /** Makes a change to an image, and sees to the generated levels before and after. */
  private change(image: TextureImage, make: () => void): void {
    const { face, level } = image;
    const { generateMipmap, baseLevel } = this.parameters;
    const count = generateMipmap && level === baseLevel ? this.chainLength(image) : 0;
    const old = this.chains[face]?.images;
    // Levels that this change will not make anew must first be made from the images as they are.
    if (old && (old[0].level !== level || old.length > count)) {
      this.updateMipmaps();
      this.chains[face] = undefined;
    }
    make();
    this.version++;
    const chain = this.chains[face]?.images;
    if (count > 1 && (chain?.[0] !== image || chain.length !== count)) this.startChain(image, count);
    // Left until they are needed, they would have a backend read in the middle of setting up a draw.
    if (mayWait(this.chains)) this.updateMipmaps();
  }

  private startChain(base: TextureImage, count: number): void {
    const images = range(count).map((step) => {
      const form = reducedForm(this.target, base, step);
      const old = this.imageAt(base.face, base.level + step);
      return old && sameForm(old, form)
        ? old
        : this.install(new TextureImage(this, base.face, base.level + step, form));
    });
    this.chains[base.face] = { images, madeFrom: null };
  }

  private install(image: TextureImage): TextureImage {
    const { face, level } = image;
    const old = this.imageAt(face, level);
    // A face can be read back only while the others are like it.
    if (!sameForm(old, image)) for (const other of this.otherFaces(face, level)) if (other?.holder) other.fetch();
    old?.abandon();
    this.viewInDoubt = true;
    return (this.faces[face][level] = image);
  }

  /** How many levels a full set of mipmaps has from this base image down, within the maximum level. */
  private chainLength(base: TextureImage): number {
    const { baseLevel, maxLevel } = this.parameters;
    const size = innerSize(this.target, base);
    return size.includes(0) ? 0 : Math.min(32 - Math.clz32(Math.max(...size)), maxLevel - baseLevel + 1);
  }

  private makeView(): TextureView | null {
    const { parameters, target } = this;
    const { baseLevel, minFilter } = parameters;
    const base = this.imageAt(0, baseLevel);
    if (!base) return null;
    const size = innerSize(target, base);
    const levelCount = minFilter === GL_NEAREST || minFilter === GL_LINEAR ? 1 : this.chainLength(base);
    if (size.includes(0) || levelCount < 1) return null;
    const complete = range(levelCount).every((step) => {
      const form = reducedForm(target, base, step);
      return this.faces.every((levels) => sameForm(levels[baseLevel + step], form));
    });
    const { format, border } = base;
    return complete
      ? { texture: this, parameters, levelCount, format, border, size, renderable: this.renderable }
      : null;
  }
}

/** A context's textures: the named ones, and for each target the default one and the proxy. */
export class TextureSet extends NameTable<Texture> {
  readonly defaults = TEXTURE_TARGETS.map((target) => new Texture(target));
  readonly proxies = TEXTURE_TARGETS.map((target) => new Texture(target));

  /** The texture that a unit has bound to a target. */
  bound(unit: ElementOf<'units'>, target: TextureTarget): Texture {
    return this.get(unit[target.bound]) ?? this.defaults[TEXTURE_TARGETS.indexOf(target)];
  }
}
