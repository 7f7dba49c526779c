// The harness's `test`, for tests that also run in the other browsers. They may use only what a ForeignPage has.
import { BLANK, Stage, test as base } from '../harness/fixtures.js';
import { openDisplay } from './display.js';
import { type Engine, ENGINES, type Tab, which } from './engines.js';
import { ForeignPage } from './foreign-page.js';

export { BLANK, expect, expectNear, Stage } from '../harness/fixtures.js';

/** Without an `engine`, tests run in Playwright's own browser. */
export const test = base.extend<object, { engine: Engine | null; tab: Tab | null }>({
  engine: [null, { option: true, scope: 'worker' }],
  tab: [
    async ({ engine, origin }, use) => {
      if (!engine) return use(null);
      const missing = ENGINES[engine].needs.filter((command) => !which(command));
      base.skip(missing.length > 0, `${missing.join(' and ')} is not on PATH`);
      const display = await openDisplay();
      try {
        const tab = await ENGINES[engine].launch(display.env, new URL(origin));
        await use(tab);
        await tab.close();
      } finally {
        await display.close();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  page: ({ tab, page, origin }, use) => use(tab ? new ForeignPage(tab, origin) : page),
  sharedStage: [
    async ({ tab, sharedStage, origin }, use) => {
      if (!tab) return use(sharedStage);
      const page = new ForeignPage(tab, origin);
      await page.goto(BLANK);
      await use(new Stage(page));
    },
    { scope: 'worker' },
  ],
});

/** WebKitGTK gives an OffscreenCanvas no WebGL at all. */
export async function skipWithoutOffscreenWebGL({ page }: Stage) {
  const offered = await page.evaluate(() => Boolean(new OffscreenCanvas(1, 1).getContext('webgl2')));
  test.skip(!offered, 'This browser has no WebGL2 on an OffscreenCanvas');
}
