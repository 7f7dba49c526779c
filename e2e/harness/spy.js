// Watches WebGL by wrapping its methods. That slows them, so nothing is timed meanwhile.

/**
 * Calls `listener(gl, name, args, result)` after each WebGL call, until the function that it returns is called.
 * The listener's own calls are not reported.
 */
export function spyOnWebGL(listener) {
  const methods = [WebGLRenderingContext, WebGL2RenderingContext].flatMap(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
      .map(([name, { value }]) => ({ prototype, name, method: value })),
  );
  let listening = false;
  for (const { prototype, name, method } of methods) {
    prototype[name] = function (...args) {
      const result = method.apply(this, args);
      if (listening) return result;
      listening = true;
      try {
        listener(this, name, args, result);
      } finally {
        listening = false;
      }
      return result;
    };
  }
  return () => methods.forEach(({ prototype, name, method }) => (prototype[name] = method));
}

const CHANNELS = { RGBA: 4, RGBA_INTEGER: 4, RGB: 3, RGB_INTEGER: 3, RG: 2, RG_INTEGER: 2, LUMINANCE_ALPHA: 2 };
/** The types in which one element holds a whole texel. */
const PACKED = ['SHORT_5_6_5', 'SHORT_4_4_4_4', 'SHORT_5_5_5_1', 'INT_2_10_10_10_REV', 'INT_24_8'];

function viewBytes(data, start = 0, length = 0) {
  if (!ArrayBuffer.isView(data)) return data?.byteLength ?? 0;
  const size = data.BYTES_PER_ELEMENT ?? 1;
  return length * size || data.byteLength - start * size;
}

function imageBytes(gl, sides, [format, type, data]) {
  const packed = PACKED.some((name) => gl[`UNSIGNED_${name}`] === type);
  const channels = packed ? 1 : (Object.entries(CHANNELS).find(([name]) => gl[name] === format)?.[1] ?? 1);
  return sides.reduce((product, side) => product * side, channels * (data?.BYTES_PER_ELEMENT ?? 0));
}

/** The bytes that a call sends from an array. A canvas, a video or a uniform counts as a call alone. */
const UPLOADS = {
  bufferData: (_, [, data, , start, length]) => viewBytes(data, start, length),
  bufferSubData: (_, [, , data, start, length]) => viewBytes(data, start, length),
  texImage2D: (gl, args) => imageBytes(gl, args.slice(3, 5), args.slice(6)),
  texSubImage2D: (gl, args) => imageBytes(gl, args.slice(4, 6), args.slice(6)),
  texImage3D: (gl, args) => imageBytes(gl, args.slice(3, 6), args.slice(7)),
  texSubImage3D: (gl, args) => imageBytes(gl, args.slice(5, 8), args.slice(8)),
  compressedTexImage2D: (_, args) => viewBytes(...args.slice(6)),
  compressedTexSubImage2D: (_, args) => viewBytes(...args.slice(7)),
};

const ROUND_TRIPS =
  /^(finish|getError|getBufferSubData|checkFramebufferStatus|get(Program|Shader)(Parameter|InfoLog))$/;
const COMPLETION_STATUS_KHR = 0x91b1;

/** Whether a call holds the page up until the GPU's process answers. A read into a buffer object does not. */
const waits = (name, args) =>
  name === 'readPixels' ? ArrayBuffer.isView(args[6]) : ROUND_TRIPS.test(name) && args[1] !== COMPLETION_STATUS_KHR;

/**
 * What `frame` asks of WebGL: its `calls`, its `draws`, the `bytes` that it sends to buffers and textures, its `waits`
 * for the GPU, the `programs` that it links, and the objects that it has `created`. End the frame with a glFlush, or
 * what gl1x still holds is not counted.
 */
export function countWebGL(frame) {
  const counts = { calls: 0, draws: 0, bytes: 0, waits: 0, programs: 0, created: 0 };
  const stop = spyOnWebGL((gl, name, args) => {
    counts.calls++;
    counts.bytes += UPLOADS[name]?.(gl, args) ?? 0;
    if (/^draw(Arrays|Elements|RangeElements)/.test(name)) counts.draws++;
    if (waits(name, args)) counts.waits++;
    if (name === 'linkProgram') counts.programs++;
    if (name.startsWith('create')) counts.created++;
  });
  try {
    frame();
  } finally {
    stop();
  }
  return counts;
}

/** The name of the query for what is bound to `target`. */
function bindingOf(gl, target) {
  const buffers = ['ARRAY', 'ELEMENT_ARRAY', 'UNIFORM', 'PIXEL_PACK', 'PIXEL_UNPACK', 'COPY_READ', 'COPY_WRITE'];
  const buffer = buffers.find((kind) => gl[`${kind}_BUFFER`] === target);
  if (buffer) return `${buffer}_BUFFER_BINDING`;
  const texture = ['2D', '3D', '2D_ARRAY'].find((kind) => gl[`TEXTURE_${kind}`] === target);
  return `TEXTURE_BINDING_${texture ?? 'CUBE_MAP'}`;
}

const texelBytes = (gl, format) => (format === gl.RGBA32F ? 16 : 4);

/** The bytes that a call gives to the bound object. A texture counts by its first level, at 4 or 16 bytes a texel. */
const ALLOCATIONS = {
  bufferData: (gl, [target]) => gl.getBufferParameter(target, gl.BUFFER_SIZE),
  texImage2D: (gl, [, level, format, width, height]) => (level ? undefined : width * height * texelBytes(gl, format)),
  texImage3D: (gl, [, level, format, x, y, z]) => (level ? undefined : x * y * z * texelBytes(gl, format)),
  texStorage2D: (gl, [, , format, width, height]) => width * height * texelBytes(gl, format),
  texStorage3D: (gl, [, , format, x, y, z]) => x * y * z * texelBytes(gl, format),
};

/** Returns a function that tells how many WebGL objects made since are alive, and their buffers' and textures' bytes. */
export function watchObjects() {
  const sizes = new Map();
  spyOnWebGL((gl, name, args, result) => {
    if (/^(create|fenceSync)/.test(name)) sizes.set(result, 0);
    if (name.startsWith('delete')) sizes.delete(args[0]);
    const size = ALLOCATIONS[name]?.(gl, args);
    if (size !== undefined) sizes.set(gl.getParameter(gl[bindingOf(gl, args[0])]), size);
  });
  return () => ({ objects: sizes.size, bytes: [...sizes.values()].reduce((sum, size) => sum + size, 0) });
}
