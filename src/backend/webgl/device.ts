import passFragment from '../../../shaders/pass-fragment.glsl?raw';
import passVertex from '../../../shaders/pass-vertex.glsl?raw';
import {
  GL_COLOR,
  GL_FUNC_ADD,
  GL_NEAREST,
  GL_NONE,
  GL_ONE,
  GL_RGBA,
  GL_TEXTURE0,
  GL_TEXTURE_2D,
  GL_TRIANGLES,
  GL_UNSIGNED_BYTE,
} from '../../constants/index.js';
import type { Vector } from '../../util/numbers.js';
import { type DrawState, PLAIN_STATE } from '../draw-state.js';
import { provokingVertexExtension } from './canvas.js';
import { FixedState } from './fixed-state.js';
import { ProgramCache } from './programs.js';
import { resetWebGL } from './reset.js';
import { GLSL_HEADER } from './shader-source.js';
import { PASS_UNIT } from './texture-units.js';

export type PassName =
  | 'COPY'
  | 'STRETCH'
  | 'FILL'
  | 'SHOW_OPAQUE'
  | 'SHOW_PREMULTIPLIED'
  | 'SHOW_STRAIGHT'
  | 'SHOW_INDEXES'
  | 'DEPTH_BYTES'
  | 'WRITE_DEPTH'
  | 'KEEP_BIT'
  | 'SUM_ROWS'
  | 'RETURN'
  | 'ACCUMULATE';

export interface Pass {
  readonly name: PassName;
  readonly framebuffer: WebGLFramebuffer | null;
  /** Width and height. */
  readonly size: Vector;
  readonly textures?: readonly WebGLTexture[];
  readonly values?: Vector;
  /** By default, the pass replaces every channel of every pixel. */
  readonly state?: DrawState;
  readonly writeAlpha?: boolean;
}

/** A state that writes each fragment as it is. */
export const REPLACING: DrawState = { ...PLAIN_STATE, drawBuffer: 'front' };
/** One that adds each fragment to the pixel. */
export const SUMMING: DrawState = {
  ...REPLACING,
  blend: {
    enabled: true,
    sourceRgb: GL_ONE,
    sourceAlpha: GL_ONE,
    destinationRgb: GL_ONE,
    destinationAlpha: GL_ONE,
    equation: GL_FUNC_ADD,
    color: [0, 0, 0, 0],
  },
};
export const FULL_DEPTH_RANGE: Vector = [0, 1];

/** A WebGL context with what is bound in it, so that the rest of the renderer makes no call twice. */
export class Device {
  readonly fixed: FixedState;
  readonly programs: ProgramCache;
  // Undefined where it is not known.
  private framebuffer: WebGLFramebuffer | null | undefined;
  private vertexArray: WebGLVertexArrayObject | null | undefined;
  private unbinding: Promise<void> | null = null;
  private activeUnit = -1;
  private readonly textures: (WebGLTexture | undefined)[] = [];

  constructor(
    readonly gl: WebGL2RenderingContext,
    onCompile: () => void,
  ) {
    resetWebGL(gl);
    this.fixed = new FixedState(gl, provokingVertexExtension(gl));
    this.programs = new ProgramCache(gl, onCompile);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, GL_NONE);
  }

  /**
   * Binds a framebuffer for drawing and reading alike. While the two differ, Chromium loses track of them as soon as it
   * shows the canvas or deletes an attachment, and drops later draws.
   */
  bindFramebuffer(framebuffer: WebGLFramebuffer | null): void {
    if (framebuffer === this.framebuffer) return;
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, framebuffer);
    this.noteBound(framebuffer);
  }

  bindVertexArray(vertexArray: WebGLVertexArrayObject | null): void {
    if (vertexArray !== this.vertexArray) this.gl.bindVertexArray(vertexArray);
    this.vertexArray = vertexArray;
  }

  /** Binds a texture for a shader to read. */
  bindTexture(unit: number, target: number, texture: WebGLTexture): void {
    if (this.textures[unit] !== texture) this.editTexture(unit, target, texture);
  }

  /** Binds a texture and makes its unit the active one, so that it can be changed. */
  editTexture(unit: number, target: number, texture: WebGLTexture): void {
    if (unit !== this.activeUnit) this.gl.activeTexture(GL_TEXTURE0 + unit);
    this.activeUnit = unit;
    if (this.textures[unit] !== texture) this.gl.bindTexture(target, texture);
    this.textures[unit] = texture;
  }

  /** Copies a box of one framebuffer to the same place in another, resolving its samples. It leaves `to` bound. */
  blit(from: WebGLFramebuffer, to: WebGLFramebuffer, [x, y, width, height]: Vector, mask: number): void {
    const { gl } = this;
    this.fixed.setScissor(null);
    if (this.framebuffer !== from) gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
    if (this.framebuffer !== to) gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, to);
    gl.blitFramebuffer(x, y, x + width, y + height, x, y, x + width, y + height, mask, GL_NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, to);
    this.noteBound(to);
  }

  /** Makes a box of a framebuffer, or all of it, black with some alpha. */
  fill(framebuffer: WebGLFramebuffer, alpha: number, box: Vector | null): void {
    this.bindFramebuffer(framebuffer);
    this.fixed.setScissor(box);
    this.fixed.setColorMask(REPLACING, true);
    this.gl.clearBufferfv(GL_COLOR, 0, [0, 0, 0, alpha]);
  }

  /** Reads RGBA bytes. Pixels outside the framebuffer are 0. */
  readBytes(from: WebGLFramebuffer, [x, y, width, height]: Vector): Uint8Array {
    const bytes = new Uint8Array(width * height * 4);
    this.bindFramebuffer(from);
    this.gl.readPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    return bytes;
  }

  /** Runs one of shaders/pass-fragment.glsl over a whole framebuffer. */
  runPass({ name, framebuffer, size, textures = [], values, state = REPLACING, writeAlpha = true }: Pass): void {
    const { gl } = this;
    const program = this.programs.use(name, (): [string, string] => [
      GLSL_HEADER + passVertex,
      `${GLSL_HEADER}#define ${name}\n${passFragment}`,
    ]);
    textures.forEach((texture, i) => {
      this.bindTexture(PASS_UNIT + i, GL_TEXTURE_2D, texture);
    });
    if (values) gl.uniform4fv(program.locations.values ?? null, values as number[]);
    this.bindFramebuffer(framebuffer);
    this.bindVertexArray(null);
    this.fixed.apply(state, writeAlpha);
    this.fixed.setViewport([0, 0, size[0], size[1]], FULL_DEPTH_RANGE);
    gl.drawArrays(GL_TRIANGLES, 0, 3);
  }

  private noteBound(framebuffer: WebGLFramebuffer | null): void {
    this.framebuffer = framebuffer;
    if (!framebuffer || this.unbinding) return;
    // WebKitGTK spoils the framebuffer that is bound when it shows the canvas, so none stays bound between tasks.
    this.unbinding = Promise.resolve().then(() => {
      this.unbinding = null;
      this.bindFramebuffer(null);
    });
  }
}
