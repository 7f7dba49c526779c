import { LEAST_LIMITS, RecordingBackend } from '../../backend/recording.js';
import { type ContextOptions, resolveConfig } from '../../context/config.js';
import { windowTarget } from '../../context/render-target.js';
import type { Vector } from '../../util/numbers.js';
import { activate } from '../support/active.js';
import { GLContext } from '../support/gl-context.js';

/** Makes a current context that needs no browser, with a backend that records what it is given. */
export function createRecordedContext(
  options: ContextOptions = {},
  [width, height]: Vector = [64, 64],
): { gl: GLContext; backend: RecordingBackend } {
  const config = resolveConfig(options);
  const backend = new RecordingBackend();
  const target = windowTarget(config, { width, height }, LEAST_LIMITS);
  const gl = new GLContext(config, LEAST_LIMITS, target, () => backend);
  activate(gl);
  return { gl, backend };
}
