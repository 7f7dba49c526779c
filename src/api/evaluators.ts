import { GL_FILL, GL_LINE, GL_LINE_STRIP, GL_POINT, GL_POINTS, GL_QUAD_STRIP } from '../constants/index.js';
import { evaluateVertex, MAP_KINDS } from '../software/evaluator.js';
import { CURRENT, Layout, POSITION } from '../util/attributes.js';
import { MAX_DRAW_VERTICES } from '../util/limits.js';
import type { Floats } from '../util/memory.js';
import { command } from './support/command.js';
import { oneOf, within } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { arrayGiven } from './support/values.js';
import { addVertex, beginBlock, endBlock } from './support/vertices.js';

/** Where the current values are that maps can give. */
const PLACES = Layout.of(MAP_KINDS.reduce((mask, { attribute }) => mask | (1 << attribute), 0)).places;
const saved = new Float32Array(PLACES.length);
const IN_BLOCK = { inBlock: true };

/** Adds the vertex that the maps of a dimension give. The current values stay as they are. */
function evaluate(gl: GLContext, dimensions: 1 | 2, u: number, v: number): void {
  const { maps1, maps2, evaluation } = gl.state;
  const surface = dimensions === 2;
  for (let i = 0; i < PLACES.length; i++) saved[i] = CURRENT[PLACES[i]];
  if (evaluateVertex(CURRENT, gl.maps[dimensions - 1], surface ? maps2 : maps1, surface && evaluation.autoNormal, u, v))
    addVertex();
  for (let i = 0; i < PLACES.length; i++) CURRENT[PLACES[i]] = saved[i];
}

/** The last step lands exactly on the end, so that neighbouring patches meet. */
function gridAt(step: number, steps: number, low: number, high: number): number {
  return step === steps ? high : low + (step * (high - low)) / steps;
}

function evaluatePoint1(gl: GLContext, i: number): void {
  const { grid1Domain, grid1Segments } = gl.state.evaluation;
  evaluate(gl, 1, gridAt(i | 0, grid1Segments, grid1Domain[0], grid1Domain[1]), 0);
}

function evaluatePoint2(gl: GLContext, i: number, j: number): void {
  const { grid2Domain: domain, grid2Segments: segments } = gl.state.evaluation;
  evaluate(gl, 2, gridAt(i | 0, segments[0], domain[0], domain[1]), gridAt(j | 0, segments[1], domain[2], domain[3]));
}

/** Adds the vertex that the enabled curves have at `u`. */
export const glEvalCoord1f = command('glEvalCoord1', (gl, u: number) => evaluate(gl, 1, u, 0), IN_BLOCK);
/** Adds the vertex that the enabled curves have at `u`. */
export const glEvalCoord1d = glEvalCoord1f;
/** glEvalCoord1f, from an array. */
export const glEvalCoord1fv = (u: Floats): void => glEvalCoord1f(arrayGiven(u)[0]);
/** glEvalCoord1d, from an array. */
export const glEvalCoord1dv = glEvalCoord1fv;
/** Adds the vertex that the enabled surfaces have at (u, v). */
export const glEvalCoord2f = command('glEvalCoord2', (gl, u: number, v: number) => evaluate(gl, 2, u, v), IN_BLOCK);
/** Adds the vertex that the enabled surfaces have at (u, v). */
export const glEvalCoord2d = glEvalCoord2f;
/** glEvalCoord2f, from an array. */
export const glEvalCoord2fv = (u: Floats): void => glEvalCoord2f(arrayGiven(u)[0], u[1]);
/** glEvalCoord2d, from an array. */
export const glEvalCoord2dv = glEvalCoord2fv;

/** Adds the vertex at step `i` of the grid of glMapGrid1. */
export const glEvalPoint1 = command('glEvalPoint1', evaluatePoint1, IN_BLOCK);
/** Adds the vertex at steps `i` and `j` of the grid of glMapGrid2. */
export const glEvalPoint2 = command('glEvalPoint2', evaluatePoint2, IN_BLOCK);

