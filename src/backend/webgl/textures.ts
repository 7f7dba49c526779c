import {
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_COMPONENT,
  GL_NEAREST,
  GL_RGBA8,
  GL_TEXTURE_CUBE_MAP,
  GL_UNPACK_ALIGNMENT,
} from '../../constants/index.js';
import { initialValues } from '../../context/rows.js';
import { TEXTURE_PARAMETERS } from '../../context/sections-texture.js';
import { type ImageForm, sameForm, type Texture, type TextureImage } from '../../objects/texture.js';
import type { Pixels } from '../../pixels/formats.js';
import { COARSE_FORMATS } from '../../pixels/internal-formats.js';
import { type ImageInMemory, inMemory } from '../../pixels/memory-layout.js';
import type { Picture } from '../../pixels/pictures.js';
import type { Box } from '../../pixels/reduce.js';
import type { DeviceLimits } from '../../util/limits.js';
import type { Vector } from '../../util/numbers.js';
import type { Sampler } from '../draw-state.js';
import type { PictureCopy, TextureBackend } from '../texture-backend.js';
import { Attachments } from './attachments.js';
import { wholeBox } from './boxes.js';
import type { Device } from './device.js';
import { decodePicture, uploadPicture } from './pictures.js';
import { TextureCopy } from './texture-copy.js';
import { comparesDepths, filteringOf } from './texture-features.js';
import { IMAGE_UNIT } from './texture-units.js';

const ONE_LEVEL = { ...initialValues(TEXTURE_PARAMETERS), minFilter: GL_NEAREST };

/** Keeps the GPU's copies of textures up to date. `TextureBackend` describes the methods that have no comment. */
export class TextureCache implements TextureBackend {
  private readonly copies = new Map<Texture, TextureCopy>();
  /** For textures that are sampled with a border, a second copy that has their levels end to end. */
  private readonly borderedCopies = new Map<Texture, TextureCopy>();
  private readonly gl: WebGL2RenderingContext;
  private readonly listening = new AbortController();

  constructor(
    private readonly device: Device,
    private readonly limits: DeviceLimits,
  ) {
    const gl = (this.gl = device.gl);
    gl.pixelStorei(GL_UNPACK_ALIGNMENT, 1);
    // Images may go on naming this cache as their holder after another has taken its place.
    gl.canvas.addEventListener('webglcontextlost', () => this.dispose(), { signal: this.listening.signal });
  }

  /** Binds a texture for a draw to sample. */
  bind(sampler: Sampler, unit = sampler.unit): void {
    const { texture, parameters, lodBias } = sampler;
    const bordered = sampler.border > 0 && texture.target.name !== GL_TEXTURE_CUBE_MAP;
    const copy = this.copyOf(texture, bordered);
    const imagesChanged = copy.version !== texture.version;
    if (imagesChanged || copy.parameters !== parameters || copy.lodBias !== lodBias) {
      if (bordered) copy.uploadEndToEnd(parameters.baseLevel, sampler.levelCount, this.limits.textureSize);
      else if (imagesChanged) this.update(texture);
      copy.edit(unit);
      copy.configure(parameters, filteringOf(sampler), comparesDepths(sampler));
      copy.version = texture.version;
      copy.lodBias = lodBias;
    }
    this.device.bindTexture(unit, copy.target, copy.handle);
  }

  /** Binds a texture of one level, for a shader to fetch texels from. */
  bindImage(texture: Texture): WebGLTexture {
    const copy = this.copyOf(texture);
    if (copy.version !== texture.version || copy.parameters !== ONE_LEVEL) {
      this.update(texture);
      copy.edit(IMAGE_UNIT);
      copy.configure(ONE_LEVEL, 'shader', false);
      copy.version = texture.version;
    }
    this.device.bindTexture(IMAGE_UNIT, copy.target, copy.handle);
    return copy.handle;
  }

  canHold(texture: Texture, face: number, level: number, form: ImageForm): boolean {
    if (form.border || texture.target.dimensions === 3 || COARSE_FORMATS.has(form.internalFormat)) return false;
    if (this.gl.isContextLost()) return false;
    // A face can be read back only if five more are like it.
    return texture.otherFaces(face, level).every((other) => sameForm(other, form));
  }

  /** Copies a box of a framebuffer's colours into an image that it can hold. */
  copyColors(image: TextureImage, offset: Vector, from: WebGLFramebuffer, [x, y, width, height]: Vector): void {
    const copy = this.upload(image.texture);
    copy.edit();
    this.device.bindFramebuffer(from);
    this.gl.copyTexSubImage2D(copy.faceTarget(image), image.level, offset[0], offset[1], x, y, width, height);
  }

