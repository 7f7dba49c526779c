import { expect, test, vi } from 'vitest';
import {
  GLUT_ACCUM,
  GLUT_ALPHA,
  GLUT_DEPTH,
  GLUT_DOUBLE,
  GLUT_INDEX,
  GLUT_MULTISAMPLE,
  GLUT_STENCIL,
} from './constants.js';
import { isPossible, parseDisplayString } from './display-mode.js';

test.each([
  ['', 0],
  ['rgb single', 0],
  ['  rgba\tdouble ', GLUT_ALPHA | GLUT_DOUBLE],
  ['stencil~2 rgb double depth>=16 samples', GLUT_STENCIL | GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE],
  ['index acc=16 xtruecolor conformant', GLUT_INDEX | GLUT_ACCUM],
  ['depth=0 stencil~0 double=0 alpha<1 stereo=0', 0],
  ['depth!=0 stencil>0 samples<=4', GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE],
])('"%s" is mode %i', (text, mode) => {
  expect(parseDisplayString(text)).toEqual({ mode, impossible: false });
});

test.each(['stereo', 'luminance', 'depth>24', 'red>=10', 'aux'])('"%s" is impossible', (text) => {
  expect(isPossible(parseDisplayString(text))).toBe(false);
});

test('an unknown word is logged, and the rest is read', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(parseDisplayString('dpeth>=16 double').mode).toBe(GLUT_DOUBLE);
  expect(logged).toHaveBeenCalledWith('glutInitDisplayString: unknown word "dpeth>=16"');
});
