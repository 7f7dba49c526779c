// What has changed since the last draw. The store sets these bits, and draw/state-tracker.ts takes them.
import type { StateKey } from './table.js';

export const Dirty = {
  // These go with each vertex, and end no batch.
  MODELVIEW: 1 << 0,
  TEXTURE_MATRICES: 1 << 1,
  MATERIALS: 1 << 2,
  LIGHTS: 1 << 3,
  // These choose the samplers.
  TEXTURES: 1 << 4,
  ENVIRONMENTS: 1 << 5,
  // These make the draw state.
  PROJECTION: 1 << 6,
  VIEWPORT: 1 << 7,
  NORMALS: 1 << 8,
  LIGHTING: 1 << 9,
  TEX_COORDS: 1 << 10,
  CLIP_PLANES: 1 << 11,
  SHADING: 1 << 12,
  POINT: 1 << 13,
  LINE: 1 << 14,
  POLYGON: 1 << 15,
  FOG: 1 << 16,
  MULTISAMPLE: 1 << 17,
  ALPHA_TEST: 1 << 18,
  STENCIL: 1 << 19,
  DEPTH: 1 << 20,
  BLEND: 1 << 21,
  COLOR_BUFFER: 1 << 22,
  RENDERING: 1 << 23,
  // This goes with each draw.
  SCISSOR: 1 << 24,
  ALL: (1 << 25) - 1,
} as const;

/** What a change to each section makes dirty. No draw reads the sections that are left out. */
const BY_SECTION: Partial<Record<StateKey, number>> = {
  normals: Dirty.NORMALS,
  viewport: Dirty.VIEWPORT,
  shading: Dirty.SHADING,
  lightModel: Dirty.LIGHTING,
  colorMaterial: Dirty.LIGHTING,
  lights: Dirty.LIGHTS,
  clipPlanes: Dirty.CLIP_PLANES,
  point: Dirty.POINT,
  line: Dirty.LINE,
  polygon: Dirty.POLYGON,
  polygonStipple: Dirty.POLYGON,
  units: Dirty.TEXTURES,
  environments: Dirty.ENVIRONMENTS,
  texGens: Dirty.TEX_COORDS,
  fog: Dirty.FOG,
  hints: Dirty.FOG,
  colorSum: Dirty.LIGHTING,
  multisample: Dirty.MULTISAMPLE,
  scissor: Dirty.SCISSOR,
  alphaTest: Dirty.ALPHA_TEST,
  stencil: Dirty.STENCIL,
  depth: Dirty.DEPTH,
  blend: Dirty.BLEND,
  logicOp: Dirty.BLEND | Dirty.COLOR_BUFFER,
  colorBuffer: Dirty.COLOR_BUFFER,
  rendering: Dirty.RENDERING,
};

/** The fields of a light that choose the shader, as well as giving it values. */
const LIGHT_KIND = ['enabled', 'positional', 'spot'];

/** The bits that a change to a field sets. */
export function dirtiedBy(key: StateKey, field: string): number {
  return (BY_SECTION[key] ?? 0) | (key === 'lights' && LIGHT_KIND.includes(field) ? Dirty.LIGHTING : 0);
}
