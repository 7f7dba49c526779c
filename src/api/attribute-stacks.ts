import {
  GL_CLIENT_VERTEX_ARRAY_BIT,
  GL_CURRENT_BIT,
  GL_LIGHTING_BIT,
  GL_POINT_BIT,
  GL_STACK_OVERFLOW,
  GL_STACK_UNDERFLOW,
  GL_TEXTURE_BIT,
} from '../constants/index.js';
import { SavedAttributes } from '../context/attribute-stack.js';
import { VertexArrays } from '../context/vertex-arrays.js';
import type { Texture } from '../objects/texture.js';
import { CURRENT, POINT_SIZE } from '../util/attributes.js';
import { MAX_ATTRIB_STACK_DEPTH } from '../util/limits.js';
import { unbindMissingBuffers, unbindMissingTextures } from './support/bindings.js';
import { command, immediate } from './support/command.js';
import { GLError } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';

/** A group that reaches outside the state table: its bit, and what saves that part and returns what puts it back. */
type Saver = readonly [number, (gl: GLContext) => () => void];

/** Copies that have been popped. A typed array is slow to make, and programs push for every object. */
const spares: Float32Array[] = [];

/** Copies the current values, or the materials, which are fewer. */
function spareCopy(values: Float32Array): Float32Array {
  const copy = spares.pop() ?? new Float32Array(CURRENT.length);
  copy.set(values);
  return copy;
}

/** Some unit nearly always has each default texture bound, so those count as bound. */
function boundTextures({ state, textures }: GLContext): Texture[] {
  const bound = [...textures.defaults];
  const add = (name: number): void => {
    const texture = name ? textures.get(name) : undefined;
    if (texture) bound.push(texture);
  };
  for (const unit of state.units) {
    add(unit.bound1D);
    add(unit.bound2D);
    add(unit.bound3D);
    add(unit.boundCube);
  }
  return bound;
}

const SAVERS: readonly Saver[] = [
  [
    GL_LIGHTING_BIT,
    (gl) => {
      gl.settleColorMaterial();
      const saved = spareCopy(gl.materials);
      return () => {
        gl.setMaterialValues(0, gl.materials.length, saved, 0);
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
      const textures = boundTextures(gl);
      const saved = textures.map(({ parameters }) => parameters);
      return () => {
        textures.forEach((texture, i) => {
          if (texture.parameters !== saved[i]) gl.setTextureParameters(texture, saved[i]);
        });
        unbindMissingTextures(gl);
      };
    },
  ],
];

const spareArrays: VertexArrays[] = [];
const NO_ARRAYS = new VertexArrays();

const CLIENT_SAVERS: readonly Saver[] = [
  [
    GL_CLIENT_VERTEX_ARRAY_BIT,
    (gl) => {
      const saved = spareArrays.pop() ?? new VertexArrays();
      saved.copy(gl.vertexArrays);
      return () => {
        gl.vertexArrays.copy(saved);
        unbindMissingBuffers(gl);
        // A spare must not keep the program's memory alive.
        saved.copy(NO_ARRAYS);
        spareArrays.push(saved);
      };
    },
  ],
];

function push(gl: GLContext, stack: SavedAttributes[], mask: number, savers: readonly Saver[]): void {
  if (stack.length === MAX_ATTRIB_STACK_DEPTH)
    throw new GLError(GL_STACK_OVERFLOW, `the stack already has ${MAX_ATTRIB_STACK_DEPTH} entries; is a pop missing?`);
  const restorers = [];
  for (const [bit, save] of savers) if (mask & bit) restorers.push(save(gl));
  stack.push(new SavedAttributes(mask, restorers));
}

function pop(gl: GLContext, stack: SavedAttributes[]): void {
  const saved = stack.pop();
  if (!saved) throw new GLError(GL_STACK_UNDERFLOW, 'the stack is empty; is a push missing?');
  gl.restore(saved);
}

/** Saves the groups of state whose GL_…_BIT is in `mask`. */
export const glPushAttrib = command('glPushAttrib', (gl, mask: number) => push(gl, gl.attribStack, mask, SAVERS));

/** Brings back the state that glPushAttrib last saved. */
export const glPopAttrib = command('glPopAttrib', (gl) => pop(gl, gl.attribStack));

/** Saves the vertex arrays, the pixel storage modes, or both. */
export const glPushClientAttrib = immediate('glPushClientAttrib', (gl, mask: number) =>
  push(gl, gl.clientAttribStack, mask, CLIENT_SAVERS),
);

/** Brings back the state that glPushClientAttrib last saved. */
export const glPopClientAttrib = immediate('glPopClientAttrib', (gl) => pop(gl, gl.clientAttribStack));
