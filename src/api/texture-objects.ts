import { GL_FALSE, GL_TEXTURE_RESIDENT, GL_TRUE } from '../constants/index.js';
import type { Floats, Output } from '../util/memory.js';
import { saturate } from '../util/numbers.js';
import { TEXTURE_PARAMETERS } from '../context/sections-texture.js';
import { SECTIONS } from '../context/table.js';
import { Texture } from '../objects/texture.js';
import { idleContext } from './support/active.js';
import { unbindMissingTextures } from './support/bindings.js';
import { capturing, command, immediate, query } from './support/command.js';
import { enumName, invalidOperation, invalidValue, oneOf } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { Parameters } from './support/parameters.js';
import { boundTexture, textureTarget } from './support/texture-targets.js';
import {
  generateNames,
  namesOf,
  numbersOf,
  requireRoom,
  type ResultType,
  toGLboolean,
  writeResult,
} from './support/values.js';

const PARAMETERS = new Parameters(TEXTURE_PARAMETERS);

/** Chooses the unit, GL_TEXTURE0 to GL_TEXTURE7, that texture commands and the texture matrix belong to. */
export const glActiveTexture = command('glActiveTexture', (gl, texture: number) => {
  gl.set('activeTexture', { unit: oneOf('texture', texture, SECTIONS.activeTexture.rows.unit.allowed) });
});

/** Writes `n` texture names that are not in use. */
export const glGenTextures = immediate('glGenTextures', (gl, n: number, textures: Output) =>
  generateNames(gl.textures, n, textures),
);

const checkedBind = command('glBindTexture', (gl, target: number, texture: number) => {
  const kind = textureTarget(target);
  const name = texture >>> 0;
  const found = name ? (gl.textures.get(name) ?? gl.textures.set(name, new Texture(kind))) : null;
  if (found && found.target !== kind)
    throw invalidOperation(`texture ${name} was first bound to ${enumName(found.target.name)}`);
  gl.setValue(kind.binding, name);
});

/** Binds a texture to a target of the active unit, making it if the name is new. Name 0 is the default texture. */
export function glBindTexture(target: number, texture: number): void {
  // Programs bind a texture for every object, so that skips the wrapper when it has nothing to decide.
  const gl = idleContext();
  const kind = gl?.textures.get(texture)?.target;
  if (gl !== null && kind !== undefined && kind.name === target) gl.setValue(kind.binding, texture);
  else checkedBind(target, texture);
}

/** Deletes textures. A unit that has one bound gets the default texture. */
export const glDeleteTextures = immediate('glDeleteTextures', (gl, n: number, textures: Floats) => {
  for (const name of namesOf(n, textures)) {
    const texture = gl.textures.delete(name);
    if (!texture) continue;
    gl.willChange(texture, 'texture deleted');
    texture.delete();
    gl.backend.release(texture);
  }
  unbindMissingTextures(gl);
});

/** Whether a name is that of a texture that has been bound. */
export const glIsTexture = query('glIsTexture', GL_FALSE, (gl, texture: number) =>
  toGLboolean(gl.textures.get(texture)),
);

/** Every texture is resident, so this gives GL_TRUE and, as the specification says, leaves `residences` alone. */
export const glAreTexturesResident = query(
  'glAreTexturesResident',
  GL_FALSE,
  (gl, n: number, textures: Floats, residences: Output): number => {
    const names = namesOf(n, textures);
    const missing = names.find((name) => !gl.textures.get(name));
    if (missing !== undefined) throw invalidValue(`${missing} is not the name of a texture`);
    requireRoom('residences', residences, names.length);
    return GL_TRUE;
  },
);

/** Sets the priorities of textures, from 0 to 1. They can be read back, and change nothing else. */
export const glPrioritizeTextures = capturing(
  'glPrioritizeTextures',
  (_, n: number, textures: Floats, priorities: Floats) => {
    const names = namesOf(n, textures);
    const values = numbersOf('priorities', priorities, names.length);
    return names.map((name, i) => ({ name, priority: Math.fround(saturate(values[i])) }));
  },
  (gl, priorities) => {
    for (const { name, priority } of priorities) {
      const texture = gl.textures.get(name);
      if (texture) gl.setTextureParameters(texture, { priority });
    }
  },
);

function setParameter(gl: GLContext, target: number, pname: number, given: number | Floats, type: ResultType): void {
  gl.setTextureParameters(boundTexture(gl, textureTarget(target)), PARAMETERS.parse(pname, given, type));
}

function getParameter(gl: GLContext, target: number, pname: number, out: Output, type: ResultType): void {
  const { parameters } = boundTexture(gl, textureTarget(target));
  if (pname === GL_TEXTURE_RESIDENT) writeResult(out, true, 'boolean', type);
  else PARAMETERS.write(out, parameters, pname, type);
}

/** Sets a filter, wrap mode or other parameter of the bound texture. */
export const glTexParameterf = command('glTexParameterf', (gl, target: number, pname: number, param: number) =>
  setParameter(gl, target, pname, param, 'float'),
);
/** Sets any parameter of the bound texture, its border colour among them. */
export const glTexParameterfv = command('glTexParameterfv', (gl, target: number, pname: number, params: Floats) =>
  setParameter(gl, target, pname, params, 'float'),
);
/** glTexParameterf for an integer. */
export const glTexParameteri = command('glTexParameteri', (gl, target: number, pname: number, param: number) =>
  setParameter(gl, target, pname, param, 'integer'),
);
/** glTexParameterfv for integers. A colour maps from their whole range to [-1, 1]. */
export const glTexParameteriv = command('glTexParameteriv', (gl, target: number, pname: number, params: Floats) =>
  setParameter(gl, target, pname, params, 'integer'),
);

/** Gets a parameter of the bound texture. */
export const glGetTexParameterfv = immediate(
  'glGetTexParameterfv',
  (gl, target: number, pname: number, params: Output) => getParameter(gl, target, pname, params, 'float'),
);
/** glGetTexParameterfv, as integers. */
export const glGetTexParameteriv = immediate(
  'glGetTexParameteriv',
  (gl, target: number, pname: number, params: Output) => getParameter(gl, target, pname, params, 'integer'),
);
