/**
 * Runs in the page, and makes its WebGL2 the least that the specification allows (OpenGL ES 3.0, tables 6.28 to 6.33):
 * no extensions, and every limit at its minimum. A call past a limit is dropped, with the warning that a browser gives.
 */
export function leastWebGL() {
  const LIMITS = {
    SUBPIXEL_BITS: 4,
    MAX_TEXTURE_SIZE: 2048,
    MAX_CUBE_MAP_TEXTURE_SIZE: 2048,
    MAX_3D_TEXTURE_SIZE: 256,
    MAX_RENDERBUFFER_SIZE: 2048,
    MAX_VIEWPORT_DIMS: Int32Array.of(2048, 2048),
    MAX_TEXTURE_LOD_BIAS: 2,
    MAX_SAMPLES: 4,
    MAX_DRAW_BUFFERS: 4,
    MAX_COLOR_ATTACHMENTS: 4,
    ALIASED_POINT_SIZE_RANGE: Float32Array.of(1, 1),
    ALIASED_LINE_WIDTH_RANGE: Float32Array.of(1, 1),
    MAX_VERTEX_ATTRIBS: 16,
    MAX_VERTEX_UNIFORM_VECTORS: 256,
    MAX_FRAGMENT_UNIFORM_VECTORS: 224,
    MAX_VARYING_VECTORS: 15,
    MAX_TEXTURE_IMAGE_UNITS: 16,
    MAX_VERTEX_TEXTURE_IMAGE_UNITS: 16,
    MAX_COMBINED_TEXTURE_IMAGE_UNITS: 32,
  };
  const { prototype } = WebGL2RenderingContext;
  const real = {};
  const replace = (name: string, method) => {
    real[name] = prototype[name];
    prototype[name] = function (...args) {
      return method(this, ...args);
    };
  };
  const refuse = (what: string) => console.warn(`WebGL: INVALID_VALUE: ${what} is past the least limits`);

  // The tests need this one extension, to give their contexts back.
  replace('getSupportedExtensions', () => ['WEBGL_lose_context']);
  replace('getExtension', (gl, name) => (name === 'WEBGL_lose_context' ? real.getExtension.call(gl, name) : null));
  const reported = new Map(Object.entries(LIMITS).map(([name, value]) => [prototype[name], value]));
  replace('getParameter', (gl, name) => reported.get(name) ?? real.getParameter.call(gl, name));

  const attribute = (index: number) => index < LIMITS.MAX_VERTEX_ATTRIBS;
  const ALLOWED = {
    texImage2D: (_target, level, _format, ...size) => Math.max(size[0], size[1]) <= LIMITS.MAX_TEXTURE_SIZE >> level,
    texStorage2D: (_target, _levels, _format, ...size) => Math.max(...size) <= LIMITS.MAX_TEXTURE_SIZE,
    texImage3D: (_target, level, _format, ...size) =>
      Math.max(...size.slice(0, 3)) <= LIMITS.MAX_3D_TEXTURE_SIZE >> level,
    renderbufferStorageMultisample: (_target, samples, _format, ...size) =>
      samples <= LIMITS.MAX_SAMPLES && Math.max(...size) <= LIMITS.MAX_RENDERBUFFER_SIZE,
    viewport: (_x, _y, ...size) => Math.max(...size) <= LIMITS.MAX_VIEWPORT_DIMS[0],
    activeTexture: (unit) => unit - prototype.TEXTURE0 < LIMITS.MAX_COMBINED_TEXTURE_IMAGE_UNITS,
    drawBuffers: (buffers) => buffers.length <= LIMITS.MAX_DRAW_BUFFERS,
    lineWidth: (width) => width === 1,
    enableVertexAttribArray: attribute,
    vertexAttribPointer: attribute,
    vertexAttrib4f: attribute,
  };
  for (const [name, allowed] of Object.entries(ALLOWED)) {
    replace(name, (gl, ...args) => (allowed(...args) ? real[name].apply(gl, args) : refuse(name)));
  }

  // A GPU clamps point sizes and biases without a word.
  const bias = `${LIMITS.MAX_TEXTURE_LOD_BIAS}.0`;
  const lookUps = Object.entries({ '2D': 2, '3D': 3, Cube: 3 }).map(([kind, size]) => {
    const start = `highp vec4 lookUpLeast(highp sampler${kind} s, highp vec${size} p`;
    return `${start}) { return texture(s, p); }
      ${start}, highp float b) { return texture(s, p, clamp(b, -${bias}, ${bias})); }`;
  });
  replace('shaderSource', (gl, shader, source: string) => {
    const clamped =
      gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.VERTEX_SHADER
        ? source.replace(/gl_PointSize\s*=[^;]+;/g, 'gl_PointSize = 1.0;')
        : source.replace(/\btexture\(/g, 'lookUpLeast(').replace('\n', `\n${lookUps.join('\n')}\n`);
    real.shaderSource.call(gl, shader, clamped);
  });

  const spare = (gl, name: string) => real.getParameter.call(gl, gl[name]) - LIMITS[name];

  function spareVectors(gl, stage: string) {
    const vertex = stage === 'VERTEX';
    const varyings = spare(gl, 'MAX_VARYING_VECTORS');
    return {
      declarations: `uniform highp vec4 padding${stage}[${spare(gl, `MAX_${stage}_UNIFORM_VECTORS`)}];
        ${vertex ? 'out' : 'in'} highp vec4 passed[${varyings}];`,
      statements: `for (int i = 0; i < ${varyings}; i++) {
          ${vertex ? 'passed[i] = paddingVERTEX[int(gl_Position.x) + i]' : 'if (paddingFRAGMENT[int(passed[i].x)].x > 0.0) discard'};
        }`,
    };
  }

  /** Each stage has a limit of its own. */
  function spareSamplers(gl, stage: string) {
    const vertex = stage === 'VERTEX';
    const length = spare(gl, vertex ? 'MAX_VERTEX_TEXTURE_IMAGE_UNITS' : 'MAX_TEXTURE_IMAGE_UNITS');
    const names = Array.from({ length }, (_, at) => `padding${stage}${at}`);
    const sum = ['0.0', ...names.map((name) => `texelFetch(${name}, ivec2(0), 0).x`)].join(' + ');
    return {
      declarations: names.map((name) => `uniform highp sampler2D ${name};`).join(' '),
      statements: vertex ? `gl_Position.x += ${sum};` : `if (${sum} > 0.5) discard;`,
    };
  }

  /**
   * Only the linker knows how uniforms and varyings pack, and which stage reads a sampler. So each program is also linked
   * with padding, which takes up all that this GPU has above the minimum.
   */
  function fitsWith(gl, program, padding: typeof spareVectors) {
    const trial = gl.createProgram();
    for (const shader of gl.getAttachedShaders(program)) {
      const type = gl.getShaderParameter(shader, gl.SHADER_TYPE);
      const { declarations, statements } = padding(gl, type === gl.VERTEX_SHADER ? 'VERTEX' : 'FRAGMENT');
      const padded = gl.createShader(type);
      real.shaderSource.call(
        gl,
        padded,
        `${gl.getShaderSource(shader).replace('void main(', 'void unpadded(')}
        ${declarations}
        void main() {
          unpadded();
          ${statements}
        }`,
      );
      gl.compileShader(padded);
      gl.attachShader(trial, padded);
      gl.deleteShader(padded);
    }
    real.linkProgram.call(gl, trial);
    const fits = gl.getProgramParameter(trial, gl.LINK_STATUS);
    gl.deleteProgram(trial);
    return fits;
  }

  const SAMPLERS = [prototype.SAMPLER_2D, prototype.SAMPLER_3D, prototype.SAMPLER_CUBE, prototype.INT_SAMPLER_2D];
  replace('linkProgram', (gl, program) => {
    real.linkProgram.call(gl, program);
    const active = (kind: string, count: number) =>
      Array.from({ length: gl.getProgramParameter(program, count) }, (_, at) => gl[`getActive${kind}`](program, at));
    const samplers = active('Uniform', gl.ACTIVE_UNIFORMS).filter(({ type }) => SAMPLERS.includes(type));
    const locations = active('Attrib', gl.ACTIVE_ATTRIBUTES).map(({ name }) => gl.getAttribLocation(program, name));
    const units = samplers.reduce((sum, { size }) => sum + size, 0);
    const samplersFit = units <= LIMITS.MAX_TEXTURE_IMAGE_UNITS || fitsWith(gl, program, spareSamplers);
    if (!samplersFit || !locations.every(attribute) || !fitsWith(gl, program, spareVectors)) refuse('linkProgram');
  });
}
