// Draws a finished curve or surface.
import { GL_LINE_STRIP, GL_QUAD_STRIP, GL_TRIANGLE_STRIP, GL_TRIANGLES } from '../../index.js';
import * as GLU from '../constants.js';
import { Fault } from '../errors.js';
import { times } from './bezier.js';
import { bandsOf, between, UNIT_SQUARE, type Cell, type UV } from './mesh.js';
import { toCallbacks, toEvaluators, type Draw, type Output } from './output.js';
import { patchesOf, type Patch } from './patches.js';
import { intersect, trimCells, type Region } from './region.js';
import { viewOf, type Renderer } from './renderer.js';
import { Sampler, type Steps } from './sampling.js';
import { spansOf, type MapType, type Spline } from './spline.js';
import { regionIn, regionOf, type Trim } from './trims.js';

type Fail = (fault: Fault) => void;

/** A surface that would have more cells is refused. */
const MAX_CELLS = 2 ** 22;

function withOutput(renderer: Renderer, shape: MapType['shape'], draw: (output: Output) => void): void {
  const { properties, callbacks } = renderer;
  if (properties[GLU.GLU_NURBS_MODE] === GLU.GLU_NURBS_TESSELLATOR) draw(toCallbacks(shape, callbacks));
  else toEvaluators(shape, properties[GLU.GLU_DISPLAY_MODE] !== GLU.GLU_FILL, draw);
}

function visiblePatches(renderer: Renderer, maps: Spline[], fail: Fail): [Patch[], Sampler] {
  const sampler = new Sampler(renderer.properties, () => viewOf(renderer));
  const patches = patchesOf(maps);
  if (patches.length === 0) fail(new Fault(GLU.GLU_NURBS_ERROR10));
  return [patches.filter(({ vertices }) => !sampler.culls(vertices)), sampler];
}

export function drawCurve(renderer: Renderer, maps: Spline[], fail: Fail): void {
  const [patches, sampler] = visiblePatches(renderer, maps, fail);
  withOutput(renderer, 'curve', (output) => {
    for (const patch of patches) {
      const steps = sampler.curveSteps(patch.vertices, patch.u);
      output(patch)(
        GL_LINE_STRIP,
        times(steps + 1, (step) => [step / steps, 0]),
      );
    }
  });
}

export function drawSurface(renderer: Renderer, maps: Spline[], trims: Trim[], fail: Fail): void {
  const [visible, sampler] = visiblePatches(renderer, maps, fail);
  if (visible.length === 0) return;
  const patches = visible.map((patch) => ({ ...patch, steps: sampler.patchSteps(patch.vertices, patch.u, patch.v) }));
  const cellCount = patches.reduce((sum, { steps }) => sum + steps.u * steps.v, 0);
  const displayMode = renderer.properties[GLU.GLU_DISPLAY_MODE];
  if (cellCount > MAX_CELLS && displayMode !== GLU.GLU_OUTLINE_PATCH) {
    return fail(
      new Fault(GLU.GLU_OUT_OF_MEMORY, `a surface may have ${MAX_CELLS} cells, but the sampling asks for ${cellCount}`),
    );
  }
  const extent = (direction: 0 | 1): number =>
    spansOf(maps, direction).reduce((sum, [low, high]) => sum + high - low, 0);
  const region = trims.length ? regionOf(trims, patches, [extent(0), extent(1)], sampler, fail) : null;

  withOutput(renderer, 'surface', (output) => {
    for (const patch of patches) {
      const kept = region && regionIn(patch, region);
      if (kept?.length === 0) continue;
      if (displayMode === GLU.GLU_OUTLINE_PATCH) {
        drawOutline(output(patch), kept ? intersect(kept, UNIT_SQUARE) : [UNIT_SQUARE], patch.steps);
      } else {
        const draw = output(patch);
        // Triangle strips have the diagonals of glEvalMesh2, and quad strips have none to outline.
        const stripMode = displayMode === GLU.GLU_FILL ? GL_TRIANGLE_STRIP : GL_QUAD_STRIP;
        for (const cells of bandsOf(patch.steps)) drawCells(draw, kept ? trimCells(cells, kept) : cells, stripMode);
      }
    }
  });
}

function drawCells(draw: Draw, cells: Cell[], stripMode: number): void {
  const triangles: UV[] = [];
  let strip: UV[] = [];
  for (const cell of cells) {
    if (cell.length === 3) {
      triangles.push(...cell);
      continue;
    }
    if (cell[0] !== strip.at(-1)) {
      if (strip.length) draw(stripMode, strip);
      strip = [cell[3], cell[0]];
    }
    strip.push(cell[2], cell[1]);
  }
  if (strip.length) draw(stripMode, strip);
  if (triangles.length) draw(GL_TRIANGLES, triangles);
}

function drawOutline(draw: Draw, outline: Region, { u, v, sides }: Steps): void {
  for (const loop of outline) {
    const points = loop.flatMap((from, i) => {
      const to = loop[(i + 1) % loop.length];
      const on = (axis: number, edge: number): boolean => from[axis] === edge && to[axis] === edge;
      const side = [on(1, 0), on(0, 1), on(1, 1), on(0, 0)].indexOf(true);
      const [uSteps, vSteps] = side < 0 ? [u, v] : [sides[side], sides[side]];
      const steps = Math.ceil(Math.max(Math.abs(to[0] - from[0]) * uSteps, Math.abs(to[1] - from[1]) * vSteps));
      return times(steps, (step) => between(from, to, step, steps));
    });
    draw(GL_LINE_STRIP, [...points, loop[0]]);
  }
}
