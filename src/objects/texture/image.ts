import { convertImage } from '../../pixels/convert.js';
import { packedType, texelFormat } from '../../pixels/internal-formats.js';
import { blankImage, type ImageInMemory, ImageLayout, partOf } from '../../pixels/memory-layout.js';
import type { Picture } from '../../pixels/pictures.js';
import type { Box } from '../../pixels/reduce.js';
import type { Transfer } from '../../pixels/transfer.js';
import type { Vector } from '../../util/numbers.js';
import type { Texture } from '../texture.js';
import { ChangeLog, contains, ORIGIN } from './changes.js';
import type { ImageForm } from './form.js';
import { Snapshots } from './snapshots.js';

/** A backend, as an image sees it while the backend's copy has texels that the image has not. */
export interface TexelHolder {
  /** Waits for the image's texels. It gives null if they were lost with the context. */
  readTexels(image: TextureImage): ImageInMemory | null;
  /** Takes a box of the image's own texels at once, since the rest of them are older than its copy's. */
  takeTexels(image: TextureImage, box: Box): void;
  /** Makes the levels below a colour image, on every face, until there are `count` in all. False if it has lost it. */
  generateMipmaps(base: TextureImage, count: number): boolean;
}

/**
 * Texels that only the GPU has are read back, to outlast a lost context, once they have stood for this many milliseconds.
 * So an image that is written for every frame never costs a read.
 */
const SAVE_AFTER = 1000;

/** One level of one face of a texture. Only its texture changes it. */
export class TextureImage implements ImageForm {
  readonly size: Vector;
  readonly border: number;
  readonly internalFormat: number;
  readonly format: number;
  readonly whole: Box;
  readonly changes: ChangeLog;
  /** Set while a backend's copy is newer than `texels`. */
  holder: TexelHolder | null = null;
  /** With an element for each component. An image that is given whole is kept in 16-bit pixels while they lose nothing. */
  private readonly plainLayout: ImageLayout;
  private stored: ImageInMemory | null = null;
  private snapshots: Snapshots | null = null;
  private saving: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly texture: Texture,
    readonly face: number,
    readonly level: number,
    form: ImageForm,
  ) {
    this.size = form.size;
    this.border = form.border;
    this.internalFormat = form.internalFormat;
    this.format = form.format;
    const { format, type } = texelFormat(form.internalFormat, form.format);
    this.plainLayout = new ImageLayout(format, type, form.size);
    this.whole = { offset: ORIGIN, size: form.size };
    this.changes = new ChangeLog(this.whole);
  }

  get layout(): ImageLayout {
    return this.stored?.layout ?? this.plainLayout;
  }

  /** The texels in memory, which take none until they are first needed. `fetch` brings them up to date. */
  get texels(): ImageInMemory {
    return (this.stored ??= blankImage(this.plainLayout));
  }

  /** The same, first changed to have an element for each component. */
  get plainTexels(): ImageInMemory {
    const { texels, plainLayout } = this;
    if (texels.layout === plainLayout) return texels;
    convertImage((this.stored = blankImage(plainLayout)), texels, null);
    return this.stored;
  }

  /** Replaces a box of texels from memory. */
  write(offset: Vector, source: ImageInMemory, transfer: Transfer): void {
    const { plainLayout, size } = this;
    const box = { offset, size: source.layout.size };
    const packed = this.border ? null : packedType(this.internalFormat, transfer ? null : source.layout);
    const type = packed ?? plainLayout.type;
    if (contains(box, this.whole)) {
      if (type !== this.stored?.layout.type)
        this.stored = blankImage(packed ? new ImageLayout(plainLayout.format, packed, size) : plainLayout);
      this.abandon();
    } else if (this.snapshots?.overlap(box)) this.fetch();
    const part = partOf(type === this.layout.type ? this.texels : this.plainTexels, offset, box.size);
    convertImage(part, source, transfer);
    this.changes.add(box);
    this.holder?.takeTexels(this, box);
  }

  /** Notes that a backend has written a box of its copy, with a picture or with something that cannot be had again. */
  noteHeld(holder: TexelHolder, box: Box, picture: Picture | null = null): void {
    this.holder = holder;
    this.changes.add(box);
    clearTimeout(this.saving);
    this.saving = setTimeout(() => this.fetch(), SAVE_AFTER);
    if (picture && !(this.snapshots ??= new Snapshots(this.whole)).add(picture, box)) this.fetch();
  }

  /** Brings `texels` up to date. What a lost context had is gone, but for pictures, and the texels before it stay. */
  fetch(): ImageInMemory {
    const { holder, snapshots } = this;
    if (!holder) return this.texels;
    const texels = this.plainTexels;
    const held = holder.readTexels(this);
    if (held) convertImage(texels, held, null);
    else {
      snapshots?.restore(texels);
      this.changes.add(this.whole);
    }
    this.abandon();
    return texels;
  }

  /** Gives up what a backend holds, for an image that is about to be replaced. */
  abandon(): void {
    if (!this.holder) return;
    clearTimeout(this.saving);
    this.holder = this.snapshots = null;
  }
}
