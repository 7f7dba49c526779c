import { mat4 } from 'gl-matrix';
import { GL_STACK_OVERFLOW, GL_STACK_UNDERFLOW } from '../constants/index.js';
import { MAX_MATRIX_STACK_DEPTH } from '../util/limits.js';
import type { Floats } from '../util/memory.js';
import { SECTIONS } from '../context/table.js';
import { idleContext } from './support/active.js';
import { command, finite } from './support/command.js';
import { GLError, invalidValue, oneOf, requirePositive } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { numbersOf, requireLength } from './support/values.js';

const operand = new Float32Array(16);
/** The vector of a translation or scale, or the axis of a rotation and then its angle. */
const vector = new Float64Array(4);

function multiply(gl: GLContext, matrix: mat4): void {
  const { top } = gl.editMatrixStack();
  mat4.multiply(top, top, matrix);
}

function load(gl: GLContext, matrix: mat4): void {
  mat4.copy(gl.editMatrixStack().top, matrix);
}

function matrixOf(values: Floats): mat4 {
  requireLength('m', values, 16);
  let fine = true;
  for (let i = 0; i < 16; i++) {
    const value = values[i];
    if (typeof value === 'number' && finite(value)) operand[i] = value;
    else fine = false;
  }
  // This says what is wrong with them.
  if (!fine) operand.set(numbersOf('m', values, 16));
  return operand;
}

const transposeOf = (values: Floats): mat4 => mat4.transpose(operand, matrixOf(values));

function translate(gl: GLContext): void {
  const { top } = gl.editMatrixStack();
  mat4.translate(top, top, vector);
}

function scale(gl: GLContext): void {
  const { top } = gl.editMatrixStack();
  mat4.scale(top, top, vector);
}

function rotate(gl: GLContext): void {
  const { top } = gl.editMatrixStack();
  // It leaves the matrix alone if the axis has no length, as Mesa does.
  mat4.rotate(top, top, vector[3] * (Math.PI / 180), vector);
}

function setVector(x: number, y: number, z: number, w: number): void {
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
  vector[3] = w;
}

const checkedTranslate = command('glTranslate', (gl, x: number, y: number, z: number) => {
  setVector(x, y, z, 0);
  translate(gl);
});

const checkedScale = command('glScale', (gl, x: number, y: number, z: number) => {
  setVector(x, y, z, 0);
  scale(gl);
});

const checkedRotate = command('glRotate', (gl, angle: number, x: number, y: number, z: number) => {
  setVector(x, y, z, angle);
  rotate(gl);
});

const checkedPush = command('glPushMatrix', (gl) => {
  const stack = gl.matrixStack;
  if (stack.full)
    throw new GLError(
      GL_STACK_OVERFLOW,
      `the stack already has ${MAX_MATRIX_STACK_DEPTH} matrices; is a glPopMatrix missing?`,
    );
  stack.push();
});

const checkedPop = command('glPopMatrix', (gl) => {
  if (!gl.matrixStack.depth)
    throw new GLError(GL_STACK_UNDERFLOW, 'the stack has only one matrix; is a glPushMatrix missing?');
  gl.editMatrixStack().pop();
});

// Programs make the next five calls for every object, so each skips the wrapper when it has nothing to decide.

/** Saves a copy of the current matrix. */
export function glPushMatrix(): void {
  const gl = idleContext();
  if (gl === null || gl.matrixStack.full) checkedPush();
  else gl.matrixStack.push();
}

/** Brings back the matrix that was last saved. */
export function glPopMatrix(): void {
  const gl = idleContext();
  if (gl === null || !gl.matrixStack.depth) checkedPop();
  else gl.editMatrixStack().pop();
}

/** Multiplies the current matrix by a translation. */
export function glTranslatef(x: number, y: number, z: number): void {
  const gl = idleContext();
  if (gl === null || !finite(x + y + z)) return checkedTranslate(x, y, z);
  setVector(x, y, z, 0);
  translate(gl);
}

