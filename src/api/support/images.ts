// Checks the images that commands are given, and moves them in and out of the program's memory.
import {
  GL_BGR,
  GL_BITMAP,
  GL_COLOR_INDEX,
  GL_INVALID_ENUM,
  GL_INVALID_OPERATION,
  GL_RGBA,
  GL_UNSIGNED_BYTE,
} from '../../constants/index.js';
import { PIXEL_FORMATS, PIXEL_TYPES, pixelCount, type Pixels } from '../../pixels/formats.js';
import { ImageLayout } from '../../pixels/memory-layout.js';
import { packPixels } from '../../pixels/pack.js';
import { type Bitmap, keepChannels, unpackBitmap, unpackPixels } from '../../pixels/unpack.js';
import { bytesOf, type NumberArray, viewAs } from '../../util/data-types.js';
import { MAX_IMAGE_PIXELS } from '../../util/limits.js';
import { bytesAt, isPlainArray, isPointer, type Pointer } from '../../util/memory.js';
import type { Vector } from '../../util/numbers.js';
import type { PixelStorage } from '../../context/sections-client.js';
import { countOf, enumName, GLError, invalidOperation, invalidValue, lookUp, within } from './errors.js';
import type { GLContext } from './gl-context.js';

/** What can stand where GL takes pixels. */
export type PixelSource = Pointer | TexImageSource;

/** Checks an image's size, before anything is allocated for it. */
export function imageSize(width: number, height: number, depth = 1): Vector {
  const size = [countOf('width', width), countOf('height', height), countOf('depth', depth)];
  if (pixelCount(size) > MAX_IMAGE_PIXELS)
    throw invalidValue(`an image may have ${MAX_IMAGE_PIXELS} pixels, and this is ${size.join(' by ')}`);
  return size;
}

/** Checks that a format and a type exist and go together. */
export function imageLayout(
  formatName: number,
  typeName: number,
  size: Vector,
  storage: PixelStorage,
  volume = false,
): ImageLayout {
  const format = lookUp('format', formatName, PIXEL_FORMATS);
  const type = lookUp('type', typeName, PIXEL_TYPES);
  const mismatch = (code: number): GLError =>
    new GLError(code, `type ${enumName(typeName)} does not go with format ${enumName(formatName)}`);
  if (typeName === GL_BITMAP && format.kind !== 'index' && format.kind !== 'stencil') throw mismatch(GL_INVALID_ENUM);
  if (type.fields && (type.fields.length !== format.channels.length || formatName === GL_BGR))
    throw mismatch(GL_INVALID_OPERATION);
  return new ImageLayout(format, type, size, storage, volume);
}

function requireElements(available: number, { elementCount, type, size }: ImageLayout): void {
  if (available >= elementCount) return;
  const { bytes } = type.element;
  throw invalidOperation(
    `the array has ${available * bytes} bytes, and an image of ${size[0]} by ${size[1]} needs ${elementCount * bytes} with this format and row alignment`,
  );
}

function requirePointer(pointer: unknown): Pointer {
  if (!isPointer(pointer)) throw invalidValue(`the pixels must be an array, got ${String(pointer)}`);
  return pointer;
}

function memoryAt(pointer: Pointer, layout: ImageLayout): NumberArray {
  const { element } = layout.type;
  const data = isPlainArray(pointer) ? pointer : bytesAt(pointer);
  requireElements(isPlainArray(data) ? data.length : Math.floor(data.length / element.bytes), layout);
  return isPlainArray(data)
    ? new element.Array(data.slice(0, layout.elementCount))
    : viewAs(data, element, layout.elementCount);
}

/** The size of the picture in an image, video, frame, canvas or bitmap. */
function pictureSize(source: TexImageSource): Vector {
  const sizes = source as unknown as Record<string, number | undefined>;
  const prefix = ['natural', 'video', 'display'].find((name) => `${name}Width` in sizes);
  const size = prefix ? [sizes[`${prefix}Width`], sizes[`${prefix}Height`]] : [sizes.width, sizes.height];
  if (!size[0] || !size[1])
    throw invalidValue('the pixels must be an array, or an image, canvas or video that has loaded');
  return size as Vector;
}

/** Reads a picture as the RGBA bytes that it would be, from its top row down. */
function readPicture(gl: GLContext, source: TexImageSource, { format, size, storage }: ImageLayout): Pixels {
  const [width, height] = pictureSize(source);
  const { skipPixels, skipRows } = storage;
  if (format.kind !== 'color') throw invalidOperation(`a picture cannot be read as ${enumName(format.name)}`);
  if (skipPixels + size[0] > width || skipRows + size[1] * size[2] > height)
    throw invalidOperation(`the picture is ${width} by ${height}, too small for ${size[0]} by ${size[1] * size[2]}`);
  let bytes: Uint8Array;
  try {
    bytes = gl.backend.decodeImage(source, imageSize(width, height).slice(0, 2));
  } catch (error) {
    throw error instanceof GLError
      ? error
      : invalidOperation(`the browser will not read the picture: ${String(error)}`);
  }
  const pixels = unpackPixels(
    bytes,
    imageLayout(GL_RGBA, GL_UNSIGNED_BYTE, size, { ...storage, rowLength: width, alignment: 1 }),
  );
  return keepChannels(pixels, format);
}

/** Reads an image that a command was given. */
export function readImage(gl: GLContext, source: PixelSource, layout: ImageLayout): Pixels {
  const picture = typeof source === 'object' && (source as unknown) !== null && !isPointer(source);
  return picture ? readPicture(gl, source, layout) : unpackPixels(memoryAt(requirePointer(source), layout), layout);
}

/** Reads a bitmap that a command was given. */
export function readBitmap({ state }: GLContext, pointer: Pointer, size: Vector): Bitmap {
  const layout = imageLayout(GL_COLOR_INDEX, GL_BITMAP, size, state.unpack);
  return unpackBitmap(memoryAt(requirePointer(pointer), layout), layout);
}

/** Writes the image that `read` gives, once the memory is known to have room for it. */
export function writeImage(pointer: Pointer, layout: ImageLayout, read: () => Pixels): void {
  const target = requirePointer(pointer);
  if (isPlainArray(target)) {
    within("the image's extent in the array", layout.elementCount, 0, MAX_IMAGE_PIXELS * 4);
    return packPixels(target, read(), layout);
  }
  const bytes = bytesAt(target);
  const memory = memoryAt(target, layout);
  packPixels(memory, read(), layout);
  // Memory that is not aligned for its type was copied.
  if (memory.buffer !== bytes.buffer) bytes.set(bytesOf(memory));
}

/** Throws unless the framebuffer has somewhere to read, or to put, pixels of a kind. */
export function requireBufferFor({ config }: GLContext, kind: Pixels['kind']): void {
  const options = { color: !config.colorIndex, index: config.colorIndex, depth: config.depth, stencil: config.stencil };
  if (!options[kind])
    throw invalidOperation(
      `the context has no buffer of ${kind === 'color' ? 'RGBA' : kind} values; see the options of createContext`,
    );
}

/** Reads a box of the framebuffer as it is, after all that is queued. */
export function readFramebuffer(gl: GLContext, kind: Pixels['kind'], x: number, y: number, size: Vector): Pixels {
  gl.flush('read');
  return gl.backend.read(kind, gl.readBuffer, [x | 0, y | 0, size[0], size[1]]);
}
