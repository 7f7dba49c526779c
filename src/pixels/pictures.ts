// The browser's images, canvases and videos as pixels.
import { GL_UNSIGNED_BYTE } from '../constants/index.js';
import { bytesOf } from '../util/data-types.js';
import { enumName, invalidOperation, invalidValue } from '../util/errors.js';
import { range, sameData, type Vector } from '../util/numbers.js';
import { LUMINANCE_CHANNEL, NO_CHANNEL, type PixelFormat, typeNamed } from './formats.js';
import { type ImageInMemory, ImageLayout, TIGHT } from './memory-layout.js';

/** Something that stands for an array of pixels, top row first. */
export interface Picture {
  readonly source: TexImageSource;
  /** The width and height that it is taken at. */
  readonly size: Vector;
  /** Whether the browser may hand WebGL some other number of pixels than that. */
  readonly scaled: boolean;
  /** Whether it is of a kind that is given again for every frame. */
  readonly moving: boolean;
  /** The part of it that is wanted, and the channels. */
  readonly layout: ImageLayout;
}

/** Its class's name, which holds for a source from another frame, and in a worker where the class does not exist. */
const kindOf = (source: TexImageSource): string => Object.prototype.toString.call(source).slice(8, -1);

const MOVING_KINDS = ['HTMLCanvasElement', 'OffscreenCanvas', 'HTMLVideoElement', 'VideoFrame'];

/** The size of the frame that an element stores now; null if it has none, and undefined if the browser cannot say. */
function storedSize(source: HTMLImageElement | HTMLVideoElement): Vector | null | undefined {
  if (typeof VideoFrame === 'undefined') return undefined;
  try {
    const frame = new VideoFrame(source, { timestamp: 0 });
    const size = visibleSize(frame);
    frame.close();
    return size;
  } catch (error) {
    return (error as Error).name === 'InvalidStateError' ? null : undefined;
  }
}

const visibleSize = ({ visibleRect }: VideoFrame): Vector => [visibleRect?.width ?? 0, visibleRect?.height ?? 0];

/** The sizes that a source says it has, its natural one first. */
function sizesOf(source: TexImageSource): Vector[] {
  if ('videoWidth' in source) return [[source.videoWidth, source.videoHeight]];
  if ('displayWidth' in source) return [[source.displayWidth, source.displayHeight], visibleSize(source)];
  const own = [source.width, source.height];
  return 'naturalWidth' in source ? [[source.naturalWidth, source.naturalHeight], own] : [own];
}

/**
 * An SVG image with only a viewBox has no size. Browsers fit it into 300 by 150, and WebGL may refuse it. Chromium
 * makes no frame of one; in Firefox only its address tells.
 */
function hasNoSize(source: TexImageSource, [width, height]: Vector): source is HTMLImageElement {
  if (!('naturalWidth' in source) || Math.max(width, 2 * height) !== 300) return false;
  return /^data:image\/svg|^[^?#]*\.svgz?($|[?#])/i.test(source.currentSrc) || storedSize(source) === null;
}

function mayBeScaled(source: TexImageSource, sizes: Vector[], size: Vector): boolean {
  if ('videoWidth' in source) return !sameData(storedSize(source), size);
  if ('displayWidth' in source) return !sameData(visibleSize(source), size);
  const chosenByDensity = 'srcset' in source && (source.srcset !== '' || source.currentSrc !== source.src);
  return chosenByDensity || sizes.some((other) => !sameData(other, size));
}

/** Draws a source on a 2D canvas, at some size. The canvas has the part that starts `left` and `top` pixels in. */
export function drawPicture(
  canvas: OffscreenCanvas,
  source: TexImageSource,
  [width, height]: Vector,
  [left, top]: Vector = [0, 0],
): OffscreenCanvas {
  const context = canvas.getContext('2d');
  context?.clearRect(0, 0, canvas.width, canvas.height);
  context?.drawImage(source as CanvasImageSource, -left, -top, width, height);
  return canvas;
}

/** A 2D canvas's RGBA bytes. It has rounded the colours of translucent pixels. */
export function canvasBytes(canvas: OffscreenCanvas): Uint8Array {
  const { width, height } = canvas;
  return bytesOf(canvas.getContext('2d')?.getImageData(0, 0, width, height).data ?? new Uint8Array(width * height * 4));
}

/** The bytes of an ImageData, which need no decoding; null for any other source. */
export function ownBytes(source: TexImageSource): Uint8Array | null {
  return 'data' in source && source.data.BYTES_PER_ELEMENT === 1 ? bytesOf(source.data) : null;
}

/** RGBA, of which only the channels of a format are read. */
function keepingChannelsOf({ name, kind, channels }: PixelFormat): PixelFormat {
  const grey = channels.includes(LUMINANCE_CHANNEL);
  const kept = range(4).map((c) => (channels.includes(c) ? c : grey && !c ? LUMINANCE_CHANNEL : NO_CHANNEL));
  return { name, kind, channels: kept };
}

/** Checks that a source has the pixels that a command asks of it. One of its own sizes asks for all of it. */
export function pictureOf(source: TexImageSource, { format, size: wanted, storage }: ImageLayout): Picture {
  const sizes = sizesOf(source);
  const [natural] = sizes;
  if (!natural[0] || !natural[1])
    throw invalidValue('the pixels must be an array, or an image, canvas or video that has loaded');
  if (format.kind !== 'color') throw invalidOperation(`a picture cannot be read as ${enumName(format.name)}`);
  const { skipPixels, skipRows } = storage;
  const reach = [skipPixels + wanted[0], skipRows + wanted[1] * wanted[2]];
  const whole = !skipPixels && !skipRows;
  const sizeless = hasNoSize(source, natural);
  const size =
    whole && (sizeless || sizes.some((own) => sameData(own, reach)))
      ? reach
      : sizes.find(([width, height]) => reach[0] <= width && reach[1] <= height);
  if (!size)
    throw invalidOperation(
      `the picture is ${natural.join(' by ')}, too small for ${wanted[0]} by ${wanted[1] * wanted[2]}`,
    );
  const within = { ...TIGHT, rowLength: size[0], skipPixels, skipRows };
  return {
    source: sizeless ? drawPicture(new OffscreenCanvas(size[0], size[1]), source, size) : source,
    size,
    scaled: !sizeless && mayBeScaled(source, sizes, size),
    moving: MOVING_KINDS.includes(kindOf(source)),
    layout: new ImageLayout(keepingChannelsOf(format), typeNamed(GL_UNSIGNED_BYTE), wanted, within),
  };
}

/** Whether a picture gives each of these channels as it has it, with none dropped or replaced. */
export function givesChannels({ layout }: Picture, channels: Vector): boolean {
  return channels.every((channel) => layout.format.channels[channel] !== NO_CHANNEL);
}

/** What a command takes as pixels. */
export type ImageSource = ImageInMemory | Picture;

export const isPicture = (image: ImageSource): image is Picture => 'source' in image;
