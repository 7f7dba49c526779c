// A family is pipelines that one draw can serve, because its shader can tell them apart from primitive to primitive.
// They differ in their texture, in whether they blend, or in nothing at all.
import { GL_FUNC_ADD, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_ALPHA, GL_TEXTURE_2D } from '../../constants/index.js';
import { filtersInShader } from '../../backend/webgl/texture-features.js';
import type { Batch } from '../../backend/draw.js';
import { sameData } from '../../util/numbers.js';
import { NOTHING, type Pipeline, type Sampler } from '../../backend/draw-state.js';
import { BLEND_VARIES, FAMILY_SIZE, TEXTURE_VARIES } from '../../backend/slot.js';

/** A new pipeline is compared with this many of the latest that have its first texture. */
const LOOK_BACK = 16;
/** If it is like none of them, it may join one of this many of the latest families. */
const OPEN_FAMILIES = 4;

/** It stands for all pipelines that draw just as its own does, so that the rest of the work compares by identity. */
export interface Member {
  readonly pipeline: Pipeline;
  /** The latest of those to have been met, which need not be compared again. */
  twin: Pipeline;
  readonly family: readonly Pipeline[];
  /** It has a bit for its place in the family. */
  readonly bit: number;
  /** What its vertices add to their slot's number: its place, and then whether it is opaque, as a fraction. */
  readonly fraction: number;
}

/** A shader cannot work out a level of detail inside a branch, so it can choose only among textures that need none. */
function canBeChosen(sampler: Sampler): boolean {
  const { texture, parameters } = sampler;
  return (
    texture.target.name === GL_TEXTURE_2D && parameters.minFilter === parameters.magFilter && !filtersInShader(sampler)
  );
}

/** Whether a fragment whose alpha is 1 comes out as it would with no blending. */
function blendsOver({ blend, multisample }: Pipeline): boolean {
  return (
    blend?.sourceRgb === GL_SRC_ALPHA &&
    blend.destinationRgb === GL_ONE_MINUS_SRC_ALPHA &&
    blend.equation === GL_FUNC_ADD &&
    !multisample?.alphaToCoverage
  );
}

/** A texture has one set of parameters in a draw. */
function clashes({ textures: [a] }: Pipeline, { textures }: Pipeline): boolean {
  return textures.some((b) => a.texture === b.texture && a.parameters !== b.parameters);
}

/** Sorts pipelines into families. It keeps only a few for each texture, since a program can make them without end. */
export class Families {
  private readonly byTexture = new WeakMap<object, Member[]>();
  private lastFound: Member | null = null;
  private latest: { readonly shared: object; readonly family: Pipeline[] }[] = [];

  constructor(private readonly hasAlphaBuffer: boolean) {}

  memberFor(pipeline: Pipeline): Member {
    return this.lastFound?.twin === pipeline ? this.lastFound : (this.lastFound = this.find(pipeline));
  }

  private find(pipeline: Pipeline): Member {
    const texture = pipeline.textures.at(0)?.texture ?? NOTHING;
    const others = this.byTexture.get(texture) ?? [];
    let member = others.find(({ twin }) => twin === pipeline) ?? others.find(({ twin }) => sameData(twin, pipeline));
    if (!member) this.byTexture.set(texture, [(member = this.adopt(pipeline)), ...others].slice(0, LOOK_BACK));
    member.twin = pipeline;
    return member;
  }

  private adopt(pipeline: Pipeline): Member {
    const family = this.familyFor(pipeline);
    const place = family.push(pipeline) - 1;
    const fraction = (place / FAMILY_SIZE + Number(!pipeline.blend)) / 2;
    return { pipeline, twin: pipeline, family, bit: 1 << place, fraction };
  }

  private familyFor(pipeline: Pipeline): Pipeline[] {
    const { vertex, textures, blend } = pipeline;
    // A shape's slot has no fraction.
    if (!vertex) return [];
    const [sampler] = textures;
    const shared = {
      ...pipeline,
      blend: blendsOver(pipeline) && !this.hasAlphaBuffer ? null : blend,
      textures:
        textures.length === 1 && canBeChosen(sampler) ? [sampler.unit, sampler.format, sampler.environment] : textures,
    };
    let found = this.latest.find(
      (other) =>
        other.family.length < FAMILY_SIZE &&
        sameData(other.shared, shared) &&
        !other.family.some((relative) => clashes(relative, pipeline)),
    );
    if (!found) this.latest = [(found = { shared, family: [] }), ...this.latest].slice(0, OPEN_FAMILIES);
    return found.family;
  }
}

/** Gives a batch the pipeline and traits that draw all the members that it has taken. */
export function reconcile(batch: Batch): void {
  const { family, members } = batch;
  if (!(members & (members - 1))) return;
  for (const [place, other] of family.entries()) {
    if (!(members & (1 << place))) continue;
    const { textures, blend } = batch.pipeline;
    if (other.textures.at(0)?.texture !== textures.at(0)?.texture) batch.traits |= TEXTURE_VARIES;
    if (!other.blend !== !blend) batch.traits |= BLEND_VARIES;
    if (other.blend) batch.pipeline = other;
  }
}
