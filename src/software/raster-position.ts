// The raster position: a vertex that is kept in the state, for bitmaps and images to be drawn at (OpenGL 1.5, 2.13).
import { GL_FOG_COORD, GL_POINTS } from '../constants/index.js';
import { COLOR, COLOR_INDEX, FOG_COORD, Layout, SECONDARY_COLOR, TEX_COORD } from '../util/attributes.js';
import { saturate, type Vector } from '../util/numbers.js';
import type { Store } from '../context/store.js';
import type { State } from '../context/table.js';
import type { SoftwarePipeline } from './pipeline.js';
import type { VertexStages } from '../backend/draw-state.js';
import { MATERIALS_LINK } from '../backend/slot.js';
import { MATERIAL_FLOATS } from '../context/materials.js';
import {
  CLIP_AT,
  COLOR_AT,
  EYE_AT,
  FOG_AT,
  TransformedVertices,
  SECONDARY_AFTER_COLOR,
  TEX_AT,
  WINDOW_AT,
} from './transformed-vertices.js';

type Raster = State['raster'];

/** One slot, and the materials that it links to. */
const constants = new Float32Array(4 + 2 * MATERIAL_FLOATS);
constants[MATERIALS_LINK] = 1;

const POSITION_ONLY = Layout.of(0);
const vertices = new Float32Array(POSITION_ONLY.stride);

/** The floats from some place on, as a vector like `old`. Most do not change from one position to the next, and stay `old`. */
function vectorAt(values: ArrayLike<number>, at: number, old: Vector): Vector {
  for (let c = 0; c < old.length; c++) {
    if (old[c] !== Math.fround(values[at + c])) return old.map((_, i) => Math.fround(values[at + i]));
  }
  return old;
}

/** The same for every unit's texture coordinates. */
function texCoordsAt(values: ArrayLike<number>, at: number, old: Raster['texCoords']): Raster['texCoords'] {
  for (let unit = 0; unit < old.length; unit++) {
    if (vectorAt(values, at + unit * 4, old[unit]) !== old[unit])
      return old.map((coords, i) => vectorAt(values, at + i * 4, coords));
  }
  return old;
}

/** Sends a position through the vertex stages, with the current values. */
export function transformRasterPosition(
  store: Store,
  software: SoftwarePipeline,
  stages: VertexStages,
  position: Vector,
): Partial<Raster> {
  if (stages.lighting) constants.set(store.materials, 4);
  for (let c = 0; c < 4; c++) vertices[c] = position[c];
  if (!software.place({ mode: GL_POINTS, stages, layout: POSITION_ONLY, vertices, first: 0, count: 1, constants }))
    return { valid: false };
  const { data } = software.transformed;
  const { raster, fog } = store.state;
  const { colorIndex } = store.target;
  const float = (at: number): number => Math.fround(data[at]);
  return {
    valid: true,
    position: [float(WINDOW_AT), float(WINDOW_AT + 1), float(WINDOW_AT + 2), data[CLIP_AT + 3]],
    distance:
      fog.source === GL_FOG_COORD ? data[FOG_AT] : Math.hypot(float(EYE_AT), float(EYE_AT + 1), float(EYE_AT + 2)),
    color: colorIndex ? raster.color : vectorAt(data, COLOR_AT, raster.color),
    secondaryColor: colorIndex
      ? raster.secondaryColor
      : vectorAt(data, COLOR_AT + SECONDARY_AFTER_COLOR, raster.secondaryColor),
    index: colorIndex ? data[COLOR_AT] : raster.index,
    texCoords: texCoordsAt(data, TEX_AT, raster.texCoords),
  };
}

/** A raster position given in window coordinates: it takes the current values as they are. */
export function windowRasterPosition({ state, current }: Store, x: number, y: number, z: number): Raster {
  const { raster } = state;
  const [near, far] = state.viewport.depthRange;
  return {
    valid: true,
    position: [Math.fround(x), Math.fround(y), near + saturate(z) * (far - near), 1],
    distance: state.fog.source === GL_FOG_COORD ? current[FOG_COORD * 4] : 0,
    color: vectorAt(current, COLOR * 4, raster.color).map(saturate),
    secondaryColor: vectorAt(current, SECONDARY_COLOR * 4, raster.secondaryColor).map(saturate),
    index: current[COLOR_INDEX * 4],
    texCoords: texCoordsAt(current, TEX_COORD * 4, raster.texCoords),
  };
}

const rasterVertices = new TransformedVertices();
let recordedTexCoords: Raster['texCoords'] = [];

/** The raster position as vertex 0 of the result, which is used again by the next call. */
export function rasterVertex({ state: { raster }, target }: Store): TransformedVertices {
  const { data } = rasterVertices;
  const copy = (values: Vector, at: number): void => {
    for (let c = 0; c < values.length; c++) data[at + c] = values[c];
  };
  for (let c = 0; c < 3; c++) data[WINDOW_AT + c] = raster.position[c];
  data[CLIP_AT + 3] = raster.position[3];
  data[FOG_AT] = raster.distance;
  copy(target.colorIndex ? [raster.index] : raster.color, COLOR_AT);
  copy(raster.secondaryColor, COLOR_AT + SECONDARY_AFTER_COLOR);
  // Text moves the position for each glyph, and leaves the texture coordinates as they are.
  if (raster.texCoords !== recordedTexCoords)
    raster.texCoords.forEach((coords, unit) => copy(coords, TEX_AT + unit * 4));
  recordedTexCoords = raster.texCoords;
  return rasterVertices;
}
