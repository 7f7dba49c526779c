import { MAX_SLICES } from './quadric.js';

/** Sines and cosines along an arc of equal steps. Halfway angles are there too, for the normals of flat faces. */
export class Arc {
  steps = 0;
  #start = 0;
  #sweep = 0;
  // Entry k is at step (k - 1) / 2: from half a step before the start to half a step after the end.
  readonly #sines = new Float64Array(2 * MAX_SLICES + 3);
  readonly #cosines = new Float64Array(2 * MAX_SLICES + 3);

  /** Divides `sweep` degrees from `start`. A program mostly repeats one shape, which then costs nothing here. */
  divide(count: number, start: number, sweep: number): number {
    const steps = Math.min(Math.trunc(count), MAX_SLICES);
    if (steps === this.steps && start === this.#start && sweep === this.#sweep) return steps;
    [this.steps, this.#start, this.#sweep] = [steps, start, sweep];
    for (let k = 0; k < 2 * steps + 3; k++) {
      // A whole turn ends exactly where it began, and a pole is exactly a point.
      const degrees = start + ((sweep * ((k - 1) / (2 * steps))) % 360);
      this.#sines[k] = degrees % 180 === 0 ? 0 : Math.sin((degrees * Math.PI) / 180);
      this.#cosines[k] = Math.cos((degrees * Math.PI) / 180);
    }
    return steps;
  }

  sin(step: number): number {
    return this.#sines[2 * step + 1];
  }

  cos(step: number): number {
    return this.#cosines[2 * step + 1];
  }
}

/** The slices of the shape being drawn, clockwise from +y. */
export const around = new Arc();
