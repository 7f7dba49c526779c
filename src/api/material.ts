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
  AMBIENT_TEXEL,
  DIFFUSE_TEXEL,
  EMISSION_TEXEL,
  MATERIAL_COLORS,
  MATERIAL_FLOATS,
  MATERIAL_VARIES,
  onFaces,
  SHININESS_TEXEL,
  SPECULAR_TEXEL,
  trackedTexels,
} from '../backend/slot.js';
import { SECTIONS } from '../context/table.js';
import { active, DIVERTING, enter, STALE } from './support/active.js';
import { command, fourFinite, immediate } from './support/command.js';
import { lookUp, needsVectorForm, oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { numbersOf, type ResultType, writeResult } from './support/values.js';

const SHININESS_AT = SHININESS_TEXEL * 4;

/** For each name that can be asked for, where it is in a material and how many values it has. */
const PLACES = new Map<number, readonly [number, number]>([
  [GL_AMBIENT, [AMBIENT_TEXEL * 4, 4]],
  [GL_DIFFUSE, [DIFFUSE_TEXEL * 4, 4]],
  [GL_SPECULAR, [SPECULAR_TEXEL * 4, 4]],
  [GL_EMISSION, [EMISSION_TEXEL * 4, 4]],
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
function setColors(gl: GLContext, face: number, texels: number, color: Floats): void {
  gl.setMaterialColor(onFaces(face, texels) & ~trackedTexels(gl.lagging.colorMaterial), color, 0);
  noteChange(gl);
}

function setMaterial(gl: GLContext, face: number, pname: number, given: number | Floats, type: ResultType): void {
  oneOf('face', face, FACES);
  const texels = MATERIAL_COLORS.get(pname);
  const [at, count] = texels ? [0, 4] : lookUp('pname', pname, PLACES);
  const scalar = typeof given !== 'object';
  if (scalar && count > 1) throw needsVectorForm(pname);
  const values = scalar ? [given] : numbersOf('params', given, count);
  if (texels) return setColors(gl, face, texels, type === 'integer' ? values.map(fromInt) : values);
  const direct = type === 'integer' ? values.map(Math.trunc) : values;
  if (pname === GL_SHININESS) within('GL_SHININESS', direct[0], 0, 128);
  for (const side of [0, 1]) {
    if (face === (side ? GL_FRONT : GL_BACK)) continue;
    const start = side * MATERIAL_FLOATS + at;
    if (direct.some((value, i) => Math.fround(value) !== gl.materials[start + i])) gl.slotChanges |= MATERIAL_VARIES;
    gl.materials.set(direct, start);
  }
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
  const texels = MATERIAL_COLORS.get(pname);
  const simple =
    gl !== null &&
    active.phase !== DIVERTING &&
    texels !== undefined &&
    (face === GL_FRONT_AND_BACK || face === GL_FRONT || face === GL_BACK);
  if (simple && fourFinite(params)) setColors(gl, face, texels, params);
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
