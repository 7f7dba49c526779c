// The vertex stages on the CPU. shaders/vertex.glsl is the same on the GPU.
import { mat3, vec3, vec4 } from 'gl-matrix';
import {
  GL_EYE_LINEAR,
  GL_FOG_COORD,
  GL_NICEST,
  GL_NORMAL_MAP,
  GL_OBJECT_LINEAR,
  GL_REFLECTION_MAP,
} from '../constants/index.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  initialAttributes,
  type Layout,
  NORMAL,
  POINT_SIZE,
  SECONDARY_COLOR,
  SLOT_OFFSET,
  TEX_COORD,
} from '../util/attributes.js';
import { lightConstants } from '../backend/light-constants.js';
import { MAX_TEXTURE_UNITS } from '../util/limits.js';
import { MATERIALS_LINK } from '../backend/slot.js';
import { clamp, range, saturate, type Vector } from '../util/numbers.js';
import type { TexCoordStage, VertexStages } from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import type { State, TexGen } from '../context/table.js';
import { type LightingInput, lightVertex } from './lighting.js';
import {
  BACK_COLOR_AT,
  CLIP_AT,
  COLOR_AT,
  EDGE_AT,
  EYE_AT,
  FOG_AT,
  OBJECT_AT,
  type TransformedVertices,
  SECONDARY_AFTER_COLOR,
  SIZE_AT,
  TEX_AT,
} from './transformed-vertices.js';

/** Interleaved vertices for software to transform, with the constants that their slots are among. */
export interface Block {
  readonly mode: number;
  readonly stages: VertexStages;
  readonly layout: Layout;
  readonly vertices: Float32Array;
  readonly first: number;
  readonly count: number;
  readonly constants: Float32Array;
}

/** One vertex's attributes, laid out like the current values. */
const attributes = initialAttributes();
// Everything that gl-matrix is given here is a Float64Array: with one kind of array, its functions run several times faster.
const object = new Float64Array(4);
const modelview = new Float64Array(16);
const projection = new Float64Array(16);
let projectionOf: Vector = [];
const textureMatrices = range(MAX_TEXTURE_UNITS).map(() => new Float64Array(16));
const eye = new Float64Array(4);
const vector = new Float64Array(4);
const reflection = new Float64Array(3);
const normalMatrix = new Float64Array(9);
const input: LightingInput = {
  eye: new Float64Array(3),
  normal: new Float64Array(3),
  color: attributes.subarray(COLOR * 4, COLOR * 4 + 4),
  constants: attributes,
  materials: attributes,
  materialsAt: 0,
  colorIndex: false,
};

/** Multiplies the four values at `from` by a matrix, and writes the product at `to`. */
function transformAt(data: Float64Array, to: number, m: Float64Array, from: number): void {
  const x = data[from];
  const y = data[from + 1];
  const z = data[from + 2];
  const w = data[from + 3];
  data[to] = m[0] * x + m[4] * y + m[8] * z + m[12] * w;
  data[to + 1] = m[1] * x + m[5] * y + m[9] * z + m[13] * w;
  data[to + 2] = m[2] * x + m[6] * y + m[10] * z + m[14] * w;
  data[to + 3] = m[3] * x + m[7] * y + m[11] * z + m[15] * w;
}

function prepareNormalMatrix(rescale: boolean): void {
  if (!mat3.invert(normalMatrix, mat3.fromMat4(normalMatrix, modelview))) mat3.identity(normalMatrix);
  mat3.transpose(normalMatrix, normalMatrix);
  if (rescale)
    mat3.multiplyScalar(normalMatrix, normalMatrix, 1 / Math.hypot(normalMatrix[6], normalMatrix[7], normalMatrix[8]));
}

function transformNormal(normalize: boolean): void {
  const { normal } = input;
  for (let c = 0; c < 3; c++) normal[c] = attributes[NORMAL * 4 + c];
  vec3.transformMat3(normal, normal, normalMatrix);
  if (normalize) vec3.normalize(normal, normal);
}

function generate({ mode, objectPlane, eyePlane }: TexGen, coordinate: number): number {
  if (mode === GL_OBJECT_LINEAR) return vec4.dot(objectPlane, object);
  if (mode === GL_EYE_LINEAR) return vec4.dot(eyePlane, eye);
  if (mode === GL_NORMAL_MAP) return input.normal[coordinate];
  vec3.normalize(reflection, eye);
  vec3.scaleAndAdd(reflection, reflection, input.normal, -2 * vec3.dot(input.normal, reflection));
  if (mode === GL_REFLECTION_MAP) return reflection[coordinate];
  return reflection[coordinate] / (2 * Math.hypot(reflection[0], reflection[1], reflection[2] + 1) || 1) + 0.5;
}

