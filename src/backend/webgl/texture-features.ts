// The GLSL that each texture unit's state calls for (OpenGL 1.5, tables 3.21 to 3.24).
import * as C from '../../constants/index.js';
import { NOTHING, type Sampler, type TexCoordStage } from '../draw-state.js';
import type { Features } from './shader-source.js';

/** The body of a macro of `a` and `b`, for GL_NEVER to GL_ALWAYS. */
export function comparisonCode(func: number): string {
  // With a plain `false`, the alpha test would leave the shader no output, and WebGL would refuse the draw.
  return `(${['a < b && a > b', 'a < b', 'a == b', 'a <= b', 'a > b', 'a != b', 'a >= b', 'true'][func - C.GL_NEVER]})`;
}

/** WebGL2 need not honour a larger bias of the level of detail. */
const LARGEST_GPU_BIAS = 2;

const isLinear = (filter: number): boolean => (filter & 1) === 1;

/** Whether WebGL's own filtering would give the wrong result. */
export function filtersInShader({ texture, parameters, format, border, lodBias }: Sampler): boolean {
  if (texture.target.name === C.GL_TEXTURE_CUBE_MAP) return false;
  const wraps = [parameters.wrapS, parameters.wrapT, parameters.wrapR].slice(0, texture.target.dimensions);
  const linear = isLinear(parameters.minFilter) || isLinear(parameters.magFilter);
  return (
    Math.abs(lodBias) > LARGEST_GPU_BIAS ||
    border > 0 ||
    format === C.GL_DEPTH_COMPONENT ||
    wraps.includes(C.GL_CLAMP_TO_BORDER) ||
    (linear && wraps.includes(C.GL_CLAMP))
  );
}

/** The #defines that shaders/sampling.glsl takes for one unit, without the unit's number. */
export function samplingFeatures(sampler: Sampler): Features {
  const { texture, parameters, format, border } = sampler;
  const { dimensions, name } = texture.target;
  const cube = name === C.GL_TEXTURE_CUBE_MAP;
  const inShader = filtersInShader(sampler);
  const features = {
    SAMPLER: cube ? 'samplerCube' : dimensions === 3 && !border ? 'sampler3D' : 'sampler2D',
    DIMENSIONS: dimensions,
    CUBE: cube,
    FILTER_IN_SHADER: inShader,
  };
  if (!inShader) return features;
  const compares = format === C.GL_DEPTH_COMPONENT && parameters.compareMode !== C.GL_NONE;
  return {
    ...features,
    BORDER: border,
    WRAP: `ivec3(${parameters.wrapS}, ${parameters.wrapT}, ${parameters.wrapR})`,
    LINEAR_MIN: isLinear(parameters.minFilter),
    LINEAR_MAG: isLinear(parameters.magFilter),
    BLEND_LEVELS: parameters.minFilter >= C.GL_NEAREST_MIPMAP_LINEAR,
    'COMPARE(a, b)': compares ? comparisonCode(parameters.compareFunc) : null,
  };
}

/** The values of the vec4 uniforms that each unit has, by their names without the unit's number. */
export const SAMPLER_UNIFORMS: Readonly<Record<string, (sampler: Sampler) => readonly number[]>> = {
  environmentColor: ({ environment }) => environment.color,
  lodBias: ({ lodBias }) => [lodBias, 0, 0, 0],
  filtering: ({ parameters, levelCount, size }) => {
    const detail = [parameters.minLod, parameters.maxLod, levelCount - 1, 0];
    return [...parameters.borderColor, ...detail, ...size, 0];
  },
};

/** For each generation mode, the expression for coordinate `c`, given the name of the unit's planes. */
const GENERATORS: Readonly<Record<number, (planes: string, c: number) => string>> = {
  [C.GL_OBJECT_LINEAR]: (planes, c) => `dot(${planes}[${c}], position)`,
  [C.GL_EYE_LINEAR]: (planes, c) => `dot(${planes}[${c + 4}], eye)`,
  [C.GL_SPHERE_MAP]: (_, c) => `sphere[${c}]`,
  [C.GL_REFLECTION_MAP]: (_, c) => `reflection[${c}]`,
  [C.GL_NORMAL_MAP]: (_, c) => `eyeNormal[${c}]`,
};

/** The statements that generate a unit's coordinates, or null if none is generated. */
export function generationCode({ unit, texGens }: TexCoordStage): string | null {
  return (
    texGens
      ?.map(({ enabled, mode }, c) => (enabled ? `coord[${c}] = ${GENERATORS[mode](`planes${unit}`, c)};` : ''))
      .join('') ?? null
  );
}

/** How each base format makes RGBA of what is stored, `t`, and which of colour and alpha it has. */
const FORMATS: Readonly<Record<number, { expand: string; color: boolean; alpha: boolean }>> = {
  [C.GL_ALPHA]: { expand: 'vec4(0, 0, 0, t.a)', color: false, alpha: true },
  [C.GL_LUMINANCE]: { expand: 'vec4(t.rrr, 1)', color: true, alpha: false },
  [C.GL_LUMINANCE_ALPHA]: { expand: 't.rrra', color: true, alpha: true },
  [C.GL_INTENSITY]: { expand: 't.rrrr', color: true, alpha: true },
  [C.GL_RGB]: { expand: 'vec4(t.rgb, 1)', color: true, alpha: false },
  [C.GL_RGBA]: { expand: 't', color: true, alpha: true },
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

function classicCode(sampler: Sampler): string {
  const {
    unit,
    environment: { mode },
  } = sampler;
  const format = effectiveFormat(sampler);
  const { color, alpha } = FORMATS[format];
  const apply = (how: number, channels: string): string =>
    FUNCTIONS[how](`texel${unit}`, `environmentColor${unit}`, channels);
  const decal = mode === C.GL_DECAL;
  const changesColor = decal ? format === C.GL_RGB || format === C.GL_RGBA : color;
  const alphaMode = mode === C.GL_REPLACE || format === C.GL_INTENSITY ? mode : C.GL_MODULATE;
  return `vec4(${changesColor ? apply(mode, 'rgb') : 'color.rgb'}, ${alpha && !decal ? apply(alphaMode, 'a') : 'color.a'})`;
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

let remembered = { samplers: NOTHING as readonly Sampler[], code: '' };

/** The statements that look up every unit's texel, and then apply each environment to `color` in turn. */
export function environmentCode(samplers: readonly Sampler[]): string {
  // From one batch to the next it is most often the texture alone that changes, and the code is then the same.
  const alike = (a: Sampler, b: Sampler): boolean =>
    a.unit === b.unit &&
    a.environment === b.environment &&
    a.format === b.format &&
    effectiveFormat(a) === effectiveFormat(b);
  if (!samplers.length) return '';
  if (
    samplers.length !== remembered.samplers.length ||
    !samplers.every((sampler, i) => alike(sampler, remembered.samplers[i]))
  ) {
    remembered = { samplers, code: writeEnvironments(samplers) };
  }
  return remembered.code;
}

function writeEnvironments(samplers: readonly Sampler[]): string {
  const lookUps = samplers.map((sampler) => {
    const { unit, format } = sampler;
    const swizzle = format === C.GL_DEPTH_COMPONENT ? '.rrrr' : '';
    return `t = lookUp${unit}()${swizzle}; vec4 texel${unit} = ${FORMATS[effectiveFormat(sampler)].expand};`;
  });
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
