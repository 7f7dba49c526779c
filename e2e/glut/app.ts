// A fixture for GLUT programs: a new page on a stopped clock, with GL and GLUT as globals.
import type { Page } from '@playwright/test';
import type { GLPage } from '../../src/playwright/index.js';
import { BLANK, test as base } from '../harness/fixtures.js';

export { expect } from '../harness/fixtures.js';

async function installGlobals(html: string) {
  document.body.innerHTML = html;
  const calls: string[] = [];
  Object.assign(globalThis, await import('gl1x'), await import('gl1x/glut'), {
    calls,
    /** A callback that notes its name and arguments. */
    note:
      (name: string) =>
      (...args: unknown[]) =>
        calls.push([name, ...args].join(' ')),
    /** A display callback that fills the window. */
    paint: (red: number, green: number, blue: number) => () => {
      glClearColor(red, green, blue, 1);
      glClear(GL_COLOR_BUFFER_BIT);
      glutSwapBuffers();
    },
  });
}

export class App {
  /** What GLUT has written to the console. */
  readonly logged: string[] = [];

  constructor(
    readonly page: Page,
    readonly gl: GLPage,
  ) {
    page.on('console', (message) => message.text().startsWith('glut') && this.logged.push(message.text()));
  }

  /** Opens a page with this body, and runs `main` in it. */
  async load<Result>(html: string, main: () => Result) {
    await this.gl.goto(BLANK);
    await this.page.evaluate(installGlobals, html);
    return this.page.evaluate(main);
  }

  /** Opens a 200 × 100 window at the top left of a long page, runs `main`, and then the first frame. */
  async start(main: () => unknown) {
    await this.load(
      '<canvas width="200" height="100" style="display: block"></canvas><button>Next</button><p style="height: 300vh">',
      () => {
        glutInit();
        glutInitCanvas('canvas');
        glutCreateWindow('Test');
      },
    );
    await this.page.evaluate(main);
    await this.page.evaluate(() => glutMainLoop());
    await this.gl.runFrames(1);
  }

  /** Runs some frames, and returns the calls noted since it was last asked. */
  async calls(frames = 0): Promise<string[]> {
    if (frames > 0) await this.gl.runFrames(frames);
    return this.page.evaluate(() => calls.splice(0));
  }

  /** Runs `action` in the page and then one frame, and returns the calls noted. */
  async after(action: () => unknown) {
    await this.page.evaluate(action);
    return this.calls(1);
  }

  /** For what the browser reports in its own time: runs frames until there are as many calls as expected. */
  async expectSoon(expected: string[]) {
    const seen: string[] = [];
    await base.expect.poll(async () => (seen.push(...(await this.calls(1))), seen)).toEqual(expected);
  }

  /** Sends a touch event through the browser, at a place in the viewport if it has one. */
  async touch(type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: [number, number][]) {
    this.#session ??= await this.page.context().newCDPSession(this.page);
    await this.#session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  }
  #session;
}

export const test = base.extend<{ app: App }>({ app: ({ page, gl }, use) => use(new App(page, gl)) });
