// Makes a program's GLSL from the features of a draw: which stages it has and of what kind, never their values.
import common from '../../../shaders/common.glsl?raw';
import coverage from '../../../shaders/coverage.glsl?raw';
import expandedLines from '../../../shaders/expanded-lines.glsl?raw';
import fragment from '../../../shaders/fragment.glsl?raw';
import lighting from '../../../shaders/lighting.glsl?raw';
import pixelImage from '../../../shaders/pixel-image.glsl?raw';
import points from '../../../shaders/points.glsl?raw';
import sampling from '../../../shaders/sampling.glsl?raw';
import shapeVertex from '../../../shaders/shape-vertex.glsl?raw';
import texCoords from '../../../shaders/tex-coords.glsl?raw';
import vertexInputs from '../../../shaders/vertex-inputs.glsl?raw';
import vertexMain from '../../../shaders/vertex.glsl?raw';
import wrapping from '../../../shaders/wrapping.glsl?raw';
import { GL_FOG_COORD, GL_UPPER_LEFT } from '../../constants/index.js';
import type { RenderTarget } from '../../context/render-target.js';
import { TEX_COORD } from '../../util/attributes.js';
import { attenuates, type DrawState, type Lighting, type Sampler, SHAPE_KINDS } from '../draw-state.js';
import { mixesConstants } from './blending.js';
import { comparisonCode } from './comparisons.js';
import { SHADER_CONSTANTS } from './shader-constants.js';
import { environmentCode } from './texture-environment.js';
import { samplingFeatures } from './texture-features.js';
import { generationCode } from './texture-generation.js';

/** Macros and their values. One that is null is left undefined. */
export type Features = Readonly<Record<string, string | number | boolean | null>>;

export const GLSL_HEADER = '#version 300 es\nprecision highp float;\nprecision highp int;\n';

/** All that a program is made from. */
export interface ProgramSpec {
  readonly state: DrawState;
  readonly samplers: readonly Sampler[];
  readonly target: RenderTarget;
  /** Whether it writes 1 for each fragment, in place of its colour. */
  readonly counting: boolean;
  /** The `SlotFlag` bits that it has code for. */
  readonly possibleFlags: number;
}

function defines(features: Features, suffix = ''): string {
  let text = '';
  for (const [name, value] of Object.entries(features)) {
    if (value === null) continue;
    text += `#define ${suffix ? name.replace(/\(|$/, `${suffix}$&`) : name} ${typeof value === 'boolean' ? Number(value) : value}\n`;
  }
  return text;
}

function lightingFeatures({ model, lights, trackedColors }: Lighting): Features {
  return {
    LIGHT_COUNT: lights.length,
    ADD_LIGHTS: lights.map(({ positional, spot }, i) => `addLight(${i}, ${positional}, ${spot});`).join(' '),
    LOCAL_VIEWER: model.localViewer,
    TRACKED: trackedColors,
  };
}

function vertexFeatures({
  state: { vertex, primitive, smoothShape, expansion },
  samplers,
  possibleFlags,
}: ProgramSpec): Features {
  const point = vertex?.point;
  const normals = vertex?.normals;
  return {
    SHAPES: !vertex,
    POSSIBLE_FLAGS: possibleFlags,
    LINE_QUADS: Boolean(expansion?.quads),
    FACING: Boolean(expansion?.facing),
    FLAT_SHADING: Boolean(vertex?.flat),
    TEXTURE_MATRIX_COUNT: (vertex?.texCoords.at(-1)?.unit ?? -1) + 1,
    NORMALS: Boolean(normals),
    NORMALIZE: Boolean(normals?.normalize),
    RESCALE: Boolean(normals?.rescale),
    LIGHTING: Boolean(vertex?.lighting),
    TWO_SIDE: Boolean(vertex?.lighting?.twoSide),
    SHADING: vertex?.flat ? 'flat' : '',
    CLIP_PLANES: Boolean(vertex?.clipPlanes.length),
    POINTS: primitive === 'points',
    ATTENUATE: Boolean(point && attenuates(point)),
    SMOOTH_POINTS:
      primitive === 'points' ? Boolean(point?.smooth && !point.sprite) : smoothShape === SHAPE_KINDS.smoothPoint,
    SMOOTH_LINES: smoothShape === SHAPE_KINDS.smoothLine,
    SMOOTH_POLYGONS: smoothShape === SHAPE_KINDS.smoothPolygon,
    SPRITES: primitive === 'points' && Boolean(point?.sprite),
    SPRITE_UPPER_LEFT: Boolean(point?.sprite && point.spriteOrigin === GL_UPPER_LEFT),
    WRITE_TEX_COORDS: samplers.map(({ unit }) => `writeTexCoord${unit}();`).join(' '),
    ...(vertex?.lighting && lightingFeatures(vertex.lighting)),
  };
}

