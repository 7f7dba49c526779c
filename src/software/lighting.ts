// The lighting equations on the CPU (OpenGL 1.5, 2.14.1 and 2.14.5). shaders/lighting.glsl is the same on the GPU.
import { vec3 } from 'gl-matrix';
import { GL_SEPARATE_SPECULAR_COLOR } from '../constants/index.js';
import {
  LIGHT_AIM,
  LIGHT_AMBIENT,
  LIGHT_CONSTANT,
  LIGHT_COS_CUTOFF,
  LIGHT_DIFFUSE,
  LIGHT_EXPONENT,
  LIGHT_FLOATS,
  LIGHT_LINEAR,
  LIGHT_PLACE,
  LIGHT_QUADRATIC,
  LIGHT_SPECULAR,
  LIGHTING_LIMIT,
} from '../backend/light-constants.js';
import { clamp, saturate } from '../util/numbers.js';
import type { Lighting } from '../backend/draw-state.js';
import {
  MATERIAL_AMBIENT,
  MATERIAL_DIFFUSE,
  MATERIAL_EMISSION,
  MATERIAL_FLOATS,
  MATERIAL_SHININESS,
  MATERIAL_SPECULAR,
  MATERIAL_VECTORS,
} from '../context/materials.js';
import type { State } from '../context/table.js';
import { SECONDARY_AFTER_COLOR } from './transformed-vertices.js';

const toEye = new Float64Array(3);
const toLight = new Float64Array(3);
const halfway = new Float64Array(3);
/** The sums over the lights of their ambient, diffuse and specular colours, each weighted by how it falls. */
const sums = new Float64Array(9);
const material = new Float32Array(MATERIAL_FLOATS);

function bounded(value: number): number {
  return clamp(value, -LIGHTING_LIMIT, LIGHTING_LIMIT);
}

function dotAt(vector: Float64Array, constants: Float32Array, at: number): number {
  return vector[0] * constants[at] + vector[1] * constants[at + 1] + vector[2] * constants[at + 2];
}

function sumLights({ lights, model }: Lighting, { eye, normal, constants }: LightingInput, side: number): void {
  if (model.localViewer) vec3.normalize(toEye, vec3.negate(toEye, eye));
  else vec3.set(toEye, 0, 0, 1);
  sums.fill(0);
  for (let i = 0; i < lights.length; i++) {
    const at = i * LIGHT_FLOATS;
    const { positional, spot } = lights[i];
    let weight = 1;
    for (let c = 0; c < 3; c++) toLight[c] = constants[at + LIGHT_PLACE + c] - (positional ? eye[c] : 0);
    if (positional) {
      const distance = Math.sqrt(vec3.squaredLength(toLight));
      vec3.normalize(toLight, toLight);
      const falloff =
        constants[at + LIGHT_CONSTANT] +
        distance * (constants[at + LIGHT_LINEAR] + distance * constants[at + LIGHT_QUADRATIC]);
      weight /= Math.max(falloff, 1 / LIGHTING_LIMIT);
    }
    if (spot) {
      const along = -dotAt(toLight, constants, at + LIGHT_AIM);
      weight *= along < constants[at + LIGHT_COS_CUTOFF] ? 0 : Math.max(along, 0) ** constants[at + LIGHT_EXPONENT];
    }
    const facing = clamp(side * vec3.dot(normal, toLight), 0, LIGHTING_LIMIT);
    vec3.normalize(halfway, vec3.add(halfway, toLight, toEye));
    const glancing = Math.max(0, side * vec3.dot(normal, halfway));
    const shine = facing > 0 ? Math.min(glancing ** material[MATERIAL_SHININESS * 4], LIGHTING_LIMIT) : 0;
    for (let c = 0; c < 3; c++) {
      sums[c] += weight * constants[at + LIGHT_AMBIENT + c];
      sums[3 + c] += weight * facing * constants[at + LIGHT_DIFFUSE + c];
      sums[6 + c] += weight * shine * constants[at + LIGHT_SPECULAR + c];
    }
  }
}

function writeColors(out: Float64Array, at: number, { ambient, colorControl }: State['lightModel']): void {
  const separate = colorControl === GL_SEPARATE_SPECULAR_COLOR;
  for (let c = 0; c < 3; c++) {
    const matte =
      material[MATERIAL_EMISSION * 4 + c] +
      bounded(material[MATERIAL_AMBIENT * 4 + c]) * bounded(ambient[c] + sums[c]) +
      bounded(material[MATERIAL_DIFFUSE * 4 + c]) * bounded(sums[3 + c]);
    const specular = bounded(material[MATERIAL_SPECULAR * 4 + c]) * bounded(sums[6 + c]);
    out[at + c] = saturate(separate ? matte : matte + specular);
    out[at + SECONDARY_AFTER_COLOR + c] = separate ? saturate(specular) : 0;
  }
  out[at + 3] = saturate(material[MATERIAL_DIFFUSE * 4 + 3]);
}

function litIndex(): number {
  const grey = (at: number): number => 0.3 * sums[at] + 0.59 * sums[at + 1] + 0.11 * sums[at + 2];
  const [ambient, diffuse, specular] = material.subarray(MATERIAL_SHININESS * 4 + 1);
  const shine = Math.min(1, grey(6));
  return Math.min(specular, ambient + grey(3) * (1 - shine) * (diffuse - ambient) + shine * (specular - ambient));
}

/** What lighting takes from one vertex. */
export interface LightingInput {
  /** In eye coordinates, divided by w. */
  readonly eye: Float64Array;
  readonly normal: Float64Array;
  readonly color: Float32Array;
  /** The lights, as `lightConstants` gives them. */
  constants: Float32Array;
  materials: Float32Array;
  materialsAt: number;
  colorIndex: boolean;
}

/** Writes the colours of a vertex's front (side 0) or back (side 1) into `out` at `at`. */
export function lightVertex(
  out: Float64Array,
  at: number,
  lighting: Lighting,
  input: LightingInput,
  side: number,
): void {
  const from = input.materialsAt + side * MATERIAL_FLOATS;
  const tracked = lighting.trackedColors >> (side * MATERIAL_VECTORS);
  for (let i = 0; i < MATERIAL_FLOATS; i++)
    material[i] = (tracked >> (i >> 2)) & 1 ? input.color[i & 3] : input.materials[from + i];
  sumLights(lighting, input, side ? -1 : 1);
  if (input.colorIndex) out[at] = litIndex();
  else writeColors(out, at, lighting.model);
}
