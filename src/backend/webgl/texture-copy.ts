// The GPU's copy of one texture.
import * as C from '../../constants/index.js';
import type { TextureParameters } from '../../context/sections-texture.js';
import type { TexelHolder, Texture, TextureImage } from '../../objects/texture.js';
import { convertImage } from '../../pixels/convert.js';
import { formatNamed, pixelCount, typeNamed } from '../../pixels/formats.js';
import { blankImage, type ImageInMemory, ImageLayout } from '../../pixels/memory-layout.js';
import type { Box } from '../../pixels/reduce.js';
import { clamp, range, sameData, type Vector } from '../../util/numbers.js';
import type { Device } from './device.js';
import { type Filtering, isMipmapped } from './texture-features.js';
import { SPARE_UNIT } from './texture-units.js';

/** WebGL's internal format, format and type. */
type GpuFormat = readonly [number, number, number];

/** OpenGL 1.5 has no name for it. */
const RGB565 = 0x8d62;

const unsized = (format: number): GpuFormat => [format, format, C.GL_UNSIGNED_BYTE];

/**
 * WebGL has no swizzles, but it has the old formats, which a shader reads as GL would. It lacks only intensity. They are
 * slow or impossible to write on the GPU, so a renderable texture is RGBA whatever its format.
 */
const COLOR_FORMATS: Readonly<Record<number, GpuFormat>> = {
  [C.GL_ALPHA]: unsized(C.GL_ALPHA),
  [C.GL_LUMINANCE]: unsized(C.GL_LUMINANCE),
  [C.GL_LUMINANCE_ALPHA]: unsized(C.GL_LUMINANCE_ALPHA),
  [C.GL_INTENSITY]: unsized(C.GL_LUMINANCE),
  [C.GL_RGB]: [C.GL_RGB8, C.GL_RGB, C.GL_UNSIGNED_BYTE],
  [C.GL_RGBA]: [C.GL_RGBA8, C.GL_RGBA, C.GL_UNSIGNED_BYTE],
};

const PACKED_FORMATS: Readonly<Record<number, GpuFormat | undefined>> = {
  [C.GL_UNSIGNED_SHORT_5_6_5]: [RGB565, C.GL_RGB, C.GL_UNSIGNED_SHORT_5_6_5],
  [C.GL_UNSIGNED_SHORT_4_4_4_4]: [C.GL_RGBA4, C.GL_RGBA, C.GL_UNSIGNED_SHORT_4_4_4_4],
  [C.GL_UNSIGNED_SHORT_5_5_5_1]: [C.GL_RGB5_A1, C.GL_RGBA, C.GL_UNSIGNED_SHORT_5_5_5_1],
};

/** The one format that all of a texture's colour images must have on the GPU; null if each can have its own. */
function commonFormat(texture: Texture, images: readonly TextureImage[]): GpuFormat | null {
  if (texture.renderable) return COLOR_FORMATS[C.GL_RGBA];
  // A texture is complete only if its levels are all packed alike, or none is.
  const type = images.at(0)?.layout.type;
  return (type && images.every(({ layout }) => layout.type === type) && PACKED_FORMATS[type.name]) || null;
}

/** A float in [0, 1] as the nearest 24-bit depth, in the high bits of a word. */
function depthWord(depth: number): number {
  const steps = Math.round(depth * 0xffffff);
  return steps * 256 + (steps >>> 16);
}

const gpuWrap = (mode: number): number =>
  mode === C.GL_REPEAT || mode === C.GL_MIRRORED_REPEAT ? mode : C.GL_CLAMP_TO_EDGE;

/** A WebGL texture, with the version that it has of each image, and the parameters that it has been given. */
export class TextureCopy {
  readonly handle: WebGLTexture;
  readonly target: number;
  /** The texture's version when the copy was last made ready to be sampled. */
  version = -1;
  /** The GL parameters, and the bias, that its own were chosen for. */
  parameters: TextureParameters | null = null;
  lodBias = 0;
  private readonly gl: WebGL2RenderingContext;
  /** By `placeOf`. */
  private uploaded: ({ readonly image: TextureImage; version: number } | undefined)[] = [];
  /** For levels that lie end to end: the first of them, their count, and the texture's version. */
  private joined: Vector = [];
  private depthFormat: number;
  private colorFormat: GpuFormat | null = null;
  private readonly settings = new Map<number, number>();

