import {
  GL_CURRENT_BIT,
  GL_ENABLE_BIT,
  GL_LIGHTING_BIT,
  GL_POINT_BIT,
  GL_STACK_OVERFLOW,
  GL_STACK_UNDERFLOW,
  GL_TEXTURE_BIT,
} from '../constants/index.js';
import { CURRENT, POINT_SIZE } from '../util/attributes.js';
import { MAX_ATTRIB_STACK_DEPTH } from '../util/limits.js';
import { MATERIAL_TEXELS } from '../backend/slot.js';
import { type ListKey, type SectionKey, STATE_KEYS, type StateKey, TABLE } from '../context/table.js';
import { unbindMissingBuffers } from './support/array-sources.js';
import { command, immediate } from './support/command.js';
import { GLError } from './support/errors.js';
import type { GLContext, SavedAttributes } from './support/gl-context.js';

/** For each section, the fields that GL_ENABLE_BIT saves. */
const CAPABILITIES = new Map(
  STATE_KEYS.map((key) => [
    key,
    Object.keys(TABLE[key].rows).filter((field) => TABLE[key].rows[field].kind === 'capability'),
  ]),
);

/** Copies that have been popped. A typed array is slow to make, and programs push for every object. */
const spares: Float32Array[] = [];

/** Copies the current values, or the materials, which are fewer. */
function spareCopy(values: Float32Array): Float32Array {
  const copy = spares.pop() ?? new Float32Array(CURRENT.length);
  copy.set(values);
  return copy;
}

/** For the groups that reach outside the state table: saves that part, and returns what puts it back. */
const SAVERS: readonly (readonly [number, (gl: GLContext) => () => void])[] = [
  [
    GL_LIGHTING_BIT,
    (gl) => {
      gl.settleColorMaterial();
      const saved = spareCopy(gl.materials);
      return () => {
        for (let texel = 0; texel < 2 * MATERIAL_TEXELS; texel++) gl.setMaterialColor(1 << texel, saved, texel * 4);
        spares.push(saved);
      };
    },
  ],
  [
    GL_CURRENT_BIT,
    ({ current }) => {
      const saved = spareCopy(current);
      return () => {
        saved[POINT_SIZE * 4] = current[POINT_SIZE * 4];
        current.set(saved);
        spares.push(saved);
      };
    },
  ],
  [
    GL_POINT_BIT,
    ({ current }) => {
      const saved = current[POINT_SIZE * 4];
      return () => (current[POINT_SIZE * 4] = saved);
    },
  ],
  [
    GL_TEXTURE_BIT,
    (gl) => {
      const { units } = gl.state;
      const textures = gl.textures.allBound(units);
      const saved = textures.map(({ parameters }) => parameters);
      return () => {
        textures.forEach((texture, i) => {
          if (texture.parameters !== saved[i]) gl.setTextureParameters(texture, saved[i]);
        });
        // Deleting a bound texture changes the units.
        if (gl.state.units !== units) gl.unbindMissingTextures();
      };
    },
  ],
];

function push(gl: GLContext, stack: SavedAttributes[], mask: number, savers: typeof SAVERS): void {
  if (stack.length === MAX_ATTRIB_STACK_DEPTH)
    throw new GLError(GL_STACK_OVERFLOW, `the stack already has ${MAX_ATTRIB_STACK_DEPTH} entries; is a pop missing?`);
  // Sections never change in place, so a reference to each saves them all.
  stack.push({
    mask,
    state: { ...gl.state },
    restorers: savers.filter(([bit]) => mask & bit).map(([, save]) => save(gl)),
  });
}

function restoreCapabilities(gl: GLContext, key: StateKey, saved: object): void {
  const fields = CAPABILITIES.get(key) ?? [];
  const enables = (values: object): object =>
    Object.fromEntries(fields.map((field) => [field, (values as Record<string, unknown>)[field]]));
  if (Array.isArray(saved)) saved.forEach((element: object, i) => gl.setAt(key as ListKey, i, enables(element)));
  else gl.set(key as SectionKey, enables(saved));
}

function pop(gl: GLContext, stack: SavedAttributes[], client: boolean): void {
  const saved = stack.pop();
  if (!saved) throw new GLError(GL_STACK_UNDERFLOW, 'the stack is empty; is a push missing?');
  const { state } = gl;
  for (const name in state) {
    const key = name as StateKey;
    const section = saved.state[key];
    if (state[key] === section || Boolean(TABLE[key].client) !== client) continue;
    if (saved.mask & TABLE[key].group) gl.restore(key, section);
    else if (!client && saved.mask & GL_ENABLE_BIT) restoreCapabilities(gl, key, section);
  }
  for (const restore of saved.restorers) restore();
}

/** Saves the groups of state whose GL_…_BIT is in `mask`. */
export const glPushAttrib = command('glPushAttrib', (gl, mask: number) => push(gl, gl.attribStack, mask, SAVERS));

/** Brings back the state that glPushAttrib last saved. */
export const glPopAttrib = command('glPopAttrib', (gl) => pop(gl, gl.attribStack, false));

/** Saves the vertex arrays, the pixel storage modes, or both. */
export const glPushClientAttrib = immediate('glPushClientAttrib', (gl, mask: number) =>
  push(gl, gl.clientAttribStack, mask, []),
);

/** Brings back the state that glPushClientAttrib last saved. */
export const glPopClientAttrib = immediate('glPopClientAttrib', (gl) => {
  pop(gl, gl.clientAttribStack, true);
  unbindMissingBuffers(gl);
});
