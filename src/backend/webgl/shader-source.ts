// Makes a program's GLSL from the features of a pipeline: which stages it has and of what kind, never their values.
import common from '../../../shaders/common.glsl?raw';
import coverage from '../../../shaders/coverage.glsl?raw';
import fragment from '../../../shaders/fragment.glsl?raw';
import lighting from '../../../shaders/lighting.glsl?raw';
import points from '../../../shaders/points.glsl?raw';
import sampling from '../../../shaders/sampling.glsl?raw';
import shapeVertex from '../../../shaders/shape-vertex.glsl?raw';
import texCoords from '../../../shaders/tex-coords.glsl?raw';
import vertexInputs from '../../../shaders/vertex-inputs.glsl?raw';
import vertexMain from '../../../shaders/vertex.glsl?raw';
import wrapping from '../../../shaders/wrapping.glsl?raw';
import {
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_EXP2,
  GL_FOG_COORD,
  GL_FRONT_AND_BACK,
  GL_LINEAR,
  GL_MIRRORED_REPEAT,
  GL_REPEAT,
  GL_UPPER_LEFT,
} from '../../constants/index.js';
import { TEX_COORD } from '../../util/attributes.js';
import type { Config } from '../../context/config.js';
import { LIGHT_FLOATS } from '../light-constants.js';
import { MAX_POINT_SIZE, SMOOTH_SIZE_STEP } from '../../util/limits.js';
import { IDENTITY } from '../../context/matrix-stack.js';
import { range } from '../../util/numbers.js';
import { attenuates, type Lighting, type Pipeline, type Sampler, SHAPE_KINDS } from '../draw-state.js';
import {
  BLEND_VARIES,
  DIFFUSE_TEXEL,
  DIFFUSE_VARIES,
  FAMILY_SIZE,
  LIGHTS_VARY,
  MATERIAL_TEXELS,
  MATERIAL_VARIES,
  MATRIX_TEXELS,
  MATRIX_VARIES,
  onFaces,
  PROJECTIVE,
  SHINY,
  SPECULAR_TEXEL,
  TEXTURE_VARIES,
} from '../slot.js';
import { mixesConstants } from './blending.js';
import { comparisonCode, environmentCode, generationCode, samplingFeatures } from './texture-features.js';

/** Macros and their values. One that is null is left undefined. */
export type Features = Readonly<Record<string, string | number | boolean | null>>;

export const GLSL_HEADER = '#version 300 es\nprecision highp float;\nprecision highp int;\n';

/** A trait of the renderer's own, beside the batch's: write 1 for each fragment, in place of its colour. */
export const COUNTING = 256;

function defines(features: Features, suffix = ''): string {
  let text = '';
  for (const [name, value] of Object.entries(features)) {
    if (value === null) continue;
    text += `#define ${suffix ? name.replace(/\(|$/, `${suffix}$&`) : name} ${typeof value === 'boolean' ? Number(value) : value}\n`;
  }
  return text;
}

const CONSTANTS = defines({
  ...Object.fromEntries(
    Object.entries(SHAPE_KINDS).map(([name, kind]) => [
      `${name.replace(/[A-Z]/g, '_$&').toUpperCase()}_SHAPE`,
      kind.toFixed(1),
    ]),
  ),
  REPEAT: GL_REPEAT,
  CLAMP: GL_CLAMP,
  CLAMP_TO_BORDER: GL_CLAMP_TO_BORDER,
  MIRRORED_REPEAT: GL_MIRRORED_REPEAT,
  LINEAR: GL_LINEAR,
  EXP2: GL_EXP2,
  FAMILY_SIZE,
  EACH_CHOICE: range(FAMILY_SIZE)
    .map((place) => `CHOICE(${place})`)
    .join(' '),
  SMOOTH_SIZE_STEP,
  MAX_POINT_SIZE: MAX_POINT_SIZE.toFixed(1),
});

/** A bit for each texel of the slot that must come from the palette. */
function fetchedTexels(traits: number): number {
  const material =
    traits & MATERIAL_VARIES ? 2 ** MATERIAL_TEXELS - 1 : traits & DIFFUSE_VARIES ? 1 << DIFFUSE_TEXEL : 0;
  return (
    (traits & MATRIX_VARIES ? 2 ** MATRIX_TEXELS - 1 : 0) | (onFaces(GL_FRONT_AND_BACK, material) << MATRIX_TEXELS)
  );
}

function lightingFeatures({ model, lights, trackedTexels }: Lighting, traits: number): Features {
  return {
    LIGHT_COUNT: lights.length,
    ADD_LIGHTS: lights
      .map((light, i) => `addLight(${(i * LIGHT_FLOATS) / 4}, ${light.positional}, ${light.spot});`)
      .join(' '),
    LIGHTS_VARY: (traits & LIGHTS_VARY) !== 0,
    LOCAL_VIEWER: model.localViewer,
    TRACKED: trackedTexels,
    SHINY: (traits & SHINY) !== 0 || (trackedTexels & onFaces(GL_FRONT_AND_BACK, 1 << SPECULAR_TEXEL)) !== 0,
  };
}