  /** A `flat` copy is one 2D image, whatever the texture's target. */
  constructor(
    private readonly device: Device,
    private readonly texture: Texture,
    private readonly flat = false,
  ) {
    const { name } = texture.target;
    this.gl = device.gl;
    this.handle = this.gl.createTexture();
    this.target = flat || name === C.GL_TEXTURE_1D ? C.GL_TEXTURE_2D : name;
    this.depthFormat = this.gl.DEPTH_COMPONENT32F;
  }

  /** Binds it to be changed. */
  edit(unit = SPARE_UNIT): void {
    this.device.editTexture(unit, this.target, this.handle);
  }

  faceTarget({ face }: TextureImage): number {
    return this.target === C.GL_TEXTURE_CUBE_MAP ? C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : this.target;
  }

  has(image: TextureImage): boolean {
    return this.uploaded[placeOf(image)]?.image === image;
  }

  /** Sends what it lacks of the texture's images. It has the latest texels already of those that `holder` holds. */
  upload(holder: TexelHolder): void {
    const { images } = this.texture;
    const colorFormat = commonFormat(this.texture, images);
    if (colorFormat !== this.colorFormat) this.uploaded = [];
    this.colorFormat = colorFormat;
    for (const image of images) this.uploadImage(image, image.holder === holder);
  }

  private uploadImage(image: TextureImage, held: boolean): void {
    const { changes, whole } = image;
    const known = this.has(image) ? this.uploaded[placeOf(image)] : undefined;
    if (known?.version === changes.version) return;
    this.uploaded[placeOf(image)] = { image, version: changes.version };
    if (held) return;
    this.edit();
    const boxes = changes.since(known?.version ?? 0);
    const target = this.faceTarget(image);
    if (image.border) {
      // Only a cube map comes here with a border that matters, and WebGL filters across its faces in place of that.
      const offset = range(3).map((axis) => Number(axis < this.texture.target.dimensions));
      const size = image.size.map((length, axis) => length - 2 * offset[axis]);
      this.transmit(target, image.level, image.texels, { offset, size }, true);
    } else if (!known && boxes.length === 1 && sameData(boxes[0], whole)) {
      this.transmit(target, image.level, image.texels, whole, true);
    } else {
      if (!known) this.transmit(target, image.level, { memory: null, layout: image.layout }, whole, true);
      for (const box of boxes) this.send(image, box);
    }
  }

  /** Sends a box of an image that it has. */
  send(image: TextureImage, box: Box): void {
    this.edit();
    this.transmit(this.faceTarget(image), image.level, image.texels, box, false);
  }

  /** Levels with borders make no mipmap chain that WebGL accepts, so they go end to end, in rows up to `widest` long. */
  uploadEndToEnd(first: number, count: number, widest: number): void {
    const { texture } = this;
    if (sameData(this.joined, [first, count, texture.version])) return;
    this.joined = [first, count, texture.version];
    const images = range(count).flatMap((step) => texture.imageAt(0, first + step) ?? []);
    const texelCount = images.reduce((sum, { size }) => sum + pixelCount(size), 0);
    const width = Math.min(texelCount, widest);
    const { format, type } = images[0].layout;
    const layout = new ImageLayout(format, type, [width, Math.ceil(texelCount / width), 1]);
    const memory = new type.element.Array(layout.elementCount);
    let at = 0;
    for (const image of images) {
      memory.set(texture.read(image).memory, at);
      at += image.layout.elementCount;
    }
    this.edit();
    this.transmit(this.target, 0, { memory, layout }, { offset: [0, 0, 0], size: layout.size }, true);
  }

  /** Whether it keeps depths in an internal format. */
  keepsDepthsAs(format: number): boolean {
    return format === this.depthFormat;
  }

  /** Changes the internal format of its depths. Every image must then be uploaded again. */
  setDepthFormat(format: number): void {
    this.depthFormat = format;
    this.uploaded = [];
    this.version = -1;
  }

