import { sameData } from '../state/numbers.js';
import type { Pipeline } from '../state/pipeline.js';
import type { Texture } from '../state/texture.js';

/** A new pipeline is compared with this many of the latest that have its first texture. */
const LOOK_BACK = 16;

/** Picks one pipeline to stand for all that draw alike, so that the rest of the work compares them by identity. */
export class DistinctPipelines {
  count = 0;
  private readonly chosen = new Map<Pipeline, Pipeline>();
  private readonly byTexture = new Map<Texture | undefined, Pipeline[]>();

  standIn(pipeline: Pipeline): Pipeline {
    return this.chosen.get(pipeline) ?? this.choose(pipeline);
  }

  clear(): void {
    this.count = 0;
    this.chosen.clear();
    this.byTexture.clear();
  }

  private choose(pipeline: Pipeline): Pipeline {
    const texture = pipeline.textures.at(0)?.texture;
    const others = this.byTexture.get(texture) ?? [];
    const alike = others.find((other) => sameData(other, pipeline));
    if (!alike) {
      this.count++;
      this.byTexture.set(texture, [pipeline, ...others.slice(0, LOOK_BACK)]);
    }
    // A program can make pipelines without end and never fill the queue.
    if (this.chosen.size > LOOK_BACK ** 3) this.chosen.clear();
    this.chosen.set(pipeline, alike ?? pipeline);
    return alike ?? pipeline;
  }
}
