// Turns the trim curves of a surface into the region of its domain that is kept.
import { GLU_NURBS_ERROR28, GLU_NURBS_ERROR31 } from '../constants.js';
import { Fault } from '../errors.js';
import { byU, cartesian, evaluate, reach, times, type Point } from './bezier.js';
import type { UV } from './mesh.js';
import { patchesOf, type Patch } from './patches.js';
import { areaOf, clip, MARGIN, untangle, type Region } from './region.js';
import { clampSteps, type Sampler, type Steps } from './sampling.js';
import type { Spline } from './spline.js';

/** A closed loop of curves, each a spline or a list of points. */
export type Trim = (Spline | Point[])[];

export interface SampledPatch extends Patch {
  steps: Steps;
}

/** The gap between two curves that is put down to rounding, as a share of the surface's domain. */
const SLACK = 1e-3;
/** Keeps a small round hole round. */
const MIN_CURVED_STEPS = 4;

/** The greatest of two measures of the patches, for each unit of u and of v. */
function greatest(patches: SampledPatch[], measure: (patch: SampledPatch) => UV): UV {
  const most: UV = [0, 0];
  for (const patch of patches) {
    const [u, v] = measure(patch);
    most[0] = Math.max(most[0], u / (patch.u[1] - patch.u[0]));
    most[1] = Math.max(most[1], v / (patch.v[1] - patch.v[0]));
  }
  return most;
}

/** Faulty trims are reported, and then made the best of: gaps are closed, and overlaps count once. */
export function regionOf(
  trims: Trim[],
  patches: SampledPatch[],
  domain: UV,
  sampler: Sampler,
  fail: (fault: Fault) => void,
): Region {
  const cellsPerUnit = greatest(patches, ({ steps }) => [steps.u, steps.v]);
  const stretch = greatest(patches, ({ vertices }) => sampler.stretch(vertices));

  const sample = (spline: Spline): Point[] =>
    patchesOf([spline]).flatMap(({ vertices }, index) => {
      const scaled = ([uScale, vScale]: UV): Point[][] =>
        vertices.map(([point]) => cartesian(point, 2)).map(([u, v]) => [[u * uScale, v * vScale]]);
      const needed = Math.max(Math.ceil(reach(byU(scaled(cellsPerUnit)))) || 0, sampler.trimSteps(scaled(stretch)));
      const steps = vertices.length > 2 ? clampSteps(needed, MIN_CURVED_STEPS) : 1;
      return times(steps + 1, (step) => evaluate(vertices, step / steps, 0)).slice(index === 0 ? 0 : 1);
    });

  const meet = (a: UV, b: UV): boolean => [0, 1].every((axis) => Math.abs(a[axis] - b[axis]) <= SLACK * domain[axis]);
  const faults = new Set<number>();
  const loops = trims.map((trim) => {
    const curves = trim.map((curve) =>
      (Array.isArray(curve) ? curve : sample(curve)).map((point) => cartesian(point, 2) as UV),
    );
    return curves.flatMap((points, i) => {
      const joined = meet(points[points.length - 1], curves[(i + 1) % curves.length][0]);
      const finite = points.filter((point) => point.every(Number.isFinite));
      if (!joined || finite.length < points.length) faults.add(GLU_NURBS_ERROR31);
      return joined ? finite.slice(0, -1) : finite;
    });
  });

  const region = untangle(loops);
  // The areas agree just when nothing is enclosed twice, or backward.
  if (Math.abs(areaOf(region) - areaOf(loops)) > 1e-6 * domain[0] * domain[1]) faults.add(GLU_NURBS_ERROR28);
  for (const code of faults) fail(new Fault(code));
  return region;
}

/** The part of a region that is near a patch, in the coordinates of the patch's unit square. */
export function regionIn({ u: [u0, u1], v: [v0, v1] }: Patch, region: Region): Region {
  const local = region.map((loop) => loop.map(([u, v]): UV => [(u - u0) / (u1 - u0), (v - v0) / (v1 - v0)]));
  return clip(local, [-2 * MARGIN, -2 * MARGIN], [1 + 2 * MARGIN, 1 + 2 * MARGIN]);
}