const stepsOf = (what: string, count: number): number => within(what, Math.trunc(count), 1, Infinity);

/** Divides [u1, u2] into `un` steps, for glEvalMesh1 and glEvalPoint1. */
export const glMapGrid1f = command('glMapGrid1', (gl, un: number, u1: number, u2: number) => {
  gl.set('evaluation', { grid1Segments: stepsOf('un', un), grid1Domain: [u1, u2] });
});
/** Divides [u1, u2] into `un` steps, for glEvalMesh1 and glEvalPoint1. */
export const glMapGrid1d = glMapGrid1f;

/** Divides [u1, u2] into `un` steps and [v1, v2] into `vn`, for glEvalMesh2 and glEvalPoint2. */
export const glMapGrid2f = command(
  'glMapGrid2',
  (gl, un: number, u1: number, u2: number, vn: number, v1: number, v2: number) => {
    gl.set('evaluation', { grid2Segments: [stepsOf('un', un), stepsOf('vn', vn)], grid2Domain: [u1, u2, v1, v2] });
  },
);
/** Divides [u1, u2] into `un` steps and [v1, v2] into `vn`, for glEvalMesh2 and glEvalPoint2. */
export const glMapGrid2d = glMapGrid2f;

const stepsFrom = (first: number, last: number): number => Math.max(0, (last | 0) - (first | 0) + 1);

/** Whether a mesh over so many points of the grid has anything to draw. It throws if they are too many. */
function admitMesh({ state }: GLContext, dimensions: 1 | 2, points: number): boolean {
  const enables = dimensions === 2 ? state.maps2 : state.maps1;
  const placed = MAP_KINDS.some(({ attribute }, kind) => attribute === POSITION && enables[kind].enabled);
  return placed && within("the mesh's number of points", points, 0, MAX_DRAW_VERTICES) > 0;
}

function drawBlock(gl: GLContext, mode: number, first: number, last: number, add: (step: number) => void): void {
  beginBlock(gl, mode);
  for (let step = first | 0; step <= (last | 0); step++) add(step);
  endBlock(gl);
}

/** Draws the curves from step `i1` to `i2` of the grid, as GL_POINT or GL_LINE. */
export const glEvalMesh1 = command('glEvalMesh1', (gl, mode: number, i1: number, i2: number) => {
  oneOf('mode', mode, [GL_POINT, GL_LINE]);
  if (admitMesh(gl, 1, stepsFrom(i1, i2)))
    drawBlock(gl, mode === GL_POINT ? GL_POINTS : GL_LINE_STRIP, i1, i2, (i) => evaluatePoint1(gl, i));
});

/** Draws the surfaces over a part of the grid, as GL_POINT, GL_LINE or GL_FILL. */
export const glEvalMesh2 = command(
  'glEvalMesh2',
  (gl, mode: number, i1: number, i2: number, j1: number, j2: number) => {
    oneOf('mode', mode, [GL_POINT, GL_LINE, GL_FILL]);
    const columns = stepsFrom(i1, i2);
    const rows = stepsFrom(j1, j2);
    if (mode === GL_FILL) {
      if (columns < 2 || rows < 2 || !admitMesh(gl, 2, columns * rows)) return;
      for (let j = j1 | 0; j < (j2 | 0); j++) {
        drawBlock(gl, GL_QUAD_STRIP, i1, i2, (i) => {
          evaluatePoint2(gl, i, j);
          evaluatePoint2(gl, i, j + 1);
        });
      }
      return;
    }
    if (!admitMesh(gl, 2, columns * rows)) return;
    for (let j = j1 | 0; j <= (j2 | 0); j++)
      drawBlock(gl, mode === GL_POINT ? GL_POINTS : GL_LINE_STRIP, i1, i2, (i) => evaluatePoint2(gl, i, j));
    if (mode === GL_POINT) return;
    for (let i = i1 | 0; i <= (i2 | 0); i++) drawBlock(gl, GL_LINE_STRIP, j1, j2, (j) => evaluatePoint2(gl, i, j));
  },
);
