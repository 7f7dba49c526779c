import {
  GL_FLOAT,
  GL_NEAREST,
  GL_RGBA,
  GL_TEXTURE_2D,
  GL_TEXTURE_MAG_FILTER,
  GL_TEXTURE_MIN_FILTER,
} from '../../constants/index.js';
import type { DrawQueue } from '../draw.js';
import { CONSTANTS_WIDTH, MAX_CONSTANT_FLOATS, SlotFlag } from '../slot.js';
import type { Device } from './device.js';
import { CONSTANTS_UNIT } from './texture-units.js';

/** The texture that shaders fetch a queue's constants from. It stays bound to a unit of its own. */
export class ConstantsTexture {
  private readonly texture: WebGLTexture;
  /** Whether it has the latest queue's. */
  current = false;
  private rows = 0;

  constructor(private readonly device: Device) {
    const { gl } = device;
    this.texture = gl.createTexture();
    device.editTexture(CONSTANTS_UNIT, GL_TEXTURE_2D, this.texture);
    for (const name of [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER])
      gl.texParameteri(GL_TEXTURE_2D, name, GL_NEAREST);
    this.allocate(1);
  }

  /** Uploads them, unless uniforms will do for every draw. */
  upload({ draws, constants }: DrawQueue): void {
    this.current = draws.some(({ state, slotFlags }) => !state.vertex || slotFlags & SlotFlag.ANY_VARIES);
    if (!this.current) return;
    const { device } = this;
    const texels = Math.min(constants.length, MAX_CONSTANT_FLOATS) / 4;
    const rows = Math.ceil(texels / CONSTANTS_WIDTH);
    device.editTexture(CONSTANTS_UNIT, GL_TEXTURE_2D, this.texture);
    if (rows > this.rows) this.allocate(2 ** Math.ceil(Math.log2(rows)));
    const width = Math.min(texels, CONSTANTS_WIDTH);
    device.gl.texSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, rows, GL_RGBA, GL_FLOAT, constants.data);
  }

  dispose(): void {
    this.device.gl.deleteTexture(this.texture);
  }

  private allocate(rows: number): void {
    const { gl } = this.device;
    this.rows = rows;
    gl.texImage2D(GL_TEXTURE_2D, 0, gl.RGBA32F, CONSTANTS_WIDTH, rows, 0, GL_RGBA, GL_FLOAT, null);
  }
}
