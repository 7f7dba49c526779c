import {
  GL_AMBIENT,
  GL_BACK,
  GL_COLOR_INDEXES,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_SHININESS,
  GL_SPECULAR,
} from '../constants/index.js';
import type { Floats, Output } from '../util/memory.js';
import { fromInt } from '../util/numbers.js';
import { FACES } from '../context/sections-geometry.js';
import {
  MATERIAL_AMBIENT,
  MATERIAL_COLORS,
  MATERIAL_DIFFUSE,
  MATERIAL_EMISSION,
  MATERIAL_FLOATS,
  MATERIAL_SHININESS,
  MATERIAL_SPECULAR,
  onFaces,
  trackedColors,
} from '../context/materials.js';
import { SECTIONS } from '../context/table.js';
import { active, DIVERTING, enter, STALE } from './support/active.js';
import { command, fourFinite, immediate } from './support/command.js';
import { lookUp, needsVectorForm, oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { numbersOf, type ResultType, writeResult } from './support/values.js';

const SHININESS_AT = MATERIAL_SHININESS * 4;

/** For each name that can be asked for, where it is in a material and how many values it has. */
const PLACES = new Map<number, readonly [number, number]>([
  [GL_AMBIENT, [MATERIAL_AMBIENT * 4, 4]],
  [GL_DIFFUSE, [MATERIAL_DIFFUSE * 4, 4]],
  [GL_SPECULAR, [MATERIAL_SPECULAR * 4, 4]],
  [GL_EMISSION, [MATERIAL_EMISSION * 4, 4]],
  [GL_SHININESS, [SHININESS_AT, 1]],
  [GL_COLOR_INDEXES, [SHININESS_AT + 1, 3]],
]);

/** Inside a block, a change applies from the next vertex on. */
function noteChange(gl: GLContext): void {
  if (!gl.inBlock) return;
  gl.blocks.slotStale = true;
  enter(STALE);
}

/** A colour that follows glColor ignores glMaterial. */
function setColors(gl: GLContext, face: number, vectors: number, color: Floats): void {
  gl.setMaterialColors(onFaces(face, vectors) & ~trackedColors(gl.state.colorMaterial), color, 0);
  noteChange(gl);
}

function setMaterial(gl: GLContext, face: number, pname: number, given: number | Floats, type: ResultType): void {
  oneOf('face', face, FACES);
  const vectors = MATERIAL_COLORS.get(pname);
  const [at, count] = vectors ? [0, 4] : lookUp('pname', pname, PLACES);
  const scalar = typeof given !== 'object';
  if (scalar && count > 1) throw needsVectorForm(pname);
  const values = scalar ? [given] : numbersOf('params', given, count);
  if (vectors) return setColors(gl, face, vectors, type === 'integer' ? values.map(fromInt) : values);
  const direct = type === 'integer' ? values.map(Math.trunc) : values;
  if (pname === GL_SHININESS) within('GL_SHININESS', direct[0], 0, 128);
  if (face !== GL_BACK) gl.setMaterialValues(at, count, direct, 0);
  if (face !== GL_FRONT) gl.setMaterialValues(MATERIAL_FLOATS + at, count, direct, 0);
  noteChange(gl);
}

function getMaterial(gl: GLContext, face: number, pname: number, out: Output, type: ResultType): void {
  const side = oneOf('face', face, [GL_FRONT, GL_BACK]) === GL_BACK ? MATERIAL_FLOATS : 0;
  const [at, count] = lookUp('pname', pname, PLACES);
  gl.settleColorMaterial();
  writeResult(out, gl.materials.subarray(side + at, side + at + count), count === 4 ? 'normalized' : 'float', type);
}

const IN_BLOCK = { inBlock: true };

const checkedMaterialfv = command(
  'glMaterialfv',
  (gl, face: number, pname: number, params: Floats) => setMaterial(gl, face, pname, params, 'float'),
  IN_BLOCK,
);

/** Sets any parameter of the front or back material, or both. Inside a block it applies from the next vertex. */
export function glMaterialfv(face: number, pname: number, params: Floats): void {
  // Programs set a colour for every object, so that skips the wrapper when it has nothing to decide.
  const { gl } = active;
  const vectors = MATERIAL_COLORS.get(pname);
  const simple =
    gl !== null &&
    active.phase !== DIVERTING &&
    vectors !== undefined &&
    (face === GL_FRONT_AND_BACK || face === GL_FRONT || face === GL_BACK);
  if (simple && fourFinite(params)) setColors(gl, face, vectors, params);
  else checkedMaterialfv(face, pname, params);
}

/** Sets a material's GL_SHININESS, from 0 to 128. */
export const glMaterialf = command(
  'glMaterialf',
  (gl, face: number, pname: number, param: number) => setMaterial(gl, face, pname, param, 'float'),
  IN_BLOCK,
);
/** glMaterialf for an integer. */
export const glMateriali = command(
  'glMateriali',
  (gl, face: number, pname: number, param: number) => setMaterial(gl, face, pname, param, 'integer'),
  IN_BLOCK,
);
/** glMaterialfv for integers. A colour maps from their whole range to [-1, 1]. */
export const glMaterialiv = command(
  'glMaterialiv',
  (gl, face: number, pname: number, params: Floats) => setMaterial(gl, face, pname, params, 'integer'),
  IN_BLOCK,
);

/** Gets a parameter of the GL_FRONT or GL_BACK material. */
export const glGetMaterialfv = immediate('glGetMaterialfv', (gl, face: number, pname: number, params: Output) =>
  getMaterial(gl, face, pname, params, 'float'),
);
/** glGetMaterialfv, as integers. */
export const glGetMaterialiv = immediate('glGetMaterialiv', (gl, face: number, pname: number, params: Output) =>
  getMaterial(gl, face, pname, params, 'integer'),
);

/** Chooses the material colours that follow the current colour while GL_COLOR_MATERIAL is enabled. */
export const glColorMaterial = command('glColorMaterial', (gl, face: number, mode: number) => {
  gl.set('colorMaterial', {
    face: oneOf('face', face, FACES),
    mode: oneOf('mode', mode, SECTIONS.colorMaterial.rows.mode.allowed),
  });
});
