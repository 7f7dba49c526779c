// Checks the images that commands are given, and moves them in and out of the program's memory.
import { GL_BGR, GL_BITMAP, GL_COLOR_INDEX, GL_INVALID_ENUM, GL_INVALID_OPERATION } from '../../constants/index.js';
import type { PixelStorage } from '../../context/sections-client.js';
import { convertImage } from '../../pixels/convert.js';
import { PIXEL_FORMATS, PIXEL_TYPES, pixelCount, type Pixels } from '../../pixels/formats.js';
import { copyOfImage, type ImageInMemory, ImageLayout, inMemory } from '../../pixels/memory-layout.js';
import { type ImageSource, isPicture, ownBytes, pictureOf } from '../../pixels/pictures.js';
import type { Transfer } from '../../pixels/transfer.js';
import { type Bitmap, unpackBitmap } from '../../pixels/unpack.js';
import { bytesOf, type NumberArray, viewAs } from '../../util/data-types.js';
import { countOf, enumName, GLError, invalidOperation, invalidValue, lookUp } from '../../util/errors.js';
import { MAX_IMAGE_PIXELS, MAX_PLAIN_ARRAY_ELEMENTS } from '../../util/limits.js';
import { bytesAt, isPlainArray, isPointer, type Output, type Pointer } from '../../util/memory.js';
import type { Vector } from '../../util/numbers.js';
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

/** Runs something that takes a picture's pixels, which the browser refuses for one from another origin. */
export function takingPicture<T>(take: () => T): T {
  try {
    return take();
  } catch (error) {
    throw error instanceof GLError
      ? error
      : invalidOperation(`the browser will not read the picture: ${String(error)}`);
  }
}

/** An image in memory as it is, or the bytes that a picture stands for. */
export function decoded({ backend }: GLContext, image: ImageSource): ImageInMemory {
  if (!isPicture(image)) return image;
  const memory = ownBytes(image.source) ?? takingPicture(() => backend.textures.decodePicture(image));
  return { memory, layout: image.layout };
}

/** Checks the image that a command was given. Only a display list needs a copy of it, and gets one. */
export function captureImage(gl: GLContext, source: PixelSource, layout: ImageLayout): ImageSource {
  const picture = typeof source === 'object' && (source as unknown) !== null && !isPointer(source);
  const image = picture
    ? takingPicture(() => pictureOf(source, layout))
    : { memory: memoryAt(requirePointer(source), layout), layout };
  if (isPicture(image)) imageSize(image.size[0], image.size[1]);
  return gl.recorder ? copyOfImage(decoded(gl, image)) : image;
}

/** Reads a bitmap that a command was given. */
export function readBitmap({ state }: GLContext, pointer: Pointer, size: Vector): Bitmap {
  const layout = imageLayout(GL_COLOR_INDEX, GL_BITMAP, size, state.unpack);
  return unpackBitmap(memoryAt(requirePointer(pointer), layout), layout);
}

function makeRoom(array: Output, { elementCount, size }: ImageLayout): void {
  if (elementCount > MAX_PLAIN_ARRAY_ELEMENTS)
    throw invalidValue(
      `a plain array can take ${MAX_PLAIN_ARRAY_ELEMENTS} elements, and an image of ${size[0]} by ${size[1]} needs ${elementCount}; pass a typed array`,
    );
  (array as number[]).length = Math.max(array.length, elementCount);
}

/** Writes the image that `read` gives, once the memory is known to have room for it. */
export function writeImage(
  pointer: Pointer,
  layout: ImageLayout,
  read: () => ImageInMemory | Pixels,
  transfer: Transfer = null,
): void {
  const target = requirePointer(pointer);
  const write = (memory: Output): void => {
    const image = read();
    convertImage({ memory, layout }, 'layout' in image ? image : inMemory(image), transfer);
  };
  if (isPlainArray(target)) {
    makeRoom(target, layout);
    return write(target);
  }
  const bytes = bytesAt(target);
  const memory = memoryAt(target, layout);
  write(memory);
  // Memory that is not aligned for its type was copied.
  if (memory.buffer !== bytes.buffer) bytes.set(bytesOf(memory));
}

/** Throws unless the framebuffer has somewhere to read, or to put, pixels of a kind. */
export function requireBufferFor({ target }: GLContext, kind: Pixels['kind']): void {
  const options = { color: !target.colorIndex, index: target.colorIndex, depth: target.depth, stencil: target.stencil };
  if (!options[kind])
    throw invalidOperation(
      `the context has no buffer of ${kind === 'color' ? 'RGBA' : kind} values; see the options of createContext`,
    );
}

/** Reads a box of the framebuffer as it is, after all that is queued. */
export function readFramebuffer(
  gl: GLContext,
  kind: Pixels['kind'],
  x: number,
  y: number,
  size: Vector,
): ImageInMemory {
  gl.flush('read');
  return inMemory(gl.backend.read(kind, gl.readBuffer, [x | 0, y | 0, size[0], size[1]]));
}
