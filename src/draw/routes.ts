// Decides where each kind of primitive is transformed: on the GPU, or in software where WebGL cannot follow GL's rules.
import { attenuates, type DrawState, NOTHING, type Primitive, type VertexStages } from '../backend/draw-state.js';
import { FIXED_FUNCTION } from '../backend/program.js';
import { GL_BACK, GL_CCW, GL_CW, GL_FILL, GL_FRONT, GL_LINE, GL_RENDER, GL_SELECT } from '../constants/index.js';
import type { Store } from '../context/store.js';
import type { State } from '../context/table.js';
import type { Assembly } from '../software/assembly.js';
import { CURRENT, EDGE_FLAG, Layout, POINT_SIZE, TEX_COORD } from '../util/attributes.js';
import { Interner } from '../util/interner.js';
import { MAX_POINT_SIZE } from '../util/limits.js';
import { expandedState } from './lines/expanded-state.js';
import type { Parts } from './state-parts.js';
import { vertexStagesOf } from './vertex-stages.js';

/**
 * WebGL lets a line's ends be a pixel from where GL's rule puts them, which shows in 2D drawing. So under a parallel
 * projection software places thin lines too, in draws of up to this many vertices.
 */
const MOST_EXACT_LINE_VERTICES = 512;

/** How one kind of primitive is drawn in one state. */
export interface Route {
  readonly stages: VertexStages;
  readonly state: DrawState;
  /**
   * The state for batches. Programs change the winding from object to object, so where front faces are clockwise this is
   * the anticlockwise state, and the triangles are turned over.
   */
  readonly batchState: DrawState;
  readonly assembly: Assembly;
  /** The GPU takes a draw that has at least this many vertices, and points no larger than this. */
  readonly fewestVertices: number;
  readonly largestPoint: number;
  /** Whether WebGL must not clip a draw that touches the plane of the eye, as eye-plane.ts says. */
  readonly avoidsEyePlane: boolean;
  /** The state of lines or outlines that WebGL cannot draw as they are, if the GPU can expand them. */
  readonly expanded: DrawState | null;
}

/** Whether the GPU transforms a draw of `count` vertices, at the current point size. */
export function takesGpu(route: Route, count: number): boolean {
  return count >= route.fewestVertices && CURRENT[POINT_SIZE * 4] <= route.largestPoint;
}

/** Whether every face that is not culled is filled. */
function fillsOnly({ modes, cull, cullFace }: State['polygon']): boolean {
  return (
    (modes[0] === GL_FILL || (cull && cullFace !== GL_BACK)) &&
    (modes[1] === GL_FILL || (cull && cullFace !== GL_FRONT))
  );
}

/** Whether outlines are just lines: nothing about them depends on the polygon that they go round. */
function plainOutlines({ polygon, lineKind, flat, lighting, clipPlanes }: Parts): boolean {
  const { modes, cull, offsetLine } = polygon;
  const outlined = modes[0] === GL_LINE && modes[1] === GL_LINE;
  return outlined && lineKind === 'thin' && !cull && !offsetLine && !flat && !lighting?.twoSide && !clipPlanes.length;
}

function gpuCanDraw(parts: Parts, primitive: Primitive, { target }: Store): boolean {
  const { polygon } = parts;
  if (parts.renderMode !== GL_RENDER || (target.colorIndex && parts.lighting)) return false;
  if (primitive !== 'triangles') return primitive === 'points' || parts.lineKind === 'thin';
  return plainOutlines(parts) || (fillsOnly(polygon) && (!polygon.smooth || parts.multisample !== null));
}

function largestGpuPoint(point: State['point'], { limits }: Store): number {
  // A smooth point's square is up to two pixels wider than its disc.
  const largest = limits.pointSize - 2;
  if (Math.min(point.maxSize, MAX_POINT_SIZE) <= largest) return Infinity;
  return attenuates(point) || point.minSize > largest ? 0 : largest;
}

/** Makes routes and draw states from the parts of the state. States that are equal are the same object. */
export class RouteMaker {
  private readonly stages = new Interner<VertexStages>();
  private readonly states = new Interner<DrawState>();

