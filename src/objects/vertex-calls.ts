// A display list records per-vertex calls as an opcode and four floats each. The opcode is an attribute's number, where
// the position makes a vertex, or one of these two.
import { ATTRIBUTE_COUNT, initialAttributes, Layout, POSITION, SLOT_OFFSET } from '../util/attributes.js';
import { dimensionsOf } from '../util/modes.js';
import { range, sameData, type Vector } from '../util/numbers.js';
import { Mesh } from './mesh.js';

export const BEGIN = ATTRIBUTE_COUNT;
export const END = ATTRIBUTE_COUNT + 1;
export const CALL_FLOATS = 5;

/** A stretch of calls that one mesh can stand for. */
interface Run {
  readonly end: number;
  readonly mask: number;
  readonly vertexCount: number;
  readonly blocks: number[];
}

/** The longest stretch from `start` of attributes and whole blocks of one kind of primitive. It may be empty. */
function findRun(calls: Float32Array, start: number): Run {
  const run = { end: start, mask: 1 << POSITION, vertexCount: 0, blocks: [] as number[] };
  let { mask, vertexCount } = run;
  let mode = -1;
  for (let at = start; at < calls.length; at += CALL_FLOATS) {
    const opcode = calls[at];
    const open = mode >= 0;
    if (opcode === BEGIN) {
      mode = calls[at + 1] | 0;
      if (open || (run.blocks.length && dimensionsOf(mode) !== dimensionsOf(run.blocks[0]))) break;
    } else if (opcode === END) {
      // With a new attribute, the earlier blocks would have to be rewritten whenever the caller's value of it changed.
      if (!open || (mask !== run.mask && run.vertexCount)) break;
      run.blocks.push(mode, vertexCount - run.vertexCount);
      run.end = at + CALL_FLOATS;
      run.mask = mask;
      run.vertexCount = vertexCount;
      mode = -1;
    } else if (opcode !== POSITION) mask |= 1 << opcode;
    else if (open) vertexCount++;
    else break;
  }
  return run;
}

const values = initialAttributes();

function writeVertex({ floats, start, layout: { places, stride } }: Mesh, index: number): void {
  const at = start + index * stride;
  for (let c = 0; c < 4; c++) floats[at + c] = values[c];
  for (let i = 0; i < places.length; i++) floats[at + SLOT_OFFSET + 1 + i] = values[places[i]];
}

/** Whether an attribute is set after the last vertex of some calls. */
function endsWithAttribute(calls: Float32Array, start: number, end: number): boolean {
  let at = end - CALL_FLOATS;
  while (at >= start && calls[at] >= BEGIN) at -= CALL_FLOATS;
  return at >= start && calls[at] !== POSITION;
}

let latestBlock: Vector = [];

/** A copy with no room to spare. Programs make many lists of one shape in a row, and those share theirs. */
function sharedCopy(blocks: Vector): Vector {
  if (blocks.length > 2) return blocks.slice();
  if (!sameData(blocks, latestBlock)) latestBlock = blocks.slice();
  return latestBlock;
}

function buildMesh(calls: Float32Array, start: number, { end, mask, vertexCount, blocks }: Run): Mesh {
  const spare = endsWithAttribute(calls, start, end);
  const mesh = new Mesh(Layout.of(mask), vertexCount, sharedCopy(blocks), spare);
  let count = 0;
  let set = 1 << POSITION;
  let inheriting: number[] | null = null;
  for (let at = start; at < end; at += CALL_FLOATS) {
    const opcode = calls[at] | 0;
    if (opcode >= BEGIN) continue;
    for (let c = 0; c < 4; c++) values[opcode * 4 + c] = calls[at + 1 + c];
    if (count && !(set & (1 << opcode))) (inheriting ??= range(ATTRIBUTE_COUNT).fill(0))[opcode] = count;
    set |= 1 << opcode;
    if (opcode === POSITION) writeVertex(mesh, count++);
  }
  if (spare) writeVertex(mesh, count++);
  mesh.inheriting = inheriting;
  mesh.lastValues = count - 1;
  return mesh;
}

/** Makes meshes of the whole blocks among some calls. What is left over stays as calls, to be made one by one. */
export function compileVertexCalls(calls: Float32Array): (Mesh | Float32Array)[] {
  const steps: (Mesh | Float32Array)[] = [];
  for (let at = 0; at < calls.length;) {
    const run = findRun(calls, at);
    let { end } = run;
    if (end > at) steps.push(buildMesh(calls, at, run));
    else {
      do end += CALL_FLOATS;
      while (end < calls.length && calls[end] !== BEGIN);
      steps.push(calls.slice(at, end));
    }
    at = end;
  }
  return steps;
}
