// The public core: every gl function and GL constant under its C name, and the means to make a context.
export * from './constants/index.js';
export * from './api/aliases.js';
export * from './api/index.js';

export type { Stats } from './context/stats.js';
export type { PixelSource } from './api/support/images.js';
export type { GLboolean } from './api/support/values.js';
export type { ContextOptions } from './context/config.js';
export type { Floats, HeapPointer, Output, Pointer } from './util/memory.js';
