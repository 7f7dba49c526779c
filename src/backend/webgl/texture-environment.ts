// The GLSL that each unit's texture environment calls for (OpenGL 1.5, tables 3.21 to 3.24).
import * as C from '../../constants/index.js';
import type { Sampler } from '../draw-state.js';

/** How each base format makes RGBA of a texel `t` that has luminance and intensity in its red channel. */
const EXPANSIONS: Readonly<Record<number, string>> = {
  [C.GL_ALPHA]: 'vec4(0, 0, 0, t.a)',
  [C.GL_LUMINANCE]: 'vec4(t.rrr, 1)',
  [C.GL_LUMINANCE_ALPHA]: 't.rrra',
  [C.GL_INTENSITY]: 't.rrrr',
  [C.GL_RGB]: 'vec4(t.rgb, 1)',
  [C.GL_RGBA]: 't',
};

/** The functions of the classic modes, of the texel `t` and the constant `k`, for the channels of a swizzle `c`. */
const FUNCTIONS: Readonly<Record<number, (t: string, k: string, c: string) => string>> = {
  [C.GL_REPLACE]: (t, _, c) => `${t}.${c}`,
  [C.GL_MODULATE]: (t, _, c) => `color.${c} * ${t}.${c}`,
  [C.GL_DECAL]: (t, _, c) => `mix(color.${c}, ${t}.${c}, ${t}.a)`,
  [C.GL_BLEND]: (t, k, c) => `mix(color.${c}, ${k}.${c}, ${t}.${c})`,
  [C.GL_ADD]: (t, _, c) => `color.${c} + ${t}.${c}`,
};

const dot3 = ([a, b]: string[]): string => `vec3(4.0 * dot(${a} - 0.5, ${b} - 0.5))`;
const COMBINERS: Readonly<Record<number, (operands: string[]) => string>> = {
  [C.GL_REPLACE]: ([a]) => a,
  [C.GL_MODULATE]: ([a, b]) => `${a} * ${b}`,
  [C.GL_ADD]: ([a, b]) => `${a} + ${b}`,
  [C.GL_ADD_SIGNED]: ([a, b]) => `${a} + ${b} - 0.5`,
  [C.GL_INTERPOLATE]: ([a, b, c]) => `mix(${b}, ${a}, ${c})`,
  [C.GL_SUBTRACT]: ([a, b]) => `${a} - ${b}`,
  [C.GL_DOT3_RGB]: dot3,
  [C.GL_DOT3_RGBA]: dot3,
};

function effectiveFormat({ format, parameters }: Sampler): number {
  return format === C.GL_DEPTH_COMPONENT ? parameters.depthMode : format;
}

/** The GPU expands most formats itself, so they share their programs. */
function texelCode({ format, parameters, renderable }: Sampler): string {
  if (format === C.GL_DEPTH_COMPONENT) return `(t = t.rrrr, ${EXPANSIONS[parameters.depthMode]})`;
  return renderable || format === C.GL_INTENSITY ? EXPANSIONS[format] : 't';
}

/** A format with no alpha has an alpha of 1, so it shares the code of one that has, unless the mode replaces. */
function classicCode(sampler: Sampler): string {
  const { unit, environment } = sampler;
  const { mode } = environment;
  const format = effectiveFormat(sampler);
  const apply = (how: number, channels: string): string =>
    FUNCTIONS[how](`texel${unit}`, `environmentColor${unit}`, channels);
  const decal = mode === C.GL_DECAL;
  const changesColor = decal ? format === C.GL_RGB || format === C.GL_RGBA : format !== C.GL_ALPHA;
  const replacesAlpha = mode === C.GL_REPLACE && format !== C.GL_RGB && format !== C.GL_LUMINANCE;
  const alphaMode = replacesAlpha || format === C.GL_INTENSITY ? mode : C.GL_MODULATE;
  return `vec4(${changesColor ? apply(mode, 'rgb') : 'color.rgb'}, ${decal ? 'color.a' : apply(alphaMode, 'a')})`;
}

function combineCode({ unit, environment }: Sampler): string {
  const sources: Record<number, string | undefined> = {
    [C.GL_TEXTURE]: `texel${unit}`,
    [C.GL_CONSTANT]: `environmentColor${unit}`,
    [C.GL_PRIMARY_COLOR]: 'primary',
    [C.GL_PREVIOUS]: 'color',
  };
  const combine = (part: 'Rgb' | 'Alpha'): string => {
    const operands = ([0, 1, 2] as const).map((i) => {
      const source = environment[`source${i}${part}`];
      const operand = environment[`operand${i}${part}`];
      const channels = part === 'Alpha' ? 'a' : operand >= C.GL_SRC_ALPHA ? 'aaa' : 'rgb';
      const value = `${sources[source] ?? `texel${source - C.GL_TEXTURE0}`}.${channels}`;
      return operand === C.GL_SRC_COLOR || operand === C.GL_SRC_ALPHA ? value : `(1.0 - ${value})`;
    });
    return `(${COMBINERS[environment[`combine${part}`]](operands)}) * ${environment[`scale${part}`]}.0`;
  };
  return environment.combineRgb === C.GL_DOT3_RGBA
    ? `(${combine('Rgb')}).rrrr`
    : `vec4(${combine('Rgb')}, ${combine('Alpha')})`;
}

/** The statements that look up every unit's texel, and then apply each environment to `color` in turn. */
export function environmentCode(samplers: readonly Sampler[]): string {
  if (!samplers.length) return '';
  const lookUps = samplers.map(
    (sampler) => `t = lookUp${sampler.unit}(); vec4 texel${sampler.unit} = ${texelCode(sampler)};`,
  );
  const steps = samplers.map((sampler) => {
    const code = sampler.environment.mode === C.GL_COMBINE ? combineCode(sampler) : classicCode(sampler);
    // An environment that takes the texel of a unit that is off does nothing (ARB_texture_env_crossbar).
    const usable = [...code.matchAll(/texel(\d)/g)].every(([, unit]) =>
      samplers.some((other) => other.unit === Number(unit)),
    );
    return usable ? `color = clamp(${code}, 0.0, 1.0);` : '';
  });
  return `vec4 t; ${lookUps.join(' ')} ${steps.join(' ')}`;
}