function vertexFeatures({ vertex, primitive, textures }: Pipeline, traits: number): Features {
  const point = vertex?.point;
  const normals = vertex?.normals;
  return {
    SHAPES: !vertex,
    FETCHED: fetchedTexels(traits),
    SLOT_TEXELS: MATRIX_TEXELS + (vertex?.lighting ? (vertex.lighting.twoSide ? 2 : 1) * MATERIAL_TEXELS : 0),
    PROJECTIVE: (traits & PROJECTIVE) !== 0,
    NORMALS: Boolean(normals),
    NORMALIZE: Boolean(normals?.normalize),
    RESCALE: Boolean(normals?.rescale),
    LIGHTING: Boolean(vertex?.lighting),
    TWO_SIDE: Boolean(vertex?.lighting?.twoSide),
    SHADING: vertex?.flat && primitive !== 'points' ? 'flat' : '',
    CLIP_PLANES: Boolean(vertex?.clipPlanes.length),
    POINTS: primitive === 'points',
    ATTENUATE: Boolean(point && attenuates(point)),
    SMOOTH_POINTS: primitive === 'points' && Boolean(point?.smooth && !point.sprite),
    SPRITES: primitive === 'points' && Boolean(point?.sprite),
    SPRITE_UPPER_LEFT: Boolean(point?.sprite && point.spriteOrigin === GL_UPPER_LEFT),
    WRITE_TEX_COORDS: textures.map(({ unit }) => `writeTexCoord${unit}();`).join(' '),
    ...(vertex?.lighting && lightingFeatures(vertex.lighting, traits)),
  };
}

function fragmentFeatures(pipeline: Pipeline, traits: number, config: Config): Features {
  const { fog, alphaTest, image, multisample, blend } = pipeline;
  const counting = (traits & COUNTING) !== 0;
  return {
    COLOR_INDEX: config.colorIndex,
    COLOR_IMAGE: image?.kind === 'color',
    DEPTH_IMAGE: image?.kind === 'depth',
    STENCIL_IMAGE: image?.kind === 'stencil',
    APPLY_TEXTURES: environmentCode(pipeline.textures),
    TEXTURE_VARIES: (traits & TEXTURE_VARIES) !== 0,
    BLEND_VARIES: (traits & BLEND_VARIES) !== 0,
    COLOR_SUM: pipeline.colorSum,
    FOG: fog?.mode ?? 0,
    FOG_COORDS: fog?.source === GL_FOG_COORD,
    POLYGON_STIPPLE: pipeline.polygonStipple !== null,
    MULTISAMPLE: multisample !== null,
    // WebGL makes the coverage from the alpha that the shader writes, so it must stay for that.
    ALPHA_TO_ONE: Boolean(multisample?.alphaToOne && !multisample.alphaToCoverage),
    'ALPHA_TEST(a, b)': alphaTest && comparisonCode(alphaTest.func),
    LOGIC_OP: pipeline.logicOp !== null && !counting,
    SCALE_SOURCE: blend !== null && mixesConstants(blend),
    BOTH_BUFFERS: pipeline.drawBuffer === 'both',
    OPAQUE: !config.alpha,
    COUNT: counting,
  };
}

function unitFeatures({ vertex, primitive }: Pipeline, sampler: Sampler, index: number): Features {
  const stage = vertex?.texCoords[index];
  const point = primitive === 'points' ? vertex?.point : null;
  return {
    TEX_COORD_LOCATION: TEX_COORD + sampler.unit,
    GENERATE: stage ? generationCode(stage) : null,
    TEXTURE_MATRIX: stage !== undefined && stage.matrix !== IDENTITY,
    SPRITE_COORDS: Boolean(point?.sprite && point.replacedUnits & (1 << sampler.unit)),
    ...samplingFeatures(sampler),
  };
}

/** A string that two pipelines share if, and only if, they can share a program. */
export function programKey(pipeline: Pipeline, traits: number, config: Config): string {
  const { textures } = pipeline;
  let key = keyOf(vertexFeatures(pipeline, traits)) + keyOf(fragmentFeatures(pipeline, traits, config));
  for (let i = 0; i < textures.length; i++) key += keyOf(unitFeatures(pipeline, textures[i], i));
  return key;
}

/** Most features are on or off, and those are packed into one number, since a key is made for each batch. */
function keyOf(features: Features): string {
  let switches = 1;
  let rest = '';
  for (const name in features) {
    const value = features[name];
    if (typeof value === 'boolean') switches = switches * 2 + Number(value);
    else rest += `${value ?? ''},`;
  }
  return `${rest}${switches};`;
}

/** The vertex and the fragment shader for a pipeline. */
export function shaderSources(pipeline: Pipeline, traits: number, config: Config): [string, string] {
  const { vertex, textures, primitive } = pipeline;
  const features = [
    defines(vertexFeatures(pipeline, traits)),
    defines(fragmentFeatures(pipeline, traits, config)),
    ...textures.map((sampler, i) => defines(unitFeatures(pipeline, sampler, i), `_${sampler.unit}`)),
  ].join('');
  const perUnit = (template: string): string[] => textures.map(({ unit }) => template.replaceAll('$', String(unit)));
  const join = (direction: string, ...parts: string[]): string =>
    [GLSL_HEADER + CONSTANTS + features, defines({ VARYING: direction }), common, ...parts].join('\n');
  const main = vertex
    ? [vertex.lighting ? lighting : '', primitive === 'points' ? points : '', vertexMain]
    : [shapeVertex];
  return [
    join('out', vertexInputs, ...perUnit(texCoords), ...main),
    join('in', coverage, wrapping, ...perUnit(sampling), fragment),
  ];
}
