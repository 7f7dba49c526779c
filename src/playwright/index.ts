// gl1x/playwright: repeatable screenshots of a page that uses gl1x. See docs/screenshot-testing.md.
import { test as base } from '@playwright/test';
import { GLPage } from './gl-page.js';
import { launchOptions } from './launch.js';

export { expect } from '@playwright/test';
export { GLPage, type Pixels, type Rgba } from './gl-page.js';
export { launchOptions };

/**
 * Playwright's `test`, on SwiftShader and with one more fixture: `gl`, a {@link GLPage} for the test's page.
 * A test that uses it fails if the page raised a GL error or threw.
 */
export const test = base.extend<{ gl: GLPage }>({
  launchOptions: [({ launchOptions: configured }, use) => use(launchOptions(configured)), { scope: 'worker' }],
  gl: async ({ page }, use) => {
    const gl = new GLPage(page);
    await use(gl);
    await gl.checkErrors();
  },
});