  constructor(
    private readonly store: Store,
    private readonly parts: Parts,
  ) {}

  route(primitive: Primitive): Route {
    const { parts, store } = this;
    const stages = this.stages.intern(vertexStagesOf(parts, primitive)).value;
    const { polygon } = stages;
    const outline = polygon !== null && plainOutlines(parts);
    const edgeFlags = polygon && !fillsOnly(polygon) ? 1 << EDGE_FLAG : 0;
    const extra = stages.texCoords.reduce((mask, { unit }) => mask | (1 << (TEX_COORD + unit)), edgeFlags);
    const state = outline
      ? this.state('lines', { ...stages, polygon: null }, extra)
      : this.state(primitive, stages, extra);
    const turnsOver = !outline && polygon?.frontFace === GL_CW;
    const perspective = stages.projection[11] !== 0;
    const exactLines = state.primitive === 'lines' && !perspective && !state.multisample;
    const fewest = gpuCanDraw(parts, primitive, store) ? (exactLines ? MOST_EXACT_LINE_VERTICES + 1 : 0) : Infinity;
    const { runsInSoftware } = state.program;
    const avoidsEyePlane =
      runsInSoftware && perspective && primitive !== 'points' && store.limits.dividesBeforeClipping;
    const expands = runsInSoftware && (fewest === Infinity || (avoidsEyePlane && state.primitive === 'lines'));
    const expanded = expands ? expandedState(state, parts, store.target) : null;
    return {
      stages,
      state,
      batchState: turnsOver
        ? this.state(primitive, { ...stages, polygon: { ...polygon, frontFace: GL_CCW } }, extra)
        : state,
      assembly: outline ? 'outline' : stages.flat && store.limits.prefersFirstVertex ? 'firstVertex' : 'natural',
      fewestVertices: runsInSoftware ? fewest : 0,
      largestPoint: runsInSoftware && primitive === 'points' ? largestGpuPoint(parts.point, store) : Infinity,
      avoidsEyePlane,
      expanded: expanded && this.states.intern(expanded).value,
    };
  }

  /** The state of shapes, which is the fragment stages alone. */
  shapes(): DrawState {
    return this.state('shapes', null, 0);
  }

  /** The state of triangles that software has lit and culled. The GPU places them, so they get the depths of any other. */
  shadedTriangles(): DrawState {
    const { projection, viewport, clipPlanes, polygon } = this.parts;
    return this.state(
      'triangles',
      {
        projection,
        viewport,
        lighting: null,
        normals: null,
        texCoords: NOTHING,
        clipPlanes,
        flat: false,
        point: null,
        polygon: { ...polygon, cull: false },
      },
      0,
    );
  }

  /** `extra` has bits for attributes that are read on the way to the program. */
  private state(primitive: Primitive, stages: VertexStages | null, extra: number): DrawState {
    const { parts } = this;
    const state = {
      primitive,
      program: FIXED_FUNCTION,
      layout: Layout.of(0),
      vertex: stages && this.stages.intern(stages).value,
      expansion: null,
      image: null,
      smoothShape: 0,
      textureUnits: parts.textureUnits,
      colorSum: parts.colorSum,
      fog: parts.fog,
      fogPerFragment: parts.fogPerFragment,
      polygonStipple: primitive === 'triangles' || primitive === 'shapes' ? parts.polygonStipple : null,
      multisample: parts.multisample,
      scissor: null,
      alphaTest: parts.alphaTest,
      stencil: parts.stencil,
      depth: parts.depth,
      blend: parts.blend,
      logicOp: parts.logicOp,
      blendSource: null,
      colorMask: parts.colorMask,
      drawBuffer: parts.drawBuffer,
      query: parts.query,
    };
    const read = state.program.attributes(state, this.store.target) | extra;
    // Selection reads only positions and edge flags.
    state.layout = Layout.of(parts.renderMode === GL_SELECT ? read & (1 << EDGE_FLAG) : read);
    return this.states.intern(state).value;
  }
}
