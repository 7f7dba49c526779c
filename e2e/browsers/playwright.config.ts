// The tests that also run in other browsers: a quick set, or with GL1X_ALL=1 every one that can. See docs/browsers.md.
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.js';
import { ENGINES } from './engines.js';

const QUICK = ['browsers/*.engines.ts', 'core/{points,lighting,context,undefined-glsl}.spec.ts', 'robust/loss.spec.ts'];
const REST = [
  'core/{bad-input,borders,color-index,departures,pictures-without-webgl}.spec.ts',
  'core/{pixel-path,pointers,smoothing,stipples}.spec.ts',
  'robust/{extremes,hosts,leaks,least-limits,wild-arguments}.spec.ts',
];

export default defineConfig({
  ...base,
  testDir: '..',
  outputDir: '../../test-results/browsers',
  testMatch: process.env.GL1X_ALL ? [...QUICK, ...REST] : QUICK,
  projects: Object.keys(ENGINES).map((engine) => ({ name: engine, use: { engine } })),
});