function writeTexCoords(data: Float64Array, vertex: number, { unit, texGens }: TexCoordStage): void {
  for (let c = 0; c < 4; c++)
    vector[c] = texGens?.[c].enabled ? generate(texGens[c], c) : attributes[(TEX_COORD + unit) * 4 + c];
  vec4.transformMat4(vector, vector, textureMatrices[unit]);
  for (let c = 0; c < 4; c++) data[vertex + TEX_AT + unit * 4 + c] = vector[c];
}

function writeUnlitColors(data: Float64Array, at: number): void {
  for (let c = 0; c < 4; c++) data[at + c] = saturate(input.color[c]);
  for (let c = 0; c < 3; c++) data[at + SECONDARY_AFTER_COLOR + c] = saturate(attributes[SECONDARY_COLOR * 4 + c]);
  if (input.colorIndex) data[at] = attributes[COLOR_INDEX * 4];
}

function derivedSize(point: State['point']): number {
  const { attenuation, minSize, maxSize } = point;
  const distance = Math.sqrt(vec3.squaredLength(input.eye));
  const divisor = Math.sqrt(attenuation[0] + distance * (attenuation[1] + distance * attenuation[2]));
  return clamp(attributes[POINT_SIZE * 4] / divisor, minSize, maxSize);
}

/**
 * Adds `count` of a block's vertices, from `first` on, with their coordinates and edge flags
 * alone. It returns the first.
 */
export function placeVertices(
  transformed: TransformedVertices,
  block: Block,
  first: number,
  count: number,
  store: Store,
): number {
  const { stages, layout, vertices } = block;
  const edgeFlagAt = layout.offsets[EDGE_FLAG];
  const start = transformed.add(count);
  const { data, end, stride } = transformed;
  const { top } = store.modelview;
  for (let i = 0; i < 16; i++) modelview[i] = top[i];
  if (stages.projection !== projectionOf) projection.set((projectionOf = stages.projection));

  for (let vertex = start, from = first * layout.stride; vertex < end; vertex += stride, from += layout.stride) {
    data[vertex + OBJECT_AT] = vertices[from];
    data[vertex + OBJECT_AT + 1] = vertices[from + 1];
    data[vertex + OBJECT_AT + 2] = vertices[from + 2];
    data[vertex + OBJECT_AT + 3] = vertices[from + 3];
    transformAt(data, vertex + EYE_AT, modelview, vertex + OBJECT_AT);
    transformAt(data, vertex + CLIP_AT, projection, vertex + EYE_AT);
    data[vertex + EDGE_AT] = edgeFlagAt < 0 ? 1 : vertices[from + edgeFlagAt];
  }
  return start;
}

/** Gives the vertices from `start` on, which were placed from the block's number `first` on, all their other values. */
export function shadeVertices(
  transformed: TransformedVertices,
  start: number,
  block: Block,
  first: number,
  store: Store,
): void {
  const { stages, layout, vertices } = block;
  const { lighting, normals, point } = stages;
  const { places } = layout;
  const fogCoords = store.state.fog.source === GL_FOG_COORD;
  const signedFog = store.state.hints.fog === GL_NICEST;
  const { data, end, stride } = transformed;
  attributes.set(store.current);
  for (const { unit } of stages.texCoords) textureMatrices[unit].set(store.textureMatrices[unit].top);
  if (lighting) input.constants = lightConstants(store.state.lights);
  input.materials = block.constants;
  input.colorIndex = store.target.colorIndex;
  if (normals) prepareNormalMatrix(normals.rescale);

  for (let vertex = start, from = first * layout.stride; vertex < end; vertex += stride, from += layout.stride) {
    for (let c = 0; c < places.length; c++) attributes[places[c]] = vertices[from + SLOT_OFFSET + 1 + c];
    for (let c = 0; c < 4; c++) {
      object[c] = data[vertex + OBJECT_AT + c];
      eye[c] = data[vertex + EYE_AT + c];
    }
    if (lighting ?? point) vec3.scale(input.eye, eye, 1 / (eye[3] || 1));
    if (normals) transformNormal(normals.normalize);

    if (lighting) {
      input.materialsAt = block.constants[vertices[from + SLOT_OFFSET] * 4 + MATERIALS_LINK] * 4;
      lightVertex(data, vertex + COLOR_AT, lighting, input, 0);
      if (lighting.twoSide) lightVertex(data, vertex + BACK_COLOR_AT, lighting, input, 1);
    } else writeUnlitColors(data, vertex + COLOR_AT);
    for (const stage of stages.texCoords) writeTexCoords(data, vertex, stage);
    data[vertex + FOG_AT] = fogCoords ? attributes[FOG_COORD * 4] : signedFog ? -eye[2] : Math.abs(eye[2]);
    if (point) data[vertex + SIZE_AT] = derivedSize(point);
  }
}
