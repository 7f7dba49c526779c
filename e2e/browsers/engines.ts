// How to start each of the other browsers. Every one has the tests' own server as its proxy, so it can reach no other.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { launchOptions } from '../../src/playwright/index.js';

/** A browser with one tab. */
export interface Tab {
  version: string;
  goto(url: string): Promise<unknown>;
  /** Evaluates an expression whose value is a promise of a string. */
  evaluate(expression: string): Promise<string>;
  /** A PNG of the page. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

type Launch = (env: Record<string, string>, proxy: URL) => Promise<Tab>;

/** Where a command is, if it is on PATH. */
export const which = (command: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

const launchChromium: Launch = async (env, proxy) => {
  const browser = await chromium.launch({
    executablePath: launchOptions().executablePath,
    env,
    headless: false,
    args: ['--use-angle=gl', '--ignore-gpu-blocklist', '--disable-quic', `--proxy-server=${proxy.host}`],
  });
  const page = await browser.newPage();
  return {
    version: `Chromium ${browser.version()}`,
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
};

/** Through Firefox's own WebDriver BiDi. Puppeteer's profile already turns off updates and safe browsing. */
const launchFirefox: Launch = async (env, proxy) => {
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    browser: 'firefox',
    executablePath: which('firefox-esr'),
    env: { ...env, MOZ_CRASHREPORTER_DISABLE: '1' },
    headless: false,
    extraPrefsFirefox: {
      'webgl.force-enabled': true,
      'app.normandy.enabled': false,
      'browser.region.update.enabled': false,
      'toolkit.telemetry.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.proxy.type': 1,
      'network.proxy.http': proxy.hostname,
      'network.proxy.http_port': Number(proxy.port),
      'network.proxy.ssl': proxy.hostname,
      'network.proxy.ssl_port': Number(proxy.port),
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
    },
  });
  const [page] = await browser.pages();
  return {
    version: (await browser.version()).replace('firefox/', 'Firefox '),
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression) as Promise<string>,
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const WEBKIT_START_MS = 15_000;
const WEBKIT_TRIES = 6;

/** Through classic WebDriver, which needs no client but `fetch`. */
const startWebKit: Launch = async (env, proxy) => {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const ended = once(driver, 'exit');
  const send = async (method: string, path: string, body?: object) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  };
  const stop = async () => {
    driver.kill();
    await ended;
  };
  // Ending the driver fails the request that waits for it.
  const deadline = setTimeout(stop, WEBKIT_START_MS);
  try {
    await expect(() => send('GET', '/status')).toPass({ timeout: WEBKIT_START_MS });
    const alwaysMatch = {
      proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host, noProxy: [proxy.hostname] },
      timeouts: { script: 120_000 },
    };
    const { sessionId, capabilities } = await send('POST', '/session', { capabilities: { alwaysMatch } });
    const session = `/session/${sessionId}`;
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      goto: (url) => send('POST', `${session}/url`, { url }),
      evaluate: (expression) => send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
      close: () => send('DELETE', session).finally(stop),
    };
  } catch (error) {
    await stop();
    throw new Error(`WebKitGTK failed to start, or took over ${WEBKIT_START_MS / 1000} s`, { cause: error });
  } finally {
    clearTimeout(deadline);
  }
};

/**
 * WebKit's browser sometimes crashes as it starts, and the driver then waits for ever. No page is open by then, so
 * starting again hides no fault of gl1x's.
 */
const launchWebKit: Launch = async (env, proxy) => {
  for (let tries = 1; ; tries++) {
    try {
      return await startWebKit(env, proxy);
    } catch (error) {
      if (tries === WEBKIT_TRIES) throw error;
      console.warn(`${error}; starting it again`);
    }
  }
};

/** `needs` are the commands that it cannot run without. */
export const ENGINES = {
  firefox: { needs: ['Xvfb', 'firefox-esr'], launch: launchFirefox },
  webkit: { needs: ['Xvfb', 'WebKitWebDriver'], launch: launchWebKit },
  llvmpipe: { needs: ['Xvfb'], launch: launchChromium },
};

export type Engine = keyof typeof ENGINES;
