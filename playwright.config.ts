import { defineConfig } from '@playwright/test';
import { launchOptions } from './src/playwright/index.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.{ts,js}',
  // SwiftShader already draws on every core.
  workers: 1,
  timeout: 120_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  snapshotPathTemplate: '{testDir}/screenshots/{testFileName}/{arg}{ext}',
  use: {
    launchOptions: launchOptions({ args: ['--disable-quic'] }),
  },
});
