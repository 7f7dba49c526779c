import { vec3 } from 'gl-matrix';
import type { Light } from './table.js';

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

export const isPositional = (light: Light): boolean => light.position[3] !== 0;
export const isSpot = (light: Light): boolean => light.spotCutoff !== 180;

const direction = new Float64Array(3);

function writeGroup(out: Float32Array, at: number, vector: ArrayLike<number>, scalar: number): void {
  for (let c = 0; c < 3; c++) out[at + c] = vector[c];
  out[at + 3] = scalar;
}

/** Writes a light's constants into `out`, from `at` on. */
export function writeLightConstants(out: Float32Array, at: number, light: Light): void {
  const { position, spotDirection } = light;
  writeGroup(out, at + LIGHT_AMBIENT, light.ambient, light.constant);
  writeGroup(out, at + LIGHT_DIFFUSE, light.diffuse, light.linear);
  writeGroup(out, at + LIGHT_SPECULAR, light.specular, light.quadratic);
  direction.set(spotDirection);
  writeGroup(out, at + LIGHT_AIM, vec3.normalize(direction, direction), light.spotExponent);
  vec3.set(direction, position[0], position[1], position[2]);
  if (position[3]) vec3.scale(direction, direction, 1 / position[3]);
  else vec3.normalize(direction, direction);
  writeGroup(out, at + LIGHT_PLACE, direction, Math.cos((light.spotCutoff * Math.PI) / 180));
  direction[2] += 1;
  writeGroup(out, at + LIGHT_HALFWAY, vec3.normalize(direction, direction), 0);
}
