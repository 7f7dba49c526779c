import {
  GL_PIXEL_MAP_I_TO_A,
  GL_PIXEL_MAP_I_TO_I,
  GL_PIXEL_MAP_I_TO_R,
  GL_PIXEL_MAP_S_TO_S,
} from '../constants/index.js';
import { MAX_PIXEL_MAP_TABLE } from '../util/limits.js';
import type { Floats, Output } from '../util/memory.js';
import { range, saturate } from '../util/numbers.js';
import { ADDRESSES, SECTIONS } from '../context/table.js';
import { capturing, command, immediate } from './support/command.js';
import { invalidValue, oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import { numbersOf, type ResultType, writeResult } from './support/values.js';

const PACK_PARAMETERS = new Parameters(SECTIONS.pack.rows);
const UNPACK_PARAMETERS = new Parameters(SECTIONS.unpack.rows);
const TRANSFER_PARAMETERS = new Parameters(SECTIONS.transfer.rows);

function setStorage(gl: GLContext, pname: number, given: number, type: ResultType): void {
  if (ADDRESSES.get(pname)?.key === 'pack') gl.set('pack', PACK_PARAMETERS.parse(pname, given, type));
  else gl.set('unpack', UNPACK_PARAMETERS.parse(pname, given, type));
}

function setTransfer(gl: GLContext, pname: number, given: number, type: ResultType): void {
  gl.set('transfer', TRANSFER_PARAMETERS.parse(pname, given, type));
}

/** Sets how images are laid out in memory: alignment, row length, skips and byte order. */
export const glPixelStoref = immediate('glPixelStoref', (gl, pname: number, param: number) =>
  setStorage(gl, pname, param, 'float'),
);
/** glPixelStoref for an integer. */
export const glPixelStorei = immediate('glPixelStorei', (gl, pname: number, param: number) =>
  setStorage(gl, pname, param, 'integer'),
);

/** Sets a scale, bias, shift or offset for images, or turns their look-up tables on or off. */
export const glPixelTransferf = command('glPixelTransferf', (gl, pname: number, param: number) =>
  setTransfer(gl, pname, param, 'float'),
);
/** glPixelTransferf for an integer. */
export const glPixelTransferi = command('glPixelTransferi', (gl, pname: number, param: number) =>
  setTransfer(gl, pname, param, 'integer'),
);

/** Sets how many pixels wide and high each pixel of glDrawPixels and glCopyPixels is. A negative factor flips. */
export const glPixelZoom = command('glPixelZoom', (gl, xfactor: number, yfactor: number) => {
  gl.set('pixelMode', { zoomX: Math.fround(xfactor), zoomY: Math.fround(yfactor) });
});

const MAPS = range(10).map((i) => GL_PIXEL_MAP_I_TO_I + i);
const givesColors = (map: number): boolean => map >= GL_PIXEL_MAP_I_TO_R;

/** A table, and its place among the ten. */
interface PlacedTable {
  readonly index: number;
  readonly table: readonly number[];
}

/** `full` is the value that stands for a colour of 1. */
function captureMap(map: number, mapsize: number, values: Floats, full: number): PlacedTable {
  const index = oneOf('map', map, MAPS) - GL_PIXEL_MAP_I_TO_I;
  const size = within('mapsize', Math.trunc(mapsize), 1, MAX_PIXEL_MAP_TABLE);
  if (map <= GL_PIXEL_MAP_I_TO_A && size & (size - 1))
    throw invalidValue(`the mapsize of a table of indexes must be a power of two, got ${size}`);
  const table = numbersOf('values', values, size).map((value) => {
    if (givesColors(map)) return Math.fround(saturate(value / full));
    return map === GL_PIXEL_MAP_S_TO_S ? Math.round(value) : value;
  });
  return { index, table };
}

function setMap(gl: GLContext, { index, table }: PlacedTable): void {
  gl.set('pixelMaps', { tables: gl.state.pixelMaps.tables.map((old, i) => (i === index ? table : old)) });
}

function getMap({ state }: GLContext, map: number, out: Output, full: number): void {
  const table = state.pixelMaps.tables[oneOf('map', map, MAPS) - GL_PIXEL_MAP_I_TO_I];
  writeResult(
    out,
    full === 1 ? table : table.map((value) => Math.round(givesColors(map) ? value * full : value)),
    'float',
    'float',
  );
}

/** Sets a look-up table for images. */
export const glPixelMapfv = capturing(
  'glPixelMapfv',
  (_, map: number, mapsize: number, values: Floats) => captureMap(map, mapsize, values, 1),
  setMap,
);
/** Sets a look-up table for images, from unsigned integers. */
export const glPixelMapuiv = capturing(
  'glPixelMapuiv',
  (_, map: number, mapsize: number, values: Floats) => captureMap(map, mapsize, values, 0xffffffff),
  setMap,
);
/** Sets a look-up table for images, from unsigned shorts. */
export const glPixelMapusv = capturing(
  'glPixelMapusv',
  (_, map: number, mapsize: number, values: Floats) => captureMap(map, mapsize, values, 0xffff),
  setMap,
);

/** Gets a look-up table for images. */
export const glGetPixelMapfv = immediate('glGetPixelMapfv', (gl, map: number, values: Output) =>
  getMap(gl, map, values, 1),
);
/** Gets a look-up table for images, as unsigned integers. */
export const glGetPixelMapuiv = immediate('glGetPixelMapuiv', (gl, map: number, values: Output) =>
  getMap(gl, map, values, 0xffffffff),
);
/** Gets a look-up table for images, as unsigned shorts. */
export const glGetPixelMapusv = immediate('glGetPixelMapusv', (gl, map: number, values: Output) =>
  getMap(gl, map, values, 0xffff),
);
