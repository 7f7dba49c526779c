// Scales, biases, shifts and look-ups (OpenGL 1.5, 3.6.5).
import {
  GL_PIXEL_MAP_I_TO_I,
  GL_PIXEL_MAP_I_TO_R,
  GL_PIXEL_MAP_R_TO_R,
  GL_PIXEL_MAP_S_TO_S,
} from '../constants/index.js';
import { saturate, type Vector } from '../util/numbers.js';
import type { State } from '../context/table.js';
import type { Pixels } from './formats.js';

type TransferState = Pick<State, 'transfer' | 'pixelMaps'>;

const tableNamed = ({ pixelMaps }: TransferState, name: number): Vector => pixelMaps.tables[name - GL_PIXEL_MAP_I_TO_I];

function colorTerms({ transfer }: TransferState): { scales: Vector; biases: Vector } {
  return {
    scales: [transfer.redScale, transfer.greenScale, transfer.blueScale, transfer.alphaScale],
    biases: [transfer.redBias, transfer.greenBias, transfer.blueBias, transfer.alphaBias],
  };
}

/** Whether colours come through the transfer stage as they are. */
function keepsColors(state: TransferState): boolean {
  const { scales, biases } = colorTerms(state);
  return !state.transfer.mapColor && scales.every((scale) => scale === 1) && biases.every((bias) => bias === 0);
}

function transferColors({ values }: Pixels, state: TransferState): Pixels['values'] {
  const { scales, biases } = colorTerms(state);
  const unit = values instanceof Uint8Array ? 255 : 1;
  const out = new Float32Array(values.length);
  for (let c = 0; c < 4; c++) {
    const table = state.transfer.mapColor ? tableNamed(state, GL_PIXEL_MAP_R_TO_R + c) : null;
    for (let at = c; at < out.length; at += 4) {
      const value = saturate((values[at] / unit) * scales[c] + biases[c]);
      out[at] = table ? table[Math.round(value * (table.length - 1))] : value;
    }
  }
  return out;
}

function transferDepths({ values }: Pixels, { transfer: { depthScale, depthBias } }: TransferState): Pixels['values'] {
  return values.map((depth) => depth * depthScale + depthBias);
}

function shifted(index: number, { indexShift, indexOffset }: State['transfer']): number {
  return index * 2 ** indexShift + indexOffset;
}

function transferIndexes({ kind, values }: Pixels, state: TransferState): Pixels['values'] {
  const { transfer } = state;
  const mapped = kind === 'stencil' ? transfer.mapStencil : transfer.mapColor;
  const table = tableNamed(state, kind === 'stencil' ? GL_PIXEL_MAP_S_TO_S : GL_PIXEL_MAP_I_TO_I);
  return new Float64Array(values).map((value) => {
    const index = Math.floor(shifted(value, transfer));
    return mapped ? table[index & (table.length - 1)] : index;
  });
}

function lookUpColors({ size, values: indexes }: Pixels, state: TransferState): Pixels {
  const values = new Float32Array(indexes.length * 4);
  for (let c = 0; c < 4; c++) {
    const table = tableNamed(state, GL_PIXEL_MAP_I_TO_R + c);
    for (let i = 0; i < indexes.length; i++)
      values[i * 4 + c] = table[Math.floor(shifted(indexes[i], state.transfer)) & (table.length - 1)];
  }
  return { kind: 'color', size, values };
}

const TRANSFERS = { color: transferColors, depth: transferDepths, index: transferIndexes, stencil: transferIndexes };

/** What is done to pixels between one memory and another. It treats each component apart; null leaves them as they are. */
export type Transfer = ((pixels: Pixels) => Pixels) | null;

/**
 * The transfer that the state calls for now, for pixels of a kind. With `toColors`, indexes are looked up in the
 * GL_PIXEL_MAP_I_TO_… tables.
 */
export function transferFor(kind: Pixels['kind'], state: TransferState, toColors: boolean): Transfer {
  if (kind === 'color' && keepsColors(state)) return null;
  if (kind === 'depth' && state.transfer.depthScale === 1 && state.transfer.depthBias === 0) return null;
  if (kind === 'index' && toColors) return (pixels) => lookUpColors(pixels, state);
  return (pixels) => ({ ...pixels, values: TRANSFERS[kind](pixels, state) });
}
