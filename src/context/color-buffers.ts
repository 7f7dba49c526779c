import {
  GL_BACK,
  GL_BACK_LEFT,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_FRONT_LEFT,
  GL_LEFT,
  GL_NONE,
} from '../constants/index.js';
import type { RenderTarget } from './render-target.js';

/** Which colour buffers are meant. */
export type ColorBuffers = 'front' | 'back' | 'both' | 'none';

const COLOR_BUFFERS = new Map<number, ColorBuffers>([
  [GL_NONE, 'none'],
  [GL_FRONT, 'front'],
  [GL_FRONT_LEFT, 'front'],
  [GL_BACK, 'back'],
  [GL_BACK_LEFT, 'back'],
  [GL_LEFT, 'both'],
  [GL_FRONT_AND_BACK, 'both'],
]);

/** The buffers that a name for glDrawBuffer means, or null if a target has none of them. */
export function colorBuffersNamed(name: number, { doubleBuffer }: RenderTarget): ColorBuffers | null {
  const buffers = COLOR_BUFFERS.get(name) ?? null;
  if (doubleBuffer) return buffers;
  return buffers === 'both' ? 'front' : buffers === 'back' ? null : buffers;
}
