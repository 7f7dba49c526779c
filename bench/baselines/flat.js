// Baselines of the unlit workloads. A vertex is x, y, a colour, and one more number whose meaning varies.
import {
  COUNTS,
  DASHES,
  font,
  GLYPH_HEIGHT,
  GLYPHS,
  GRAPH_POINTS,
  GRAPH_STEP,
  graphs,
  IMAGES,
  images,
  SPRITE,
  text as characters,
  TEXT_COLUMNS,
  THING,
  things,
} from '../workloads/data.js';
import { bindNewTexture, copy3, quadIndices, scene, stream, stripIndices } from './parts.js';

const STRIDE = 6;
const attributes = { position: 'vec2', color: 'vec3', extra: 'float' };

/** Writes a vertex in the colour of a thing. */
function put(out, vertex, x, y, thing, extra) {
  const to = vertex * STRIDE;
  out[to] = x;
  out[to + 1] = y;
  copy3(out, to + 2, things, thing * THING + 3);
  out[to + 5] = extra;
}

function putQuad(out, quad, x, y, width, height, thing, extra) {
  put(out, quad * 4, x, y, thing, extra);
  put(out, quad * 4 + 1, x + width, y, thing, extra);
  put(out, quad * 4 + 2, x + width, y + height, thing, extra);
  put(out, quad * 4 + 3, x, y + height, thing, extra);
}

/** A square for each thing, whose extra number is `extraOf(index)`. */
function squares(gl, count, side, shaders, extraOf) {
  const [out, indices] = [new Float32Array(count * 4 * STRIDE), quadIndices(count)];
  return scene(gl, { attributes, indices, ...shaders }, () => {
    for (let index = 0; index < count; index++) {
      putQuad(out, index, things[index * THING], things[index * THING + 1], side, side, index, extraOf(index));
    }
    stream(gl, gl.TRIANGLES, out, indices);
  });
}

const PLACE = 'gl_Position = project(vec3(position, 0));';
const CORNER = 'vec2(((gl_VertexID + 1) >> 1) & 1, (gl_VertexID >> 1) & 1)';
const EXTRA_IS_ALPHA = { vertex: `void main() { ${PLACE} shade = vec4(color, extra); }` };

export const blocks = (gl) => squares(gl, COUNTS.blocks, 4, EXTRA_IS_ALPHA, () => 1);

/** Blending stays on, and an opaque square has an alpha of 1. */
export function blending(gl) {
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
  return squares(gl, COUNTS.panes, 14, EXTRA_IS_ALPHA, (index) => (index & 1 ? 0.5 : 1));
}

/** The images are layers of one texture. */
export function sprites(gl) {
  bindNewTexture(gl, gl.TEXTURE_2D_ARRAY);
  gl.texImage3D(gl.TEXTURE_2D_ARRAY, 0, gl.RGBA8, SPRITE, SPRITE, IMAGES, 0, gl.RGBA, gl.UNSIGNED_BYTE, images);
  const vertex = `void main() { ${PLACE} shade = vec4(${CORNER}, extra, 0); }`;
  const fragment = 'uniform lowp sampler2DArray images; void main() { result = texture(images, shade.xyz); }';
  return squares(gl, COUNTS.sprites, SPRITE, { vertex, fragment }, (index) => index % IMAGES);
}

/** The extra number is the size. */
export function stars(gl) {
  const out = new Float32Array(COUNTS.stars * STRIDE);
  const vertex = `void main() { ${PLACE} shade = vec4(color, 1); gl_PointSize = extra; }`;
  return scene(gl, { attributes, vertex }, () => {
    for (let index = 0; index < COUNTS.stars; index++) {
      put(out, index, things[index * THING] + 0.25, things[index * THING + 1] + 0.25, index, 1 + (index & 3));
    }
    gl.bufferData(gl.ARRAY_BUFFER, out, gl.STREAM_DRAW);
    gl.drawArrays(gl.POINTS, 0, COUNTS.stars);
  });
}

