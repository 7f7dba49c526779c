// Runs in the page: every workload, cut down to a few things, each on a small canvas of its own.
import { COUNTS, pond, ripples, seas, tile } from '/bench/workloads/data.js';
import { workloads } from '/bench/workloads/index.js';
import * as gl from '/dist/gl1x.js';

for (const name of Object.keys(COUNTS)) COUNTS[name] = 2;
for (const surface of [...seas, pond, tile]) Object.assign(surface, ripples(3, 200));

const running = Object.values(workloads).map((workload) => {
  const context = gl.createContext(new OffscreenCanvas(16, 16));
  return { context, drawFrame: workload(gl), frame: 0 };
});

/** Draws more frames of each workload. Returns how many draws the least busy has made in all. */
export async function draw(frames) {
  for (const entry of running) {
    entry.context.makeCurrent();
    for (let done = 0; done < frames; done++) {
      entry.drawFrame(entry.frame++);
      gl.glFlush();
      await undefined;
    }
    gl.glFinish();
  }
  return Math.min(...running.map(({ context }) => context.stats.draws));
}
