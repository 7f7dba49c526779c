// What the scenes of fragment operations and of the framebuffer share.
import { readFloats } from '../../harness/tools.js';

export function background() {
  glClearColor(0.2, 0.6, 0.8, 0.4);
  glClear(GL_COLOR_BUFFER_BIT);
}

export const stencils = (width: number, y = 0) => readFloats(GL_STENCIL_INDEX, 0, y, width);
