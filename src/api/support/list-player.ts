import { GL_OUT_OF_MEMORY } from '../../constants/index.js';
import { gatherVertices } from '../../draw/arrays/array-reader.js';
import { Mesh } from '../../draw/arrays/mesh.js';
import { TAPE_BEGIN, TAPE_END, TAPE_STRIDE } from '../../draw/immediate/tape.js';
import { POSITION } from '../../util/attributes.js';
import { MAX_LIST_NESTING, MAX_NESTED_LIST_CALLS } from '../../util/limits.js';
import { GLError } from './errors.js';
import type { GLContext } from './gl-context.js';
import { addVertex, beginBlock, endBlock, mayBegin, tryEnd } from './vertices.js';

function playTape(gl: GLContext, tape: Float32Array): void {
  const { current } = gl;
  for (let at = 0; at < tape.length; at += TAPE_STRIDE) {
    const operation = tape[at];
    if (operation === TAPE_END) tryEnd(gl);
    else if (operation !== TAPE_BEGIN) {
      for (let c = 0; c < 4; c++) current[operation * 4 + c] = tape[at + 1 + c];
      if (operation === POSITION) addVertex();
    } else if (mayBegin(gl)) beginBlock(gl, tape[at + 1]);
  }
}

/** Inside an open block, a mesh does what its calls would have: its first glBegin fails, and its glEnd ends that block. */
function playMeshInBlock(gl: GLContext, mesh: Mesh): void {
  const [first, ...rest] = mesh.blocks;
  mayBegin(gl);
  mesh.inherit(gl.current);
  gatherVertices(gl.blocks.stream, mesh.arrays, gl.current, first.first, first.count, null);
  endBlock(gl);
  for (const block of rest) gl.arrayDrawer.drawArrays(block.mode, mesh.arrays, block.first, block.count, null);
  mesh.bequeath(gl.current);
}

/** Runs a display list. A name that has no list, and a call past the nesting limit, do nothing. */
export function playList(gl: GLContext, name: number): void {
  const list = gl.lists.get(name);
  if (!list || gl.listDepth >= MAX_LIST_NESTING) return;
  gl.listCalls = gl.listDepth ? gl.listCalls + 1 : 0;
  if (gl.listCalls === MAX_NESTED_LIST_CALLS) {
    const cause = `one call has led to ${MAX_NESTED_LIST_CALLS} more, and the rest are skipped; do lists call each other in a loop?`;
    gl.errors.report('glCallList', new GLError(GL_OUT_OF_MEMORY, cause));
  }
  if (gl.listCalls >= MAX_NESTED_LIST_CALLS) return;
  gl.listDepth++;
  try {
    for (const step of list.steps) {
      if ('command' in step) step.command.run(gl as never, step.args);
      else if (!(step instanceof Mesh)) playTape(gl, step);
      else if (gl.inBlock) playMeshInBlock(gl, step);
      else gl.arrayDrawer.drawMesh(step);
    }
  } finally {
    gl.listDepth--;
  }
}
