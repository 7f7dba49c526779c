// The project's `test`: gl1x/playwright's, with a server for the build and one page that many tests share.
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { expect, GLPage, test as base } from '../../src/playwright/index.js';
import { wrongValues } from './compare.js';
import type { Outcome } from './scene.js';
import { DIST, ROOT, serve } from './server.js';

export { expect };

/** Asserts that two JSON values have one shape, and numbers no more than `epsilon` apart. */
export function expectNear(actual: unknown, expected: unknown, epsilon = 1) {
  expect(wrongValues(actual, expected, epsilon).slice(0, 12)).toEqual([]);
}

/** An empty page, with an import map for gl1x, gl1x/glu and gl1x/glut. */
export const BLANK = '/e2e/harness/blank.html';
const HARNESS = `(await import('/e2e/harness/browser.js'))`;

/** A page in which GL and the functions of tools.ts are globals. */
export class Stage {
  readonly gl: GLPage;
  /** Calls that WebGL refused. gl1x should never make one, whatever it is asked. */
  readonly refusals: string[] = [];

  constructor(readonly page: Page) {
    this.gl = new GLPage(page);
    page.on('console', (message) => {
      if (message.type() === 'warning' && /INVALID_|OUT_OF_MEMORY/.test(message.text()))
        this.refusals.push(message.text());
    });
  }

  /**
   * Calls `draw(input, context, canvas)` in the page, on a new 64 × 64 context, and returns its result. It travels as
   * text, so it sees only its arguments and globals. `options` are those of createContext, `width`, `height` and `input`.
   */
  run(...rest) {
    const [{ input, ...options }, draw] = rest.length === 1 ? [{}, rest[0]] : rest;
    const call = `(context, canvas) => (${draw})(${JSON.stringify(input)}, context, canvas)`;
    return this.page.evaluate(`(async () => ${HARNESS}.withContext(${JSON.stringify(options)}, ${call}))()`);
  }

  /** Opens the stage in a page of its own, where `patch(input)` runs first and may change WebGL. */
  static async patched(page: Page, patch, input?: unknown) {
    await page.addInitScript(patch, input);
    await page.goto(BLANK);
    return new Stage(page);
  }

  /** Runs a scene on gl1x. */
  async runScene(group: string, title: string, without = ''): Promise<Outcome> {
    const names = JSON.stringify([group, title, without]);
    const { png, ...result } = await this.page.evaluate(`(async () => ${HARNESS}.runScene(...${names}))()`);
    return { ...result, picture: PNG.sync.read(Buffer.from(png, 'base64')).data };
  }
}

export const test = base.extend<{ stage: Stage }, { origin: string; sharedStage: Stage }>({
  origin: [
    // Playwright reads a fixture's needs from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serve({ '/dist/': DIST, '/e2e/': join(ROOT, 'e2e') });
      await use(server.origin);
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ origin }, use) => use(origin),
  sharedStage: [
    async ({ browser, origin }, use) => {
      const page = await browser.newPage();
      await page.goto(origin + BLANK);
      await use(new Stage(page));
      await page.close();
    },
    { scope: 'worker' },
  ],
  stage: async ({ sharedStage }, use) => {
    await use(sharedStage);
    await sharedStage.gl.checkErrors();
    expect(sharedStage.refusals.splice(0)).toEqual([]);
  },
});
