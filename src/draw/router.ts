import type { DrawState, Sampler, VertexStages } from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import type { TextureSet } from '../objects/texture.js';
import { KeyedCache } from '../util/interner.js';
import { dimensionsOf, PRIMITIVES } from '../util/modes.js';
import type { Batcher } from './batch/batcher.js';
import { type Route, RouteMaker } from './routes.js';
import { StateTracker } from './state-tracker.js';
import { rasterStagesOf } from './vertex-stages.js';

/** What has been worked out so far from one state key. */
class Derived {
  /** For points, lines and polygons. */
  readonly routes: (Route | null)[] = [null, null, null];
  shapes: DrawState | null = null;
  shadedTriangles: DrawState | null = null;
}

/** Says how things are drawn in the present state. A state that has been met before is found by its key. */
export class Router {
  private readonly tracker: StateTracker;
  private readonly maker: RouteMaker;
  private known = new KeyedCache<Derived>();
  private present = new Derived();

  constructor(
    private readonly store: Store,
    textures: TextureSet,
    batcher: Batcher,
  ) {
    this.tracker = new StateTracker(store, textures, batcher);
    this.maker = new RouteMaker(store, this.tracker.parts);
  }

  route(mode: number): Route {
    const dimensions = dimensionsOf(mode);
    return (this.derived().routes[dimensions] ??= this.maker.route(PRIMITIVES[dimensions]));
  }

  get shapes(): DrawState {
    return (this.derived().shapes ??= this.maker.shapes());
  }

  get shadedTriangles(): DrawState {
    return (this.derived().shadedTriangles ??= this.maker.shadedTriangles());
  }

  get rasterStages(): VertexStages {
    this.derived();
    return rasterStagesOf(this.tracker.parts, this.store);
  }

  /** Those that go with the route or state that was last asked for. */
  get samplers(): readonly Sampler[] {
    return this.tracker.samplers.list;
  }

  /** Call it when the device's limits have changed, since routes depend on them. */
  forget(): void {
    this.known = new KeyedCache();
    this.present = new Derived();
  }

  private derived(): Derived {
    if (this.tracker.update()) this.recall();
    return this.present;
  }

  private recall(): void {
    const { key } = this.tracker;
    this.present = this.known.get(key) ?? this.known.set(key, new Derived());
  }
}
