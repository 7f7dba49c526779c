import { GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_X } from '../../constants/index.js';
import { range } from '../../util/numbers.js';
import { selectedUnit } from '../../context/table.js';
import { type ImagePlace, type Texture, TEXTURE_TARGETS, type TextureTarget } from '../../objects/texture.js';
import { countOf, invalidEnum, lookUp } from './errors.js';
import type { GLContext } from './gl-context.js';

const TARGETS = new Map<number, TextureTarget>(TEXTURE_TARGETS.map((target) => [target.name, target]));

/** What the target of an image command names. */
const IMAGE_TARGETS = new Map<number, Omit<ImagePlace, 'level'>>();
for (const target of TEXTURE_TARGETS) {
  const faces =
    target.name === GL_TEXTURE_CUBE_MAP ? range(6).map((face) => GL_TEXTURE_CUBE_MAP_POSITIVE_X + face) : [target.name];
  faces.forEach((name, face) => IMAGE_TARGETS.set(name, { target, face, proxy: false }));
  IMAGE_TARGETS.set(target.proxy, { target, face: 0, proxy: true });
}

export function textureTarget(name: number): TextureTarget {
  return lookUp('target', name, TARGETS);
}

/** The texture that the active unit has bound to a target. */
export function boundTexture({ state, textures }: GLContext, target: TextureTarget): Texture {
  return textures.bound(state.units[selectedUnit(state)], target);
}

/** Checks the target and level of an image command. `dimensions` is null where any will do. */
export function imagePlace(
  { limits }: GLContext,
  name: number,
  level: number,
  dimensions: number | null,
  allowProxy: boolean,
): ImagePlace {
  const found = lookUp('target', name, IMAGE_TARGETS);
  if ((dimensions !== null && found.target.dimensions !== dimensions) || (found.proxy && !allowProxy))
    throw invalidEnum('target', name);
  return { ...found, level: countOf('level', level, Math.floor(Math.log2(limits[found.target.limit]))) };
}

/** The texture that a place is in now. */
export function textureAt(gl: GLContext, { target, proxy }: ImagePlace): Texture {
  return proxy ? gl.textures.proxies[TEXTURE_TARGETS.indexOf(target)] : boundTexture(gl, target);
}
