// The page's half of random pictures. Each gets a new context on one canvas, which saves starting WebGL again.
import { createContext } from 'gl1x';
import '../../harness/browser.js';
import { plain } from '../../harness/scene.js';
import { play } from './play.js';
import { HEIGHT, WIDTH } from './shapes.js';

const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
// The errors are meant, and are compared as glGetError gives them.
console.error = () => {};

/** Takes and gives JSON, which crosses to Node far faster than objects do. */
export function draw(request: string) {
  const { options, script } = JSON.parse(request);
  const context = createContext(canvas, { stencil: true, accum: true, ...options });
  try {
    return JSON.stringify(plain(play(script)));
  } finally {
    context.dispose();
  }
}
