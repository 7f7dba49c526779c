// A backend for tests in Node. No entry point imports it.
import type { ReadBuffer, RenderTarget } from '../context/render-target.js';
import type { Pixels } from '../pixels/formats.js';
import type { DeviceLimits } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';
import type { Backend, QueryResult } from './backend.js';
import type { DrawQueue } from './draw.js';
import type { TextureBackend } from './texture-backend.js';

/** A method's name, and its arguments. */
export type RecordedCall = { [Name in Method]: readonly [Name, ...Parameters<Backend[Name]>] }[Method];
type Method = Exclude<keyof Backend, 'textures'>;

/** The least that WebGL2 allows. */
export const LEAST_LIMITS: DeviceLimits = {
  textureSize: 2048,
  texture3DSize: 256,
  cubeMapSize: 2048,
  viewportSize: 2048,
  pointSize: 1,
  subpixelBits: 4,
  prefersFirstVertex: false,
  dividesBeforeClipping: false,
};

/** A queue's arrays are used again for the next one. */
function snapshot({ draws, vertices, indices, constants }: DrawQueue): DrawQueue {
  return {
    draws,
    vertices: { data: vertices.data.slice(0, vertices.length), length: vertices.length },
    indices: { data: indices.data.slice(0, indices.length), length: indices.length },
    constants: { data: constants.data.slice(0, constants.length), length: constants.length },
  };
}

/** Keeps a list of what it is asked to do, and draws nothing: every pixel reads as 0, and no sample passes. */
export class RecordingBackend implements Backend {
  readonly calls: RecordedCall[] = [];
  /** It holds no texels, so every copy goes through `read`. */
  readonly textures: TextureBackend = {
    canHold: () => false,
    sendPicture: () => null,
    decodePicture: ({ size }) => new Uint8Array(size[0] * size[1] * 4),
    readTexels: () => null,
    takeTexels: () => undefined,
    generateMipmaps: () => false,
  };

  readonly clear = this.recorder('clear');
  readonly accumulate = this.recorder('accumulate');
  readonly returnAccumulation = this.recorder('returnAccumulation');
  readonly copyToTexture = this.recorder('copyToTexture');
  readonly release = this.recorder('release');
  readonly present = this.recorder('present');
  readonly swap = this.recorder('swap');
  readonly submit = this.recorder('submit');
  readonly dispose = this.recorder('dispose');

  drawQueue(queue: DrawQueue, target: RenderTarget): void {
    this.calls.push(['drawQueue', snapshot(queue), target]);
  }

  read(kind: Pixels['kind'], from: ReadBuffer, box: Vector): Pixels {
    this.calls.push(['read', kind, from, box]);
    const size = [box[2], box[3], 1];
    const count = size[0] * size[1];
    if (kind === 'depth') return { kind, size, values: new Float32Array(count) };
    return { kind, size, values: new Uint8Array(kind === 'color' ? count * 4 : count) };
  }

  endQuery(): QueryResult {
    this.calls.push(['endQuery']);
    return () => 0;
  }

  /** A method that only records its calls. */
  private recorder<Name extends Method>(name: Name): (...args: Parameters<Backend[Name]>) => void {
    return (...args) => this.calls.push([name, ...args] as unknown as RecordedCall);
  }
}
