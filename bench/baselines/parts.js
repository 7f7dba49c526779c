// What the baselines share: a program, a vertex layout, and indices that never change.
import { drift, SIZE } from '../workloads/data.js';

const VERTEX_PRELUDE = `#version 300 es
uniform float drift;
out vec4 shade;
vec4 project(vec3 pixel) { return vec4((pixel.xy + vec2(drift, 0)) / ${SIZE / 2}. - 1., -pixel.z / ${SIZE}., 1); }
vec4 light(vec3 diffuse, float facing) { return vec4(min(.04 + diffuse * max(facing, 0.), 1.), 1); }
`;
const FRAGMENT_PRELUDE = `#version 300 es
precision highp float;
in vec4 shade;
out vec4 result;
`;

function useProgram(gl, vertex, fragment) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_PRELUDE + vertex],
    [gl.FRAGMENT_SHADER, FRAGMENT_PRELUDE + fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  gl.useProgram(program);
  return program;
}

/**
 * Sets up the one program and the one pair of buffers that a baseline uses. `attributes` gives the GLSL type of each
 * float attribute, in order. Returns a function that clears and calls `draw(frame)`.
 */
export function scene(gl, { attributes, vertex, fragment = 'void main() { result = shade; }', indices, depth }, draw) {
  const inputs = Object.entries(attributes).map(([name, type], at) => `layout(location = ${at}) in ${type} ${name};\n`);
  const program = useProgram(gl, inputs.join('') + vertex, fragment);
  const driftLocation = gl.getUniformLocation(program, 'drift');

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  const sizes = Object.values(attributes).map((type) => (type === 'float' ? 1 : Number(type.at(-1))));
  const bytesOf = (count) => sizes.slice(0, count).reduce((sum, size) => sum + size * 4, 0);
  sizes.forEach((size, location) => {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, gl.FLOAT, false, bytesOf(sizes.length), bytesOf(location));
  });
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  if (indices) gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  if (depth) gl.enable(gl.DEPTH_TEST);

  return (frame) => {
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniform1f(driftLocation, drift(frame));
    draw(frame);
  };
}

/** Uploads this frame's vertices, and draws them with the scene's indices. */
export function stream(gl, mode, vertices, indices) {
  gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STREAM_DRAW);
  gl.drawElements(mode, indices.length, gl.UNSIGNED_SHORT, 0);
}

/** Two triangles for each four vertices. */
export function quadIndices(count) {
  const corners = [0, 1, 3, 1, 2, 3];
  return new Uint16Array(count * 6).map((_, at) => Math.floor(at / 6) * 4 + corners[at % 6]);
}

/** Strips of `length` vertices, with the restart index after each. */
export function stripIndices(count, length) {
  let next = 0;
  return new Uint16Array(count * (length + 1)).map((_, at) => (at % (length + 1) === length ? 0xffff : next++));
}

/** Binds a new texture that is not filtered. */
export function bindNewTexture(gl, target) {
  gl.bindTexture(target, gl.createTexture());
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
}

/** Copies three floats. */
export function copy3(out, to, source, from) {
  out[to] = source[from];
  out[to + 1] = source[from + 1];
  out[to + 2] = source[from + 2];
}
