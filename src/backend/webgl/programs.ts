import { createPrograms } from 'twgl.js';
import { LinkedProgram } from './linked-program.js';

/** A vertex shader and a fragment shader. */
export type Sources = [string, string];

/** The cache holds this many programs at first. Each that it drops and then needs again makes room for one more. */
const FIRST_CAPACITY = 256;
const LARGEST_CAPACITY = 4096;

/** Starts every compile and link before it waits for any. A lost context gives none, and that is no fault of the sources. */
function linkAll(
  gl: WebGL2RenderingContext,
  sources: Record<string, Sources>,
): Record<string, WebGLProgram | undefined> {
  try {
    const errorCallback = (log: string): never => {
      throw new Error(`gl1x: the browser refused a shader: ${log}`);
    };
    return createPrograms(gl, sources, { errorCallback });
  } catch (error) {
    if (gl.isContextLost()) return {};
    throw error;
  }
}

/** Links each program once, and knows which is in use. */
export class ProgramCache {
  private readonly programs = new Map<string, LinkedProgram>();
  private readonly dropped = new Set<string>();
  private capacity = FIRST_CAPACITY;
  private uses = 0;
  private inUse: LinkedProgram | null = null;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly onCompile: () => void,
  ) {}

  /** The program with some key, if it has been linked. */
  find(key: string): LinkedProgram | undefined {
    const program = this.programs.get(key);
    if (program) program.lastUsed = ++this.uses;
    return program;
  }

  /** Links new programs, side by side where the browser can. */
  link(sources: Record<string, Sources>): void {
    const handles = linkAll(this.gl, sources);
    for (const key in sources) {
      this.inUse = new LinkedProgram(this.gl, handles[key] ?? null);
      this.inUse.lastUsed = ++this.uses;
      this.programs.set(key, this.inUse);
      if (this.dropped.delete(key)) this.capacity = Math.min(this.capacity + 1, LARGEST_CAPACITY);
      this.onCompile();
    }
  }

  /** Puts in use the program with some key, linking its sources if it is new. */
  use(key: string, sources: () => Sources): LinkedProgram {
    if (!this.programs.has(key)) this.link({ [key]: sources() });
    return this.select(this.find(key) as LinkedProgram);
  }

  /** Puts a program in use. */
  select(program: LinkedProgram): LinkedProgram {
    if (program !== this.inUse) this.gl.useProgram(program.handle);
    return (this.inUse = program);
  }

  /** Drops those that have gone unused the longest, if there are too many. Call it when no draw is waiting for one. */
  trim(): void {
    const { programs, dropped, capacity } = this;
    if (programs.size <= capacity) return;
    if (dropped.size > LARGEST_CAPACITY) dropped.clear();
    for (const [key, { handle }] of [...programs].sort(([, a], [, b]) => b.lastUsed - a.lastUsed).slice(capacity)) {
      this.gl.deleteProgram(handle);
      programs.delete(key);
      dropped.add(key);
    }
    if (this.inUse && ![...programs.values()].includes(this.inUse)) this.gl.useProgram((this.inUse = null));
  }

  dispose(): void {
    this.gl.useProgram(null);
    for (const { handle } of this.programs.values()) this.gl.deleteProgram(handle);
  }
}
