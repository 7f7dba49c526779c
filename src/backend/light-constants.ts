import { MAX_LIGHTS } from '../util/limits.js';
import { clamp, type Vector } from '../util/numbers.js';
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

/**
 * Lighting keeps its factors and sums within this, so that the product of two is still a finite float. An infinity would
 * meet a 0 somewhere, and the NaN would take every other light and term with it.
 */
export const LIGHTING_LIMIT = 1e18;

const LARGEST_FLOAT = 3.4e38;

const constants = new Float32Array(MAX_LIGHTS * LIGHT_FLOATS);
const halfway = [0, 0, 1];

function finite(value: number): number {
  return Number.isNaN(value) ? 0 : clamp(value, -LARGEST_FLOAT, LARGEST_FLOAT);
}

function lengthOf(vector: Vector): number {
  return Math.sqrt(finite(vector[0]) ** 2 + finite(vector[1]) ** 2 + finite(vector[2]) ** 2);
}

function writeGroup(out: Float32Array, at: number, vector: Vector, scale: number, scalar: number): void {
  for (let c = 0; c < 3; c++) out[at + c] = finite(vector[c]) * scale;
  out[at + 3] = finite(scalar);
}

function writeLight(out: Float32Array, at: number, light: Light): void {
  const { position, spotDirection } = light;
  const length = lengthOf(position);
  const w = (light.positional ? finite(position[3]) : length) || 1;
  // A light beyond the limit, as a tiny w puts it, is brought nearer along its line, and fades that much faster.
  const nearer = Math.max(1, length / Math.abs(w) / LIGHTING_LIMIT);
  const cosCutoff = light.spot ? Math.cos((light.spotCutoff * Math.PI) / 180) : -1;
  writeGroup(out, at + LIGHT_AMBIENT, light.ambient, 1, light.constant);
  writeGroup(out, at + LIGHT_DIFFUSE, light.diffuse, 1, light.linear * nearer);
  writeGroup(out, at + LIGHT_SPECULAR, light.specular, 1, light.quadratic * nearer ** 2);
  writeGroup(out, at + LIGHT_PLACE, position, 1 / (w * nearer), cosCutoff);
  writeGroup(out, at + LIGHT_AIM, spotDirection, 1 / (lengthOf(spotDirection) || 1), light.spotExponent);
  for (let c = 0; c < 3; c++) halfway[c] = out[at + LIGHT_PLACE + c] + (c >> 1);
  writeGroup(out, at + LIGHT_HALFWAY, halfway, 1 / (lengthOf(halfway) || 1), 0);
}

/** Writes the constants of the lights that are enabled, one after another, and returns how many floats they take. */
export function writeLights(lights: readonly Light[], out: Float32Array, at: number): number {
  let floats = 0;
  for (const light of lights) {
    if (!light.enabled) continue;
    writeLight(out, at + floats, light);
    floats += LIGHT_FLOATS;
  }
  return floats;
}

/** What `writeLights` writes, in an array that the next call uses again. */
export function lightConstants(lights: readonly Light[]): Float32Array {
  writeLights(lights, constants, 0);
  return constants;
}
