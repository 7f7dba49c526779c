// How a texture is sampled: what the GPU's filter can do, and the macros and uniforms that shaders/sampling.glsl takes.
import * as C from '../../constants/index.js';
import type { Vector } from '../../util/numbers.js';
import type { Sampler } from '../draw-state.js';
import { comparisonCode } from './comparisons.js';
import type { Features } from './shader-source.js';

/**
 * - `gpu`: the GPU's filter gives the result.
 * - `edges`: it gives all but the border colour, which the shader blends in.
 * - `shader`: the shader fetches and weighs each texel, at several times the cost.
 */
export type Filtering = 'gpu' | 'edges' | 'shader';

/** WebGL2 need not honour a larger bias of the level of detail. */
const LARGEST_GPU_BIAS = 2;

const isLinear = (filter: number): boolean => (filter & 1) === 1;
const blendsLevels = (filter: number): boolean => filter >= C.GL_NEAREST_MIPMAP_LINEAR;
export const isMipmapped = (filter: number): boolean => filter !== C.GL_NEAREST && filter !== C.GL_LINEAR;

export function comparesDepths({ format, parameters }: Sampler): boolean {
  return format === C.GL_DEPTH_COMPONENT && parameters.compareMode !== C.GL_NONE;
}

/** Along each axis, the least share that the image's own texels can have in a sample. The border has the rest. */
function leastShares({ texture, parameters: { wrapS, wrapT, wrapR, minFilter, magFilter } }: Sampler): Vector {
  const linear = isLinear(minFilter) || isLinear(magFilter);
  return [wrapS, wrapT, wrapR].map((wrap, axis) => {
    if (axis >= texture.target.dimensions) return 1;
    return wrap === C.GL_CLAMP_TO_BORDER ? 0 : wrap === C.GL_CLAMP && linear ? 0.5 : 1;
  });
}

/** The cheapest filtering that gives GL's result. */
export function filteringOf(sampler: Sampler): Filtering {
  const { texture, parameters, format, border, lodBias, levelCount } = sampler;
  const { minFilter, magFilter, maxLod } = parameters;
  if (texture.target.name === C.GL_TEXTURE_CUBE_MAP) return 'gpu';
  if (border > 0 || Math.abs(lodBias) > LARGEST_GPU_BIAS) return 'shader';
  // WebGL blends depths only once they have been compared.
  const blends = isLinear(minFilter) || isLinear(magFilter) || blendsLevels(minFilter);
  if (format === C.GL_DEPTH_COMPONENT && blends && !comparesDepths(sampler)) return 'shader';
  if (leastShares(sampler).every((share) => share === 1)) return 'gpu';
  // An edge between two levels needs the coarser one alone, which this limit would put out of reach.
  return blendsLevels(minFilter) && maxLod < levelCount - 1 ? 'shader' : 'edges';
}

/** The #defines that shaders/sampling.glsl takes for one unit, without the unit's number. */
export function samplingFeatures(sampler: Sampler): Features {
  const { texture, parameters, border, lodBias, levelCount } = sampler;
  const { minFilter, magFilter } = parameters;
  const { dimensions, name } = texture.target;
  const cube = name === C.GL_TEXTURE_CUBE_MAP;
  const filtering = filteringOf(sampler);
  const compares = comparesDepths(sampler);
  const shadow = compares && filtering !== 'shader';
  const volume = dimensions === 3 && !border;
  const features = {
    SAMPLER: cube ? 'samplerCube' : volume ? 'sampler3D' : shadow ? 'sampler2DShadow' : 'sampler2D',
    DIMENSIONS: dimensions,
    CUBE: cube,
    BORDER: cube ? 0 : border,
    SHADOW: shadow,
    BIASED: lodBias !== 0,
    FILTER_IN_SHADER: filtering === 'shader',
    EDGES: filtering === 'edges',
    EDGES_BY_DETAIL: filtering === 'edges' && !(levelCount === 1 && isLinear(minFilter) && isLinear(magFilter)),
    'COMPARE(a, b)': compares && filtering !== 'gpu' ? comparisonCode(parameters.compareFunc) : null,
  };
  if (filtering !== 'shader') return features;
  return {
    ...features,
    WRAP: `ivec3(${parameters.wrapS}, ${parameters.wrapT}, ${parameters.wrapR})`,
    BLEND_LEVELS: blendsLevels(minFilter),
  };
}

/** The border colour as the GPU would give it, if it were a texel of the texture's format. */
function borderTexel({ format, parameters: { borderColor } }: Sampler): Vector {
  const [red, green, blue, alpha] = borderColor;
  if (format === C.GL_RGBA) return borderColor;
  if (format === C.GL_RGB) return [red, green, blue, 1];
  if (format === C.GL_ALPHA) return [0, 0, 0, alpha];
  return [red, red, red, format === C.GL_LUMINANCE_ALPHA ? alpha : 1];
}

/** The values of the vec4 uniforms that each unit has, by their names without the unit's number. */
export const SAMPLER_UNIFORMS: Readonly<Record<string, (sampler: Sampler) => readonly number[]>> = {
  environmentColor: ({ environment }) => environment.color,
  lodBias: ({ lodBias }) => [lodBias, 0, 0, 0],
  filtering: (sampler) => {
    const { minLod, maxLod, minFilter, magFilter } = sampler.parameters;
    return [
      ...borderTexel(sampler),
      ...[minLod, maxLod, sampler.levelCount - 1, Number(blendsLevels(minFilter))],
      // Most textures leave out their size, so that going from one to another uploads nothing.
      ...[...(sampler.border ? sampler.size : [0, 0, 0]), Number(isLinear(minFilter))],
      ...[...leastShares(sampler), Number(isLinear(magFilter))],
    ];
  },
};
