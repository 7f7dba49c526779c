import { GL_OUT_OF_MEMORY } from '../../constants/index.js';
import { appendMesh } from '../../draw/arrays/mesh-drawer.js';
import { Call } from '../../objects/display-list.js';
import { Mesh } from '../../objects/mesh.js';
import { BEGIN, CALL_FLOATS, END } from '../../objects/vertex-calls.js';
import { POSITION } from '../../util/attributes.js';
import { MAX_LIST_NESTING, MAX_NESTED_LIST_CALLS } from '../../util/limits.js';
import { GLError } from './errors.js';
import type { GLContext } from './gl-context.js';
import { isExcessive, ListCosts } from './list-cost.js';
import { addVertex, beginBlock, endBlock, mayBegin, tryEnd } from './vertices.js';

/** Once a call has led to this many more, what else it would lead to is worked out. */
const CALLS_BEFORE_CHECK = 16;

const costsByContext = new WeakMap<GLContext, ListCosts>();
/** The call that the program made, and the list base that it was made with. */
const outermost = { name: 0, base: 0 };

/** Call it when a list is replaced or deleted. */
export function forgetListCosts(gl: GLContext): void {
  costsByContext.delete(gl);
}

function runsAway(gl: GLContext): boolean {
  let costs = costsByContext.get(gl);
  if (!costs) costsByContext.set(gl, (costs = new ListCosts(gl.lists)));
  const cost = costs.of(outermost.name, 0, outermost.base);
  return cost !== null && isExcessive(cost);
}

/** Counts a call that a list makes, and says whether it may run. */
function admitNestedCall(gl: GLContext): boolean {
  // Counting goes on after the check, which cannot always tell what glCallLists will call.
  if (++gl.listCalls === CALLS_BEFORE_CHECK && runsAway(gl)) gl.listCalls = MAX_NESTED_LIST_CALLS;
  if (gl.listCalls === MAX_NESTED_LIST_CALLS) {
    const cause = `list ${outermost.name} leads to more calls or work than one call may, so the rest of its calls are skipped; do lists call each other in a loop?`;
    gl.errors.report('glCallList', new GLError(GL_OUT_OF_MEMORY, cause));
  }
  return gl.listCalls < MAX_NESTED_LIST_CALLS;
}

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
  if (!gl.listDepth) {
    gl.listCalls = 0;
    outermost.name = name;
    outermost.base = gl.state.list.base;
  } else if (!admitNestedCall(gl)) return;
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
