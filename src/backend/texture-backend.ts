import type { ImageForm, TexelHolder, Texture, TextureImage } from '../objects/texture.js';
import type { Picture } from '../pixels/pictures.js';
import type { Vector } from '../util/numbers.js';

/** Copies a picture that is on the GPU into an image, at an offset. It must be called, once. */
export type PictureCopy = (image: TextureImage, offset: Vector) => void;

/** What a backend does with textures, besides sampling them. It reads texture objects, and never changes one. */
export interface TextureBackend extends TexelHolder {
  /** Whether its copy of an image with this form could be written without the CPU, and read back later. */
  canHold(texture: Texture, face: number, level: number, form: ImageForm): boolean;
  /** Sends a picture to the GPU; null if that cannot take it. It throws if the browser will not give the picture up. */
  sendPicture(picture: Picture): PictureCopy | null;
  /** Waits for all of a picture's RGBA bytes, top row first and not premultiplied. It throws likewise. */
  decodePicture(picture: Picture): Uint8Array;
}
