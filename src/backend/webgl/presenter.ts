// The front buffer reaches the canvas by a draw, not a blit. A blit cannot write to a multisampled canvas or change
// alpha, and takes SwiftShader nearly twice as long.
import type { Texture } from '../../objects/texture.js';
import { sameData, type Vector } from '../../util/numbers.js';
import type { Device, PassName } from './device.js';
import type { TargetBuffers } from './target-buffers.js';
import type { TextureCache } from './textures.js';

/** How the front buffer's values become the canvas's colours. */
export interface Display {
  /** In colour-index mode, the colour of each index, as one row. */
  readonly colorMap: Texture;
  /** Whether the page shows through by the picture's alpha, which is taken as premultiplied. */
  readonly transparent: boolean;
}

/** Puts the window's front buffer on the canvas. */
export class Presenter {
  private readonly colorPass: PassName;
  private shownColorMap: number;
  private shownCanvasSize: Vector = [];

  constructor(
    private readonly device: Device,
    private readonly textures: TextureCache,
    private readonly display: Display,
  ) {
    const straight = device.gl.getContextAttributes()?.premultipliedAlpha === false;
    this.colorPass = !display.transparent ? 'SHOW_OPAQUE' : straight ? 'SHOW_STRAIGHT' : 'SHOW_PREMULTIPLIED';
    this.shownColorMap = display.colorMap.version;
  }

  /** Shows the front buffer, unless the canvas has it already. */
  present(buffers: TargetBuffers): void {
    const { colorMap } = this.display;
    const { width, height } = this.device.gl.canvas;
    const canvasSize = [width, height];
    const wiped = buffers.has('front') && !sameData(canvasSize, this.shownCanvasSize);
    if (!buffers.frontChanged && !wiped && colorMap.version === this.shownColorMap) return;
    buffers.frontChanged = false;
    this.shownColorMap = colorMap.version;
    this.shownCanvasSize = canvasSize;
    this.show(buffers, canvasSize);
  }

  private show(buffers: TargetBuffers, canvasSize: Vector): void {
    const { device, display } = this;
    const { colorIndex } = buffers.target;
    // A browser may give a large canvas a smaller drawing buffer, which it stretches. So the picture is shrunk as much.
    const size = [device.gl.drawingBufferWidth, device.gl.drawingBufferHeight].map((length, axis) =>
      Math.max(1, Math.round(buffers.size[axis] * Math.min(1, length / (canvasSize[axis] || 1)))),
    );
    const { texture } = buffers.readable('front');
    device.runPass({
      name: colorIndex ? 'SHOW_INDEXES' : this.colorPass,
      framebuffer: null,
      size,
      textures: colorIndex ? [texture, this.textures.bindImage(display.colorMap)] : [texture],
    });
  }
}
