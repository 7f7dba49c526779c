import type { RenderTarget } from '../../context/render-target.js';
import type { DrawState, Sampler } from '../draw-state.js';
import type { Draw } from '../draw.js';
import { programKey, type ProgramSpec, samplerKey } from './shader-source.js';
import { possibleFlagsOf } from './slot-flags.js';

/** A state is remembered with this many kinds of sampler and slot. */
const MOST_VARIANTS = 32;

/** What a draw's program is made from. */
export function specOf(draw: Draw, target: RenderTarget): ProgramSpec {
  return { state: draw.state, samplers: draw.samplers, target, possibleFlags: possibleFlagsOf(draw), counting: false };
}

interface Variant {
  readonly target: RenderTarget;
  readonly possibleFlags: number;
  readonly samplerKeys: readonly string[];
  readonly key: string;
}

/** Finds the key of a draw's program. Making one takes far longer than a draw does, so each state keeps its own. */
export class ProgramKeys {
  private readonly ofStates = new WeakMap<DrawState, Variant[]>();
  private readonly ofSamplers = new WeakMap<Sampler, string>();

  keyFor(draw: Draw, target: RenderTarget): string {
    const { state, samplers } = draw;
    const possibleFlags = possibleFlagsOf(draw);
    let variants = this.ofStates.get(state);
    if (!variants) this.ofStates.set(state, (variants = []));
    for (const variant of variants) {
      if (variant.possibleFlags === possibleFlags && variant.target === target && this.matches(variant, samplers))
        return variant.key;
    }
    const key = programKey(specOf(draw, target));
    const samplerKeys = samplers.map((sampler) => this.keyOf(sampler));
    if (variants.push({ target, possibleFlags, samplerKeys, key }) > MOST_VARIANTS) variants.shift();
    return key;
  }

  private matches({ samplerKeys }: Variant, samplers: readonly Sampler[]): boolean {
    for (let i = 0; i < samplers.length; i++) if (samplerKeys[i] !== this.keyOf(samplers[i])) return false;
    return true;
  }

  private keyOf(sampler: Sampler): string {
    let key = this.ofSamplers.get(sampler);
    if (key === undefined) this.ofSamplers.set(sampler, (key = samplerKey(sampler)));
    return key;
  }
}
