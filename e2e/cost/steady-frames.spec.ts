// What frames leave behind.
import { expect, test } from '@playwright/test';
import { openTab } from '../../bench/tab.js';

/** What V8 keeps about the program, which grows for thousands of frames as it compiles and profiles. */
const belongsToV8 = (type: string, name: string) =>
  ['code', 'hidden', 'object shape'].includes(type) ||
  (type === 'native' && /^system \/ (?!JSArrayBufferData)/.test(name));

/** The bytes of the page's own live objects, by a heap snapshot. */
async function liveBytes({ devtools }) {
  const chunks: string[] = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (!belongsToV8(types[type][nodes[at + type]], strings[nodes[at + name]])) bytes += nodes[at + size];
  }
  return bytes;
}

test('1,000 steady frames of each workload leave the heap and the GPU where they were', async ({ page }) => {
  test.slow();
  const tab = await openTab(page, { cost: import.meta.dirname });
  const draw = (frames) => page.evaluate(`import('/cost/small-frames.js').then(({ draw }) => draw(${frames}))`);
  const memory = async () => ({ gpu: await tab.call('gpuMemory'), heap: await liveBytes(tab) });
  await memory();
  // A WeakMap's table grows to hold what dies between two collections, and takes this long to settle.
  await draw(1000);
  const before = await memory();
  expect(await draw(1000)).toBeGreaterThanOrEqual(2000);
  const after = await memory();

  expect(before.gpu.bytes).toBeGreaterThan(0);
  expect(after.gpu).toEqual(before.gpu);
  // The smallest object takes 12 bytes, so one kept from each frame of any one workload would show.
  expect(after.heap - before.heap).toBeLessThan(12_000);
  expect(tab.faults).toEqual([]);
});
