// Runs scenes on native Mesa, off screen.
import koffi from 'koffi';
import { readHeaders } from './headers.js';
import { loadGlu } from './mesa-glu.js';
import { bind, retained } from './native.js';
import { perform, type Outcome, type Scene } from './scene.js';

// Loaded globally, so that GLU's own calls to GL come here too.
const library = koffi.load('libOSMesa.so.8', { global: true });
const createContext = library.func('void* OSMesaCreateContextExt(uint32_t, int, int, int, void*)');
const makeCurrent = library.func('uint8_t OSMesaMakeCurrent(void*, void*, uint32_t, int, int)');
const destroyContext = library.func('void OSMesaDestroyContext(void*)');
const addressOf = library.func('void* OSMesaGetProcAddress(const char*)');

const { prototypes, constants } = readHeaders('gl.h', 'glext.h');
const gl = { ...constants };
for (const [name, prototype] of prototypes) {
  gl[name] = bind(prototype, (result, parameters) => koffi.decode(addressOf(name), koffi.proto(result, parameters)));
}

const mapBuffer = gl.glMapBuffer;
gl.glMapBuffer = (target: number, access: number) => {
  const address = mapBuffer(target, access);
  if (!address) return null;
  const size = [0];
  gl.glGetBufferParameteriv(target, gl.GL_BUFFER_SIZE, size);
  return new Uint8Array(koffi.view(address, size[0]));
};

let glu;

/** Runs a scene on a new context. */
export function runOnMesa(scene: Scene): Outcome {
  const { width, height } = scene;
  Object.assign(globalThis, gl, scene.glu && (glu ??= loadGlu()));
  const bottomFirst = new Uint8Array(new ArrayBuffer(width * height * 4));
  const context = createContext(gl.GL_RGBA, 24, 8, 16, null);
  if (!makeCurrent(context, bottomFirst, gl.GL_UNSIGNED_BYTE, width, height)) throw new Error('Mesa gave no context');
  try {
    const result = perform(scene);
    const picture = new Uint8Array(bottomFirst.length);
    const row = width * 4;
    for (let y = 0; y < height; y++) picture.set(bottomFirst.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
    // A window shows no alpha.
    for (let at = 3; at < picture.length; at += 4) picture[at] = 255;
    return { ...result, picture };
  } finally {
    makeCurrent(null, null, 0, 0, 0);
    destroyContext(context);
    retained.clear();
  }
}
