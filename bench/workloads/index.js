import * as awkward from './awkward.js';
import * as common from './common.js';

export { SIZE } from './data.js';
export * as growing from './growing.js';

/**
 * Each takes the GL functions, with a new context of SIZE × SIZE current, and returns a function that clears the
 * canvas and draws frame n. The caller flushes.
 */
export const workloads = { ...common, ...awkward };
