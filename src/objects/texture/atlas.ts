import type { Box } from '../../pixels/reduce.js';
import type { Vector } from '../../util/numbers.js';
import { plainForm, Texture, TEXTURE_TARGETS, type TextureImage } from '../texture.js';

/** Images are packed into a square this large. A larger one has the texture to itself. */
const SIDE = 512;

/** A texture that images pass through on their way to the framebuffer. They lie side by side, so that one draw serves many. */
export class Atlas {
  readonly texture = new Texture(TEXTURE_TARGETS[1]);
  private x = 0;
  private y = 0;
  private rowHeight = 0;

  constructor(private readonly format: number) {}

  /** Finds room for an image. Before it gives out room that is in use, it calls `drawAll` to be done with that. */
  allocate(size: Vector, drawAll: () => void): { image: TextureImage; box: Box } {
    const [width, height] = size;
    if (this.x + width > SIDE) this.startRow(this.y + this.rowHeight);
    if (width > SIDE || this.y + height > SIDE) {
      drawAll();
      this.startRow(0);
    }
    const box = { offset: [this.x, this.y, 0], size };
    this.x += width;
    this.rowHeight = Math.max(this.rowHeight, height);
    return { image: this.imageFor(size), box };
  }

  private startRow(y: number): void {
    this.x = this.rowHeight = 0;
    this.y = y;
  }

  private imageFor([width, height]: Vector): TextureImage {
    const old = this.texture.imageAt(0, 0);
    if (old && width <= old.size[0] && height <= old.size[1]) return old;
    return this.texture.setImage(0, 0, plainForm(this.format, Math.max(width, SIDE), Math.max(height, SIDE)));
  }
}