/** The extra number is z. The depth test decides what shows, so each kind of primitive takes one draw. */
export function mixed(gl) {
  const count = COUNTS.markers;
  const out = new Float32Array(count * 6 * STRIDE);
  const vertex = `void main() {
    gl_Position = project(vec3(position, extra));
    gl_PointSize = 3.;
    shade = vec4(color, 1);
  }`;
  return scene(gl, { attributes, vertex, depth: true }, () => {
    for (let index = 0; index < count; index++) {
      const x = things[index * THING];
      const y = things[index * THING + 1];
      const z = things[index * THING + 2];
      put(out, index * 3, x, y, index, z);
      put(out, index * 3 + 1, x + 9, y, index, z);
      put(out, index * 3 + 2, x, y + 8, index, z);
      put(out, count * 3 + index * 2, x, y - 2.5, index, z);
      put(out, count * 3 + index * 2 + 1, x + 12, y - 2.5, index, z);
      put(out, count * 5 + index, x + 10.5, y + 8.5, index, z);
    }
    gl.bufferData(gl.ARRAY_BUFFER, out, gl.STREAM_DRAW);
    gl.drawArrays(gl.TRIANGLES, 0, count * 3);
    gl.drawArrays(gl.LINES, count * 3, count * 2);
    gl.drawArrays(gl.POINTS, count * 5, count);
  });
}

/** Each graph is a strip, widened upwards. The extra number counts pixels along a dashed one. */
export function lines(gl) {
  const out = new Float32Array(graphs.length * 2 * STRIDE);
  const indices = stripIndices(COUNTS.graphs, GRAPH_POINTS * 2);
  const fragment = `void main() {
    if (((${DASHES} >> (int(shade.a) & 15)) & 1) == 0) discard;
    result = vec4(shade.rgb, 1);
  }`;
  return scene(gl, { attributes, ...EXTRA_IS_ALPHA, fragment, indices }, () => {
    for (let graph = 0, at = 0; graph < COUNTS.graphs; graph++) {
      const half = (2 + (graph % 3)) / 2;
      for (let x = 0; x < GRAPH_POINTS * GRAPH_STEP; x += GRAPH_STEP, at++) {
        put(out, at * 2, 8 + x, graphs[at] - half, graph, graph & 1 ? x : 0);
        put(out, at * 2 + 1, 8 + x, graphs[at] + half, graph, graph & 1 ? x : 0);
      }
    }
    stream(gl, gl.TRIANGLE_STRIP, out, indices);
  });
}

/** The font's bytes are a texture, with a row for each glyph. The extra number is the glyph. */
export function text(gl) {
  const [out, indices] = [new Float32Array(characters.length * 4 * STRIDE), quadIndices(characters.length)];
  const vertex = `out vec2 pixel;
    void main() { ${PLACE} shade = vec4(color, extra + .5); pixel = ${CORNER} * vec2(8, ${GLYPH_HEIGHT}); }`;
  const fragment = `uniform lowp usampler2D font;
    in vec2 pixel;
    void main() {
      if ((texelFetch(font, ivec2(pixel.y, shade.a), 0).r & (128u >> int(pixel.x))) == 0u) discard;
      result = vec4(shade.rgb, 1);
    }`;
  bindNewTexture(gl, gl.TEXTURE_2D);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.R8UI, GLYPH_HEIGHT, GLYPHS);
  return scene(gl, { attributes, vertex, fragment, indices }, () => {
    for (let row = 0, at = 0; row < COUNTS.textRows; row++) {
      for (let column = 0; column < TEXT_COLUMNS; column++, at++) {
        putQuad(out, at, 8 + column * 8, 8 + row * GLYPH_HEIGHT, 8, GLYPH_HEIGHT, row, characters[at]);
      }
    }
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, GLYPH_HEIGHT, GLYPHS, gl.RED_INTEGER, gl.UNSIGNED_BYTE, font);
    stream(gl, gl.TRIANGLES, out, indices);
  });
}
