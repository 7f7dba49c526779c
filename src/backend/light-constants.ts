import { MAX_LIGHTS } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';
import type { Light } from '../context/table.js';

// A light, worked into the form that the lighting equation uses on the GPU and on the CPU alike: six groups of three
// floats, each with a scalar after it.
export const LIGHT_AMBIENT = 0;
export const LIGHT_CONSTANT = 3;
export const LIGHT_DIFFUSE = 4;
export const LIGHT_LINEAR = 7;
export const LIGHT_SPECULAR = 8;
export const LIGHT_QUADRATIC = 11;
/** A point for a positional light, a unit vector towards a directional one. */
export const LIGHT_PLACE = 12;
export const LIGHT_COS_CUTOFF = 15;
export const LIGHT_AIM = 16;
export const LIGHT_EXPONENT = 19;
/** Halfway between a directional light and a viewer at infinity. */
export const LIGHT_HALFWAY = 20;
export const LIGHT_FLOATS = 24;

const constants = new Float32Array(MAX_LIGHTS * LIGHT_FLOATS);
let constantsOf: readonly Light[] = [];

function writeGroup(at: number, vector: Vector, scalar: number): void {
  for (let c = 0; c < 3; c++) constants[at + c] = vector[c];
  constants[at + 3] = scalar;
}

/** Scales the vector of a group. */
function scale(at: number, factor: number): void {
  for (let c = 0; c < 3; c++) constants[at + c] *= factor;
}

function normalize(at: number): void {
  scale(at, 1 / (Math.sqrt(constants[at] ** 2 + constants[at + 1] ** 2 + constants[at + 2] ** 2) || 1));
}

function writeLight(at: number, light: Light): void {
  const { position } = light;
  writeGroup(at + LIGHT_AMBIENT, light.ambient, light.constant);
  writeGroup(at + LIGHT_DIFFUSE, light.diffuse, light.linear);
  writeGroup(at + LIGHT_SPECULAR, light.specular, light.quadratic);
  writeGroup(at + LIGHT_AIM, light.spotDirection, light.spotExponent);
  normalize(at + LIGHT_AIM);
  writeGroup(at + LIGHT_PLACE, position, light.spot ? Math.cos((light.spotCutoff * Math.PI) / 180) : -1);
  if (light.positional) scale(at + LIGHT_PLACE, 1 / position[3]);
  else normalize(at + LIGHT_PLACE);
  for (let c = 0; c < 3; c++) constants[at + LIGHT_HALFWAY + c] = constants[at + LIGHT_PLACE + c] + (c >> 1);
  normalize(at + LIGHT_HALFWAY);
}

/** The constants of the lights that are enabled, one after another. The result is used again by the next call. */
export function lightConstants(lights: readonly Light[]): Float32Array {
  if (lights === constantsOf) return constants;
  constantsOf = lights;
  let count = 0;
  for (const light of lights) if (light.enabled) writeLight(LIGHT_FLOATS * count++, light);
  return constants;
}
