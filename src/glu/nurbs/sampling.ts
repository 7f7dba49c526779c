// How many steps each piece of a curve or surface is drawn in.
import { vec4 } from 'gl-matrix';
import * as GLU from '../constants.js';
import { byU, byV, cartesian, reach, transpose, type Net } from './bezier.js';
import type { Range } from './spline.js';

/** What the program is looking through. */
export interface View {
  toClip: number[];
  width: number;
  height: number;
}

export interface Steps {
  u: number;
  v: number;
  /** Along v = 0, u = 1, v = 1 and u = 0. Each depends on that edge alone, so patches that share it leave no crack. */
  sides: [number, number, number, number];
}

/** The most steps in one direction of one span. */
const MAX_STEPS = 1000;
/** The most for a span that runs far out of view, where its size in pixels has no bound. */
const MAX_STEPS_OUT_OF_VIEW = 100;
/** How far that is, in half widths of the viewport from its centre. */
const FAR_OUT_OF_VIEW = 8;

/** Rounds down, but not for the rounding error in a length that is a whole number of steps. */
function whole(steps: number): number {
  return Math.floor(steps + 1e-5) || 0;
}

export function clampSteps(steps: number, least: number, most = MAX_STEPS): number {
  return Math.max(least, Math.min(steps, most));
}

export class Sampler {
  readonly #byDomain: boolean;
  readonly #byLength: boolean;
  readonly #inPixels: boolean;
  readonly #tolerance: number;
  #view?: View;

  /** `getView` is called only if the properties need a view, so tessellating in object space needs no context. */
  constructor(
    private readonly properties: Record<number, number>,
    private readonly getView: () => View,
  ) {
    const method = properties[GLU.GLU_SAMPLING_METHOD];
    this.#byDomain = method === GLU.GLU_DOMAIN_DISTANCE;
    this.#byLength = method === GLU.GLU_PATH_LENGTH || method === GLU.GLU_OBJECT_PATH_LENGTH;
    this.#inPixels = method === GLU.GLU_PATH_LENGTH || method === GLU.GLU_PARAMETRIC_ERROR;
    this.#tolerance = properties[this.#byLength ? GLU.GLU_SAMPLING_TOLERANCE : GLU.GLU_PARAMETRIC_TOLERANCE];
  }

  /** Whether culling is on, and all of a patch is beyond one plane of the view. */
  culls(vertices: Net): boolean {
    if (!this.properties[GLU.GLU_CULLING]) return false;
    const points = this.#toClip(vertices).flat();
    return [0, 1, 2].some((axis) => [-1, 1].some((side) => points.every((point) => side * point[axis] > point[3])));
  }

  curveSteps(vertices: Net, span: Range): number {
    if (this.#byDomain) return clampSteps(1 + this.#domainSteps(GLU.GLU_U_STEP, span), 1);
    return this.#measured(vertices, (net) => [1 + this.#alongCurve(net)], 1)[0];
  }

  patchSteps(vertices: Net, uSpan: Range, vSpan: Range): Steps {
    if (this.#byDomain) {
      const u = clampSteps(this.#domainSteps(GLU.GLU_U_STEP, uSpan), 1);
      const v = clampSteps(this.#domainSteps(GLU.GLU_V_STEP, vSpan), 1);
      return { u, v, sides: [u, v, u, v] };
    }
    const [u, v] = this.#measured(vertices, (net) => this.#acrossPatch(net), 2);
    // An edge keeps to a quarter of the error, because it is the outline that the eye follows.
    const side = (edge: Net[number]): number =>
      this.#measured(transpose([edge]), (net) => [1 + this.#alongCurve(net, 1 / 4)], 2)[0];
    const columns = transpose(vertices);
    return {
      u,
      v,
      sides: [
        side(columns[0]),
        side(vertices[vertices.length - 1]),
        side(columns[columns.length - 1]),
        side(vertices[0]),
      ],
    };
  }

  /** The most that a patch stretches its unit square in u and in v, in the units of the tolerance. */
  stretch(vertices: Net): [number, number] {
    const net = this.#byDomain ? null : this.#measure(vertices).net;
    return net ? [reach(byU(net)), reach(byV(net))] : [0, 0];
  }

  /** The steps for a piece of a trim curve, whose points are scaled by the surface's `stretch`. */
  trimSteps(stretched: Net): number {
    return this.#byDomain ? 0 : 1 + this.#alongCurve(stretched);
  }

  #domainSteps(property: number, [low, high]: Range): number {
    return whole(this.properties[property] * (high - low));
  }

  /** A chord of a step h is at most h times the speed long, and at most h² / 8 times the bend from the curve. */
  #alongCurve(net: Net, shareOfError = 1): number {
    const speed = byU(net);
    return whole(
      this.#byLength
        ? reach(speed) / this.#tolerance
        : Math.sqrt(reach(byU(speed)) / (8 * shareOfError * this.#tolerance)),
    );
  }

  #acrossPatch(net: Net): number[] {
    const [du, dv] = [byU(net), byV(net)];
    let u: number, v: number;
    if (this.#byLength) {
      // Each direction has half of a diagonal.
      [u, v] = [du, dv].map((speed) => (2 * reach(speed)) / this.#tolerance);
    } else {
      // Steps of h by k stray at most (h² uu + 2 h k uv + k² vv) / 8 (Filip, Magedson and Markot), and 2 h k ≤ h² + k².
      const twist = reach(byV(du));
      [u, v] = [byU(du), byV(dv)].map((bend) => Math.sqrt((reach(bend) + twist) / (4 * this.#tolerance)));
    }
    // C's GLU takes a step more in u. The same grid catches the same highlights.
    return [2 + whole(u), 1 + whole(v)];
  }

  /** Counts steps on a net in the units of the tolerance, and keeps them in bounds. */
  #measured(vertices: Net, count: (net: Net) => number[], least: number): number[] {
    const { net, most } = this.#measure(vertices);
    return net ? count(net).map((steps) => clampSteps(steps, least, most)) : [most, most];
  }

  /** There is no net for a patch that passes through infinity, as one that reaches behind the eye does. */
  #measure(vertices: Net): { net: Net | null; most: number } {
    const homogeneous = this.#inPixels ? this.#toClip(vertices) : vertices;
    const points = homogeneous.flat();
    const sign = Math.sign(points[0][3] ?? 1);
    if (!points.every((point) => sign * (point[3] ?? 1) > 0)) return { net: null, most: MAX_STEPS_OUT_OF_VIEW };
    if (!this.#inPixels)
      return { net: homogeneous.map((row) => row.map((point) => cartesian(point, 3))), most: MAX_STEPS };
    const { width, height } = this.#currentView();
    const far = points.some(([x, y, , w]) => Math.max(Math.abs(x / w), Math.abs(y / w)) > FAR_OUT_OF_VIEW);
    return {
      net: homogeneous.map((row) => row.map(([x, y, , w]) => [(x / w) * (width / 2), (y / w) * (height / 2)])),
      most: far ? MAX_STEPS_OUT_OF_VIEW : MAX_STEPS,
    };
  }

  #toClip(vertices: Net): Net {
    const { toClip } = this.#currentView();
    return vertices.map((row) =>
      row.map(([x, y, z, w = 1]) => {
        const point = [x, y, z, w];
        vec4.transformMat4(point, point, toClip);
        return point;
      }),
    );
  }

  #currentView(): View {
    return (this.#view ??= this.getView());
  }
}
