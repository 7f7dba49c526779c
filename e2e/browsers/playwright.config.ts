// The tests that also run in other browsers: a quick set, or with GL1X_ALL=1 every one that can. See docs/browsers.md.
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.js';
import { ENGINES } from './engines.js';

const QUICK = [
  'browsers/*.engines.ts',
  'specification/{points,lines,lighting,texture-coordinates,fragment-operations}.spec.ts',
  'api/{canvas,context}.spec.ts',
  'robust/context-loss.spec.ts',
];
const REST = [
  'specification/*.spec.ts',
  'api/{bad-input,image-sources,pointers}.spec.ts',
  'robust/{extremes,hosts,least-limits,wild-arguments}.spec.ts',
  'cost/webgl-objects.spec.ts',
];

export default defineConfig({
  ...base,
  testDir: '..',
  outputDir: '../../test-results/browsers',
  testMatch: process.env.GL1X_ALL ? [...QUICK, ...REST] : QUICK,
  projects: Object.keys(ENGINES).map((engine) => ({ name: engine, use: { engine } })),
});
