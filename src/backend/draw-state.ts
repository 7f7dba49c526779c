// A draw state is what one draw reads of the context's state, less its textures and constants. It never changes.
// Whatever is turned off, or does not apply to the primitive, is null, so that changing it ends no batch.
import type { ColorBuffers } from '../context/color-buffers.js';
import type { Environment, Light, State, TexGen } from '../context/table.js';
import type { Texture, TextureView } from '../objects/texture.js';
import { COLOR, Layout } from '../util/attributes.js';
import type { Vector } from '../util/numbers.js';
import type { LineExpansion } from './line-expansion.js';
import { FIXED_FUNCTION, type Program } from './program.js';

/** `shapes` are triangles in window coordinates that the CPU has already transformed, lit and clipped. */
export type Primitive = 'points' | 'lines' | 'triangles' | 'shapes';

export type { ColorBuffers };

/** A texture unit that is enabled and has a complete texture. */
export interface Sampler extends TextureView {
  readonly unit: number;
  readonly lodBias: number;
  readonly environment: Environment;
}

/** How a unit's texture coordinates are made, before its matrix takes them. */
export interface TexCoordStage {
  readonly unit: number;
  /** For s, t, r and q; null where none of them is generated. */
  readonly texGens: readonly TexGen[] | null;
}

export interface Lighting {
  readonly model: State['lightModel'];
  /** The kind of each enabled light. Its values are among the constants. */
  readonly lights: readonly Pick<Light, 'positional' | 'spot'>[];
  readonly twoSide: boolean;
  /** A bit for each vector of the two materials that follows the vertex's colour. */
  readonly trackedColors: number;
}

/** What a vertex goes through, on the GPU or the CPU. */
export interface VertexStages {
  readonly projection: Vector;
  readonly viewport: State['viewport'];
  readonly lighting: Lighting | null;
  readonly normals: State['normals'] | null;
  /** The coordinates of a unit that is not among these go through as they are. */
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

export interface DrawState {
  readonly primitive: Primitive;
  readonly program: Program;
  readonly layout: Layout;
  /** Null for shapes. */
  readonly vertex: VertexStages | null;
  readonly expansion: LineExpansion | null;
  readonly image: PixelImage | null;
  /** The one kind of antialiased shape that it draws, or 0 for all the aliased kinds. It keeps the shaders short. */
  readonly smoothShape: number;
  /** A bit for each unit that the draw has a sampler for. */
  readonly textureUnits: number;
  readonly colorSum: boolean;
  readonly fog: State['fog'] | null;
  /** Whether fog takes each fragment's own distance, and not one interpolated between the vertices'. */
  readonly fogPerFragment: boolean;
  readonly polygonStipple: Vector | null;
  readonly multisample: State['multisample'] | null;
  /** For a backend's own passes. A draw has its box beside its state, since programs set one for each object. */
  readonly scissor: Vector | null;
  readonly alphaTest: State['alphaTest'] | null;
  readonly stencil: State['stencil'] | null;
  readonly depth: State['depth'] | null;
  readonly blend: State['blend'] | null;
  /** Set where the shader must read the pixel that it overwrites. */
  readonly logicOp: { readonly mode: number; readonly writeMask: number; readonly rgba?: boolean } | null;
  /** Where blending does a logic operation: what is blended in place of each fragment's colour. */
  readonly blendSource: Vector | null;
  readonly colorMask: Vector;
  readonly drawBuffer: ColorBuffers;
  /** Whether an occlusion query is counting. */
  readonly query: boolean;
}

export const NOTHING: readonly never[] = [];

/** A state that does nothing to a fragment. */
export const PLAIN_STATE: DrawState = {
  primitive: 'shapes',
  program: FIXED_FUNCTION,
  layout: Layout.of(1 << COLOR),
  vertex: null,
  expansion: null,
  image: null,
  smoothShape: 0,
  textureUnits: 0,
  colorSum: false,
  fog: null,
  fogPerFragment: false,
  polygonStipple: null,
  multisample: null,
  scissor: null,
  alphaTest: null,
  stencil: null,
  depth: null,
  blend: null,
  logicOp: null,
  blendSource: null,
  colorMask: [1, 1, 1, 1],
  drawBuffer: 'none',
  query: false,
};

/** The kinds of shape. The first float of a shape's slot holds one; shaders/coverage.glsl says what the rest hold. */
export const SHAPE_KINDS = {
  plain: 0,
  point: 1,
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

/** Whether two draws sample alike. */
export function sameSamplers(a: readonly Sampler[], b: readonly Sampler[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
