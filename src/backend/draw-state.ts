// A pipeline is a snapshot of the state that one draw reads, and of nothing else. Whatever is turned off, or does not
// apply to the primitive, is null, so that changing it ends no batch.
import { COLOR, Layout } from '../util/attributes.js';
import type { DeviceLimits } from '../util/limits.js';
import type { Vector } from '../util/numbers.js';
import type { Environment, Light, State, TexGen } from '../context/table.js';
import type { Texture, TextureView } from '../objects/texture.js';

/** `shapes` are triangles in window coordinates that the CPU has already transformed, lit and clipped. */
export type Primitive = 'points' | 'lines' | 'triangles' | 'shapes';

/** Which colour buffers are meant. */
export type ColorBuffers = 'front' | 'back' | 'both' | 'none';

/** A texture unit that is enabled and has a complete texture. */
export interface Sampler extends TextureView {
  readonly unit: number;
  readonly lodBias: number;
  readonly environment: Environment;
}

/** How a unit's texture coordinates are made. */
export interface TexCoordStage {
  readonly unit: number;
  /** For s, t, r and q; null where none of them is generated. */
  readonly texGens: readonly TexGen[] | null;
  readonly matrix: Vector;
}

export interface Lighting {
  readonly model: State['lightModel'];
  /** The kind of each enabled light. Its values are in the palette. */
  readonly lights: readonly Pick<Light, 'positional' | 'spot'>[];
  readonly twoSide: boolean;
  readonly trackedTexels: number;
}

/** What a vertex goes through, on the GPU or the CPU. */
export interface VertexStages {
  readonly projection: Vector;
  readonly viewport: State['viewport'];
  readonly lighting: Lighting | null;
  readonly normals: State['normals'] | null;
  readonly texCoords: readonly TexCoordStage[];
  /** The equations of the enabled planes, in eye coordinates. */
  readonly clipPlanes: readonly Vector[];
  readonly flat: boolean;
  readonly point: State['point'] | null;
  readonly polygon: State['polygon'] | null;
}

/** A rectangle of pixels, drawn as a shape. */
export interface PixelImage {
  readonly kind: 'color' | 'depth' | 'stencil';
  readonly texture: Texture;
}

export interface Pipeline {
  readonly primitive: Primitive;
  readonly layout: Layout;
  /** Null for shapes. */
  readonly vertex: VertexStages | null;
  readonly image: PixelImage | null;
  readonly textures: readonly Sampler[];
  readonly colorSum: boolean;
  readonly fog: State['fog'] | null;
  readonly polygonStipple: Vector | null;
  readonly multisample: State['multisample'] | null;
  readonly scissor: Vector | null;
  readonly alphaTest: State['alphaTest'] | null;
  readonly stencil: State['stencil'] | null;
  readonly depth: State['depth'] | null;
  readonly blend: State['blend'] | null;
  /** Set where the shader must read the pixel that it overwrites. */
  readonly logicOp: { readonly mode: number; readonly writeMask: number } | null;
  readonly colorMask: Vector;
  readonly drawBuffer: ColorBuffers;
  /** Whether an occlusion query is counting. */
  readonly query: boolean;
}

export const NOTHING: readonly never[] = [];

/** A pipeline that does nothing to a fragment. */
export const PLAIN_PIPELINE: Pipeline = {
  primitive: 'shapes',
  layout: Layout.of(1 << COLOR),
  vertex: null,
  image: null,
  textures: NOTHING,
  colorSum: false,
  fog: null,
  polygonStipple: null,
  multisample: null,
  scissor: null,
  alphaTest: null,
  stencil: null,
  depth: null,
  blend: null,
  logicOp: null,
  colorMask: [1, 1, 1, 1],
  drawBuffer: 'none',
  query: false,
};

/** The kinds of shape. The first float of a shape's slot holds one; shaders/coverage.glsl says what the rest hold. */
export const SHAPE_KINDS = {
  plain: 0,
  polygon: 1,
  smoothPolygon: 2,
  smoothPoint: 3,
  lineAlongX: 4,
  lineAlongY: 5,
  smoothLine: 6,
  bitmap: 7,
};

/** Whether point sizes depend on the distance from the eye. */
export function attenuates({ attenuation }: State['point']): boolean {
  return attenuation[0] !== 1 || attenuation[1] !== 0 || attenuation[2] !== 0;
}

/** Whether a triangle's first vertex, rather than its last, must be the one that colours it. */
export function firstVertexProvokes({ primitive, vertex }: Pipeline, limits: DeviceLimits): boolean {
  return limits.prefersFirstVertex && primitive === 'triangles' && vertex?.flat === true;
}
