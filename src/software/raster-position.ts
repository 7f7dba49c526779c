// The raster position: a vertex that is kept in the state, for bitmaps and images to be drawn at (OpenGL 1.5, 2.13).
import { GL_FOG_COORD, GL_POINTS } from '../constants/index.js';
import {
  ATTRIBUTE_SIZES,
  COLOR,
  COLOR_INDEX,
  FOG_COORD,
  Layout,
  SECONDARY_COLOR,
  TEX_COORD,
} from '../util/attributes.js';
import { MAX_TEXTURE_UNITS } from '../util/limits.js';
import { range, saturate, type Vector } from '../util/numbers.js';
import type { Store } from '../context/store.js';
import type { State } from '../context/table.js';
import type { CpuPipeline } from './pipeline.js';
import type { VertexStages } from '../backend/draw-state.js';
import { MATERIALS_LINK } from '../backend/slot.js';
import { MATERIAL_FLOATS } from '../context/materials.js';
import {
  CLIP_AT,
  COLOR_AT,
  EYE_AT,
  FOG_AT,
  Records,
  SECONDARY_AFTER_COLOR,
  TEX_AT,
  WINDOW_AT,
} from './transformed-vertices.js';

type Raster = State['raster'];

const ALL_UNITS = range(MAX_TEXTURE_UNITS);
/** One slot, and the materials that it links to. */
const constants = new Float32Array(4 + 2 * MATERIAL_FLOATS);
constants[MATERIALS_LINK] = 1;

/** Sends a position through the vertex stages, with the current values. */
export function transformRasterPosition(
  store: Store,
  cpu: CpuPipeline,
  stages: VertexStages,
  position: Vector,
): Partial<Raster> {
  constants.set(store.materials, 4);
  const vertices = Float32Array.of(...position, 0);
  if (!cpu.place({ mode: GL_POINTS, stages, layout: Layout.of(0), vertices, first: 0, count: 1, constants }))
    return { valid: false };
  const { data } = cpu.records;
  const read = (at: number, count: number): number[] => range(count).map((i) => Math.fround(data[at + i]));
  const color = store.target.colorIndex
    ? { index: data[COLOR_AT] }
    : { color: read(COLOR_AT, 4), secondaryColor: read(COLOR_AT + SECONDARY_AFTER_COLOR, 3) };
  return {
    valid: true,
    position: [...read(WINDOW_AT, 3), data[CLIP_AT + 3]],
    distance: store.state.fog.source === GL_FOG_COORD ? data[FOG_AT] : Math.hypot(...read(EYE_AT, 3)),
    texCoords: ALL_UNITS.map((unit) => read(TEX_AT + unit * 4, 4)),
    ...color,
  };
}

/** A raster position given in window coordinates: it takes the current values as they are. */
export function windowRasterPosition({ state, current }: Store, x: number, y: number, z: number): Raster {
  const [near, far] = state.viewport.depthRange;
  const read = (attribute: number): number[] =>
    range(ATTRIBUTE_SIZES[attribute]).map((i) => current[attribute * 4 + i]);
  return {
    valid: true,
    position: [Math.fround(x), Math.fround(y), near + saturate(z) * (far - near), 1],
    distance: state.fog.source === GL_FOG_COORD ? current[FOG_COORD * 4] : 0,
    color: read(COLOR).map(saturate),
    secondaryColor: read(SECONDARY_COLOR).map(saturate),
    index: current[COLOR_INDEX * 4],
    texCoords: ALL_UNITS.map((unit) => read(TEX_COORD + unit)),
  };
}

const rasterRecords = new Records();
let recordedTexCoords: Raster['texCoords'] = [];

/** The raster position as record 0 of the result, which is used again by the next call. */
export function rasterRecord({ state: { raster }, target }: Store): Records {
  const { data } = rasterRecords;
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
  return rasterRecords;
}