  /** Copies a box of a framebuffer's depths, which have some internal format and are not multisampled. */
  copyDepths(image: TextureImage, offset: Vector, from: WebGLFramebuffer, box: Vector, format: number): void {
    const { gl, device } = this;
    const copy = this.copyOf(image.texture);
    // Depths can be copied only between buffers of one format.
    if (!copy.keepsDepthsAs(format)) {
      for (const other of image.texture.images) if (other.holder) other.fetch();
      copy.setDepthFormat(format);
    }
    this.upload(image.texture);
    const [x, y, width, height] = box;
    const [left, bottom] = offset;
    this.attached(
      copy,
      image,
      format === gl.DEPTH24_STENCIL8 ? gl.DEPTH_STENCIL_ATTACHMENT : gl.DEPTH_ATTACHMENT,
      (to) => {
        const corners = [x, y, x + width, y + height, left, bottom, left + width, bottom + height] as const;
        device.fixed.setScissor(null);
        gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
        gl.blitFramebuffer(...corners, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
        gl.bindFramebuffer(gl.READ_FRAMEBUFFER, to);
      },
    );
  }

  sendPicture(picture: Picture): PictureCopy | null {
    const uploaded = uploadPicture(this.device, picture, this.limits.textureSize);
    if (!uploaded) return null;
    const { storage, size } = picture.layout;
    return (image, offset) => {
      this.copyColors(image, offset, uploaded.framebuffer, [storage.skipPixels, storage.skipRows, size[0], size[1]]);
      uploaded.dispose();
    };
  }

  decodePicture(picture: Picture): Uint8Array {
    return decodePicture(this.device, picture, this.limits.textureSize);
  }

  readTexels(image: TextureImage): ImageInMemory | null {
    const { gl, device } = this;
    const copy = this.copyWith(image);
    if (!copy) return null;
    const { size } = image;
    const read = (from: WebGLFramebuffer): Uint8Array => device.readBytes(from, wholeBox(size));
    let pixels: Pixels;
    if (image.format === GL_DEPTH_COMPONENT) {
      const attachments = new Attachments(device, size);
      const { framebuffer } = attachments.renderTexture(GL_RGBA8);
      copy.isolate(image.level);
      device.runPass({ name: 'DEPTH_BYTES', framebuffer, size, textures: [copy.handle] });
      pixels = { kind: 'depth', size, values: new Float32Array(read(framebuffer).buffer) };
      attachments.dispose();
    } else pixels = { kind: 'color', size, values: this.attached(copy, image, gl.COLOR_ATTACHMENT0, read) };
    return gl.isContextLost() ? null : inMemory(pixels);
  }

  takeTexels(image: TextureImage, box: Box): void {
    this.copyWith(image)?.send(image, box);
  }

  generateMipmaps(base: TextureImage, count: number): boolean {
    if (!this.copyWith(base)) return false;
    const copy = this.upload(base.texture);
    copy.isolate(base.level, count);
    this.gl.generateMipmap(copy.target);
    return true;
  }

  /** Frees its copy of a texture. */
  release(texture: Texture): void {
    for (const copies of [this.copies, this.borderedCopies]) {
      const copy = copies.get(texture);
      if (copy) this.gl.deleteTexture(copy.handle);
      copies.delete(texture);
    }
  }

  dispose(): void {
    this.listening.abort();
    for (const texture of [...this.copies.keys(), ...this.borderedCopies.keys()]) this.release(texture);
  }

  private copyOf(texture: Texture, bordered = false): TextureCopy {
    const copies = bordered ? this.borderedCopies : this.copies;
    let copy = copies.get(texture);
    if (!copy) copies.set(texture, (copy = new TextureCopy(this.device, texture, bordered)));
    return copy;
  }

  /** The copy that has an image, unless it was lost or released. */
  private copyWith(image: TextureImage): TextureCopy | null {
    const copy = this.copies.get(image.texture);
    return copy?.has(image) && !this.gl.isContextLost() ? copy : null;
  }

  /** Sends what a texture's copy lacks, and leaves generated levels that are out of date as they are. */
  private upload(texture: Texture): TextureCopy {
    const copy = this.copyOf(texture);
    for (const image of texture.images) if (image.holder && image.holder !== this) image.fetch();
    copy.upload(this);
    return copy;
  }

  private update(texture: Texture): void {
    texture.updateMipmaps();
    this.upload(texture);
  }

  /** Runs `use` with a framebuffer bound that has an image at an attachment point. */
  private attached<T>(copy: TextureCopy, image: TextureImage, point: number, use: (bound: WebGLFramebuffer) => T): T {
    const { gl, device } = this;
    const framebuffer = gl.createFramebuffer();
    copy.isolate(image.level);
    device.bindFramebuffer(framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, point, copy.faceTarget(image), copy.handle, image.level);
    const result = use(framebuffer);
    device.bindFramebuffer(null);
    gl.deleteFramebuffer(framebuffer);
    return result;
  }
}
