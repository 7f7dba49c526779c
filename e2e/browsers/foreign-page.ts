// The little of Playwright's Page that a Stage needs, in a browser that Playwright does not drive.
import { EventEmitter } from 'node:events';
import type { Tab } from './engines.js';

/**
 * Runs in the page. WebDriver shows nothing of the console, so this keeps gl1x's messages, and asks WebGL for its errors
 * before a context is given up.
 */
function watch() {
  const events: string[][] = [];
  console.error = (...parts) => events.push(['error', parts.join(' ')]);
  console.warn = (...parts) => events.push(['warning', parts.join(' ')]);
  addEventListener('error', ({ message }) => events.push(['pageerror', message]));
  addEventListener('unhandledrejection', ({ reason }) => events.push(['pageerror', String(reason)]));

  const { prototype } = WebGL2RenderingContext;
  const { getExtension } = prototype;
  prototype.getExtension = function (name) {
    const code = name === 'WEBGL_lose_context' && this.getError();
    if (code && code !== this.CONTEXT_LOST_WEBGL) {
      events.push(['warning', `WebGL: ${Object.keys(prototype).find((key) => this[key] === code)}`]);
    }
    return getExtension.call(this, name);
  };
  globalThis.takeEvents = () => events.splice(0);
}

const asCall = (code, input?: unknown) => (typeof code === 'string' ? code : `(${code})(${JSON.stringify(input)})`);

/** The page that each tab now shows. They take turns, since a tab in the background has its timers slowed. */
const showing = new WeakMap<Tab, ForeignPage>();

export class ForeignPage extends EventEmitter {
  readonly #scripts = [asCall(watch)];
  #url = 'about:blank';

  constructor(
    readonly tab: Tab,
    readonly origin: string,
  ) {
    super();
  }

  /** Unlike Playwright's, the script runs once the page has loaded. The blank page has no script to come before it. */
  async addInitScript(script, input?: unknown) {
    this.#scripts.push(asCall(script, input));
  }

  async goto(url: string) {
    this.#url = url;
    await this.tab.goto(new URL(url, this.origin).href);
    showing.set(this.tab, this);
    await this.evaluate(`${this.#scripts.join(';')}; 0`);
  }

  async evaluate(code, input?: unknown) {
    if (showing.get(this.tab) !== this) await this.goto(this.#url);
    const outcome = await this.tab.evaluate(`(async () => (0, eval)(${JSON.stringify(asCall(code, input))}))()
      .then((value) => ({ value }), (error) => ({ error: error + '\\n' + error.stack }))
      .then((outcome) => JSON.stringify({ ...outcome, events: takeEvents() }))`);
    const { value, error, events } = JSON.parse(outcome);
    for (const [type, text] of events) {
      if (type === 'pageerror') this.emit(type, new Error(text));
      else this.emit('console', { type: () => type, text: () => text });
    }
    if (error) throw new Error(error);
    return value;
  }

  async screenshot() {
    return Buffer.from(await this.tab.screenshot());
  }

  /** GLPage makes a locator as it starts, which these tests never use. */
  locator() {
    return { first: () => undefined };
  }
}