  /** Sets its parameters for sampling. It must be bound to be changed. */
  configure(parameters: TextureParameters, filtering: Filtering, compares: boolean): void {
    const { minFilter, magFilter, baseLevel } = parameters;
    const inShader = filtering === 'shader';
    const fetchFilter = isMipmapped(minFilter) && !this.flat ? C.GL_NEAREST_MIPMAP_NEAREST : C.GL_NEAREST;
    this.set(C.GL_TEXTURE_MIN_FILTER, inShader ? fetchFilter : minFilter);
    this.set(C.GL_TEXTURE_MAG_FILTER, inShader ? C.GL_NEAREST : magFilter);
    this.set(C.GL_TEXTURE_WRAP_S, gpuWrap(parameters.wrapS));
    this.set(C.GL_TEXTURE_WRAP_T, gpuWrap(parameters.wrapT));
    this.set(C.GL_TEXTURE_WRAP_R, gpuWrap(parameters.wrapR));
    this.set(C.GL_TEXTURE_MIN_LOD, parameters.minLod);
    this.set(C.GL_TEXTURE_MAX_LOD, parameters.maxLod);
    this.set(C.GL_TEXTURE_BASE_LEVEL, this.flat ? 0 : baseLevel);
    this.set(C.GL_TEXTURE_MAX_LEVEL, clamp(parameters.maxLevel, baseLevel, 1000));
    this.set(C.GL_TEXTURE_COMPARE_MODE, compares && !inShader ? C.GL_COMPARE_R_TO_TEXTURE : C.GL_NONE);
    if (compares) this.set(C.GL_TEXTURE_COMPARE_FUNC, parameters.compareFunc);
    this.parameters = parameters;
  }

  /**
   * Binds it with only some levels in use, and unfiltered. WebGL can attach a level, fetch from it or make mipmaps of
   * it only if the texture is complete from that level on.
   */
  isolate(level: number, count = 1): void {
    this.edit();
    this.set(C.GL_TEXTURE_BASE_LEVEL, level);
    this.set(C.GL_TEXTURE_MAX_LEVEL, level + count - 1);
    this.set(C.GL_TEXTURE_MIN_FILTER, C.GL_NEAREST);
    this.set(C.GL_TEXTURE_MAG_FILTER, C.GL_NEAREST);
    this.set(C.GL_TEXTURE_COMPARE_MODE, C.GL_NONE);
    this.parameters = null;
  }

  private set(name: number, value: number): void {
    if (this.settings.get(name) !== value) this.gl.texParameterf(this.target, name, value);
    this.settings.set(name, value);
  }

  private gpuFormat(baseFormat: number): GpuFormat {
    const { gl, depthFormat } = this;
    if (baseFormat !== C.GL_DEPTH_COMPONENT) return this.colorFormat ?? COLOR_FORMATS[baseFormat];
    if (depthFormat === gl.DEPTH24_STENCIL8) return [depthFormat, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8];
    return [depthFormat, baseFormat, depthFormat === gl.DEPTH_COMPONENT32F ? C.GL_FLOAT : C.GL_UNSIGNED_INT];
  }

  /** Uploads a box of texels: as the whole of a level if `define` is set, or else to its own place in one. */
  private transmit(
    target: number,
    level: number,
    { memory, layout }: ImageInMemory<ImageInMemory['memory'] | null>,
    { offset: [x, y, z], size }: Box,
    define: boolean,
  ): void {
    const { gl } = this;
    const [width, height, depth] = size;
    const [internalFormat, format, type] = this.gpuFormat(layout.format.name);
    let part = layout.part([x, y, z], size);
    let data = memory?.subarray(part.rowStart(0), part.elementCount) ?? null;
    const widened = format === C.GL_RGBA && layout.format.name !== format;
    if (memory && type === C.GL_UNSIGNED_BYTE && (widened || layout.type.fields)) {
      const bytes = blankImage(new ImageLayout(formatNamed(format), typeNamed(type), size));
      convertImage(bytes, { memory, layout: part }, null);
      [data, part] = [bytes.memory, bytes.layout];
    }
    if (data instanceof Float32Array && type !== C.GL_FLOAT) data = Uint32Array.from(data, depthWord);
    const setPitch = (rowLength: number, imageHeight: number): void => {
      if (part.gapless) return;
      gl.pixelStorei(C.GL_UNPACK_ROW_LENGTH, rowLength);
      if (depth > 1) gl.pixelStorei(C.GL_UNPACK_IMAGE_HEIGHT, imageHeight);
    };
    setPitch(layout.size[0], layout.size[1]);
    if (target !== C.GL_TEXTURE_3D && define)
      gl.texImage2D(target, level, internalFormat, width, height, 0, format, type, data);
    else if (target !== C.GL_TEXTURE_3D) gl.texSubImage2D(target, level, x, y, width, height, format, type, data);
    else if (define) gl.texImage3D(target, level, internalFormat, width, height, depth, 0, format, type, data);
    else gl.texSubImage3D(target, level, x, y, z, width, height, depth, format, type, data);
    setPitch(0, 0);
  }
}

const placeOf = ({ face, level }: TextureImage): number => level * 6 + face;
