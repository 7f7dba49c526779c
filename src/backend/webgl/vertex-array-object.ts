import { GL_ELEMENT_ARRAY_BUFFER } from '../../constants/index.js';
import { lowestAttribute } from '../../util/attributes.js';
import type { Device } from './device.js';

/** One of WebGL's vertex array objects, with what it has been given, so that no call is made twice. */
export class VertexArrayObject {
  private readonly handle: WebGLVertexArrayObject;
  private indices: WebGLBuffer | null = null;
  /** By location. A format is the rest of a pointer's arguments, packed into one number. */
  private readonly pointers: ({ buffer: WebGLBuffer; format: number; offset: number } | undefined)[] = [];
  /** A bit for each location. */
  private enabled = 0;
  private instanced = 0;

  constructor(
    private readonly device: Device,
    private readonly bindArrayBuffer: (buffer: WebGLBuffer) => void,
  ) {
    this.handle = device.gl.createVertexArray();
  }

  /** It must be bound while it is changed. */
  bind(): this {
    this.device.bindVertexArray(this.handle);
    return this;
  }

  setIndices(buffer: WebGLBuffer): void {
    if (buffer !== this.indices) this.device.gl.bindBuffer(GL_ELEMENT_ARRAY_BUFFER, (this.indices = buffer));
  }

  point(
    location: number,
    buffer: WebGLBuffer,
    size: number,
    type: number,
    normalized: boolean,
    stride: number,
    offset: number,
  ): void {
    const format = (type << 12) | (stride << 4) | (size << 1) | Number(normalized);
    const pointer = (this.pointers[location] ??= { buffer, format: 0, offset });
    if (pointer.buffer === buffer && pointer.format === format && pointer.offset === offset) return;
    pointer.buffer = buffer;
    pointer.format = format;
    pointer.offset = offset;
    this.bindArrayBuffer(buffer);
    this.device.gl.vertexAttribPointer(location, size, type, normalized, stride, offset);
  }

  /** Enables the arrays of some locations alone, and has some of those step once for each instance. */
  enable(enabled: number, instanced: number): void {
    const { gl } = this.device;
    for (let rest = enabled & ~this.enabled; rest; rest &= rest - 1) gl.enableVertexAttribArray(lowestAttribute(rest));
    for (let rest = this.enabled & ~enabled; rest; rest &= rest - 1) gl.disableVertexAttribArray(lowestAttribute(rest));
    const changed = (instanced ^ this.instanced) & enabled;
    for (let rest = changed; rest; rest &= rest - 1)
      gl.vertexAttribDivisor(lowestAttribute(rest), instanced & rest & -rest ? 1 : 0);
    this.enabled = enabled;
    this.instanced ^= changed;
  }

  dispose(): void {
    this.device.gl.deleteVertexArray(this.handle);
  }
}
