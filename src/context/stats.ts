/** Running totals for one context. */
export interface Stats {
  /** Vertices in the batches that have ended, and in large draws. */
  vertices: number;
  /** Draw calls made for the program's geometry. */
  draws: number;
  shadersCompiled: number;
  /** How often each cause has ended a batch. */
  batchEnds: Record<string, number>;
}
