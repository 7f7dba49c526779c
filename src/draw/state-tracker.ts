import { Dirty } from '../context/dirty.js';
import type { Store } from '../context/store.js';
import type { TextureSet } from '../objects/texture.js';
import { Interner, Key } from '../util/interner.js';
import type { Batcher } from './batch/batcher.js';
import { Samplers } from './samplers.js';
import { type Part, PARTS, type Parts } from './state-parts.js';

const CONSTANTS = Dirty.MODELVIEW | Dirty.TEXTURE_MATRICES | Dirty.MATERIALS | Dirty.LIGHTS;
const SAMPLERS = Dirty.TEXTURES | Dirty.ENVIRONMENTS;

/** The one reader of the dirty bits. It keeps the constants, the samplers and the parts of the draw state up to date. */
export class StateTracker {
  /** Each is interned, so a value that is set again is the same object again. */
  readonly parts: Parts;
  /** The state key: the number of each part. */
  readonly key = new Key();
  readonly samplers: Samplers;
  private readonly tracked = Object.entries<Part>(PARTS).map(([name, { reads, find }]) => ({
    name,
    reads,
    find,
    interner: new Interner(),
  }));

  constructor(
    private readonly store: Store,
    textures: TextureSet,
    private readonly batcher: Batcher,
  ) {
    this.samplers = new Samplers(store, textures);
    this.key.length = this.tracked.length;
    // A new store is all dirty, so the first update fills these in.
    this.parts = { ...PARTS } as unknown as Parts;
  }

  /** Catches up with the store, and returns whether the state key has changed. */
  update(): boolean {
    const dirty = this.store.takeDirty();
    if (dirty === 0) return false;
    this.batcher.invalidate(dirty & CONSTANTS);
    return (dirty & ~CONSTANTS) !== 0 && this.updateParts(dirty | this.updateSamplers(dirty));
  }

  /** Returns what that makes dirty in turn. */
  private updateSamplers(dirty: number): number {
    const { samplers } = this;
    const { units } = samplers;
    if (dirty & SAMPLERS) samplers.update((dirty & Dirty.ENVIRONMENTS) !== 0);
    return samplers.units === units ? 0 : Dirty.TEX_COORDS;
  }

  private updateParts(dirty: number): boolean {
    const { tracked } = this;
    const ids = this.key.numbers;
    let changed = false;
    for (let i = 0; i < tracked.length; i++) {
      const part = tracked[i];
      if (!(dirty & part.reads)) continue;
      const { id, value } = part.interner.intern(part.find(this.store, this.samplers.units));
      if (id === ids[i]) continue;
      ids[i] = id;
      (this.parts as Record<string, unknown>)[part.name] = value;
      changed = true;
    }
    return changed;
  }
}
