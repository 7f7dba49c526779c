// Display lists (OpenGL 1.5, 5.4). A list is data that names no context, so any context can run it.
import { FloatList } from '../util/growable.js';
import type { ByteStore } from './byte-store.js';
import { Mesh } from './mesh.js';
import { CALL_FLOATS, compileVertexCalls } from './vertex-calls.js';

/** A command that lists record: its name, and what runs it on a context. */
export interface ListedCommand<Context, Args = unknown> {
  readonly name: string;
  run(gl: Context, args: Args): void;
}

/** A command, with copies of its arguments or what it captured from them. */
export class Call<Context> {
  constructor(
    readonly command: ListedCommand<Context>,
    readonly args: unknown,
  ) {}
}

/** Each step is a command, whole blocks, or per-vertex calls that make no whole block. */
export type DisplayList<Context> = readonly (Call<Context> | Mesh | Float32Array)[];

/** All of a list that a backend may have a copy of. A draw from arrays has its meshes for arguments. */
export function storesOf<Context>(list: DisplayList<Context>): ByteStore[] {
  return list
    .flatMap((step): unknown => (step instanceof Call ? step.args : step))
    .flatMap((part) => (part instanceof Mesh ? (part.stores ?? []) : []));
}

/** Builds a display list between glNewList and glEndList. */
export class ListCompiler<Context> {
  private readonly steps: DisplayList<Context>[number][] = [];
  private readonly vertexCalls = new FloatList(1 << 6);

  constructor(
    readonly name: number,
    /** Whether commands also run as they are recorded. */
    readonly executes: boolean,
  ) {}

  /** Records an attribute, a vertex, or the beginning or end of a block. */
  addVertexCall(opcode: number, x: number, y: number, z: number, w: number): void {
    const { vertexCalls } = this;
    vertexCalls.reserve(CALL_FLOATS);
    const { data, length: at } = vertexCalls;
    data[at] = opcode;
    data[at + 1] = x;
    data[at + 2] = y;
    data[at + 3] = z;
    data[at + 4] = w;
    vertexCalls.length += CALL_FLOATS;
  }

  addCall<Args>(command: ListedCommand<Context, Args>, args: Args): void {
    this.closeVertexCalls();
    this.steps.push(new Call(command, args));
  }

  finish(): DisplayList<Context> {
    this.closeVertexCalls();
    // A copy has no room to spare.
    return this.steps.slice();
  }

  private closeVertexCalls(): void {
    const { data, length } = this.vertexCalls;
    if (!length) return;
    for (const step of compileVertexCalls(data.subarray(0, length))) this.steps.push(step);
    this.vertexCalls.length = 0;
  }
}
