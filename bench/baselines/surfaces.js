// Baselines of the lit surfaces.
import { COUNTS, pond, seas, THING, things, tile, TILE_PITCH, VERTEX } from '../workloads/data.js';
import { copy3, scene, stream, stripIndices } from './parts.js';

const GREY = {
  attributes: { position: 'vec3', normal: 'vec3' },
  vertex: 'void main() { gl_Position = project(position); shade = light(vec3(.8), normal.z); }',
  depth: true,
};
const COLORED = {
  attributes: { ...GREY.attributes, diffuse: 'vec3' },
  vertex: 'void main() { gl_Position = project(position); shade = light(diffuse, normal.z); }',
  depth: true,
};

function strips(gl, surfaces, colored) {
  const { side } = surfaces[0];
  const stride = colored ? VERTEX + 3 : VERTEX;
  const out = new Float32Array((side - 1) * 2 * side * stride);
  const indices = stripIndices(side - 1, 2 * side);
  return scene(gl, { ...(colored ? COLORED : GREY), indices }, (frame) => {
    const { vertices } = surfaces[frame % surfaces.length];
    for (let row = 0, to = 0; row < side - 1; row++) {
      for (let step = 0; step < 2 * side; step++, to += stride) {
        const index = (row + (step & 1)) * side + (step >> 1);
        copy3(out, to, vertices, index * VERTEX);
        copy3(out, to + 3, vertices, index * VERTEX + 3);
        if (colored) copy3(out, to + VERTEX, things, index * THING + 3);
      }
    }
    stream(gl, gl.TRIANGLE_STRIP, out, indices);
  });
}

export const mesh = (gl) => strips(gl, seas, false);
export const materials = (gl) => strips(gl, [pond], true);

export function arrays(gl) {
  return scene(gl, GREY, (frame) => {
    const { vertices, indices } = seas[frame & 1];
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STREAM_DRAW);
    stream(gl, gl.TRIANGLES, vertices, indices);
  });
}

export function buffers(gl) {
  const vertex = `uniform vec3 offset, diffuse;
    void main() { gl_Position = project(position + offset); shade = light(diffuse, normal.z); }`;
  const draw = scene(gl, { ...GREY, vertex, indices: tile.indices }, () => {
    for (let index = 0; index < COUNTS.tiles; index++) {
      gl.uniform3f(offset, (index % 10) * TILE_PITCH, Math.floor(index / 10) * TILE_PITCH, 0);
      gl.uniform3f(diffuse, things[index * THING + 3], things[index * THING + 4], things[index * THING + 5]);
      gl.drawElements(gl.TRIANGLES, tile.indices.length, gl.UNSIGNED_SHORT, 0);
    }
  });
  const program = gl.getParameter(gl.CURRENT_PROGRAM);
  const [offset, diffuse] = ['offset', 'diffuse'].map((name) => gl.getUniformLocation(program, name));
  gl.bufferData(gl.ARRAY_BUFFER, tile.vertices, gl.STATIC_DRAW);
  return draw;
}