/** Multiplies the current matrix by a scale along each axis. */
export function glScalef(x: number, y: number, z: number): void {
  const gl = idleContext();
  if (gl === null || !finite(x + y + z)) return checkedScale(x, y, z);
  setVector(x, y, z, 0);
  scale(gl);
}

/** Multiplies the current matrix by a rotation, in degrees anticlockwise about an axis. */
export function glRotatef(angle: number, x: number, y: number, z: number): void {
  const gl = idleContext();
  if (gl === null || !finite(angle + x + y + z)) return checkedRotate(angle, x, y, z);
  setVector(x, y, z, angle);
  rotate(gl);
}

/** Multiplies the current matrix by a translation. */
export const glTranslated = glTranslatef;
/** Multiplies the current matrix by a scale along each axis. */
export const glScaled = glScalef;
/** Multiplies the current matrix by a rotation, in degrees anticlockwise about an axis. */
export const glRotated = glRotatef;

/** Chooses the stack that the matrix commands act on: GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE. */
export const glMatrixMode = command('glMatrixMode', (gl, mode: number) => {
  gl.set('matrix', { mode: oneOf('mode', mode, SECTIONS.matrix.rows.mode.allowed) });
});

/** Replaces the current matrix with the identity. */
export const glLoadIdentity = command('glLoadIdentity', (gl) => void mat4.identity(gl.editMatrixStack().top));

/** Replaces the current matrix with 16 values, column by column. */
export const glLoadMatrixf = command('glLoadMatrixf', (gl, m: Floats) => load(gl, matrixOf(m)));
/** Replaces the current matrix with 16 values, column by column. */
export const glLoadMatrixd = command('glLoadMatrixd', (gl, m: Floats) => load(gl, matrixOf(m)));
/** Replaces the current matrix with 16 values, row by row. */
export const glLoadTransposeMatrixf = command('glLoadTransposeMatrixf', (gl, m: Floats) => load(gl, transposeOf(m)));
/** Replaces the current matrix with 16 values, row by row. */
export const glLoadTransposeMatrixd = command('glLoadTransposeMatrixd', (gl, m: Floats) => load(gl, transposeOf(m)));
/** Multiplies the current matrix by 16 values, column by column. */
export const glMultMatrixf = command('glMultMatrixf', (gl, m: Floats) => multiply(gl, matrixOf(m)));
/** Multiplies the current matrix by 16 values, column by column. */
export const glMultMatrixd = command('glMultMatrixd', (gl, m: Floats) => multiply(gl, matrixOf(m)));
/** Multiplies the current matrix by 16 values, row by row. */
export const glMultTransposeMatrixf = command('glMultTransposeMatrixf', (gl, m: Floats) =>
  multiply(gl, transposeOf(m)),
);
/** Multiplies the current matrix by 16 values, row by row. */
export const glMultTransposeMatrixd = command('glMultTransposeMatrixd', (gl, m: Floats) =>
  multiply(gl, transposeOf(m)),
);

function requireVolume(left: number, right: number, bottom: number, top: number, near: number, far: number): void {
  const flat =
    left === right ? 'left and right' : bottom === top ? 'bottom and top' : near === far ? 'near and far' : null;
  if (flat) throw invalidValue(`${flat} must differ`);
}

/** Multiplies the current matrix by a parallel projection. */
export const glOrtho = command(
  'glOrtho',
  (gl, left: number, right: number, bottom: number, top: number, near: number, far: number) => {
    requireVolume(left, right, bottom, top, near, far);
    multiply(gl, mat4.ortho(operand, left, right, bottom, top, near, far));
  },
);

/** Multiplies the current matrix by a perspective projection. The sides are given on the near plane. */
export const glFrustum = command(
  'glFrustum',
  (gl, left: number, right: number, bottom: number, top: number, near: number, far: number) => {
    requirePositive('near', near);
    requirePositive('far', far);
    requireVolume(left, right, bottom, top, near, far);
    multiply(gl, mat4.frustum(operand, left, right, bottom, top, near, far));
  },
);
