import {
  GL_CLAMP_TO_EDGE,
  GL_FLOAT,
  GL_LINEAR,
  GL_MIRRORED_REPEAT,
  GL_NEAREST,
  GL_NEAREST_MIPMAP_NEAREST,
  GL_RED,
  GL_REPEAT,
  GL_RGBA,
  GL_RGBA8,
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_BASE_LEVEL,
  GL_TEXTURE_CUBE_MAP,
  GL_TEXTURE_CUBE_MAP_POSITIVE_X,
  GL_TEXTURE_MAG_FILTER,
  GL_TEXTURE_MAX_LEVEL,
  GL_TEXTURE_MAX_LOD,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_MIN_LOD,
  GL_TEXTURE_WRAP_R,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
  GL_UNPACK_IMAGE_HEIGHT,
  GL_UNPACK_ROW_LENGTH,
  GL_UNSIGNED_BYTE,
} from '../../constants/index.js';
import type { DeviceLimits } from '../../util/limits.js';
import { clamp, range, sameData, type Vector } from '../../util/numbers.js';
import type { Sampler } from '../draw-state.js';
import { initialValues } from '../../context/rows.js';
import { TEXTURE_PARAMETERS, type TextureParameters } from '../../context/sections-texture.js';
import type { Box, Texture, TextureImage } from '../../objects/texture.js';
import type { Device } from './device.js';
import { filtersInShader } from './texture-features.js';
import { IMAGE_UNIT, SPARE_UNIT } from './texture-units.js';

/** The GPU's copy of a texture. */
interface Copy {
  readonly handle: WebGLTexture;
  readonly target: number;
  /** Whether its levels lie end to end in one image, as those of a texture with a border do. */
  readonly strung: boolean;
  revision: number;
  /** What it has for each face and level. */
  readonly images: (TextureImage | undefined)[][];
  /** For a strung copy, the base level and the number of levels that it was made with. */
  levels: Vector;
  parameters: TextureParameters | null;
  inShader: boolean;
  /** The values that its WebGL parameters have. */
  readonly settings: Map<number, number>;
  /** For each level and face, the timer that will read back what was last copied there. */
  readonly savings: ReturnType<typeof setTimeout>[];
}

const ORIGIN = [0, 0, 0];
const ONE_LEVEL = { ...initialValues(TEXTURE_PARAMETERS), minFilter: GL_NEAREST };

/**
 * An image that was copied on the GPU is read back, to outlast a lost context, once it has stood for this many
 * milliseconds. So one that is copied for every frame never costs a read.
 */
const SAVE_COPY_AFTER = 1000;

/** Keeps the GPU's textures up to date with GL's, which hold everything needed to make them again. */
export class TextureCache {
  private readonly copies = new Map<Texture, Copy>();
  private readonly gl: WebGL2RenderingContext;

  constructor(
    private readonly device: Device,
    private readonly limits: DeviceLimits,
  ) {
    this.gl = device.gl;
  }

  bind(sampler: Sampler, unit = sampler.unit): void {
    const { texture, parameters, border, levelCount } = sampler;
    const copy = this.copyOf(texture, border > 0 && texture.target.name !== GL_TEXTURE_CUBE_MAP);
    if (copy.strung) this.string(unit, texture, copy, [parameters.baseLevel, levelCount]);
    else this.upload(unit, texture, copy);
    this.configure(unit, copy, parameters, filtersInShader(sampler));
    this.device.bindTexture(unit, copy.target, copy.handle);
  }

  /** Binds a texture of one level, for a shader to fetch texels from. */
  bindImage(texture: Texture): WebGLTexture {
    const copy = this.copyOf(texture, false);
    this.upload(IMAGE_UNIT, texture, copy);
    this.configure(IMAGE_UNIT, copy, ONE_LEVEL, true);
    this.device.bindTexture(IMAGE_UNIT, copy.target, copy.handle);
    return copy.handle;
  }

