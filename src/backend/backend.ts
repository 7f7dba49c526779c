export type { ReadBuffer, WebGLBackend as Backend } from './webgl/backend.js';
