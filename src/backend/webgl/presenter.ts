import { GL_COLOR_BUFFER_BIT } from '../../constants/index.js';
import type { Texture } from '../../objects/texture.js';
import { wholeBox } from './boxes.js';
import type { Device } from './device.js';
import type { TargetBuffers } from './target-buffers.js';
import type { TextureCache } from './textures.js';

/** Puts the window's front buffer on the canvas. */
export class Presenter {
  private shownColorMap: number;

  constructor(
    private readonly device: Device,
    private readonly textures: TextureCache,
    /** In colour-index mode, the colour of each index, as one row. */
    private readonly colorMap: Texture,
  ) {
    this.shownColorMap = colorMap.revision;
  }

  /** Shows the front buffer, unless the canvas has it already. */
  present(buffers: TargetBuffers): void {
    const { device, colorMap } = this;
    if (!buffers.frontChanged && colorMap.revision === this.shownColorMap) return;
    buffers.frontChanged = false;
    this.shownColorMap = colorMap.revision;
    const { size, target } = buffers;
    const front = buffers.readable('front');
    if (target.colorIndex) {
      const textures = [front.texture, this.textures.bindImage(colorMap)];
      device.runPass({ name: 'LOOK_UP', framebuffer: null, size, textures });
    } else device.blit(front.framebuffer, null, wholeBox(size), GL_COLOR_BUFFER_BIT);
  }
}
