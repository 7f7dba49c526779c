// The front buffer reaches the canvas by a draw, not a blit. A blit cannot write to a multisampled canvas or change
// alpha, and takes SwiftShader nearly twice as long.
import type { Texture } from '../../objects/texture.js';
import type { Vector } from '../../util/numbers.js';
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
  /** The canvas's size when it was last drawn in, and how much of its drawing buffer the picture then took. */
  private canvasSize: Vector = [];
  private pictureSize: Vector = [];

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
    const { device, display } = this;
    const { width, height } = device.gl.canvas;
    const resized = width !== this.canvasSize[0] || height !== this.canvasSize[1];
    const recolored = display.colorMap.version !== this.shownColorMap;
    if (!buffers.frontChanged && !recolored && !(resized && buffers.has('front'))) return;
    buffers.frontChanged = false;
    this.shownColorMap = display.colorMap.version;
    if (resized) this.fitTo([width, height], buffers.size);

    const { colorIndex } = buffers.target;
    const { texture } = buffers.readable('front');
    device.runPass({
      name: colorIndex ? 'SHOW_INDEXES' : this.colorPass,
      framebuffer: null,
      size: this.pictureSize,
      textures: colorIndex ? [texture, this.textures.bindImage(display.colorMap)] : [texture],
    });
  }

  /** A browser may give a large canvas a smaller drawing buffer, which it stretches. The picture is shrunk as much. */
  private fitTo(canvasSize: Vector, bufferSize: Vector): void {
    const { drawingBufferWidth, drawingBufferHeight } = this.device.gl;
    this.canvasSize = canvasSize;
    this.pictureSize = [drawingBufferWidth, drawingBufferHeight].map((length, axis) =>
      Math.max(1, Math.round(bufferSize[axis] * Math.min(1, length / (canvasSize[axis] || 1)))),
    );
  }
}