function fragmentFeatures({ state, samplers, target, counting }: ProgramSpec): Features {
  const { fog, alphaTest, image, multisample, blend } = state;
  return {
    COLOR_INDEX: target.colorIndex,
    COLOR_IMAGE: image?.kind === 'color',
    DEPTH_IMAGE: image?.kind === 'depth',
    STENCIL_IMAGE: image?.kind === 'stencil',
    APPLY_TEXTURES: environmentCode(samplers),
    COLOR_SUM: state.colorSum,
    FOG: fog?.mode ?? 0,
    FOG_COORDS: fog?.source === GL_FOG_COORD,
    FOG_PER_FRAGMENT: state.fogPerFragment,
    POLYGON_STIPPLE: state.polygonStipple !== null,
    MULTISAMPLE: multisample !== null,
    // WebGL makes the coverage from the alpha that the shader writes, so it must stay for that.
    ALPHA_TO_ONE: Boolean(multisample?.alphaToOne && !multisample.alphaToCoverage),
    'ALPHA_TEST(a, b)': alphaTest && comparisonCode(alphaTest.func),
    LOGIC_OP: state.logicOp !== null && !counting,
    BLEND_SOURCE: state.blendSource !== null,
    SCALE_SOURCE: blend !== null && mixesConstants(blend),
    BOTH_BUFFERS: state.drawBuffer === 'both',
    OPAQUE: !target.alpha,
    COUNT: counting,
  };
}

function unitFeatures({ vertex, primitive }: DrawState, sampler: Sampler): Features {
  const stage = vertex?.texCoords.find(({ unit }) => unit === sampler.unit);
  const point = primitive === 'points' ? vertex?.point : null;
  return {
    TEX_COORD_LOCATION: TEX_COORD + sampler.unit,
    GENERATE: stage ? generationCode(stage) : null,
    SPRITE_COORDS: Boolean(point?.sprite && point.replacedUnits & (1 << sampler.unit)),
    ...samplingFeatures(sampler),
  };
}

/** A string that two specs share if, and only if, they can share a program. */
export function programKey(spec: ProgramSpec): string {
  const units = spec.samplers.map((sampler) => keyOf(unitFeatures(spec.state, sampler)));
  return keyOf(vertexFeatures(spec)) + keyOf(fragmentFeatures(spec)) + units.join('');
}

/** A string that two samplers share only if, in any state, one can take the other's place in a program. */
export function samplerKey(sampler: Sampler): string {
  const environment = Object.values({ ...sampler.environment, color: 0 }).join();
  return keyOf(samplingFeatures(sampler)) + environmentCode([sampler]) + environment;
}

/** Most features are on or off, and those are packed into one number, since a key is made for each new state. */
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

/** The vertex and the fragment shader. */
export function shaderSources(spec: ProgramSpec): [string, string] {
  const { state, samplers } = spec;
  const { vertex, primitive } = state;
  const features = [
    defines(SHADER_CONSTANTS),
    defines(vertexFeatures(spec)),
    defines(fragmentFeatures(spec)),
    ...samplers.map((sampler) => defines(unitFeatures(state, sampler), `_${sampler.unit}`)),
  ].join('');
  const perUnit = (template: string): string[] => samplers.map(({ unit }) => template.replaceAll('$', String(unit)));
  const join = (direction: string, ...parts: string[]): string =>
    [GLSL_HEADER + features, defines({ VARYING: direction }), common, ...parts].join('\n');
  const main = vertex
    ? [
        vertex.lighting ? lighting : '',
        primitive === 'points' ? points : '',
        vertexMain,
        state.expansion ? expandedLines : '',
      ]
    : [shapeVertex];
  return [
    join('out', vertexInputs, ...perUnit(texCoords), ...main),
    join('in', coverage, pixelImage, wrapping, ...perUnit(sampling), fragment),
  ];
}
