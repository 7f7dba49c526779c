import { convertImage } from '../../pixels/convert.js';
import { type ImageInMemory, inMemory, partOf } from '../../pixels/memory-layout.js';
import { canvasBytes, drawPicture, type Picture } from '../../pixels/pictures.js';
import type { Box } from '../../pixels/reduce.js';
import { sameData } from '../../util/numbers.js';
import { contains, costOf, overlap } from './changes.js';

/**
 * The pictures that went straight to the GPU's copy of an image. Each is kept on a 2D canvas, which takes it without a
 * wait and does not lose it with the WebGL context.
 */
export class Snapshots {
  private kept: { readonly box: Box; readonly canvas: OffscreenCanvas }[] = [];

  constructor(private readonly whole: Box) {}

  /** Keeps a picture that has filled a box. Returns false once they take more room than reading the image is worth. */
  add({ source, size, layout: { storage } }: Picture, box: Box): boolean {
    const canvas =
      this.kept.find((old) => sameData(old.box, box))?.canvas ?? new OffscreenCanvas(box.size[0], box.size[1]);
    this.kept = this.kept.filter((old) => !contains(box, old.box));
    this.kept.push({ box, canvas: drawPicture(canvas, source, size, [storage.skipPixels, storage.skipRows]) });
    return this.kept.reduce((cost, old) => cost + costOf(old.box), 0) <= 2 * costOf(this.whole);
  }

  overlap(box: Box): boolean {
    return this.kept.some((old) => overlap(old.box, box));
  }

  /** Writes the pictures into an image's texels. */
  restore(texels: ImageInMemory): void {
    for (const { box, canvas } of this.kept) {
      const pixels = inMemory({ kind: 'color', size: box.size, values: canvasBytes(canvas) });
      convertImage(partOf(texels, box.offset, box.size), pixels, null);
    }
  }
}
