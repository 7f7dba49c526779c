// The two ways to draw a workload. Each loads its code, and gives a function that starts the workload on a canvas
// and returns `submit(frame)` and `wait()`, or gives undefined if it cannot draw that workload.
import { box, drift, images, seas, things, tile } from '../workloads/data.js';

const pixel = new Uint8Array(4);

/** With a `count`, the name is that of a growing workload. */
export async function gl1x(name, count) {
  const [gl, { workloads, growing }] = await Promise.all([import('/dist/gl1x.js'), import('../workloads/index.js')]);
  return (canvas) => {
    gl.createContext(canvas);
    const draw = count === undefined ? workloads[name](gl) : growing[name](gl, count);
    return {
      submit(frame) {
        draw(frame);
        gl.glFlush();
      },
      wait: () => gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixel),
    };
  };
}

export async function emscripten(name) {
  await new Promise((onload, onerror) => {
    document.head.append(
      Object.assign(document.createElement('script'), { src: '/legacy/workloads.js', onload, onerror }),
    );
  });
  const program = await globalThis.instantiateLegacy({ canvas: document.querySelector('canvas'), printErr: () => {} });
  const draw = program[`_draw_${name}`];
  if (!draw) return undefined;

  const copyToHeap = (array) => {
    const address = program._malloc(array.byteLength);
    program.HEAPU8.set(new Uint8Array(array.buffer), address);
    return address;
  };
  const data = [things, box, seas[0].vertices, seas[1].vertices, seas[0].indices, tile.vertices, tile.indices, images];
  program._set_data(...data.map(copyToHeap));
  return (canvas) => {
    program._open_window();
    program[`_set_up_${name}`]?.();
    const gl = canvas.getContext('webgl');
    return {
      // WebGL's `flush` can cost more than a light frame does, and gl1x's glFlush does without it too.
      submit(frame) {
        program._begin_frame(drift(frame));
        draw(frame);
      },
      // Reading a pixel waits for the picture, which `finish` does not do in Chromium.
      wait: () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel),
    };
  };
}
