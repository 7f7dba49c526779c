import { GL_OUT_OF_MEMORY } from '../../constants/index.js';
import { appendMesh } from '../../draw/arrays/mesh-drawer.js';
import { Call } from '../../objects/display-list.js';
import { Mesh } from '../../objects/mesh.js';
import { BEGIN, CALL_FLOATS, END } from '../../objects/vertex-calls.js';
import { POSITION } from '../../util/attributes.js';
import { MAX_LIST_NESTING, MAX_NESTED_LIST_CALLS } from '../../util/limits.js';
import { GLError } from './errors.js';
import type { GLContext } from './gl-context.js';
import { addVertex, beginBlock, endBlock, mayBegin, tryEnd } from './vertices.js';

function playVertexCalls(gl: GLContext, calls: Float32Array): void {
  const { current } = gl;
  for (let at = 0; at < calls.length; at += CALL_FLOATS) {
    const opcode = calls[at];
    if (opcode === END) tryEnd(gl);
    else if (opcode !== BEGIN) {
      for (let c = 0; c < 4; c++) current[opcode * 4 + c] = calls[at + 1 + c];
      if (opcode === POSITION) addVertex();
    } else if (mayBegin(gl)) beginBlock(gl, calls[at + 1]);
  }
}

/** Inside an open block, a mesh does what its calls would have: its first glBegin fails, and its glEnd ends that block. */
function playMeshInBlock(gl: GLContext, mesh: Mesh): void {
  mayBegin(gl);
  const [, count] = mesh.blocks;
  // A queued draw may read the mesh, and the queue cannot be drawn inside a block. So it is a copy that inherits.
  const own = mesh.inheritsAnew(gl.current) ? mesh.copy() : mesh;
  if (own !== mesh) own.inherit(gl.current);
  appendMesh(gl.blocks.stream, own, 0, count, null);
  endBlock(gl);
  gl.meshDrawer.drawBlocks(own, 1);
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
    for (let i = 0; i < list.length; i++) {
      const step = list[i];
      if (step instanceof Call) step.command.run(gl, step.args);
      else if (!(step instanceof Mesh)) playVertexCalls(gl, step);
      else if (gl.inBlock) playMeshInBlock(gl, step);
      else gl.meshDrawer.draw(step);
    }
  } finally {
    gl.listDepth--;
  }
}
