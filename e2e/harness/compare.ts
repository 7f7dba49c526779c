// The rules by which gl1x's outcome must agree with Mesa's.
import type { SceneOptions } from './scene.js';

/** The pixels, as offsets from the top left, in which two pictures disagree. */
export function wrongPixels(
  actual: Uint8Array,
  expected: Uint8Array,
  { width, height, tolerance, edges }: SceneOptions,
) {
  const reach = edges ? 1 : 0;
  const fits = (one: Uint8Array, other: Uint8Array, x: number, y: number, channel: number) => {
    let [low, high] = [255, 0];
    for (let row = Math.max(y - reach, 0); row <= Math.min(y + reach, height - 1); row++) {
      for (let column = Math.max(x - reach, 0); column <= Math.min(x + reach, width - 1); column++) {
        const value = other[(row * width + column) * 4 + channel];
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    const value = one[(y * width + x) * 4 + channel];
    return value >= low - tolerance && value <= high + tolerance;
  };
  const wrong: number[] = [];
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    const agrees = (channel: number) => fits(actual, expected, x, y, channel) && fits(expected, actual, x, y, channel);
    if (![0, 1, 2, 3].every(agrees)) wrong.push(at);
  }
  return wrong;
}

const FLOAT_ROUNDING = 2e-5;

function close(actual: number, expected: number, epsilon: number) {
  const whole = Number.isInteger(actual) && Number.isInteger(expected);
  return Math.abs(actual - expected) <= epsilon + (whole ? 0 : FLOAT_ROUNDING * Math.max(1, Math.abs(expected)));
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

/** A line for each place where two JSON values disagree. */
export function wrongValues(actual: unknown, expected: unknown, epsilon = 0, path = ''): string[] {
  if (isObject(actual) && isObject(expected)) {
    const keys = new Set([...Object.keys(expected), ...Object.keys(actual)]);
    return [...keys].flatMap((key) => wrongValues(actual[key], expected[key], epsilon, `${path}/${key}`));
  }
  const numbers = typeof actual === 'number' && typeof expected === 'number';
  if (numbers ? close(actual, expected, epsilon) : actual === expected) return [];
  return [`${path}: got ${JSON.stringify(actual)}, expected ${JSON.stringify(expected)}`];
}
