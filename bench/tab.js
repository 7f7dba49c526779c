// Drives bench/page from Node.
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
const FOLDERS = {
  bench: import.meta.dirname,
  e2e: join(ROOT, 'e2e'),
  dist: resolve(process.env.GL1X_DIST ?? join(ROOT, 'dist')),
};
/** An isolated page has a clock that ticks in 5 µs, not 100. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/**
 * Loads the benchmark's page into a Playwright page. Files are answered from disk, by the first part of their path,
 * with no server.
 */
export async function openTab(page, moreFolders = {}) {
  const folders = { ...FOLDERS, ...moreFolders };
  await page.route('**/*', (route) => {
    const [, folder, ...rest] = new URL(route.request().url()).pathname.split('/');
    return route.fulfill({ path: join(folders[folder], ...rest), headers: ISOLATION });
  });
  const faults = [];
  page.on('console', (message) => {
    if (message.type() === 'error' || /INVALID_|OUT_OF_MEMORY|CONTEXT_LOST/.test(message.text()))
      faults.push(message.text());
  });
  await page.goto('http://localhost/bench/page/index.html');
  const devtools = await page.context().newCDPSession(page);

  return {
    devtools,
    /** Errors from GL or WebGL so far. */
    faults,
    /** Calls an export of page/index.js. */
    call: (name, ...args) =>
      page.evaluate(async ([name, args]) => (await import('/bench/page/index.js'))[name](...args), [name, args]),
    /** The bytes of live objects and of typed arrays, after collecting garbage. */
    async heapBytes() {
      // The memory of a typed array is freed a collection later than the array.
      for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    },
    close: () => page.close(),
  };
}
