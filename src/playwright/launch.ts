/// <reference types="node" />
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const SWIFTSHADER = ['--use-gl=angle', '--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
const SYSTEM_BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];

/** The browser that $CHROMIUM names, or one on PATH where Playwright has not downloaded its own. */
function standInBrowser(): string | undefined {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  if (existsSync(chromium.executablePath())) return undefined;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return SYSTEM_BROWSERS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * Adds to Chromium's launch options what makes it draw on SwiftShader, so that one build gives the same pixels
 * whatever the GPU. Unless they name a browser, it takes $CHROMIUM, Playwright's own, or the Chromium on PATH.
 */
export function launchOptions(options: LaunchOptions = {}): LaunchOptions {
  return {
    ...options,
    executablePath: options.executablePath ?? (options.channel ? undefined : standInBrowser()),
    args: [...new Set([...(options.args ?? []), ...SWIFTSHADER])],
  };
}
