// Decides where each kind of primitive is transformed: on the GPU, or on the CPU where WebGL cannot follow GL's rules.
import { GL_CCW, GL_CW, GL_FEEDBACK, GL_LINE, GL_POINTS, GL_RENDER, GL_TRIANGLES } from '../constants/index.js';
import type { Layout } from '../util/attributes.js';
import { deriveShapePipeline, deriveVertexStages, fillsOnly, layoutFor, multisamples } from './derive.js';
import { MAX_POINT_SIZE } from '../util/limits.js';
import {
  attenuates,
  firstVertexProvokes,
  type Pipeline,
  PLAIN_PIPELINE,
  type Primitive,
  type VertexStages,
} from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import type { State } from '../context/table.js';
import { type Assembly, MODES } from '../software/assembly.js';
import type { Member } from './batch/families.js';

/** The router remembers the routes of this many states. Each texture makes a state. */
const MOST_STATES = 1 << 14;

/** How one kind of primitive is drawn in the present state. */
export interface Route {
  readonly stages: VertexStages;
  readonly layout: Layout;
  /** Null where the CPU must do the work. */
  readonly pipeline: Pipeline | null;
  readonly assembly: Assembly;
  /**
   * Where the front faces are clockwise, the pipeline for batches: the same but anticlockwise, for triangles that are
   * turned over. Programs change the winding from object to object, and so that ends no batch.
   */
  readonly turnedOver: Pipeline | null;
  /**
   * Whether only large draws take the pipeline. WebGL lets a line's ends be a pixel from where GL's rule puts them, which
   * shows in 2D drawing; so under a parallel projection the CPU places lines, unless there are too many to notice.
   */
  readonly largeOnly: boolean;
  /** Points larger than this go to the CPU after all. */
  readonly largestPoint: number;
  /** Whether a block that touches the plane of the eye goes to the CPU after all. */
  readonly avoidsEyePlane: boolean;
  /** What stands for its pipeline in batches, once a block has looked that up. */
  member: Member | null;
}

function plainLines({ line }: State): boolean {
  return line.width < 1.5 && !line.smooth && !line.stipple;
}

/** Whether outlines are just lines: nothing about them depends on the polygon that they go round. */
function plainOutlines(state: State, { lighting, flat, clipPlanes }: VertexStages): boolean {
  const { modes, cull, offsetLine } = state.polygon;
  const outlined = modes[0] === GL_LINE && modes[1] === GL_LINE;
  return outlined && !cull && !offsetLine && !flat && !lighting?.twoSide && !clipPlanes.length && plainLines(state);
}

function anticlockwise(pipeline: Pipeline): Pipeline | null {
  const { vertex } = pipeline;
  return vertex?.polygon?.frontFace === GL_CW
    ? { ...pipeline, vertex: { ...vertex, polygon: { ...vertex.polygon, frontFace: GL_CCW } } }
    : null;
}

/** What has been worked out from one state. */
interface Derived {
  readonly shapes: Pipeline;
  /** By the number of vertices in the primitive, less one. */
  readonly routes: (Route | null)[];
}

export class Router {
  private revision = -1;
  private key = -1;
  private present: Derived = { shapes: PLAIN_PIPELINE, routes: [] };
  /** By the key of the switches, for the states met since the revision last changed. */
  private readonly known = new Map<number, Derived>();
  private maskingPipeline = PLAIN_PIPELINE;

  constructor(private readonly store: Store) {}

  get shapes(): Pipeline {
    return this.derived.shapes;
  }

  /** The pipeline that has only the scissor and the colour mask. */
  get masking(): Pipeline {
    const { scissor, colorMask, drawBuffer } = this.shapes;
    const old = this.maskingPipeline;
    const same = scissor === old.scissor && colorMask === old.colorMask && drawBuffer === old.drawBuffer;
    return same ? old : (this.maskingPipeline = { ...old, scissor, colorMask, drawBuffer });
  }

  route(mode: number): Route {
    const kind = mode === GL_POINTS ? 0 : mode < GL_TRIANGLES ? 1 : 2;
    return (this.derived.routes[kind] ??= this.derive(MODES[mode].primitive));
  }

  private get derived(): Derived {
    const { revision, switches } = this.store;
    return revision === this.revision && switches.key === this.key ? this.present : this.recall();
  }

  private recall(): Derived {
    const { store, known } = this;
    if (store.revision !== this.revision || known.size > MOST_STATES) known.clear();
    this.revision = store.revision;
    this.key = store.switches.key;
    let derived = known.get(this.key);
    if (!derived) known.set(this.key, (derived = { shapes: deriveShapePipeline(store), routes: [null, null, null] }));
    return (this.present = derived);
  }

  private derive(primitive: Primitive): Route {
    const { store, shapes } = this;
    const { state, limits } = store;
    // Feedback reports the first unit's coordinates whether or not it textures.
    const units = state.rendering.mode === GL_FEEDBACK ? [0] : shapes.textures.map(({ unit }) => unit);
    const stages = deriveVertexStages(store, primitive, units);
    const layout = layoutFor(store, stages);
    const outline = primitive === 'triangles' && plainOutlines(state, stages);
    const pipeline = this.gpuCanDraw(primitive, stages, outline)
      ? {
          ...shapes,
          primitive: outline ? 'lines' : primitive,
          layout,
          vertex: outline ? { ...stages, polygon: null } : stages,
          polygonStipple: primitive === 'triangles' && !outline ? shapes.polygonStipple : null,
        }
      : null;
    const perspective = stages.projection[11] !== 0;
    const turned = pipeline && firstVertexProvokes(pipeline, limits);
    // A smooth point's square is up to two pixels wider than its disc.
    const cap = limits.pointSize - 2;
    const capped = primitive === 'points' && Math.min(state.point.maxSize, MAX_POINT_SIZE) > cap;
    return {
      stages,
      layout,
      pipeline,
      assembly: outline ? 'outline' : turned ? 'firstVertex' : 'natural',
      turnedOver: pipeline && anticlockwise(pipeline),
      largeOnly: pipeline?.primitive === 'lines' && !perspective && !shapes.multisample,
      avoidsEyePlane: limits.dividesBeforeClipping && primitive !== 'points' && perspective,
      largestPoint: capped ? (attenuates(state.point) || state.point.minSize > cap ? 0 : cap) : Infinity,
      member: null,
    };
  }

  private gpuCanDraw(primitive: Primitive, stages: VertexStages, outline: boolean): boolean {
    const { state, config } = this.store;
    // A logic operation must know which primitives overlap, and that takes their window coordinates.
    if (state.rendering.mode !== GL_RENDER || this.shapes.logicOp || (config.colorIndex && stages.lighting))
      return false;
    if (primitive === 'lines') return plainLines(state);
    if (primitive === 'points' || outline) return true;
    return fillsOnly(state.polygon) && (!state.polygon.smooth || multisamples(this.store));
  }
}
