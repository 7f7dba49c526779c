import { GL_CONSTANT_COLOR, GL_ONE, GL_SRC_ALPHA_SATURATE, GL_SRC_COLOR, GL_ZERO } from '../constants/index.js';
import { range, saturate } from '../util/numbers.js';
import { SECTIONS } from '../context/table.js';
import { command } from './support/command.js';
import { oneOf } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';

const DESTINATION_FACTORS = [
  GL_ZERO,
  GL_ONE,
  ...range(8).map((i) => GL_SRC_COLOR + i),
  ...range(4).map((i) => GL_CONSTANT_COLOR + i),
];
const SOURCE_FACTORS = [...DESTINATION_FACTORS, GL_SRC_ALPHA_SATURATE];

function setFactors(
  gl: GLContext,
  sourceRgb: number,
  destinationRgb: number,
  sourceAlpha: number,
  destinationAlpha: number,
): void {
  gl.set('blend', {
    sourceRgb: oneOf('the source factor', sourceRgb, SOURCE_FACTORS),
    destinationRgb: oneOf('the destination factor', destinationRgb, DESTINATION_FACTORS),
    sourceAlpha: oneOf('the source factor', sourceAlpha, SOURCE_FACTORS),
    destinationAlpha: oneOf('the destination factor', destinationAlpha, DESTINATION_FACTORS),
  });
}

/** Sets what GL_BLEND multiplies the fragment and the pixel by. */
export const glBlendFunc = command('glBlendFunc', (gl, sfactor: number, dfactor: number) =>
  setFactors(gl, sfactor, dfactor, sfactor, dfactor),
);

/** glBlendFunc, with other factors for alpha than for the colour. */
export const glBlendFuncSeparate = command('glBlendFuncSeparate', setFactors);

/** Sets how GL_BLEND joins the fragment and the pixel: by adding, subtracting, or taking the lesser or the greater. */
export const glBlendEquation = command('glBlendEquation', (gl, mode: number) => {
  gl.set('blend', { equation: oneOf('mode', mode, SECTIONS.blend.rows.equation.allowed) });
});

/** Sets the colour of the GL_CONSTANT_… factors. */
export const glBlendColor = command('glBlendColor', (gl, red: number, green: number, blue: number, alpha: number) => {
  gl.set('blend', { color: [red, green, blue, alpha].map(saturate) });
});

/** Sets the bitwise operation of fragment and pixel for GL_COLOR_LOGIC_OP and GL_INDEX_LOGIC_OP. */
export const glLogicOp = command('glLogicOp', (gl, opcode: number) => {
  gl.set('logicOp', { mode: oneOf('opcode', opcode, SECTIONS.logicOp.rows.mode.allowed) });
});
