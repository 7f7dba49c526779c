// The parts of the state that draws read: which dirty bits each depends on, and how it is found.
import {
  GL_COPY,
  GL_FEEDBACK,
  GL_FLAT,
  GL_FOG_COORD,
  GL_NICEST,
  GL_SEPARATE_SPECULAR_COLOR,
} from '../constants/index.js';
import { type DrawState, type Lighting, PLAIN_STATE, type TexCoordStage } from '../backend/draw-state.js';
import { colorBuffersNamed } from '../context/color-buffers.js';
import { Dirty } from '../context/dirty.js';
import { trackedColors } from '../context/materials.js';
import type { Store } from '../context/store.js';
import { INDEX_MASK } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';

export interface Part<T = unknown> {
  readonly reads: number;
  /** It may give the store's own objects, which change. `textureUnits` has a bit for each unit with a sampler. */
  readonly find: (store: Store, textureUnits: number) => T;
}

const part = <T>(reads: number, find: Part<T>['find']): Part<T> => ({ reads, find });

function lighting({ state, target }: Store): Lighting | null {
  const model = state.lightModel;
  if (!model.enabled) return null;
  return {
    model,
    lights: state.lights.filter(({ enabled }) => enabled).map(({ positional, spot }) => ({ positional, spot })),
    twoSide: model.twoSide,
    trackedColors: target.colorIndex ? 0 : trackedColors(state.colorMaterial),
  };
}

function texCoords({ state }: Store, textureUnits: number): TexCoordStage[] {
  const stages: TexCoordStage[] = [];
  // Feedback reports the first unit's coordinates whether or not it textures.
  const units = textureUnits | Number(state.rendering.mode === GL_FEEDBACK);
  for (let unit = 0; units >> unit; unit++) {
    if (!(units & (1 << unit))) continue;
    const texGens = state.texGens.slice(unit * 4, unit * 4 + 4);
    stages.push({ unit, texGens: texGens.some(({ enabled }) => enabled) ? texGens : null });
  }
  return stages;
}

function colorSum({ state: { lightModel, colorSum }, target }: Store): boolean {
  if (target.colorIndex) return false;
  return lightModel.enabled ? lightModel.colorControl === GL_SEPARATE_SPECULAR_COLOR : colorSum.enabled;
}

function logicOp({ state: { logicOp, colorBuffer }, target: { colorIndex } }: Store): DrawState['logicOp'] {
  const mode = (colorIndex ? logicOp.index : logicOp.color) ? logicOp.mode : GL_COPY;
  const writeMask = colorIndex ? colorBuffer.indexMask & INDEX_MASK : 0xff;
  return mode === GL_COPY && writeMask === 0xff ? null : { mode, writeMask, rgba: !colorIndex };
}

/** WebGL has only thin lines. The width is left out, since programs change it from line to line. */
function lineKind({ state: { line } }: Store): 'thin' | 'wide' | 'smooth' | 'stippled' {
  if (line.stipple) return 'stippled';
  return line.smooth ? 'smooth' : line.width < 1.5 ? 'thin' : 'wide';
}

const whileEnabled = <T extends { enabled: boolean }>(section: T, applies = true): T | null =>
  applies && section.enabled ? section : null;

export const PARTS = {
  projection: part(Dirty.PROJECTION, ({ projection }) => projection.top as ArrayLike<number> as Vector),
  viewport: part(Dirty.VIEWPORT, ({ state }) => state.viewport),
  normals: part(Dirty.NORMALS, ({ state }) => state.normals),
  lighting: part(Dirty.LIGHTING, lighting),
  texCoords: part(Dirty.TEX_COORDS | Dirty.RENDERING, texCoords),
  clipPlanes: part(Dirty.CLIP_PLANES, ({ state }) =>
    state.clipPlanes.filter(({ enabled }) => enabled).map(({ equation }) => equation),
  ),
  flat: part(Dirty.SHADING, ({ state }) => state.shading.model === GL_FLAT),
  point: part(Dirty.POINT, ({ state }) => state.point),
  lineKind: part(Dirty.LINE, lineKind),
  polygon: part(Dirty.POLYGON, ({ state }) => state.polygon),
  polygonStipple: part(Dirty.POLYGON, ({ state }) => (state.polygon.stipple ? state.polygonStipple.pattern : null)),
  textureUnits: part(Dirty.TEX_COORDS, (_, textureUnits) => textureUnits),
  colorSum: part(Dirty.LIGHTING, colorSum),
  fog: part(Dirty.FOG, ({ state }) => whileEnabled(state.fog)),
  fogPerFragment: part(
    Dirty.FOG,
    ({ state: { fog, hints } }) => fog.enabled && fog.source !== GL_FOG_COORD && hints.fog === GL_NICEST,
  ),
  multisample: part(Dirty.MULTISAMPLE, ({ state, target }) => whileEnabled(state.multisample, target.samples > 0)),
  alphaTest: part(Dirty.ALPHA_TEST, ({ state, target }) => whileEnabled(state.alphaTest, !target.colorIndex)),
  stencil: part(Dirty.STENCIL, ({ state, target }) => whileEnabled(state.stencil, target.stencil)),
  depth: part(Dirty.DEPTH, ({ state, target }) => whileEnabled(state.depth, target.depth)),
  blend: part(Dirty.BLEND, ({ state, target }) =>
    whileEnabled(state.blend, !target.colorIndex && !state.logicOp.color),
  ),
  logicOp: part(Dirty.COLOR_BUFFER, logicOp),
  colorMask: part(Dirty.COLOR_BUFFER, ({ state, target }) =>
    target.colorIndex ? PLAIN_STATE.colorMask : state.colorBuffer.writeMask,
  ),
  drawBuffer: part(
    Dirty.COLOR_BUFFER,
    ({ state, target }) => colorBuffersNamed(state.colorBuffer.drawBuffer, target) ?? 'none',
  ),
  renderMode: part(Dirty.RENDERING, ({ state }) => state.rendering.mode),
  query: part(Dirty.RENDERING, ({ state }) => state.rendering.query !== 0),
};

export type Parts = { readonly [Name in keyof typeof PARTS]: ReturnType<(typeof PARTS)[Name]['find']> };
