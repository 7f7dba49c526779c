// C functions as the callbacks of GLU and GLUT.
import { GLU_TESS_COMBINE, GLU_TESS_COMBINE_DATA } from '../../glu/index.js';
import { glutLeaveMainLoop } from '../../glut/index.js';
import type { Heap, Host } from './heap.js';
import type { Queue } from './queue.js';

/** What GLU gives a callback. Where there is no data it is null, which WebAssembly takes as 0. */
type Argument = number | number[];

export class Callbacks {
  /** Set by glutLeaveMainLoop: as with freeglut, the program exits once the running callback has returned. */
  leaving = false;

  constructor(
    private readonly host: Host,
    private readonly heap: Heap,
    private readonly queue: Queue,
  ) {}

  /** A callback for GLUT. `exit` in it ends the loop, and is no error. */
  forGlut(address: number): (...args: number[]) => void {
    return (...args) => {
      try {
        if (!this.host.hasEnded()) this.call(address, args);
        if (this.leaving) this.host.exit(0);
      } catch (thrown) {
        if (!this.host.isUnwinding(thrown)) throw thrown;
      }
      if (this.host.hasEnded()) glutLeaveMainLoop();
    };
  }

  /** A callback of some kind for a quadric, a tessellator or a NURBS renderer. */
  forGlu(address: number, which: number): (...args: never[]) => void {
    if (which === GLU_TESS_COMBINE || which === GLU_TESS_COMBINE_DATA) return this.combiner(address);
    return (...args: Argument[]) => {
      const values = args.map((value) => (Array.isArray(value) ? this.heap.store('float', value) : value));
      this.call(address, values);
      for (const [i, value] of values.entries()) if (Array.isArray(args[i])) this.heap.free(value);
    };
  }

  private combiner(address: number) {
    const { heap } = this;
    return (coords: number[], data: number[], weights: number[], outData: unknown[], ...polygonData: number[]) => {
      const result = heap.store('uint', [0]);
      const arrays = [heap.store('double', coords), heap.store('uint', data), heap.store('float', weights), result];
      this.call(address, [...arrays, ...polygonData]);
      outData[0] = heap.elements('uint', result)[0] || null;
      for (const array of arrays) heap.free(array);
    };
  }

  private call(address: number, args: number[]): void {
    try {
      this.host.functionAt(address)(...args);
    } finally {
      // GLU and GLUT go on to call GL themselves, or to make another window current.
      this.queue.drain();
    }
  }
}
