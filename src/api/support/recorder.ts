import { FloatList } from '../../util/growable.js';
import { Mesh } from '../../draw/arrays/mesh.js';
import { compileTape, TAPE_STRIDE } from '../../draw/immediate/tape.js';

/** One step of a display list: a command, whole blocks, or per-vertex calls that make no whole block. */
export type ListStep =
  { command: { name: string; run(gl: never, args: unknown): void }; args: unknown } | Mesh | Float32Array;

/** Builds a display list between glNewList and glEndList. */
export class Recorder {
  private readonly steps: ListStep[] = [];
  private readonly meshes: Mesh[] = [];
  private readonly tape = new FloatList(1 << 8);

  constructor(
    readonly name: number,
    /** Whether commands also run as they are recorded. */
    readonly executes: boolean,
  ) {}

  /** Records an attribute, a vertex, or the beginning or end of a block. */
  addToTape(operation: number, x: number, y: number, z: number, w: number): void {
    const { tape } = this;
    tape.reserve(TAPE_STRIDE);
    const { data, length: at } = tape;
    data[at] = operation;
    data[at + 1] = x;
    data[at + 2] = y;
    data[at + 3] = z;
    data[at + 4] = w;
    tape.length += TAPE_STRIDE;
  }

  addCall<A>(command: { name: string; run(gl: never, args: A): void }, args: A): void {
    this.closeTape();
    this.steps.push({ command, args });
  }

  /** Makes the list answer for freeing a mesh that one of its commands draws. */
  own(mesh: Mesh): void {
    this.meshes.push(mesh);
  }

  finish(): DisplayList {
    this.closeTape();
    return { steps: this.steps, meshes: this.meshes };
  }

  private closeTape(): void {
    if (!this.tape.length) return;
    for (const step of compileTape(this.tape.data.subarray(0, this.tape.length))) {
      this.steps.push(step);
      if (step instanceof Mesh) this.own(step);
    }
    this.tape.length = 0;
  }
}

export interface DisplayList {
  readonly steps: readonly ListStep[];
  readonly meshes: readonly Mesh[];
}
