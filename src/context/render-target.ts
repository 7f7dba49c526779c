import type { DeviceLimits } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';
import type { Config } from './config.js';

/**
 * What is drawn into: which buffers it has, and how large they are. It holds no pixels; a backend keeps those, and
 * finds them by the target's identity.
 */
export interface RenderTarget {
  /** Width and height: the same array for as long as they stay the same. The window's follow its canvas. */
  readonly size: Vector;
  /** Samples in each pixel; 0 without multisampling. */
  readonly samples: number;
  /** Whether it has a back colour buffer as well as a front one. */
  readonly doubleBuffer: boolean;
  /** Whether its colour buffers hold indexes, not RGBA. */
  readonly colorIndex: boolean;
  readonly alpha: boolean;
  readonly depth: boolean;
  readonly stencil: boolean;
  readonly accum: boolean;
}

export type ColorBufferName = 'front' | 'back';

/** Where reads and copies take their pixels from. */
export interface ReadBuffer {
  readonly target: RenderTarget;
  readonly color: ColorBufferName;
}

interface Sized {
  readonly width: number;
  readonly height: number;
}

/** Every WebGL2 offers this many. */
const SAMPLES = 4;

/** The target that a context is made with. It has its canvas's size, up to the largest viewport. */
export function windowTarget(config: Config, canvas: Sized, limits: DeviceLimits): RenderTarget {
  const { antialias, doubleBuffer, colorIndex, alpha, depth, stencil, accum } = config;
  let size: Vector = [];
  return {
    get size() {
      const width = Math.min(canvas.width, limits.viewportSize);
      const height = Math.min(canvas.height, limits.viewportSize);
      if (width !== size[0] || height !== size[1]) size = [width, height];
      return size;
    },
    samples: antialias ? SAMPLES : 0,
    doubleBuffer,
    colorIndex,
    alpha,
    depth,
    stencil,
    accum,
  };
}
