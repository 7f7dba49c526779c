// Works out what a display list would lead to without running it, so that one that would never end can be stopped at once.
import { GL_LIST_BIT } from '../../constants/index.js';
import { Call, type DisplayList } from '../../objects/display-list.js';
import { Mesh } from '../../objects/mesh.js';
import type { NameTable } from '../../objects/names.js';
import { CALL_FLOATS } from '../../objects/vertex-calls.js';
import { MAX_LIST_NESTING, MAX_NESTED_LIST_CALLS, MAX_NESTED_LIST_WORK } from '../../util/limits.js';
import type { Vector } from '../../util/numbers.js';

/** Work is counted in vertices. An ordinary command, and a vertex of an evaluator mesh, count as this many. */
const COMMAND_WORK = 16;
const PIXEL_COMMAND_WORK = 2 ** 14;
/** The commands that may go over a whole buffer or image. */
const PIXEL_COMMANDS = /^gl(Clear$|Accum|DrawPixels|Copy|(Compressed)?Tex(Sub)?Image)/;

/** The lists that a list calls in all, the work that they and it do, and the list base that it leaves. */
export interface ListCost {
  calls: number;
  work: number;
  /** NaN where it is not known. */
  base: number;
}

/** Whether a cost is past a limit. */
export function isExcessive({ calls, work }: ListCost): boolean {
  return calls >= MAX_NESTED_LIST_CALLS || work > MAX_NESTED_LIST_WORK;
}

const workOfMesh = (mesh: unknown): number => (mesh instanceof Mesh ? (mesh.elements?.length ?? mesh.vertexCount) : 0);

function workOfCall({ command: { name }, args }: Call<never>): number {
  if (PIXEL_COMMANDS.test(name)) return PIXEL_COMMAND_WORK;
  if (name.startsWith('glEvalMesh')) {
    const [, i1, i2, j1 = 0, j2 = 0] = args as Vector;
    return COMMAND_WORK * (1 + Math.max(0, (i2 | 0) - (i1 | 0) + 1) * Math.max(0, (j2 | 0) - (j1 | 0) + 1));
  }
  // A draw from arrays has its meshes for arguments.
  return Array.isArray(args) ? args.reduce((sum: number, part) => sum + workOfMesh(part), COMMAND_WORK) : COMMAND_WORK;
}

/** The costs of some lists. It is good until any of them changes. */
export class ListCosts {
  /** By the list base, and then by the name and depth together. */
  private readonly known = new Map<number, Map<number, ListCost>>();

  constructor(private readonly lists: NameTable<DisplayList<never>>) {}

  /** The cost of calling a list from inside `depth` others. Counting stops once it is excessive. */
  of(name: number, depth: number, base: number): ListCost | null {
    const list = this.lists.get(name);
    if (!list || depth >= MAX_LIST_NESTING) return null;
    let costs = this.known.get(base);
    if (!costs) this.known.set(base, (costs = new Map<number, ListCost>()));
    const key = name * MAX_LIST_NESTING + depth;
    let cost = costs.get(key);
    if (!cost) costs.set(key, (cost = this.measure(list, depth, base)));
    return cost;
  }

  private measure(list: DisplayList<never>, depth: number, base: number): ListCost {
    const cost = { calls: 0, work: 0, base };
    /** For each glPushAttrib, the base that it saves, if any. */
    const pushed: (number | null)[] = [];
    for (const step of list) {
      if (isExcessive(cost)) break;
      if (!(step instanceof Call)) {
        cost.work += step instanceof Mesh ? workOfMesh(step) : step.length / CALL_FLOATS;
        continue;
      }
      cost.work += workOfCall(step);
      // A command that failed as it was recorded has its error for arguments.
      if (!Array.isArray(step.args)) continue;
      const { name } = step.command;
      const args = step.args as Vector;
      if (name === 'glCallList') this.addCalls(cost, [args[0]], 0, depth + 1);
      else if (name === 'glCallLists' && cost.base >= 0) this.addCalls(cost, args, cost.base, depth + 1);
      else if (name === 'glListBase') cost.base = args[0] >>> 0;
      else if (name === 'glPushAttrib') pushed.push(args[0] & GL_LIST_BIT ? cost.base : null);
      else if (name === 'glPopAttrib') cost.base = pushed.length ? (pushed.pop() ?? cost.base) : NaN;
    }
    return cost;
  }

  private addCalls(cost: ListCost, names: Vector, offset: number, depth: number): void {
    for (let i = 0; i < names.length && !isExcessive(cost); i++) {
      const inner = this.of((offset + names[i]) >>> 0, depth, cost.base);
      cost.work += 1 + (inner?.work ?? 0);
      if (!inner) continue;
      cost.calls += 1 + inner.calls;
      cost.base = inner.base;
    }
  }
}
