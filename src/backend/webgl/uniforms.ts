// The table of uniforms: for each, the part of the state that it is made from, and how.
import { GL_BACK, GL_CCW, GL_CLEAR, GL_FRONT } from '../../constants/index.js';
import { MAX_CLIP_PLANES, MAX_TEXTURE_UNITS } from '../../util/limits.js';
import { range, type Vector } from '../../util/numbers.js';
import type { DrawState } from '../draw-state.js';
import { constantSourceFactor, readsAlphaLater } from './blending.js';

export interface UniformRule {
  /** The immutable value that the uniform is made from. It is worked out again only when this is a different one. */
  readonly source: (state: DrawState) => unknown;
  readonly values: (source: never) => ArrayLike<number>;
}

function rule<T>(source: (state: DrawState) => T, values: (source: NonNullable<T>) => ArrayLike<number>): UniformRule {
  return { source, values };
}

const itself = (values: Vector): Vector => values;
const alone = (value: number): Vector => [value, 0, 0, 0];
const flippedProjections = new WeakMap<Vector, Vector>();

/** WebGL refuses a depth range that runs backwards, so it gets the range turned round, and depths to match. */
function projectionOf({ vertex }: DrawState): Vector | undefined {
  if (!vertex || vertex.viewport.depthRange[0] <= vertex.viewport.depthRange[1]) return vertex?.projection;
  const flipped =
    flippedProjections.get(vertex.projection) ?? vertex.projection.map((value, i) => (i % 4 === 2 ? -value : value));
  flippedProjections.set(vertex.projection, flipped);
  return flipped;
}

/** The object planes of a unit's s, t, r and q, and then their eye planes. */
function planesRule(unit: number): UniformRule {
  return rule(
    ({ vertex }) => vertex?.texCoords.find((stage) => stage.unit === unit)?.texGens,
    (texGens) => [...texGens.flatMap(({ objectPlane }) => objectPlane), ...texGens.flatMap(({ eyePlane }) => eyePlane)],
  );
}

export const UNIFORM_RULES: Readonly<Record<string, UniformRule | undefined>> = {
  projection: rule(projectionOf, itself),
  viewport: rule(({ vertex }) => vertex?.viewport.box, itself),
  clipPlanes: rule(
    ({ vertex }) => vertex?.clipPlanes,
    (planes) => range(MAX_CLIP_PLANES).flatMap((i) => planes.at(i) ?? [0, 0, 0, 0]),
  ),
  sceneAmbient: rule(({ vertex }) => vertex?.lighting?.model.ambient, itself),
  pointParameters: rule(
    ({ vertex }) => vertex?.point,
    ({ attenuation, minSize, maxSize, fadeSize }) => [...attenuation, 0, minSize, maxSize, fadeSize, 0],
  ),
  facing: rule(
    ({ expansion }) => expansion?.facing,
    ({ frontFace, cull, cullFace }) =>
      [frontFace === GL_CCW, cull && cullFace === GL_FRONT, cull && cullFace === GL_BACK, 0].map(Number),
  ),
  polygonStipple: rule(
    ({ polygonStipple }) => polygonStipple,
    (rows) => rows.flatMap((bits) => [bits & 0xffff, bits >>> 16]),
  ),
  fog: rule(
    ({ fog }) => fog,
    ({ color, density, start, end, index }) => [...color, density, end, start === end ? 1 : 1 / (end - start), index],
  ),
  alphaReference: rule(
    ({ alphaTest }) => alphaTest?.ref,
    (ref) => alone(Math.round(ref * 255)),
  ),
  leastAlpha: rule((state) => Number(!readsAlphaLater(state)), alone),
  sourceScale: rule(({ blend }) => blend, constantSourceFactor),
  logicOp: rule(
    ({ logicOp }) => logicOp,
    ({ mode, writeMask }) => [mode - GL_CLEAR, writeMask, 0, 0],
  ),
  blendSource: rule(({ blendSource }) => blendSource, itself),
  stencilPass: rule(({ stencil }) => stencil?.writeMask, alone),
  ...Object.fromEntries(range(MAX_TEXTURE_UNITS).map((unit) => [`planes${unit}`, planesRule(unit)])),
};
