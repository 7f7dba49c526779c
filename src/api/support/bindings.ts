// A binding to an object that has been deleted goes back to 0, whether it is in force or comes off an attribute stack.
import { TEXTURE_TARGETS } from '../../objects/texture.js';
import type { GLContext } from './gl-context.js';

export function unbindMissingTextures(gl: GLContext): void {
  gl.state.units.forEach((unit, index) => {
    for (const target of TEXTURE_TARGETS) {
      const name = unit[target.bound];
      if (name && gl.textures.get(name)?.target !== target) gl.setAt('units', index, { [target.bound]: 0 });
    }
  });
}

export function unbindMissingBuffers(gl: GLContext): void {
  const { buffers } = gl;
  const { array, elements } = gl.state.bufferBindings;
  gl.set('bufferBindings', { array: buffers.get(array) ? array : 0, elements: buffers.get(elements) ? elements : 0 });
  for (const array of gl.vertexArrays.arrays)
    if (array.buffer && buffers.get(array.buffer.name) !== array.buffer) array.buffer = null;
}
