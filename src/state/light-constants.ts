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

const direction = vec3.create();

/** Writes a light's constants into `out`, from `at` on. */
export function writeLightConstants(out: Float32Array, at: number, light: Light): void {
  const [x, y, z, w] = light.position;
  out.set(light.ambient, at + LIGHT_AMBIENT);
  out.set(light.diffuse, at + LIGHT_DIFFUSE);
  out.set(light.specular, at + LIGHT_SPECULAR);
  out.set(vec3.normalize(direction, light.spotDirection as vec3), at + LIGHT_AIM);
  vec3.set(direction, x, y, z);
  out.set(w ? vec3.scale(direction, direction, 1 / w) : vec3.normalize(direction, direction), at + LIGHT_PLACE);
  direction[2] += 1;
  out.set(vec3.normalize(direction, direction), at + LIGHT_HALFWAY);
  out[at + LIGHT_CONSTANT] = light.constant;
  out[at + LIGHT_LINEAR] = light.linear;
  out[at + LIGHT_QUADRATIC] = light.quadratic;
  out[at + LIGHT_COS_CUTOFF] = Math.cos((light.spotCutoff * Math.PI) / 180);
  out[at + LIGHT_EXPONENT] = light.spotExponent;
}
