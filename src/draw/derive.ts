// Works out from a context's state what a draw will read.
import {
  GL_BACK,
  GL_BACK_LEFT,
  GL_COPY,
  GL_EYE_LINEAR,
  GL_FILL,
  GL_FLAT,
  GL_FOG_COORD,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_FRONT_LEFT,
  GL_LEFT,
  GL_NONE,
  GL_OBJECT_LINEAR,
  GL_POINT,
  GL_SEPARATE_SPECULAR_COLOR,
} from '../constants/index.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  Layout,
  NORMAL,
  POINT_SIZE,
  SECONDARY_COLOR,
  TEX_COORD,
} from '../util/attributes.js';
import type { Config } from '../context/config.js';
import { INDEX_MASK, MAX_TEXTURE_LOD_BIAS, MAX_TEXTURE_UNITS } from '../util/limits.js';
import { clamp, range, type Vector } from '../util/numbers.js';
import {
  type ColorBuffers,
  NOTHING,
  type Pipeline,
  PLAIN_PIPELINE,
  type Primitive,
  type Sampler,
  type VertexStages,
} from '../backend/draw-state.js';
import { trackedTexels } from '../backend/slot.js';
import type { Store } from '../context/store.js';
import type { State, TexGen } from '../context/table.js';
import { TEXTURE_TARGETS } from '../objects/texture.js';

const COLOR_BUFFERS = new Map<number, ColorBuffers>([
  [GL_NONE, 'none'],
  [GL_FRONT, 'front'],
  [GL_FRONT_LEFT, 'front'],
  [GL_BACK, 'back'],
  [GL_BACK_LEFT, 'back'],
  [GL_LEFT, 'both'],
  [GL_FRONT_AND_BACK, 'both'],
]);

/** The buffers that a name for glDrawBuffer means, or null if the context has none of them. */
export function colorBuffersNamed(name: number, { doubleBuffer }: Config): ColorBuffers | null {
  const buffers = COLOR_BUFFERS.get(name) ?? null;
  if (doubleBuffer) return buffers;
  return buffers === 'both' ? 'front' : buffers === 'back' ? null : buffers;
}

function activeSamplers({ state, textures }: Store): readonly Sampler[] {
  let samplers: readonly Sampler[] = NOTHING;
  for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) {
    const values = state.units[unit];
    const priority: number = values.enabledCube
      ? 3
      : values.enabled3D
        ? 2
        : values.enabled2D
          ? 1
          : values.enabled1D
            ? 0
            : -1;
    if (priority < 0) continue;
    const { view } = textures.bound(values, TEXTURE_TARGETS[priority]);
    if (!view) continue;
    const lodBias = clamp(values.lodBias + view.parameters.lodBias, -MAX_TEXTURE_LOD_BIAS, MAX_TEXTURE_LOD_BIAS);
    const environment = state.environments[unit];
    samplers = [...samplers, { ...view, unit, lodBias, environment }];
  }
  return samplers;
}

/** Makes a function of one immutable object remember its latest result. */
function rememberLast<T, R>(compute: (input: T) => R): (input: T) => R {
  let last: { input: T; result: R } | undefined;
  return (input) => {
    if (last?.input !== input) last = { input, result: compute(input) };
    return last.result;
  };
}

const enabledLights = rememberLast((lights: State['lights']) =>
  lights.filter((light) => light.enabled).map(({ positional, spot }) => ({ positional, spot })),
);
const enabledPlanes = rememberLast((planes: State['clipPlanes']) =>
  planes.filter((plane) => plane.enabled).map((plane) => plane.equation),
);
const texGensByUnit = rememberLast((all: State['texGens']) =>
  range(MAX_TEXTURE_UNITS)
    .map((unit) => all.slice(unit * 4, unit * 4 + 4))
    .map((texGens) => (texGens.some((texGen) => texGen.enabled) ? texGens : null)),
);

/** Whether generating a coordinate takes the normal. */
export function usesNormal({ enabled, mode }: TexGen): boolean {
  return enabled && mode !== GL_EYE_LINEAR && mode !== GL_OBJECT_LINEAR;
}