  /** Copies a box of a framebuffer into a flat colour image that has no border, without the CPU seeing it. */
  copyInto(
    texture: Texture,
    face: number,
    level: number,
    offset: Vector,
    from: WebGLFramebuffer,
    [x, y, width, height]: Vector,
  ): void {
    const copy = this.copyOf(texture, false);
    this.upload(SPARE_UNIT, texture, copy);
    this.device.editTexture(SPARE_UNIT, copy.target, copy.handle);
    this.device.bindFramebuffer(from);
    this.gl.copyTexSubImage2D(this.faceTarget(copy, face), level, offset[0], offset[1], x, y, width, height);
    const place = level * texture.faces.length + face;
    clearTimeout(copy.savings[place]);
    copy.savings[place] = setTimeout(() => this.readBack(texture, face, level), SAVE_COPY_AFTER);
  }

  /** Brings an image's texels up to date after `copyInto`. */
  readBack(texture: Texture, face: number, level: number): void {
    const { gl, device } = this;
    const copy = this.copies.get(texture);
    const image = texture.faces[face][level];
    // What a lost context had is gone, and the image keeps the texels that it had before.
    if (!image?.stale || copy?.images[face][level] !== image || !gl.isTexture(copy.handle)) return;
    image.stale = false;
    const framebuffer = gl.createFramebuffer();
    device.editTexture(SPARE_UNIT, copy.target, copy.handle);
    // WebGL can attach a level only if the texture is complete from it on, as it is when that is its only level.
    for (const name of [GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL]) this.set(copy, name, level);
    copy.parameters = null;
    device.bindFramebuffer(framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, this.faceTarget(copy, face), copy.handle, level);
    image.texels.set(device.readBytes(framebuffer, [0, 0, image.size[0], image.size[1]]));
    device.bindFramebuffer(null);
    gl.deleteFramebuffer(framebuffer);
  }

  release(texture: Texture): void {
    this.gl.deleteTexture(this.copies.get(texture)?.handle ?? null);
    this.copies.delete(texture);
  }

  dispose(): void {
    for (const texture of this.copies.keys()) this.release(texture);
  }

  private copyOf(texture: Texture, strung: boolean): Copy {
    const old = this.copies.get(texture);
    if (old?.strung === strung) return old;
    if (old) this.release(texture);
    const { name } = texture.target;
    const target = strung || name === GL_TEXTURE_1D ? GL_TEXTURE_2D : name;
    const images = texture.faces.map(() => []);
    const copy = {
      handle: this.gl.createTexture(),
      target,
      strung,
      revision: -1,
      images,
      levels: [],
      parameters: null,
      inShader: false,
      settings: new Map<number, number>(),
      savings: [],
    };
    this.copies.set(texture, copy);
    return copy;
  }

  private faceTarget({ target }: Copy, face: number): number {
    return target === GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
  }

  private upload(unit: number, texture: Texture, copy: Copy): void {
    if (copy.revision === texture.revision) return;
    copy.revision = texture.revision;
    this.device.editTexture(unit, copy.target, copy.handle);
    texture.faces.forEach((levels, face) => {
      levels.forEach((image, level) => {
        if (!image) return;
        const target = this.faceTarget(copy, face);
        // Only a cube map comes here with a border that matters, and WebGL filters across its faces in place of that.
        const borders = texture.borders(image.border);
        const whole = { offset: borders, size: texture.innerSize(image) };
        if (copy.images[face][level] !== image || (image.changed && image.border))
          this.send(target, level, image, whole, true);
        else if (image.changed) this.send(target, level, image, image.changed, false);
        copy.images[face][level] = image;
        image.changed = null;
      });
    });
  }

