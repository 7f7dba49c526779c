import { NOTHING, type Sampler } from '../backend/draw-state.js';
import type { Store } from '../context/store.js';
import type { ElementOf, Environment } from '../context/table.js';
import { TEXTURE_TARGETS, type TextureSet, type TextureTarget, type TextureView } from '../objects/texture.js';
import { Interner } from '../util/interner.js';
import { MAX_TEXTURE_LOD_BIAS, MAX_TEXTURE_UNITS } from '../util/limits.js';
import { clamp } from '../util/numbers.js';

/** A texture is remembered with this many units and environments. */
const MOST_USES = 8;

/** The enabled target that has the highest priority. */
function enabledTarget(unit: ElementOf<'units'>): TextureTarget | null {
  if (unit.enabledCube || unit.enabled3D) return TEXTURE_TARGETS[unit.enabledCube ? 3 : 2];
  return unit.enabled2D ? TEXTURE_TARGETS[1] : unit.enabled1D ? TEXTURE_TARGETS[0] : null;
}

/** Finds what the texture units sample. A texture that is used as it was before gets the same sampler again. */
export class Samplers {
  list: readonly Sampler[] = NOTHING;
  /** A bit for the unit of each. */
  units = 0;
  private readonly interner = new Interner<Environment>();
  /** By unit, where they are known. */
  private readonly environments: (Environment | undefined)[] = [];
  private readonly uses = new WeakMap<TextureView, Sampler[]>();

  constructor(
    private readonly store: Store,
    private readonly textures: TextureSet,
  ) {}

  update(environmentsChanged: boolean): void {
    const { state, target } = this.store;
    if (environmentsChanged) this.environments.fill(undefined);
    let list: Sampler[] | null = null;
    this.units = 0;
    for (let unit = 0; unit < MAX_TEXTURE_UNITS && !target.colorIndex; unit++) {
      const values = state.units[unit];
      const enabled = enabledTarget(values);
      const view = enabled && this.textures.bound(values, enabled).view;
      if (!view) continue;
      const lodBias = clamp(values.lodBias + view.parameters.lodBias, -MAX_TEXTURE_LOD_BIAS, MAX_TEXTURE_LOD_BIAS);
      const environment = (this.environments[unit] ??= this.interner.intern(state.environments[unit]).value);
      const sampler = this.samplerOf(view, unit, lodBias, environment);
      if (list) list.push(sampler);
      else list = [sampler];
      this.units |= 1 << unit;
    }
    this.list = list ?? NOTHING;
  }

  private samplerOf(view: TextureView, unit: number, lodBias: number, environment: Environment): Sampler {
    let uses = this.uses.get(view);
    if (!uses) this.uses.set(view, (uses = []));
    for (const use of uses)
      if (use.unit === unit && use.lodBias === lodBias && use.environment === environment) return use;
    const sampler = { ...view, unit, lodBias, environment };
    if (uses.push(sampler) > MOST_USES) uses.shift();
    return sampler;
  }
}
