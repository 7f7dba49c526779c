// What a steady frame of each of the benchmark's workloads costs, in what can be counted.
import { chromium, expect, test } from '@playwright/test';
import { differingShare, MOST_DIFFERING } from '../../bench/pictures.js';
import { openTab } from '../../bench/tab.js';
import { COUNTS, graphs, pond, seas, text } from '../../bench/workloads/data.js';
import { workloads } from '../../bench/workloads/index.js';

/** A vertex of 8 floats with its share of the indices, and a quarter again to spare. */
const VERTEX_BYTES = 56;
/** A matrix and two materials, which each object or batch may send. */
const SLOT_BYTES = 256;
/** The calls that clear, set up and present a frame, and those that each draw may add. */
const FRAME_CALLS = 20;
const DRAW_CALLS = 4;

const inStrips = ({ side }) => (side - 1) * side * 2;
const boxes = (count) => ({ vertices: count * 24, slots: count });

/** What each shape needs. One draw will do, unless objects that overlap differ in something that ends a batch. */
const NEEDS = {
  // A steady frame sends no indices again.
  mesh: { vertices: inStrips(seas[0]), bytes: inStrips(seas[0]) * 32 },
  blocks: { vertices: COUNTS.blocks * 4 },
  stars: { vertices: COUNTS.stars },
  objects: boxes(COUNTS.boxes),
  lists: boxes(COUNTS.boxes),
  sprites: { vertices: COUNTS.sprites * 5 },
  mixed: { vertices: COUNTS.markers * 9, draws: COUNTS.markers / 10 },
  attributes: boxes(COUNTS.boxes),
  materials: { vertices: inStrips(pond), slots: inStrips(pond) },
  lights: boxes(COUNTS.lamps),
  blending: { vertices: COUNTS.panes * 4 },
  lines: { vertices: graphs.length * 4 },
  // Its vertices carry texture coordinates too.
  text: { bytes: text.length * 4 * (VERTEX_BYTES + 16) },
  arrays: { vertices: seas[0].side ** 2, bytes: seas[0].vertices.byteLength },
  buffers: { vertices: COUNTS.tiles, slots: COUNTS.tiles },
};

for (const name of Object.keys(workloads)) {
  test(`${name}: draws the baseline's picture, and asks of WebGL only what its shape needs`, async ({ context }) => {
    const { draws = 1, vertices, slots = 0, bytes = vertices * VERTEX_BYTES + slots * SLOT_BYTES } = NEEDS[name];
    const [tab, baseline] = [await openTab(await context.newPage()), await openTab(await context.newPage())];
    await Promise.all([tab.call('start', 'gl1x', name), baseline.call('start', 'baseline', name)]);
    expect(differingShare(await tab.call('picture'), await baseline.call('picture'))).toBeLessThan(MOST_DIFFERING);

    const counts = await tab.call('count');
    expect.soft(counts.draws).toBeGreaterThan(0);
    expect.soft(counts.draws).toBeLessThanOrEqual(draws);
    expect.soft(counts.calls).toBeLessThanOrEqual(FRAME_CALLS + draws * DRAW_CALLS);
    expect.soft(counts.bytes).toBeLessThanOrEqual(bytes);
    expect.soft(counts.created).toBe(0);
    expect(tab.faults).toEqual([]);
  });
}

/** The bytes that a frame allocates, kept or not, in the workload's code and all that it calls. */
async function allocatedInFrame(tab) {
  const frames = 5;
  await tab.devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 2048,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await tab.call('draw', frames);
  const { profile } = await tab.devtools.send('HeapProfiler.stopSampling');
  const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
  const drawing = (node) => (node.callFrame.url.includes('/bench/') ? [node] : node.children.flatMap(drawing));
  return total({ selfSize: 0, children: drawing(profile.head) }) / frames;
}

/** What V8 inlines, and so what it boxes, depends on the order in which its compiles end. On one thread that is fixed. */
const ONE_THREAD = '--no-concurrent-recompilation';
/** A loop that outgrows V8's usual budget has its coordinates boxed (docs/performance.md). This leaves gl1x's own garbage. */
const ROOM_TO_INLINE = '--max-inlined-bytecode-size-cumulative=4000';

const V8_FLAGS = {
  ...Object.fromEntries(['mesh', 'blocks', 'stars', 'objects', 'lists', 'arrays'].map((name) => [name, ONE_THREAD])),
  materials: `${ONE_THREAD} ${ROOM_TO_INLINE}`,
};

for (const [name, flags] of Object.entries(V8_FLAGS)) {
  test(`${name}: a steady frame allocates nothing for each vertex, with ${flags}`, async ({ launchOptions }) => {
    const browser = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, `--js-flags=${flags}`] });
    try {
      const tab = await openTab(await browser.newPage());
      await tab.call('start', 'gl1x', name);
      // Until V8 has optimised a function, it boxes every fraction. Warming up lasts as long as that takes.
      let allocated = Infinity;
      // The smallest object takes 12 bytes: this leaves room for one in six vertices.
      const most = NEEDS[name].vertices * 2;
      for (let tries = 0; tries < 12 && allocated >= most; tries++) {
        await tab.call('draw', 5);
        allocated = await allocatedInFrame(tab);
      }
      expect(allocated).toBeLessThan(most);
    } finally {
      await browser.close();
    }
  });
}