  /** Uploads a box of an image: as the whole of a level if `define` is set, or else to its own place in one. */
  private send(
    target: number,
    level: number,
    { size, texels }: Pick<TextureImage, 'size' | 'texels'>,
    box: Box,
    define: boolean,
  ): void {
    const { gl } = this;
    const [width, height, depth] = box.size;
    const [x, y, z] = box.offset;
    const bytes = texels instanceof Uint8Array;
    const [internalFormat, format, type] = bytes ? [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE] : [gl.R32F, GL_RED, GL_FLOAT];
    const start = ((z * size[1] + y) * size[0] + x) * (bytes ? 4 : 1);
    const partial = width !== size[0] || height !== size[1];
    const setPitch = (rowLength: number, imageHeight: number): void => {
      if (!partial) return;
      gl.pixelStorei(GL_UNPACK_ROW_LENGTH, rowLength);
      gl.pixelStorei(GL_UNPACK_IMAGE_HEIGHT, imageHeight);
    };
    setPitch(size[0], size[1]);
    if (target !== GL_TEXTURE_3D && define)
      gl.texImage2D(target, level, internalFormat, width, height, 0, format, type, texels, start);
    else if (target !== GL_TEXTURE_3D)
      gl.texSubImage2D(target, level, x, y, width, height, format, type, texels, start);
    else if (define) gl.texImage3D(target, level, internalFormat, width, height, depth, 0, format, type, texels, start);
    else gl.texSubImage3D(target, level, x, y, z, width, height, depth, format, type, texels, start);
    setPitch(0, 0);
  }

  /** Levels with borders make no mipmap chain that WebGL accepts, so they go end to end in one image. */
  private string(unit: number, texture: Texture, copy: Copy, levels: Vector): void {
    if (copy.revision === texture.revision && sameData(copy.levels, levels)) return;
    copy.revision = texture.revision;
    copy.levels = levels;
    const parts = range(levels[1]).flatMap((step) => texture.faces[0][levels[0] + step]?.texels ?? []);
    const bytes = parts[0] instanceof Uint8Array;
    const count = parts.reduce((sum, part) => sum + part.length, 0) / (bytes ? 4 : 1);
    const width = Math.min(count, this.limits.textureSize);
    const size = [width, Math.ceil(count / width), 1];
    const texels = bytes ? new Uint8Array(size[0] * size[1] * 4) : new Float32Array(size[0] * size[1]);
    let at = 0;
    for (const part of parts) {
      texels.set(part, at);
      at += part.length;
    }
    this.device.editTexture(unit, copy.target, copy.handle);
    this.send(copy.target, 0, { size, texels }, { offset: ORIGIN, size }, true);
  }

  private configure(unit: number, copy: Copy, parameters: TextureParameters, inShader: boolean): void {
    if (copy.parameters === parameters && copy.inShader === inShader) return;
    const { minFilter, magFilter } = parameters;
    const mipmapped = minFilter !== GL_NEAREST && minFilter !== GL_LINEAR && !copy.strung;
    const wrap = (mode: number): number =>
      mode === GL_REPEAT || mode === GL_MIRRORED_REPEAT ? mode : GL_CLAMP_TO_EDGE;
    copy.parameters = parameters;
    copy.inShader = inShader;
    this.device.editTexture(unit, copy.target, copy.handle);
    this.set(copy, GL_TEXTURE_MIN_FILTER, inShader ? (mipmapped ? GL_NEAREST_MIPMAP_NEAREST : GL_NEAREST) : minFilter);
    this.set(copy, GL_TEXTURE_MAG_FILTER, inShader ? GL_NEAREST : magFilter);
    this.set(copy, GL_TEXTURE_WRAP_S, wrap(parameters.wrapS));
    this.set(copy, GL_TEXTURE_WRAP_T, wrap(parameters.wrapT));
    this.set(copy, GL_TEXTURE_WRAP_R, wrap(parameters.wrapR));
    this.set(copy, GL_TEXTURE_MIN_LOD, parameters.minLod);
    this.set(copy, GL_TEXTURE_MAX_LOD, parameters.maxLod);
    this.set(copy, GL_TEXTURE_BASE_LEVEL, copy.strung ? 0 : parameters.baseLevel);
    this.set(copy, GL_TEXTURE_MAX_LEVEL, clamp(parameters.maxLevel, parameters.baseLevel, 1000));
  }

  /** Sets a parameter of the copy that is being edited. */
  private set({ target, settings }: Copy, name: number, value: number): void {
    if (settings.get(name) !== value) this.gl.texParameterf(target, name, value);
    settings.set(name, value);
  }
}
