// Baselines of the boxes: one draw, in which a box finds its matrix, material and light in a row of a float texture.
// Instancing would upload no more than this, but SwiftShader draws it far more slowly.
import { box, COUNTS, THING, things, VERTEX } from '../workloads/data.js';
import { bindNewTexture, copy3, quadIndices, scene } from './parts.js';

const AXIS_X = 0.8;
const AXIS_Y = 0.6;

/** Writes the top three rows of a thing's matrix, and its colour. */
function writePlace(rows, to, index, frame) {
  const angle = ((index + frame) * Math.PI) / 180;
  const sin = Math.sin(angle);
  const cos = Math.cos(angle);
  rows[to] = cos + AXIS_X * AXIS_X * (1 - cos);
  rows[to + 1] = rows[to + 4] = AXIS_X * AXIS_Y * (1 - cos);
  rows[to + 2] = AXIS_Y * sin;
  rows[to + 5] = cos + AXIS_Y * AXIS_Y * (1 - cos);
  rows[to + 6] = -AXIS_X * sin;
  rows[to + 8] = -AXIS_Y * sin;
  rows[to + 9] = AXIS_X * sin;
  rows[to + 10] = cos;
  for (let axis = 0; axis < 3; axis++) rows[to + axis * 4 + 3] = things[index * THING + axis];
  copy3(rows, to + 12, things, index * THING + 3);
}

function boxes(gl, count, { retained = false, ownLight = false } = {}) {
  const texels = ownLight ? 5 : 4;
  const rows = new Float32Array(count * texels * 4);
  const vertices = new Float32Array(count * box.length);
  const indices = quadIndices(count * 6);
  const vertex = `uniform highp sampler2D rows;
    vec4 texel(int column) { return texelFetch(rows, ivec2(column, gl_VertexID / ${box.length / VERTEX}), 0); }
    void main() {
      mat3x4 place = mat3x4(texel(0), texel(1), texel(2));
      gl_Position = project(vec4(position, 1) * place);
      shade = light(texel(3).rgb, dot(vec4(normal, 0) * place, ${ownLight ? 'texel(4).xyz' : 'vec3(0, 0, 1)'}));
    }`;
  const sendVertices = (usage) => {
    for (let index = 0; index < count; index++) vertices.set(box, index * box.length);
    gl.bufferData(gl.ARRAY_BUFFER, vertices, usage);
  };

  const draw = scene(
    gl,
    { attributes: { position: 'vec3', normal: 'vec3' }, vertex, indices, depth: true },
    (frame) => {
      for (let index = 0, to = 0; index < count; index++, to += texels * 4) {
        writePlace(rows, to, index, frame);
        if (!ownLight) continue;
        rows[to + 16] = 0.6 * Math.cos(index);
        rows[to + 17] = 0.6 * Math.sin(index);
        rows[to + 18] = 0.8;
      }
      if (!retained) sendVertices(gl.STREAM_DRAW);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, texels, count, gl.RGBA, gl.FLOAT, rows);
      gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_SHORT, 0);
    },
  );
  bindNewTexture(gl, gl.TEXTURE_2D);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, texels, count);
  if (retained) sendVertices(gl.STATIC_DRAW);
  return draw;
}

export const objects = (gl) => boxes(gl, COUNTS.boxes);
export const attributes = objects;
export const lists = (gl) => boxes(gl, COUNTS.boxes, { retained: true });
export const lights = (gl) => boxes(gl, COUNTS.lamps, { ownLight: true });
