import { Buffer } from 'node:buffer';
import type { Locator, Page } from '@playwright/test';
import { preserveDrawingBuffers, readCanvas, seedRandom } from './in-page.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** A canvas's RGBA bytes, with the bottom row first, as `glReadPixels` gives them. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Playwright's clock runs animation frames this many milliseconds apart. */
const FRAME_TIME = 16;
const START_DATE = Date.UTC(2000, 0, 1);
const DAY = 86_400_000;

/** How gl1x reports a bad call: `glName: the cause (GL_ERROR_NAME)`. */
const GL_ERROR = /^gl\w+: .*\(GLU?_[A-Z_]+\)/s;

/** Drives a page that draws with gl1x: time moves only when asked, and random numbers repeat. */
export class GLPage {
  /** The page's first canvas, ready for `toHaveScreenshot`. */
  readonly canvas: Locator;
  readonly #page: Page;
  #errors: string[] = [];
  #seed: number | undefined;

  /** Starts to watch `page` for GL errors and uncaught exceptions. */
  constructor(page: Page) {
    this.#page = page;
    this.canvas = page.locator('canvas').first();
    page.on('pageerror', (error) => this.#errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' && GL_ERROR.test(message.text())) this.#errors.push(message.text());
    });
  }

  /** Loads a page with its clock stopped and `Math.random` seeded. No animation frame has run when it returns. */
  async goto(url: string, { seed = 1 }: { seed?: number } = {}): Promise<void> {
    if (!Number.isInteger(seed)) throw new RangeError(`goto: seed must be a whole number, got ${seed}`);
    if (this.#seed === undefined) await this.#prepare(seed);
    else if (seed !== this.#seed) throw new Error(`goto: this page already has seed ${this.#seed}, got ${seed}`);
    const response = await this.#page.goto(url);
    if (response && !response.ok()) throw new Error(`goto: ${response.url()} answered ${response.status()}`);
    await this.checkErrors();
  }

  /** Runs exactly `count` animation frames, 16 ms apart, and the timers that fall due among them. */
  async runFrames(count: number): Promise<void> {
    if (!Number.isInteger(count) || count < 0) {
      throw new RangeError(`runFrames: count must be a whole number from 0 up, got ${count}`);
    }
    if (this.#seed === undefined) throw new Error('runFrames: open the page with gl.goto, which stops its clock');
    await this.#page.clock.runFor(count * FRAME_TIME);
    await this.checkErrors();
  }

  /** Reads all that a canvas shows, at its own resolution whatever its CSS size. */
  async pixels(canvas: Locator = this.canvas): Promise<Pixels> {
    const { width, height, base64 } = await canvas.evaluate(readCanvas);
    const topFirst = Buffer.from(base64, 'base64');
    const data = new Uint8Array(topFirst.length);
    const row = width * 4;
    for (let y = 0; y < height; y++) data.set(topFirst.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
    return { width, height, data };
  }

  /** Reads one pixel, in GL's window coordinates: (0, 0) is at the bottom left. */
  async pixel(x: number, y: number, canvas: Locator = this.canvas): Promise<Rgba> {
    const { width, height, data } = await this.pixels(canvas);
    if (!Number.isInteger(x) || !Number.isInteger(y) || x < 0 || y < 0 || x >= width || y >= height) {
      throw new RangeError(`pixel: (${x}, ${y}) is not a pixel of the ${width} × ${height} canvas`);
    }
    const at = (y * width + x) * 4;
    return [data[at], data[at + 1], data[at + 2], data[at + 3]];
  }

  /** Returns the messages of the GL errors and exceptions so far, which then no longer fail the test. */
  async takeErrors(): Promise<string[]> {
    // A round trip lets messages that are still on their way arrive. A closed page has no more to send.
    await this.#page.evaluate('0').catch(() => {});
    return this.#errors.splice(0);
  }

  /** Throws, naming each call, if the page has raised GL errors or exceptions that were not taken. */
  async checkErrors(): Promise<void> {
    const errors = await this.takeErrors();
    if (errors.length > 0) throw new Error(`The page raised:\n${errors.join('\n')}`);
  }

  async #prepare(seed: number): Promise<void> {
    this.#seed = seed;
    // Pausing comes first, or the real time between two calls would leak into performance.now().
    // A clock can only be paused at a time to come.
    await this.#page.clock.pauseAt(Date.now() + DAY);
    await this.#page.clock.setSystemTime(START_DATE);
    await this.#page.addInitScript(seedRandom, seed);
    await this.#page.addInitScript(preserveDrawingBuffers);
  }
}
