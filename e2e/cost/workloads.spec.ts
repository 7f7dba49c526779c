// What a steady frame of each of the benchmark's workloads costs, in what can be counted.
import { expect, test } from '@playwright/test';
import { differingShare, MOST_DIFFERING } from '../../bench/pictures.js';
import { openTab } from '../../bench/tab.js';
import { COUNTS, graphs, PICTURED, pond, seas, SIZE, text } from '../../bench/workloads/data.js';
import { workloads } from '../../bench/workloads/index.js';
import { toPng } from '../harness/expected.js';
import { runOnMesa } from '../harness/mesa.js';
import type { Scene } from '../harness/scene.js';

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
  // A strip has a triangle for each vertex.
  mesh: { vertices: inStrips(seas[0]), bytes: inStrips(seas[0]) * (32 + 12) + 2 * SLOT_BYTES },
  blocks: { vertices: COUNTS.blocks * 4 },
  stars: { vertices: COUNTS.stars },
  objects: boxes(COUNTS.boxes),
  lists: boxes(COUNTS.boxes),
  sprites: { vertices: COUNTS.sprites * 5, draws: COUNTS.sprites / 10 },
  mixed: { vertices: COUNTS.markers * 9, draws: COUNTS.markers / 10 },
  attributes: boxes(COUNTS.boxes),
  materials: { vertices: inStrips(pond), slots: inStrips(pond) },
  lights: boxes(COUNTS.lamps),
  blending: { vertices: COUNTS.panes * 4, draws: COUNTS.panes / 10 },
  lines: { vertices: graphs.length * 4 },
  // Its vertices carry texture coordinates too.
  text: { bytes: text.length * 4 * (VERTEX_BYTES + 16) },
  arrays: { vertices: seas[0].side ** 2, bytes: seas[0].vertices.byteLength + 4 * seas[0].indices.length + SLOT_BYTES },
  buffers: { vertices: COUNTS.tiles, slots: COUNTS.tiles },
};

function pictureOnMesa(name: string) {
  const draw = () => void workloads[name](globalThis)(PICTURED);
  return toPng(runOnMesa({ width: SIZE, height: SIZE, draw } as Scene).picture, SIZE, SIZE).toString('base64');
}

for (const name of Object.keys(workloads)) {
  test(`${name}: draws Mesa's picture, and asks of WebGL only what its shape needs`, async ({ page }) => {
    const { draws = 1, vertices, slots = 0, bytes = vertices * VERTEX_BYTES + slots * SLOT_BYTES } = NEEDS[name];
    const tab = await openTab(page);
    await tab.call('start', 'gl1x', name);
    expect(differingShare(await tab.call('picture'), pictureOnMesa(name))).toBeLessThan(MOST_DIFFERING);

    const counts = await tab.call('count');
    // One more draw puts the picture on the canvas.
    expect.soft(counts.draws).toBeGreaterThan(1);
    expect.soft(counts.draws).toBeLessThanOrEqual(draws + 1);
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

/** What a frame allocates once it has come under `goal`, or has had the time to. V8 boxes fractions until it optimises. */
async function allocatedWhenWarm(page, name: string, goal: number) {
  const tab = await openTab(page);
  await tab.call('start', 'gl1x', name);
  let allocated = Infinity;
  for (let tries = 0; tries < 6 && allocated >= goal; tries++) {
    await tab.call('draw', 5);
    allocated = await allocatedInFrame(tab);
  }
  await tab.close();
  return allocated;
}

/**
 * V8 boxes the coordinates of a call that it does not inline, and what it inlines varies from one page to the next.
 * Garbage of gl1x's own making would show in every page.
 */
const PAGES = 4;

for (const name of ['mesh', 'blocks', 'stars', 'objects', 'lists', 'arrays', 'materials']) {
  test(`${name}: a steady frame allocates nothing for each vertex`, async ({ browser }) => {
    // The smallest object takes 12 bytes: this leaves room for one in six vertices.
    const most = NEEDS[name].vertices * 2;
    let allocated = Infinity;
    for (let page = 0; page < PAGES && allocated >= most; page++) {
      allocated = await allocatedWhenWarm(await browser.newPage(), name, most);
    }
    expect(allocated).toBeLessThan(most);
  });
}