/** The vertex stages for a kind of primitive, with texture coordinates for `units`. */
export function deriveVertexStages(store: Store, primitive: Primitive, units: Vector): VertexStages {
  const { state } = store;
  const { lightModel: model, polygon } = state;
  const polygons = primitive === 'triangles';
  const lighting = model.enabled
    ? {
        model,
        lights: enabledLights(state.lights),
        twoSide: polygons && model.twoSide,
        trackedTexels: store.config.colorIndex ? 0 : trackedTexels(state.colorMaterial),
      }
    : null;
  const texCoords = units.map((unit) => ({
    unit,
    texGens: texGensByUnit(state.texGens)[unit],
    matrix: store.textureMatrices[unit].snapshot(),
  }));
  const needsNormals = lighting !== null || texCoords.some(({ texGens }) => texGens?.some(usesNormal));
  return {
    projection: store.projection.snapshot(),
    viewport: state.viewport,
    lighting,
    normals: needsNormals ? state.normals : null,
    texCoords,
    clipPlanes: enabledPlanes(state.clipPlanes),
    flat: state.shading.model === GL_FLAT,
    point: primitive === 'points' || (polygons && polygon.modes.includes(GL_POINT)) ? state.point : null,
    polygon: polygons ? polygon : null,
  };
}

/** The attributes that some vertex stages read. */
export function layoutFor({ state, config }: Store, stages: VertexStages): Layout {
  const { lighting, polygon } = stages;
  let mask = 0;
  if (stages.normals) mask |= 1 << NORMAL;
  if (!lighting || lighting.trackedTexels) mask |= 1 << (config.colorIndex ? COLOR_INDEX : COLOR);
  if (stages.point) mask |= 1 << POINT_SIZE;
  if (!lighting && state.colorSum.enabled) mask |= 1 << SECONDARY_COLOR;
  if (state.fog.enabled && state.fog.source === GL_FOG_COORD) mask |= 1 << FOG_COORD;
  if (polygon && !fillsOnly(polygon)) mask |= 1 << EDGE_FLAG;
  for (const { unit } of stages.texCoords) mask |= 1 << (TEX_COORD + unit);
  return Layout.of(mask);
}

/** Whether every face that is not culled is filled. */
export function fillsOnly({ modes, cull, cullFace }: State['polygon']): boolean {
  return (
    (modes[0] === GL_FILL || (cull && cullFace !== GL_BACK)) &&
    (modes[1] === GL_FILL || (cull && cullFace !== GL_FRONT))
  );
}

/** Whether primitives are multisampled, which takes the place of the smoothing modes (OpenGL 1.5, 3.2.1). */
export function multisamples({ state, limits }: Store): boolean {
  return limits.samples > 0 && state.multisample.enabled;
}

function deriveLogicOp({ state: { logicOp, colorBuffer }, config }: Store): Pipeline['logicOp'] {
  const mode = (config.colorIndex ? logicOp.index : logicOp.color) ? logicOp.mode : GL_COPY;
  const writeMask = config.colorIndex ? colorBuffer.indexMask & INDEX_MASK : 0xff;
  return mode === GL_COPY && writeMask === 0xff ? null : { mode, writeMask };
}

/** The pipeline for shapes, which is the fragment stages alone. */
export function deriveShapePipeline(store: Store): Pipeline {
  const { state, config } = store;
  const { lightModel, fog, alphaTest, stencil, depth, blend, colorBuffer } = state;
  const rgba = !config.colorIndex;
  const textures = rgba ? activeSamplers(store) : NOTHING;
  const separateSpecular = lightModel.colorControl === GL_SEPARATE_SPECULAR_COLOR;
  const colorSum = rgba && (lightModel.enabled ? separateSpecular : state.colorSum.enabled);
  let mask = (1 << COLOR) | (colorSum ? 1 << SECONDARY_COLOR : 0) | (fog.enabled ? 1 << FOG_COORD : 0);
  for (const { unit } of textures) mask |= 1 << (TEX_COORD + unit);
  return {
    primitive: 'shapes',
    layout: Layout.of(mask),
    vertex: null,
    image: null,
    textures,
    colorSum,
    fog: fog.enabled ? fog : null,
    polygonStipple: state.polygon.stipple ? state.polygonStipple.pattern : null,
    multisample: multisamples(store) ? state.multisample : null,
    scissor: state.scissor.enabled ? state.scissor.box : null,
    alphaTest: rgba && alphaTest.enabled ? alphaTest : null,
    stencil: config.stencil && stencil.enabled ? stencil : null,
    depth: config.depth && depth.enabled ? depth : null,
    blend: rgba && blend.enabled && !state.logicOp.color ? blend : null,
    logicOp: deriveLogicOp(store),
    colorMask: rgba ? colorBuffer.writeMask : PLAIN_PIPELINE.colorMask,
    drawBuffer: colorBuffersNamed(colorBuffer.drawBuffer, config) ?? 'none',
    query: state.rendering.query !== 0,
  };
}
