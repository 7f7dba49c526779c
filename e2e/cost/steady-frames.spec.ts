// What frames leave behind.
import { expect, test } from '@playwright/test';
import { openTab } from '../../bench/tab.js';
import { launchOptions } from '../../src/playwright/index.js';

// V8 keeps compiled code on the heap, and goes on adding to it for thousands of frames.
test.use({ launchOptions: launchOptions({ args: ['--disable-quic', '--js-flags=--jitless'] }) });

test('1,000 steady frames of each workload leave the heap and the GPU where they were', async ({ page }) => {
  test.slow();
  const tab = await openTab(page, { cost: import.meta.dirname });
  const draw = (frames) => page.evaluate(`import('/cost/small-frames.js').then(({ draw }) => draw(${frames}))`);
  const memory = async () => ({ gpu: await tab.call('gpuMemory'), heap: await tab.heapBytes() });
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
