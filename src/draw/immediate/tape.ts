// A tape is a display list's record of per-vertex calls: an operation and four floats for each. The operation is an
// attribute's number, where the position makes a vertex, or one of these two.
import { ATTRIBUTE_COUNT, ATTRIBUTE_SIZES, initialAttributes, Layout, POSITION } from '../../util/attributes.js';
import { LARGE_DRAW } from '../../util/limits.js';
import { range } from '../../util/numbers.js';
import { MODES } from '../../software/assembly.js';
import { Mesh } from '../arrays/mesh.js';

export const TAPE_BEGIN = ATTRIBUTE_COUNT;
export const TAPE_END = ATTRIBUTE_COUNT + 1;
export const TAPE_STRIDE = 5;

/** A stretch of tape that one mesh can stand for. */
interface Run {
  end: number;
  mask: number;
  vertexCount: number;
}

/** The longest stretch from `start` of attributes and whole blocks of one kind of primitive. It may be empty. */
function findRun(tape: Float32Array, start: number): Run {
  let run: Run = { end: start, mask: 1 << POSITION, vertexCount: 0 };
  let { mask, vertexCount } = run;
  let primitive: string | null = null;
  let open = false;
  for (let at = start; at < tape.length; at += TAPE_STRIDE) {
    const operation = tape[at];
    if (operation === TAPE_BEGIN) {
      const kind = MODES[tape[at + 1]].primitive;
      if (open || kind !== (primitive ??= kind)) break;
      open = true;
    } else if (operation === TAPE_END) {
      // The vertices so far would have to be rewritten whenever the caller's value of the new attribute changed.
      if (!open || (mask !== run.mask && run.vertexCount > LARGE_DRAW)) break;
      open = false;
      run = { end: at + TAPE_STRIDE, mask, vertexCount };
    } else if (operation !== POSITION) mask |= 1 << operation;
    else if (open) vertexCount++;
    else break;
  }
  return run;
}

function buildMesh(tape: Float32Array, start: number, { end, mask, vertexCount }: Run): Mesh {
  const layout = Layout.of(mask);
  const vertices = new Float32Array(vertexCount * layout.stride);
  const values = initialAttributes();
  const inheriting = range(ATTRIBUTE_COUNT).fill(-1);
  const blocks: { mode: number; first: number; count: number }[] = [];
  let count = 0;
  for (let at = start; at < end; at += TAPE_STRIDE) {
    const operation = tape[at];
    if (operation === TAPE_BEGIN) blocks.push({ mode: tape[at + 1], first: count, count: 0 });
    if (operation >= TAPE_BEGIN) continue;
    for (let c = 0; c < 4; c++) values[operation * 4 + c] = tape[at + 1 + c];
    if (inheriting[operation] < 0) inheriting[operation] = count;
    if (operation !== POSITION) continue;
    for (const attribute of layout.attributes) {
      const to = count * layout.stride + layout.offsets[attribute];
      for (let c = 0; c < ATTRIBUTE_SIZES[attribute]; c++) vertices[to + c] = values[attribute * 4 + c];
    }
    count++;
    blocks[blocks.length - 1].count++;
  }
  return new Mesh(
    layout,
    vertices,
    blocks,
    inheriting.map((count) => Math.max(0, count)),
    values,
  );
}

/** Makes meshes of a tape's whole blocks. What is left over stays tape, to be replayed call by call. */
export function compileTape(tape: Float32Array): (Mesh | Float32Array)[] {
  const steps: (Mesh | Float32Array)[] = [];
  for (let at = 0; at < tape.length;) {
    const run = findRun(tape, at);
    let { end } = run;
    if (end > at) steps.push(buildMesh(tape, at, run));
    else {
      do end += TAPE_STRIDE;
      while (end < tape.length && tape[end] !== TAPE_BEGIN);
      steps.push(tape.slice(at, end));
    }
    at = end;
  }
  return steps;
}
